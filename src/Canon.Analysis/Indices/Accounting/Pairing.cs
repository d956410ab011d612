using System.Runtime.InteropServices;
using Canon.Algebra.Expressions;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>Sorts the letters of one product into free, summed and repeated ones.</summary>
internal static class Pairing
{
    public static void Settle(TermIndices indices, List<Summation>? sums, Ledger ledger, Premises premises)
    {
        var uses = CollectionsMarshal.AsSpan(indices.Uses);
        var enclosed = indices.Dummies;
        for (var i = 0; i < uses.Length; i++)
        {
            if (UsesOf(uses, i) is not { } count)
                continue;

            var use = uses[i];
            var isBound = sums is not null && IsBound(sums, use.First);
            var clash = enclosed.Count > 0 ? DummyOf(enclosed, use.Letter) : null;
            if (count == 1 && !isBound && clash is null)
            {
                indices.Free.Add(use);
                continue;
            }

            var all = count == 1 ? [use] : AllOf(uses, use.Letter, count);
            Meet(new RepeatedLetter(indices, all) { IsBound = isBound, Enclosed = clash }, ledger, premises);
        }
    }

    private static void Meet(RepeatedLetter repeat, Ledger ledger, Premises premises)
    {
        var (indices, uses) = (repeat.Term, repeat.Uses);
        var sure = uses.Count(use => use.IsSure);
        ledger.RepeatedLetters.Add(repeat);
        if (!repeat.IsBound && (sure > 2 || (sure > 0 && repeat.Enclosed is not null)))
            ledger.Repeats.Add(repeat);

        var isPair = !repeat.IsBound && sure == 2 && uses.Length == 2;
        if (isPair)
            indices.Dummies = [.. indices.Dummies, uses[0]];

        indices.IsOpen |= !repeat.IsBound && sure > 2;
        if (uses is [var only] && !repeat.IsBound)
            indices.Free.Add(only);
        else if (!isPair || premises.MayBeUnsummed(uses[0], uses[1]))
            indices.Free.Add(new Use(uses[0].First, IsSure: false, null) { Merged = [] });
    }

    /// <returns>Null unless this is the first use of its letter.</returns>
    private static int? UsesOf(ReadOnlySpan<Use> uses, int position)
    {
        var count = 0;
        for (var i = 0; i < uses.Length; i++)
        {
            if (uses[i].Letter != uses[position].Letter)
                continue;

            if (i < position)
                return null;

            count++;
        }

        return count;
    }

    private static Use[] AllOf(ReadOnlySpan<Use> uses, string letter, int count)
    {
        var (all, next) = (new Use[count], 0);
        foreach (var use in uses)
        {
            if (use.Letter == letter)
                all[next++] = use;
        }

        return all;
    }

    /// <summary>A sum with no letters below it may bind any, but one over "spins" binds no Greek one.</summary>
    private static bool IsBound(List<Summation> sums, ScriptSlot slot) => sums.Exists(sum => sum.Letters.Length == 0
        ? sum.Limits.Lower is null || slot.Family != Family.Greek
        : Array.IndexOf(sum.Letters, slot.Shape.Core) >= 0);

    private static Use? DummyOf(IReadOnlyList<Use> dummies, string letter) =>
        dummies.FirstOrDefault(dummy => dummy.Letter == letter);
}
