using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>
/// The blades of a sector as matrices of size 2 or 4, made of Pauli's. Each has one entry in each row.
/// </summary>
internal static class Representation
{
    public static int SizeOf(int sector) => 1 << (int.PopCount(sector) / 2);

    /// <summary>Where the entry of a row stands, and the power of i that it is.</summary>
    public static (int Column, int Turns) EntryOf(int sector, int blade, int row)
    {
        var turns = 0;
        for (var k = 0; k < int.PopCount(sector); k++)
        {
            if ((blade & Blades.Generator(sector, k)) == 0)
                continue;

            var bit = 1 << (k / 2);
            turns += 2 * int.PopCount(row & (bit - 1)) + (k % 2 == 0 ? 0 : (row & bit) == 0 ? 3 : 1);
            row ^= bit;
        }

        return (row, turns);
    }

    public static T Phase<T>(int turns)
        where T : struct, IScalar<T> => (turns & 3) switch { 0 => T.One, 1 => T.I, 2 => -T.One, _ => -T.I };

    /// <summary>Some matrices, given by their number, row and column, as sums of blades.</summary>
    public static Value<T> Of<T>(World<T> world, int sector, Axis[] axes, Func<int, int, int, T> entry)
        where T : struct, IScalar<T>
    {
        var (value, size) = (world.ValueAlgebra.Blank(axes, Blades.SpannedBy(sector), 1), SizeOf(sector));
        var share = T.Of(size).Inverse();
        for (var place = 0; place < value.Data.Length; place++)
        {
            var (blade, number) = Math.DivRem(place, value.Components);
            for (var row = 0; row < size; row++)
            {
                var (column, turns) = EntryOf(sector, value.Blades[blade], row);
                value.Data[place] += entry(number, row, column) * Phase<T>(-turns) * share;
            }
        }

        return value;
    }
}

/// <summary>A matrix with its row and column written out, as in <c>(T^a T^b)_{ij}</c>.</summary>
internal sealed class EntryOf : Computation
{
    // Letters that no formula uses.
    private const int Row = SpaceIndex.MaxLetters + 1;
    private const int Column = SpaceIndex.MaxLetters + 2;

    private readonly (int Sector, SpaceIndex Row, SpaceIndex Column) _entry;

    public EntryOf(Computation matrix, int sector, SpaceIndex row, SpaceIndex column)
        : base(SpaceIndex.Unpaired([.. matrix.Free, row, column]), matrix) =>
        (_entry, IsMatrix) = ((sector, row, column), matrix.OddFactors > 0);

    public override Value<T> Compute<T>(World<T> world, int order, ulong probed)
    {
        var (calculator, sector) = (world.ValueAlgebra, _entry.Sector);
        var (matrix, size) = (world.Evaluate(Parts[0], order, probed), world.Model.SizeOf(_entry.Row.Space));

        // The trace of a matrix times the unit at (j, i) is its entry at (i, j).
        var units = Representation.Of(
            world,
            sector,
            [new Axis(Row, size), new Axis(Column, size)],
            (number, row, column) => number == column * size + row ? T.Of(Representation.SizeOf(sector)) : default);
        var entries = calculator.Keep(calculator.Multiply(matrix, units, order), blade => (blade & sector) == 0);
        return entries.Blades.Length == 0 ? Value<T>.Zero : calculator.Select(
            entries,
            Array.ConvertAll(entries.Axes, axis => axis.Letter switch
            {
                Row => world.PickOf(_entry.Row, _entry.Row.Space),
                Column => world.PickOf(_entry.Column, _entry.Column.Space),
                _ => new Pick(axis.Letter, 0, axis.Size),
            }));
    }
}
