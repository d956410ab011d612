using Canon.Algebra.Canonical;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>
/// Finds antisymmetry in more indices than their set has values. Each method gives a clause that says so, or null.
/// </summary>
internal static class Overantisymmetry
{
    /// <summary>In the square brackets around a term's indices.</summary>
    public static string? InBrackets(BoundTerm term, DeclarationSet declarations) =>
        Symmetrization
            .BracketsOf(term)
            .Where(bracket => bracket.Key.Sign < 0)
            .Select(bracket =>
                Reason("it", [.. bracket.Select(site => new ShapeSlot(site.Slot, IsFixed: true))], declarations))
            .FirstOrDefault(reason => reason is not null);

    /// <summary>In the slots of one factor, or in a product of equal anticommuting vectors.</summary>
    public static string? InFactors(NormalForm.Nonzero form)
    {
        var (placed, declarations) = (form.Encoding.Placed, form.Normalizer.Declarations);
        foreach (var (shape, _, _) in placed)
        {
            foreach (var subset in shape.Symmetry.Subsets)
            {
                if (subset.Sign > 0 || !MayExceed(subset.Slots.Length, shape.Slots))
                    continue;

                var owner = shape.Describe(subset.Slots.Min(), subset.Slots.Max());
                if (Reason(owner, [.. subset.Slots.Select(slot => shape.Slots[slot])], declarations) is { } reason)
                    return reason;
            }
        }

        return placed.Exists(one => one.Commutation == Commutation.Anticommuting)
            ? InFermions(placed, declarations)
            : null;
    }

    private static bool MayExceed(int count, ShapeSlot[] slots)
    {
        foreach (var slot in slots)
        {
            var set = slot.Slot.Letter.Set.Declaration;
            if (set?.Parent is not null || count > set?.Dimension?.Number)
                return true;
        }

        return false;
    }

    private static string? InFermions(List<Placed> placed, DeclarationSet declarations)
    {
        var run = 0;
        return placed
            .Select(one => (one.Shape, one.Commutation, Run: one.Commutation > Commutation.Anticommuting ? ++run : run))
            .Where(one => one is { Commutation: Commutation.Anticommuting, Shape: TensorShape { Slots.Length: 1 } })
            .GroupBy(one => (one.Run, one.Shape.Name), one => one.Shape)
            .Select(equal =>
                Reason(
                    $"the product of the anticommuting {equal.First().Describe(0, 0)}",
                    [.. equal.Select(shape => shape.Slots[0])],
                    declarations))
            .FirstOrDefault(reason => reason is not null);
    }

    private static string? Reason(string owner, List<ShapeSlot> slots, DeclarationSet declarations)
    {
        foreach (var set in slots.SelectMany(slot => AndParents(slot.Slot.Letter.Set, declarations)).Distinct())
        {
            // Raising an index of a subrange mixes in the values outside it.
            var ignoresHeights =
                set.IsEuclidean
                || (set is { Metric: not Metric.None, Declaration.Parent: null }
                    && slots.TrueForAll(slot => !slot.IsFixed));
            var crowd = slots
                .Select(slot => slot.Slot)
                .Where(slot =>
                    slot.Letter.Role == LetterRole.Index && declarations.StepsUp(slot.Letter.Set, set.Name) is not null)
                .GroupBy(slot => ignoresHeights ? Height.Lower : slot.Height, slot => slot.Letter)
                .FirstOrDefault(letters => letters.Count() > set.Declaration?.Dimension?.Number);
            if (crowd is not null)
                return $"{owner} is antisymmetric in {string.Join(", ", crowd)}, "
                    + $"but {set} has dimension {set.Declaration!.Dimension!.Latex}";
        }

        return null;
    }

    private static IEnumerable<LetterSet> AndParents(LetterSet set, DeclarationSet declarations) =>
        set.Declaration?.Parent is { } parent
            ? AndParents(declarations.SetNamed(parent), declarations).Prepend(set)
            : [set];
}
