using System.Runtime.CompilerServices;

namespace Canon.Core;

/// <summary>
/// Hashes that are the same in every process, unlike <see cref="HashCode"/>, and so may steer a result.
/// </summary>
internal static class Hashing
{
    public static ulong Of(int first, int second) => Mix(((ulong)(uint)first << 32) | (uint)second);

    /// <summary>The output function of SplitMix64.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong value)
    {
        value += 0x9E3779B97F4A7C15;
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }
}
