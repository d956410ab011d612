using Canon.Algebra.Canonical;
using Canon.Algebra.Clifford;
using Canon.Algebra.Limits;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>Takes a trace whose only matrices are Dirac's. Its commuting factors then count as numbers.</summary>
internal sealed class DiracTraces(Simplifier simplifier)
{
    private const int GradeOfChirality = 4;

    private Theory Theory => simplifier.Theory;

    /// <param name="trace">The trace.</param>
    /// <param name="terms">What it holds, multiplied out.</param>
    /// <returns>Null if no term is a multiple of Dirac matrices alone.</returns>
    public List<BoundTerm>? Take(BracketFactor trace, List<BoundTerm> terms)
    {
        var algebra = simplifier.DiracAlgebras.FirstOrDefault(algebra => algebra.Size is not null
            && terms.Exists(term => term.Factors.Any(algebra.Holds) && HasOnly(algebra, term)));
        if (algebra is null)
            return null;

        // Beside a colour matrix a term hides the unit matrix of colour, which a trace of its own would lose.
        if (!terms.TrueForAll(term => HasOnly(algebra, term)))
            return [BoundTerm.Of(trace.Around(new BoundSum([.. terms])))];

        var taken = new List<BoundTerm>();
        foreach (var form in terms.Select(simplifier.Normalizer.Normalize).OfType<NormalForm.Nonzero>())
        {
            var term = form.Encoding.Term;
            taken.AddRange(Take(form, algebra) ?? [term with { Factors = [trace.Around(UnitMultipleOf(term))] }]);
            TermCount.Check(taken.Count);
        }

        return taken;

        static BoundSum UnitMultipleOf(BoundTerm term) => BoundSum.Of(term with { Coefficient = Rational.One });
    }

    private static bool HasOnly(DiracAlgebra algebra, BoundTerm term) =>
        term.Factors.All(factor => factor.Mobility.Commutes() || algebra.Holds(factor));

    /// <returns>Null if the value depends on a convention that is open.</returns>
    private IEnumerable<BoundTerm>? Take(NormalForm.Nonzero form, DiracAlgebra algebra)
    {
        var size = algebra.Size!.Value;
        if (DiracProduct.In(form, algebra).FirstOrDefault() is not { } product)
            return [form.Times(size)];

        var grade = product.Chirality is null ? 0 : GradeOfChirality;
        var words = CliffordWords.Part(product.Word, grade, simplifier.Budget);
        if (words.Count == 0)
            return [];

        if (algebra.Sign == 0 && (product.Word.Length - grade) % 4 != 0)
            return null;

        if (product.Chirality is null)
            return words.Select(term => product.With(term.Word, term.Coefficient * size, Theory.Invariants, _ => []));

        // Tr[\gamma^0 \gamma^1 \gamma^2 \gamma^3 \gamma_5] is -4 i, if \gamma_5 is i times the other four.
        var sign = -Theory.SignOf("gamma5") * Theory.SignOf("epsilon");
        if (sign == 0 || EpsilonOf(algebra.Set) is not { } epsilon || ImaginaryUnit() is not { } unit)
            return null;

        return words.Select(term => product.With(term.Word, term.Coefficient * size * sign, Theory.Invariants, gammas =>
            [unit, TensorFactor.Of(epsilon, [.. gammas.Select(gamma => gamma.OwnSlots[0])], Theory.Declarations)]));
    }

    /// <summary>The Levi-Civita tensor of a Lorentzian set.</summary>
    private TensorDeclaration? EpsilonOf(LetterSet set) =>
        set.Declaration?.Signature?.Count(sign => sign == '-') % 2 == 1
            ? Theory.Declarations.Tensors
                .Where(tensor => tensor.Has(Traits.Epsilon) && !tensor.Has(Traits.Fixed)
                    && tensor.Rank == GradeOfChirality && Theory.Declarations.HomeOf(tensor.Slots[0]) == set)
                .MinBy(tensor => tensor.Key, StringComparer.Ordinal)
            : null;

    private TensorFactor? ImaginaryUnit() =>
        Theory.Declarations.NamesScalar("i") || simplifier.Rules.Restricted.Contains("i")
            ? null
            : new TensorFactor(new Head("i"), null, [], Mobility.Constant);
}
