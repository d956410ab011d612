using System.Collections.Immutable;
using Canon.Core;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tens;
using Canon.Syntax.Text;

namespace Canon.Analysis.Declarations;

/// <summary>Checks a <c>tensor</c> statement and makes its tensor.</summary>
internal sealed class TensorDeclarer
{
    private readonly DeclarationSet _declarations;
    private readonly TensorStatement _statement;
    private readonly Dictionary<string, int> _slotOfLetter;
    private readonly List<SignedPermutation> _generators = [];
    private TensorDeclaration _tensor;

    private TensorDeclarer(DeclarationSet declarations, TensorStatement statement, Origin origin)
    {
        _declarations = declarations;
        _statement = statement;
        _tensor = ReadBare(declarations, statement.Formula, statement.Spellings[0].Factors[0], origin);
        _slotOfLetter = _tensor.Slots.Index().ToDictionary(slot => slot.Item.Letter, slot => slot.Index);
    }

    public static IReadOnlyList<string> TraitNames { get; } =
    [
        "symmetric",
        "antisymmetric",
        "cyclic",
        "riemann",
        "traceless",
        "commuting",
        "anticommuting",
        "noncommuting",
        "scalar",
        "fixed",
        "family",
        "unsummed",
        "metric",
        "constant",
        "delta",
        "epsilon",
        "connection",
        "curvature",
        "einstein",
        "weyl",
        "dirac",
        "chirality",
        "pauli",
        "position",
        "generator",
        "structure",
        "matrix",
    ];

    private int Rank => _tensor.Rank;

    private string Shown => Suggestion.Clip(_tensor.ToString());

    private TextSpan Span => _statement.Formula.SpanOf(new TokenRange(0, _statement.Formula.Tokens.Length));

    public static TensorDeclaration Read(DeclarationSet declarations, TensorStatement statement, Origin origin) =>
        new TensorDeclarer(declarations, statement, origin).Read();

    /// <summary>The tensor that a spelling names, with no symmetry and no trait.</summary>
    public static TensorDeclaration ReadBare(DeclarationSet declarations, Formula formula, Node node, Origin origin)
    {
        var span = formula.SpanOf(node.Tokens);
        var spelling = Spelling.Read(node, declarations, NameScripts.Digits) ?? throw WhyNoSpelling(formula, node);
        if (spelling.HasBrackets)
            throw new DeclarationException(
                span,
                "Brackets declare no symmetry. Name it after a colon, as in \"F_{ab}: antisymmetric\".");

        if (spelling.Slots.Length > Canonicalizer.MaxSlots)
            throw new DeclarationException(
                span,
                $"The tensor has more than the limit of {Canonicalizer.MaxSlots} slots.",
                isLimit: true);

        var seen = new HashSet<string>();
        foreach (var slot in spelling.Slots.Where(slot =>
                !seen.Add(slot.Letter.Name) || slot.Letter.Role == LetterRole.Component))
        {
            var fault =
                $"{slot.Letter} {(slot.Letter.Role == LetterRole.Component ? "is a component" : "is used twice")}";
            throw new DeclarationException(
                formula.SpanOf(slot.Tokens),
                $"Each slot needs an index letter of its own, but {fault}.");
        }

        var readings = SlotOrders.Of(spelling);
        var order = readings is [var only] ? only : [.. Enumerable.Range(0, spelling.Slots.Length)];
        var slots = order
            .Select(i => spelling.Slots[i])
            .Select(slot => new DeclaredSlot(
                slot.Letter.Name,
                slot.Height,
                slot.Letter.Set.Declaration?.Name,
                slot.Punctuation));
        return new TensorDeclaration(spelling.Head, [.. slots], origin) { IsStacked = readings is not [_] };
    }

