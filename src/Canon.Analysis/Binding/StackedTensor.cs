using System.Collections.Immutable;
using Canon.Analysis.Declarations;
using Canon.Core;

namespace Canon.Analysis.Binding;

/// <summary>Binds stacked scripts whose slot order is open. Only what holds in every order may be used.</summary>
internal static class StackedTensor
{
    /// <param name="readings">The tensor in each order.</param>
    /// <param name="orders">For each reading, which typed index stands in each slot.</param>
    /// <param name="spelling">What was typed.</param>
    /// <param name="slots">The indices in typed order.</param>
    public static TensorFactor Of(
        ImmutableArray<TensorFactor> readings,
        List<int[]> orders,
        Spelling spelling,
        BoundSlot[] slots)
    {
        // For each reading, the renumbering that takes a place in the layout to its slot.
        var layout = new SignedPermutation(SlotOrders.UpperFirst(spelling));
        var toSlots = orders.ConvertAll(order => new SignedPermutation(order).Inverse() * layout);
        var (symmetry, laidOut) = (readings[0].Symmetry, Layout(spelling, slots));
        var common = Subgroups
            .Sample(symmetry)
            .Select(element => toSlots[0].Inverse() * element * toSlots[0])
            .Where(element =>
                element.Images.Select(image => laidOut[image].Height).SequenceEqual(laidOut.Select(slot => slot.Height))
                && toSlots.TrueForAll(toSlot => symmetry.Contains(toSlot * element * toSlot.Inverse())));
        return readings[0] with
        {
            Slots = laidOut,
            Symmetry = Subgroups.Generate(slots.Length, common),
            IsFixed = true,
            Readings = readings,
        };
    }

    /// <summary>The indices with each column's upper script first, marked so that they print stacked again.</summary>
    public static ImmutableArray<BoundSlot> Layout(Spelling spelling, BoundSlot[] slots)
    {
        var order = SlotOrders.UpperFirst(spelling);
        return [.. order.Select((typed, place) => slots[typed] with { IsStacked = OpensScriptBelow(place) })];

        bool OpensScriptBelow(int place) => place > 0
            && spelling.Slots[order[place - 1]].Column == spelling.Slots[order[place]].Column
            && spelling.Slots[order[place - 1]].Height != spelling.Slots[order[place]].Height;
    }
}
