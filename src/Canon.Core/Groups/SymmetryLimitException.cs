namespace Canon.Core;

/// <summary>Thrown when a slot symmetry takes more than a fixed number of steps to set up.</summary>
/// <remarks>
/// Total symmetry never does. Other groups do only when they permute some hundreds of slots in very many ways.
/// </remarks>
public sealed class SymmetryLimitException : Exception
{
    internal SymmetryLimitException(int rank)
        : base($"This symmetry of {rank} slots takes too many steps to set up.")
    {
    }
}
