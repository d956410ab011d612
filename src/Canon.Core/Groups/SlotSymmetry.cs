using System.Numerics;

namespace Canon.Core;

/// <summary>
/// The group of signed slot permutations that leave a tensor unchanged. Immutable, and equal as a group.
/// </summary>
/// <remarks>All set-up is done here, once, so keep an instance and share it between tensors and threads.</remarks>
public sealed class SlotSymmetry : IEquatable<SlotSymmetry>
{
    private static readonly SlotSymmetry?[] NoneByRank = new SlotSymmetry?[Canonicalizer.MaxSlots + 1];
    private static readonly SlotSymmetry?[] SymmetricByRank = new SlotSymmetry?[Canonicalizer.MaxSlots + 1];
    private static readonly SlotSymmetry?[] AntisymmetricByRank = new SlotSymmetry?[Canonicalizer.MaxSlots + 1];

    private SlotSymmetry(int rank, ImmutableArray<SignedPermutation> generators)
    {
        Rank = rank;
        Generators = generators;
        Group = new SlotGroup(rank, generators);
        ForcesZero = Group.ForcesZero;
    }

    /// <summary>
    /// <c>R_abcd = -R_bacd = -R_abdc = R_cdab</c>. The cyclic identity has three terms and is no slot symmetry.
    /// </summary>
    public static SlotSymmetry Riemann { get; } =
        new(4, [new([1, 0, 2, 3], -1), new([0, 1, 3, 2], -1), new([2, 3, 0, 1])]);

    /// <summary>The number of slots.</summary>
    public int Rank { get; }

    /// <summary>The generators as they were given, without repeats and without the identity.</summary>
    public ImmutableArray<SignedPermutation> Generators { get; }

    /// <summary>Whether the group holds minus the identity, so that the tensor equals its own negative.</summary>
    public bool ForcesZero { get; }

    /// <summary>The number of signed permutations in the group.</summary>
    public BigInteger Order => Group.CountElements();

    /// <summary>The sets of slots that the group can send to each other, all in rising order.</summary>
    public ImmutableArray<ImmutableArray<int>> Orbits =>
        [
            .. Enumerable
                .Range(0, Rank)
                .GroupBy(slot => Group.OrbitLeader[slot])
                .Select(orbit => orbit.ToImmutableArray()),
        ];

    /// <summary>
    /// The maximal totally symmetric and antisymmetric sets of slots, however the generators were spelled.
    /// </summary>
    public ImmutableArray<SlotSubset> Subsets => !field.IsDefault ? field : field =
    [
        .. from slot in Enumerable.Range(0, Rank)
           where Group.Subsets.Leader[slot] == slot && Group.Subsets.Next[slot] >= 0
           select new SlotSubset([.. Group.Subsets.SlotsFrom(slot)], Group.Subsets.Sign[slot]),
    ];

    internal SlotGroup Group { get; }

    /// <summary>No symmetry.</summary>
    public static SlotSymmetry None(int rank) => Shared(NoneByRank, rank, static rank => new(rank, []));

    /// <summary>Total symmetry.</summary>
    public static SlotSymmetry Symmetric(int rank) =>
        Shared(SymmetricByRank, rank, static rank => Symmetric(rank, Permutations.Identity(rank)));

    /// <summary>Total symmetry in some of the slots, counted from 0.</summary>
    public static SlotSymmetry Symmetric(int rank, ReadOnlySpan<int> slots) => Total(rank, slots, 1);

    /// <summary>Total antisymmetry.</summary>
    public static SlotSymmetry Antisymmetric(int rank) =>
        Shared(AntisymmetricByRank, rank, static rank => Antisymmetric(rank, Permutations.Identity(rank)));

    /// <summary>Total antisymmetry in some of the slots, counted from 0.</summary>
    public static SlotSymmetry Antisymmetric(int rank, ReadOnlySpan<int> slots) => Total(rank, slots, -1);

    /// <summary>Symmetry under rotating the slots.</summary>
    public static SlotSymmetry Cyclic(int rank) => Cyclic(rank, [.. Enumerable.Range(0, rank)]);