    private static DeclarationException WhyNoSpelling(Formula formula, Node node)
    {
        foreach (var item in (node as Scripted)?.Scripts.SelectMany(script => script.Items) ?? [])
        {
            if (item.Kind == ScriptItemKind.Other && formula.IsUnknownCommand(item.Tokens.Start))
                return new(formula.SpanOf(item.Tokens), $"{Suggestion.Clip(item.Text)} is not a known command.");

            if (item.Kind == ScriptItemKind.Ellipsis)
                return new(formula.SpanOf(item.Tokens), "A tensor has one rank. Write a letter for each slot.");
        }

        return new(formula.SpanOf(node.Tokens), "Expected a symbol with one letter for each slot, such as F_{ab}.");
    }

    private TensorDeclaration Read()
    {
        _generators.AddRange(_statement.Spellings.Skip(1).Select(Permutation));
        foreach (
            var trait in _statement.Traits.DistinctBy(trait => trait.Slots is null ? trait.Name.Text : (object)trait))
            Apply(trait);

        TraitRules.Check(_declarations, _tensor, _statement.Traits);
        if (_tensor.Has(Traits.Metric | Traits.Delta | Traits.Epsilon))
            AddTotal([.. Enumerable.Range(0, Rank)], _tensor.Has(Traits.Epsilon) || IsAntisymmetricMetric() ? -1 : 1);

        _generators.ForEach(CheckSlotsAlike);
        _tensor = _tensor with
        {
            Symmetry = Generate(),
            Commutation = TraitRules.CommutationOf(_tensor, _statement.Traits),
        };
        return _tensor.Symmetry.ForcesZero
            ? throw new DeclarationException(
                Span,
                $"These symmetries contradict each other: they make {Shown} equal to its own negative.")
            : _tensor;
    }

    private bool IsAntisymmetricMetric() =>
        _tensor.Has(Traits.Metric) && _declarations.HomeOf(_tensor.Slots[0]).Metric == Metric.Antisymmetric;

    private SlotSymmetry Generate()
    {
        try
        {
            return SlotSymmetry.Generate(Rank, _generators);
        }
        catch (SymmetryLimitException limit)
        {
            throw new DeclarationException(Span, limit.Message, isLimit: true);
        }
    }

    private SignedPermutation Permutation(Product spelling)
    {
        var other = ReadBare(_declarations, _statement.Formula, spelling.Factors[0], _tensor.Origin);
        var span = _statement.Formula.SpanOf(spelling.Tokens);
        if (other.Head != _tensor.Head
            || other.Rank != Rank
            || !other.Slots.All(slot => _slotOfLetter.ContainsKey(slot.Letter)))
            throw new DeclarationException(span, $"Expected {Shown} with the same letters in another order.");

        // T^a{}_b = T^b{}_a speaks of one array of numbers, and is no symmetry of a tensor.
        if (other.Slots.Any(slot =>
                slot.Height != _tensor.Slots[_slotOfLetter[slot.Letter]].Height
                && !_declarations.HomeOf(slot).IsEuclidean))
            throw new DeclarationException(span, "Each letter must keep its height.");

        var slots = _tensor.IsStacked || other.IsStacked ? InHeightsOfFirst(other, span) : other.Slots;
        int[] images = [.. slots.Select(slot => _slotOfLetter[slot.Letter])];
        return new SignedPermutation(images, spelling.Sign == _statement.Spellings[0].Sign ? 1 : -1);
    }

    // T^a_{bc} and T_{bc}^a print alike, so stacked scripts fill the slots in the way of the first spelling.
    private ImmutableArray<DeclaredSlot> InHeightsOfFirst(TensorDeclaration other, TextSpan span)
    {
        var (heights, others) = (_tensor.Slots.Select(slot => slot.Height), other.Slots.Select(slot => slot.Height));
        if (!(other.IsStacked ? heights.Order().SequenceEqual(others.Order()) : heights.SequenceEqual(others)))
            throw new DeclarationException(
                span,
                "Stacked scripts leave the order of the slots open. Stagger them all, as in T^a{}_{bc}.");

        var scripts = other.Slots.GroupBy(slot => slot.Height)
            .ToDictionary(script => script.Key, script => new Queue<DeclaredSlot>(script));
        return [.. heights.Select(height => scripts[height].Dequeue())];
    }

