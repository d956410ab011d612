using Canon.Analysis.Declarations;
using Canon.Analysis.Statements;
using Canon.Core;
using Canon.Ide.Declaring;

namespace Canon.Ide.Proposing;

/// <summary>
/// Proposes the <c>tensor</c> statements, each with the symmetry that the paper gives it. A tensor is <c>fixed</c> or
/// <c>noncommuting</c> where moving its indices, or moving it, may be wrong.
/// </summary>
internal sealed class TensorProposer(
    Survey survey,
    CommutationEvidence commutation,
    IReadOnlyList<SymmetryClaim> allClaims)
{
    // In a book, a tensor that is written less often is not worth a line.
    private const int FewestUsesInBook = 5;
    private const int ReachInBook = 100;

    private readonly ILookup<TensorName, SymmetryClaim> _claims = allClaims.ToLookup(claim => claim.Tensor.Name);

    public Draft Extend(Draft draft, CancellationToken cancellation)
    {
        foreach (var tensor in survey.Tensors)
        {
            cancellation.ThrowIfCancellationRequested();
            var uses = tensor.Where(use => !use.IsDeclared).ToList();
            if (uses.Find(use => use.HasDistinctIndices) is not { } first
                || first.Core == @"\partial"
                || tensor.Any(IsInDeclaredFamily))
                continue;

            if (!commutation.MayAct(first))
                draft = Claimed(tensor.Key, draft.Declarations) is [_, ..] shapes
                    ? shapes.Aggregate(draft, (sofar, claims) => WithSymmetry(sofar, new SymmetryVerdict(claims), uses))
                    : WithPlain(draft, uses);

            draft = WithUsualMeaning(draft, uses);
        }

        return draft;
    }

    /// <summary>A line of its own would take <c>\bar h</c> out of the family of <c>h</c>, with all its uses.</summary>
    private static bool IsInDeclaredFamily(TensorUse use) =>
        use.MatchIn(use.Excerpt.Account.Context.Declarations) is { } declared && declared.Head != use.Pattern.Head;

    /// <summary>
    /// The claims about a tensor, grouped by the sets of its slots. Those with stacked scripts come last, since they
    /// leave the order of the slots open.
    /// </summary>
    private List<List<SymmetryClaim>> Claimed(TensorName name, DeclarationSet declarations) =>
    [
        .. from claim in _claims[name]
           where !claim.Tensor.IsDeclared
           group claim by claim.Tensor.ShapeIn(declarations) into shape
           where shape.Any(claim => claim.Kind <= ClaimKind.Conditional)
           orderby shape.First().Tensor.Pattern.IsStacked
           select shape.ToList(),
    ];

    private Draft WithSymmetry(Draft draft, SymmetryVerdict verdict, List<TensorUse> uses)
    {
        var (tensor, kind) = (verdict.Witness.Tensor, verdict.Witness.Kind);
        var statement = kind == ClaimKind.Metric && IsOnlyMetric(tensor, draft.Declarations)
            ? $"tensor {tensor.Pattern}: metric"
            : WithTraits(tensor.Pattern.Declare(verdict.Symmetry), tensor, uses);
        if (draft.Declarations.Trying(statement) is not { } after || tensor.MatchIn(after) is not { } declared)
            return draft;

        var matched = uses.FindAll(use => use.MatchIn(after) == declared);
        var note = (kind switch
        {
            ClaimKind.Metric => "called a metric",
            ClaimKind.Defined => "follows from its definition",
            _ => "stated",
        }) + (MayBeMatrix(tensor) ? "; may be a matrix" : "");
        var claims = _claims[tensor.Name].Where(claim => matched.Contains(claim.Tensor)).ToList();
        var objection = verdict.Objection(claims, matched, survey.IsBook ? ReachInBook : int.MaxValue)
            ?? Misfit(tensor, matched, after);
        return objection is var (doubt, where)
            ? draft.Suggest(new ProposedLine(statement, doubt, where.Place))
            : draft.Declare(new ProposedLine(statement, note, tensor.Place), matched.Select(use => use.Excerpt));
    }

    /// <summary>
    /// A slot in no set takes any index, so in <c>F^a{}_{\mu\nu}</c> it would also take the slots in another order.
    /// </summary>
    private static (string, TensorUse)? Misfit(TensorUse tensor, List<TensorUse> matched, DeclarationSet declarations)
    {
        var alphabets = tensor.AlphabetsIn(declarations).ToList();
        return matched.Find(use => use.HasDistinctIndices && use.AlphabetsIn(declarations).ToList() is var own
            && !own.SequenceEqual(alphabets) && own.Order().SequenceEqual(alphabets.Order())) is { } other
                ? ("also written with its slots in another order", other)
                : null;
    }

    private Draft WithPlain(Draft draft, List<TensorUse> uses)
    {
        // Where i is summed elsewhere, the p_i of the i-th mirror looks like a vector. But it is never contracted.
        var fewest = survey.IsBook ? FewestUsesInBook : 1;
        var shapes = uses.Where(use => use is { HasDistinctIndices: true, HasBrackets: false, IsSure: true })
            .GroupBy(use => use.ShapeIn(draft.Declarations))
            .Where(shape => shape.Count() >= fewest && shape.Any(use => use.IsContracted))
            .ToList();
        foreach (var tensor in shapes.Select(shape => shape.First()))
        {
            var (shown, isUsual) = (commutation.AsMatrix(tensor), UsualMeanings.StatementFor(tensor) is not null);
            if (tensor.MatchIn(draft.Declarations) is not null)
                continue;

            var line = new ProposedLine(
                WithTraits($"tensor {tensor.Pattern}", tensor, uses),
                shown?.Note ?? "used",
                shown?.Place ?? tensor.Place);
            if (shown is null && isUsual)
                return draft;

            if (shown is null && commutation.MayNotCommute(tensor))
                return draft.Suggest(
                    new($"tensor {tensor.Pattern}", "unless it is a matrix, a spinor or a form", tensor.Place));

            draft = draft.Declare(line, uses.Select(use => use.Excerpt));
        }

        return draft;
    }

    private static Draft WithUsualMeaning(Draft draft, List<TensorUse> uses)
    {
        var usual = uses.Where(use => use is { HasDistinctIndices: true, HasBrackets: false, IsSure: true })
            .Select(use => (Use: use, Statement: UsualMeanings.StatementFor(use)))
            .FirstOrDefault(meaning => meaning.Statement is not null);
        if (usual.Statement is null || draft.Declarations.Trying(usual.Statement) is not { } after)
            return draft;

        // A usual meaning is worth a comment only if it adds to what the paper has said.
        var (known, expected) = (usual.Use.MatchIn(draft.Declarations), usual.Use.MatchIn(after));
        var isCovered =
            known is not null
            && expected is not null
            && (expected.Traits & ~known.Traits) == Traits.None
            && (known.Symmetry.Order > 1
                || (expected.Symmetry.Order == 1 && known.Commutation != Commutation.Commuting));
        return isCovered ? draft : draft.Suggest(new(usual.Statement, "usual for this letter", usual.Use.Place));
    }

    private string WithTraits(string statement, TensorUse tensor, List<TensorUse> uses)
    {
        var heights = uses.Select(use => use.Heights).Distinct().ToList();
        var isFixed =
            tensor.Pattern.IsStacked
            || (tensor.Pattern.HasBothHeights && heights.Count == 1)
            || UsualMeanings.MayHaveInverse(tensor)
            || IsCalledMetric(tensor)
            || (tensor.Pattern.Rank == 2 && uses.Exists(IsInverted));
        statement = isFixed ? TensorPattern.With(statement, "fixed") : statement;
        return MayBeMatrix(tensor)
            ? TensorPattern.With(statement, "noncommuting")
            : statement;
    }

    private bool MayBeMatrix(TensorUse tensor) =>
        commutation.MayNotCommute(tensor) && !UsualMeanings.IsNumerical(tensor) && !IsCalledMetric(tensor);

    /// <summary>True for the first factor of <c>q^{ab} q_{bc} = \delta^a_c</c>.</summary>
    private static bool IsInverted(TensorUse use) => use.Excerpt.Equations().Any(equation =>
        equation is { Left.Terms: [var product], Right.Terms: [var unit] }
        && use.Excerpt.TensorsIn(product.Tokens).Count(factor => factor.Name == use.Name) == 2
        && use.Excerpt.TensorsIn(unit.Tokens).Any(factor => factor.Core == @"\delta"));

    private bool IsCalledMetric(TensorUse tensor) => _claims[tensor.Name].Any(claim => claim.Kind == ClaimKind.Metric);

    /// <summary>With several metrics, the paper's formulas do not show which one moves the indices.</summary>
    private bool IsOnlyMetric(TensorUse tensor, DeclarationSet declarations) =>
        declarations.LetterOf(tensor.Pattern.Slots[0].Letter.Name).Set is { IsEuclidean: false, MetricTensor: null }
        && declarations.Trying($"tensor {tensor.Pattern}: metric") is not null
        && !survey.TensorUses.Any(other =>
            other.Name != tensor.Name
            && (UsualMeanings.MayBeMetric(other) || IsCalledMetric(other))
            && other.ShapeIn(declarations) == tensor.ShapeIn(declarations));
}
