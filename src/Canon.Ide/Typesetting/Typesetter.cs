using Canon.Syntax.Macros;
using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Ide.Typesetting;

/// <summary>
/// Turns expanded tokens into MathML. It reads tokens and not the tree, so that it also draws what the grammar cannot
/// read. This part has the rows, groups and scripts.
/// </summary>
internal sealed partial class Typesetter
{
    // Far below what would exhaust a browser's stack, and far above what a reader could follow.
    private const int MaxDepth = 40;
    private const int MaxInnerTokens = 200;

    private readonly Token[] _tokens;
    private readonly MacroTable _macros;
    private readonly TextSpan? _mark;
    private int _position;
    private int _depth;
    private int _scriptDepth;
    private MathFont? _font;
    private bool _isInner;

    private Typesetter(Token[] tokens, MacroTable macros, TextSpan? mark) =>
        (_tokens, _macros, _mark) = (tokens, macros, mark);

    private bool IsAtEnd => _position == _tokens.Length;

    private bool IsAtEndOfRow =>
        IsAtEnd || Next is { Kind: TokenKind.EndGroup or TokenKind.EndEnvironment } || NextIs(@"\right");

    private Token Next => IsAtEnd ? throw new UndrawableException() : _tokens[_position];

    /// <summary>The atoms of a formula, with its tabs and row breaks; null if it cannot be drawn.</summary>
    /// <param name="tokens">The formula.</param>
    /// <param name="macros">For the math inside its texts and phantoms, which is not expanded yet.</param>
    /// <param name="mark">What to highlight, at the offsets of the tokens.</param>
    public static List<MathNode>? Draw(Token[] tokens, MacroTable macros, TextSpan? mark)
    {
        try
        {
            return new Typesetter(tokens, macros, mark).ReadAll();
        }
        catch (UndrawableException)
        {
            return null;
        }
    }

    private List<MathNode> ReadAll()
    {
        var row = ReadRow();
        return IsAtEnd ? row : throw new UndrawableException();
    }

    private List<MathNode> ReadRow()
    {
        var (row, outerFont) = (new List<MathNode>(), _font);
        while (!IsAtEndOfRow)
        {
            if (NextIs(@"\over") || NextIs(@"\atop") || NextIs(@"\choose"))
                row = [Stack(Take().Text, MathNode.Row(row), Nested(() => MathNode.Row(ReadRow())))];
            else if (Next.Kind is TokenKind.Subscript or TokenKind.Superscript || NextIs("'"))
                AttachScripts(row);
            else
                Nested(ReadAtoms).ForEach(atom => Rows.Append(row, atom, isInScript: _scriptDepth > 0));

            if (row is [.., { Kind: AtomKind.Tab or AtomKind.RowBreak }])
                _font = outerFont;
        }

        _font = outerFont;
        return row;
    }

    /// <summary>
    /// One token with its arguments. Most give one atom; a bracket gives many, so that lines can break in it.
    /// </summary>
    private List<MathNode> ReadAtoms()
    {
        var token = Take();
        return token.Kind switch
        {
            TokenKind.BeginGroup => [ReadRestOfGroup()],
            TokenKind.BeginEnvironment => ReadEnvironment(token.Text),
            TokenKind.Prose => [Marked(Prose(token.Text), token)],
            TokenKind.Space => [Space(token.Text)],
            TokenKind.Command => ReadCommand(token),
            TokenKind.EndGroup or TokenKind.EndEnvironment or TokenKind.Subscript or TokenKind.Superscript =>
                throw new UndrawableException(),
            _ => [Marked(Atoms.Of(token, _font)!, token)],
        };
    }

    private MathNode ReadArgument() => Nested(() => MathNode.Row(ReadAtoms()));

    private MathNode ReadRestOfGroup()
    {
        var row = ReadRow();
        if (Take().Kind != TokenKind.EndGroup)
            throw new UndrawableException();

        return row.Exists(atom => atom.Kind == AtomKind.RowBreak) ? Table(row, "") : MathNode.Row(row);
    }

