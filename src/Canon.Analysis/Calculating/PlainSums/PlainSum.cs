using System.Runtime.InteropServices;
using Canon.Algebra.Canonical;
using Canon.Algebra.Symbols;
using Canon.Core;
using Canon.Syntax.Macros;

namespace Canon.Analysis.Calculating.PlainSums;

/// <summary>
/// The short way to the canonical form of a sum of products of declared tensors, which is what programs write in bulk.
/// It builds no tokens or trees and holds only the distinct terms. Its answers must be those of the general way, to the
/// letter.
/// </summary>
internal static class PlainSum
{
    [ThreadStatic]
    private static PlainVocabulary? _vocabulary;

    /// <returns>Null unless the text is such a sum and within all limits.</returns>
    public static string? Canonicalize(
        string text,
        MacroTable macros,
        DeclarationSet declarations,
        CancellationToken cancellation)
    {
        // A label that is a word looks like a row of indices.
        if (!declarations.Tables.WordLabels.IsEmpty)
            return null;

        if (_vocabulary?.Declarations != declarations || _vocabulary.Macros != macros)
            _vocabulary = new PlainVocabulary(macros, declarations);

        if (Collect(new PlainReader(text, _vocabulary), cancellation) is not { } sum)
            return null;

        var terms = NormalSum.InOrder([.. sum.ToSortedTerms()], term => term.Monomial);
        return TermPrinter.Print(
            new BoundSum([.. terms.ConvertAll(term => Spell(term.Coefficient, term.Monomial, _vocabulary))]));
    }

    private static MonomialSum? Collect(PlainReader reader, CancellationToken cancellation)
    {
        var sum = new MonomialSum();
        do
        {
            switch (reader.ReadTerm() is { } term ? Canonicalizer.Canonicalize(term, cancellation) : null)
            {
                case CanonicalResult.Canonical form:
                    sum.Add(form.Coefficient, form.Monomial);
                    if (!ExactNumbers.Fits(sum.CoefficientOf(form.Monomial)))
                        return null;
                    break;
                case not CanonicalResult.Zero:
                    return null;
            }
        }
        while (!reader.IsAtEnd);

        return sum;
    }

    private static BoundTerm Spell(Rational coefficient, Monomial monomial, PlainVocabulary vocabulary)
    {
        var dummies = ChooseDummies(monomial, vocabulary);
        var factors = new BoundFactor[monomial.Factors.Length];
        for (var place = 0; place < factors.Length; place++)
        {
            var (tensor, indices) = (
                vocabulary.DeclarationOf(monomial.Factors[place].Tensor),
                monomial.Factors[place].Indices);
            var slots = new BoundSlot[indices.Length];
            for (var i = 0; i < slots.Length; i++)
            {
                var letter =
                    indices[i].Kind == IndexKind.Dummy
                        ? dummies[indices[i].Set!][indices[i].Number]
                        : vocabulary.LetterOf(indices[i]);
                slots[i] = new BoundSlot(letter, letter.Set.IsEuclidean ? tensor.Slots[i].Height : indices[i].Height);
            }

            factors[place] = TensorFactor.Of(
                tensor,
                ImmutableCollectionsMarshal.AsImmutableArray(slots),
                vocabulary.Declarations);
        }

        return new BoundTerm(coefficient, ImmutableCollectionsMarshal.AsImmutableArray(factors));
    }

    private static Dictionary<IndexSet, Letter[]> ChooseDummies(Monomial monomial, PlainVocabulary vocabulary)
    {
        var (used, pairs) = (new HashSet<string>(), new Dictionary<IndexSet, int>(ReferenceEqualityComparer.Instance));
        foreach (var factor in monomial.Factors)
        {
            used.Add(vocabulary.DeclarationOf(factor.Tensor).Head.Symbol);
            foreach (var index in factor.Indices)
            {
                if (index.Kind == IndexKind.Dummy)
                    pairs[index.Set!] = Math.Max(pairs.GetValueOrDefault(index.Set!), index.Number + 1);
                else
                    used.Add(vocabulary.LetterOf(index).Name);
            }
        }

        var chosen = new Dictionary<IndexSet, Letter[]>(ReferenceEqualityComparer.Instance);
        foreach (var (set, count) in pairs)
            chosen[set] =
            [
                .. Speller
                    .Unused(vocabulary.Declarations.SetNamed(set.Name), vocabulary.Declarations, used)
                    .Take(count),
            ];
        return chosen;
    }
}
