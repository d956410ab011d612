using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Indices.Excuses;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>Asks whether one other letter in a slot would give its term the free indices of the other terms.</summary>
/// <param name="slot">Its formula has its letter only there.</param>
/// <param name="term">A term in which the letter is free.</param>
/// <param name="statement">Its statement.</param>
/// <param name="premises">What is known of the letters.</param>
internal sealed class StraysInTerms(ScriptSlot slot, TermIndices term, StatementReading statement, Premises premises)
{
    private readonly Use _use = term.FreeUseOf(slot.Letter)!;

    /// <summary>The terms that should have the same free indices.</summary>
    public List<TermIndices> Others { get; init; } = [.. term.Siblings];

    private PaperNotation Notation => premises.Notation!;

    /// <summary>True for <c>u_{ik}^2</c>, which sums its letters with themselves.</summary>
    private bool MayBeSquare => slot.Doubt == Doubt.Squared && Notation.UsesRun(slot);

    private bool IsComparable => !term.IsOpen && !_use.IsEnclosed && !MayBeSquare && Others.Count > 0;

    public StrayLetter? Find() => IsComparable ? WrongFreeIndex() ?? BrokenPair() ?? Unpaired() : null;

    /// <summary>Where each side may be a claim of its own, only a side that sums shows what is free.</summary>
    public StrayLetter? FindInDerivation() =>
        IsComparable ? BrokenPair() ?? (Others.Exists(HasSum) && slot.IsLone ? WrongFreeIndex() : null) : null;

    /// <summary>True for <c>x_{ij} = x_{ik}</c>, which may hold for all values.</summary>
    private static bool ListsElements(TermIndices one, TermIndices other) =>
        one.LoneFactor is { IsDerivative: false } first && other.LoneFactor?.Name == first.Name;

    private IEnumerable<Use> Near(IEnumerable<Use> uses) =>
        uses.Where(use => use.Letter != slot.Letter && use.First.IsPlain && use.First.Shape.IsNear(slot.Shape));

    /// <summary>The letters like the stray one that a term leaves free for sure, if they are indices.</summary>
    private HashSet<string> LeftFree(TermIndices other) =>
    [
        .. from use in Near(other.Free)
           where use is { IsLevelPair: false, IsEnclosed: false } && !NamesSomethingElse(use)
           select use.Letter,
    ];

    /// <summary>A Latin letter that its statement repeats runs over something, even if it is no index.</summary>
    private bool NamesSomethingElse(Use use) =>
        premises.VerdictOn(use.First) is { HasNoOtherMeaning: false, Reason: not Reason.Direction } verdict
        && !(verdict.Reason == Reason.Variable && use.IsOpposite(_use) && Notation.SumsLetter(use.First))
        && (use.First is not { Family: Family.Latin, Occurrences: > 1, Doubt: Doubt.None }
            || Lore.IsCoordinate(use.Letter));

    private bool HasSum(TermIndices other) =>
        Near(other.Dummies.Concat(other.Free.Where(use => use.IsLevelPair))).Any();

    private bool IsTensorIndex(Use use) =>
        use.IsSure && use.Slots.Any(one => !one.IsLone || Notation.SumsOnHead(one));

    /// <summary>
    /// A label is introduced in the text and used again, so the same letter on the same head elsewhere speaks for it.
    /// </summary>
    private bool MayBeLabel() =>
        slot.IsLone && !Notation.SumsOnHead(slot) && Notation.IsSeen(Clue.OnName(ClueKind.NameSeen, slot), times: 2);

    /// <summary>Finds the <c>m</c> of <c>F_i = \partial_j \sigma_{ij} + f_m</c>.</summary>
    private StrayLetter? WrongFreeIndex()
    {
        var (own, others) = (LeftFree(term), Others.FindAll(other => Near(other.Uses).Any()));
        if (others.SelectMany(LeftFree).Distinct().Except(own).ToList() is not [var meant]
            || !others.TrueForAll(other => own.Append(meant).All(letter => other.FreeUseOf(letter) is not null)))
        {
            return null;
        }

        var isBound = term.ExplicitSums.Any(sum => sum.Letters.Contains(meant));
        if (!isBound && DependsOn(others[0].FreeUseOf(meant)!.First))
            return null;

        // Each further letter or term that agrees makes a chance likeness less likely.
        var agreements = own.Count + others.Count - 1 + (others.Append(term).Any(HasSum) ? 1 : 0);
        var isTensorial = Notation.UsesRun(slot) && others.Exists(other => IsTensorIndex(other.FreeUseOf(meant)!));
        var listsElements = others.Exists(other => ListsElements(term, other));
        var isShown = listsElements ? others.Count > 1 && agreements > 1 && !MayBeLabel()
            : premises.MayMeanSomethingElse(slot) ? isTensorial && agreements > 0
            : isTensorial ? agreements > 0 || !slot.IsLone || Notation.SumsOnHead(slot)
            : agreements > 0 && (!slot.IsLone || (!MayBeLabel() && Notation.HasCarried(slot, meant)));
        return isShown ? new(slot.Tokens, slot.Letter, StrayKind.WrongFreeIndex, isBound ? null : meant) : null;
    }

