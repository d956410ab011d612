using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Indices.Excuses;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>
/// Finds a letter that its formula has only once, where another letter would make all indices agree. The statement
/// itself shows that something is wrong then, so the paper need not show that each of its letters is an index.
/// </summary>
/// <param name="ledger">The statement under the likeliest reading of its brackets.</param>
/// <param name="premises">What is known of its letters.</param>
internal sealed class StrayFinder(Ledger ledger, Premises premises)
{
    // The search is cubic, and a statement with more slots was not typed by hand.
    private const int MaxSlots = 200;

    private StatementReading Statement => ledger.Statement;

    private PaperNotation Notation => premises.Notation!;

    /// <summary>A cheap test that spares most statements of a paper the count.</summary>
    public static bool MayFindOneIn(StatementReading statement) =>
        statement.Slots.Count is > 1 and <= MaxSlots
        && (statement.Equation.Members.Length > 1 || statement.Equation.Members[0].Terms.Length > 1)
        && (statement.Formula.Counters.Length > 0 || statement.Slots.Any(IsOnlyOne));

    public StrayLetter? Find()
    {
        if (!MayFindOneIn(Statement) || premises.SaysNoSum)
            return null;

        var sums = new StraysOfSums(ledger, premises);
        foreach (var slot in Statement.Slots.Where(slot => IsOnlyOne(slot) && MayBeSlip(slot)).Reverse())
        {
            var terms = ledger.AllTerms.FindAll(term => term.FreeUseOf(slot.Letter) is not null);
            var stray = terms.Select(term => WrongFreeIndex(slot, term) ?? BrokenPair(slot, term) ?? Unpaired(slot, term))
                .FirstOrDefault(found => found is not null);
            if ((stray ?? sums.Under(slot, terms) ?? OddOneOut(slot)) is { } found)
                return found;
        }

        return sums.UnusedLetter();
    }

    private static bool IsOnlyOne(Slot slot) =>
        slot is { Occurrences: 1, IsPlain: true, Doubt: Doubt.None or Doubt.Squared, Family: Family.Greek or Family.Latin }
        && !(slot.IsAlsoSymbol && slot.IsLone);

    private static IEnumerable<Use> Near(Slot slot, IEnumerable<Use> uses) =>
        uses.Where(use => use.Letter != slot.Letter && use.First.IsPlain && use.First.Shape.IsNear(slot.Shape));

    /// <summary>The letters like a given one that a term leaves free for sure, if they are indices.</summary>
    private static HashSet<string> Open(Slot slot, TermIndices term) =>
        [.. Near(slot, term.Free).Where(use => !use.IsLevelPair && !use.IsEnclosed).Select(use => use.Letter)];

    private static bool Sums(Slot slot, TermIndices term) =>
        Near(slot, term.Dummies.Concat(term.Free.Where(use => use.IsLevelPair))).Any();

    private bool MayBeSlip(Slot slot) =>
        Statement.Formula.Slots.Count(other => other.Shape.Core == slot.Letter) == 1
        && !Statement.Formula.Counters.Contains(slot.Letter)
        && (premises.VerdictOn(slot).HasNoOtherMeaning
            || premises.VerdictOn(slot) is { Reason: Reason.Layout } or { Lore: { Meaning: Meaning.Label, Needs: null } });

    /// <summary>
    /// A label is introduced in the text and used again, so the same letter on the same head elsewhere speaks for it.
    /// </summary>
    private bool MayBeLabel(Slot slot) =>
        slot.IsLone
        && (!premises.VerdictOn(slot).IsLikely || !Notation.SumsOnHead(slot))
        && Notation.IsSeen(Clue.OnName(ClueKind.NameSeen, slot), times: 2);

    private bool IsTensorIndex(Use use) =>
        use.IsSure && (!use.First.IsLone || premises.VerdictOn(use.First).Reason is Reason.OnTensor or Reason.Contracted);

    /// <summary>True for the last term of <c>F_i = \partial_j \sigma_{ij} + f_m</c>.</summary>
    private StrayLetter? WrongFreeIndex(Slot slot, TermIndices term)
    {
        var others = term.Siblings.Where(other => Near(slot, other.Uses).Any()).ToList();
        var own = Open(slot, term);
        if (others is [] || term.IsOpen || term.FreeUseOf(slot.Letter)!.IsEnclosed || MayBeLabel(slot)
            || others.SelectMany(other => Open(slot, other)).Distinct().Except(own).ToList() is not [var meant]
            || !others.TrueForAll(other => own.Append(meant).All(letter => other.FreeUseOf(letter) is not null)))
        {
            return null;
        }

        var isBound = term.ExplicitSums.Any(sum => sum.Letters.Contains(meant));
        var wanted = others.ConvertAll(other => other.FreeUseOf(meant)!);
        if ((term.FreeUseOf(meant) is not null && !isBound) || others.Exists(other => ListsElements(term, other))
            || wanted.Exists(use => !premises.VerdictOn(use.First).HasNoOtherMeaning))
        {
            return null;
        }

        // Each further letter or term that agrees makes a chance likeness less likely.
        var agreements = own.Count + others.Count - 1 + (others.Append(term).Any(one => Sums(slot, one)) ? 1 : 0);
        var isTensorial = Notation.UsesRun(slot) && wanted.Exists(IsTensorIndex);
        var isShown = premises.VerdictOn(slot).Lore is not null ? isTensorial && agreements > 0
            : isTensorial ? agreements > 0 || !slot.IsLone || Notation.SumsOnHead(slot)
            : agreements > 0 && (!slot.IsLone || HasCarried(slot, meant));
        return isShown ? new(slot.Tokens, slot.Letter, StrayKind.WrongFreeIndex, isBound ? null : meant) : null;
    }

