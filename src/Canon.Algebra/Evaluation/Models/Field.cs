using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>Something with a value at each point. A new kind of standard object is a new subclass.</summary>
/// <param name="slots">The space of each slot, and the height at which it computes that slot.</param>
internal abstract class Field(SpaceIndex[] slots)
{
    public SpaceIndex[] Slots => slots;

    /// <summary>It has the same components at every height.</summary>
    public bool IsFixed { get; init; }

    public virtual bool IsMatrix => false;

    public virtual bool IsInexact => false;

    public virtual bool IsDensity => false;

    public virtual int OddFactors => 0;

    public virtual int Depth => 0;

    /// <summary>What it adds to <see cref="Computation.Slots"/>.</summary>
    public virtual int Weight => slots.Length;

    public static SpaceIndex[] SlotsIn(IndexSpace space, int rank, bool areUpper = false) =>
        [.. Enumerable.Range(0, rank).Select(letter => new SpaceIndex(letter, space, areUpper))];

    /// <summary>Its axes are its slots, with the letters 0, 1 and so on.</summary>
    public abstract Value<T> Compute<T>(World<T> world, int order)
        where T : struct, IScalar<T>;

    public FieldAt At(params SpaceIndex[] indices) => new(this, indices);

    protected Axis[] AxesIn(Model model)
    {
        var axes = new Axis[slots.Length];
        for (var i = 0; i < axes.Length; i++)
            axes[i] = new Axis(i, model.SizeOf(slots[i].Space));

        return axes;
    }
}

/// <summary>A field with an index in each slot.</summary>
internal sealed class FieldAt : Computation
{
    private readonly SpaceIndex[] _indices;

    public FieldAt(Field field, SpaceIndex[] indices)
        : base(SpaceIndex.Unpaired(indices))
    {
        (Field, _indices) = (field, indices);
        (IsMatrix, IsInexact, OddFactors, Slots) = (field.IsMatrix, field.IsInexact, field.OddFactors, field.Weight);
        Depth = field.Depth;
        IsNoTensor = field.IsDensity || Array.Exists(indices, index => index.IsPartOfCurved);
    }

    public Field Field { get; }

    public SpaceIndex[] Indices => _indices;

    public override Value<T> Compute<T>(World<T> world, int order, ulong probed) => world.Read(Field, _indices, order);
}

/// <summary>A field that a formula gives. Its slots are the free indices of that formula.</summary>
internal sealed class DefinedField(SpaceIndex[] slots, Computation body) : Field(slots)
{
    public Computation Body => body;

    public override int Depth => body.Depth;

    public override bool IsMatrix => body.IsMatrix;

    public override bool IsInexact => body.IsInexact;

    public override bool IsDensity => body.IsNoTensor;

    public override int OddFactors => body.OddFactors;

    public override int Weight => Math.Max(Slots.Length, StandsFor ?? body.Slots);

    /// <summary>
    /// The weight of a standard object, whose formula has far more indices than it can antisymmetrize.
    /// </summary>
    public int? StandsFor { get; init; }

    public override Value<T> Compute<T>(World<T> world, int order)
    {
        var (value, axes) = (world.Evaluate(body, order), AxesIn(world.Model));
        if (value.Blades.Length == 0)
            return world.ValueAlgebra.Blank(axes, [], 1);

        value = world.ValueAlgebra.Arrange(
            value,
            [.. axes.Select(axis => axis with { Letter = Slots[axis.Letter].Letter })]);
        return new Value<T>(axes, value.Blades, value.Width, value.Data);
    }
}
