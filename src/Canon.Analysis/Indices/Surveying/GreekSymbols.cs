using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Indices.Surveying;

/// <summary>
/// Finds the Greek letters that a formula uses outside its slots, such as a density or a neutrino. An edit gives them
/// to no dummy. Latin letters are not counted, since every paper uses nearly all of them.
/// </summary>
internal static class GreekSymbols
{
    public static Clue[] In(Formula tree, FormulaReading reading)
    {
        HashSet<Clue>? clues = null;
        HashSet<int>? inSlots = null;
        for (var i = 0; i < tree.Tokens.Length; i++)
        {
            if (tree.Tokens[i] is not { Kind: TokenKind.Command } token
                || Alphabet.CharacterOf(token.Text) is not (>= 'α' and <= 'ω'))
                continue;

            inSlots ??= [.. reading.Slots.SelectMany(slot => Enumerable.Range(slot.Tokens.Start, slot.Tokens.Length))];
            if (!inSlots.Contains(i))
                (clues ??= []).Add(new Clue(ClueKind.LetterIsSymbol, token.Text));
        }

        return clues is null ? [] : [.. clues];
    }
}
