using System.Runtime.InteropServices;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Canonical;

/// <summary>The shape of a head with its indices.</summary>
internal sealed class TensorShape(TensorFactor tensor, DeclarationSet declarations)
    : Shape(NameOf(tensor), tensor.Symmetry, tensor.Mobility, SlotsOf(tensor, declarations))
{
    public override void Spell(ReadOnlySpan<BoundSlot> indices, Speller speller, List<BoundFactor> factors)
    {
        var slots = new BoundSlot[indices.Length];
        for (var i = 0; i < slots.Length; i++)
        {
            var hasNoHeight =
                indices[i].Letter.Role == LetterRole.Component
                    ? Slots[i].IgnoresHeight
                    : indices[i].Letter.Set.IsEuclidean;
            slots[i] = tensor
                .Slots[i]
                .Holding(hasNoHeight ? indices[i] with { Height = EuclideanHeight(i, indices[i].Letter) } : indices[i]);
        }

        factors.Add(tensor.WithSlots(ImmutableCollectionsMarshal.AsImmutableArray(slots)));
    }

    public override string Describe(int firstSlot, int lastSlot) => tensor.Head.Latex;

    private static bool KeepsLayout(TensorFactor tensor) => tensor.Declaration is null || tensor.Readings.Length > 0;

    private static string NameOf(TensorFactor tensor)
    {
        if (tensor is { Declaration: null, Mobility: Mobility.Constant })
            return "\u0002" + tensor.Head.Latex;

        var name =
            tensor.IsFamilyMember || tensor.Declaration is null
                ? tensor.Head.Latex + "\u0001\u0001" + tensor.Declaration?.Key
                : tensor.Declaration.Key;
        return name + tensor.Arguments?.Latex + (KeepsLayout(tensor) ? string.Concat(tensor.Slots.Select(Layout)) : "");

        static string Layout(BoundSlot slot) =>
            $"{slot.Punctuation}{(slot.IsStacked ? "|" : "")}{(slot.Height == Height.Upper ? '^' : '_')}";
    }

    private static ShapeSlot[] SlotsOf(TensorFactor tensor, DeclarationSet declarations)
    {
        // Alone in its script, an upper digit would read as a power.
        var isFixed = tensor.IsFixed;
        foreach (ref readonly var slot in tensor.Slots.AsSpan())
            isFixed |= slot.Height == Height.Upper && IsPowerLike(slot.Letter);

        var slots = new ShapeSlot[tensor.Slots.Length];
        for (var i = 0; i < slots.Length; i++)
        {
            var isEuclidean =
                !KeepsLayout(tensor)
                && !tensor.Slots[i].Letter.CanPair
                && declarations.HomeOf(tensor.Declaration!.Slots[i]).IsEuclidean;
            slots[i] = new ShapeSlot(tensor.Slots[i], isFixed) { IgnoresHeight = isEuclidean };
        }

        // A component may move to any slot of its orbit, and those share their set.
        var hasEuclideanComponent = Array.Exists(slots, slot => slot.IgnoresHeight);
        for (var i = 0; hasEuclideanComponent && i < slots.Length; i++)
            slots[i] = slots[i] with { IgnoresHeight = declarations.HomeOf(tensor.Declaration!.Slots[i]).IsEuclidean };

        return slots;
    }

    private static bool IsPowerLike(Letter letter) => letter.Name[0] is >= '2' and <= '9';

    private Height EuclideanHeight(int slot, Letter letter) =>
        KeepsLayout(tensor) || tensor.Slots[slot].Symmetrizer is not null ? tensor.Slots[slot].Height
        : IsPowerLike(letter) ? Height.Lower
        : tensor.Declaration!.Slots[slot].Height;
}
