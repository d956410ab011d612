using System.Text;

namespace Canon.Algebra.Symbols;

internal static class CommandSpacing
{
    /// <summary>Appends LaTeX, with a space where a letter would lengthen a command, as in <c>\mu a</c>.</summary>
    public static StringBuilder AppendLatex(this StringBuilder text, string piece)
    {
        var letters = 0;
        while (piece is [>= 'A' and <= 'Z' or >= 'a' and <= 'z', ..] && letters < text.Length
            && char.IsAsciiLetter(text[^(letters + 1)]))
            letters++;

        var endsInCommand = letters > 0 && letters < text.Length && text[^(letters + 1)] == '\\';
        return (endsInCommand ? text.Append(' ') : text).Append(piece);
    }
}
