using System.Numerics;

namespace Canon.Algebra.Evaluation.Values;

/// <summary>
/// The basis of all that does not commute. A blade is a product of generators, one for each bit. The generators of one
/// sector anticommute, and sectors commute with each other. Four generators that square to 1 span the 4 by 4 matrices.
/// </summary>
internal static class Blades
{
    public const int Unit = 0;

    public const int Dirac = 0x3FF;

    public const int Pauli = 0x3 << 10;

    /// <summary>Matrices of an inner space, such as the generators of a gauge group.</summary>
    public const int Inner = 0xF << 12;

    /// <summary>Anticommuting numbers, whose generators square to 0.</summary>
    public const int Grassmann = 0x3F << 16;

    public static int Generator(int sector, int number) => 1 << (BitOperations.TrailingZeroCount(sector) + number);

    /// <summary>The product of two blades is this sign, or zero, times their exclusive or.</summary>
    public static int SignOfProduct(int left, int right)
    {
        if (left == Unit || right == Unit)
            return 1;

        if ((left & right & Grassmann) != 0)
            return 0;

        var exchanges = 0;
        for (var rest = left; rest != 0; rest &= rest - 1)
        {
            var generator = rest & -rest;
            var sector =
                generator <= Dirac ? Dirac
                : generator <= Pauli ? Pauli
                : generator <= Inner ? Inner
                : Grassmann;
            exchanges += BitOperations.PopCount((uint)(right & sector & (generator - 1)));
        }

        return exchanges % 2 == 0 ? 1 : -1;
    }

    /// <summary>All blades of some generators, in rising order.</summary>
    public static int[] SpannedBy(int generators)
    {
        var blades = new int[1 << BitOperations.PopCount((uint)generators)];
        for (var i = 1; i < blades.Length; i++)
            blades[i] = (blades[i - 1] - generators) & generators;

        return blades;
    }
}
