using System.Numerics;

namespace Canon.Core;

/// <summary>
/// A slot symmetry, factored into the symmetric groups of its subsets and a chain that moves whole subsets.
/// </summary>
/// <remarks>The subsets are most of a large group and cost nothing, so total symmetry leaves the chain empty.</remarks>
internal sealed class SlotGroup
{
    private readonly Lazy<Units?> _units;

    public SlotGroup(int rank, ImmutableArray<SignedPermutation> generators)
    {
        Rank = rank;
        _units = new(() => Units.Of(this));
        OrbitLeader = FindOrbits(rank, generators);
        var transpositions = Transposition.Spot(rank, generators);
        int known;
        do
        {
            known = transpositions.Count;
            Subsets = new SubsetPartition(rank, transpositions, generators);
            RigidGenerators = [.. generators.Select(Straighten)];
            Chain = new StabilizerChain(rank, RigidGenerators);
            transpositions.AddRange(MissedTranspositions());
        }
        while (transpositions.Count > known);
    }

    public int Rank { get; }

    /// <summary>The first slot of each slot's orbit.</summary>
    public int[] OrbitLeader { get; }

    public SubsetPartition Subsets { get; }

    /// <summary>Generators of <see cref="Chain"/>.</summary>
    public SignedPermutation[] RigidGenerators { get; }

    /// <summary>The elements that keep the order of the slots within each subset.</summary>
    public StabilizerChain Chain { get; }

    /// <summary>The group as a graph, found when a hard term first needs it.</summary>
    public OrbitalEdge[] OrbitalEdges => field ??= Orbitals.Find(this);

    /// <summary>Null unless it exchanges several rows of slots as wholes.</summary>
    public Units? Units => Chain.Depth < 3 ? null : _units.Value;

    public bool ForcesZero => Subsets.HasBothSigns || Chain.HoldsMinusIdentity;

    /// <summary>
    /// The sign with which a permutation belongs to the group, or 0 if it does not. Overwrites the permutation.
    /// </summary>
    public int SignOf(Span<int> map) => Subsets.Straighten(map) is var sign and not 0 ? sign * Chain.SignOf(map) : 0;

    /// <summary>Like <see cref="StabilizerChain.Minimize"/>, without the sign.</summary>
    public void Minimize(Span<int> values)
    {
        if (Units is { } units)
            units.Minimize(values);
        else
            Chain.Minimize(values);
    }

    public BigInteger CountElements()
    {
        BigInteger order = ForcesZero ? 2 : 1;
        var sizeSoFar = new int[Rank];
        for (var slot = 0; slot < Rank; slot++)
            order *= (long)++sizeSoFar[Subsets.Leader[slot]] * Chain.Orbits[slot].Length;
        return order;
    }

    /// <summary>Lists each permutation once, like an odometer with a wheel for each slot that has a choice.</summary>
    public IEnumerable<SignedPermutation> Elements()
    {
        var wheels = Enumerable.Range(0, Rank).Select(slot => (Slot: slot, Images: ImagesOf(slot).Count()))
            .Where(wheel => wheel.Images > 1).ToArray();
        var turns = new int[wheels.Length];
        var products = new SignedPermutation[wheels.Length + 1];
        Array.Fill(products, new SignedPermutation(1, Permutations.Identity(Rank)));
        while (true)
        {
            yield return products[^1];
            var wheel = wheels.Length - 1;
            for (; wheel >= 0 && ++turns[wheel] == wheels[wheel].Images; wheel--)
                turns[wheel] = 0;
            if (wheel < 0)
                yield break;

            var slot = wheels[wheel].Slot;
            products
                .AsSpan(wheel + 1)
                .Fill(products[wheel] * Representative(slot, ImagesOf(slot).ElementAt(turns[wheel])));
        }
    }

    /// <summary>
    /// A total order that depends on the groups alone. Signs do not count in a group that holds both.
    /// </summary>
    public static int Compare(SlotGroup left, SlotGroup right)
    {
        var order = (left.Rank, left.ForcesZero).CompareTo((right.Rank, right.ForcesZero));
        if (order == 0)
            order = left.Subsets.Leader.AsSpan().SequenceCompareTo(right.Subsets.Leader);
        if (order == 0 && !left.ForcesZero)
            order = left.Subsets.Sign.AsSpan().SequenceCompareTo(right.Subsets.Sign);
        for (var slot = 0; order == 0 && slot < left.Rank; slot++)
        {
            var orbit = left.Chain.Orbits[slot];
            order = orbit.AsSpan().SequenceCompareTo(right.Chain.Orbits[slot]);
            for (var i = 1; order == 0 && i < orbit.Length; i++)
            {
                var (first, second) = (
                    left.Chain.Representative(slot, orbit[i]),
                    right.Chain.Representative(slot, orbit[i]));
                order = first.Map.AsSpan().SequenceCompareTo(second.Map);
                if (order == 0 && !left.ForcesZero)
                    order = first.Sign - second.Sign;
            }
        }

        return order;
    }

    private static int[] FindOrbits(int rank, ImmutableArray<SignedPermutation> generators)
    {
        var orbits = new DisjointSets(rank);
        foreach (var generator in generators)
        {
            for (var slot = 0; slot < rank; slot++)
                orbits.Union(slot, generator.Map[slot]);
        }

        return [.. Enumerable.Range(0, rank).Select(orbits.Find)];
    }

    private IEnumerable<int> ImagesOf(int slot) => Chain.Orbits[slot].SelectMany(Subsets.SlotsFrom);

    private SignedPermutation Representative(int slot, int image)
    {
        var first = Subsets.Leader[slot] == slot ? Subsets.Leader[image] : slot;
        var swap = first == image
            ? SignedPermutation.Cycle(Rank, [])
            : SignedPermutation.Cycle(Rank, [first, image], Subsets.Sign[image]);
        return first == slot ? swap : swap * Chain.Representative(slot, first);
    }

    private SignedPermutation Straighten(SignedPermutation generator)
    {
        int[] map = [.. generator.Map];
        return new(generator.Sign * Subsets.Straighten(map), map);
    }

    // Any transposition is conjugate to one that moves the first slot of its orbit, so only those are tried.
    private IEnumerable<Transposition> MissedTranspositions()
    {
        for (var slot = 0; slot < Rank; slot++)
        {
            var first = OrbitLeader[slot];
            if (Subsets.Leader[slot] == first)
                continue;

            var map = Permutations.Identity(Rank);
            (map[first], map[slot]) = (slot, first);
            if (SignOf(map) is var sign and not 0)
                yield return new(first, slot, sign);
        }
    }
}
