using Canon.Syntax.Text;

namespace Canon.Syntax.Macros;

/// <summary>
/// Turns the text of a formula into tokens of the core vocabulary. Unknown commands stay as they are.
/// </summary>
public static class Expander
{
    private const int LargestKeptBuffer = 8192;

    [ThreadStatic]
    private static Interpreter? _idle;

    public static Expansion Expand(string formulaText, MacroTable macros)
    {
        var tex = _idle ?? new Interpreter();
        _idle = null;
        var text = MarkdownMath.Strip(formulaText, macros);
        tex.Open(text, new TextSpan(0, formulaText.Length), macros);
        tex.RunToEnd();

        var expansion = new Expansion(
            tex.Input.Limit is null ? Overstrikes.Replace(tex.Output.Tokens) : [],
            tex.Input.Limit);
        MarkdownMath.CoverEscapes(expansion.Tokens, formulaText, text);
        if (tex.Input.Capacity + tex.Output.Capacity + tex.Scratch.Capacity <= LargestKeptBuffer)
            _idle = tex;
        return expansion;
    }
}