    /// <summary>Symmetry under rotating some of the slots, in the order given.</summary>
    public static SlotSymmetry Cyclic(int rank, ReadOnlySpan<int> slots) =>
        Generate(rank, SignedPermutation.Cycle(rank, slots));

    /// <summary>The least group that holds the given permutations.</summary>
    /// <exception cref="ArgumentException">A generator has another rank.</exception>
    /// <exception cref="SymmetryLimitException">The group takes too many steps to set up.</exception>
    public static SlotSymmetry Generate(int rank, params IEnumerable<SignedPermutation> generators)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rank);
        ArgumentNullException.ThrowIfNull(generators);
        var identity = new SignedPermutation(1, Permutations.Identity(rank));
        ImmutableArray<SignedPermutation> distinct =
        [
            .. generators.Where(generator => !identity.Equals(generator)).Distinct(),
        ];
        if (distinct.Any(generator => generator?.Rank != rank))
            throw new ArgumentException($"Every generator must permute {rank} slots.", nameof(generators));
        return distinct.IsEmpty ? None(rank) : new(rank, distinct);
    }

    /// <summary>
    /// The symmetry of the slots of <paramref name="first"/> followed by those of <paramref name="second"/>.
    /// </summary>
    /// <exception cref="SymmetryLimitException">The group takes too many steps to set up.</exception>
    public static SlotSymmetry DirectProduct(SlotSymmetry first, SlotSymmetry second)
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        if (first.Rank == 0 && !first.ForcesZero)
            return second;

        var rank = first.Rank + second.Rank;
        return Generate(
            rank,
            first.Generators.Select(g => Shift(g, 0)).Concat(second.Generators.Select(g => Shift(g, first.Rank))));

        SignedPermutation Shift(SignedPermutation generator, int offset)
        {
            var map = Permutations.Identity(rank);
            for (var slot = 0; slot < generator.Rank; slot++)
                map[offset + slot] = offset + generator.Map[slot];
            return new(generator.Sign, map);
        }
    }

    /// <summary>Whether the permutation, with its sign, is in the group.</summary>
    public bool Contains(SignedPermutation permutation)
    {
        ArgumentNullException.ThrowIfNull(permutation);
        var sign = permutation.Rank == Rank ? Group.SignOf([.. permutation.Map]) : 0;
        return sign == permutation.Sign || (sign != 0 && ForcesZero);
    }

    /// <summary>Lists all <see cref="Order"/> elements lazily, the identity first.</summary>
    public IEnumerable<SignedPermutation> Elements() => ForcesZero
        ? Group.Elements().SelectMany(element => new SignedPermutation[] { new(1, element.Map), new(-1, element.Map) })
        : Group.Elements();

    /// <inheritdoc/>
    public bool Equals(SlotSymmetry? other) => other is not null && Compare(this, other) == 0;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as SlotSymmetry);

    /// <inheritdoc/>
    public override int GetHashCode() => Group.Subsets.Leader.Aggregate(Rank, HashCode.Combine);

    /// <summary>Writes the rank and the generators.</summary>
    public override string ToString() => $"{Rank}<{string.Join(", ", Generators)}>";

    internal static int Compare(SlotSymmetry left, SlotSymmetry right) =>
        ReferenceEquals(left, right) ? 0 : SlotGroup.Compare(left.Group, right.Group);

    // Two threads may both fill an entry; either value will do.
    private static SlotSymmetry Shared(SlotSymmetry?[] byRank, int rank, Func<int, SlotSymmetry> create)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rank);
        return rank < byRank.Length ? byRank[rank] ??= create(rank) : create(rank);
    }

    private static SlotSymmetry Total(int rank, ReadOnlySpan<int> slots, int sign)
    {
        var rotation = SignedPermutation.Cycle(rank, slots, slots.Length % 2 == 0 ? sign : 1);
        return slots.Length < 2
            ? None(rank)
            : Generate(rank, SignedPermutation.Cycle(rank, slots[..2], sign), rotation);
    }
}
