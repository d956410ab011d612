using System.Runtime.InteropServices;

namespace Canon.Core;

/// <summary>A permutation of the slots 0, 1, ... with a sign.</summary>
/// <remarks>As a symmetry it states <c>T(x[0], x[1], ...) = Sign * T(x[Images[0]], x[Images[1]], ...)</c>.</remarks>
public sealed class SignedPermutation : IEquatable<SignedPermutation>
{
    /// <summary>Creates a permutation from the image of each slot.</summary>
    /// <exception cref="ArgumentException">The images are no permutation, or the sign is not 1 or -1.</exception>
    public SignedPermutation(ReadOnlySpan<int> images, int sign = 1)
        : this(sign, images.ToArray())
    {
        if (sign is not (1 or -1))
            throw new ArgumentOutOfRangeException(nameof(sign), sign, "A sign is 1 or -1.");
        RequireDistinctSlots(images.Length, images, nameof(images));
    }

    /// <summary>Takes over an array that is known to be a permutation.</summary>
    internal SignedPermutation(int sign, int[] map)
    {
        Sign = sign;
        Map = map;
    }

    /// <summary>The image of each slot.</summary>
    public ImmutableArray<int> Images => ImmutableCollectionsMarshal.AsImmutableArray(Map);

    /// <summary>1 or -1.</summary>
    public int Sign { get; }

    /// <summary>The number of slots.</summary>
    public int Rank => Map.Length;

    internal int[] Map { get; }

    /// <summary>One past the last slot that it moves.</summary>
    internal int EndOfMoved =>
        field > 0 ? field : field = Enumerable.Range(0, Rank).LastOrDefault(i => Map[i] != i) + 1;

    /// <summary>
    /// Sends each of the given slots to the next and the last to the first. Two slots make a transposition.
    /// </summary>
    /// <exception cref="ArgumentException">A slot is repeated or out of range, or the sign is not 1 or -1.</exception>
    public static SignedPermutation Cycle(int rank, ReadOnlySpan<int> slots, int sign = 1)
    {
        RequireDistinctSlots(rank, slots, nameof(slots));
        var map = Permutations.Identity(rank);
        for (var i = 0; i < slots.Length; i++)
            map[slots[i]] = slots[(i + 1) % slots.Length];
        return new(map, sign);
    }

    /// <summary>
    /// Composes two permutations: the product sends slot <c>i</c> to <c>left.Images[right.Images[i]]</c>.
    /// </summary>
    /// <exception cref="ArgumentException">The ranks differ.</exception>
    public static SignedPermutation operator *(SignedPermutation left, SignedPermutation right)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        if (left.Rank != right.Rank)
            throw new ArgumentException(
                $"Permutations of {left.Rank} and {right.Rank} slots cannot be composed.",
                nameof(right));

        var product = new int[left.Rank];
        Permutations.Compose(left.Map, right.Map, product);
        return new(left.Sign * right.Sign, product);
    }

    /// <summary>The permutation that undoes this one.</summary>
    public SignedPermutation Inverse()
    {
        var inverse = new int[Rank];
        for (var slot = 0; slot < inverse.Length; slot++)
            inverse[Map[slot]] = slot;
        return new(Sign, inverse);
    }

    /// <inheritdoc/>
    public bool Equals(SignedPermutation? other) =>
        other is not null && Sign == other.Sign && Map.AsSpan().SequenceEqual(other.Map);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as SignedPermutation);

    /// <inheritdoc/>
    public override int GetHashCode() => Map.Aggregate(Sign, HashCode.Combine);

    /// <summary>Writes the sign and the images, as in <c>-[1 0 2]</c>.</summary>
    public override string ToString() => $"{(Sign < 0 ? '-' : '+')}[{string.Join(' ', Map)}]";

    private static void RequireDistinctSlots(int rank, ReadOnlySpan<int> slots, string parameter)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rank);
        var seen = new bool[rank];
        foreach (var slot in slots)
        {
            if (slot < 0 || slot >= rank)
                throw new ArgumentException($"There is no slot {slot} among {rank} slots counted from 0.", parameter);
            if (seen[slot])
                throw new ArgumentException($"Slot {slot} is named twice.", parameter);
            seen[slot] = true;
        }
    }
}
