using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Formulas;

/// <summary>The tokens of a formula with their braces paired, so that an argument can be skipped at once.</summary>
internal sealed class TokenList
{
    private readonly Token[] _tokens;

    // For an opening brace, the position of its closing brace; zero if it has none.
    private readonly int[] _closing;

    public TokenList(Token[] tokens)
    {
        _tokens = tokens;
        _closing = new int[tokens.Length];
        Span<int> open = stackalloc int[FormulaParser.MaxNesting];
        var depth = 0;
        var (unbraced, wanted) = (0, 0);
        for (var i = 0; i < tokens.Length && !IsTooDeep; i++)
        {
            // Commands nest without braces too, as in \sqrt\sqrt x and \frac1\frac12.
            var arguments = tokens[i].Kind == TokenKind.Command ? ArgumentsOf(tokens[i]) : 0;
            wanted = CanBeArgument(tokens[i].Kind) ? Math.Max(wanted - 1, 0) + arguments : 0;
            unbraced = wanted == 0 ? 0 : unbraced + Math.Sign(arguments);
            if (unbraced > open.Length || (tokens[i].Kind == TokenKind.BeginGroup && depth == open.Length))
                IsTooDeep = true;
            else if (tokens[i].Kind == TokenKind.BeginGroup)
                open[depth++] = i;
            else if (tokens[i].Kind == TokenKind.EndGroup && depth > 0)
                _closing[open[--depth]] = i;
        }
    }

    public bool IsTooDeep { get; }

    public ReadOnlySpan<Token> All => _tokens;

    public ref readonly Token this[int position] => ref _tokens[position];

    public bool Is(int position, int end, TokenKind kind) => position < end && _tokens[position].Kind == kind;

    public bool Is(int position, int end, string text) =>
        position < end
        && _tokens[position].Kind is TokenKind.Other or TokenKind.Command
        && _tokens[position].Text == text;

    public bool IsScript(int position, int end) =>
        position < end && _tokens[position].Kind is TokenKind.Superscript or TokenKind.Subscript;

    public bool IsGroup(int position, int end) => position < end && _closing[position] != 0 && _closing[position] < end;

    /// <summary>The position after the group that opens here.</summary>
    public int AfterGroup(int position) => _closing[position] + 1;

    /// <summary>The argument that starts here, with its braces; null if there is none.</summary>
    public TokenRange? Argument(int start, int end)
    {
        // TeX lets a font, an accent or a fraction stand as an argument without braces: x_\mathrm{a}, x^\frac12.
        var position = start;
        for (int wanted = 1, steps = 0; wanted > 0; wanted--)
        {
            if (IsGroup(position, end))
            {
                position = AfterGroup(position);
                continue;
            }

            if (position >= end || !CanBeArgument(_tokens[position].Kind) || ++steps > 3 * FormulaParser.MaxNesting)
                return null;

            wanted += ArgumentsOf(_tokens[position++]);
        }

        return new TokenRange(start, position);
    }

    /// <summary>An argument without its braces.</summary>
    public TokenRange Inside(TokenRange argument) =>
        IsGroup(argument.Start, argument.End) && AfterGroup(argument.Start) == argument.End
            ? new TokenRange(argument.Start + 1, argument.End - 1)
            : argument;

    /// <summary>The tokens of a range, without the braces of the groups that it cuts through.</summary>
    public ReadOnlySpan<Token> WithWholeGroups(TokenRange range)
    {
        List<Token>? kept = null;
        for (var position = range.Start; position < range.End;)
        {
            var isGroup = IsGroup(position, range.End);
            var next = isGroup ? AfterGroup(position) : position + 1;
            if (!isGroup && _tokens[position].Kind is TokenKind.BeginGroup or TokenKind.EndGroup)
                kept ??= [.. All[range.Start..position]];
            else
                kept?.AddRange(All[position..next]);
            position = next;
        }

        return kept is null ? All[range.Start..range.End] : kept.ToArray();
    }

    public TextSpan SpanOf(TokenRange range)
    {
        if (range.Length == 0)
        {
            var offset =
                range.Start < _tokens.Length ? _tokens[range.Start].Span.Start : _tokens.LastOrDefault().Extent.End;
            return TextSpan.At(offset);
        }

        var before = range.Start > 0 ? _tokens[range.Start - 1].Extent : default;
        var after = range.End < _tokens.Length ? _tokens[range.End].Extent : default;
        var span = _tokens[range.Start].Span;
        foreach (ref readonly var token in All[range.Start..range.End])
            span = span.Union(token.Extent == before || token.Extent == after ? token.Span : token.Extent);

        return span;
    }

    private static int ArgumentsOf(Token token) => Vocabulary.RoleOf(token) switch
    {
        Role.Font or Role.UprightFont or Role.Accent or Role.Root => 1,
        Role.Fraction => 2,
        _ => 0,
    };

    private static bool CanBeArgument(TokenKind kind) =>
        kind
            is TokenKind.Letter
                or TokenKind.Digit
                or TokenKind.Other
                or TokenKind.Command
                or TokenKind.Prose
                or TokenKind.Space;
}
