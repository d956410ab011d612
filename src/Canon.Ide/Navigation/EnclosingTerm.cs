using Canon.Syntax.Formulas;

namespace Canon.Ide.Navigation;

/// <summary>A term, with the sum and the chain that it stands in.</summary>
internal sealed record EnclosingTerm(Product Term, Sum Sum, Chain Chain)
{
    /// <summary>The layout leaves open whether the term goes on in another row.</summary>
    public bool IsCutOff =>
        (Chain.MayContinue && ReferenceEquals(Chain.Members[^1], Sum) && ReferenceEquals(Sum.Terms[^1], Term))
        || (Chain.MayContinuePrevious && ReferenceEquals(Chain.Members[0], Sum) && ReferenceEquals(Sum.Terms[0], Term));

    /// <summary>The terms around some tokens, outermost first.</summary>
    public static List<EnclosingTerm> Around(Formula formula, TokenRange tokens) =>
        Around(formula, term => term.Tokens.Contains(tokens));

    /// <summary>The terms whose text, with its sign, touches an offset, outermost first.</summary>
    public static List<EnclosingTerm> Around(Formula formula, int offset) =>
        Around(formula, term => formula.SpanOf(term.SignTokens.Through(term.Tokens)).Touches(offset));

    public static IEnumerable<EnclosingTerm> TermsOf(Chain chain) =>
        chain.Members.SelectMany(sum => sum.Terms, (sum, term) => new EnclosingTerm(term, sum, chain));

    private static List<EnclosingTerm> Around(Formula formula, Func<Product, bool> encloses)
    {
        var path = new List<EnclosingTerm>();
        IEnumerable<Chain> chains = formula.Chains;
        while (
            chains.SelectMany(TermsOf).LastOrDefault(site => site.Term.Factors.Count > 0 && encloses(site.Term))
                is { } inner)
        {
            path.Add(inner);
            chains = inner.Term.Factors.SelectMany(ChainsOf);
        }

        return path;
    }

    private static IEnumerable<Chain> ChainsOf(Node node) =>
        node is Fenced fenced ? fenced.Items : node.Children().SelectMany(ChainsOf);
}