    /// <summary>True for <c>x_{ij} = x_{ik}</c>, which may hold for all values.</summary>
    private static bool ListsElements(TermIndices term, TermIndices other) =>
        term.LoneFactor is { } first && other.LoneFactor?.Name == first.Name && !first.IsDerivative;

    /// <summary>True for the right side of <c>L = \partial_\mu \phi \, \partial^\rho \phi - V</c>.</summary>
    private StrayLetter? BrokenPair(Slot slot, TermIndices term)
    {
        var (use, others) = (term.FreeUseOf(slot.Letter)!, term.Siblings.ToList());
        var spare = Open(slot, term).Where(letter => others.TrueForAll(other => !Open(slot, other).Contains(letter)));
        if (others is [] || term.IsOpen || use.IsEnclosed || !Notation.UsesRun(slot) || MayBeLabel(slot)
            || !premises.VerdictOn(slot).HasNoOtherMeaning
            || spare.ToList() is not [var meant]
            || others.Exists(other => Open(slot, other).Any(letter => term.FreeUseOf(letter) is null)))
        {
            return null;
        }

        var partner = term.FreeUseOf(meant)!;
        if (partner.First.Carrier == slot.Carrier || !premises.VerdictOn(partner.First).IsLikely
            || !Leniency.IsBrokenPair([partner, use], term) || BareTerms.IsJacobian(term))
        {
            return null;
        }

        var isOpposite = use.IsOpposite(partner) && (IsTensorIndex(partner) || IsTensorIndex(use));
        var isLevel = !use.IsOpposite(partner) && !premises.PairsByHeight(slot);
        var isShown = others.Exists(other => Near(slot, other.Uses.Concat(other.Dummies)).Any())
            ? isOpposite || others.Exists(other => other.Sums(meant))
                || (isLevel && !(slot.IsLone && partner.First.IsLone) && others.Exists(other => Open(slot, other).Count > 0))
            : (isOpposite && !others.Exists(other => other.HidesIndices)) || (isLevel && Sums(slot, term) && IsTensorIndex(partner));
        return isShown ? new(slot.Tokens, slot.Letter, StrayKind.BrokenPair, meant) : null;
    }

    /// <summary>True for the <c>i</c> of <c>L = W^i_{\mu\nu} W^{\mu\nu}</c>.</summary>
    private StrayLetter? Unpaired(Slot slot, TermIndices term) =>
        slot is { Letter: "a" or "i", IsLone: true, Carrier.Slots.Length: > 1 }
        && term.Free.Count == 1
        && Notation.UsesRun(slot)
        && term.Siblings.Any(other => BareTerms.IsScalar(other, Notation))
        && term.Uses.Exists(use =>
            use.First.Carrier is var twin && twin.Name == slot.Carrier.Name && twin.Slots.Length == slot.Carrier.Slots.Length - 1)
            ? new(slot.Tokens, slot.Letter, StrayKind.Unpaired, null)
            : null;

    /// <summary>True for the <c>\omega_l</c> of <c>u_k = \omega_k a_k / \sqrt{\omega_l}</c>.</summary>
    private StrayLetter? OddOneOut(Slot slot)
    {
        if (slot is not { IsLone: true, IsRaised: false } || !premises.VerdictOn(slot).HasNoOtherMeaning && slot.Doubt == Doubt.None
            || Notation.IsSeen(Clue.OnName(ClueKind.NameSeen, slot), times: 2)
            || Statement.Equation.Links is [] || !Array.TrueForAll(Statement.Equation.Links, link => link.Equates))
        {
            return null;
        }

        var near = Statement.Slots.Where(other => other != slot && other.Shape.IsNear(slot.Shape)).ToList();
        return near is [{ Occurrences: > 1, IsPlain: true } first, ..]
            && near.TrueForAll(other => other.Letter == first.Letter && !other.IsContracted)
            && !slot.Carrier.Slots.Any(other => other.Letter == first.Letter)
            && Notation.IsSeen(new(ClueKind.NameSeen, slot.Carrier.Head, first.Letter), times: 2)
                ? new(slot.Tokens, slot.Letter, StrayKind.OddOneOut, first.Letter)
                : null;
    }

    private bool HasCarried(Slot slot, string letter) => Notation.IsSeen(new(ClueKind.NameSeen, slot.Carrier.Head, letter));
}
