using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Notation;

namespace Canon.Analysis.Rules;

/// <summary>
/// Offers to declare a letter that would be a mistake in several formulas if it were an index.
/// </summary>
/// <remarks>Each such formula gets the hint, and its paper keeps only the first for each declaration.</remarks>
internal sealed class UndeclaredNotation : IRule
{
    public static FindingCode[] Codes { get; } = [FindingCode.UndeclaredNotation];

    public static IEnumerable<Finding> Check(FormulaTerms terms) => Check(terms.Account);

    private static IEnumerable<Finding> Check(IndexAccount account)
    {
        if (account.RepeatedOddities is not [_, ..] odd
            || (account.WithoutPrecedent() is var alone && alone.Faults <= account.Faults)
            || Array.Find(odd, one => alone.Premises.StandingOf(one) == Standing.Index) is not { } slot)
        {
            yield break;
        }

        // A letter that is an index on other symbols must stay one.
        var isOfHead = account.Premises.VerdictOn(slot).Oddity is ClueKind.OddName or ClueKind.OddWeight
            || account.Premises.Notation!.IsSeen(new(ClueKind.LetterAnchored, slot.Letter));
        var offer = (isOfHead ? DeclarationOffers.Unsummed(slot) : null) ?? DeclarationOffers.NoIndex(slot);
        var message = $"Several formulas balance only if this {slot.Letter} is not counted as an index, so Canon "
            + $"does not count it. Declare \"{offer.Statement}\" to have them checked in full.";
        yield return new Finding(FindingCode.UndeclaredNotation, account.Context.Tree.SpanOf(slot.Tokens), message)
        {
            Declaration = offer,
        };
    }
}
