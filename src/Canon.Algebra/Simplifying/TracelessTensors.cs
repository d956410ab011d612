using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;

namespace Canon.Algebra.Simplifying;

/// <summary>Finds the trace of a traceless tensor.</summary>
internal static class TracelessTensors
{
    /// <returns>A clause that says why the term vanishes; null if it has no such trace.</returns>
    public static string? Reason(BoundTerm term, DeclarationSet declarations, LetterRules rules)
    {
        foreach (var factor in term.Factors)
        {
            if (factor.Innermost()
                is not TensorFactor { Declaration.TracelessSlots.IsEmpty: false, IsFamilyMember: false } tensor)
                continue;

            var traced = IndexCensus
                .Of(term, rules)
                .Dummies.FirstOrDefault(dummy =>
                    tensor.Readings.DefaultIfEmpty(tensor).All(reading => IsTrace(reading, dummy, declarations, rules))
                );
            if (traced is not null)
                return $"{tensor.Head} is traceless in the two slots that {traced} contracts";
        }

        return null;
    }

    private static bool IsTrace(TensorFactor tensor, Letter dummy, DeclarationSet declarations, LetterRules rules)
    {
        var ends = tensor
            .Slots.Index()
            .Where(slot => slot.Item.Letter.Name == dummy.Name && slot.Item.Symmetrizer is null)
            .ToList();
        return ends is [var (first, _), var (second, _)]
            && IsAtHome(first)
            && IsAtHome(second)
            && AreTraceless(tensor.Declaration!, first, second);

        bool IsAtHome(int slot) =>
            tensor.Declaration!.Slots[slot] is var declared
            && declarations.HomeOf(declared) is var home
            && (home.Name == dummy.Set.Name
                || (home.IsImplicit && rules.SetOf(declarations.LetterOf(declared.Letter)).Equals(rules.SetOf(dummy))));
    }

    /// <summary>True if a symmetry takes the two slots into one traceless group.</summary>
    private static bool AreTraceless(TensorDeclaration tensor, int first, int second)
    {
        var (seen, pending) = (
            new HashSet<(int, int)> { (first, second) },
            new Stack<(int First, int Second)>([(first, second)]));
        while (pending.TryPop(out var pair))
        {
            if (tensor.TracelessSlots.Any(slots => slots.Contains(pair.First) && slots.Contains(pair.Second)))
                return true;

            foreach (var image in tensor
                    .Symmetry.Generators.Select(move => (move.Images[pair.First], move.Images[pair.Second]))
                    .Where(seen.Add))
                pending.Push(image);
        }

        return false;
    }
}
