using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Canon.Analysis.Binding;
using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Core;
using Canon.Ide.Navigation;
using Canon.Syntax.Formulas;

namespace Canon.Ide.Describing.Components;

/// <summary>
/// A multiple of a tensor with its indices reordered. A list of these that sums to zero is a relation.
/// </summary>
internal readonly record struct Reordering(Rational Coefficient, ImmutableArray<int> Images);

/// <summary>What binds the components of a tensor, beyond its slot symmetry.</summary>
internal sealed partial class Constraints
{
    private const int MaxSymmetrized = 5;

    public static Constraints None { get; } = new();

    /// <summary>The cyclic identities that <c>riemann</c> brings.</summary>
    public List<Reordering[]> Cyclic { get; } = [];

    /// <summary>The declared identities that hold nothing but the tensor itself.</summary>
    public List<Reordering[]> Stated { get; } = [];

    /// <summary>The pairs of slots over which it has no trace.</summary>
    public List<(int First, int Second)> Traces { get; } = [];

    /// <summary>Its definition and every identity that mentions it, as LaTeX.</summary>
    public List<string> Statements { get; } = [];

    /// <summary>
    /// False if a definition or an identity may bind the components further than the relations and traces do.
    /// </summary>
    public bool IsComplete { get; private set; } = true;

    public static Constraints Of(TensorDeclaration tensor, DeclarationSet declarations)
    {
        var constraints = new Constraints();
        foreach (var slots in tensor.RiemannSlots)
        {
            var turn = SignedPermutation.Cycle(tensor.Rank, slots.AsSpan()[1..]);
            constraints.Cyclic.Add([
                new(1, [.. Enumerable.Range(0, tensor.Rank)]),
                new(1, turn.Images),
                new(1, (turn * turn).Images),
            ]);
        }

        foreach (var slots in tensor.TracelessSlots)
            constraints.AddTraces(tensor, slots, declarations);

        if (declarations.Tables.Definitions.GetValueOrDefault(tensor) is { } definition)
        {
            constraints.Statements.Add(Spell(definition.Statement.Formula));
            constraints.IsComplete = false;
        }

        foreach (var identity in declarations.Tables.Identities.Where(identity => Mentions(identity, tensor)))
            constraints.Add(identity, tensor);

        return constraints;
    }

    private static string Spell(Formula formula) =>
        Signs().Replace(formula.Spell(new TokenRange(0, formula.Tokens.Length)), " $0 ");

    [GeneratedRegex(@"(?<=[^=({\[^_])[-+=]")]
    private static partial Regex Signs();

    private static bool Mentions(Identity identity, TensorDeclaration tensor) =>
        identity.Context.TensorsNamed(tensor.Head).Contains(tensor)
        && HeadUse
            .NodesOf(identity.Statement.Formula)
            .Any(node =>
                HeadUse.Of(identity.Statement.Formula, identity.Context, node)?.Factor is { IsFamilyMember: false } used
                && used.Declaration == tensor);

    /// <summary>
    /// A symmetric metric of any signature gives the same count as the unit matrix; another kind does not.
    /// </summary>
    private void AddTraces(TensorDeclaration tensor, ImmutableArray<int> slots, DeclarationSet declarations)
    {
        foreach (
            var (first, second) in slots.SelectMany((first, i) => slots.Skip(i + 1), (first, second) => (first, second))
        )
        {
            var set = declarations.HomeOf(tensor.Slots[first]);
            if (set != declarations.HomeOf(tensor.Slots[second]))
                continue;

            if (
                set.Metric is Metric.Symmetric or Metric.Euclidean
                || (tensor.Rank == 2 && tensor.Symmetry.Order == 1 && !set.IsImplicit))
                Traces.Add((first, second));
            else
                IsComplete = false;
        }
    }

    private void Add(Identity identity, TensorDeclaration tensor)
    {
        var (formula, equation) = (identity.Statement.Formula, identity.Statement.Equation);
        Statements.Add(Spell(formula));
        try
        {
            var binder = new Binder(formula, identity.Context, isPaper: false);
            var terms = equation.Members
                .SelectMany((side, i) => binder.Bind(side, equation).Terms
                    .Select(term => i == 0 ? term : term with { Coefficient = -term.Coefficient }))
                .Where(term => !term.IsPlainZero).ToList();

            // What binds only the derivatives of a field leaves its value at a point free.
            if (terms.TrueForAll(term => term.Factors.All(factor => factor is DerivativeFactor or NumberFactor)))
                return;

            if (RelationOf(terms, tensor, identity.Context) is { } relation)
                Stated.Add(relation);
            else
                IsComplete = false;
        }
        catch (Exception unread) when (unread is BindingException or LimitException)
        {
            IsComplete = false;
        }
    }

    /// <returns>
    /// Null unless each term is a number times the tensor, with the same free indices from the sets of its slots.
    /// </returns>
    private static Reordering[]? RelationOf(
        List<BoundTerm> terms,
        TensorDeclaration tensor,
        DeclarationSet declarations)
    {
        var (relation, letters) = (new List<Reordering>(), (List<(Letter, Height)>?)null);
        foreach (var term in terms)
        {
            if (
                term.Factors.Where(factor => factor is not NumberFactor).ToList()
                    is not [TensorFactor { IsFamilyMember: false, Arguments: null, Readings: [] } factor]
                || factor.Declaration != tensor)
            {
                return null;
            }

            letters ??= [.. factor.Slots.Select(slot => (slot.Letter, slot.Height))];
            int[] images = [.. factor.Slots.Select(slot => letters.IndexOf((slot.Letter, slot.Height)))];
            var isPlain =
                factor.Slots.DistinctBy(slot => slot.Letter).Count() == tensor.Rank
                && !images.Contains(-1)
                && factor
                    .Slots.Zip(tensor.Slots)
                    .All(pair =>
                        pair.First.Letter.CanPair && pair.First.Letter.Set == declarations.HomeOf(pair.Second));
            if (!isPlain || factor.Slots.Count(slot => slot.Symmetrizer is not null) > MaxSymmetrized)
                return null;

            var coefficient = term
                .Factors.OfType<NumberFactor>()
                .Aggregate(term.Coefficient, (product, number) => product * number.Value);
            var brackets = Brackets(factor);
            relation.AddRange(
                brackets
                    .Elements()
                    .Select(move => new Reordering(
                        coefficient * move.Sign / brackets.Order,
                        [.. move.Images.Select(slot => images[slot])])));
        }

        return [.. relation];
    }

    /// <summary>The group that the symmetrization brackets of a factor average over.</summary>
    private static SlotSymmetry Brackets(TensorFactor factor) => SlotSymmetry.Generate(
        factor.Slots.Length,
        from slot in factor.Slots.Index()
        where slot.Item.Symmetrizer is not null
        group slot.Index by slot.Item.Symmetrizer into bracket
        from other in bracket.Skip(1)
        select SignedPermutation.Cycle(factor.Slots.Length, [bracket.First(), other], bracket.Key.Sign));
}
