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
        if (!mismatch.Disputed.Any() || ledger.HoldsBack(_excuses.For(mismatch, term, reference)))
            return null;

        return term == odd[0] ? mismatch : mismatch with { Extra = Lacking(odd[0], reference) };
    }

    /// <summary>The sure free indices of a term that another neither has nor may have.</summary>
    private List<Use> Lacking(TermIndices term, TermIndices other) =>
        term.Free.FindAll(use =>
            use.IsSure
            && compared.Counts(use)
            && other.FreeUseOf(use.Letter) is null
            && !ledger.HoldsBack(ExcuseForLack(use, term, other)));

    private string? ExcuseForLack(Use use, TermIndices term, TermIndices other) =>
        premises.IsStrict ? null
        : LetterValues.Any(other, use.First, ledger.Statement, premises.Tree)
            ? $"A term lacks the index {use.Letter}, but it depends on that letter in another way."
        : SurplusOf(term).Contains(use)
            ? $"Its terms agree but for {use.Letter}, which may be a label, a power or a coordinate."
        : null;

    private List<Use> SurplusOf(TermIndices term) =>
        _surplus.TryGetValue(term, out var known) ? known : _surplus[term] = Surplus.Of(term, compared, premises);

    /// <summary>Settles a tie between parties. If nothing else does, the later one is blamed.</summary>
    private (int Differing, Suspicion, int Rarity, int Place) Blame(Mismatch mismatch) =>
        (Differing(mismatch), SuspicionOf(mismatch), Rarity(mismatch), mismatch.Odd[0].Tokens.Start);

    /// <summary>How many terms differ from this one, excused or not.</summary>
    private int Differing(Mismatch mismatch) =>
        compared.IsBare(mismatch.Odd[0]) || compared.IsBare(mismatch.Reference!)
            ? 0
            : compared.Terms.Count(term =>
                !compared.IsBare(term) && (Lacks(mismatch.Odd[0], term) || Lacks(term, mismatch.Odd[0])));

    private bool Lacks(TermIndices term, TermIndices other) =>
        compared.SurelyFree(other).Any(use => term.FreeUseOf(use.Letter) is null);

    private Suspicion SuspicionOf(Mismatch mismatch) =>
        PairsAFreeIndex(mismatch) ? Suspicion.PairsAFreeIndex
        : mismatch.Extra.Count > 0 ? Suspicion.HasExtraIndex
        : mismatch.Missing.Count == 2 || ReferenceBreaksPair(mismatch) ? Suspicion.FacesBrokenPair
        : Suspicion.LacksIndex;

    /// <summary>The less the statement uses a letter in the place of another, the likelier it is a slip.</summary>
    private int Rarity(Mismatch mismatch) =>
        mismatch is { Extra.Count: > 0, Missing.Count: > 0 } && !PairsAFreeIndex(mismatch)
            ? 1 - mismatch.Extra.Min(use => ledger.Statement.CountOf(use.Letter))
            : 0;

    /// <summary>True for <c>g_{\mu\mu}</c> beside <c>T_{\mu\nu}</c>, in a paper that pairs by height.</summary>
    private bool PairsAFreeIndex(Mismatch mismatch) =>
        mismatch.Odd[0].Free.Exists(use =>
            use.IsLevelPair
            && premises.PairsByHeight(use.First)
            && mismatch.Reference?.FreeUseOf(use.Letter) is { IsSure: true });

    /// <summary>
    /// True if a term such as <c>\partial_j \sigma_{ij}</c> is measured against <c>\sigma_{ij} n_k</c>.
    /// </summary>
    private bool ReferenceBreaksPair(Mismatch mismatch)
    {
        var (term, reference) = (mismatch.Odd[0], mismatch.Reference!);
        var spare = compared.SurelyFree(reference).Where(use => term.FreeUseOf(use.Letter) is not { IsSure: true });
        return Leniency.IsBrokenPair([.. spare], reference);
    }

    /// <summary>What makes a term look like the one with the slip, from least to most.</summary>
    private enum Suspicion
    {
        FacesBrokenPair,
        HasExtraIndex,
        LacksIndex,
        PairsAFreeIndex,
    }
}
