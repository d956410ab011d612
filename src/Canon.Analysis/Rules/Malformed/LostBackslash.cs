using System.Collections.Frozen;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;
using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Rules.Malformed;

/// <summary>Finds the name of a command typed without its backslash, which prints as a product of letters.</summary>
internal static class LostBackslash
{
    private const int LongestName = 10;

    // Not pi and xi, which are as likely two letters.
    private static readonly FrozenSet<string> GreekLetters = Names(
        "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta kappa lambda mu nu rho varrho sigma tau",
        "phi varphi chi psi omega Gamma Delta Theta Lambda Sigma Phi Psi Omega");

    private static readonly FrozenSet<string> Symbols =
        Names("partial nabla infty cdot cdots ldots hbar dagger langle rangle qquad equiv otimes");

    private static readonly FrozenSet<string> CommandsWithArgument =
        Names("frac dfrac tfrac sqrt mathbf mathrm mathcal mathbb boldsymbol overline tilde ddot");

    public static IEnumerable<Malformation> In(ParsedFormula formula)
    {
        List<Malformation>? found = null;
        var tokens = formula.Tree.Tokens;
        for (var (start, end) = (0, 0); start < tokens.Length; start = Math.Max(end, start + 1))
        {
            end = EndOfWord(tokens, start);
            if (end - start is >= 2 and <= LongestName && Judge(formula, new TokenRange(start, end)) is { } fault)
                (found ??= []).Add(fault);
        }

        return found ?? [];
    }

    /// <summary>True for a word that the paper sets as a formula of its own again and again.</summary>
    public static bool IsName(IndexAccount account) =>
        LoneWord.Of(account.Context.Tree) is { } word && account.Premises.Notation!.IsSeen(word, Thresholds.Repeated);

    private static FrozenSet<string> Names(params string[] rows) =>
        rows.SelectMany(row => row.Split(' ')).ToFrozenSet();

    /// <summary>A word is a run of letters that the author typed with nothing between them.</summary>
    private static int EndOfWord(ReadOnlySpan<Token> tokens, int start)
    {
        var end = start;
        while (end < tokens.Length
            && tokens[end] is { Kind: TokenKind.Letter, Origin: not TokenOrigin.Macro }
            && (end == start || tokens[end - 1].Span.End == tokens[end].Span.Start))
        {
            end++;
        }

        return end;
    }

    private static Malformation? Judge(ParsedFormula formula, TokenRange word)
    {
        var tokens = formula.Tree.Tokens;
        var span = tokens[word.Start].Span.Union(tokens[word.End - 1].Span);
        var name = span.Slice(formula.Text).ToString();
        var takesGroup = word.End < tokens.Length && tokens[word.End].Kind == TokenKind.BeginGroup;
        var isCommand = GreekLetters.Contains(name) || Symbols.Contains(name)
            || (takesGroup && CommandsWithArgument.Contains(name));
        if (!isCommand || MayBeArgument(formula.Tree, word) || IsUnitOrDistribution(tokens, word, name)
            || !IsSetAsProduct(formula, word, name))
        {
            return null;
        }

        var fix = new Fix($@"Change to \{name}", FixKind.Correction, [new TextEdit(span, $@"\{name}")]);
        return new Malformation(word, $@"""{name}"" prints as a product of letters. Should it be \{name}?", fix);
    }

    /// <summary>True for <c>14\,psi</c> and <c>X \sim Gamma(a, b)</c>.</summary>
    private static bool IsUnitOrDistribution(ReadOnlySpan<Token> tokens, TokenRange word, string name) =>
        name == "psi"
            ? tokens[..word.Start] is [.., { Kind: TokenKind.Digit }, { Kind: TokenKind.Space }]
            : tokens[..word.Start] is [.., { Text: @"\sim" }] && tokens[word.End..] is [{ Text: "(" or @"\left" }, ..];

    /// <summary>An unknown command before it may take the word for a name, such as that of a picture.</summary>
    private static bool MayBeArgument(Formula formula, TokenRange word) =>
        Enumerable.Range(0, word.Start).Any(formula.IsUnknownCommand);

    private static bool IsSetAsProduct(ParsedFormula formula, TokenRange word, string name)
    {
        // In a script a word may be a label, as in E_{beta}, unless Greek letters show that it is an index.
        if (Array.Find(formula.Reading.Slots, slot => slot.Tokens.Start == word.Start) is { } first)
        {
            return (!GreekLetters.Contains(name) && name != "partial")
                || Array.Exists(first.Carrier.Slots, slot =>
                    slot.Family == Family.Greek && slot.IsRaised == first.IsRaised)
                || Array.Exists(formula.Reading.Slots, slot => slot.Letter == $@"\{name}");
        }

        // On the line, "mu" and "nu" are a mass or a density times a velocity. An upright word is no symbol.
        return name.Length > 2
            && formula
                .Tree.Chains.SelectMany(chain => chain.Descendants())
                .Any(node =>
                    node is Symbol { Name.Length: 1 } && node.Tokens.Start == word.Start && !IsInFont(formula, word));
    }

    private static bool IsInFont(ParsedFormula formula, TokenRange word) =>
        formula
            .Tree.Chains.SelectMany(chain => chain.Descendants())
            .Any(node =>
                node is Decorated font
                && font.Command.StartsWith(@"\math", StringComparison.Ordinal)
                && node.Tokens.Contains(word));
}
