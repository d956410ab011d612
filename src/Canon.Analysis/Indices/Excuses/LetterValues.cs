using Canon.Algebra.Expressions;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices.Excuses;

/// <summary>
/// Finds the terms that depend on a letter without having it in a slot, as <c>\langle i|H|j\rangle</c> does.
/// </summary>
internal static class LetterValues
{
    public static bool Any(TermIndices term, ScriptSlot index, StatementReading statement, Formula tree)
    {
        var (letter, range) = (index.Shape.Core, term.Tokens);
        var count = 0;
        foreach (ref readonly var token in tree.Tokens[range.Start..range.End])
            count += token.Text == letter ? 1 : 0;
        if (count == 0)
            return false;

        var slots = statement.Slots.Where(slot => range.Contains(slot.Tokens)).ToList();
        if (slots.Exists(slot => NumbersALetter(slot, letter) || NamesADirection(slot, letter, term))
            || HasNestedScript(term))
        {
            return true;
        }

        // The imaginary unit, a mass scale and a neutrino are too common as factors to stand for the value of an index.
        return (letter is not ("i" or @"\mu" or @"\nu") || StandsAsValue(letter, range, tree))
            && count
                > slots.Count(slot =>
                    slot.Shape.Core == letter || (slot.Carrier.Head == letter && slot == slot.Carrier.Slots[0]));
    }

    /// <summary>True for <c>\nabla_{\partial_\mu}</c>, whose letter is in a script but in no slot.</summary>
    private static bool HasNestedScript(TermIndices term) =>
        term.Term.AndDescendants().OfType<Quantity>().SelectMany(symbol => symbol.Scripts.Labels)
            .Any(label => label.Text == "_");

    /// <summary>True for the <c>i</c> of <c>\nabla_{e_i}</c>.</summary>
    private static bool NumbersALetter(ScriptSlot slot, string letter) =>
        slot.Shape.HasVariableNumber && slot.Letter.EndsWith($"_{letter}", StringComparison.Ordinal);

    /// <summary>
    /// True for <c>n</c> in <c>\sigma_{nj} = \sigma_{ij} n_i</c>, where a vector lends its name to a component.
    /// </summary>
    private static bool NamesADirection(ScriptSlot slot, string letter, TermIndices term) =>
        slot is { Rank: 1, Family: not Family.Greek } or { Rank: 1, IsRaised: true } && slot.Carrier.Head == letter
        && term.Sums(slot.Letter);

    private static bool StandsAsValue(string letter, TokenRange range, Formula tree)
    {
        var tokens = tree.Tokens[range.Start..range.End];
        for (var i = 0; i < tokens.Length; i++)
        {
            var isArgument =
                tokens[i].Text == letter
                && i > 0
                && i + 1 < tokens.Length
                && tokens[i - 1].Text is "(" or "," or "+" or "-" or "{"
                && tokens[i + 1].Text is ")" or "," or "+" or "-";
            if (isArgument || tokens[i].Text is @"\langle" or @"\rangle")
                return true;
        }

        return false;
    }
}
