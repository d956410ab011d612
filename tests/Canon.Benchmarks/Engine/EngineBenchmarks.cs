using BenchmarkDotNet.Attributes;
using Canon.Core;
using Canon.Core.Tests;

namespace Canon.Benchmarks;

/// <summary>
/// Time and allocation for one term: the largest size of each family, and the everyday sizes of Riemann scalars.
/// </summary>
[MemoryDiagnoser]
public class EngineBenchmarks
{
    private Term[] _terms = [];
    private int _next;

    public static IEnumerable<Input> Inputs =>
        from family in Family.All
        from size in family.Sizes
        where size == family.Sizes[^1] || (family == Family.All[0] && size is 2 or 5 or 10)
        select new Input(family.Name, size);

    [ParamsSource(nameof(Inputs))]
    public Input Term { get; set; } = new("", 0);

    [GlobalSetup]
    public void MakeTerms() => _terms = Family.All.Single(family => family.Name == Term.Family).Inputs(Term.Size);

    [Benchmark]
    public CanonicalResult Canonicalize() => Canonicalizer.Canonicalize(_terms[_next = (_next + 1) % _terms.Length]);

    public sealed record Input(string Family, int Size)
    {
        public override string ToString() => $"{Family}; k = {Size}";
    }
}

/// <summary>The cost of declaring a large slot group by its generators.</summary>
[MemoryDiagnoser]
public class GroupBenchmarks
{
    private const int Rank = 128;

    private readonly SignedPermutation[] _swaps =
        [.. Enumerable.Range(0, Rank - 1).Select(i => SignedPermutation.Cycle(Rank, [i, i + 1]))];
    private readonly SignedPermutation[] _pairSwaps = [.. Families.Pairwise(Rank).Generators];
    private readonly SignedPermutation _rotation = SignedPermutation.Cycle(Rank, [.. Enumerable.Range(0, Rank)]);

    [Benchmark]
    public SlotSymmetry SymmetricFromSwaps() => SlotSymmetry.Generate(Rank, _swaps);

    [Benchmark]
    public SlotSymmetry SymmetricFromLongCycles() => SlotSymmetry.Generate(Rank, _rotation, _swaps[0] * _rotation);

    [Benchmark]
    public SlotSymmetry PairwiseFromSwaps() => SlotSymmetry.Generate(Rank, _pairSwaps);

    [Benchmark]
    public SlotSymmetry PairwiseFromSwapAndCycle() => SlotSymmetry.Generate(Rank, _pairSwaps[0], _rotation * _rotation);
}
