using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Core;

namespace Canon.Analysis.Steps.Formulas;

/// <summary>A quantity with its scripts sorted into a name, indices and derivatives.</summary>
/// <param name="Head">Its name with the labels, without a dot, a slash, a star or a dagger.</param>
/// <param name="Slots">Its indices and components.</param>
/// <param name="Derivatives">Those after a comma or a semicolon.</param>
internal sealed record StepSymbol(Head Head, ScriptMark[] Slots, ScriptMark[] Derivatives)
{
    public string Name => Head.Symbol;

    /// <summary>Its letter without fonts and accents.</summary>
    public string Core => Name[^1] == '}' ? Alphabet.Split(Name).Core : Name;

    public int Rank => Slots.Length;

    /// <summary>What a definition or a condition knows it by.</summary>
    public string Key { get; private init; } = KeyOf(Head, Slots.Length);

    /// <summary>How many dots stand on it.</summary>
    public int Dots { get; init; }

    public bool IsSlashed { get; init; }

    public bool IsConjugate { get; init; }

    public bool IsAdjoint { get; init; }

    /// <summary>Its scripts stand above each other, so that the order of its slots is not known.</summary>
    public bool HasDoubtfulOrder { get; init; }

    /// <summary>The vector that it stands for, with an index that has no letter. An arrow leaves the name.</summary>
    public StepSymbol WithSlot() =>
        new(
            StepLore.IsArrowed(Name) || StepLore.IsBold(Name) ? Head with { Symbol = WithoutVectorMarks() } : Head,
            [new ScriptMark("", Height.Upper, 0, default)],
            []);

    /// <summary>The key of <c>r_\pm</c> for <c>r_+</c> and <c>r_-</c>; null for a symbol without such a sign.</summary>
    public string? KeyOfBothSigns =>
        Head.LowerLabel is "+" or "-" ? KeyOf(Head with { LowerLabel = @"\pm" }, Rank)
        : Head.UpperLabel is "+" or "-" ? KeyOf(Head with { UpperLabel = @"\pm" }, Rank)
        : null;

    public StepSymbol Unprimed() => new(Head with { Primes = 0 }, Slots, []);

    /// <summary>Both may be one thing, as a vector and its components or a function and its derivative are.</summary>
    public bool IsAkinTo(StepSymbol other) => Key == other.Key
        || (Name == other.Name && (Key == other.KeyOfBothSigns || KeyOfBothSigns == other.Key))
        || (Rank + other.Rank <= 1 && Core == other.Core && Head.LowerLabel == other.Head.LowerLabel
            && (Rank + other.Rank == 1 || IsSlashed || other.IsSlashed || Head.Primes != other.Head.Primes));

    public static string KeyOf(Head head, int rank) => rank == 0 ? head.Latex : $"{head.Latex}/{rank}";

    /// <summary>The head in a key.</summary>
    public static string NameIn(string key) => key.LastIndexOf('/') is > 0 and var slash ? key[..slash] : key;

    /// <param name="quantity">What was typed.</param>
    /// <param name="isSlot">Tells an index or a component from a label.</param>
    public static StepSymbol Of(Quantity quantity, Func<ScriptMark, bool> isSlot)
    {
        var name = quantity.IsWord ? $@"\mathrm{{{quantity.Name}}}" : quantity.Name;
        var dots =
            Peel(ref name, @"\dot{") ? 1
            : Peel(ref name, @"\ddot{") ? 2
            : Peel(ref name, @"\dddot{") ? 3
            : 0;
        var isSlashed = Peel(ref name, @"\slashed{");
        if (quantity.IsBare)
            return new StepSymbol(new Head(name), [], [])
            {
                Dots = dots,
                IsSlashed = isSlashed,
                Key = isSlashed ? name + "/1" : name,
            };

        var (head, slots, derivatives) = (new Head(name), new List<ScriptMark>(), new List<ScriptMark>());
        foreach (var mark in quantity.Scripts.Marks)
        {
            if (!isSlot(mark))
                head = WithLabel(head, PlaceOf(mark, slots) + mark.Before + mark.Text + mark.After, mark.Height);
            else if (derivatives.Count > 0 || mark.Before.AsSpan().ContainsAny(',', ';'))
                derivatives.Add(mark);
            else
                slots.Add(mark);
        }

        var (isConjugate, isAdjoint) = (false, false);
        foreach (var label in quantity.Scripts.Labels)
        {
            if (label.IsOnTheLeft)
                head = head with
                {
                    LeftLabel =
                        (head.LeftLabel is "" ? "{}" : head.LeftLabel)
                        + Head.Script(label.Height == Height.Upper ? '^' : '_', label.Text),
                };
            else if (label is { Text: "'", Height: Height.Upper })
                head = head with { Primes = head.Primes + 1 };
            else if (label is { Text: "*" or @"\ast", Height: Height.Upper })
                isConjugate = !isConjugate;
            else if (label is { Text: @"\dagger" or @"\dag", Height: Height.Upper })
                isAdjoint = !isAdjoint;
            else
                head = WithLabel(head, label.Text, label.Height);
        }

        return new StepSymbol(head, [.. slots], [.. derivatives])
        {
            Key = KeyOf(head, isSlashed ? 1 : slots.Count),
            Dots = dots,
            IsSlashed = isSlashed,
            IsConjugate = isConjugate,
            IsAdjoint = isAdjoint,
        };
    }

    /// <summary>
    /// A dot for each index before a digit in its script, which tells <c>J^{i0}</c> from <c>J^{0i}</c>.
    /// </summary>
    private static string PlaceOf(ScriptMark mark, List<ScriptMark> slots) =>
        mark.IsDigit ? new string('.', slots.Count(slot => slot.Height == mark.Height)) : "";

    /// <summary>A hat stays, for a unit vector is not the vector.</summary>
    private string WithoutVectorMarks() => Alphabet.Split(Name).Prefix
        .Split('{', StringSplitOptions.RemoveEmptyEntries)
        .Where(mark => !StepLore.IsArrowed(mark + "{") && !StepLore.IsBold(mark))
        .Reverse()
        .Aggregate(Core, (name, accent) => $"{accent}{{{name}}}");

    private static Head WithLabel(Head head, string text, Height height) => height == Height.Upper
        ? head with { UpperLabel = Head.Join(head.UpperLabel, text) }
        : head with { LowerLabel = Head.Join(head.LowerLabel, text) };

    private static bool Peel(ref string name, string accent)
    {
        var hasAccent = name[^1] == '}' && name.StartsWith(accent, StringComparison.Ordinal);
        name = hasAccent ? name[accent.Length..^1] : name;
        return hasAccent;
    }
}
