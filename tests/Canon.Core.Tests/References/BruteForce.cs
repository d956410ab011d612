namespace Canon.Core.Tests;

/// <summary>
/// The definition of the canonical form: try every element of the slot group, and keep the least result.
/// </summary>
internal static class BruteForce
{
    public static string Canonicalize(Term term)
    {
        var problem = new ReferenceProblem(term);
        var (least, sign) = problem.Rename(problem.Labels);
        foreach (var element in Closure(problem.Labels.Length, [.. problem.Generators()]))
        {
            var (labels, renamingSign) = problem.Rename([.. element.Images.Select(slot => problem.Labels[slot])]);
            var order = labels.AsSpan().SequenceCompareTo(least);
            if (order < 0)
                (least, sign) = (labels, element.Sign * renamingSign);
            else if (order == 0 && sign != element.Sign * renamingSign)
                sign = 0;
        }

        return problem.Print(least, sign);
    }

    /// <summary>All products of the generators.</summary>
    public static HashSet<SignedPermutation> Closure(int rank, IReadOnlyList<SignedPermutation> generators)
    {
        HashSet<SignedPermutation> elements = [SignedPermutation.Cycle(rank, [])];
        var pending = new Queue<SignedPermutation>(elements);
        while (pending.TryDequeue(out var element))
        {
            foreach (var product in generators.Select(generator => generator * element).Where(elements.Add))
                pending.Enqueue(product);
        }

        return elements;
    }
}
