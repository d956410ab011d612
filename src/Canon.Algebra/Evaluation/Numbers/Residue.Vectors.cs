using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Canon.Algebra.Evaluation.Numbers;

// Rows of residues, four at a time where the processor has AVX2. Results are fully reduced, so either way gives the
// same bits.
internal readonly partial record struct Residue
{
    private const int Lanes = 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddMultiple(Span<Residue> into, ReadOnlySpan<Residue> from, Residue factor)
    {
        var done = from.Length >= Lanes ? AddMultipleInLanes(into, from, factor) : 0;
        for (var i = done; i < from.Length; i++)
            into[i] += from[i] * factor;
    }

    /// <returns>How many entries it has done.</returns>
    private static int AddMultipleInLanes(Span<Residue> into, ReadOnlySpan<Residue> from, Residue factor)
    {
        if (!Avx2.IsSupported)
            return 0;

        var terms = MemoryMarshal.Cast<Residue, Vector256<ulong>>(from);
        var sums = MemoryMarshal.Cast<Residue, Vector256<ulong>>(into[..from.Length]);
        var prime = Vector256.Create(Prime);
        if (factor == One)
        {
            for (var i = 0; i < terms.Length; i++)
                sums[i] = Reduce(sums[i] + terms[i], prime);

            return terms.Length * Lanes;
        }

        // Shoup's method: with the factor over the prime as a binary fraction, one product gives the quotient.
        var plain = Vector256.Create(factor.Plain());
        var fraction = Vector256.Create(0 - factor._scaled * InverseOfPrime);
        for (var i = 0; i < terms.Length; i++)
        {
            // The quotient falls short by less than 3.25, so this is below 4.25 primes and fits into 64 bits.
            var sum = sums[i] + terms[i] * plain - RoughHighProduct(terms[i], fraction) * prime;
            sums[i] = Reduce(Reduce(Reduce(sum, prime + prime), prime + prime), prime);
        }

        return terms.Length * Lanes;
    }

    /// <summary>The upper 64 bits of each product, less at most 2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> RoughHighProduct(Vector256<ulong> left, Vector256<ulong> right)
    {
        var (leftHigh, rightHigh) = ((left >> 32).AsUInt32(), (right >> 32).AsUInt32());
        return Avx2.Multiply(leftHigh, rightHigh)
            + (Avx2.Multiply(leftHigh, right.AsUInt32()) >> 32)
            + (Avx2.Multiply(left.AsUInt32(), rightHigh) >> 32);
    }

    /// <summary>Subtracts the bound where that does not wrap around.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> Reduce(Vector256<ulong> value, Vector256<ulong> bound) =>
        Vector256.Min(value, value - bound);
}
