using Canon.Analysis.Declarations;
using Canon.Core;

namespace Canon.Ide.Proposing;

/// <summary>
/// Weighs the claims about one tensor. Authors reuse letters, so a symmetry that is stated once need not hold
/// everywhere.
/// </summary>
internal sealed class SymmetryVerdict
{
    // A symmetry is declared only if the uses near a statement of it outnumber the distant ones by this factor.
    private const int NearPerFar = 4;

    private readonly List<SymmetryClaim> _firm;

    /// <param name="claims">Those about uses of one shape.</param>
    public SymmetryVerdict(IReadOnlyList<SymmetryClaim> claims)
    {
        _firm = [.. claims.Where(claim => claim.IsFirm)];
        var chosen = _firm.Count > 0 ? _firm : [claims.First(claim => claim.Kind == ClaimKind.Conditional)];
        Witness = chosen.MinBy(claim =>
            (claim.Kind != ClaimKind.Metric, claim.Tensor.Pattern.HasBothHeights, claim.Tensor.Excerpt.Position))!;
        Symmetry = GroupOf(chosen) is { ForcesZero: false } group ? group : GroupOf([Witness]);
    }

    /// <summary>The claim to quote.</summary>
    public SymmetryClaim Witness { get; }

    public SlotSymmetry Symmetry { get; }

    /// <summary>Why the symmetry cannot be declared, and where that shows; null if it can.</summary>
    /// <param name="claims">All about the tensors that the declaration would match.</param>
    /// <param name="uses">The uses that it would match.</param>
    /// <param name="reach">For how many excerpts before and after it a claim is trusted.</param>
    public (string Note, TensorUse Where)? Objection(
        IReadOnlyList<SymmetryClaim> claims,
        IReadOnlyList<TensorUse> uses,
        int reach)
    {
        if (_firm.Count == 0)
            return ("only under a condition", Witness.Tensor);

        if (claims.FirstOrDefault(Contradicts) is { } contrary)
            return ("the paper also uses it without this symmetry", contrary.Tensor);

        var support = claims
            .Where(claim => claim.Kind != ClaimKind.Doubted && Symmetry.Contains(claim.Move))
            .ToLookup(claim => claim.Tensor.Excerpt.Paper, claim => claim.Tensor.Excerpt.Position);
        var usual = UsualMeanings.Confirm(Witness.Tensor, Symmetry)
            ? Witness.Tensor.AlphabetsIn(DeclarationSet.Empty).ToList()
            : [];
        var open = uses.Where(use =>
                use.HasDistinctIndices && !use.AlphabetsIn(DeclarationSet.Empty).SequenceEqual(usual))
            .ToList();
        if (open.Find(use => !support.Contains(use.Excerpt.Paper)) is { } foreign)
            return ("another paper uses it and does not say so", foreign);

        var far = open.Count(use =>
            !support[use.Excerpt.Paper].Any(position => Math.Abs(position - use.Excerpt.Position) <= reach));
        return far * NearPerFar > uses.Count - far ? ("often used far from where this is said", Witness.Tensor) : null;
    }

    private static SlotSymmetry GroupOf(IReadOnlyList<SymmetryClaim> claims) =>
        SlotSymmetry.Generate(claims[0].Tensor.Pattern.Rank, claims.Select(claim => claim.Move).Distinct());

    private bool Contradicts(SymmetryClaim claim) =>
        claim.Kind == ClaimKind.Doubted
            ? Symmetry.Contains(claim.Move)
                || Symmetry.Contains(new SignedPermutation(claim.Move.Images.AsSpan(), -claim.Move.Sign))
            : SlotSymmetry.Generate(Symmetry.Rank, [.. Symmetry.Generators, claim.Move]).ForcesZero;
}
