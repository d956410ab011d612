using System.Text.RegularExpressions;
using Canon.Analysis.Notation;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Checking;

/// <summary>Knows which dummies of a formula must keep their letters, and which letters no dummy may take.</summary>
internal sealed partial class DummyLetters(FormulaTerms terms)
{
    private static readonly ClueKind[] OtherUses =
        [ClueKind.LetterIsSymbol, ClueKind.LetterVaried, ClueKind.LetterComponent];

    /// <summary>The letters that the sentences nearby name, as in "summed over $a$" or "for $a, b = 1, 2$".</summary>
    private HashSet<string> Named => field ??= terms.Context.InTensFile ? [] :
    [
        .. from Match math in MathWithoutScripts().Matches($"{terms.Context.TextBefore}^{terms.Context.TextAfter}")
           from chain in ParsedFormula.Parse(math.Groups[1].Value, terms.Context.Formula.Macros).Tree.Chains
           where chain.Members[0].Terms is [{ Factors: [Symbol] }]
           from symbol in chain.Factors().OfType<Symbol>()
           select Alphabet.Split(symbol.Name).Core,
    ];

    /// <summary>The letters that name a quantity, a particle or a coordinate in the formula or its paper.</summary>
    private HashSet<string> UsedOtherwise => field ??= terms.Context.InTensFile ? [] :
    [
        .. Named,
        .. terms.Tree.Chains.SelectMany(chain => chain.Descendants()).OfType<Symbol>()
            .Select(symbol => Alphabet.Split(symbol.Name).Core),
        .. LettersOfSets.Where(letter =>
            OtherUses.Any(use => terms.Account.Premises.Notation?.Shows(new Clue(use, letter)) == true)),
    ];

    /// <summary>All letters of the declared sets that the formula draws on.</summary>
    private List<string> LettersOfSets => field ??=
    [
        .. terms.Tree.LettersInScripts(new TokenRange(0, terms.Tree.Tokens.Length))
            .Select(letter => terms.Declarations.LetterOf(letter).Set)
            .Distinct()
            .SelectMany(set => set.Letters),
    ];

    /// <summary>The dummies of a term that the prose names.</summary>
    public IEnumerable<string> NamedIn(BoundTerm term) =>
        Named.Count == 0
            ? []
            : IndexCensus.Of(term, terms.Rules).Dummies
                .Select(letter => Alphabet.Split(Alphabet.Stem(letter.Name)).Core)
                .Where(Named.Contains);

    /// <summary>
    /// The letters around a term and in the other items of its bracket, those that a sum or a condition binds, and
    /// those with another use that the author has not made indices of this very term.
    /// </summary>
    public List<string> ReservedAt(TermSite site)
    {
        List<string> letters =
        [
            .. terms.Rules.Restricted,
            .. UsedOtherwise.Except(terms.Tree.LettersInScripts(site.Term.Tokens)),
        ];
        for (var inner = site; inner is { Outer: { } outer, Bracket: { } bracket }; inner = outer)
        {
            terms.Budget.Spend(outer.Term.Tokens.Length);
            var beside = bracket
                .Items.Where(item => !ReferenceEquals(item, inner.Chain))
                .SelectMany(item => item.Descendants());
            var around = outer.Term.Factors.AndDescendants().Where(node => !bracket.Tokens.Contains(node.Tokens));
            letters.AddRange(beside.SelectMany(node => LettersOf(node, except: default)));
            letters.AddRange(around.SelectMany(node => LettersOf(node, bracket.Tokens)));
        }

        return letters;
    }

    /// <summary>
    /// The letters to avoid in a sum that replaces some outermost terms. If the prose names one of their dummies, the
    /// sum gets by with the letters that they have.
    /// </summary>
    public IEnumerable<string> ReservedFor(IReadOnlyList<TermSite> replaced)
    {
        var isNamed = replaced.Any(site => NamedIn(terms.Bind(site)!).Any());
        return UsedOtherwise
            .Concat(isNamed ? LettersOfSets : [])
            .Except(replaced.SelectMany(site => terms.Tree.LettersInScripts(site.Term.Tokens)))
            .Concat(terms.Rules.Restricted);
    }

    private IEnumerable<string> LettersOf(Node node, TokenRange except) =>
        node switch
        {
            Symbol symbol => [Alphabet.Split(symbol.Name).Core],
            Scripted scripted => scripted.Scripts.Concat(scripted.LeftScripts)
                .Where(script => !script.Tokens.Overlaps(except))
                .SelectMany(script => script.Items)
                .SelectMany(item =>
                    item.Kind == ScriptItemKind.Letter ? [item.Text] : terms.Tree.LettersIn(item.Tokens)),
            _ => [],
        };

    // The text may begin inside a formula, so the words between two formulas match too. They read as products.
    [GeneratedRegex(@"(?:\$|\\\()([^$_^]{1,40}?)(?=\$|\\\))")]
    private static partial Regex MathWithoutScripts();
}
