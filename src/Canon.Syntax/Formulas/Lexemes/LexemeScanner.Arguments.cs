using Canon.Syntax.Tokens;

namespace Canon.Syntax.Formulas.Lexemes;

// Groups, scripts and the commands that take arguments.
internal sealed partial class LexemeScanner
{
    private int ScanGroup(int start, int end)
    {
        if (!tokens.IsGroup(start, end))
            return Add(Lexeme.Unread("{ is never closed", new TokenRange(start, start + 1)));

        var group = new TokenRange(start, tokens.AfterGroup(start));
        var inside = tokens.Inside(group);
        if (IsBlank(inside))
            return group.End;

        if ((Find(inside.Start, inside.End, @"\choose") ?? Find(inside.Start, inside.End, @"\atop")) is not null)
            return AddGrid(group, inside);

        var switchesFont = Vocabulary.RoleOf(tokens[inside.Start]) == Role.FontSwitch;
        if (!switchesFont && IsFunctionArgument(group, end))
            return AddFunctionArgument(group);

        if (ScanName(start, end) is { } next)
            return next;

        if (switchesFont)
        {
            output.Add(
                new(
                    LexemeKind.Decoration,
                    new TokenRange(start, start + 2),
                    Vocabulary.FontOf(tokens[inside.Start].Text)));
            AddGroup(group, inside with { Start = inside.Start + 1 });
        }
        else if (
            tokens.IsScript(group.End, end) && !StartsWithScript(inside)
            || Find(inside.Start, inside.End, @"\over") is not null)
        {
            AddGroup(group, inside);
        }
        else
        {
            Scan(inside);
        }

        return group.End;
    }

    private bool IsBlank(TokenRange range) => AfterBlanks(range.Start, range.End) == range.End;

    private bool StartsWithScript(TokenRange range) => tokens.IsScript(AfterBlanks(range.Start, range.End), range.End);

    private int AfterBlanks(int position, int end)
    {
        while (position < end && tokens[position].Kind is TokenKind.Space or TokenKind.BeginGroup or TokenKind.EndGroup)
            position++;

        return position;
    }

    private void AddGroup(TokenRange group, TokenRange inside)
    {
        output.Add(Lexeme.Open(Fence.Group, new TokenRange(group.Start, inside.Start)));
        Scan(inside);
        output.Add(Lexeme.Close(Fence.Group, new TokenRange(inside.End, group.End)));
    }

    private int AddGrid(TokenRange whole, TokenRange inside)
    {
        output.Add(Lexeme.Open(Fence.Grid, new TokenRange(whole.Start, inside.Start)));
        Scan(inside);
        return Add(Lexeme.Close(Fence.Grid, new TokenRange(inside.End, whole.End)));
    }

    private int ScanScript(int start, int end)
    {
        if (tokens.Argument(start + 1, end) is not { } argument)
        {
            return tokens.Is(start + 1, end, TokenKind.BeginGroup)
                ? Add(Lexeme.Unread("{ is never closed", new TokenRange(start, start + 2)))
                : Add(Lexeme.Unread($"{tokens[start].Text} has no argument", new TokenRange(start, start + 1)));
        }

        var (content, range) = (tokens.Inside(argument), new TokenRange(start, argument.End));
        var items = ScriptReader.Read(tokens, content);
        var followsOperand =
            output.Count > 0 && (output[^1].EndsOperand || output[^1].Kind is LexemeKind.Bar or LexemeKind.Prose);
        var touches = output.Count > 0 && output[^1].Tokens.End == start;
        var isLeft = followsOperand
            ? !touches && (LabelsWhatFollows(items, range, end) || IsPrescript(range, end))
            : !(touches && output[^1].IsInfix);
        if (!isLeft && output[^1].Kind == LexemeKind.Prose)
            output[^1] = Lexeme.Of(new Word(((string)output[^1].Value!).Trim(), output[^1].Tokens));

        // A script on a relation, as in \to_{n}, only annotates it.
        if (touches && output[^1].Kind == LexemeKind.Relation && tokens[start - 1].Text != "=")
            return range.End;

        var script = new Script(tokens[start].Kind == TokenKind.Superscript, !touches, items, content, range);
        return Add(
            new(isLeft ? LexemeKind.LeftScript : LexemeKind.Script, isLeft ? WithEmptyGroup(range) : range, script));
    }

    private TokenRange WithEmptyGroup(TokenRange script) =>
        script.Start >= 2 && tokens.IsGroup(script.Start - 2, script.Start)
            ? script with
            {
                Start = script.Start - 2,
            }
            : script;

    /// <summary>
    /// In <c>F_{ab} {}^*F^{ab}</c> and <c>g_{ab} {}^{(3)}R</c> the detached script belongs to the next head.
    /// </summary>
    private bool LabelsWhatFollows(ScriptItem[] items, TokenRange script, int end) =>
        (
            items is [{ Kind: ScriptItemKind.Label, Text: "*" or @"\star" or ['(', ..] }]
            || IsDimensionLabel(items, script)
        ) && NameReader.ReadSymbol(tokens, AfterBlanks(script.End, end), end) is not null;

