using System.Collections.Immutable;
using System.Globalization;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Canonical;

/// <summary>The shape of a sum in brackets, whose free indices are its slots.</summary>
/// <remarks>
/// Placeholders are tried in the slots in every order. The least result names the shape whatever the indices were
/// called, and the orders that tie with it are the bracket's symmetry.
/// </remarks>
internal sealed class BracketShape : Shape
{
    private const int MaxTrials = 3000;

    private readonly BracketFactor _bracket;
    private readonly NormalSum? _closed;
    private readonly Normalizer _normalizer;

    private BracketShape(
        BracketFactor bracket,
        NormalSum? closed,
        Normalizer normalizer,
        string key,
        SlotSymmetry symmetry,
        ShapeSlot[] slots)
        : base($"({key}){bracket.Operation?.Name}", symmetry, bracket.Mobility, slots)
    {
        (_bracket, _closed, _normalizer) = (bracket, closed, normalizer);
    }

    /// <summary>No sign may leave it, as under a root.</summary>
    private bool KeepsSign { get; init; }

    /// <summary>A bracket that stays as it was typed, but for the names of its free indices.</summary>
    public static BracketShape AsTyped(BracketFactor bracket, Normalizer normalizer)
    {
        ShapeSlot[] slots =
        [
            .. IndexCensus
                .Of(bracket.Content, normalizer.Rules)
                .Free.Select(slot => new ShapeSlot(Bare(slot), IsFixed: true)),
        ];
        return new BracketShape(bracket, null, normalizer, "", SlotSymmetry.None(slots.Length), slots)
        {
            IsPinned = true,
        };
    }

    /// <summary>A bracket without slots, such as the base of a power.</summary>
    public static BracketShape Closed(BracketFactor bracket, Normalizer normalizer, bool keepsSign)
    {
        var content = normalizer.Normalize(bracket.Content);
        var sign = keepsSign && content.Sign != 0 ? 1 : content.Sign;
        return new BracketShape(bracket, content, normalizer, content.Key(sign), SlotSymmetry.None(0), [])
        {
            Sign = sign,
            KeepsSign = keepsSign,
        };
    }

    public static BracketShape Of(BracketFactor bracket, Normalizer normalizer)
    {
        var free = IndexCensus.Of(bracket.Content, normalizer.Rules).Free;
        if (free.IsEmpty)
            return Closed(bracket, normalizer, keepsSign: false);

        var content = normalizer.Normalize(bracket.Content);
        var kinds = free.Select(slot => new ShapeSlot(Bare(slot), IsFixed: !IsMovable(slot.Letter)))
            .GroupBy(slot =>
                (Set: normalizer.Rules.SetOf(slot.Slot.Letter).Name, Height: HeightOfPlaceholder(slot), slot.IsFixed))
            .OrderBy(kind => kind.Key.Set, StringComparer.Ordinal)
            .ThenBy(kind => (kind.Key.Height, kind.Key.IsFixed))
            .Select(kind => kind.ToArray())
            .ToList();
        var trials = Orders(kinds, MaxTrials / bracket.Content.Terms.Length)
            .ConvertAll(order => Try(bracket, normalizer, order));
        var least = trials.MinBy(trial => trial.Key, StringComparer.Ordinal)!;
        var symmetries = trials
            .Where(trial => trial.Key == least.Key)
            .Select(trial => new SignedPermutation(
                [.. trial.Slots.Select(slot => Array.IndexOf(least.Slots, slot))],
                trial.Sign == least.Sign ? 1 : -1));
        return new BracketShape(
            bracket,
            null,
            normalizer,
            least.Key,
            Subgroups.Generate(free.Length, symmetries),
            least.Slots)
        {
            Sign = least.Sign,
        };

        bool IsMovable(Letter letter) =>
            normalizer.Rules.SetOf(letter).Metric != Metric.None
            && content.Terms.All(term => term.Form.IsMovable(letter))
            && (bracket.Denominator is null || letter.Set.IsFlat);
    }

    public override void Spell(ReadOnlySpan<BoundSlot> indices, Speller speller, List<BoundFactor> factors)
    {
        var map = new Dictionary<string, Replacement>();
        for (var i = 0; i < indices.Length; i++)
            map[Slots[i].Slot.Letter.Name] = new Replacement(
                indices[i].Letter,
                indices[i].Letter.Set.IsEuclidean ? null : indices[i].Height);

        if (IsPinned)
        {
            factors.Add(_bracket with { Content = _normalizer.Substitution.ReplaceFree(_bracket.Content, map) });
            return;
        }

        // The shape is the typed content times its sign, and what prints starts with a plus.
        var content = _closed ?? _normalizer.Normalize(_normalizer.Substitution.ReplaceFree(_bracket.Content, map));
        var sign = KeepsSign || content.Sign == 0 ? 1 : content.Sign;
        speller.Sign *= sign * Sign;
        factors.Add(_bracket.Around(speller.Spell(content, sign)));
    }

    public override string Describe(int firstSlot, int lastSlot) => "the bracket";

    private static BoundSlot Bare(BoundSlot slot) => new(slot.Letter, slot.Height);

    private static Height HeightOfPlaceholder(ShapeSlot slot) =>
        slot.IsFixed && !slot.Slot.Letter.Set.IsEuclidean ? slot.Slot.Height : Height.Lower;

    private static SlotOrder Try(BracketFactor bracket, Normalizer normalizer, ShapeSlot[] order)
    {
        var map = order
            .Index()
            .ToDictionary(
                slot => slot.Item.Slot.Letter.Name,
                slot => new Replacement(
                    new Letter(
                        slot.Index.ToString("'#'0000", CultureInfo.InvariantCulture),
                        LetterRole.Index,
                        slot.Item.Slot.Letter.Set),
                    slot.Item.Slot.Letter.Set.IsEuclidean ? null : HeightOfPlaceholder(slot.Item)));
        var content = normalizer.Normalize(normalizer.Substitution.ReplaceFree(bracket.Content, map));
        var kinds = string.Concat(order.Select(slot => slot.IsFixed ? '!' : '.'));
        return new SlotOrder(order, content.Key(content.Sign) + kinds, content.Sign);
    }

    /// <summary>
    /// All orders that keep the kinds of slots apart; only the alphabetical one if they are too many.
    /// </summary>
    private static List<ShapeSlot[]> Orders(List<ShapeSlot[]> kinds, int most)
    {
        var count = kinds
            .SelectMany(kind => Enumerable.Range(1, kind.Length))
            .Aggregate(1.0, (product, factor) => product * factor);
        if (count > most)
            return [[.. kinds.SelectMany(kind => kind)]];

        return kinds.Aggregate(new List<ShapeSlot[]> { Array.Empty<ShapeSlot>() }, (orders, kind) =>
            [.. from order in orders from more in Permutations([.. kind]) select (ShapeSlot[])[.. order, .. more]]);
    }

    private static IEnumerable<ImmutableArray<ShapeSlot>> Permutations(ImmutableArray<ShapeSlot> slots) => slots.IsEmpty
        ? [[]]
        : slots.SelectMany((first, i) => Permutations(slots.RemoveAt(i)).Select(rest => rest.Insert(0, first)));

    private sealed record SlotOrder(ShapeSlot[] Slots, string Key, int Sign);
}