    private void AttachScripts(List<MathNode> row)
    {
        var nucleus = MathNode.Empty;
        if (row is [.., { Kind: not (AtomKind.Tab or AtomKind.RowBreak or AtomKind.Space) } last])
        {
            nucleus = last;
            row.RemoveAt(row.Count - 1);
        }

        List<MathNode> primes = [];
        MathNode? lower = null, upper = null;
        while (!IsAtEnd)
        {
            if (NextIs("'") && upper is null)
                primes.Add(Marked(Atoms.Prime, Take()));
            else if (Next.Kind == TokenKind.Subscript && lower is null)
                lower = ReadScript();
            else if (Next.Kind == TokenKind.Superscript && upper is null)
                upper = ReadScript();
            else
                break;
        }

        upper = primes.Count == 0 ? upper : MathNode.Row(upper is null ? primes : [.. primes, upper]);
        var hasLimits = nucleus.Kind == AtomKind.WithLimits;
        var scripted = (lower, upper) switch
        {
            (not null, not null) => MathNode.Of(hasLimits ? "munderover" : "msubsup", nucleus, lower, upper),
            (not null, _) => MathNode.Of(hasLimits ? "munder" : "msub", nucleus, lower),
            _ => MathNode.Of(hasLimits ? "mover" : "msup", nucleus, upper!),
        };
        row.Add(scripted with { Kind = nucleus.Kind, Tallness = nucleus.Tallness });

        // A second script of one kind is an error in TeX. Here it starts a new column, and nests nothing.
        if (!IsAtEnd && (Next.Kind is TokenKind.Subscript or TokenKind.Superscript || NextIs("'")))
            row.Add(MathNode.Empty);
    }

    private MathNode ReadScript()
    {
        _position++;
        _scriptDepth++;
        var script = ReadArgument();
        _scriptDepth--;
        return script;
    }

    private MathNode Space(string text) =>
        MathSigns.WidthOf(text) is { } width
            ? Atoms.Space(width)
            : MathNode.Of("mphantom", Inner(text)) with { Kind = AtomKind.Space };

    private MathNode Prose(string text)
    {
        var parts = text.Split(["$", @"\(", @"\)"], StringSplitOptions.None).Select((part, position) =>
            position % 2 == 0 ? MathNode.Leaf("mtext", part.Replace(' ', '\u00A0')) : Inner(part));

        // The token has lost the space at its end.
        return MathNode.Row(_scriptDepth > 0 ? [.. parts] : [.. parts, Atoms.ThinSpace]);
    }

    /// <summary>Math inside a text or a phantom. Deeper math shows its source, since a macro may hold itself.</summary>
    private MathNode Inner(string latex)
    {
        var tokens = _isInner ? [] : Expander.Expand(latex, _macros).Tokens;
        var inner = new Typesetter(tokens, _macros, null) { _depth = _depth, _isInner = true };
        return tokens.Length is > 0 and <= MaxInnerTokens ? MathNode.Row(inner.ReadAll()) : Atoms.Source(latex);
    }

    private T Nested<T>(Func<T> read)
    {
        if (++_depth > MaxDepth)
            throw new UndrawableException();

        var result = read();
        _depth--;
        return result;
    }

    private MathNode Marked(MathNode node, Token token) =>
        IsMarked(token) && node.Kind is not (AtomKind.Tab or AtomKind.RowBreak) ? node with { IsMarked = true } : node;

    // What a macro wrote has the span of the whole call, and is not meant if the mark is on one of its arguments.
    private bool IsMarked(Token token) => _mark is { } mark && mark.Contains(token.Span);

    private bool NextIs(string text) =>
        Next is { Kind: TokenKind.Command or TokenKind.Other } next && next.Text == text;

    private Token Take()
    {
        var token = Next;
        _position++;
        return token;
    }

    /// <summary>The braces do not balance, an argument is missing, or the nesting is too deep.</summary>
    private sealed class UndrawableException : Exception;
}
