using Canon.Analysis.Declarations;
using Canon.Analysis.Statements;
using Canon.Core;
using Canon.Ide.Declaring;

namespace Canon.Ide.Proposing;

/// <summary>
/// Proposes the <c>tensor</c> statements: each with the symmetry that the paper gives it, and no more freedom than it
/// shows.
/// </summary>
internal sealed class TensorProposer(Survey survey, Conduct conduct, IReadOnlyList<Claim> allClaims)
{
    // In a book, a tensor that is written less often is not worth a line.
    private const int FewestUsesInBook = 5;
    private const int ReachInBook = 100;

    private readonly ILookup<TensorName, Claim> _claims = allClaims.ToLookup(claim => claim.Tensor.Name);

    public Draft Extend(Draft draft)
    {
        foreach (var tensor in survey.Tensors)
        {
            var uses = tensor.Where(use => use.MatchIn(use.Excerpt.Account.Context.Declarations) is null).ToList();
            if (uses.Find(use => use.HasDistinctIndices) is not { } first || first.Core == @"\partial")
                continue;

            if (!conduct.MayAct(first))
                draft = Claimed(tensor.Key, draft.Declarations) is [_, ..] shapes
                    ? shapes.Aggregate(draft, (sofar, claims) => WithSymmetry(sofar, new SymmetryVerdict(claims), uses))
                    : WithPlain(draft, uses);

            draft = WithCustom(draft, uses);
        }

        return draft;
    }

    /// <summary>
    /// The claims about each shape of the tensor that has any. Stacked ones come last, since they say least.
    /// </summary>
    private List<List<Claim>> Claimed(TensorName name, DeclarationSet declarations) =>
    [
        .. from claim in _claims[name]
           where claim.Tensor.MatchIn(claim.Tensor.Excerpt.Account.Context.Declarations) is null
           group claim by claim.Tensor.ShapeIn(declarations) into shape
           where shape.Any(claim => claim.Grounds <= Grounds.Conditional)
           orderby shape.First().Tensor.Pattern.IsStacked
           select shape.ToList(),
    ];

    private Draft WithSymmetry(Draft draft, SymmetryVerdict verdict, List<Sighting> uses)
    {
        var (tensor, grounds) = (verdict.Witness.Tensor, verdict.Witness.Grounds);
        var statement = grounds == Grounds.Metric && IsOnlyMetric(tensor, draft.Declarations)
            ? $"tensor {tensor.Pattern}: metric"
            : WithTraits(tensor.Pattern.Declare(verdict.Symmetry), tensor, uses);
        if (draft.Declarations.Trying(statement) is not { } after || tensor.MatchIn(after) is not { } declared)
            return draft;

        var matched = uses.FindAll(use => use.MatchIn(after) == declared);
        var note = grounds switch
        {
            Grounds.Metric => "called a metric",
            Grounds.Defined => "follows from its definition",
            _ => "stated",
        };
        var claims = _claims[tensor.Name].Where(claim => matched.Contains(claim.Tensor)).ToList();
        var objection = verdict.Objection(claims, matched, survey.IsBook ? ReachInBook : int.MaxValue)
            ?? Misfit(tensor, matched, after);
        return objection is var (doubt, where)
            ? draft.Suggest(new Line(statement, doubt, where.Place))
            : draft.Declare(new Line(statement, note, tensor.Place), matched.Select(use => use.Excerpt));
    }

    /// <summary>
    /// A slot in no set takes any index, so in <c>F^a{}_{\mu\nu}</c> it would also take the slots in another order.
    /// </summary>
    private static (string, Sighting)? Misfit(Sighting tensor, List<Sighting> matched, DeclarationSet declarations)
    {
        var alphabets = tensor.AlphabetsIn(declarations).ToList();
        return matched.Find(use => use.HasDistinctIndices && use.AlphabetsIn(declarations).ToList() is var own
            && !own.SequenceEqual(alphabets) && own.Order().SequenceEqual(alphabets.Order())) is { } other
                ? ("also written with its slots in another order", other)
                : null;
    }

