using Canon.Syntax.Formulas;
using Canon.Syntax.Macros;
using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Tens;

/// <summary>A stretch of a statement, which can be cut at punctuation and read as words or as math.</summary>
internal readonly record struct StatementText(string Whole, TextSpan Span, MacroTable Macros)
{
    public bool IsEmpty => Span.Length == 0;

    public string Text => Span.Slice(Whole);

    public Named Named => new(Text, Span);

    /// <summary>Blanks the comments and what cannot be seen, so that offsets stay as they are.</summary>
    public static StatementText Of(string text, MacroTable macros)
    {
        var characters = text.ToCharArray();
        var inComment = false;
        for (var i = 0; i < characters.Length; i++)
        {
            inComment = characters[i] is not ('\n' or '\r') && (inComment || characters[i] == '%');
            if (inComment || Lexer.HasNoWidth(characters[i]))
                characters[i] = ' ';
            else if (characters[i] == '\\')
                i++;
        }

        return new StatementText(new string(characters), default, macros).Between(0, text.Length);
    }

    /// <summary>Parts the run of characters that fit from what follows it.</summary>
    public (StatementText Taken, StatementText After) TakeWhile(Func<char, bool> fits)
    {
        var end = Span.Start;
        while (end < Span.End && fits(Whole[end]))
            end++;

        return (Between(Span.Start, end), Between(end, Span.End));
    }

    /// <summary>Cuts at the first separator outside braces and round brackets.</summary>
    public (StatementText Before, StatementText? After) Cut(char separator)
    {
        var depth = 0;
        for (var i = Span.Start; i < Span.End; i++)
        {
            if (Whole[i] == separator && depth <= 0)
                return (Between(Span.Start, i), Between(i + 1, Span.End));

            depth += Whole[i] switch { '{' or '(' => 1, '}' or ')' => -1, _ => 0 };
            i += Whole[i] == '\\' ? 1 : 0;
        }

        return (this, null);
    }

    /// <summary>The parts between commas, without empty ones.</summary>
    public IEnumerable<StatementText> Parts()
    {
        for (StatementText? rest = this; rest is { } text;)
        {
            (var part, rest) = text.Cut(',');
            if (!part.IsEmpty)
                yield return part;
        }
    }

    public IEnumerable<StatementText> Words()
    {
        for (var rest = this; !rest.IsEmpty;)
        {
            (var word, rest) = rest.TakeWhile(character => !char.IsWhiteSpace(character));
            yield return word;
        }
    }

    /// <summary>Each line but the first.</summary>
    public IEnumerable<StatementText> LaterLines()
    {
        for (var start = Lines.Next(Whole, Span.Start); start < Span.End; start = Lines.Next(Whole, start))
            yield return Between(start, Math.Min(Lines.End(Whole, start), Span.End));
    }

    /// <summary>
    /// The runs of two or more Latin letters that are no command, and stand in no braces and no script.
    /// </summary>
    public IEnumerable<StatementText> BareWords()
    {
        var depth = 0;
        for (var i = Span.Start; i < Span.End;)
        {
            var end = i;
            while (end < Span.End && char.IsAsciiLetter(Whole[end]))
                end++;

            if (end - i > 1 && depth == 0)
                yield return Between(i, end);

            depth += Whole[i] switch { '{' => 1, '}' => -1, _ => 0 };
            i = Whole[i] switch
            {
                '\\' => Lexer.EndOfCommand(Whole, i, Span.End, atIsLetter: true),
                '_' or '^' when i + 1 < Span.End && char.IsAsciiLetter(Whole[i + 1]) => i + 2,
                _ => Math.Max(end, i + 1),
            };
        }
    }

    public StatementText Between(int start, int end)
    {
        while (start < end && char.IsWhiteSpace(Whole[start]))
            start++;

        while (start < end && char.IsWhiteSpace(Whole[end - 1]))
            end--;

        return this with { Span = new TextSpan(start, end) };
    }

    /// <summary>Its tokens, with spans that count from the start of the statement.</summary>
    public Token[] Expand()
    {
        var (tokens, limit) = Expander.Expand(Text, Macros);
        if (limit is not null)
            throw new StatementException(
                new BadStatement(limit.Span.Shift(Span.Start), limit.Message) { IsLimit = true });

        var start = Span.Start;
        return
        [
            .. tokens.Select(token =>
                token with
                {
                    Span = token.Span.Shift(start),
                    Extent = token.Extent.Shift(start),
                }),
        ];
    }

    /// <summary>Its tree, which must be readable throughout.</summary>
    public Formula Parse()
    {
        var formula = FormulaParser.Parse(Expand());
        if (formula.IsTooDeep)
            throw TooDeep();

        if (formula.Chains.SelectMany(chain => chain.Descendants()).OfType<Unread>().FirstOrDefault() is { } unread)
            throw new StatementException(
                new BadStatement(formula.SpanOf(unread.Tokens), $"This cannot be read: {unread.Reason}."));

        return formula;
    }

    public StatementException TooDeep() => new(new BadStatement(Span, FormulaParser.NestingMessage) { IsLimit = true });

    /// <summary>What is missing has no place of its own, so the whole statement is marked.</summary>
    public StatementException Error(string message) =>
        new(new BadStatement(IsEmpty ? Between(0, Whole.Length).Span : Span, message));
}

/// <summary>Carries the first fault of a statement out of the parser.</summary>
internal sealed class StatementException(BadStatement statement) : Exception(statement.Message)
{
    public BadStatement Statement { get; } = statement;
}
