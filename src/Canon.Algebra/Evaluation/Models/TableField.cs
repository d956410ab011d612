using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>A field that is given component by component.</summary>
/// <param name="slots">Its slots, whose spaces have a dimension.</param>
/// <param name="entries">With the last slot running fastest; null for a zero.</param>
internal sealed class TableField(SpaceIndex[] slots, Computation?[] entries) : Field(slots)
{
    public override bool IsMatrix => Array.Exists(entries, entry => entry?.IsMatrix == true);

    public override bool IsInexact => Array.Exists(entries, entry => entry?.IsInexact == true);

    /// <summary>The values of some components, as one value that has more axes after those of each.</summary>
    public static Value<T> Assemble<T>(World<T> world, Axis[] axes, int order, Func<int, Value<T>> entry)
        where T : struct, IScalar<T>
    {
        var (calculator, table, isOwn) = (world.ValueAlgebra, Value<T>.Zero, false);
        for (var place = 0; place < Value<T>.CountOf(axes); place++)
        {
            if (entry(place) is not { Blades.Length: > 0 } value)
                continue;

            var unit = calculator.Blank(axes, Value<T>.OnlyUnit, 1);
            unit.Data[place] = T.One;
            table = calculator.AddTo(table, ref isOwn, calculator.Multiply(value, unit, order), T.One, order);
        }

        return table;
    }

    public override Value<T> Compute<T>(World<T> world, int order)
    {
        var axes = AxesIn(world.Model);
        var table = Assemble(
            world, axes, order, place => entries[place] is { } entry ? world.Evaluate(entry, order) : Value<T>.Zero);
        return table.Blades.Length == 0 ? world.ValueAlgebra.Blank(axes, [], 1) : table;
    }
}

/// <summary>A field of one space at some heights, with its components in another space of the same size.</summary>
internal sealed class TransplantedField(Field source, SpaceIndex[] slots) : Field(slots)
{
    public override int Weight => source.Weight;

    public override Value<T> Compute<T>(World<T> world, int order) =>
        world.Read(source, [.. Slots.Select((slot, i) => slot with { Space = source.Slots[i].Space })], order);
}
