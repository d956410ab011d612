using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>What the declarations say about one family of Dirac matrices.</summary>
/// <param name="Gamma">The matrices: those with the trait <c>dirac</c>, or with Clifford's identity.</param>
/// <param name="Set">The set of their index.</param>
/// <param name="Sign">Their anticommutator is this times twice the metric. Zero while that is open.</param>
internal sealed record DiracAlgebra(TensorDeclaration Gamma, LetterSet Set, int Sign)
{
    /// <summary>The statement of Clifford's identity, if sorting does its work.</summary>
    public Identity? Replaces { get; private init; }

    /// <summary>
    /// Products are put in one order. They are not if the identity is stated with others on the same matrices, such as
    /// Dirac's equation, which may apply in another order only.
    /// </summary>
    public bool Sorts { get; private init; }

    public bool HasChirality { get; private init; }

    /// <summary>
    /// The trace of the unit matrix, in four dimensions or in one that is a letter. In others authors differ.
    /// </summary>
    public Rational? Size =>
        Gamma.Has(Traits.Dirac) && Set.Declaration?.Dimension is { Number: null or 4 } ? new Rational(4) : null;

    public static List<DiracAlgebra> In(Theory theory)
    {
        var algebras = theory.Declarations.Tensors
            .Where(tensor => tensor is { Rank: 1, Commutation: Commutation.Noncommuting, Conflict: null })
            .OrderBy(tensor => tensor.Key, StringComparer.Ordinal)
            .Select(tensor => Of(tensor, theory))
            .OfType<DiracAlgebra>()
            .ToList();

        // A chirality has no index to tell whose it is.
        var isSole = algebras.Count(algebra => algebra.Gamma.Has(Traits.Dirac)) == 1;
        return algebras.ConvertAll(algebra => algebra with
        {
            HasChirality = isSole && algebra.Gamma.Has(Traits.Dirac) && algebra.Set.Declaration?.Dimension?.Number == 4,
        });
    }

    public bool IsGamma(BoundFactor factor) =>
        factor is TensorFactor { IsFamilyMember: false, Arguments: null, Slots: [{ Symmetrizer: null } slot] } tensor
        && tensor.Declaration == Gamma
        && (slot.Letter.Role == LetterRole.Component
            || (slot.Letter.Role == LetterRole.Index
                && (slot.Letter.Set.Name == Set.Name || slot.Letter.Set.Declaration?.Parent == Set.Name)));

    public bool IsChirality(BoundFactor factor) =>
        HasChirality && factor is TensorFactor { IsFamilyMember: false, Arguments: null, Declaration: { } tensor }
        && tensor.Has(Traits.Chirality);

    public bool Holds(BoundFactor factor) => IsGamma(factor) || IsChirality(factor);

    private static DiracAlgebra? Of(TensorDeclaration gamma, Theory theory)
    {
        var set = theory.Declarations.HomeOf(gamma.Slots[0]);
        if (theory.Declarations.IsFixed(gamma) || !theory.Invariants.HasMetric(set))
            return null;

        var identities = theory.Identities.Where(identity => identity.Sum.Terms.SelectMany(term => term.Descendants)
            .Any(factor => (factor as TensorFactor)?.Declaration == gamma)).ToList();
        foreach (var (identity, sum) in identities)
        {
            if (SignIn(sum, gamma, set, theory) is not 0 and var stated)
            {
                var isAlone = identities.Count == 1;
                return new DiracAlgebra(gamma, set, stated) { Sorts = isAlone, Replaces = isAlone ? identity : null };
            }
        }

        var sign = theory.SignOf("clifford");
        return gamma.Has(Traits.Dirac) ? new DiracAlgebra(gamma, set, sign) { Sorts = sign != 0 } : null;
    }

    /// <returns>Zero unless the vanishing sum is a multiple of Clifford's identity.</returns>
    private static int SignIn(BoundSum sum, TensorDeclaration gamma, LetterSet set, Theory theory)
    {
        var simplifier = Simplifier.ForStatement(theory, substitutes: false);
        var stated = simplifier.Collect(sum);
        if (stated.AsGiven().Terms.FirstOrDefault(term => term.Factors.Length == 2)?.Factors
                is not [TensorFactor { Slots: [var a] } first, TensorFactor { Slots: [var b] } second]
            || first.Declaration != gamma || second.Declaration != gamma || a.Letter.Name == b.Letter.Name
            || !Invariants.IsIndexOf(a.Letter, set) || !Invariants.IsIndexOf(b.Letter, set))
            return 0;

        return Array.Find([1, -1], sign => stated.Over(simplifier.Collect(Relation(sign))) is not null);

        BoundSum Relation(int sign) => new(
        [
            new BoundTerm(1, [first, second]),
            new BoundTerm(1, [second, first]),
            new BoundTerm(-2 * sign, [theory.Invariants.Between(set, a, b)]),
        ]);
    }
}
