using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros;

/// <summary>In a Markdown quote, the <c>&gt;</c> that starts each line of a formula is no relation.</summary>
/// <remarks>
/// A formula is expanded from its text and its table alone, so the table has to say that it is quoted.
/// </remarks>
internal static class Blockquote
{
    private static readonly Definition Marker = new("> ", new CoreWord(TokenKind.Other, ">"));

    public static MacroTable Mark(MacroTable macros) => macros.With(Marker);

    /// <summary>The text with spaces in place of the marks, so that every offset stays.</summary>
    public static string Unquote(string formula, MacroTable macros)
    {
        if (macros.Find(Marker.Name) is null)
            return formula;

        var characters = formula.ToCharArray();
        for (var line = Lines.Next(formula, 0); line < formula.Length; line = Lines.Next(formula, line))
        {
            for (var i = line; i < formula.Length && formula[i] is ' ' or '\t' or '>'; i++)
                characters[i] = ' ';
        }

        return new string(characters);
    }
}
