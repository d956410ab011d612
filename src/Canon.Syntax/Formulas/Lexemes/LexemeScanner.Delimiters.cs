using Canon.Syntax.Tokens;

namespace Canon.Syntax.Formulas.Lexemes;

// Brackets and bars, with or without a size in front.
internal sealed partial class LexemeScanner
{
    // The \left delimiters that wait for their \right, as positions in the output.
    private Stack<int>? _lefts;

    private int ScanDelimiter(int start, int end)
    {
        var size = Vocabulary.RoleOf(tokens[start]) == Role.Size ? tokens[start].Text : "";
        if (size.Length > 0 && start + 1 == end)
            return Add(Lexeme.Unread($"{size} lacks its delimiter", new TokenRange(start, end)));

        var range =
            size.Length == 0
                ? new TokenRange(start, start + 1)
                : tokens.Argument(start + 1, end) ?? new TokenRange(start, start + 1);
        var text = tokens[tokens.Inside(range).Start].Text;
        range = range with { Start = start };
        if (size == @"\left")
            (_lefts ??= new()).Push(output.Count);

        var left = size == @"\right" && _lefts?.Count > 0 ? _lefts.Pop() : -1;
        return text == "." ? AddInvisible(left, range) : Add(Delimiter(text, size, left, range));
    }

    /// <summary>Reads <c>\boldsymbol{(}</c> as the bracket that it is.</summary>
    private int? ScanStyledBracket(int start, int end) =>
        Vocabulary.RoleOf(tokens[start]) != Role.Accent
        && tokens.Argument(start + 1, end) is { } argument
        && tokens.Inside(argument) is { Length: 1 } inside
        && tokens[inside.Start].Text is "(" or ")" or "[" or "]"
            ? Add(Delimiter(tokens[inside.Start].Text, "", -1, new TokenRange(start, argument.End)))
            : null;

    /// <summary>An invisible delimiter usually carries a bracket over a row break, and then means nothing.</summary>
    private int AddInvisible(int left, TokenRange range)
    {
        var bracesRows =
            left >= 0
            && left + 1 < output.Count
            && output[left] is { Kind: LexemeKind.Open, Fence: Fence.Curly }
            && tokens[output[left + 1].Tokens.Start].Kind == TokenKind.BeginEnvironment;
        if (!bracesRows)
            return AddGap(Gap.None, range);

        output[left] = output[left] with { Fence = Fence.Grid };
        return Add(Lexeme.Close(Fence.Grid, range));
    }

    private Lexeme Delimiter(string text, string size, int left, TokenRange range) => text switch
    {
        "(" => Lexeme.Open(Fence.Round, range),
        ")" => Lexeme.Close(Fence.Round, range),
        "[" or @"\lbrack" => Lexeme.Open(Fence.Square, range),
        "]" or @"\rbrack" => Lexeme.Close(Fence.Square, range),
        @"\{" or @"\lbrace" => Lexeme.Open(Fence.Curly, range),
        @"\}" or @"\rbrace" => Lexeme.Close(Fence.Curly, range),
        @"\llbracket" => Lexeme.Open(Fence.DoubleSquare, range),
        @"\rrbracket" => Lexeme.Close(Fence.DoubleSquare, range),
        "<" or @"\langle" or @"\llangle" => Lexeme.Open(Fence.Angle, range),
        ">" or @"\rangle" or @"\rrangle" => Lexeme.Close(Fence.Angle, range),
        @"\lfloor" or @"\lceil" => Lexeme.Open(Fence.Bars, range),
        @"\rfloor" or @"\rceil" => Lexeme.Close(Fence.Bars, range),
        "|" or @"\|" or @"\vert" or @"\Vert" or @"\lvert" or @"\rvert" or @"\lVert" or @"\rVert" => Bar(left, range),
        "/" => Lexeme.Of(new Operator(text, range)),
        _ => Lexeme.Unread($"{text} is no delimiter for {size}", range),
    };

    private Lexeme Bar(int left, TokenRange range)
    {
        if (left < 0 || output[left].Kind != LexemeKind.Gap)
            return new(LexemeKind.Bar, range);

        output[left] = Lexeme.Open(Fence.Evaluated, output[left].Tokens);
        return Lexeme.Close(Fence.Evaluated, range);
    }
}
