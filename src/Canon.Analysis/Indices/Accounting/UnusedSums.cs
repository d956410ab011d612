using Canon.Algebra.Expressions;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>Finds a sum sign with the wrong letter, as that of <c>M = \sum_k m_i</c> does.</summary>
internal sealed class UnusedSums(Ledger ledger, Premises premises)
{
    private StatementReading Statement => ledger.Statement;

    private IEnumerable<Summation> Sums => Statement.Equation.AndDescendants().OfType<Summation>();

    /// <summary>False for a limit or a maximum, whose letter need not number anything.</summary>
    public static bool RunsOverTerms(Summation sum) =>
        sum.Name is @"\sum" or @"\prod" or @"\bigcup" or @"\bigcap" or @"\bigoplus" or @"\bigotimes";

    /// <summary>The <c>k</c> of <c>\sum_k</c>, <c>\sum_{k = m}</c> and <c>\sum_{k \in S}</c>; or null.</summary>
    private string? CounterOf(Summation sum) =>
        sum.Letters is [var only] ? only
        : sum.Letters is [var first, ..]
            && sum.Limits.Lower is Listing { Items: [{ Members: [var left, _], Links: [var link] }] }
            && (left.OnlyFactor as Quantity)?.Name == first
            && premises.Tree.Tokens[link.Extent.Start].Text is "=" or @"\in" ? first
        : null;

    /// <summary>False for <c>\sum_j P_{ij} = 1</c>, which holds for each value of the free letter.</summary>
    public static bool RelatesMoreThanNumbers(Equation statement) =>
        Array.Exists(statement.Links, link => link.Equates || link.Kind == LinkKind.Inequality)
        && statement.Members.Count(member => member.Terms is not ([] or [{ Factors: [Numeral] }])) > 1;

    /// <summary>A cheap test: a counter is in no slot, or a like letter that is none stands twice.</summary>
    public static bool MayFindOneIn(StatementReading statement) =>
        Array.Exists(statement.Formula.Counters, letter =>
            statement.CountOf(letter) == 0
            || statement.Slots.Any(slot =>
                slot.Occurrences > 1
                && !statement.Formula.Counters.Contains(slot.Letter)
                && slot.Shape.IsNear(LetterShape.Of(letter))));

    public StrayLetter? Find()
    {
        foreach (var sum in Sums.Where(RunsOverTerms))
        {
            if (CounterOf(sum) is { } letter
                && KindOfSlip(sum, letter) is { } kind
                && RelatesMoreThanNumbers(Statement.Equation)
                && Unbound(sum, LetterShape.Of(letter), kind) is [var meant]
                && premises.Notation!.IsSeen(new(ClueKind.LetterCounted, meant))
                && PlacesOf(letter).FindAll(place => sum.Limits.Extent.Contains(place.ToExtent())) is [var place])
            {
                return new(place, letter, kind, meant);
            }
        }

        return null;
    }

    private StrayKind? KindOfSlip(Summation sum, string letter) =>
        PlacesOf(letter) is [_] ? StrayKind.UnusedBySum
        : IsFreeOutside(sum, letter) ? StrayKind.FreeOutsideSum
        : null;

    /// <summary>True for the <c>i</c> of <c>\sum_i A_{ki} B_{kj} = C_{ij}</c>.</summary>
    private bool IsFreeOutside(Summation sum, string letter) =>
        ledger.Terms.Find(term => term.Term.Extent.Contains(sum.Extent)) is { } own
        && Statement.SlotsIn(own.Term.Extent).Count(slot => slot.Letter == letter) == 1
        && own.Siblings.Any(other =>
            other.Member != own.Member && other.FreeUseOf(letter) is { IsLevelPair: false, IsEnclosed: false });

    /// <summary>The letters like that of a sum that only its terms have, and that nothing on its side sums.</summary>
    private List<string> Unbound(Summation sum, LetterShape shape, StrayKind kind) =>
    [
        .. from slot in Statement.SlotsIn(sum.Body.Extent).DistinctBy(slot => slot.Letter)
           where slot is { IsPlain: true, Doubt: Doubt.None or Doubt.Squared } && slot.Shape.IsNear(shape)
           where !Sums.Any(other => other.Letters.Contains(slot.Letter) && !IsOnAnotherSide(other, sum))
           where kind == StrayKind.FreeOutsideSum
               ? slot is { Occurrences: 2, SharesScript: true }
               : slot.Occurrences != 2 || !premises.Notation!.UsesRun(slot) || !slot.IsAnchored
           where PlacesOf(slot.Letter).TrueForAll(place =>
               sum.Body.Extent.Contains(place.ToExtent())
               || Sums.Any(other => other.Letters.Contains(slot.Letter) && other.Extent.Contains(place.ToExtent()))
               || (!Statement.Equation.Extent.Contains(place.ToExtent())
                   && Statement.Formula.Counters.Contains(slot.Letter)))
           select slot.Letter,
    ];

    private bool IsOnAnotherSide(Summation one, Summation other) =>
        !Array.Exists(Statement.Equation.Members, side =>
            side.Extent.Contains(one.Extent) && side.Extent.Contains(other.Extent));

    private List<TokenRange> PlacesOf(string letter) => PlacesOf(letter, premises.Tree);

    /// <summary>Wherever a formula has a letter, in a slot or not.</summary>
    public static List<TokenRange> PlacesOf(string letter, Formula formula)
    {
        var places = new List<TokenRange>();
        var tokens = formula.Tokens;
        for (var i = 0; i < tokens.Length; i++)
        {
            if (tokens[i].Text == letter)
                places.Add(new TokenRange(i, i + 1));
        }

        return places;
    }
}
