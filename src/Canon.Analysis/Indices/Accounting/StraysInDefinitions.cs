using Canon.Algebra.Expressions;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>
/// Finds the <c>l</c> of <c>K_{ij} = f(x_i, x_l)</c>. A definition depends on the letters of what it defines, wherever
/// they stand and whether or not they are indices.
/// </summary>
/// <param name="slot">Its formula has its letter only there.</param>
/// <param name="ledger">Its statement.</param>
/// <param name="premises">What is known of the letters.</param>
internal sealed class StraysInDefinitions(ScriptSlot slot, Ledger ledger, Premises premises)
{
    private StatementReading Statement => ledger.Statement;

    private PaperNotation Notation => premises.Notation!;

    public StrayLetter? Find()
    {
        if (Statement.Equation is not { Members: [{ Terms: [var name] }, var body, ..], Links: [{ Equates: true }, ..] }
            || ledger.Terms[0].LoneFactor is not { } defined
            || body.AndDescendants().Exists(part => part is Omission { Order: null } or Phrase))
        {
            return null;
        }

        var own = Array.FindAll(defined.Slots, IsLikeIt);
        var (left, right) = (LettersIn(name), LettersIn(body));
        var spare = Statement.SlotsIn(body.Extent)
            .Where(other => IsLikeIt(other) && !left.Contains(other.Letter) && !IsSummed(other))
            .DistinctBy(other => other.Letter);

        if (Array.FindAll(own, other => !right.Contains(other.Letter)) is not [var lacking]
            || spare.ToList() is not [var extra]
            || (slot != lacking && slot != extra))
        {
            return null;
        }

        var meant = (slot == lacking ? extra : lacking).Letter;

        // A letter that both sides share, or one that runs through the whole body, shows that these are no labels.
        var isShown = own.Length > 1
            || (slot == lacking && extra.Occurrences >= Thresholds.Repeated && !premises.MayMeanSomethingElse(slot)
                && !slot.IsAlsoSymbol && !extra.IsAlsoSymbol);
        return isShown && Notation.HasCarried(slot, meant) && !IsKnownName()
            ? new(slot.Tokens, slot.Letter, StrayKind.OneSided, meant)
            : null;
    }

    private HashSet<string> LettersIn(Expression side) => [.. premises.Tree.LettersIn(side.Extent.ToTokens())];

    private bool IsLikeIt(ScriptSlot other) =>
        other is { IsPlain: true, Doubt: Doubt.None or Doubt.Squared }
        && other.Shape.IsNear(slot.Shape)
        && !Lore.IsCoordinate(other.Letter)
        && premises.StandingOf(other) != Standing.NoIndex;

    private bool IsSummed(ScriptSlot other) =>
        ledger.RepeatedLetters.Exists(repeat =>
            repeat.Letter == other.Letter && (repeat.IsBound || Notation.UsesRun(other)));

    private bool IsKnownName() =>
        Notation.IsSeenNearby(Clue.OnName(slot.SharesScript ? ClueKind.NameShared : ClueKind.NameSeen, slot), times: 2);
}
