using Canon.Syntax.Documents;
using Canon.Syntax.Macros;
using Canon.Syntax.Macros.Commands;
using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Latex;

/// <summary>
/// Scans the prose of a LaTeX file. It makes no tokens, except to run the few commands that define, include or open
/// math.
/// </summary>
/// <remarks>Each method takes the offset of what it reads, and returns the offset at which to go on.</remarks>
internal sealed class LatexReader(Reading reading, bool findsFormulas)
{
    private static readonly StopSet Stops = new(@"\$%{}");

    private readonly string _text = reading.Text;
    private readonly Scopes _scopes = new(reading);
    private readonly MathScanner _math = new(reading);

    // For each open conditional, whether Canon could decide it. If not, both branches are read.
    private readonly Stack<bool> _conditionals = new();

    public bool HasBeginDocument { get; private set; }

    public void Read() => Read(untilBody: false);

    /// <summary>Stops after <c>\begin{document}</c>.</summary>
    public void ReadPreamble() => Read(untilBody: true);

    private void Read(bool untilBody)
    {
        var position = 0;
        while (!(untilBody && HasBeginDocument) && Stops.FirstIn(_text.AsSpan(position)) is >= 0 and var distance)
        {
            var at = position + distance;
            position = _text[at] switch
            {
                '\\' => ReadCommand(at),
                '$' => ReadDollar(at),
                '%' => ReadComment(at),
                _ => ReadBrace(at),
            };
        }
    }

    /// <summary>Reads a command with all that belongs to it, such as the formula that it opens.</summary>
    public int ReadCommand(int at)
    {
        var command = reading.CommandAt(at);
        var end = at + command.Length;
        _scopes.NoteCommand(command, end);
        return reading.Macros.MeaningOf(command) switch
        {
            CoreWord word when MathDelimiter.Of(word.Text) is { Opens: true } opener => ReadFormula(opener, at, end),
            Conditional conditional => ReadConditional(reading.Test(conditional, ref end), end),
            Primitive primitive => ReadPrimitive(primitive, at, end),
            Template template when reading.Effects.Of(template, reading.Macros) != Effect.None => Run(at, end),
            null when Conditional.Opens(command, null, _text.AsSpan(end).StartsWith('{')) => ReadConditional(null, end),
            null when MathDelimiter.OfShorthand(command) is { } opener => ReadFormula(opener, at, end),
            null when command is @"\ExplSyntaxOn" => SkipPast(@"\ExplSyntaxOff", end),
            null when command is @"\endinput" && !_scopes.IsInBraces && !_conditionals.Contains(false) => _text.Length,
            _ => end,
        };
    }

    private int ReadPrimitive(Primitive primitive, int at, int end)
    {
        switch (primitive.Job)
        {
            case Job.Begin or Job.End when TexText.EnvironmentAt(_text, end) is { } environment:
                return primitive.Job == Job.Begin
                    ? Begin(environment.Name, at, environment.End)
                    : End(environment.Name, environment.End);
            case Job.Else when !_conditionals.TryPeek(out var isDecided) || isDecided:
                _conditionals.TryPop(out _);
                return isDecided ? TexText.SkipBranch(reading, end, stopAtElse: false).End : end;
            case Job.Fi:
                _conditionals.TryPop(out _);
                return end;
            case Job.BeginScope:
                _scopes.Open(Scopes.Group);
                return end;
            case Job.EndScope:
                _scopes.Close(Scopes.Group);
                return end;
            case Job.Verbatim:
                return TexText.SkipVerbatimArgument(_text, primitive.Name, end);
            default:
                return primitive.Name == @"\string" || reading.Effects.Of(primitive, reading.Macros) != Effect.None
                    ? Run(at, end)
                    : end;
        }
    }

    private int ReadConditional(bool? holds, int end)
    {
        var (next, isOpen) = holds is false ? TexText.SkipBranch(reading, end, stopAtElse: true) : (end, true);
        if (isOpen && _conditionals.Count < ReadingLimit.MaxNesting)
            _conditionals.Push(holds is not null);
        return next;
    }

    private int Begin(string name, int at, int end)
    {
        HasBeginDocument |= name == "document";
        var meaning = reading.Macros.MeaningOf(Environments.BeginKey(name));
        if (meaning is KnownEnvironment { Kind: EnvironmentKind.Verbatim })
            return SkipPast(Environments.EndKey(name), end);
        if (
            meaning is KnownEnvironment { Signature.IsEmpty: true }
            && MathDelimiter.Of(meaning, begins: true) is { } opener)
            return ReadFormula(opener, at, end);

        _scopes.Open(name, isLocal: name != "document");
        if (meaning is null || reading.Effects.Of(meaning, reading.Macros) == Effect.None)
            return end;

        // A formula or a listing takes its \end with it.
        var next = Run(at, end, name);
        if (_text.AsSpan(0, next).EndsWith(Environments.EndKey(name)))
            _scopes.Close(name);
        return next;
    }

