using Canon.Syntax.Tokens;

namespace Canon.Syntax.Formulas;

/// <summary>In a script, one line over several letters stands on each: <c>H_{\overline{MN}}</c>.</summary>
internal static class AccentedLetters
{
    /// <returns>The letters and the position after them; null if something else starts here.</returns>
    public static (ScriptItem[] Letters, int Next)? Read(TokenList tokens, int start, int end)
    {
        var accent = tokens[start].Text;
        if (accent is not (@"\overline" or @"\underline" or @"\widehat" or @"\widetilde")
            || !tokens.IsGroup(start + 1, end))
            return null;

        var next = tokens.AfterGroup(start + 1);
        var letters = new List<ScriptItem>();
        for (var position = start + 2; position < next - 1; position++)
        {
            ref readonly var token = ref tokens[position];
            if (Vocabulary.RoleOf(token) == Role.Letter)
                letters.Add(new(ScriptItemKind.Letter, $"{accent}{{{token.Text}}}", new(position, position + 1)));
            else if (token.Kind != TokenKind.Space)
                return null;
        }

        // The names of two schemes of renormalization.
        var isScheme = TokenSpeller.Spell(tokens.All[(start + 2)..(next - 1)]) is "MS" or "DR";
        return letters.Count < 2 || isScheme ? null : ([.. letters], next);
    }
}
