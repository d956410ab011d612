using System.Collections.Concurrent;

namespace Canon.Algebra.Evaluation.Values;

/// <summary>
/// The layout of a Taylor series in some directions up to some order. Monomials are sorted by degree, so a series of
/// lower order is a prefix.
/// </summary>
internal sealed class Monomials
{
    public const int MaxDirections = 12;
    public const int MaxOrder = 6;

    // Each exponent takes this many bits of a monomial's code, so that codes add when monomials multiply.
    private const int Bits = 4;

    private static readonly ConcurrentDictionary<(int, int), Monomials> Known = new();

    private readonly long[] _codes;
    private readonly int[] _degrees;
    private readonly int[][] _products;

    private Monomials(int directions, int order)
    {
        Order = order;
        var (codes, degrees) = (new List<long> { 0 }, new List<int> { 0 });
        var positions = new Dictionary<long, int> { [0] = 0 };
        for (var i = 0; i < codes.Count && degrees[i] < order; i++)
        {
            for (var direction = 0; direction < directions; direction++)
            {
                var code = codes[i] + (1L << (Bits * direction));
                if (!positions.TryAdd(code, codes.Count))
                    continue;

                codes.Add(code);
                degrees.Add(degrees[i] + 1);
            }
        }

        (_codes, _degrees, _products) = ([.. codes], [.. degrees], new int[codes.Count][]);
        for (var i = 0; i < _products.Length; i++)
        {
            _products[i] = new int[CountOf(directions, order - degrees[i])];
            for (var j = 0; j < _products[i].Length; j++)
                _products[i][j] = positions[codes[i] + codes[j]];
        }
    }

    public int Order { get; }

    public int Count => _codes.Length;

    public static Monomials Of(int directions, int order) =>
        Known.GetOrAdd((directions, order), static key => new Monomials(key.Item1, key.Item2));

    public static int CountOf(int directions, int order)
    {
        var count = 1;
        for (var k = 1; k <= order; k++)
            count = count * (directions + k) / k;

        return count;
    }

    /// <summary>Where the monomial that is one direction alone stands.</summary>
    public static int PositionOf(int direction) => 1 + direction;

    public int DegreeOf(int monomial) => _degrees[monomial];

    public int ExponentOf(int monomial, int direction) => (int)(_codes[monomial] >> (Bits * direction)) & 15;

    /// <summary>Where its products with the first monomials stand, as far as the order goes.</summary>
    public ReadOnlySpan<int> ProductsOf(int monomial) => _products[monomial];
}
