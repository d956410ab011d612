using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Indices.Excuses;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>
/// Sorts some terms into parties by their free indices, and blames the parties that most others dispute.
/// </summary>
internal sealed class Comparison(ComparedTerms compared, Ledger ledger, Premises premises)
{
    // Beyond this many different sets of free indices, a sum has no majority worth the search.
    private const int MaxParties = 12;

    private readonly MismatchExcuses _excuses = new(compared, ledger.Statement, premises);
    private readonly Dictionary<TermIndices, List<Use>> _surplus = [];

    public List<Mismatch> Mismatches()
    {
        var parties = compared.Terms.GroupBy(SignatureOf).Select(party => party.ToList()).Take(MaxParties).ToList();
        var disputes = (
            from odd in parties
            from other in parties
            let mismatch = odd == other ? null : Dispute(odd, other)
            where mismatch is not null
            select (Other: other, Mismatch: mismatch)).ToList();

        var blamed = new List<Mismatch>();
        while (disputes.Count > 0)
        {
            var worst = disputes
                .GroupBy(dispute => dispute.Mismatch.Odd)
                .Select(party =>
                    (Opponents: party.Sum(one => one.Other.Count), party.MaxBy(one => one.Other.Count).Mismatch))
                .MaxBy(party => (party.Opponents, Blame(party.Mismatch)))
                .Mismatch;
            blamed.Add(worst);
            disputes.RemoveAll(dispute => dispute.Other == worst.Odd || dispute.Mismatch.Odd == worst.Odd);
        }

        return blamed;
    }

    private string SignatureOf(TermIndices term) => compared.IsBare(term)
        ? "bare"
        : string.Join(' ', term.Free.Where(compared.Counts).Select(use => use.IsSure ? use.Letter : use.Letter + "?")
            .Order(StringComparer.Ordinal));

    private Mismatch? Dispute(List<TermIndices> odd, List<TermIndices> other)
    {
        // Terms of one sum are held to more than the sides of an equation, so such a pair speaks for its parties.
        var members = other.Select(term => term.Member).ToHashSet();
        var term = odd.Find(term => members.Contains(term.Member)) ?? odd[0];
        var reference = other.Find(candidate => candidate.Member == term.Member) ?? other[0];
        var mismatch = new Mismatch(odd, reference, Lacking(term, reference), Lacking(reference, term));
        if (!mismatch.Disputed.Any() || _excuses.Excuse(mismatch, term, reference))
            return null;
        return term == odd[0] ? mismatch : mismatch with { Extra = Lacking(odd[0], reference) };
    }

    /// <summary>The sure free indices of a term that another neither has nor may have.</summary>
    private List<Use> Lacking(TermIndices term, TermIndices other) =>
        term.Free.FindAll(use =>
            use.IsSure
            && compared.Counts(use)
            && other.FreeUseOf(use.Letter) is null
            && (premises.IsStrict
                || !(LetterValues.Any(other, use.First, ledger.Statement, premises.Tree) || SurplusOf(term).Contains(use))));

    private List<Use> SurplusOf(TermIndices term) =>
        _surplus.TryGetValue(term, out var known) ? known : _surplus[term] = Surplus.Of(term, compared, premises);

    /// <summary>Settles a tie between parties. If nothing else does, the later one is blamed.</summary>
    private (int, int, int) Blame(Mismatch mismatch) =>
        (Differing(mismatch), Suspicion(mismatch), mismatch.Odd[0].Tokens.Start);

    /// <summary>How many terms differ from this one, excused or not.</summary>
    private int Differing(Mismatch mismatch) =>
        compared.IsBare(mismatch.Odd[0]) || compared.IsBare(mismatch.Reference!)
            ? 0
            : compared.Terms.Count(term =>
                !compared.IsBare(term) && (Lacks(mismatch.Odd[0], term) || Lacks(term, mismatch.Odd[0])));

    private bool Lacks(TermIndices term, TermIndices other) =>
        compared.SurelyFree(other).Any(use => term.FreeUseOf(use.Letter) is null);

    /// <summary>
    /// A slip of the pen leaves a pair at one height, a broken pair, or a letter that the statement hardly uses.
    /// </summary>
    private int Suspicion(Mismatch mismatch) =>
        mismatch
            .Odd[0]
            .Free.Exists(use => use.IsLevelPair && premises.PairsByHeight(use.First) && IsFreeInReference(use, mismatch))
            ? 1
        : mismatch.Extra.Count == 0 ? (mismatch.Missing.Count == 2 || ReferenceBreaksPair(mismatch) ? int.MinValue : 0)
        : mismatch.Missing.Count == 0 ? -1
        : -mismatch.Extra.Min(use => ledger.Statement.CountOf(use.Letter));

    /// <summary>
    /// True if a term such as <c>\partial_j \sigma_{ij}</c> is measured against <c>\sigma_{ij} n_k</c>.
    /// </summary>
    private bool ReferenceBreaksPair(Mismatch mismatch) =>
        mismatch.Reference is { } reference
        && Leniency.IsBrokenPair(
            [
                .. compared
                    .SurelyFree(reference)
                    .Where(use => mismatch.Odd[0].FreeUseOf(use.Letter) is not { IsSure: true }),
            ],
            reference);

    private static bool IsFreeInReference(Use use, Mismatch mismatch) =>
        mismatch.Reference?.FreeUseOf(use.Letter) is { IsSure: true };
}