    private void Apply(Trait trait)
    {
        switch (trait.Name.Text)
        {
            case "symmetric" or "antisymmetric":
                AddTotal(Slots(trait), trait.Name.Text == "symmetric" ? 1 : -1);
                break;
            case "cyclic":
                _generators.Add(SignedPermutation.Cycle(Rank, Slots(trait).AsSpan()));
                break;
            case "traceless":
                _tensor = _tensor with { TracelessSlots = _tensor.TracelessSlots.Add(Slots(trait)) };
                break;
            case "riemann":
                AddRiemann(trait, Slots(trait));
                break;
            case var name when !TraitNames.Contains(name):
                throw new DeclarationException(trait.Name.Span, Suggestion.Unknown("a trait", name, TraitNames));
            case var name when trait.Slots is not null:
                throw new DeclarationException(
                    trait.Name.Span,
                    $"\"{name}\" holds for the whole tensor and names no slots.");
            case var name when Enum.TryParse<Traits>(name, ignoreCase: true, out var flag):
                _tensor = _tensor with { Traits = _tensor.Traits | flag };
                break;
        }
    }

    private ImmutableArray<int> Slots(Trait trait)
    {
        var seen = new HashSet<string>();
        ImmutableArray<int> slots = [.. trait.Slots?.Select(SlotOf) ?? Enumerable.Range(0, Rank)];
        return slots.Length >= 2
            ? slots
            : throw new DeclarationException(trait.Name.Span, $"\"{trait.Name.Text}\" needs at least two slots.");

        int SlotOf(Named letter) =>
            !_slotOfLetter.TryGetValue(letter.Text, out var slot)
                ? throw new DeclarationException(letter.Span, $"{Shown} has no slot {letter.Text}.")
            : !seen.Add(letter.Text) ? throw new DeclarationException(letter.Span, $"{letter.Text} is named twice.")
            : slot;
    }

    // One transposition and one rotation generate every permutation.
    private void AddTotal(ImmutableArray<int> slots, int sign)
    {
        _generators.Add(SignedPermutation.Cycle(Rank, slots.AsSpan(0, 2), sign));
        _generators.Add(SignedPermutation.Cycle(Rank, slots.AsSpan(), slots.Length % 2 == 0 ? sign : 1));
    }

    private void AddRiemann(Trait trait, ImmutableArray<int> slots)
    {
        if (slots is not [var a, var b, var c, var d])
            throw new DeclarationException(trait.Name.Span, $"\"riemann\" needs four slots, not {slots.Length}.");

        _generators.Add(SignedPermutation.Cycle(Rank, [a, b], -1));
        _generators.Add(SignedPermutation.Cycle(Rank, [c, d], -1));
        _generators.Add(SignedPermutation.Cycle(Rank, [a, c]) * SignedPermutation.Cycle(Rank, [b, d]));
        _tensor = _tensor with
        {
            Traits = _tensor.Traits | Traits.Riemann,
            RiemannSlots = _tensor.RiemannSlots.Add(slots),
        };
    }

    private void CheckSlotsAlike(SignedPermutation generator)
    {
        var isBoundToHeights = _tensor.IsBoundToHeights;
        foreach (var (slot, image) in _tensor.Slots.Zip(generator.Images.Select(i => _tensor.Slots[i])))
        {
            var difference =
                slot.Set != image.Set ? "belong to different sets"
                : isBoundToHeights && slot.Height != image.Height ? "are fixed at different heights"
                : null;
            if (difference is not null)
                throw new DeclarationException(
                    Span,
                    $"A symmetry cannot exchange {slot.Letter} and {image.Letter}, which {difference}.");
        }
    }
}
