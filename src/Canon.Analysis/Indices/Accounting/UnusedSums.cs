using Canon.Algebra.Expressions;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>Finds a sum sign whose letter occurs nowhere else, as that of <c>M = \sum_k m_i</c> does.</summary>
internal sealed class UnusedSums(Ledger ledger, Premises premises)
{
    private StatementReading Statement => ledger.Statement;

    public static bool IsSumOrProduct(Summation sum) => sum.Name is @"\sum" or @"\prod";

    /// <summary>False for <c>\sum_j P_{ij} = 1</c>, which holds for each value of the free letter.</summary>
    public static bool RelatesMoreThanNumbers(Equation statement) =>
        Array.Exists(statement.Links, link => link.Equates || link.Kind == LinkKind.Inequality)
        && statement.Members.Count(member => member.Terms is not ([] or [{ Factors: [Numeral] }])) > 1;

    public StrayLetter? FindUnusedLetter()
    {
        foreach (var sum in ledger.AllTerms.SelectMany(term => term.ExplicitSums).Distinct().Where(IsSumOrProduct))
        {
            if (sum.Letters is [var letter]
                && PlacesOf(letter) is [var place]
                && RelatesMoreThanNumbers(Statement.Equation)
                && Unbound(sum, LetterShape.Of(letter)) is [var meant]
                && premises.Notation!.IsSeen(new(ClueKind.LetterCounted, meant)))
            {
                return new(place, letter, StrayKind.UnusedBySum, meant);
            }
        }

        return null;
    }

    /// <summary>The letters like that of a sum that only its terms have, and that nothing sums.</summary>
    private List<string> Unbound(Summation sum, LetterShape shape) =>
    [
        .. from slot in Statement.SlotsIn(sum.Body.Extent).DistinctBy(slot => slot.Letter)
           where slot is { IsPlain: true, Doubt: Doubt.None or Doubt.Squared } && slot.Shape.IsNear(shape)
           where !Statement.Formula.Counters.Contains(slot.Letter)
           where slot.Occurrences != 2 || !premises.Notation!.UsesRun(slot)
           where PlacesOf(slot.Letter).TrueForAll(place => sum.Body.Extent.Contains(place.ToExtent()))
           select slot.Letter,
    ];

    /// <summary>Wherever the formula has a letter, in a slot or not.</summary>
    private List<TokenRange> PlacesOf(string letter)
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
