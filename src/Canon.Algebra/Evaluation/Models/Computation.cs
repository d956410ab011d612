using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>An expression with all doubts settled, ready to be evaluated. A new operation is a new subclass.</summary>
internal abstract class Computation
{
    protected Computation(SpaceIndex[] free, params Computation[] parts)
    {
        (Free, Parts) = (free, parts);
        foreach (var index in free)
            FreeLetters |= index.Bit;

        foreach (var part in parts)
        {
            (Terms, IsInexact) = (Terms | part.Terms, IsInexact || part.IsInexact);
            (Slots, OddFactors) = (Slots + part.Slots, OddFactors + part.OddFactors);
            (Depth, Size) = (Math.Max(Depth, part.Depth), Size + part.Size);
            (IsMatrix, IsNoTensor) = (IsMatrix || part.IsMatrix, IsNoTensor || part.IsNoTensor);
        }
    }

    public SpaceIndex[] Free { get; }

    public ulong FreeLetters { get; }

    public Computation[] Parts { get; }

    /// <summary>The number of its nodes, where one that is shared counts each time.</summary>
    public double Size { get; } = 1;

    /// <summary>The numbers of the <see cref="NumberedTerm"/>s within it, as bits.</summary>
    public ulong Terms { get; protected init; }

    /// <summary>It holds an exponential or a logarithm, so that it needs floating point.</summary>
    public bool IsInexact { get; protected init; }

    /// <summary>It may not commute.</summary>
    public bool IsMatrix { get; protected init; }

    /// <summary>It holds a density, or only some components of a tensor on a curved space.</summary>
    public bool IsNoTensor { get; protected init; }

    /// <summary>The most indices that one of its terms has once it is multiplied out, metrics aside.</summary>
    public int Slots { get; protected init; }

    /// <summary>The most derivatives that stand on one of its fields, variations aside.</summary>
    public int Depth { get; protected init; }

    /// <summary>The most anticommuting factors that one of its terms has.</summary>
    public int OddFactors { get; protected init; }

    /// <summary>Only <see cref="World{T}.Evaluate"/> calls this. It probes the letters that are left open.</summary>
    public abstract Value<T> Compute<T>(World<T> world, int order, ulong probed)
        where T : struct, IScalar<T>;
}
