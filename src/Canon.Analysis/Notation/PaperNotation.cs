using Canon.Analysis.Declarations;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Notation;

/// <summary>The questions that the check of one formula may ask about its paper. It remembers the answers.</summary>
internal sealed class PaperNotation(Evidence evidence, DeclarationSet declarations)
{
    private readonly Dictionary<Clue, bool> _read = [];

    public VerdictsRead VerdictsRead =>
        _read.Count == 0 ? VerdictsRead.None : new([.. _read.Select(read => (read.Key, read.Value))]);

    /// <summary>
    /// The paper uses letters like this one as indices, or a preset suggests them and the paper does not count with
    /// them.
    /// </summary>
    public bool UsesRun(Slot slot) => slot.Family != Family.Other
        && (OfRun(ClueKind.RunSummed, slot) || OfRun(ClueKind.RunTypical, slot)
            || (!declarations.LetterOf(slot.Letter).Set.IsImplicit && !OfRun(ClueKind.RunCounted, slot)));

    /// <summary>Its sums over such letters pair an upper with a lower index, which numbered things never do.</summary>
    public bool PairsByHeight(Slot slot) => OfRun(ClueKind.RunOpposite, slot);

    /// <summary>The letter is a usual index, or the paper sums it.</summary>
    public bool KnowsLetter(Slot slot) => Conventions.IsUsualIndex(slot.Shape.Core) || SumsLetter(slot);

    public bool SumsLetter(Slot slot) => OfLetter(ClueKind.LetterSummed, slot);

    public bool SumsOnHead(Slot slot) => Shows(Clue.OnHead(ClueKind.HeadSummed, slot));

    public bool OfLetter(ClueKind kind, Slot slot) => Shows(new(kind, slot.Shape.Core));

    public bool Shows(Clue clue)
    {
        if (!_read.TryGetValue(clue, out var isShown))
            _read[clue] = isShown = evidence.Shows(clue);
        return isShown;
    }

    private bool OfRun(ClueKind kind, Slot slot) => Shows(new(kind, slot.Shape.Run));
}
