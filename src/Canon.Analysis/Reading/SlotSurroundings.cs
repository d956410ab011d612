using System.Runtime.InteropServices;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Reading;

/// <summary>Notes on each slot how the rest of its formula and its statement use the same letter.</summary>
internal static class SlotSurroundings
{
    /// <param name="slots">All slots of the formula.</param>
    /// <param name="formula">The formula.</param>
    /// <param name="constrained">The letters whose value a condition speaks of.</param>
    /// <param name="stepped">The letters that count steps in a superscript, as in <c>u_i^{k+1}</c>.</param>
    public static void NoteFormula(ScriptSlot[] slots, Formula formula, List<string> constrained, List<string> stepped)
    {
        if (slots.Length == 0)
            return;

        foreach (var slot in slots)
        {
            if (slot.Doubt == Doubt.None && constrained.Contains(slot.Letter))
                slot.Doubt = Doubt.Constrained;
            else if (
                slot is { Doubt: Doubt.None, IsRaised: true, SharesScript: false }
                && stepped.Contains(slot.Letter))
                slot.Doubt = Doubt.Arithmetic;
        }

        NoteSymbols(slots, formula);
        foreach (var slot in slots)
        {
            if (slot.Doubt == Doubt.None && NamesCoupling(slot, slots))
                slot.Doubt = Doubt.Word;
            else if (slot.Doubt == Doubt.Squared && IsSecondComponent(slot, slots))
                slot.Doubt = Doubt.None;
        }

        if (Array.Exists(slots, IsConjugateLetter))
            DoubtConjugates(slots);
        if (Array.Exists(slots, slot => slot.Letter[^1] == '\''))
            DoubtPrimedHeads(slots);
    }

    public static void NoteStatement(ArraySegment<ScriptSlot> slots)
    {
        var uses = new Dictionary<string, (bool IsAnchored, bool IsOnTensor, int Count)>();
        foreach (var slot in slots)
        {
            ref var use = ref CollectionsMarshal.GetValueRefOrAddDefault(uses, slot.Letter, out _);
            use.IsAnchored |= slot.Doubt == Doubt.None && (slot.SharesScript || IsOnDerivative(slot));
            use.IsOnTensor |= !Conventions.IsDerivative(slot.Carrier.Head);
            use.Count++;
        }

        foreach (var slot in slots)
        {
            var use = uses[slot.Letter];
            (slot.IsAnchored, slot.IsOnlyOnDerivatives, slot.Occurrences) =
                (use.IsAnchored, !use.IsOnTensor, use.Count);
        }
    }

    /// <summary>
    /// A spectrum is a derivative by the energy of a particle, as in <c>d\sigma / dE_\mu</c>, and that shows no index.
    /// </summary>
    private static bool IsOnDerivative(ScriptSlot slot) =>
        Conventions.IsDerivative(slot.Carrier.Head)
        || (slot.Carrier.IsDerivative && (slot.IsRaised || slot.Family != Family.Greek || slot.Carrier.Head == "x"));

    /// <summary>True for the letters of <c>g_{\rho\pi\pi}</c>, which are all fields of its formula.</summary>
    private static bool NamesCoupling(ScriptSlot slot, ScriptSlot[] slots) =>
        slot is { Family: Family.Greek, SharesScript: true, IsAlsoSymbol: true, Carrier.Slots: [_, _, ..] fields }
        && Array.TrueForAll(fields, field =>
            field.IsAlsoSymbol
            && !Conventions.IsSpacetimeLetter(field.Letter)
            && !Array.Exists(slots, other => other.Letter == field.Letter && other.IsRaised != slot.IsRaised))
        && Array.Exists(fields, field => field.Letter is @"\pi" or @"\phi" or @"\omega" or @"\eta" or @"\chi");

