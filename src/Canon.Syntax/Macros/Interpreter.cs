using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros;

/// <summary>
/// The part of TeX that Canon imitates: it reads tokens, runs the macros among them and collects the tokens left.
/// </summary>
/// <param name="resolver">
/// Given by a document reader, which runs single calls to learn what they define, include, open or close.
/// Then typed arguments stay unexpanded, and what Canon cannot imitate is passed over.
/// </param>
internal sealed class Interpreter(IncludeResolver? resolver = null)
{
    // The table to return to at the end of each open group that has defined something.
    private readonly List<(int Depth, MacroTable Macros)> _saved = [];
    private int _scopes;
    private int _nesting;
    private RawToken? _failure;

    public TokenInput Input { get; } = new();

    public TokenOutput Output { get; } = new();

    /// <summary>Where a macro puts its result together before it goes into the input.</summary>
    public List<RawToken> Scratch { get; } = [];

    public MacroTable Macros { get; private set; } = MacroTable.Empty;

    /// <summary>The definitions since <see cref="Open"/> that outlast every group.</summary>
    public List<Definition> GlobalDefinitions { get; } = [];

    public IncludeResolver? Resolver { get; } = resolver;

    public bool IsInMath { get; set; } = true;

    /// <summary>True while Canon's own package knowledge is being read.</summary>
    public bool DefinesBuiltIns { get; init; }

    /// <summary>Set by <c>\global</c> for the next definition.</summary>
    public bool IsNextGlobal { get; set; }

    public bool HasFailed => _failure is not null || Input.Limit is not null;

    public bool IsReadingDocument => Resolver is not null;

    private int GroupDepth => Output.Depth + _scopes;

    public void Open(string text, TextSpan range, MacroTable macros)
    {
        Input.Open(text, range, atIsLetter: IsReadingDocument || DefinesBuiltIns);
        Output.Clear();
        _saved.Clear();
        GlobalDefinitions.Clear();
        (Macros, _scopes, _nesting, _failure, IsNextGlobal) = (macros, 0, 0, null, false);
    }

    public void RunToEnd()
    {
        var hasRunMacros = false;
        while (true)
        {
            if (!Input.HasWritten && _saved.Count == 0 && Input.Limit is null)
                CopyPlainText();
            if (Input.Read() is not { } token)
                break;

            hasRunMacros = true;
            Run(token);
            if (_failure is { } failure)
                LeaveUnexpanded(failure);
        }

        if (hasRunMacros)
            Output.CompleteExtents();
    }

    /// <summary>Runs the first command of the text and all that it writes.</summary>
    public void RunOneCall()
    {
        while (Input.Read() is { } token)
        {
            Run(token);
            if (HasFailed || !(Input.HasWritten || IsNextGlobal))
                break;
        }
    }

    public Macro? MeaningOf(RawToken token) => DefinitionOf(token)?.Meaning;

    /// <summary>Runs a macro whose name has just been read.</summary>
    public void Call(Macro macro, RawToken name)
    {
        var outer = Input.Call;
        Input.Call = new MacroCall(name.Span, name.Extent, name.Depth);
        if (++_nesting > ReadingLimit.MaxNesting)
            Input.Stop(ReadingLimit.DeepCalls(name.Extent));
        else
            macro.Run(this, name);
        if (--_nesting > 0)
            Input.Call = outer.Over(Input.Call.Span, Input.Call.Extent);
    }

    /// <summary>The next token that cannot be expanded.</summary>
    public RawToken? ReadExpanded()
    {
        while (!HasFailed && Input.Read() is { } token)
        {
            if (MeaningOf(token) is not { IsExpandable: true } macro)
                return token;
            Call(macro, token);
        }

        return null;
    }

    /// <summary>Expands an argument as <c>\edef</c> does; null if that fails.</summary>
    public RawToken[]? ExpandFully(RawToken[]? argument)
    {
        if (argument is null || !Array.Exists(argument, token => MeaningOf(token) is { IsExpandable: true }))
            return argument;

        Input.Insert([.. argument, RawToken.EndGroup]);
        var result = new List<RawToken>();
        for (var depth = 0; ReadExpanded() is { } token; result.Add(token))
        {
            if ((depth += token.Nesting) < 0)
                return [.. result];
        }

        return null;
    }

    public void Emit(in Token token)
    {
        Output.Add(token);
        IsNextGlobal = false;
        if (Output.Depth > ReadingLimit.MaxNesting)
            Input.Stop(ReadingLimit.DeepGroups(token.Extent));
        RestoreMacros();
    }

