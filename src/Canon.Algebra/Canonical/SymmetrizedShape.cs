using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Canonical;

/// <summary>The shape of a run of factors that (anti)symmetrization brackets tie together.</summary>
/// <remarks>It has the symmetry of each bracket, and those of its factors that send brackets to brackets.</remarks>
internal sealed class SymmetrizedShape : Shape
{
    private readonly List<Shape> _parts;
    private readonly BoundTerm _run;

    private SymmetrizedShape(List<Shape> parts, BoundTerm run, string name, SlotSymmetry symmetry, ShapeSlot[] slots)
        : base(name, symmetry, run.Mobility, slots)
    {
        (_parts, _run) = (parts, run);
        Sign = parts.Aggregate(1, (sign, part) => sign * part.Sign);
        IsPinned = parts.Exists(part => part.IsPinned || part.Mobility > Mobility.Unknown);
    }

    /// <summary>The shapes of a term's factors, with each tied run as one.</summary>
    public static List<Shape> Tie(BoundTerm term, List<Shape> shapes)
    {
        var tied = new List<Shape>();
        for (var start = 0; start < shapes.Count;)
        {
            var end = start + 1;
            for (var i = start; i < end; i++)
            {
                var own = Symmetrizers(shapes[i]).ToList();
                end = Math.Max(end, shapes.FindLastIndex(shape => Symmetrizers(shape).Any(own.Contains)) + 1);
            }

            tied.Add(
                Symmetrizers(shapes[start]).Any()
                    ? Of(
                        shapes[start..end],
                        new BoundTerm(Rational.One, term.Factors[start..end]),
                        MayBeReordered(shapes, start, end))
                    : shapes[start]);
            start = end;
        }

        return tied;
    }

    public override void Spell(ReadOnlySpan<BoundSlot> indices, Speller speller, List<BoundFactor> factors)
    {
        foreach (var part in _parts)
        {
            part.Spell(indices[..part.Slots.Length], speller, factors);
            indices = indices[part.Slots.Length..];
        }
    }

    public override string Describe(int firstSlot, int lastSlot) => _run.ToString();

    private static IEnumerable<Symmetrizer> Symmetrizers(Shape shape) =>
        shape.Slots.Select(slot => slot.Slot.Symmetrizer).OfType<Symmetrizer>();

    /// <summary>
    /// An operator before the run could act on its first factor alone, and an infix one after it on the last.
    /// </summary>
    private static bool MayBeReordered(List<Shape> shapes, int start, int end) =>
        shapes[start..end].TrueForAll(part => !part.IsPinned && part.Mobility <= Mobility.Anticommuting)
        && shapes[..start].FindLast(shape => shape.Mobility != Mobility.Constant)?.Mobility.IsKnown() != false
        && shapes.ElementAtOrDefault(end)?.Mobility != Mobility.Infix;

    private static SymmetrizedShape Of(List<Shape> parts, BoundTerm run, bool mayBeReordered)
    {
        // A bracket has one height, and a neighbour of that height would join it; so no height changes here.
        ShapeSlot[] slots = [.. parts.SelectMany(part => part.Slots).Select(slot => slot with { IsFixed = true })];
        var owners = Array.ConvertAll(slots, slot => slot.Slot.Symmetrizer);
        var brackets = owners.OfType<Symmetrizer>().Distinct().ToList();
        var members = brackets.ConvertAll(bracket =>
            Enumerable.Range(0, slots.Length).Where(slot => owners[slot] == bracket).ToArray());

        var ofParts = Enumerable
            .Reverse(parts)
            .Aggregate(SlotSymmetry.None(0), (rest, part) => Subgroups.Product(part.Symmetry, rest));
        if (mayBeReordered && Exchanges(parts, slots.Length).ToList() is [_, ..] exchanges)
            ofParts = Subgroups.Generate(slots.Length, ofParts.Generators.Concat(exchanges));

        var kept = Subgroups
            .Sample(ofParts)
            .Where(element => members.TrueForAll(bracket => SendsToBracket(element, bracket)));
        var ofBrackets =
            from bracket in members
            from slot in bracket.Skip(1)
            select SignedPermutation.Cycle(slots.Length, [bracket[0], slot], owners[slot]!.Sign);
        var marks = string.Join(
            ',',
            owners.Select(owner => owner is null ? 0 : owner.Sign * (brackets.IndexOf(owner) + 1)));
        var name = $"{string.Join(' ', parts.Select(part => part.Name))}\u0005{marks}";
        return new SymmetrizedShape(parts, run, name, Subgroups.Generate(slots.Length, kept.Concat(ofBrackets)), slots);

        bool SendsToBracket(SignedPermutation element, int[] bracket) =>
            owners[element.Images[bracket[0]]] is { } image
            && image.Sign == owners[bracket[0]]!.Sign
            && bracket.All(slot => owners[element.Images[slot]] == image);
    }

    /// <summary>For each part, the exchange with the next equal one.</summary>
    private static IEnumerable<SignedPermutation> Exchanges(List<Shape> parts, int rank)
    {
        var (latest, start) = (new Dictionary<string, int>(), 0);
        foreach (var part in parts.Where(part => part.Slots.Length > 0))
        {
            if (latest.TryGetValue(part.Name, out var earlier))
            {
                int[] images = [.. Enumerable.Range(0, rank)];
                for (var slot = 0; slot < part.Slots.Length; slot++)
                    (images[earlier + slot], images[start + slot]) = (start + slot, earlier + slot);
                yield return new SignedPermutation(images, part.Mobility == Mobility.Anticommuting ? -1 : 1);
            }

            latest[part.Name] = start;
            start += part.Slots.Length;
        }
    }
}
