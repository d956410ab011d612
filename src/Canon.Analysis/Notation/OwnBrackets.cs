using Canon.Syntax.Formulas;

namespace Canon.Analysis.Notation;

/// <summary>
/// Recognises an author's own meaning for brackets on indices: the other sign, as in <c>T_{(ab)} = T_{ab} - T_{ba}</c>,
/// or no weight, as in <c>T_{[ab]} := T_{ab} - T_{ba}</c>. Canon then concludes nothing about terms with such brackets.
/// </summary>
internal static class OwnBrackets
{
    public static Clue Clue { get; } = new(ClueKind.OwnBrackets, "");

    public static bool AreDefinedIn(Chain chain)
    {
        for (var i = 0; i < chain.Relations.Count; i++)
        {
            var (left, relation, right) = (chain.Members[i], chain.Relations[i].Kind, chain.Members[i + 1]);
            var equates = relation is RelationKind.Equal or RelationKind.Defined;
            if (equates && (Defines(left, right, relation) || Defines(right, left, relation)))
                return true;
        }

        return false;
    }

    public static bool StandIn(Product term) => term.Factors.AndDescendants().Any(node => OpenedOn(node) is not null);

    private static bool Defines(Sum name, Sum expansion, RelationKind relation)
    {
        if (
            name.Terms is not [var term]
            || PairIn(expansion) is not [var first, var second]
            || term.Factors.Select(OpenedOn).FirstOrDefault(kind => kind is not null) is not { } bracket
            || StandIn(first)
            || StandIn(second)
            || !Heads(first).SequenceEqual(Heads(term))
            || !Heads(second).SequenceEqual(Heads(term)))
        {
            return false;
        }

        var hasWeight = term.Factors.Concat(expansion.Terms[0].Factors).Any(factor => factor is Number or Fraction);
        return (bracket == ScriptItemKind.OpenRound) != (first.Sign == second.Sign)
            || (relation == RelationKind.Defined && !hasWeight);
    }

    /// <summary>The terms of a side, or of the bracket that follows its coefficient.</summary>
    private static IReadOnlyList<Product>? PairIn(Sum side) =>
        side.Terms is [{ Factors: [.., Fenced fenced] }] ? fenced.OnlySum?.Terms : side.Terms;

    private static IEnumerable<string> Heads(Product term) =>
        term
            .Factors.OfType<Scripted>()
            .Select(factor => (factor.Base as Symbol)?.Name ?? "")
            .Order(StringComparer.Ordinal);

    private static ScriptItemKind? OpenedOn(Node node)
    {
        for (var i = 0; node is Scripted scripted && i < scripted.Scripts.Count; i++)
        {
            foreach (var item in scripted.Scripts[i].Items)
            {
                if (item.Kind is ScriptItemKind.OpenRound or ScriptItemKind.OpenSquare)
                    return item.Kind;
            }
        }

        return null;
    }
}
