using System.Text.RegularExpressions;
using Canon.Analysis.Declarations;

namespace Canon.Ide.Describing;

/// <summary>Writes letters, heads and formulas in Unicode, since a hover renders no LaTeX.</summary>
internal static partial class Glyphs
{
    private const string Digits = "0123456789";

    /// <summary>
    /// μ for <c>\mu</c>, and a₁′ for <c>a_1'</c>. Fonts are dropped, and what has no character keeps its spelling.
    /// </summary>
    public static string Of(string latex)
    {
        var text = Command().Replace(latex, match => SignOf(match.Value) ?? match.Value);
        for (var depth = 0; depth < 4 && text.Contains('{', StringComparison.Ordinal); depth++)
            text = Decoration().Replace(text, match => match.Groups[2].Value + MarkOf(match.Groups[1].Value));

        text = Number()
            .Replace(text, match =>
                match.Value[0] == '_' ? Lowered(match.Groups[1].Value) : Raised(match.Groups[1].Value));
        return string.Concat(
            text.Replace('\'', '′')
                .Where(character => !char.IsControl(character) && character is not (' ' or '\uFFFE' or '\uFFFF')));
    }

    /// <summary>
    /// ∂_μ F^{μν} for <c>\partial_\mu F^{\mu\nu}</c>. The scripts stay, since Unicode has few raised or lowered
    /// letters.
    /// </summary>
    public static string Formula(string latex) => Readable(latex).Replace('-', '−').Replace('\'', '′').Trim();

    /// <summary>Likewise for the LaTeX in a sentence. What is quoted is meant to be typed, and stays.</summary>
    public static string InProse(string text) =>
        string.Join('"', text.Split('"').Select((part, position) => position % 2 == 0 ? Readable(part) : part));

    public static string List(IEnumerable<string> letters) => string.Join(", ", letters.Select(Of));

    public static string Lowered(string digits) => Shifted(digits, "₀₁₂₃₄₅₆₇₈₉");

    public static string Raised(string digits) => Shifted(digits, "⁰¹²³⁴⁵⁶⁷⁸⁹");

    private static string Readable(string latex)
    {
        var text = Command().Replace(latex, match => SignOf(match.Value) ?? match.Value);
        text = Spacing().Replace(text, match => match.Value == "{}" ? "" : " ");
        for (var depth = 0; depth < 4 && text.Contains('\\', StringComparison.Ordinal); depth++)
            text = Construct().Replace(text, Unfolded);

        return Script().Replace(text, match => match.Value.Replace(" ", "", StringComparison.Ordinal));
    }

    private static string Unfolded(Match construct)
    {
        var (name, arguments) = (construct.Groups["name"].Value, construct.Groups["argument"].Captures);
        var rest = arguments.Count > 1 ? $"{{{arguments[1].Value}}}" : "";
        return name switch
        {
            "frac" or "dfrac" or "tfrac" when arguments.Count > 1 => $"{Fenced(0)}/{Fenced(1)} ",
            "sqrt" => $"√{Fenced(0)}{rest}",
            _ when MarkOf(name).Length > 0 || IsFont(name) => arguments[0].Value + MarkOf(name) + rest,
            _ => construct.Value,
        };

        string Fenced(int position) =>
            arguments[position].Value is var part && (part.Length == 1 || part.All(char.IsAsciiDigit))
                ? part
                : $"({part})";
    }

    private static bool IsFont(string name) =>
        name is "bm" or "boldsymbol" or "operatorname"
        || name.StartsWith("math", StringComparison.Ordinal)
        || name.StartsWith("text", StringComparison.Ordinal);

    private static string Shifted(string digits, string forms) =>
        string.Concat(digits.Select(digit => forms[Digits.IndexOf(digit, StringComparison.Ordinal)]));

    private static string? SignOf(string command) => command switch
    {
        @"\partial" => "∂",
        @"\nabla" => "∇",
        @"\dagger" => "†",
        @"\Box" => "□",
        @"\pm" => "±",
        @"\perp" => "⊥",
        @"\mp" => "∓",
        @"\cdot" => "·",
        @"\times" => "×",
        @"\wedge" => "∧",
        @"\equiv" => "≡",
        @"\hbar" => "ħ",
        @"\ell" => "ℓ",
        @"\infty" => "∞",
        @"\int" => "∫",
        @"\sum" => "∑",
        @"\langle" => "⟨",
        @"\rangle" => "⟩",
        @"\dots" or @"\ldots" or @"\cdots" => "…",
        @"\left" or @"\right" => "",
        _ => Alphabet.CharacterOf(command)?.ToString(),
    };

    private static string MarkOf(string accent) => accent switch
    {
        "bar" or "overline" => "\u0304",
        "hat" or "widehat" => "\u0302",
        "tilde" or "widetilde" => "\u0303",
        "dot" => "\u0307",
        "ddot" => "\u0308",
        "check" => "\u030C",
        "breve" => "\u0306",
        "mathring" => "\u030A",
        "underline" => "\u0332",
        "vec" => "\u20D7",
        "slashed" => "\u0338",
        _ => "",
    };

    [GeneratedRegex(@"\\[a-zA-Z]+")]
    private static partial Regex Command();

    [GeneratedRegex(@"\\([a-zA-Z]+)\{([^{}]*)\}")]
    private static partial Regex Decoration();

    [GeneratedRegex(@"\\[,;:!]|\{\}(?=[_^])")]
    private static partial Regex Spacing();

    /// <summary>A command with one or two arguments, in which the braces are balanced.</summary>
    [GeneratedRegex(@"\\(?<name>[a-zA-Z]+)(?:\{(?<argument>(?>[^{}]|(?<open>\{)|(?<-open>\}))*(?(open)(?!)))\}){1,2}")]
    private static partial Regex Construct();

    [GeneratedRegex(@"[_^]\{[^{}\\]*\}")]
    private static partial Regex Script();

    [GeneratedRegex(@"[_^](?:(?<1>[0-9])|\{(?<1>[0-9]+)\})")]
    private static partial Regex Number();
}