    private int End(string name, int end)
    {
        _scopes.Close(name);
        return name == "document" ? _text.Length : end;
    }

    private int SkipPast(string closer, int start) =>
        _text.IndexOf(closer, start, StringComparison.Ordinal) is >= 0 and var found
            ? found + closer.Length
            : _text.Length;

    /// <summary>Runs the call at the offset, keeps its definitions, and follows the math that it opens.</summary>
    private int Run(int at, int endOfName, string? environment = null)
    {
        var tex = reading.Run(new TextSpan(at, _text.Length));
        reading.Macros = tex.Macros;
        tex.GlobalDefinitions.ForEach(_scopes.DefineGlobally);
        if (tex.HasFailed)
            return endOfName;

        var call = new TextSpan(at, tex.Input.Position);
        var tokens = tex.Output.Tokens;
        if (FindVerbatim(tokens) is { } verbatim)
            return SkipPast(Environments.EndKey(environment ?? verbatim), call.End);
        return FollowMath(tokens, call) ?? (HasArguments(tokens) ? endOfName : call.End);
    }

    private string? FindVerbatim(ReadOnlySpan<Token> tokens) =>
        tokens is [.., { Kind: TokenKind.BeginEnvironment, Text: var name }]
        && reading.Macros.MeaningOf(Environments.BeginKey(name)) is KnownEnvironment { Kind: EnvironmentKind.Verbatim }
            ? name
            : null;

    // Arguments that a macro passes on are prose, and may hold formulas of their own.
    private static bool HasArguments(ReadOnlySpan<Token> tokens)
    {
        foreach (var token in tokens)
        {
            if (token.Origin == TokenOrigin.Argument)
                return true;
        }

        return false;
    }

    /// <summary>Null if the call neither wraps a typed formula nor leaves one open.</summary>
    private int? FollowMath(ReadOnlySpan<Token> tokens, TextSpan call)
    {
        for (var index = 0; MathDelimiter.Next(tokens, ref index, reading.Macros) is { Opens: true } opener;)
        {
            var start = index;
            if (MathDelimiter.Next(tokens, ref index, reading.Macros) is null)
                return ReadFormula(
                    opener,
                    call.Start,
                    call.End,
                    isWhole: Array.TrueForAll(tokens[start..].ToArray(), WrappedFormula.IsLayout));
            if (WrappedFormula.Find(_text, tokens[start..index]) is not { } span)
                continue;

            if (findsFormulas)
                reading.AddFormula(span, call, opener.IsDisplay, opener.Environment);
            return call.End;
        }

        return null;
    }

    private int ReadDollar(int at)
    {
        if (_text.AsSpan(at).StartsWith("$$"))
            return _text.AsSpan(at).StartsWith("$$}") ? at + 2 : ReadFormula(MathDelimiter.DoubleDollar, at, at + 2);

        // A column format has >{$}, and TikZ computes coordinates in ($..$).
        var before = at > 0 ? _text[at - 1] : ' ';
        if (_text.AsSpan(0, at).EndsWith(">{") || _text.AsSpan(at + 1).StartsWith('}'))
            return at + 1;
        return ReadFormula(MathDelimiter.Dollar, at, at + 1, isWhole: before != '(' || !_scopes.IsIn("tikzpicture"));
    }

    /// <summary>A formula that is not whole, because a macro wrote part of it, is passed over.</summary>
    private int ReadFormula(MathDelimiter opener, int at, int start, bool isWhole = true)
    {
        if (!findsFormulas || _math.FindCloser(opener, start) is not { } closer)
            return start;

        if (isWhole)
            reading.AddFormula(
                new TextSpan(start, closer.Start),
                new TextSpan(at, closer.End),
                opener.IsDisplay,
                opener.Environment);
        return closer.End;
    }

    private int ReadComment(int at)
    {
        var end = reading.ReadComment(at);
        _scopes.PassOver(new TextSpan(at, end));
        return end;
    }

    private int ReadBrace(int at)
    {
        if (_text[at] == '{')
            _scopes.OpenBrace(at);
        else
            _scopes.CloseBrace(at);
        return at + 1;
    }
}
