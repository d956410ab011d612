using System.Runtime.InteropServices;
using Canon.Algebra.Evaluation.Numbers;

namespace Canon.Algebra.Evaluation.Values;

/// <summary>An open index of a value. Axes with the same letter are summed when they meet.</summary>
internal readonly record struct Axis(int Letter, int Size);

/// <summary>
/// What an expression comes to near one point: for each blade and each component, a Taylor series. It lies in one flat
/// array, and never changes once it is filled.
/// </summary>
/// <param name="axes">The last runs fastest.</param>
/// <param name="blades">In rising order; none for a value that is plainly zero.</param>
/// <param name="width">How many coefficients each series keeps. All later ones are zero, so a constant has one.</param>
/// <param name="data">By blade, then component, then monomial.</param>
internal sealed class Value<T>(Axis[] axes, int[] blades, int width, T[] data)
    where T : struct, IScalar<T>
{
    public static readonly int[] OnlyUnit = [Values.Blades.Unit];

    public static Value<T> Zero { get; } = new([], [], 1, []);

    public Axis[] Axes => axes;

    public int[] Blades => blades;

    public int Width => width;

    public T[] Data => data;

    public int Components { get; } = CountOf(axes);

    public bool Commutes => blades is [] or [Values.Blades.Unit];

    public bool IsZero => Largest < 0;

    /// <summary>The first component of the unit blade at the point: all there is to a plain number.</summary>
    public T Leading => blades is [Values.Blades.Unit, ..] ? data[0] : default;

    /// <summary>The place in <see cref="Data"/> of the largest entry that is not zero; or -1.</summary>
    public int Largest
    {
        get
        {
            var (place, size) = (-1, 0.0);
            for (var i = 0; i < data.Length; i++)
            {
                if (!(data[i].Size <= size) && !data[i].IsZero)
                    (place, size) = (i, data[i].Size);
            }

            return place;
        }
    }

    public static Value<T> Of(T number) => new([], OnlyUnit, 1, [number]);

    public static int CountOf(ReadOnlySpan<Axis> axes)
    {
        var count = 1L;
        foreach (var axis in axes)
            count = Math.Min(count * axis.Size, int.MaxValue);

        return (int)count;
    }

    /// <summary>The entry that stands where another value with the same axes has a place.</summary>
    public T At(Value<T> other, int place)
    {
        var (series, monomial) = Math.DivRem(place, other.Width);
        var (blade, component) = Math.DivRem(series, other.Components);
        var own = PlaceOfBlade(other.Blades[blade]);
        return own < 0 || monomial >= width ? default : data[(own * Components + component) * width + monomial];
    }

    public Value<T> WithLetters(params ReadOnlySpan<int> letters)
    {
        var renamed = new Axis[axes.Length];
        for (var i = 0; i < renamed.Length; i++)
            renamed[i] = axes[i] with { Letter = letters[i] };

        return new Value<T>(renamed, blades, width, data);
    }

    /// <returns>A negative number if it has no part on that blade.</returns>
    public int PlaceOfBlade(int blade) =>
        blade < blades.Length && blades[blade] == blade ? blade : Array.BinarySearch(blades, blade);

    public bool HasAxes(ReadOnlySpan<Axis> others) =>
        MemoryMarshal.AsBytes(others).SequenceEqual(MemoryMarshal.AsBytes(axes.AsSpan()));

    public int PositionOf(int letter)
    {
        var position = axes.Length - 1;
        while (position >= 0 && axes[position].Letter != letter)
            position--;

        return position;
    }

    /// <summary>How many components lie between two neighbours along an axis.</summary>
    public int StrideOf(int position) => CountOf(axes.AsSpan(position + 1));
}
