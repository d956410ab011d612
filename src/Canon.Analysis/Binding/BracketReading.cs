using Canon.Analysis.Declarations;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Binding;

/// <summary>Decides whether a bracket after a head is its argument or the next factor.</summary>
/// <remarks>
/// An argument stays with its head and nothing is moved out of it, so that reading is the safe one in doubt.
/// </remarks>
internal sealed class BracketReading(Binder binder, Product product, Chain chain)
{
    /// <summary>How often the product shows each letter.</summary>
    private Dictionary<string, int> Counts => field ??=
        product.Factors.SelectMany(factor => Indices(binder, factor)).CountBy(letter => letter).ToDictionary();

    private HashSet<string> FreeAsFactor =>
        field ??= [.. Counts.Where(letter => letter.Value % 2 == 1).Select(letter => letter.Key)];

    /// <summary>
    /// The free letters of the first term of a chain that has no such bracket; null if there is none.
    /// </summary>
    public static HashSet<string>? ExpectedIn(Binder binder, Chain chain) =>
        chain
            .Members.SelectMany(member => member.Terms)
            .Where(term =>
                !term.Factors.All(factor => factor is Number) && !term.Factors.Skip(1).Any(factor => factor is Fenced))
            .FirstOrDefault(term => !Wildcards.StandsForOthers(term))
            is { } peer
            ? Free(binder, peer.Factors)
            : null;

    public bool IsArgument(Node node)
    {
        if (
            ((node as Scripted)?.Base ?? node)
            is not Fenced { Fence: Fence.Round or Fence.Square or Fence.Curly } bracket)
            return false;

        if (!HoldsIndex(binder, bracket))
            return node is Fenced || !Indices(binder, node).Any();

        if (bracket.OnlySum is not { } sum)
            return bracket.Fence == Fence.Round || binder.IsPaper;

        return binder.IsPaper && !IsFactorInPaper(node, sum);
    }

    private bool IsFactorInPaper(Node bracket, Sum content)
    {
        var own = Indices(binder, bracket).CountBy(letter => letter).Where(letter => letter.Value % 2 == 1).ToList();
        var outside = own.ConvertAll(letter => Counts[letter.Key] - letter.Value);
        if (own.Count == 0 || outside.Exists(count => count > 0 && count % 2 == 0))
            return false;

        if (binder.ExpectedIn(chain) is { } expected && Math.Abs(expected.Count - FreeAsFactor.Count) <= own.Count)
        {
            var asArgument = FreeAsFactor.ToHashSet();
            asArgument.SymmetricExceptWith(own.Select(letter => letter.Key));
            if (expected.SetEquals(FreeAsFactor) || expected.SetEquals(asArgument))
                return expected.SetEquals(FreeAsFactor);
        }

        // No function takes a sum or a product with several free indices and has them contracted with its own.
        return own.Count > 1 && outside.Exists(count => count > 0) && content.Terms is not [{ Factors: [_] }];
    }

    private static bool HoldsIndex(Binder binder, Fenced bracket) =>
        bracket.Children().AndDescendants().Any(node => node is Scripted && Indices(binder, node).Any());

    /// <summary>The letters that occur an odd number of times.</summary>
    private static HashSet<string> Free(Binder binder, IEnumerable<Node> factors)
    {
        var free = new HashSet<string>();
        foreach (var letter in factors.SelectMany(factor => Indices(binder, factor)).Where(letter => !free.Add(letter)))
            free.Remove(letter);

        return free;
    }

    private static IEnumerable<string> Indices(Binder binder, Node node) =>
        node switch
        {
            Scripted scripted when !IsScalar(binder, scripted) => scripted
                .Scripts.SelectMany(script => script.Items)
                .Where(item =>
                    item.Kind == ScriptItemKind.Letter
                    && binder.Declarations.LetterOf(item.Text).Role != LetterRole.Label)
                .Select(item => item.Text),
            Fenced { Items: [{ Members: [{ Terms: [var first, ..] }] }] } => Free(binder, first.Factors),
            Fraction fraction => Indices(binder, fraction.Numerator),
            _ => [],
        };

    private static bool IsScalar(Binder binder, Scripted node) =>
        HeadBinder.LabelledScalar(binder.Declarations, node) is not null;
}
