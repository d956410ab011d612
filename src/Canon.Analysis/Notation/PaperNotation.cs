using Canon.Algebra.Symbols;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Notation;

/// <summary>The questions that the check of one formula may ask about its paper. It remembers the answers.</summary>
internal sealed class PaperNotation(Evidence evidence, DeclarationSet declarations)
{
    private Dictionary<ClueQuery, bool> _read = [];
    private bool _ignoresOddities;

    /// <summary>For explaining a verdict. A check that read it could go stale after an edit elsewhere.</summary>
    public Evidence Evidence => evidence;

    public VerdictsRead VerdictsRead => _read.Count == 0 ? VerdictsRead.None : new([.. _read]);

    /// <summary>The same paper, if it showed each of its oddities only once. This one remembers for both.</summary>
    public PaperNotation WithoutOddities() => new(evidence, declarations) { _read = _read, _ignoresOddities = true };

    /// <summary>
    /// The paper uses letters like this one as indices, or a preset suggests them and the paper does not count with
    /// them.
    /// </summary>
    public bool UsesRun(ScriptSlot slot) => slot.Family != Family.Other
        && (OfRun(ClueKind.RunSummed, slot) || OfRun(ClueKind.RunTypical, slot)
            || (!declarations.LetterOf(slot.Letter).Set.IsImplicit && !OfRun(ClueKind.RunCounted, slot)));

    /// <summary>Its sums over such letters pair an upper with a lower index, which numbered things never do.</summary>
    public bool PairsByHeight(ScriptSlot slot) => OfRun(ClueKind.RunOpposite, slot);

    /// <summary>
    /// It does so in several formulas, and so steadily that an exception is a mistake. Latin letters often belong to a
    /// flat space or an orthonormal frame, and need more formulas.
    /// </summary>
    public bool KeepsHeights(ScriptSlot slot) =>
        IsSeen(
            new(ClueKind.SetOpposite, slot.Shape.Set),
            slot.Family == Family.Greek ? Thresholds.Repeated : Thresholds.Habitual)
        && !Shows(new(ClueKind.SetFlat, slot.Shape.Set))
        && !Shows(new(ClueKind.OddHeight, slot.Shape.Set))
        && !Shows(new(ClueKind.OddHeightOnHead, slot.Carrier.Head, slot.Shape.Run));

    /// <summary>So many formulas sum a letter like this one, on its head, once up and once down.</summary>
    public bool PairsOnHead(ScriptSlot slot, int times = 1) =>
        IsSeen(new(ClueKind.HeadOpposite, slot.Carrier.Head, slot.Shape.Run), times);

    /// <summary>The letter is a usual index, or the paper sums it.</summary>
    public bool KnowsLetter(ScriptSlot slot) => Lore.IsUsualIndex(slot.Shape.Core) || SumsLetter(slot);

    /// <summary>It is a first index, which the paper often writes where no label stands.</summary>
    public bool IsSurelyIndex(ScriptSlot slot) =>
        Lore.IsFirstIndex(slot.Letter) && IsSeen(new(ClueKind.LetterAnchored, slot.Letter), Thresholds.Repeated);

    public bool SumsLetter(ScriptSlot slot) => OfLetter(ClueKind.LetterSummed, slot);

    /// <summary>The paper sums the letter with just these accents, primes and number.</summary>
    public bool SumsSpelling(ScriptSlot slot) => Shows(new(ClueKind.LetterSummed, slot.Letter));

    /// <summary>The paper has the head of a slot with some letter in such a place: alone, or among others.</summary>
    public bool HasCarried(ScriptSlot slot, string letter) =>
        IsSeen(new(slot.SharesScript ? ClueKind.NameShared : ClueKind.NameSeen, slot.Carrier.Head, letter));

    public bool SumsOnHead(ScriptSlot slot) => Shows(Clue.OnHead(ClueKind.HeadSummed, slot));

    /// <summary>A subscript is all that its head has, and no other formula has an index there.</summary>
    public bool MayLabelCoefficient(ScriptSlot slot) =>
        slot is { IsLone: true, IsRaised: false, Carrier: { Slots: [_], Head: not ("()" or "D" or @"\gamma") } }
        && !IsSeen(Clue.OnHead(ClueKind.HeadSummed, slot), times: 2);

    /// <summary>The paper lives on a lattice, where a letter names a direction and only a sum sign sums it.</summary>
    public bool IsDirectionOfLattice(ScriptSlot slot) => OfRun(ClueKind.Lattice, slot);

    public bool OfLetter(ClueKind kind, ScriptSlot slot) => Shows(new(kind, slot.Shape.Core));

    public bool OfRun(ClueKind kind, ScriptSlot slot) => Shows(new(kind, slot.Shape.Run));

    /// <summary>A clue is frequent enough, beside those against it, to be the paper's habit.</summary>
    public bool Shows(Clue clue) => !(_ignoresOddities && clue.IsOddity) && Ask(new ClueQuery(clue));

    /// <summary>At least so many formulas show a clue, whatever the others show.</summary>
    public bool IsSeen(Clue clue, int times = 1) => Ask(new ClueQuery(clue, times));

    /// <summary>A formula of this article, or of this chapter of a book, shows a clue.</summary>
    public bool IsSeenNearby(Clue clue, int times = 1) => Ask(new ClueQuery(clue, times, IsNearby: true));

    private bool Ask(ClueQuery query)
    {
        if (!_read.TryGetValue(query, out var answer))
            _read[query] = answer = evidence.Answers(query);
        return answer;
    }
}
