using Canon.Algebra.Expressions;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Indices.Excuses;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>
/// Asks whether a letter breaks a habit of its own statement: the letter of a sum, or the one that its symbol has
/// everywhere else. Neither needs the summation convention.
/// </summary>
/// <param name="slot">Its formula has its letter only there.</param>
/// <param name="terms">The terms in which the letter is free, from the inside out.</param>
/// <param name="ledger">Its statement.</param>
/// <param name="premises">What is known of the letters.</param>
internal sealed class StraysFromHabits(ScriptSlot slot, List<TermIndices> terms, Ledger ledger, Premises premises)
{
    // So many uses of one letter make a habit, even against a name that another chapter knows.
    private const int Steady = 3;

    private StatementReading Statement => ledger.Statement;

    private PaperNotation Notation => premises.Notation!;

    private Clue Name => Clue.OnName(ClueKind.NameSeen, slot);

    /// <summary>A label is introduced in the text and used again, and a typo is not.</summary>
    private bool IsKnownName => !slot.SharesScript && Notation.IsSeen(Name, times: 2);

    private bool IsKnownNearby => !slot.SharesScript && Notation.IsSeenNearby(Name, times: 2);

    /// <summary>True for the <c>a</c> of <c>P_a</c> beside <c>M(a)</c>. The imaginary unit names nothing.</summary>
    private bool NamesSomething =>
        (slot.IsAlsoSymbol && !slot.SharesScript && slot.Letter != "i" && !(slot.Letter == "m" && !IsKnownName))
        || (slot.Family == Family.Greek
            && premises.MayMeanSomethingElse(slot) && !NumbersItsHead && !IsOddOnlyElsewhere);

    /// <summary>The paper puts all sorts of letters on this head, and counts none of them as an index.</summary>
    private bool NumbersItsHead => premises.VerdictOn(slot).Oddity == ClueKind.OddWeight;

    /// <summary>Other formulas use the letter oddly too, but none has it on this head.</summary>
    private bool IsOddOnlyElsewhere =>
        premises.VerdictOn(slot).Oddity is ClueKind.OddLabel or ClueKind.OddComponent
        && !Notation.IsSeen(Clue.OnName(slot.SharesScript ? ClueKind.NameShared : ClueKind.NameSeen, slot), times: 2);

    /// <summary>In <c>x^i = (x^1, \dots, x^n)</c> the last element has a letter of its own.</summary>
    private bool HasDots => Statement.Equation.AndDescendants().Exists(part => part is Omission { Order: null });

    public StrayLetter? Find() =>
        NamesSomething || !UnusedSums.RelatesMoreThanNumbers(Statement.Equation)
            ? null
            : UnderSum() ?? OddOneOut() ?? InMatrix() ?? BeforeArrow();

    /// <summary>Finds the <c>k</c> of <c>H = \sum_i p_i \dot q_k</c>.</summary>
    private StrayLetter? UnderSum() =>
        Only(
            StrayKind.UnderSum,
            from sum in terms.SelectMany(term => term.ExplicitSums).Distinct()
            where UnusedSums.RunsOverTerms(sum) && sum.Body.Extent.Contains(slot.Tokens.ToExtent())
            from letter in sum.Letters
            where MayReplaceIt(letter) && FitsSum(letter, sum)
            select letter);

    /// <summary>True if the head takes the sum's letter elsewhere, or that letter lacks its partner.</summary>
    private bool FitsSum(string letter, Summation sum) =>
        slot.IsLone
            ? (HasTwin(letter) && !(IsKnownNearby && IsBeside(letter, sum)))
                || (!slot.IsRaised && !IsKnownName && (Notation.HasCarried(slot, letter) || IsMatrixIn(sum, letter)))
            : UsesIn(sum, letter) switch
            {
                0 => sum.Letters.Length > 1,
                1 => true,
                _ => Notation.HasCarried(slot, letter)
                    && !Notation.IsSeenNearby(Clue.OnName(ClueKind.NameShared, slot), times: 2),
            };

    /// <summary>True for the <c>C</c> of <c>\sum_\nu \chi_\nu C_{\mu p}</c>, with one letter of each kind.</summary>
    private bool IsMatrixIn(Summation sum, string letter) =>
        slot.Carrier is { Slots: [_, _], Node.Scripts: [_] } && UsesIn(sum, letter) == 1;

    private int UsesIn(Summation sum, string letter) =>
        Statement.SlotsIn(sum.Body.Extent).Count(other => other.Letter == letter);

    /// <summary>True for <c>\sum_k (x_k - x_m)</c>, which measures each element against one of them.</summary>
    private bool IsBeside(string letter, Summation sum) =>
        Statement.SlotsIn(sum.Body.Extent).Any(other => IsTwin(other, letter));

    /// <summary>Finds the <c>l</c> of <c>u_k = \omega_k a_k / \sqrt{\omega_l}</c>.</summary>
    private StrayLetter? OddOneOut() =>
        terms is not [.., var whole] || HasDots || Leniency.ForSides(Statement.Equation, premises) is not null
            ? null
            : Only(
                StrayKind.OddOneOut,
                from twin in Statement.Slots
                where MayReplaceIt(twin.Letter) && IsTwin(twin, twin.Letter)
                where !whole.Tokens.Contains(twin.Tokens) || (!IsIndex() && twin.Occurrences >= Steady)
                where !Statement.Formula.Counters.Contains(twin.Letter) || !IsSummedOver(twin)
                where (IsIndex() && WouldBalance(twin.Letter, whole)) || IsRunningLetter(twin, whole)
                select twin.Letter);

