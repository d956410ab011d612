namespace Canon.Algebra.Evaluation.Models;

internal enum Geometry : byte
{
    /// <summary>Height means nothing.</summary>
    Euclidean,

    /// <summary>Minkowski's metric, with time first.</summary>
    Flat,

    /// <summary>Any Lorentzian metric, which varies from point to point.</summary>
    Curved,

    /// <summary>Any positive metric, which varies from point to point.</summary>
    Riemannian,

    /// <summary>That of two-component spinors, whose metric is antisymmetric.</summary>
    Symplectic,

    /// <summary>No metric moves an index.</summary>
    None,
}

/// <summary>The values that an index runs through.</summary>
/// <param name="name">It tells one space from another in the random draws.</param>
/// <param name="geometry">Its metric.</param>
/// <param name="dimension">Null if it is a letter or unknown, so that several are tried.</param>
internal sealed class IndexSpace(string name, Geometry geometry, int? dimension)
{
    public string Name => name;

    public Geometry Geometry => geometry;

    public int? Dimension => dimension;

    /// <summary>How much larger than the model's an open dimension is, so that two such spaces never agree.</summary>
    public int Surplus { get; init; }

    /// <summary>Its size where that depends on the model, as with the colours of SU(N).</summary>
    public Func<Model, int>? Size { get; init; }

    /// <summary>The flat spacetime whose coordinates it shares, if its metric is a weak field on that.</summary>
    public IndexSpace? Background { get; init; }

    /// <summary>The spacetime of which this is all but time.</summary>
    public IndexSpace? Whole { get; private init; }

    public IndexSpace Root => Whole ?? this;

    public IndexSpace Spatial => field ??= new IndexSpace(name + " space", geometry, dimension - 1) { Whole = this };

    public bool IsCurved => geometry is Geometry.Curved or Geometry.Riemannian;

    public bool IsLorentzian => geometry is Geometry.Flat or Geometry.Curved;

    /// <summary>Any metric of its geometry, unless one is set before it is first used.</summary>
    public MetricField Metric
    {
        get => Whole?.Metric ?? (field ??= new RandomMetric(this));
        set;
    }

    public Curvature Curvature => Whole?.Curvature ?? (field ??= new Curvature(this));
}

/// <summary>A letter on a tensor, or with no letter one component.</summary>
/// <param name="Letter">A number below <see cref="MaxLetters"/>.</param>
/// <param name="Space">What it runs through.</param>
/// <param name="IsUpper">Its height.</param>
internal readonly record struct SpaceIndex(int Letter, IndexSpace Space, bool IsUpper)
{
    public const int MaxLetters = 64;

    /// <summary>Which component it is, from 0; null for a letter.</summary>
    public int? Component { get; private init; }

    public ulong Bit => Component is null ? 1UL << Letter : 0;

    public bool IsPartOfCurved => Space.IsCurved && (Component is not null || Space.Whole is not null);

    public static SpaceIndex Fixed(int component, IndexSpace space, bool isUpper) =>
        new(Values.Pick.NoLetter, space, isUpper) { Component = component };

    /// <summary>The letters that occur once, in their order.</summary>
    public static SpaceIndex[] Unpaired(ReadOnlySpan<SpaceIndex> indices)
    {
        var odd = 0UL;
        foreach (var index in indices)
            odd ^= index.Bit;

        return odd == 0 ? [] : Array.FindAll(indices.ToArray(), index => (odd & index.Bit) != 0);
    }
}