    /// <summary>Beside <c>W^1_\mu</c>, the 2 of <c>W^2_\mu</c> is no power.</summary>
    private static bool IsSecondComponent(ScriptSlot slot, ScriptSlot[] slots) =>
        HasUpperDigit(slot, "2")
        && Array.Exists(slots, other => other.Carrier.Head == slot.Carrier.Head && HasUpperDigit(other, "1"));

    private static bool HasUpperDigit(ScriptSlot slot, string digit) =>
        slot.Carrier.Node.Scripts.Any(script => script is { IsUpper: true, Items: [var only] } && only.Text == digit);

    private static void NoteSymbols(ScriptSlot[] slots, Formula formula)
    {
        var surplus = new Dictionary<string, int>();
        foreach (var slot in slots)
            CollectionsMarshal.GetValueRefOrAddDefault(surplus, slot.Shape.Core, out _)--;

        var tokens = formula.Tokens;
        for (var i = 0; i < tokens.Length; i++)
        {
            if (tokens[i].Kind is TokenKind.Letter or TokenKind.Command
                && surplus.TryGetValue(tokens[i].Text, out var count)
                && !IsExchanged(tokens, i))
            {
                surplus[tokens[i].Text] = count + 1;
            }
        }

        foreach (var slot in slots)
            slot.IsAlsoSymbol = surplus[slot.Shape.Core] > 0;
    }

    /// <summary>True for the letters of <c>(\mu \leftrightarrow \nu)</c>, which speak of the indices.</summary>
    private static bool IsExchanged(ReadOnlySpan<Token> tokens, int position) =>
        tokens[position..] is [_, { Text: @"\leftrightarrow" }, _, { Text: ")" }, ..]
        || (position > 1 && tokens[(position - 1)..] is [{ Text: @"\leftrightarrow" }, _, { Text: ")" }, ..]);

    /// <summary>
    /// Under a conjugation a dotted index stands for the undotted one, and the other way round.
    /// So does a barred one on a barred head: <c>\bar\phi^j</c> pairs with <c>K_{i \bar j}</c>.
    /// </summary>
    private static void DoubtConjugates(ScriptSlot[] slots)
    {
        foreach (var twins in slots.GroupBy(slot => slot.Shape.Core))
        {
            var isBarred = twins.Any(slot => IsBarred(slot.Letter));
            var isConjugated = twins.Any(slot =>
                slot.Height is null || (isBarred && !IsConjugateLetter(slot) && HasBarredHead(slot)));
            if (isConjugated && twins.Any(IsConjugateLetter) && !twins.All(IsConjugateLetter))
                DoubtAll(twins);
        }
    }

    /// <summary>Beside a <c>\mu'</c>, the index of <c>x'^\mu</c> may be meant as primed too.</summary>
    private static void DoubtPrimedHeads(ScriptSlot[] slots)
    {
        foreach (var twins in slots.GroupBy(slot => slot.Letter.TrimEnd('\'')))
        {
            if (
                twins.Any(slot => slot.Letter != twins.Key)
                && twins.Any(slot => slot.Letter == twins.Key && HasPrimedHead(slot)))
                DoubtAll(twins);
        }
    }

    private static void DoubtAll(IEnumerable<ScriptSlot> slots)
    {
        foreach (var slot in slots)
            slot.Doubt = Doubt.Spelling;
    }

    private static bool HasPrimedHead(ScriptSlot slot) =>
        slot.Carrier.Node.Scripts is [{ Items: [{ Text: "'" }, ..] }, ..];

    private static bool HasBarredHead(ScriptSlot slot) => slot.Carrier.Node.Base is Symbol head && IsBarred(head.Name);

    private static bool IsConjugateLetter(ScriptSlot slot) =>
        slot.Letter.StartsWith(@"\dot", StringComparison.Ordinal) || IsBarred(slot.Letter);

    private static bool IsBarred(string name) =>
        name.StartsWith(@"\bar", StringComparison.Ordinal) || name.StartsWith(@"\overline", StringComparison.Ordinal);
}
