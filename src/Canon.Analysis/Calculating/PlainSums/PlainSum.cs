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
    private static PlainWriter? _writer;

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

        if (_writer?.Vocabulary.Declarations != declarations || _writer.Vocabulary.Macros != macros)
            _writer = new PlainWriter(new PlainVocabulary(macros, declarations));

        // Most lines hold one term, which is not worth hashing.
        var reader = new PlainReader(text, _writer.Vocabulary);
        return CanonicalizeNext(ref reader, cancellation) switch
        {
            null => null,
            CanonicalResult.Zero when reader.IsAtEnd => _writer.Print([]),
            CanonicalResult.Canonical form when reader.IsAtEnd => _writer.Print([(form.Coefficient, form.Monomial)]),
            var first => Collect(first, ref reader, cancellation) is { } sum
                ? _writer.Print([.. NormalSum.InOrder([.. sum.ToSortedTerms()], term => term.Monomial)])
                : null,
        };
    }

    private static CanonicalResult? CanonicalizeNext(ref PlainReader reader, CancellationToken cancellation) =>
        reader.ReadTerm() is { } term ? Canonicalizer.Canonicalize(term, cancellation) : null;

    private static MonomialSum? Collect(CanonicalResult first, ref PlainReader reader, CancellationToken cancellation)
    {
        var sum = new MonomialSum();
        for (var result = first; ; result = CanonicalizeNext(ref reader, cancellation))
        {
            switch (result)
            {
                case CanonicalResult.Canonical form:
                    sum.Add(form.Coefficient, form.Monomial);
                    if (!ExactNumbers.Fits(sum.CoefficientOf(form.Monomial)))
                        return null;
                    break;
                case not CanonicalResult.Zero:
                    return null;
            }

            if (reader.IsAtEnd)
                return sum;
        }
    }
}
