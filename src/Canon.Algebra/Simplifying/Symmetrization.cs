using Canon.Algebra.Limits;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>Writes out (anti)symmetrization brackets, with weight 1/n!.</summary>
internal static class Symmetrization
{
    /// <summary>The slots of each bracket of a term.</summary>
    public static IEnumerable<IGrouping<Symmetrizer, SlotSite>> BracketsOf(BoundTerm term) =>
        term.Factors.Any(SymmetrizerMarks.IsSymmetrized)
            ? SlotSite.In(term).Where(site => site.Slot.Symmetrizer is not null).GroupBy(site => site.Slot.Symmetrizer!)
            : [];

    /// <summary>A bracket stays if one of its slots could not take one of its indices.</summary>
    public static List<BoundTerm> Expand(BoundTerm term, DeclarationSet declarations)
    {
        List<BoundTerm> terms = [term];
        foreach (var bracket in BracketsOf(term))
        {
            var slots = bracket.Select(site => site.Slot).ToList();
            if (!bracket.All(site =>
                    slots.TrueForAll(slot => slot == site.Slot || site.Takes(slot.Letter, slot.Height, declarations))))
                continue;

            var orders = TermCount.Orders(slots.Count);
            TermCount.Check((double)terms.Count * orders.Count);
            terms =
            [
                .. terms.SelectMany(one =>
                    orders.Select(order => Permute(one, bracket.Key, slots, order).Times(new Rational(1, orders.Count)))
                ),
            ];
        }

        return terms;
    }

    private static BoundTerm Permute(
        BoundTerm term,
        Symmetrizer bracket,
        List<BoundSlot> slots,
        SignedPermutation order)
    {
        var next = 0;
        return term.MapSlots(slot =>
                slot.Symmetrizer != bracket
                    ? slot
                    : slot with
                    {
                        Letter = slots[order.Images[next++]].Letter,
                        Symmetrizer = null,
                    })
            .Times(bracket.Sign < 0 ? order.Sign : 1);
    }
}
