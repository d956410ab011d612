using System.Runtime.CompilerServices;
using System.Text;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Formulas.Lexemes;

/// <summary>Gathers tokens into lexemes, the way TeX takes arguments. Braces that only group leave no trace.</summary>
internal sealed partial class LexemeScanner(TokenList tokens, List<Lexeme> output)
{
    private List<TokenRange>? _remarked;

    public IReadOnlyList<TokenRange> Remarked => _remarked ?? [];

    public void Scan(TokenRange range)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        for (var position = range.Start; position < range.End;)
            position = ScanOne(position, range.End);
    }

    private int ScanOne(int start, int end)
    {
        ref readonly var token = ref tokens[start];
        var one = new TokenRange(start, start + 1);
        return token.Kind switch
        {
            TokenKind.Letter => Add(Lexeme.Of(new Symbol(token.Text, one))),
            TokenKind.Superscript or TokenKind.Subscript => ScanScript(start, end),
            TokenKind.Digit => ScanNumber(start, end),
            TokenKind.BeginGroup => ScanGroup(start, end),
            TokenKind.EndGroup => Add(Lexeme.Unread("} closes no group", one)),
            TokenKind.Space => ScanSpaces(start, end),
            TokenKind.Tab => AddGap(Gap.Tab, one),
            TokenKind.WideSpace => AddGap(Gap.WideSpace, one),
            TokenKind.RowBreak => AddGap(Gap.RowBreak, one),
            TokenKind.Prose => ScanProse(start, end),
            TokenKind.BeginEnvironment when Vocabulary.IsAligned(token.Text) => AddGap(Gap.Environment, one),
            TokenKind.EndEnvironment when Vocabulary.IsAligned(token.Text) => AddGap(Gap.WideSpace, one),
            TokenKind.BeginEnvironment => Add(Lexeme.Open(Fence.Grid, one)),
            TokenKind.EndEnvironment => Add(Lexeme.Close(Fence.Grid, one)),
            _ => ScanCommand(start, end),
        };
    }

    private int ScanCommand(int start, int end)
    {
        var text = tokens[start].Text;
        var one = new TokenRange(start, start + 1);
        return Vocabulary.RoleOf(tokens[start]) switch
        {
            Role.Letter or Role.Symbol => Add(Lexeme.Of(new Symbol(text, one))),
            Role.Sign => Add(
                new(LexemeKind.Sign, one)
                {
                    Sign = text switch
                    {
                        "+" => Sign.Plus,
                        "-" => Sign.Minus,
                        _ => Sign.Either,
                    },
                }),
            Role.Relation => ScanRelation(start, end),
            Role.Separator => Add(new(LexemeKind.Separator, one)),
            Role.Function => Add(Lexeme.Of(new Word(text[1..], one))),
            Role.BigOperator => Add(Lexeme.Of(new BigOperator(text, one))),
            Role.Operator or Role.Mark => Add(Lexeme.Of(new Operator(text, one))),
            Role.Ellipsis => Add(Lexeme.Of(new Ellipsis(one))),
            Role.Delimiter or Role.Size => ScanDelimiter(start, end),
            Role.Font or Role.UprightFont or Role.Accent => ScanName(start, end)
                ?? ScanStyledBracket(start, end)
                ?? ScanArguments(new(LexemeKind.Decoration, one, text), 1, end),
            Role.Fraction => ScanArguments(new(LexemeKind.Fraction, one), 2, end),
            Role.Binomial => ScanBinomial(start, end),
            Role.Column when tokens.Argument(start + 1, end) is { } rows => AddGrid(
                one.Through(rows),
                tokens.Inside(rows)),
            Role.Over => Add(new(LexemeKind.Over, one)),
            Role.Root => ScanRoot(start, end),
            Role.Stack => ScanStack(start, end),
            Role.Remark => ScanRemark(start, end),
            _ => ScanPunctuation(start, end),
        };
    }

    private int ScanPunctuation(int start, int end)
    {
        var text = tokens[start].Text;
        var one = new TokenRange(start, start + 1);
        return text switch
        {
            "'" => Add(
                new(LexemeKind.Script, one, new Script(true, false, [new(ScriptItemKind.Label, "'", one)], one, one))),
            "." when tokens.Is(start + 1, end, ".") => Add(
                Lexeme.Of(new Ellipsis(new TokenRange(start, Skip(start, end, "."))))),
            ":" when NormalOrderEnd(start, end) is { } close => AddNormalOrder(start, close),
            "." or ":" or "?" when EndsStatement(start + 1, end) => Add(new(LexemeKind.Separator, one)),
            "." => Add(Lexeme.Of(new Operator(text, one))),
            ":" when tokens.Is(start + 1, end, "=") => AddRelation(
                RelationKind.Defined,
                new TokenRange(start, start + 2)),
            @"\not" when start + 1 < end && Vocabulary.RoleOf(tokens[start + 1]) == Role.Relation => AddRelation(
                tokens[start + 1].Text == "=" ? RelationKind.Unequal : RelationKind.Other,
                new TokenRange(start, start + 2)),
            @"\not" when ScanName(start, end) is { } next => next,
            _ when tokens[start].Kind == TokenKind.Command => ScanUnknownCommand(start, end),
            _ => Add(Lexeme.Unread($"{text} is not expected here", one)),
        };
    }

    /// <summary>
    /// Finds the second colon of <c>:a b:</c>. After a script a colon is rather a ratio or a double contraction.
    /// </summary>
    private int? NormalOrderEnd(int start, int end)
    {
        if (
            output is [.., { Kind: LexemeKind.Script }]
            || Find(start + 1, end, ":") is not { } close
            || close == start + 1)
            return null;

        for (var i = start + 1; i < close; i++)
        {
            if (
                Vocabulary.RoleOf(tokens[i]) == Role.Relation
                || tokens[i].Kind is TokenKind.RowBreak or TokenKind.Tab or TokenKind.Prose)
                return null;
        }

        return close;
    }

    private int AddNormalOrder(int start, int close)
    {
        output.Add(new(LexemeKind.Decoration, new TokenRange(start, start + 1), ":"));
        AddGroup(new TokenRange(start, close + 1), new TokenRange(start + 1, close));
        return close + 1;
    }

    private bool EndsStatement(int position, int end)
    {
        while (position < end && tokens[position].Kind is TokenKind.Space or TokenKind.EndGroup)
            position++;

        return position == end || tokens.Is(position, end, @"\right")
            || tokens[position].Kind is TokenKind.Tab or TokenKind.RowBreak or TokenKind.WideSpace
                or TokenKind.Prose or TokenKind.EndEnvironment;
    }

    private int ScanNumber(int start, int end)
    {
        var digits = new StringBuilder();
        var (next, hasPoint) = (start, false);
        while (
            tokens.Is(next, end, TokenKind.Digit)
            || (!hasPoint && tokens.Is(next, end, ".") && tokens.Is(next + 1, end, TokenKind.Digit)))
        {
            hasPoint |= tokens[next].Kind != TokenKind.Digit;
            digits.Append(tokens[next++].Text);
        }

        return Add(Lexeme.Of(new Number(digits.ToString(), new TokenRange(start, next))));
    }

    private int ScanProse(int start, int end) =>
        string.IsNullOrWhiteSpace(tokens[start].Text) ? start + 1
        : ScanName(start, end) ?? Add(new(LexemeKind.Prose, new TokenRange(start, start + 1), tokens[start].Text));

    private int? ScanName(int start, int end)
    {
        if (NameReader.ReadSymbol(tokens, start, end) is { } symbol)
            return Add(Lexeme.Of(symbol));

        return NameReader.ReadWord(tokens, start, end) is not { } word ? null
            : Vocabulary.IsConnective(word.Text) ? Add(new(LexemeKind.Separator, word.Tokens, word.Text))
            : Add(Lexeme.Of(word));
    }

    private int ScanRelation(int start, int end)
    {
        var text = tokens[start].Text;

        // A second colon would close a normal-ordered product instead.
        if (text == "=" && tokens.Is(start + 1, end, ":") && Find(start + 2, end, ":") is null)
            return AddRelation(RelationKind.Defined, new TokenRange(start, start + 2));

        var next = text.StartsWith(@"\x", StringComparison.Ordinal)
            ? tokens.Argument(AfterOption(start + 1, end), end)?.End
            : null;
        return AddRelation(Vocabulary.RelationOf(text), new TokenRange(start, next ?? start + 1));
    }

    private int AddRelation(RelationKind kind, TokenRange range) =>
        Add(new(LexemeKind.Relation, range, new Relation(kind, range)));

    private int AddGap(Gap gap, TokenRange range) => Add(new(LexemeKind.Gap, range) { Gap = gap });

    private int Add(Lexeme lexeme)
    {
        output.Add(lexeme);
        return lexeme.Tokens.End;
    }

    private int? Find(int position, int end, string text)
    {
        while (position < end && !tokens.Is(position, end, text))
            position = tokens.IsGroup(position, end) ? tokens.AfterGroup(position) : position + 1;

        return position < end ? position : null;
    }

    private int Skip(int position, int end, string text)
    {
        while (tokens.Is(position, end, text))
            position++;

        return position;
    }
}
