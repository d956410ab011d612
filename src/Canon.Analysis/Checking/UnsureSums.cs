using Canon.Algebra.Expressions;
using Canon.Analysis.Declarations;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Checking;

/// <summary>
/// The repeated letters that the index account does not take for sure sums, as in <c>T^{bulk}_{ab}</c>,
/// <c>c_n z^n</c> and <c>z_k = x_k y_k</c>. An edit must leave them as they are.
/// </summary>
internal sealed class UnsureSums(IndexAccount account)
{
    private ScriptSlot[] Unsure => field ??= account.Context.InTensFile
        ? []
        : [.. account.Reading.Slots.Where(IsNoSureIndex).Concat(account.Ledgers.SelectMany(LevelPairsThatStayFree))];

    /// <summary>Such letters of a term, without their accents.</summary>
    public HashSet<string> In(TokenRange term)
    {
        var suspects = Array.FindAll(Unsure, slot => term.Contains(slot.Tokens));
        if (suspects is [])
            return [];

        var uses = account.Reading.Slots.Where(slot => term.Contains(slot.Tokens)).ToLookup(slot => slot.Letter);
        return
        [
            .. from slot in suspects
               where uses[slot.Letter].Skip(1).Any()
               where SpellsWord(slot) || IsSureIndex(slot) || !uses[slot.Letter].Any(IsOnDeclaredTensor)
               select slot.Shape.Core,
        ];
    }

    /// <summary>Two letters such as "ad" are indices after all if a declared tensor carries them.</summary>
    private static bool SpellsWord(ScriptSlot slot) =>
        slot.Doubt == Doubt.Word && slot.Carrier.Slots.Count(other => other.Doubt == Doubt.Word) > 2;

    /// <summary>A pair at one height is no sum if another term has the letter free, or may have.</summary>
    private static IEnumerable<ScriptSlot> LevelPairsThatStayFree(Ledger ledger)
    {
        var free = ledger
            .Terms.SelectMany(term => term.Free)
            .Where(use => !use.IsLevelPair)
            .Select(use => use.Letter)
            .ToHashSet();
        var hidesTerms = ledger.Terms.Exists(term =>
            term.IsOpen && !term.Term.Factors.Any(factor => factor is Numeral));
        return from repeat in ledger.RepeatedLetters
               let slots = repeat.Uses.SelectMany(use => use.Slots).ToList()
               where slots.Count > 1 && slots.TrueForAll(slot => slot.IsRaised == slots[0].IsRaised)
               where hidesTerms || free.Contains(repeat.Letter)
               from slot in slots
               select slot;
    }

    private bool IsSureIndex(ScriptSlot slot) => account.Premises.StandingOf(slot) == Standing.Index;

    private bool IsNoSureIndex(ScriptSlot slot) => !IsSureIndex(slot);

    /// <summary>A vector of a preset has a common letter for its name, which the paper may also number.</summary>
    private bool IsOnDeclaredTensor(ScriptSlot slot) =>
        DeclaredCarrier.Of(slot.Carrier, account.Context.Declarations).Tensor
            is { Rank: > 1 }
                or { Origin.IsPreset: false };
}
