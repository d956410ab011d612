namespace Canon.Core;

/// <summary>
/// A signed group as cosets of the stabilizers of the slots 0, 1, ..., built by Schreier-Sims in Knuth's form.
/// </summary>
/// <remarks>
/// Every element is one product t0 * t1 * ... of a representative from each level. Each representative is the least of
/// its coset, so equal groups have equal chains however their generators were spelled, and so have equal canonical
/// forms.
/// </remarks>
internal sealed class StabilizerChain
{
    private const long StepLimit = 600_000_000;

    // Keeping an array is charged far above composing one, which bounds the memory too.
    private const int CostOfKeeping = 48;

    private readonly int _rank;
    private readonly Level?[] _levels;
    private long _steps;

    public StabilizerChain(int rank, IEnumerable<SignedPermutation> generators)
    {
        _rank = rank;
        _levels = new Level?[rank];
        var identity = new SignedPermutation(1, Permutations.Identity(rank));
        foreach (var generator in generators)
            Include(0, [.. generator.Map], generator.Sign, identity);

        Orbits = new int[rank][];
        for (var slot = rank - 1; slot >= 0; slot--)
            Finish(slot);
        Depth = _levels.Count(level => level is not null);
    }

    /// <summary>For each slot, in rising order, where the stabilizer of the earlier slots can send it.</summary>
    public int[][] Orbits { get; }

    /// <summary>The number of slots whose orbit has a choice.</summary>
    public int Depth { get; }

    public bool HoldsMinusIdentity { get; private set; }

    /// <summary>
    /// The element that fixes the slots before <paramref name="slot"/> and sends it to another of its orbit.
    /// </summary>
    public SignedPermutation Representative(int slot, int image) => _levels[slot]!.Representatives[image]!;

    /// <summary>
    /// The sign with which a permutation belongs to the group, or 0 if it does not. Overwrites the permutation.
    /// </summary>
    public int SignOf(Span<int> map)
    {
        var sign = 1;
        return Sift(0, map, ref sign, out _) ? sign : 0;
    }

    /// <summary>
    /// Permutes values by the element that makes their sequence least, fixing the slots before a given one.
    /// Values in different subsets must differ.
    /// </summary>
    /// <returns>The sign of that element.</returns>
    public int Minimize(Span<int> values, int from = 0)
    {
        var before = _rank <= 128 ? stackalloc int[_rank] : new int[_rank];
        var sign = 1;
        for (var slot = from; slot < _rank; slot++)
        {
            var best = slot;
            foreach (var image in Orbits[slot])
                best = values[image] < values[best] ? image : best;
            if (best == slot)
                continue;

            var move = Representative(slot, best);
            values.CopyTo(before);
            Permutations.Compose(before, move.Map.AsSpan(slot), values[slot..]);
            sign *= move.Sign;
        }

        return sign;
    }

    private bool Sift(int from, Span<int> map, ref int sign, out long steps)
    {
        steps = _rank - from;
        for (var slot = from; slot < map.Length; slot++)
        {
            if (map[slot] == slot)
                continue;
            if (_levels[slot]?.Inverses[map[slot]] is not { } inverse)
                return false;
            Permutations.Compose(inverse.Map, map[slot..], map[slot..]);
            sign *= inverse.Sign;
            steps += _rank - slot;
        }

        return true;
    }

    // Invariant: the levels from `slot` on are a complete chain for the elements included at `slot` so far.
    private void Include(int slot, int[] map, int sign, SignedPermutation identity)
    {
        var isMember = Sift(slot, map, ref sign, out var steps);
        Spend(steps);
        if (isMember)
        {
            HoldsMinusIdentity |= sign < 0;
            return;
        }

        var generator = new SignedPermutation(sign, [.. map]);
        var level = _levels[slot] ??= new Level(slot, identity);
        Spend((long)_rank * CostOfKeeping);
        level.Generators.Add(generator);
        var pending = new Queue<(SignedPermutation Generator, int Image)>(
            level.Orbit.Select(image => (generator, image)));
        while (pending.TryDequeue(out var next))
        {
            var representative = level.Representatives[next.Image]!;
            Permutations.Compose(next.Generator.Map, representative.Map, map);
            sign = next.Generator.Sign * representative.Sign;
            Spend(2 * _rank);
            if (level.Inverses[map[slot]] is { } inverse)
            {
                Permutations.Compose(inverse.Map, map, map);
                Include(slot + 1, map, sign * inverse.Sign, identity);
                continue;
            }

            Spend(2L * _rank * CostOfKeeping);
            level.Orbit.Add(map[slot]);
            level.Set(map[slot], new SignedPermutation(sign, [.. map]));
            foreach (var other in level.Generators)
                pending.Enqueue((other, map[slot]));
        }
    }

    private void Finish(int slot)
    {
        if (_levels[slot] is not { Orbit.Count: > 1 } level)
        {
            _levels[slot] = null;
            Orbits[slot] = [slot];
            return;
        }

        level.Generators.Clear();
        level.Orbit.Sort();
        Orbits[slot] = [.. level.Orbit];
        foreach (var image in Orbits[slot].AsSpan(1))
        {
            var representative = Representative(slot, image);
            var sign = representative.Sign * Minimize(representative.Map, slot + 1);
            level.Set(image, new SignedPermutation(sign, representative.Map));
        }
    }

    private void Spend(long steps)
    {
        if ((_steps += steps) > StepLimit)
            throw new SymmetryLimitException(_rank);
    }

    private sealed class Level
    {
        public Level(int slot, SignedPermutation identity)
        {
            Orbit = [slot];
            Representatives = new SignedPermutation?[identity.Rank];
            Inverses = new SignedPermutation?[identity.Rank];
            Representatives[slot] = Inverses[slot] = identity;
        }

        public List<SignedPermutation> Generators { get; } = [];

        public List<int> Orbit { get; }

        /// <summary>Indexed by the image of this level's slot; null outside its orbit.</summary>
        public SignedPermutation?[] Representatives { get; }

        public SignedPermutation?[] Inverses { get; }

        public void Set(int image, SignedPermutation representative)
        {
            Representatives[image] = representative;
            Inverses[image] = representative.Inverse();
        }
    }
}
