using Canon.Syntax.Macros;
using Canon.Syntax.Macros.Commands;
using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Documents;

/// <summary>
/// One pass over one file: what it has found, and the macros in force. The readers of all languages share it.
/// </summary>
internal sealed class Reading
{
    private const string Marker = "canon:";

    // Each unclosed group or formula makes a reader look far ahead in vain. To keep a file full of them linear, looking
    // ahead is paid from an allowance that grows with the position. A step is one token, or several characters
    // searched.
    private const int FirstSteps = 2_000_000;
    private const int StepsPerCharacter = 4;
    private const int CharactersPerStep = 8;
    private const int NearestHorizon = 48;
    private const int FewestSteps = 48;

    private readonly Interpreter _tex;

    private long _spent;
    private bool _hasOverspent;

    public Reading(string text, MacroTable macros, IncludeResolver resolve)
    {
        (Text, Macros) = (text, macros);
        _tex = new Interpreter((include, before) =>
        {
            Items.Add(include);
            return resolve(include, before);
        });
    }

    public string Text { get; }

    public List<DocumentItem> Items { get; } = [];

    public MacroTable Macros { get; set; }

    public MacroEffects Effects { get; } = new();

    /// <summary>How far a search from the position may look.</summary>
    public int Horizon(int position) =>
        (int)Math.Min(Text.Length, position + Math.Max(NearestHorizon, Allowance(position) * CharactersPerStep));

    /// <summary>Accounts for text that was searched in vain, and will be read again.</summary>
    public void Searched(int start, int end) => Spend((end - start) / CharactersPerStep, start);

    /// <summary>Runs the command at the start of the range. The caller decides whether its definitions stay.</summary>
    public Interpreter Run(TextSpan range, bool inMath = false)
    {
        Open(range, inMath).RunOneCall();
        Spend(_tex.Input.Steps, range.Start);
        return _tex;
    }

    /// <summary>Evaluates the conditional whose name ends at the position, and moves past its operands.</summary>
    public bool? Test(Conditional conditional, ref int position)
    {
        var holds = conditional.Test(Open(new TextSpan(position, Text.Length), inMath: false));
        Spend(_tex.Input.Steps, position);
        position = holds is null ? position : _tex.Input.Position;
        return _tex.HasFailed ? null : holds;
    }

    /// <summary>The command whose backslash stands at the position.</summary>
    public ReadOnlySpan<char> CommandAt(int position) =>
        Text.AsSpan(position, Lexer.EndOfCommand(Text, position, Text.Length, atIsLetter: true) - position);

    public void AddFormula(TextSpan span, TextSpan outerSpan, bool isDisplay, string? environment)
    {
        if (Text.AsSpan(outerSpan.Start, outerSpan.Length).Contains(Marker, StringComparison.Ordinal))
            ReadComments(outerSpan);
        Items.Add(new FormulaItem(span, outerSpan, isDisplay, environment, Macros));
    }

    /// <summary>Reads the TeX comment that starts at the position, and returns its end.</summary>
    public int ReadComment(int position)
    {
        var end = Lines.End(Text, position);
        ReadCommentText(new TextSpan(end - Text.AsSpan(position, end - position).TrimStart('%').Length, end));
        return end;
    }

    /// <summary>Takes the text of a comment as a statement if it starts with <c>canon:</c>.</summary>
    public void ReadCommentText(TextSpan comment)
    {
        comment = Lines.Trim(Text, comment);
        if (Text.AsSpan(comment.Start, comment.Length).StartsWith(Marker))
            AddStatement(Lines.Trim(Text, comment with { Start = comment.Start + Marker.Length }));
    }

    public void ReadComments(TextSpan range)
    {
        for (var position = Lexer.FindComment(Text, range); position < range.End;)
            position = Lexer.FindComment(Text, range with { Start = Math.Min(ReadComment(position), range.End) });
    }

    /// <summary>Carries out a <c>use</c> or a definition; any other statement is for the caller to parse.</summary>
    public void AddStatement(TextSpan span)
    {
        if (TargetOfUse(span) is { } target)
            Include(new IncludeItem(target, IncludeKind.Use, target.Slice(Text)));
        else if (
            RunDefinitions(span) is var end
            && (end == span.Start || Lexer.Read(Text, span with { Start = end }, true) is not null))
            Items.Add(new StatementItem(Lines.Trim(Text, span with { Start = end }), Macros));
    }

    public void Include(IncludeItem include) => Macros = _tex.Resolver!(include, Macros);

    /// <summary>Carries out the definitions that the range starts with, and returns their end.</summary>
    public int RunDefinitions(TextSpan range)
    {
        while (Lexer.Read(Text, range, atIsLetter: true) is { Kind: TokenKind.Command } command
            && Macros.MeaningOf(command.Text) is { } meaning && Effects.Of(meaning, Macros).HasFlag(Effect.Defines))
        {
            var tex = Run(range);
            if (tex.HasFailed || tex.Output.Tokens.Length > 0)
                break;
            (Macros, range) = (tex.Macros, range with { Start = tex.Input.Position });
        }

        return range.Start;
    }

    /// <summary>Keeps what a formula defines, as MathJax and KaTeX do.</summary>
    public void KeepDefinitionsOf(TextSpan formula)
    {
        for (
            var position = formula.Start;
            Text.IndexOf('\\', position, formula.End - position) is >= 0 and var command;

        )
        {
            position = Math.Min(command + CommandAt(command).Length, formula.End);
            if (
                Macros.MeaningOf(CommandAt(command)) is { } meaning
                && Effects.Of(meaning, Macros).HasFlag(Effect.Defines))
                position = Math.Max(position, RunDefinitions(formula with { Start = command }));
        }
    }

    private long Allowance(int position) => FirstSteps + ((long)StepsPerCharacter * position) - _spent;

    private void Spend(int steps, int position)
    {
        _spent += steps;
        if (Allowance(position) >= 0)
            return;

        if (!_hasOverspent)
            Items.Add(
                new LimitItem(
                    TextSpan.At(position),
                    "So much is left unclosed here that some formulas may be missed."));
        _hasOverspent = true;

        // No debt is kept, so that ordinary text after the damage is read as usual.
        _spent += Allowance(position);
    }

    private Interpreter Open(TextSpan range, bool inMath)
    {
        _tex.Open(Text, range with { End = Math.Min(range.End, Horizon(range.Start)) }, Macros);
        _tex.Input.MaxSteps = (int)Math.Clamp(Allowance(range.Start) + 1, FewestSteps, TokenInput.UsualMaxSteps);
        _tex.IsInMath = inMath;
        return _tex;
    }

    private TextSpan? TargetOfUse(TextSpan statement)
    {
        if (Text.AsSpan(statement.Start, statement.Length) is not ['u', 's', 'e', var space, ..]
            || !char.IsWhiteSpace(space))
            return null;

        var target = Lines.Trim(Text, new TextSpan(statement.Start + "use".Length, Lexer.FindComment(Text, statement)));
        return target.Length > 0 && Lines.End(Text, target.Start) >= statement.End ? target : null;
    }
}