    /// <summary>Emits one token that stands for the whole running call.</summary>
    public void EmitForCall(TokenKind kind, string text, RawToken name) =>
        Emit(Input.Call.Write(kind, text) with { Origin = name.Origin });

    /// <summary>
    /// Says that the running call is beyond Canon. The typed call behind it becomes one unknown command.
    /// </summary>
    public void GiveUp(RawToken name) => _failure ??= name;

    public void Define(string name, Macro meaning)
    {
        var definition = new Definition(name, meaning);
        if (IsNextGlobal || DefinesBuiltIns)
        {
            GlobalDefinitions.Add(definition);
            for (var i = 0; i < _saved.Count; i++)
                _saved[i] = (_saved[i].Depth, _saved[i].Macros.With(definition));
        }
        else if (GroupDepth > 0 && (_saved.Count == 0 || _saved[^1].Depth < GroupDepth))
        {
            _saved.Add((GroupDepth, Macros));
        }

        Macros = Macros.With(definition);
    }

    public void Include(IncludeItem include) => Macros = Resolver?.Invoke(include, Macros) ?? Macros;

    /// <summary>Opens or closes a group that leaves no token, as <c>\begingroup</c> does.</summary>
    public void ChangeScope(int change)
    {
        _scopes = Math.Max(0, _scopes + change);
        if (_scopes > ReadingLimit.MaxNesting)
            Input.Stop(ReadingLimit.DeepGroups(Input.Call.Extent));
        RestoreMacros();
    }

    /// <summary>Prepares tokens for keeping in a definition.</summary>
    public RawToken[] Store(RawToken[] tokens) =>
        Array.ConvertAll(tokens, token => token with { Depth = -1, IsBuiltIn = token.IsBuiltIn || DefinesBuiltIns });

    private Definition? DefinitionOf(RawToken token) =>
        token.IsDefinable
            ? (token.IsBuiltIn && !DefinesBuiltIns ? MacroTable.Standard : Macros).Find(token.Text)
            : null;

    private void Run(RawToken token)
    {
        var definition = IsReadingDocument && token.Origin == TokenOrigin.Argument ? null : DefinitionOf(token);
        if (definition is not null && !IsDoubtful(definition, token))
            Call(definition.Meaning, token);
        else if (!IsReadingDocument && token.Kind == TokenKind.Command && token.Text.Contains('@'))
            GiveUp(token);
        else
            Emit(token.Token);
    }

    // If the package was never loaded, \vb without an argument in braces is more likely the author's own macro.
    private bool IsDoubtful(Definition definition, RawToken name) =>
        definition is { IsAssumed: true, Meaning: Template { Signature.NeedsArgument: true } }
        && !name.IsBuiltIn
        && Input.Peek()?.Text is not ("{" or "[" or "*" or "." or @"\big" or @"\Big" or @"\bigg" or @"\Bigg");

    private void RestoreMacros()
    {
        for (; _saved.Count > 0 && _saved[^1].Depth > GroupDepth; _saved.RemoveAt(_saved.Count - 1))
            Macros = _saved[^1].Macros;
    }

    private void LeaveUnexpanded(RawToken failure)
    {
        var call = failure.Token;
        Input.Discard(call.Span);
        Output.Discard(call.Span);
        var name = Lexer.Read(Input.Text, call.Span, atIsLetter: false)?.Text ?? call.Text;
        _failure = null;
        Emit(call with { Kind = TokenKind.Command, Text = name });
    }

    // Most of a formula needs no expansion, and goes straight from the text to the output.
    private void CopyPlainText()
    {
        var (text, position, end) = (Input.Text, Input.Position, Input.End);
        while (position < end && Output.Depth < ReadingLimit.MaxNesting)
        {
            var character = text[position];
            if (character == '\\')
            {
                var span = new TextSpan(position, Lexer.EndOfCommand(text, position, end, DefinesBuiltIns));
                if (
                    Macros.Find(text.AsSpan(position, span.Length)) is not { Meaning: CoreWord word } found
                    || found.Name != word.Text)
                    break;
                Output.Add(new Token(word.Kind, word.Text, span));
                position = span.End;
            }
            else if (character is '%' or > '~')
            {
                break;
            }
            else
            {
                if (character > ' ')
                    Output.Add(Lexer.Character(character, position));
                position++;
            }
        }

        if (position > Input.Position)
            Input.MoveTo(position);
    }
}