    /// <summary>True if the term has a letter after all, if only in an argument or as a value.</summary>
    private bool DependsOn(ScriptSlot index) =>
        statement.SlotsIn(term.Term.Extent).Any(other => other.Letter == index.Letter)
        || LetterValues.Any(term, index, statement, premises.Tree);

    /// <summary>Finds the <c>\rho</c> of <c>L = \partial_\mu \phi \, \partial^\rho \phi - V</c>.</summary>
    private StrayLetter? BrokenPair()
    {
        var others = Others;
        if (!Notation.UsesRun(slot)
            || LeftFree(term).Except(others.SelectMany(LeftFree)).ToList() is not [var meant]
            || others.SelectMany(LeftFree).Any(letter => term.FreeUseOf(letter) is null))
        {
            return null;
        }

        var partner = term.FreeUseOf(meant)!;
        var isTrace = partner.First.Carrier == slot.Carrier;
        if (!(isTrace || Leniency.IsBrokenPair([partner, _use], term)) || BareTerms.IsJacobian(term))
            return null;

        var indexed = others.FindAll(other => Near(other.Uses.Concat(other.Dummies)).Any());
        var mayBeName = MayBeLabel() || premises.MayMeanSomethingElse(slot);
        var isShown = indexed.Exists(other => SumsTheSameWay(other, partner, mayBeName))
            || (!mayBeName && (indexed is [] ? BreaksScalar(partner, others) : BreaksTensor(partner, indexed)));
        return isShown ? new(slot.Tokens, slot.Letter, StrayKind.BrokenPair, meant) : null;
    }

    /// <summary>
    /// True if another term has the partner's letter twice. If the stray one may be a name, the partner must be an
    /// index for sure, or the other term must have its letter on the same head.
    /// </summary>
    private bool SumsTheSameWay(TermIndices other, Use partner, bool mayBeName) =>
        (other.Sums(partner.Letter) || other.FreeUseOf(partner.Letter) is { IsLevelPair: true })
        && (!mayBeName
            || IsTensorIndex(partner)
            || other.Uses.Exists(use => use.Letter == partner.Letter && use.First.Carrier.Head == slot.Carrier.Head));

    private bool PairsUpAndDown(Use partner) =>
        _use.IsOpposite(partner) && (IsTensorIndex(partner) || IsTensorIndex(_use));

    private bool PairsAtOneHeight(Use partner) =>
        !_use.IsOpposite(partner) && !premises.PairsByHeight(slot) && !(slot.IsLone && partner.First.IsLone);

    /// <summary>True for <c>u_{ik} = \delta_{ik} u_{lm}</c> and <c>t^a = n^a p_b q^c</c>.</summary>
    private bool BreaksTensor(Use partner, List<TermIndices> others) =>
        partner.First.Carrier == slot.Carrier
            ? LeftFree(term).Count > 1 && slot.SharesScript && partner.First.SharesScript && others.Exists(HasSum)
            : PairsUpAndDown(partner)
                || (PairsAtOneHeight(partner) && others.Exists(other => LeftFree(other).Count > 0));

    /// <summary>The other terms show no index, and may be matrices. So the pair itself must look like a sum.</summary>
    private bool BreaksScalar(Use partner, List<TermIndices> others) =>
        partner.First.Carrier != slot.Carrier
        && !others.Exists(other => BareTerms.NamesMatrix(other, [partner, _use], Notation))
        && ((PairsUpAndDown(partner) && !others.Exists(other => other.HidesIndices))
            || (PairsAtOneHeight(partner) && HasSum(term) && IsTensorIndex(partner)));

    /// <summary>Finds the <c>i</c> of <c>L = W^i_{\mu\nu} W^{\mu\nu}</c>.</summary>
    private StrayLetter? Unpaired() =>
        slot is { Letter: "a" or "i", IsLone: true, Carrier.Slots.Length: > 1 }
        && term.Free.Count == 1
        && Notation.UsesRun(slot)
        && Others.Exists(other => BareTerms.IsScalar(other, Notation))
        && term.Uses.Exists(use => LacksOnlyThisSlot(use.First.Carrier))
            ? new(slot.Tokens, slot.Letter, StrayKind.Unpaired, null)
            : null;

    private bool LacksOnlyThisSlot(Carrier twin) =>
        twin.Name == slot.Carrier.Name && twin.Slots.Length == slot.Carrier.Slots.Length - 1;
}