    /// <summary>
    /// True if one macro call, such as <c>\prescript{a}{b}{X}</c>, opens with it and then sets a base.
    /// </summary>
    private bool IsPrescript(TokenRange script, int end)
    {
        var start = WithEmptyGroup(script).Start;
        var call = tokens[start].Span;
        if (start == script.Start || tokens[start].Origin != TokenOrigin.Macro || call.Contains(tokens[start - 1].Span))
            return false;

        var next = script.End;
        while (AfterBlanks(next, end) is var mark
            && tokens.IsScript(mark, end)
            && tokens.Argument(mark + 1, end) is { } more)
            next = more.End;
        next = AfterBlanks(next, end);
        return next < end && call.Contains(tokens[next].Span) && !tokens.Is(next, end, "'");
    }

    /// <summary>
    /// True in <c>N {}^3R</c> and <c>\int_M {}^4R</c>. Right after the scripts of a head, the digit is a component.
    /// </summary>
    private bool IsDimensionLabel(ScriptItem[] items, TokenRange script)
    {
        var start = WithEmptyGroup(script).Start;
        if (
            items is not [{ Kind: ScriptItemKind.Digit }]
            || start == script.Start
            || tokens[script.Start].Kind != TokenKind.Superscript)
            return false;

        return output[^1].Kind != LexemeKind.Script
            || tokens[start - 1].Kind == TokenKind.Space
            || output.FindLast(lexeme => lexeme.Kind != LexemeKind.Script).Value is BigOperator;
    }

    private int ScanArguments(Lexeme command, int count, int end)
    {
        var first = tokens.Argument(command.Tokens.End, end);
        var last = count == 2 && first is { } before ? tokens.Argument(before.End, end) : first;
        if (first is null || last is null)
            return Add(Lexeme.Unread($"{tokens[command.Tokens.Start].Text} lacks an argument", command.Tokens));

        output.Add(command);
        AddArgument(first.Value);
        if (count == 2)
            AddArgument(last.Value);

        return last.Value.End;
    }

    private void AddArgument(TokenRange argument) => AddGroup(argument, tokens.Inside(argument));

    private int ScanRoot(int start, int end)
    {
        var next = AfterOption(start + 1, end);
        return ScanArguments(new(LexemeKind.Root, new TokenRange(start, next)), 1, end);
    }

    private int AfterOption(int position, int end) =>
        tokens.Is(position, end, "[") && Find(position, end, "]") is { } close ? close + 1 : position;

    private int ScanBinomial(int start, int end)
    {
        var one = new TokenRange(start, start + 1);
        if (tokens.Argument(start + 1, end) is not { } top || tokens.Argument(top.End, end) is not { } bottom)
            return Add(Lexeme.Unread($"{tokens[start].Text} lacks an argument", one));

        output.Add(Lexeme.Open(Fence.Grid, one));
        AddArgument(top);
        output.Add(new(LexemeKind.Separator, new TokenRange(top.End, top.End)));
        AddArgument(bottom);
        return Add(Lexeme.Close(Fence.Grid, new TokenRange(bottom.End, bottom.End)));
    }

    private int ScanStack(int start, int end)
    {
        if (ScanName(start, end) is { } next)
            return next;

        if (tokens.Argument(start + 1, end) is not { } mark || tokens.Argument(mark.End, end) is not { } body)
            return Add(Lexeme.Unread($"{tokens[start].Text} lacks an argument", new TokenRange(start, start + 1)));

        var (range, first) = (new TokenRange(start, body.End), AfterBlanks(body.Start, body.End));
        return (first < body.End ? Vocabulary.RoleOf(tokens[first]) : Role.Unknown) switch
        {
            Role.Relation when Vocabulary.RelationOf(tokens[first].Text) is var kind =>
                AddRelation(kind == RelationKind.Equal ? RelationKind.Defined : kind, range),
            Role.Separator => Add(new(LexemeKind.Separator, range)),
            _ => Add(Lexeme.Unread($"{tokens[start].Text} stands on more than a letter or a relation", range)),
        };
    }

    private int ScanRemark(int start, int end)
    {
        var isStroke = tokens[start].Text == @"\cancel";
        if (tokens.Argument(AfterOption(AfterOption(start + 1, end), end), end) is not { } body)
            return Add(Lexeme.Unread($"{tokens[start].Text} lacks an argument", new TokenRange(start, start + 1)));

        Scan(tokens.Inside(body));
        var next = body.End;
        while (!isStroke && tokens.IsScript(next, end) && tokens.Argument(next + 1, end) is { } caption)
            next = caption.End;

        (_remarked ??= []).Add(new TokenRange(start, next));
        return next;
    }
}
