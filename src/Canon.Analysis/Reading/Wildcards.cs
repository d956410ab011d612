using Canon.Syntax.Formulas;

namespace Canon.Analysis.Reading;

/// <summary>
/// Recognises terms that stand for others: dots, "h.c.", an order symbol, "minus the same with a and b exchanged".
/// </summary>
internal static class Wildcards
{
    public static bool StandsForOthers(Product term) =>
        term.Factors switch
        {
            [.., Ellipsis or Word] or [Ellipsis, ..] => true,
            [Symbol { Name: "O" or "o" or @"\mathcal{O}" or @"\mathscr{O}" or @"\mathrm{O}" }, Fenced] => true,
            [.., Fenced { Items: [{ Members: [{ Terms: [{ Factors: [.., Word or Ellipsis] }] }] }] }] => true,
            [.., Fenced fenced] => fenced.Items.Any(chain =>
                chain.Relations.Any(relation => relation.Kind is RelationKind.Swap or RelationKind.Arrow)),

            // "h.c." and "c.c." typed as plain letters.
            [Symbol, Operator { Name: "." }, Symbol, ..] => true,
            _ => false,
        };
}
