using System.Globalization;

namespace Canon.Core;

/// <summary>Where an index stands.</summary>
public enum Height
{
    /// <summary>In a subscript.</summary>
    Lower,

    /// <summary>In a superscript.</summary>
    Upper,
}

/// <summary>How a <see cref="TensorIndex"/> is identified.</summary>
public enum IndexKind
{
    /// <summary>
    /// By set and name. It is free if it occurs once in a term and a dummy if twice; in a result it is free.
    /// </summary>
    Named,

    /// <summary>By a fixed value, which may repeat and is never summed or renamed.</summary>
    Component,

    /// <summary>
    /// By set and number. It occurs exactly twice in a term. Every dummy of a result is of this kind.
    /// </summary>
    Dummy,
}

/// <summary>What fills one slot of a factor.</summary>
public readonly struct TensorIndex : IEquatable<TensorIndex>
{
    private readonly byte _kind;
    private readonly bool _isUpper;

    private TensorIndex(IndexKind kind, IndexSet? set, string? name, int number, Height height, bool isLocked)
    {
        _kind = (byte)kind;
        _isUpper = height == Height.Upper;
        Set = set;
        Name = name;
        Number = number;
        IsLocked = isLocked;
    }

    /// <summary>How the index is identified.</summary>
    public IndexKind Kind => (IndexKind)_kind;

    /// <summary>The set, or null for a component.</summary>
    public IndexSet? Set { get; }

    /// <summary>The name or the component's value, or null for a numbered dummy.</summary>
    public string? Name { get; }

    /// <summary>
    /// The number of a dummy. A result counts each set's dummies from 0, in order of first appearance.
    /// </summary>
    public int Number { get; }

    /// <summary>Where the index stands.</summary>
    public Height Height => _isUpper ? Height.Upper : Height.Lower;

    /// <summary>
    /// Whether the pair that this index belongs to must keep its heights, although its set has a metric.
    /// </summary>
    /// <remarks>
    /// One locked end locks the pair, and a result marks both. The lock travels with the index, so lock alike all slots
    /// that a symmetry can exchange. It means nothing on a free index or in a set that is euclidean or has no metric.
    /// </remarks>
    public bool IsLocked { get; }

    /// <summary>An index that is free if its name occurs once in a term, and a dummy if twice.</summary>
    public static TensorIndex Named(IndexSet set, string name, Height height, bool isLocked = false)
    {
        ArgumentNullException.ThrowIfNull(set);
        ArgumentNullException.ThrowIfNull(name);
        return new(IndexKind.Named, set, name, 0, height, isLocked);
    }

    /// <summary>One end of a numbered dummy pair.</summary>
    public static TensorIndex Dummy(IndexSet set, int number, Height height, bool isLocked = false)
    {
        ArgumentNullException.ThrowIfNull(set);
        return new(IndexKind.Dummy, set, null, number, height, isLocked);
    }

    /// <summary>
    /// A fixed value, such as <c>0</c> or <c>t</c>. Equal values at equal heights are interchangeable.
    /// </summary>
    public static TensorIndex Component(string value, Height height)
    {
        ArgumentNullException.ThrowIfNull(value);
        return new(IndexKind.Component, null, value, 0, height, isLocked: false);
    }

    /// <summary>Compares two indices.</summary>
    public static bool operator ==(TensorIndex left, TensorIndex right) => left.Equals(right);

    /// <summary>Compares two indices.</summary>
    public static bool operator !=(TensorIndex left, TensorIndex right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(TensorIndex other) => Compare(this, other) == 0;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is TensorIndex other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashIdentity() * 2 + (int)Height;

    /// <summary>
    /// Writes <c>_a</c> or <c>^a</c>; a numbered dummy is its set, <c>#</c> and its number; <c>!</c> is a lock.
    /// </summary>
    public override string ToString() =>
        (_isUpper ? "^" : "_")
        + (Name ?? string.Create(CultureInfo.InvariantCulture, $"{Set}#{Number}"))
        + (IsLocked ? "!" : "");

    /// <summary>
    /// Free indices by name, then components by value, then dummies by set and number; then lower before upper.
    /// </summary>
    internal static int Compare(in TensorIndex left, in TensorIndex right)
    {
        var order = left._kind - right._kind;
        if (order == 0)
            order = string.CompareOrdinal(left.Name, right.Name);
        if (order == 0)
            order = IndexSet.Compare(left.Set, right.Set);
        if (order == 0)
            order = left.Number.CompareTo(right.Number);
        if (order == 0)
            order = left.Height - right.Height;
        return order != 0 ? order : left.IsLocked.CompareTo(right.IsLocked);
    }

    /// <summary>
    /// The kind and the first three characters of the name. Where these differ, they decide <see cref="Compare"/>.
    /// </summary>
    internal long SortPrefix()
    {
        long prefix = _kind;
        for (var i = 0; i < 3; i++)
            prefix = (prefix << 16) + (i < Name?.Length ? Name[i] : 0);
        return prefix;
    }

    /// <summary>Whether the two are the ends of one pair.</summary>
    internal bool HasIdentityOf(in TensorIndex other) =>
        Number == other.Number && Name == other.Name && (ReferenceEquals(Set, other.Set) || Set!.Equals(other.Set));

    // Names are a character or two long, where this loop is several times faster than the string's own hash.
    internal int HashIdentity()
    {
        var hash = Number;
        foreach (var character in Name ?? "")
            hash = hash * 131 + character;
        return hash;
    }
}
