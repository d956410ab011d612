using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros;

/// <summary>The expanded tokens so far.</summary>
internal sealed class TokenOutput
{
    private Token[] _tokens = new Token[64];
    private int _count;

    /// <summary>The number of open groups.</summary>
    public int Depth { get; private set; }

    public int Capacity => _tokens.Length;

    public ReadOnlySpan<Token> Tokens => _tokens.AsSpan(0, _count);

    public void Clear() => (_count, Depth) = (0, 0);

    public void Add(in Token token)
    {
        if (_count == _tokens.Length)
            Array.Resize(ref _tokens, 2 * _count);
        _tokens[_count++] = token;
        if (token.Kind == TokenKind.BeginGroup)
            Depth++;
        else if (token.Kind == TokenKind.EndGroup && Depth > 0)
            Depth--;
    }

    /// <summary>Takes back what the call typed in the given range has written.</summary>
    public void Discard(TextSpan call)
    {
        while (_count > 0 && call.Contains(_tokens[_count - 1].Span))
            Depth += _tokens[--_count].Kind switch
            {
                TokenKind.BeginGroup when Depth > 0 => -1,
                TokenKind.EndGroup => 1,
                _ => 0,
            };
    }

    /// <summary>True if the next token or group will be an argument of a command such as <c>\frac</c>.</summary>
    public bool AwaitsArgument() => ArityAt(_count - 1) > 0 || ArityAt(StartOfLastItem() - 1) > 1;

    public bool AwaitsScript() => IsScriptAt(_count - 1);

    public bool EndsWithScript() => IsScriptAt(StartOfLastItem() - 1);

    /// <summary>
    /// A macro may leave it to another to read its arguments, so its first tokens learn their full extent last.
    /// </summary>
    public void CompleteExtents()
    {
        for (var i = _count - 2; i >= 0; i--)
        {
            var (own, next) = (_tokens[i].Extent, _tokens[i + 1].Extent);
            if (own.Start == next.Start && own.End < next.End)
                _tokens[i] = _tokens[i] with { Extent = next };
        }
    }

    private bool IsScriptAt(int index) =>
        index >= 0 && _tokens[index].Kind is TokenKind.Superscript or TokenKind.Subscript;

    private int ArityAt(int index) =>
        index >= 0
        && _tokens[index].Kind == TokenKind.Command
        && MacroTable.Standard.MeaningOf(_tokens[index].Text) is CoreWord word
            ? word.Arity
            : 0;

    // The search is cut short, or a row of stray closing braces would make it quadratic.
    private int StartOfLastItem()
    {
        var depth = 0;
        for (var index = _count - 1; index >= 0 && index > _count - 500; index--)
        {
            depth += _tokens[index].Kind switch { TokenKind.EndGroup => 1, TokenKind.BeginGroup => -1, _ => 0 };
            if (depth <= 0)
                return depth == 0 ? index : 0;
        }

        return 0;
    }
}
