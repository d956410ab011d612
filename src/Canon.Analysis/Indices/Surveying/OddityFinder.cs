using Canon.Analysis.Indices.Accounting;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices.Surveying;

/// <summary>
/// Notes what would be a mistake in a formula if all its script letters were indices, and which other reading of one
/// letter or one head would mend it. The paper adopts a reading that mends several formulas.
/// </summary>
/// <param name="tree">The formula.</param>
/// <param name="clues">Takes each oddity once.</param>
internal sealed class OddityFinder(Formula tree, HashSet<Clue> clues)
{
    // A few terms tell as much as all those of a long sum.
    private const int MaxTerms = 16;

    private HashSet<Clue>? _noted;

    public void Search(Ledger ledger)
    {
        foreach (var repeat in ledger.Repeats)
            NoteRepeat(repeat);

        foreach (var repeat in ledger.RepeatedLetters)
        {
            if (Heights.IsLevelPair(repeat))
                NoteHeight(repeat.Uses, repeat.Term);
        }

        foreach (var group in ledger.Groups)
        {
            if (group.TrueForAll(term => term.Free is []))
                continue;

            var terms = group.Where(term => !term.IsOpen).Take(MaxTerms).ToList();
            foreach (var (usual, odd) in Heights.ChangesIn(terms))
                NoteHeight([usual, odd], terms.Find(term => term.Free.Contains(odd))!);

            if (Balance.AllAgree(terms))
                continue;

            foreach (var family in terms.SelectMany(term => term.Free).Select(use => use.Family).Distinct())
                NoteDifferences(terms, family);
        }
    }

    private void NoteRepeat(RepeatedLetter repeat)
    {
        // Two pairs with one letter, one of them in a bracket, are no fault.
        if (repeat is { Enclosed: not null, Uses.Length: 2 })
            return;

        var slots = repeat.Uses.Append(repeat.Enclosed).SelectMany(use => use?.Slots ?? []).ToList();
        slots.ForEach(slot => slot.IsDisputed = true);
        if (slots.Count == 0)
            return;

        Note(new(ClueKind.OddRepeat, slots[0].Shape.Run), repeat.Term);
        foreach (var slot in slots.Exists(slot => slot.IsLone) ? slots.Where(slot => slot.IsLone) : slots)
            NoteReadings(slot, repeat.Term);
    }

    private void NoteDifferences(List<TermIndices> terms, Family family)
    {
        var indexed = terms.FindAll(term => term.Uses.Concat(term.Dummies).Any(use => use.Family == family));
        var disputed = (
            from term in indexed
            from use in term.Free
            where use.IsSure && use.Family == family && indexed.Exists(other => other.FreeUseOf(use.Letter) is null)
            select (Term: term, Use: use)).ToList();
        var letters = disputed.Select(one => one.Use.Letter).Distinct().Count();
        foreach (var (term, use) in disputed)
        {
            foreach (var slot in use.Slots)
            {
                slot.IsDisputed = true;
                if (letters == 1)
                    NoteReadings(slot, term);
            }
        }

        // One wrong letter always leaves two in dispute.
        var (odd, first) = disputed.Find(one => one.Use.First.IsAnchored && !Lore.IsCoordinate(one.Use.Letter));
        if (letters != 2 && first is not null)
            Note(new(ClueKind.OddRank, first.First.Shape.Run), odd);

        if (indexed.Find(term => term.Free.Exists(use => IsTensorIndex(use, family))) is not { } tensor)
            return;

        foreach (var bare in terms.Except(indexed))
        {
            foreach (var symbol in BareSymbols.In(bare.Term))
                Note(new(ClueKind.OddBareHead, Carrier.HeadOf(symbol.Name)), tensor, bare);
        }
    }

    private static bool IsTensorIndex(Use use, Family family) =>
        use.IsSure && use.Family == family && (use.First.IsAnchored || use.First.IsRaised);

    private void NoteReadings(ScriptSlot slot, TermIndices term)
    {
        foreach (var kind in OtherMeanings.OdditiesOf(slot))
            Note(OtherMeanings.OddityOf(kind, slot), term);
    }

    private void NoteHeight(Use[] uses, TermIndices term)
    {
        foreach (var slot in uses.Select(use => use.First).Where(slot => !Lore.IsCoordinate(slot.Shape.Core)))
        {
            Note(new(ClueKind.OddHeight, slot.Shape.Set), term);
            Note(new(ClueKind.OddHeightOnHead, slot.Carrier.Head, slot.Shape.Run), term);
        }
    }

    private void Note(Clue oddity, params ReadOnlySpan<TermIndices> terms)
    {
        if ((_noted ??= []).Add(oddity))
            clues.Add(oddity with { Fingerprint = FingerprintOf(terms) });
    }

    /// <summary>The FNV-1a hash of the terms' tokens, which is the same in every run, and never zero.</summary>
    private int FingerprintOf(ReadOnlySpan<TermIndices> terms)
    {
        var hash = 2166136261;
        foreach (var term in terms)
        {
            foreach (ref readonly var token in tree.Tokens[term.Tokens.Start..term.Tokens.End])
            {
                foreach (var character in token.Text)
                    hash = unchecked((hash ^ character) * 16777619);
            }
        }

        return unchecked((int)hash) | 1;
    }
}
