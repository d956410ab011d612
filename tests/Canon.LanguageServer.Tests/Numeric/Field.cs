using System.Numerics;

namespace Canon.LanguageServer.Tests.Numeric;

/// <summary>
/// A polynomial in four coordinates, cut off after degree two, so that its value at the origin survives two
/// derivatives. Its coefficients are exact (integers modulo a prime), and are 2 by 2 matrices over a Grassmann algebra.
/// </summary>
internal sealed class Field
{
    public const int Dimension = 4;

    private const long Prime = 2_147_483_647;

    // A basis element is a bit set: four Grassmann generators, then two anticommuting matrices that square to one.
    private const int Grassmann = 0b1111;

    private static readonly int[][] Monomials =
    [
        [], .. Enumerable.Range(0, Dimension).Select(x => new[] { x }),
        .. from x in Enumerable.Range(0, Dimension) from y in Enumerable.Range(x, Dimension - x) select new[] { x, y },
    ];

    private static readonly (int Left, int Right, int Product)[] Products =
    [
        .. from left in Monomials.Index()
        from right in Monomials.Index()
        let product = Array.FindIndex(Monomials, monomial =>
            monomial.SequenceEqual(left.Item.Concat(right.Item).Order()))
        where product >= 0
        select (left.Index, right.Index, product),
    ];

    private readonly Dictionary<int, long[]> _parts = [];

    public static Field Zero { get; } = new();

    public bool IsZero => _parts.Count == 0;

    public string AtOrigin =>
        string.Join(
            ' ',
            _parts
                .Where(part => part.Value[0] != 0)
                .OrderBy(part => part.Key)
                .Select(part => $"{part.Key}:{part.Value[0]}"));

    public static implicit operator Field(long number) =>
        number == 0 ? Zero : Of([0], monomial => monomial == 0 ? ((number % Prime) + Prime) % Prime : 0);

    public static Field operator -(Field left, Field right) => left + (-1 * right);

    public static Field operator +(Field left, Field right) => left.IsZero ? right : right.IsZero ? left
        : new Field().Add(left).Add(right);

    public static Field operator *(Field left, Field right)
    {
        var product = new Field();
        foreach (var (first, a) in left._parts)
        {
            foreach (var (second, b) in right._parts)
            {
                if ((first & second & Grassmann) != 0)
                    continue;

                var isNegative =
                    (Crossings(first & Grassmann, second & Grassmann) + Crossings(first >> 4, second >> 4)) % 2 == 1;
                var sum = product.Part(first ^ second);
                foreach (var (i, j, k) in Products)
                    sum[k] = (sum[k] + ((isNegative ? Prime - a[i] : a[i]) * b[j])) % Prime;
            }
        }

        return product;
    }

    public static Field Even(Random random) => Of([0], _ => random.NextInt64(Prime));

    public static Field Odd(Random random) => Of([1, 2, 4, 8], _ => random.NextInt64(Prime));

    public static Field Matrix(Random random) => Of([0, 16, 32, 48], _ => random.NextInt64(Prime));

    public static Field Sum(int count, Func<int, Field> term) =>
        Enumerable.Range(0, count).Aggregate(Zero, (sum, i) => sum + term(i));

    public Field Derivative(int coordinate)
    {
        var derivative = new Field();
        foreach (var (basis, coefficients) in _parts)
        {
            foreach (var (_, rest, monomial) in Products.Where(product => product.Left == coordinate + 1))
                derivative.Part(basis)[rest] = coefficients[monomial] * (rest == coordinate + 1 ? 2 : 1) % Prime;
        }

        return derivative;
    }

    /// <summary>By Newton's method, for a commuting field that is not zero at the origin.</summary>
    public Field Inverse()
    {
        if (IsZero || _parts.GetValueOrDefault(0)?[0] is null or 0)
            throw new DivideByZeroException();

        Field inverse = (long)BigInteger.ModPow(_parts[0][0], Prime - 2, Prime);
        for (var step = 0; step < 3; step++)
            inverse *= 2 - (this * inverse);

        return inverse;
    }

    private static Field Of(int[] basis, Func<int, long> coefficient)
    {
        var field = new Field();
        foreach (var element in basis)
            field._parts[element] = [.. Enumerable.Range(0, Monomials.Length).Select(coefficient)];

        return field;
    }

    private static int Crossings(int left, int right) =>
        BitOperations.PopCount((uint)((left >> 1) & right))
        + BitOperations.PopCount((uint)((left >> 2) & right))
        + BitOperations.PopCount((uint)((left >> 3) & right));

    private long[] Part(int basis) =>
        _parts.TryGetValue(basis, out var part) ? part : _parts[basis] = new long[Monomials.Length];

    private Field Add(Field other)
    {
        foreach (var (basis, coefficients) in other._parts)
        {
            var sum = Part(basis);
            for (var i = 0; i < sum.Length; i++)
                sum[i] = (sum[i] + coefficients[i]) % Prime;

            if (!sum.AsSpan().ContainsAnyExcept(0))
                _parts.Remove(basis);
        }

        return this;
    }
}
