using Canon.Syntax.Formulas;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Notation;

/// <summary>A formula that is just one word, as the name of a program's parameter is in a manual.</summary>
internal static class LoneWord
{
    /// <returns>Null for any other formula.</returns>
    public static Clue? Of(Formula formula)
    {
        if (formula.Tokens.Length < 3)
            return null;

        foreach (ref readonly var token in formula.Tokens)
        {
            if (token.Kind != TokenKind.Letter)
                return null;
        }

        return new(ClueKind.WordAlone, formula.Spell(new TokenRange(0, formula.Tokens.Length)));
    }
}