    /// <summary>Finds the <c>\nu</c> of a column <c>(A_\mu, B_\nu)</c> in a statement about <c>\mu</c>.</summary>
    private StrayLetter? InMatrix() =>
        terms is [var element, ..] && Statement.Equation.AndDescendants().Exists(part =>
            part is Listing { Enclosure: Enclosure.Grid } && part.Extent.Contains(element.Term.Extent))
        && !HasDots
        && (slot.Family == Family.Greek ? premises.StandingOf(slot) == Standing.Index || !IsKnownName : !IsKnownNearby)
            ? Only(
                StrayKind.OddOneOut,
                from other in Statement.Slots
                where other.Occurrences > 1 && MayReplaceIt(other.Letter) && Notation.HasCarried(slot, other.Letter)
                where element.Uses.TrueForAll(use => use.Letter != other.Letter)
                where ledger.AllTerms.Exists(term => term.FreeUseOf(other.Letter) is { IsLevelPair: false })
                select other.Letter)
            : null;

    /// <summary>
    /// Finds the <c>\nu</c> of <c>A_\nu \to A'_\mu = A_\mu + \dots</c>. New coordinates may get a new letter.
    /// </summary>
    private StrayLetter? BeforeArrow() =>
        Statement.Equation is { Links: [{ Kind: LinkKind.Arrow }, { Equates: true }, ..] }
        && ledger.Terms is [{ Member: 0 } before, { Member: 1, LoneFactor: { } after }, { Member: 2 }, ..]
        && before.LoneFactor == slot.Carrier
        && slot.Carrier.Head is not ("x" or "X" or "y" or "z" or "q" or @"\xi" or @"\sigma")
        && premises.StandingOf(slot) == Standing.Index
            ? Only(
                StrayKind.OddOneOut,
                from twin in after.Slots
                where MayReplaceIt(twin.Letter) && IsTwin(twin, twin.Letter)
                select twin.Letter)
            : null;

    private bool IsSummedOver(ScriptSlot twin) =>
        ledger.AllTerms.Exists(term =>
            term.Tokens.Contains(twin.Tokens) && term.ExplicitSums.Any(sum => sum.Letters.Contains(twin.Letter)));

    private bool IsIndex() =>
        slot.Family == Family.Greek
            ? Notation.UsesRun(slot) && !NumbersItsHead
            : !slot.IsLone || Notation.SumsOnHead(slot);

    /// <summary>
    /// For an index in an argument or a commutator, which needs no partner in <c>\xi^\mu(x^\alpha)</c>. It is wrong
    /// only if its term lacks the letter of the others, or has half a pair where the others have none.
    /// </summary>
    private bool WouldBalance(string letter, TermIndices whole)
    {
        var top = ledger.Terms.Find(term => term.Tokens.Contains(whole.Tokens));
        if (top is null || slot.Doubt == Doubt.Squared || top.FreeUseOf(slot.Letter) is { IsEnclosed: false })
            return false;

        var own = Statement.SlotsIn(top.Term.Extent).Where(other => other.Letter == letter).ToList();
        return top.Siblings.Any(term => term.FreeUseOf(letter) is { IsLevelPair: false, IsEnclosed: false })
            ? own is []
            : own is [var partner] && partner.Height != slot.Height && top.Siblings.Any();
    }

    /// <summary>True if a statement numbers things with one letter, and the stray one is no known name.</summary>
    private bool IsRunningLetter(ScriptSlot twin, TermIndices whole)
    {
        // An index needs no partner in an argument or a square, and a dummy of another term is none for it.
        var isFree = ledger.Terms.Contains(whole) && !whole.FreeUseOf(slot.Letter)!.IsEnclosed;
        var isAtHand = whole.Siblings.Append(whole).Any(term => term.FreeUseOf(twin.Letter) is { IsLevelPair: false });
        if (IsIndex() && (slot.Doubt == Doubt.Squared || !isFree || !isAtHand))
            return false;

        var isOnlyOther = Statement.Slots.All(other =>
            other == slot || other.Letter == twin.Letter || !other.Shape.IsNear(slot.Shape));
        return twin.Occurrences >= Steady
            ? !IsKnownNearby
            : twin.Occurrences > 1 && isOnlyOther && !IsKnownName;
    }

    private bool MayReplaceIt(string letter) =>
        LetterShape.Of(letter) is var shape
        && shape.Core == letter
        && !Lore.IsCoordinate(letter)
        && shape.IsNear(slot.Shape)
        && !Array.Exists(slot.Carrier.Slots, other => other.Letter == letter);

    private bool HasTwin(string letter) => Array.Exists(Statement.Formula.Slots, other => IsTwin(other, letter));

    /// <summary>True for the same factor again, with another letter in this slot.</summary>
    private bool IsTwin(ScriptSlot other, string letter) =>
        other.Letter == letter
        && other.IsRaised == slot.IsRaised
        && other.Carrier.Head == slot.Carrier.Head
        && slot.Carrier.Head != "()"
        && other.Carrier.Slots.Select(one => one.Letter)
            .SequenceEqual(slot.Carrier.Slots.Select(one => one == slot ? letter : one.Letter));

    private StrayLetter? Only(StrayKind kind, IEnumerable<string> letters) =>
        letters.Distinct().ToList() is [var meant] ? new(slot.Tokens, slot.Letter, kind, meant) : null;
}
