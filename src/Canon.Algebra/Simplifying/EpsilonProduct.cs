using Canon.Algebra.Limits;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>Writes a product of two epsilons as a determinant of metrics.</summary>
internal sealed class EpsilonProduct(Invariants invariants, LetterRules rules)
{
    public int CountIn(BoundTerm term) => term.Factors.Count(factor => invariants.KindOf(factor) == Invariant.Epsilon);

    /// <summary>Expands the pair that shares the most dummies; null if no pair expands.</summary>
    public List<BoundTerm>? Expand(BoundTerm term)
    {
        if (CountIn(term) < 2)
            return null;

        var census = IndexCensus.Of(term, rules);
        var epsilons = Enumerable.Range(0, term.Factors.Length).Where(i => Expands(term, i)).ToList();
        var pairs =
            from first in epsilons
            from second in epsilons
            where first < second && AreAlike(term, first, second)
            let shared = LettersAt(first)
                .Intersect(LettersAt(second))
                .Where(letter => census.UseOf(letter) == IndexUse.Dummy)
                .ToList()
            orderby shared.Count descending
            select Expand(term, first, second, shared.ConvertAll(letter => letter.Name));
        return pairs.FirstOrDefault();

        IEnumerable<Letter> LettersAt(int position) =>
            term.Factors[position].OwnSlots.Select(slot => slot.Letter)
                .Select(letter => census.Dummies.FirstOrDefault(dummy => dummy.Name == letter.Name) ?? letter);
    }

    private bool Expands(BoundTerm term, int position)
    {
        var factor = term.Factors[position];
        if (invariants.KindOf(factor) != Invariant.Epsilon || term.IsOperand(position))
            return false;

        // An epsilon outlives its set, which may have been declared again with another dimension.
        var (set, slots) = (invariants.SetOf(factor), factor.OwnSlots);
        return (set.IsEuclidean || set.Declaration?.Signature?.Length == slots.Length)
            && (set.Declaration?.Dimension?.Number ?? slots.Length) == slots.Length
            && slots.All(slot => slot.Letter.CanPair)
            && slots.DistinctBy(slot => slot.Letter.Name).Count() == slots.Length;
    }

    private bool AreAlike(BoundTerm term, int first, int second) =>
        ((TensorFactor)term.Factors[first]).Declaration == ((TensorFactor)term.Factors[second]).Declaration
        && (invariants.SetOf(term.Factors[first]).IsFlat || term.ShareOperators(first, second));

    // With the k shared indices brought to the front of both, the product is k! times the determinant of the others.
    private List<BoundTerm> Expand(BoundTerm term, int first, int second, List<string> shared)
    {
        var set = invariants.SetOf(term.Factors[first]);
        var (rows, rowSign) = Unshared(term.Factors[first], shared);
        var (columns, columnSign) = Unshared(term.Factors[second], shared);
        var signOfMetric = (set.Declaration?.Signature ?? "").Count(sign => sign == '-') % 2 == 0 ? 1 : -1;
        var coefficient = ExactNumbers.Checked(
            term.Coefficient * ExactNumbers.Factorial(shared.Count) * (signOfMetric * rowSign * columnSign));
        var others = term.Factors.RemoveAt(second).RemoveAt(first);
        return TermCount
            .Orders(rows.Count)
            .ConvertAll(order => new BoundTerm(
                coefficient * order.Sign,
                others.InsertRange(
                    first,
                    rows.Select((row, i) => invariants.Between(set, row, columns[order.Images[i]])))));
    }

    private static (List<BoundSlot> Slots, int Sign) Unshared(BoundFactor epsilon, List<string> shared)
    {
        var places = epsilon
            .OwnSlots.Select(slot => shared.IndexOf(slot.Letter.Name) is >= 0 and var place ? place : shared.Count)
            .ToList();
        var inversions = places.Select((place, i) => places.Take(i).Count(earlier => earlier > place)).Sum();
        return ([.. epsilon.OwnSlots.Where(slot => !shared.Contains(slot.Letter.Name))], inversions % 2 == 0 ? 1 : -1);
    }
}
