using Canon.Core;
using Canon.Core.Tests;
using static Canon.Core.Tests.Families;

namespace Canon.Benchmarks;

/// <summary>A kind of term, at several sizes.</summary>
/// <param name="Name">Says what the size k counts.</param>
/// <param name="Sizes">Rising.</param>
/// <param name="Source">Sets up the tensors of one size, and returns a maker of random terms.</param>
internal sealed record Family(string Name, int[] Sizes, Func<int, Func<Random, Term>> Source)
{
    private static readonly Tensor Vector = new("V", SlotSymmetry.None(1));
    private static readonly Tensor Matrix = new("h", SlotSymmetry.Symmetric(2));

    public static Family[] All { get; } =
    [
        new("k Riemanns, non-zero", [2, 3, 4, 5, 10, 20, 50], k => Riemanns(k, vanishing: false)),
        new("k Riemanns, zero", [2, 3, 4, 5, 10, 20, 50], k => Riemanns(k, vanishing: true)),
        new("Free indices, symmetric, rank k", [8, 32, 64, 128], k =>
            random => Free(new("T", SlotSymmetry.Symmetric(k)), random)),
        new("No symmetry, k pairs", [4, 16, 64, 128], k => Random(new Tensor("T", SlotSymmetry.None(2 * k)))),
        new("Cyclic T U, rank k", [4, 16, 32, 64], k => Across(Two(SlotSymmetry.Cyclic(k)))),
        new("Symmetric T U, frustrated, rank k", [4, 6, 8, 16, 50, 64], k => Across(Two(SlotSymmetry.Symmetric(k)))),
        new("Symmetric T U, random, rank k", [4, 8, 10, 16, 50, 64], k => Random(Two(SlotSymmetry.Symmetric(k)))),
        new("Pairwise T U, frustrated, rank k", [8, 12, 16, 32, 64], k => Across(Two(Pairwise(k)))),
        new("Pairwise T U, random, rank k", [8, 12, 16, 20, 32, 64], k => Random(Two(Pairwise(k)))),
        new("(FF)^k", [2, 3, 4, 8, 32], k => Respelled(Squares(FieldStrength, k))),
        new("(RR)^k", [1, 2, 4, 8, 16], k => Respelled(Squares(Riemann, k))),
        new("tr F^k", [4, 8, 16, 32, 64], k => Respelled(Traces(FieldStrength, k))),
        new("V^k T, T symmetric", [4, 6, 8, 16, 64], k =>
            Across([.. Copies(Vector, k), new("T", SlotSymmetry.Symmetric(k))])),
        new("V^k T, T plain", [4, 6, 8, 16, 64], k => Across([.. Copies(Vector, k), new("T", SlotSymmetry.None(k))])),
        new("T V^k, T plain", [4, 8, 16, 64], k => Across([new("T", SlotSymmetry.None(k)), .. Copies(Vector, k)])),
        new("S h^k T", [2, 4, 6, 8, 16], k =>
            random => Bridged(new("S", SlotSymmetry.Symmetric(k)), Matrix, new("T", SlotSymmetry.None(k)), random)),
        new("Cubic graph of k symmetric tensors", [4, 8, 12, 20, 40], k =>
            Random(Copies(new("d", SlotSymmetry.Symmetric(3)), k))),
    ];

    /// <summary>
    /// Seeded terms with the same factors in the same order: 200 of them, or fewer when they are large.
    /// </summary>
    public Term[] Inputs(int size)
    {
        var (random, next) = (new Random(size), Source(size));
        var first = next(random);
        var count = Math.Clamp(6400 / first.Factors.Sum(factor => factor.Indices.Length), 30, 200);
        return [first, .. Enumerable.Range(1, count - 1).Select(_ => next(random))];
    }

    private static Tensor[] Two(SlotSymmetry symmetry) => [new("T", symmetry), new("U", symmetry)];

    private static Func<Random, Term> Random(params Tensor[] tensors) => random => RandomlyContracted(tensors, random);

    private static Func<Random, Term> Across(Tensor[] tensors) => random => Frustrated(tensors, random);

    private static Func<Random, Term> Respelled(Term term) => random => term.Respell(random);

    private static Func<Random, Term> Riemanns(int count, bool vanishing) => random =>
    {
        while (true)
        {
            var term = RandomlyContracted(Copies(Riemann, count), random);
            if (Canonicalizer.Canonicalize(term) is CanonicalResult.Zero == vanishing)
                return term;
        }
    };
}
