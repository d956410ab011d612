using Canon.Analysis.Checking;
using Canon.Analysis.Declarations;
using Canon.Analysis.Workspaces.Papers;
using Canon.Ide.Declaring;
using Canon.Ide.Navigation;
using Canon.Syntax.Formulas;

namespace Canon.Ide.Proposing;

/// <summary>A formula that has scripts, with its place in the paper and the tensors in it.</summary>
internal sealed class Excerpt
{
    public Excerpt(FormulaSite site, IndexAccount account, string paper, int position)
    {
        (Site, Account, Paper, Position) = (site, account, paper, position);
        Chains = [.. Tree.Chains.Concat(Tree.Chains.SelectMany(chain => chain.Descendants()).OfType<Fenced>()
            .SelectMany(fence => fence.Items))];
        TensorUses =
        [
            .. from node in Tree.Chains.SelectMany(chain => chain.Descendants()).OfType<Scripted>()
               where node.Base is Symbol
               let spelling = Spelling.Read(node, account.Context.Declarations)
               let pattern = spelling is null ? null : TensorPattern.AsWritten(spelling)
               where pattern is not null
               select new TensorUse(this, node, pattern),
        ];
    }

    public FormulaSite Site { get; }

    public IndexAccount Account { get; }

    /// <summary>The root of its paper. Files that have no <c>\documentclass</c> above them count as one.</summary>
    public string Paper { get; }

    /// <summary>How many excerpts come before it.</summary>
    public int Position { get; }

    public Formula Tree => Account.Context.Tree;

    /// <summary>Its statements, and the contents of its brackets.</summary>
    public IReadOnlyList<Chain> Chains { get; }

    public IReadOnlyList<TensorUse> TensorUses { get; }

    public Place PlaceOf(TokenRange tokens) => new(Site.File, Tree.SpanOf(tokens).Shift(Site.Span.Start));

    public IEnumerable<TensorUse> TensorsIn(TokenRange tokens) =>
        TensorUses.Where(use => tokens.Contains(use.Node.Tokens));

    /// <summary>
    /// The tensor of a term that is nothing else, with the text of its argument, as in <c>-K_{ab}(x)</c>.
    /// </summary>
    public (TensorUse Tensor, string Argument)? Alone(Product term)
    {
        var argument =
            term.Factors is [_, Fenced { Fence: Fence.Round } list] && !TensorsIn(list.Tokens).Any()
                ? Tree.Spell(list.Tokens)
                : "";
        return
            term.Sign != Sign.Either
            && term.Factors.Count == (argument.Length == 0 ? 1 : 2)
            && TensorUses.FirstOrDefault(use => ReferenceEquals(use.Node, term.Factors[0]))
                is { HasDistinctIndices: true } tensor
            ? (tensor, argument)
            : null;
    }

    /// <summary>The pairs of sides that the formula sets equal, unless one may go on in another row.</summary>
    public IEnumerable<(Sum Left, Relation Relation, Sum Right)> Equations() =>
        from chain in Tree.Chains
        from relation in chain.Relations.Index()
        where
            relation.Item.Kind is RelationKind.Equal or RelationKind.Defined
            && !(chain.MayContinuePrevious && relation.Index == 0)
            && !(chain.MayContinue && relation.Index == chain.Relations.Count - 1)
        select (chain.Members[relation.Index], relation.Item, chain.Members[relation.Index + 1]);
}
