using System.Diagnostics.CodeAnalysis;

namespace Canon.Core;

/// <summary>A product in canonical form, without a coefficient.</summary>
/// <remarks>
/// Two terms are equal up to a number, by their slot symmetries, exactly when their monomials are equal.
/// </remarks>
[SuppressMessage(
    "Design",
    "CA1036",
    Justification = "The order is for sorting; one monomial is not less than another."
)]
public sealed class Monomial : IEquatable<Monomial>, IComparable<Monomial>
{
    private int _hash;

    internal Monomial(ImmutableArray<Factor> factors) => Factors = factors;

    /// <summary>The factors in canonical order. They are valid input for another <see cref="Term"/>.</summary>
    public ImmutableArray<Factor> Factors { get; }

    /// <summary>
    /// Orders by the number of factors, then by their tensors (falling rank, then name), then by their indices.
    /// </summary>
    public int CompareTo(Monomial? other)
    {
        if (other is null)
            return 1;

        var order = Factors.Length - other.Factors.Length;
        for (var i = 0; order == 0 && i < Factors.Length; i++)
            order = Tensor.Compare(Factors[i].Tensor, other.Factors[i].Tensor);
        for (var i = 0; order == 0 && i < Factors.Length; i++)
            order = Compare(Factors[i].Indices.AsSpan(), other.Factors[i].Indices.AsSpan());
        return order;
    }

    /// <inheritdoc/>
    public bool Equals(Monomial? other) => ReferenceEquals(this, other) || CompareTo(other) == 0;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Monomial);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        if (_hash != 0)
            return _hash;

        var hash = new HashCode();
        foreach (var factor in Factors)
        {
            hash.Add(factor.Tensor.GetHashCode());
            foreach (ref readonly var index in factor.Indices.AsSpan())
                hash.Add(index.GetHashCode());
        }

        return _hash = hash.ToHashCode();
    }

    /// <summary>Writes the factors, for logs and tests.</summary>
    public override string ToString() => string.Join(' ', Factors);

    private static int Compare(ReadOnlySpan<TensorIndex> left, ReadOnlySpan<TensorIndex> right)
    {
        var order = 0;
        for (var i = 0; order == 0 && i < left.Length; i++)
            order = TensorIndex.Compare(left[i], right[i]);
        return order;
    }
}