    private Draft WithPlain(Draft draft, List<Sighting> uses)
    {
        var fewest = survey.IsBook ? FewestUsesInBook : 1;
        var shapes = uses.Where(use => use is { HasDistinctIndices: true, HasBrackets: false, IsSure: true })
            .GroupBy(use => use.ShapeIn(draft.Declarations)).Where(shape => shape.Count() >= fewest).ToList();
        foreach (var tensor in shapes.Select(shape => shape.First()))
        {
            var (shown, isUsual) = (conduct.AsMatrix(tensor), Customs.StatementFor(tensor) is not null);
            if (tensor.MatchIn(draft.Declarations) is not null)
                continue;

            var line = new Line(
                WithTraits($"tensor {tensor.Pattern}", tensor, uses),
                shown?.Note ?? "used",
                shown?.Place ?? tensor.Place);
            if (shown is null && isUsual)
                return draft;

            if (shown is null && conduct.MayNotCommute(tensor))
                return draft.Suggest(
                    new Line($"tensor {tensor.Pattern}", "unless it is a matrix, a spinor or a form", tensor.Place));

            draft = draft.Declare(line, uses.Select(use => use.Excerpt));
        }

        return draft;
    }

    private static Draft WithCustom(Draft draft, List<Sighting> uses)
    {
        var usual = uses.Where(use => use is { HasDistinctIndices: true, HasBrackets: false, IsSure: true })
            .Select(use => (Use: use, Statement: Customs.StatementFor(use)))
            .FirstOrDefault(custom => custom.Statement is not null);
        if (usual.Statement is null || draft.Declarations.Trying(usual.Statement) is not { } after)
            return draft;

        // A custom is worth a comment only if it adds to what the paper has said.
        var (known, customary) = (usual.Use.MatchIn(draft.Declarations), usual.Use.MatchIn(after));
        var isCovered =
            known is not null
            && customary is not null
            && (customary.Traits & ~known.Traits) == Traits.None
            && (known.Symmetry.Order > 1
                || (customary.Symmetry.Order == 1 && known.Commutation != Commutation.Commuting));
        return isCovered ? draft : draft.Suggest(new Line(usual.Statement, "usual for this letter", usual.Use.Place));
    }

    private string WithTraits(string statement, Sighting tensor, List<Sighting> uses)
    {
        var heights = uses.Select(use => use.Heights).Distinct().ToList();
        var isFixed =
            tensor.Pattern.IsStacked
            || (tensor.Pattern.HasBothHeights && heights.Count == 1)
            || Customs.MayHaveInverse(tensor)
            || IsCalledMetric(tensor)
            || (tensor.Pattern.Rank == 2 && uses.Exists(IsInverted));
        statement = isFixed ? TensorPattern.With(statement, "fixed") : statement;
        return conduct.MayNotCommute(tensor) && !Customs.IsNumerical(tensor) && !IsCalledMetric(tensor)
            ? TensorPattern.With(statement, "noncommuting")
            : statement;
    }

    /// <summary>True for the first factor of <c>q^{ab} q_{bc} = \delta^a_c</c>.</summary>
    private static bool IsInverted(Sighting use) => use.Excerpt.Equations().Any(equation =>
        equation is { Left.Terms: [var product], Right.Terms: [var unit] }
        && use.Excerpt.SightingsIn(product.Tokens).Count(factor => factor.Name == use.Name) == 2
        && use.Excerpt.SightingsIn(unit.Tokens).Any(factor => factor.Core == @"\delta"));

    private bool IsCalledMetric(Sighting tensor) => _claims[tensor.Name].Any(claim => claim.Grounds == Grounds.Metric);

    /// <summary>With several metrics, the paper's formulas do not show which one moves the indices.</summary>
    private bool IsOnlyMetric(Sighting tensor, DeclarationSet declarations) =>
        declarations.LetterOf(tensor.Pattern.Slots[0].Letter.Name).Set is { IsEuclidean: false, MetricTensor: null }
        && declarations.Trying($"tensor {tensor.Pattern}: metric") is not null
        && !survey.Sightings.Any(other =>
            other.Name != tensor.Name
            && (Customs.MayBeMetric(other) || IsCalledMetric(other))
            && other.ShapeIn(declarations) == tensor.ShapeIn(declarations));
}
