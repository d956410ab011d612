using Canon.Syntax.Tokens;

namespace Canon.Ide.Typesetting;

/// <summary>Draws the tokens that take no argument.</summary>
internal static class Atoms
{
    private const string Upright = "mathvariant=\"normal\"";
    private const string Tight = "lspace=\"0\" rspace=\"0\"";
    private const string LikeLim = "movablelimits=\"true\" lspace=\"0.17em\" rspace=\"0.17em\"";

    public static MathNode ThinSpace { get; } = Space("0.17em");

    public static MathNode Prime { get; } = MathNode.Leaf("mo", "′", $"class=\"prime\" {Tight}");

    /// <summary>Null for a command that is not known.</summary>
    public static MathNode? Of(Token token, MathFont? font) => token.Kind switch
    {
        TokenKind.Letter => Letter(token.Text, font),
        TokenKind.Digit => MathNode.Leaf("mn", font?.Draw(token.Text) ?? token.Text),
        TokenKind.WideSpace => Space(token.Text == @"\qquad" ? "2em" : "1em"),
        TokenKind.Tab => MathNode.Empty with { Kind = AtomKind.Tab },
        TokenKind.RowBreak => MathNode.Empty with { Kind = AtomKind.RowBreak },
        TokenKind.Command => OfCommand(token.Text, font),
        _ => OfCharacter(token.Text),
    };

    public static MathNode Space(string width) =>
        MathNode.Leaf("mspace", "", $"width=\"{width}\"") with { Kind = AtomKind.Space };

    public static MathNode Source(string latex) => MathNode.Leaf("mtext", latex, "class=\"source\"");

    /// <summary>The character of a token after <c>\left</c> or <c>\big</c>; null if it is no delimiter.</summary>
    public static string? DelimiterOf(Token token) => token.Text switch
    {
        "." => "",
        "<" => "⟨",
        ">" => "⟩",
        "(" or ")" or "[" or "]" or "|" or "/" => token.Text,
        @"\mid" => "|",
        _ => MathSigns.Openings.GetValueOrDefault(token.Text) ?? MathSigns.Closings.GetValueOrDefault(token.Text),
    };

    /// <param name="character">Empty for the delimiter that does not print.</param>
    /// <param name="kind">Which side it stands on.</param>
    /// <param name="size">Its height; null for that of a letter.</param>
    public static MathNode Delimiter(string character, AtomKind kind, string? size = null)
    {
        if (size is null)
            return MathNode.Leaf("mo", character, $"stretchy=\"false\" {Tight}") with { Kind = kind };

        var sized = Stretchy(character, $" minsize=\"{size}\" maxsize=\"{size}\"");
        return MathNode.Of("mrow", sized) with { Kind = kind, Tallness = 1 };
    }

    /// <summary>A delimiter that grows with the rest of its row.</summary>
    public static MathNode Stretchy(string character, string limits = "") =>
        MathNode.Leaf("mo", character, $"stretchy=\"true\" symmetric=\"true\" {Tight}{limits}");

    /// <summary>A sign as TeX sets it in a script, or with no operand before it, as in <c>-x</c>.</summary>
    public static MathNode Unspaced(MathNode sign) =>
        sign.Tag == "mo" ? sign with { Attributes = $"stretchy=\"false\" {Tight}" } : sign;

    private static MathNode Letter(string letter, MathFont? font) =>
        MathNode.Leaf("mi", font?.Draw(letter) ?? letter, font == MathFont.Upright ? Upright : "");

    private static MathNode Infix(string text, AtomKind kind) =>
        MathNode.Leaf("mo", text, "form=\"infix\" stretchy=\"false\"") with { Kind = kind };

    private static MathNode OfCharacter(string text) => text switch
    {
        "+" => Infix("+", AtomKind.Sign),
        "-" => Infix("−", AtomKind.Sign),
        "*" => Infix("∗", AtomKind.Operator),
        "=" or "<" or ">" or ":" => Infix(text, AtomKind.Relation),
        "," or ";" => MathNode.Leaf("mo", text) with { Kind = AtomKind.Punctuation },
        "(" or "[" => Delimiter(text, AtomKind.Opening),
        ")" or "]" or "|" => Delimiter(text, AtomKind.Closing),
        _ => MathNode.Leaf("mi", text, Upright),
    };

    private static MathNode? OfCommand(string name, MathFont? font) => name switch
    {
        @"\pm" => Infix("±", AtomKind.Sign),
        @"\mp" => Infix("∓", AtomKind.Sign),
        _ when MathSigns.Letters.TryGetValue(name, out var letter) => Letter(letter, font),
        _ when MathSigns.UprightSymbols.TryGetValue(name, out var symbol) =>
            MathNode.Leaf("mi", font?.Draw(symbol) ?? symbol, Upright),
        _ when MathSigns.Operators.TryGetValue(name, out var sign) => Infix(sign, AtomKind.Operator),
        _ when MathSigns.Relations.TryGetValue(name, out var sign) => Infix(sign, AtomKind.Relation),
        _ when MathSigns.Openings.TryGetValue(name, out var sign) => Delimiter(sign, AtomKind.Opening),
        _ when MathSigns.Closings.TryGetValue(name, out var sign) => Delimiter(sign, AtomKind.Closing),
        _ when MathSigns.Integrals.TryGetValue(name, out var sign) => MathNode.Leaf("mo", sign) with { Tallness = 1 },
        _ when MathSigns.Sums.TryGetValue(name, out var sign) =>
            MathNode.Leaf("mo", sign) with { Kind = AtomKind.WithLimits, Tallness = 1 },
        _ when MathSigns.Functions.Contains(name) => MathNode.Leaf("mi", name[1..]) with { Kind = AtomKind.Function },
        _ when MathSigns.Limits.Contains(name) =>
            MathNode.Leaf("mo", name[1..], LikeLim) with { Kind = AtomKind.WithLimits },
        _ => null,
    };
}
