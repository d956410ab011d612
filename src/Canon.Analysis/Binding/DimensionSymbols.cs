using System.Runtime.CompilerServices;
using Canon.Analysis.Declarations;
using Canon.Syntax.Formulas;
using Canon.Syntax.Macros;

namespace Canon.Analysis.Binding;

/// <summary>
/// Reads dimensions such as <c>D</c> or <c>N_c^2 - 1</c>. Their symbols are constants, unless declared otherwise.
/// </summary>
internal static class DimensionSymbols
{
    private static readonly ConditionalWeakTable<Dimension, Formula> Trees = [];
    private static readonly ConditionalWeakTable<DeclarationSet, Dictionary<Head, TensorDeclaration>> Symbols = [];

    public static TensorDeclaration? Named(Head head, DeclarationSet declarations) =>
        Symbols.GetValue(declarations, Find).GetValueOrDefault(head);

    public static bool Mention(string symbol, DeclarationSet declarations) =>
        Symbols.GetValue(declarations, Find) is { Count: > 0 } heads && heads.Keys.Any(head => head.Symbol == symbol);

    /// <summary>The factor as a dimension, which takes no arguments; null if it is none.</summary>
    public static BoundFactor? AsDimension(BoundFactor factor, Binder binder, bool isLast)
    {
        if (factor is not TensorFactor { Slots: [] } symbol
            || Named(symbol.Head, binder.Declarations) is not { } dimension)
            return null;

        // In a paper, a d before another factor may be a differential.
        return symbol.Declaration is not null ? symbol
            : binder.IsPaper && !isLast && symbol.Head.Symbol == "d" ? null
            : TensorFactor.Of(dimension, [], binder.Declarations) with { Source = symbol.Source };
    }

    /// <returns>Null if the set has no dimension, or one that would read as something else.</returns>
    public static BoundFactor? ValueOf(LetterSet set, DeclarationSet declarations)
    {
        if (set.Declaration?.Dimension is not { } dimension
            || TreeOf(dimension) is not { Chains: [{ Members: [var sum] } chain] } tree)
            return null;

        try
        {
            var value = new BracketFactor(new Binder(tree, declarations, isPaper: false).Bind(sum, chain));
            return value.Mobility.Commutes() && value.AndDescendants().All(factor => factor.OwnSlots.IsEmpty)
                ? value
                : null;
        }
        catch (BindingException)
        {
            return null;
        }
    }

    private static Formula TreeOf(Dimension dimension) =>
        Trees.GetValue(dimension, static dimension =>
            FormulaParser.Parse(Expander.Expand(dimension.Latex, MacroTable.Standard).Tokens));

    private static Dictionary<Head, TensorDeclaration> Find(DeclarationSet declarations)
    {
        var symbols = new Dictionary<Head, TensorDeclaration>();
        foreach (var set in declarations
                .Tables.Sets.Values.Where(set => set.Dimension is { Number: null })
                .OrderBy(set => set.Name, StringComparer.Ordinal))
        {
            var heads = TreeOf(set.Dimension!).Chains.SelectMany(chain => chain.Factors()).SelectMany(WithoutExponents)
                .Select(node => Spelling.Read(node, declarations, NameScripts.Everything)?.Head).OfType<Head>();
            foreach (var head in heads.Where(head => declarations.DerivativeNamed(head) is null))
                symbols.TryAdd(head, new TensorDeclaration(head, [], set.Origin) { Traits = Traits.Constant });
        }

        return symbols;
    }

    private static IEnumerable<Node> WithoutExponents(Node node) =>
        node switch
        {
            Scripted { Base: Symbol } scripted =>
                [scripted with { Scripts = [.. scripted.Scripts.Where(script => !script.IsUpper)] }],
            Symbol => [node],
            _ => node.Children().SelectMany(WithoutExponents),
        };
}
