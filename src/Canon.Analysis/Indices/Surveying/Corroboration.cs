using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Indices.Excuses;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Surveying;

/// <summary>Finds statements that vouch for their own indices, such as <c>W_{ab} = p_a q_b + p_b q_c</c>.</summary>
/// <remarks>Whatever the letters mean, terms that share two or more of them leave no room for a stray one.</remarks>
internal static class Corroboration
{
    public static void Mark(List<TermIndices> group, Ledger ledger)
    {
        if (
            group is [var left, var right]
            && left.Member != right.Member
            && (HasBrokenSum(left, right) || HasBrokenSum(right, left)))
            Vouch(group, left.Free[0].Family);

        var terms = group.FindAll(term => !term.IsOpen);
        if (terms is [{ Free.Count: > 1 and var rank }, _, ..]
            && terms.TrueForAll(term => term.Free.Count == rank && term.Free.TrueForAll(use => use.IsSure))
            && OnlyStray(terms, ledger) is { } stray)
        {
            Vouch(terms, stray.Family);
        }
    }

    /// <summary>The one letter that keeps terms of equal rank from agreeing, if it is free nowhere else.</summary>
    private static Use? OnlyStray(List<TermIndices> terms, Ledger ledger)
    {
        // The odd term is the first, or else it differs from the first.
        var odd = terms.FindAll(term => Stray(term, terms[0]) is not null);
        var (suspect, reference) = odd.Count == 1 ? (odd[0], terms[0]) : (terms[0], terms[1]);
        if (odd.Count == 0 || terms.Exists(term => term != suspect && Stray(term, reference) is not null))
            return null;

        var (stray, lost) = (Stray(suspect, reference)!, Stray(reference, suspect)!);
        var summed = terms.Sum(term => term.Dummies.Count(dummy => dummy.Letter == stray.Letter));
        var isOneOff =
            suspect.Free.Count(use => reference.FreeUseOf(use.Letter) is null) == 1
            && stray.First.Shape.IsNear(lost.First.Shape)
            && ledger.Statement.CountOf(stray.Letter) == 1 + (2 * summed);

        // A capital that also stands as a symbol names that thing, as in \sigma_B B^\mu.
        if (stray.First is { Family: Family.Capital, SharesScript: false, IsAlsoSymbol: true })
            return null;

        var isHighRank = suspect.Free.Count > 2 && Lore.IsUsualIndex(lost.Letter) && lost.First.SharesScript;
        return isOneOff && (terms.Count > 2 || isHighRank || IsDefinition(suspect, reference)) ? stray : null;
    }

    private static void Vouch(List<TermIndices> group, Family family)
    {
        foreach (var slot in group.SelectMany(term => term.Free).SelectMany(use => use.Slots))
            slot.IsCorroborated |= slot.Family == family;
    }

    /// <summary>
    /// True for <c>t_i = \sigma_{ij} n_k</c>: a matrix, a factor after it, and two letters that appear from nowhere.
    /// </summary>
    private static bool HasBrokenSum(TermIndices defined, TermIndices product) =>
        defined is { IsOpen: false, LoneFactor: not null, Free: [var first, ..] }
        && !product.IsOpen
        && product.Free.Count == defined.Free.Count + 2
        && product.Free.TrueForAll(use =>
            use is { IsSure: true, First.IsAlsoSymbol: false } && use.First.Shape.Run == first.First.Shape.Run)
        && defined.Free.TrueForAll(use => use.IsSure && product.FreeUseOf(use.Letter) is not null)
        && product.Free.FindAll(use => defined.FreeUseOf(use.Letter) is null) is var spare
        && Leniency.IsBrokenPair(spare, product)
        && spare.Exists(use => use.First.Rank > 1)
        && (spare[0].IsOpposite(spare[1]) || spare.Exists(use => Lore.IsUsualIndex(use.Letter)));

    private static Use? Stray(TermIndices term, TermIndices reference) =>
        term.Free.Find(use => reference.FreeUseOf(use.Letter) is null);

    /// <summary>
    /// Two terms alone may say that <c>x_{ij} = x_{ik}</c> for all values, but not if one is built from other things.
    /// </summary>
    private static bool IsDefinition(TermIndices first, TermIndices second) =>
        first.Member != second.Member && (first.LoneFactor is not null || second.LoneFactor is not null)
        && !first.Uses.Exists(use => second.Uses.Exists(other => other.First.Carrier.Head == use.First.Carrier.Head));
}
