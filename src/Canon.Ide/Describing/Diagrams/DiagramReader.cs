using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Analysis.Indices;
using Canon.Core;
using Canon.Ide.Navigation;
using Canon.Syntax.Formulas;

namespace Canon.Ide.Describing.Diagrams;

/// <summary>
/// Makes the diagram of a term. The account of its indices gives the lines, and the declarations give the bars.
/// </summary>
internal sealed class DiagramReader(IndexAccount account, Product term)
{
    // A larger diagram would not fit into a hover.
    private const int MaxLegs = 32;
    private const int MaxLabel = 8;

    private readonly Binder _binder = new(account.Context.Tree, account.Context.Declarations, isPaper: true);
    private readonly SymmetrizerTracker _symmetrizers = new();
    private readonly List<IndexOccurrence> _indices =
    [
        .. account.Occurrences.Where(index => term.Tokens.Contains(index.Tokens)),
    ];
    private readonly List<string> _boxes = [];
    private readonly List<(Leg Leg, IndexOccurrence? Index, Symmetrizer? Bracket)> _legs = [];
    private readonly List<Bar> _bars = [];

    /// <returns>
    /// Null if there is nothing to draw or too much, or if an index is repeated or a bracket of indices is unclear.
    /// </returns>
    public static Diagram? Read(IndexAccount account, Product term)
    {
        try
        {
            return new DiagramReader(account, term).Read();
        }
        catch (Exception unread) when (unread is BindingException or LimitException)
        {
            return null;
        }
    }

    private Diagram? Read()
    {
        if (_indices.Count > 8 * MaxLegs || _indices.Exists(index => index.Role == IndexRole.Repeated))
            return null;

        AddFactors(term.Factors);
        _symmetrizers.Finish(term.Tokens);
        var summed = _legs.Index().Where(leg => leg.Item.Index is { } index && IsSummedHere(index))
            .GroupBy(leg => (leg.Item.Index!.Letter, leg.Item.Index.Scope), leg => leg.Index).ToList();
        if (_legs.Count is 0 or > MaxLegs || summed.Exists(legs => legs.Count() != 2))
            return null;

        var brackets = _legs
            .Index()
            .Where(leg => leg.Item.Bracket is not null)
            .GroupBy(leg => leg.Item.Bracket!, leg => leg.Index)
            .Where(legs => legs.Count() > 1)
            .Select(legs => new Bar([.. legs], legs.Key.Sign < 0));
        var links = summed.Select(legs => new Wire(legs.First(), legs.Last()));
        return new Diagram(_boxes, [.. _legs.Select(leg => leg.Leg)], [.. links], [.. _bars, .. brackets]);
    }

    private bool IsSummedHere(IndexOccurrence index) =>
        index.Role is IndexRole.Dummy or IndexRole.Bound && term.Tokens.Contains(index.Scope);

    private void AddFactors(IEnumerable<Node> factors)
    {
        foreach (var node in factors)
        {
            if (node is Fenced { Fence: Fence.Round or Fence.Square or Fence.Group, OnlySum.Terms: [var only] })
                AddFactors(only.Factors);
            else if (
                node is Fraction fraction
                && !_indices.Exists(index => fraction.Denominator.Tokens.Contains(index.Tokens)))
                AddFactors([fraction.Numerator]);
            else if (node is not Scripted { Base: Symbol or Word } || !AddHead(node))
                AddCompound(node);
        }
    }

    private bool AddHead(Node node)
    {
        var factor = new HeadBinder(_binder, _symmetrizers).Bind(node);
        if (factor is not (TensorFactor or DerivativeFactor))
            return false;

        foreach (var part in factor.AndDescendants())
            AddBox(
                part,
                part is TensorFactor tensor ? tensor.Head.Latex : ((DerivativeFactor)part).Derivative.Head.Latex);

        return true;
    }

    private void AddBox(BoundFactor factor, string head)
    {
        // On an undeclared head, a letter that may be a label gets no leg.
        var declared = factor is TensorFactor { Declaration: not null } tensor ? tensor : null;
        var slots = factor
            .OwnSlots.Select(slot => (Slot: slot, Index: _indices.Find(index => index.Tokens == slot.Tokens)))
            .Where(pair =>
                declared is not null || factor is DerivativeFactor || pair.Index is { Role: not IndexRole.Unknown })
            .ToList();
        if (slots.Count == 0)
            return;

        var first = _legs.Count;
        _legs.AddRange(
            slots.Select(pair => (NewLeg(pair.Slot.Letter.Name, pair.Slot.Height), pair.Index, pair.Slot.Symmetrizer)));
        _bars.AddRange(
            (declared?.Symmetry.Subsets ?? []).Select(subset => new Bar(
                [.. subset.Slots.Select(slot => first + slot)],
                subset.Sign < 0)));
        AddLabel(Glyphs.Of(head));
    }

    /// <summary>
    /// A sum in brackets, or a derivative written as a fraction, is one box with the indices that leave it.
    /// </summary>
    private void AddCompound(Node node)
    {
        var leaving = account.FreeIn(node.Tokens)
            .Where(index => !IsSummedHere(index) || account.SameIndexAs(index).Any(IsOutside))
            .ToList();
        if (leaving.Count == 0)
            return;

        _legs.AddRange(
            leaving.Select(index => (NewLeg(index.Letter, index.Height), (IndexOccurrence?)index, (Symmetrizer?)null)));
        AddLabel(
            HeadUse.BaseOf(node) switch
            {
                Symbol symbol => Glyphs.Of(symbol.Name),
                Fraction => "⋯/⋯",
                _ => "(⋯)",
            });

        bool IsOutside(IndexOccurrence other) => !node.Tokens.Contains(other.Tokens);
    }

    private Leg NewLeg(string letter, Height height) => new(_boxes.Count, Short(Glyphs.Of(letter)), height);

    private void AddLabel(string label) => _boxes.Add(Short(label));

    private static string Short(string label) =>
        label.EnumerateRunes().ToList() is { Count: > MaxLabel } runes
            ? $"{string.Concat(runes[..MaxLabel])}…"
            : string.Concat(label.EnumerateRunes());
}
