using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Formulas;

/// <summary>The tree of one formula, with the tokens that its nodes point into.</summary>
public sealed class Formula
{
    private readonly TokenList _tokens;

    internal Formula(TokenList tokens, IReadOnlyList<Chain> chains, IReadOnlyList<TokenRange> remarked, bool isTooDeep)
    {
        _tokens = tokens;
        Chains = chains;
        Remarked = remarked;
        IsTooDeep = isTooDeep;
    }

    public ReadOnlySpan<Token> Tokens => _tokens.All;

    /// <summary>Its statements, with rows joined where a sum or a chain goes on.</summary>
    /// <remarks>
    /// A remark beside one row of a chain is listed after the whole chain, though it stands within it.
    /// </remarks>
    public IReadOnlyList<Chain> Chains { get; }

    /// <summary>What the author struck out or put a captioned brace on.</summary>
    public IReadOnlyList<TokenRange> Remarked { get; }

    /// <summary>It nests deeper than <see cref="FormulaParser.MaxNesting"/>, and so has no chains.</summary>
    public bool IsTooDeep { get; }

    /// <summary>The letters of all its tokens, without accents or numbers.</summary>
    public IReadOnlySet<string> Letters => field ??= LettersIn(new TokenRange(0, Tokens.Length)).ToHashSet();

    /// <summary>Reads a script as an exponent or as the limit of a sum.</summary>
    public Fenced ReadAsExpression(Script script) => FormulaParser.ParseGroup(_tokens, script.Content);

    /// <summary>Where some tokens were typed. A macro call counts whole if the range takes all that it wrote.</summary>
    public TextSpan SpanOf(TokenRange range) => _tokens.SpanOf(range);

    /// <summary>True for a command that neither a macro nor the grammar knows, which may hide anything.</summary>
    public bool IsUnknownCommand(int token) =>
        _tokens[token].Kind == TokenKind.Command && Vocabulary.RoleOf(_tokens[token]) == Role.Unknown;

    /// <summary>The letters among some tokens, wherever they stand, without accents or numbers.</summary>
    public IEnumerable<string> LettersIn(TokenRange range) =>
        Enumerable
            .Range(range.Start, range.Length)
            .Where(i => Vocabulary.RoleOf(_tokens[i]) == Role.Letter)
            .Select(i => _tokens[i].Text);

    /// <summary>The letters among some tokens that stand in a script, without accents or numbers.</summary>
    public IEnumerable<string> LettersInScripts(TokenRange range)
    {
        for (var i = range.Start; i < range.End; i++)
        {
            if (!_tokens.IsScript(i, range.End) || _tokens.Argument(i + 1, range.End) is not { } script)
                continue;

            for (var inner = script.Start; inner < script.End; inner++)
            {
                if (Vocabulary.RoleOf(_tokens[inner]) == Role.Letter)
                    yield return _tokens[inner].Text;
            }
        }
    }

    /// <summary>Some tokens as LaTeX, with macros expanded.</summary>
    public string Spell(TokenRange range) => TokenSpeller.Spell(Tokens[range.Start..range.End]);

    /// <summary>Like <see cref="Spell"/>, but without any brace whose partner lies outside the range.</summary>
    public string SpellBalanced(TokenRange range) => TokenSpeller.Spell(_tokens.WithWholeGroups(range));
}
