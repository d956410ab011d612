using System.Text.RegularExpressions;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Context;

/// <summary>What the words of a paper have said about the framework of its steps.</summary>
internal static class Remarks
{
    /// <summary>A weak field is treated to first order.</summary>
    public const string Linearized = "linearized";

    /// <summary>Generators may be those of another representation than the fundamental one.</summary>
    public const string Representations = "representations";

    /// <param name="colours">A digit, or N for any letter.</param>
    public static string Group(char colours) => $"SU({colours})";
}

/// <summary>The steps of each of the <see cref="Themes"/> and the <see cref="Remarks"/>, with when they came.</summary>
internal sealed partial class Recollection
{
    private const int MaxOfATheme = 16;
    private const int ReachOfASentence = 120;
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private readonly Dictionary<string, List<(Step Step, int Time)>> _steps = [];
    private readonly Dictionary<string, int> _remarks = [];

    /// <summary>The x and the 1 of "to first order in x", just before a formula or after it.</summary>
    public static Order? OrderIn(Wording wording) =>
        OrderIn(wording.Before.Span[Math.Max(0, wording.Before.Length - ReachOfASentence)..])
        ?? OrderIn(wording.After.Span[..Math.Min(wording.After.Length, ReachOfASentence / 2)]);

    public void Note(Step step, Wording wording, int time)
    {
        if (step.Theme is { } theme)
        {
            if (!_steps.TryGetValue(theme, out var steps))
                _steps[theme] = steps = [];

            steps.Insert(0, (step, time));
            if (steps.Count > MaxOfATheme)
                steps.RemoveAt(MaxOfATheme);
        }

        if (step.Theme == Themes.Metric)
            Hear(wording, time);
    }

    public void Hear(Wording wording, int time)
    {
        foreach (var text in (ReadOnlySpan<ReadOnlyMemory<char>>)[wording.Before, wording.After])
        {
            if (_steps.ContainsKey(Themes.Metric) && Linearized().IsMatch(text.Span))
                _remarks[Remarks.Linearized] = time;

            if (text.Span.Contains("adjoint rep", StringComparison.Ordinal))
                _remarks[Remarks.Representations] = time;

            if (!text.Span.Contains("SU", StringComparison.Ordinal))
                continue;

            foreach (Match group in Group().Matches(text.ToString()))
                _remarks[Remarks.Group(char.ToUpperInvariant(group.Groups[1].Value[0]))] = time;
        }
    }

    /// <returns>The latest first; null for none.</returns>
    public Step[]? StepsOn(string theme, int since) =>
        _steps.GetValueOrDefault(theme) is [var latest, ..] steps && latest.Time >= since
            ? [.. steps.TakeWhile(entry => entry.Time >= since).Select(entry => entry.Step)]
            : null;

    public bool HasHeard(string remark, int since) => _remarks.TryGetValue(remark, out var time) && time >= since;

    private static Order? OrderIn(ReadOnlySpan<char> text) =>
        text.Contains("order", StringComparison.Ordinal)
        && ToOrder().Match(text.ToString()) is { Success: true, Groups: var parts }
            ? new Order(parts["small"].Value, parts["second"].Success ? 2 : 1)
            : null;

    [GeneratedRegex(@"(first|linear|leading|lowest)[ -]order|lineari[sz]|weak[ -]field", Options)]
    private static partial Regex Linearized();

    [GeneratedRegex(@"\bSU\}?\s*(?:\\left)?[({]\s*([2-9Nn])")]
    private static partial Regex Group();

    [GeneratedRegex(
        @"\b(first|linear|(?<second>second|quadratic))[ -]order\s+in\s+(\$|\\\()\s*(?<small>\\?[A-Za-z]+)\s*(\$|\\\))",
        RegexOptions.ExplicitCapture)]
    private static partial Regex ToOrder();
}

/// <summary>How far an expansion goes.</summary>
/// <param name="Small">The name of what is small.</param>
/// <param name="Highest">The highest power of it that is kept.</param>
internal sealed record Order(string Small, int Highest);
