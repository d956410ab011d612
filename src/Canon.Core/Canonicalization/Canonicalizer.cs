using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

namespace Canon.Core;

/// <summary>Puts terms into canonical form by slot symmetries, exchange of factors and renaming of dummies.</summary>
/// <remarks>
/// Safe to call from many threads. The search follows B. E. Niehoff, "Faster Tensor Canonicalization".
/// </remarks>
public static class Canonicalizer
{
    /// <summary>The most slots that one term may have.</summary>
    public const int MaxSlots = 2000;

    [ThreadStatic]
    private static Engine? _engine;

    /// <summary>Canonicalizes one term. Terms that are equal by their symmetries get equal results.</summary>
    /// <exception cref="ArgumentException">
    /// An index occurs three times, a numbered dummy only once, or a pair stands at one height in a set that is not
    /// euclidean.
    /// </exception>
    public static CanonicalResult Canonicalize(Term term, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(term);
        cancellationToken.ThrowIfCancellationRequested();
        return (_engine ??= new Engine()).Canonicalize(term, cancellationToken);
    }

    /// <summary>Canonicalizes many terms on all cores, and returns the results in the order of the terms.</summary>
    /// <exception cref="ArgumentException">A term is malformed, as for <see cref="Canonicalize"/>.</exception>
    public static ImmutableArray<CanonicalResult> CanonicalizeAll(
        IReadOnlyList<Term> terms, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(terms);
        var results = new CanonicalResult[terms.Count];
        try
        {
            var options = new ParallelOptions { CancellationToken = cancellationToken };
            Parallel.For(0, terms.Count, options, i => results[i] = Canonicalize(terms[i], cancellationToken));
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(results);
    }
}
