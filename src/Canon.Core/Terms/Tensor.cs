namespace Canon.Core;

/// <summary>Which other factors of a product a tensor may pass.</summary>
public enum Commutation
{
    /// <summary>Passes everything but a barrier.</summary>
    Commuting,

    /// <summary>Passes commuting factors freely, and anticommuting ones for a minus sign.</summary>
    Anticommuting,

    /// <summary>Passes only commuting factors, as a matrix does.</summary>
    Noncommuting,

    /// <summary>Passes nothing, as an operator on the rest of the product does.</summary>
    Barrier,
}

/// <summary>A type of factor. Two tensors are equal when name, slot symmetry and commutation are.</summary>
public sealed class Tensor : IEquatable<Tensor>
{
    /// <summary>Creates a tensor. Its rank is that of <paramref name="symmetry"/>; rank 0 makes a scalar.</summary>
    public Tensor(string name, SlotSymmetry symmetry, Commutation commutation = Commutation.Commuting)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(symmetry);
        if (commutation is < Commutation.Commuting or > Commutation.Barrier)
            throw new ArgumentOutOfRangeException(nameof(commutation));

        Name = name;
        Symmetry = symmetry;
        Commutation = commutation;
    }

    /// <summary>The name, compared ordinally.</summary>
    public string Name { get; }

    /// <summary>The signed permutations of the slots that leave the tensor unchanged.</summary>
    public SlotSymmetry Symmetry { get; }

    /// <summary>Which factors the tensor may pass.</summary>
    public Commutation Commutation { get; }

    /// <summary>The number of slots.</summary>
    public int Rank => Symmetry.Rank;

    /// <inheritdoc/>
    public bool Equals(Tensor? other) =>
        ReferenceEquals(this, other)
        || (other is not null
            && Name == other.Name
            && Commutation == other.Commutation
            && Symmetry.Equals(other.Symmetry));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Tensor);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Name, Rank);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>Orders by falling rank, then name, commutation and symmetry.</summary>
    internal static int Compare(Tensor left, Tensor right)
    {
        if (ReferenceEquals(left, right))
            return 0;

        var order = right.Rank - left.Rank;
        if (order == 0)
            order = string.CompareOrdinal(left.Name, right.Name);
        if (order == 0)
            order = left.Commutation - right.Commutation;
        return order != 0 ? order : SlotSymmetry.Compare(left.Symmetry, right.Symmetry);
    }
}
