using Canon.Analysis.Checking;
using Canon.Analysis.Indices;
using Canon.Syntax.Formulas;

namespace Canon.Ide.Navigation;

/// <summary>One index, and all that names it.</summary>
/// <param name="Index">Its occurrence at the cursor or, from under a sum sign, the first one after that.</param>
/// <param name="Tokens">The terms that sum it, or else its statement.</param>
/// <param name="Letters">
/// Its occurrences in scripts, under its sum sign and in an exchange such as <c>(a \leftrightarrow b)</c>.
/// </param>
internal sealed record IndexScope(IndexOccurrence Index, TokenRange Tokens, IReadOnlyList<TokenRange> Letters)
{
    public static IndexScope? At(IndexAccount account, int offset)
    {
        var index = account.At(offset);

        // Between two factors, as in A_aB, the cursor is on the second.
        if (index is not null && index.Span.End == offset && HeadUse.NodesOf(account.Context.Tree).Any(StartsHere))
            return null;

        return (index ?? UnderSumSign(account, offset)) is { } found ? Of(account, found) : null;

        bool StartsHere(Node head) => account.Context.Tree.SpanOf(head.Tokens).Start == offset;
    }

    private static IndexScope Of(IndexAccount account, IndexOccurrence index)
    {
        var tree = account.Context.Tree;
        var path = EnclosingTerm.Around(tree, index.Role is IndexRole.Bound ? index.Scope : index.Tokens);
        var scope =
            index.Role == IndexRole.Bound && path.Count > 0 ? ReachOfSum(account, index, path[^1]) : index.Scope;
        var same =
            index.Role == IndexRole.Bound
                ? account.Occurrences.Where(other =>
                    other.Letter == index.Letter && other.Role == index.Role && scope.Contains(other.Tokens))
                : account.SameIndexAs(index);
        var outside =
            path.Count == 0
                ? []
                : index.Role switch
                {
                    IndexRole.Bound => path[^1]
                        .Sum.Terms.Where(term => scope.Contains(term.Tokens))
                        .SelectMany(term => Limits(term, index.Letter)),
                    IndexRole.Free => WrittenExchanges.Of(tree, path[0].Chain, index.Letter),
                    IndexRole.Dummy => WrittenExchanges.Of(tree, path[0].Chain, index.Letter).Where(scope.Contains),
                    _ => [],
                };
        return new IndexScope(
            index,
            scope,
            [.. same.Select(other => other.Tokens).Concat(outside).OrderBy(tokens => tokens.Start)]);
    }

    private static IndexOccurrence? UnderSumSign(IndexAccount account, int offset) => (
        from site in EnclosingTerm.Around(account.Context.Tree, offset).TakeLast(1)
        from item in site.Term.Factors.SelectMany(LimitsOf)
        where account.Context.Tree.SpanOf(item.Tokens).Touches(offset)
        from index in account.Occurrences
        where index.Role == IndexRole.Bound && index.Letter == item.Text && index.Scope == site.Term.Tokens
        select index).FirstOrDefault();

    /// <summary>
    /// From the term with the sum sign to the last one that uses its letter before another sign binds that anew.
    /// </summary>
    private static TokenRange ReachOfSum(IndexAccount account, IndexOccurrence index, EnclosingTerm site)
    {
        var terms = site.Sum.Terms.ToList();
        var here = terms.FindIndex(term => ReferenceEquals(term, site.Term));
        var first = Math.Max(terms.FindLastIndex(here, Binds), 0);
        var next = terms.FindIndex(here + 1, Binds);
        var last = terms.FindLastIndex((next < 0 ? terms.Count : next) - 1, Uses);
        return terms[first].Tokens.Through(terms[Math.Max(last, here)].Tokens);

        bool Binds(Product term) => Limits(term, index.Letter).Any();

        bool Uses(Product term) => account.Context.Tree.LettersIn(term.Tokens).Contains(index.Letter);
    }

    private static IEnumerable<TokenRange> Limits(Product term, string letter) =>
        term.Factors.SelectMany(LimitsOf).Where(item => item.Text == letter).Select(item => item.Tokens);

    private static IEnumerable<ScriptItem> LimitsOf(Node node) =>
        node is Scripted { Base: BigOperator { Name: @"\sum" or @"\prod" } } sum
            ? sum.Scripts.SelectMany(script => script.Items).Where(item => item.Kind == ScriptItemKind.Letter)
            : [];
}
