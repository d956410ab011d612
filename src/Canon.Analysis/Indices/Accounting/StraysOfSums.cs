using Canon.Algebra.Expressions;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>Finds the letters that do not fit an explicit sum. Such a sum needs no summation convention.</summary>
internal sealed class StraysOfSums(Ledger ledger, Premises premises)
{
    private StatementReading Statement => ledger.Statement;

    private PaperNotation Notation => premises.Notation!;

    /// <summary>A sum that equals a number may do so for each value of a free letter, as <c>\sum_j P_{ij} = 1</c> does.</summary>
    private bool IsSetEqual =>
        Array.Exists(Statement.Equation.Links, link => link.Equates)
        && !Array.Exists(Statement.Equation.Members, member => member.Terms is [] or [{ Factors: [Numeral] }]);

    /// <summary>Finds the <c>k</c> of <c>H = \sum_i p_i \dot q_k</c>.</summary>
    /// <param name="slot">Its formula has its letter only there.</param>
    /// <param name="terms">The terms that hold it, from the inside out.</param>
    public StrayLetter? Under(Slot slot, List<TermIndices> terms)
    {
        if (slot is { IsLone: true, IsRaised: true } || !IsSetEqual
            || (slot.IsLone && Notation.IsSeen(Clue.OnName(ClueKind.NameSeen, slot), times: 2))
            || (!premises.VerdictOn(slot).HasNoOtherMeaning && slot.Doubt == Doubt.None))
        {
            return null;
        }

        var letters =
            from sum in terms.SelectMany(term => term.ExplicitSums).Distinct()
            where IsSumOrProduct(sum) && sum.Body.Extent.Contains(slot.Tokens.ToExtent())
            from letter in sum.Letters.Distinct()
            where LetterShape.Of(letter).IsNear(slot.Shape) && !slot.Carrier.Slots.Any(one => one.Letter == letter)
            where slot.IsLone
                ? Notation.IsSeen(new(ClueKind.NameSeen, slot.Carrier.Head, letter))
                : SlotsIn(sum.Body).Count(other => other.Letter == letter) < 2
            select letter;
        return letters.Distinct().ToList() is [var meant] ? new(slot.Tokens, slot.Letter, StrayKind.UnderSum, meant) : null;
    }

    /// <summary>Finds the <c>k</c> of <c>M = \sum_k m_i</c>.</summary>
    public StrayLetter? UnusedLetter()
    {
        foreach (var sum in ledger.AllTerms.SelectMany(term => term.ExplicitSums).Distinct().Where(IsSumOrProduct))
        {
            if (sum.Letters is not [var letter] || !IsSetEqual || Places(letter) is not [var place])
                continue;

            // A paper that sums without a sum sign may leave some other letter to that.
            var shape = LetterShape.Of(letter);
            var unbound = SlotsIn(sum.Body)
                .Where(slot => slot is { IsPlain: true, Doubt: Doubt.None or Doubt.Squared } && slot.Shape.IsNear(shape))
                .Where(slot => !Statement.Formula.Counters.Contains(slot.Letter))
                .Where(slot => Places(slot.Letter).TrueForAll(other => sum.Body.Extent.Contains(other.ToExtent())))
                .Where(slot => slot.Occurrences != 2 || !Notation.UsesRun(slot))
                .DistinctBy(slot => slot.Letter)
                .ToList();
            if (unbound is [var meant] && Notation.IsSeen(new(ClueKind.LetterCounted, meant.Letter)))
                return new(place, letter, StrayKind.UnusedBySum, meant.Letter);
        }

        return null;
    }

    private static bool IsSumOrProduct(Summation sum) => sum.Name is @"\sum" or @"\prod";

    private IEnumerable<Slot> SlotsIn(Expression part) =>
        Statement.Slots.Where(slot => part.Extent.Contains(slot.Tokens.ToExtent()));

    /// <summary>Wherever the formula has a letter, in a slot or not.</summary>
    private List<TokenRange> Places(string letter)
    {
        var places = new List<TokenRange>();
        var tokens = premises.Tree.Tokens;
        for (var i = 0; i < tokens.Length; i++)
        {
            if (tokens[i].Text == letter)
                places.Add(new TokenRange(i, i + 1));
        }

        return places;
    }
}
