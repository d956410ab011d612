using System.Text.RegularExpressions;
using Canon.Analysis.Declarations;

namespace Canon.Ide.Describing;

/// <summary>Writes a letter or a head in Unicode, since a hover renders no LaTeX.</summary>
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

    public static string List(IEnumerable<string> letters) => string.Join(", ", letters.Select(Of));

    public static string Lowered(string digits) => Shifted(digits, "₀₁₂₃₄₅₆₇₈₉");

    public static string Raised(string digits) => Shifted(digits, "⁰¹²³⁴⁵⁶⁷⁸⁹");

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

    [GeneratedRegex(@"[_^](?:(?<1>[0-9])|\{(?<1>[0-9]+)\})")]
    private static partial Regex Number();
}
