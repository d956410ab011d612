using Canon.Analysis.Checking;
using Canon.Syntax.Formulas;
using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Rewriting;

/// <summary>Replaces index letters in the source, where that changes them and nothing else.</summary>
internal static class IndexEdits
{
    /// <param name="formula">The formula.</param>
    /// <param name="changes">The tokens of each old letter, and its new one.</param>
    /// <param name="spelling">How to type the new letter; null to type it as the formula does.</param>
    /// <returns>Null if a macro wrote one of the letters, or the edited text would not read back as intended.</returns>
    public static IReadOnlyList<TextEdit>? Replace(
        ParsedFormula formula,
        IEnumerable<(TokenRange Tokens, string Letter)> changes,
        string? spelling = null)
    {
        var ordered = changes.Distinct().OrderBy(change => change.Tokens.Start).ToList();
        var edits = new List<TextEdit>();
        foreach (var (tokens, letter) in ordered)
        {
            if (Edit(formula, tokens, letter, spelling) is not { } edit)
                return null;

            // A macro may use its argument twice.
            if (!edits.Contains(edit))
                edits.Add(edit);
        }

        edits.Sort((first, second) => first.Span.Start.CompareTo(second.Span.Start));
        var overlaps = edits.Zip(edits.Skip(1)).Any(pair => pair.First.Span.Overlaps(pair.Second.Span));
        return !overlaps && ReadsBack(formula, ordered, edits) ? edits : null;
    }

    private static TextEdit? Edit(ParsedFormula formula, TokenRange range, string letter, string? spelling)
    {
        // An argument that its macro uses twice maps to no one place. Reading back shows whether both uses were to
        // change.
        var first = formula.Tree.Tokens[range.Start];
        var argument = range.Length == 1 && first.Origin != TokenOrigin.Macro ? first.Span : (TextSpan?)null;
        if ((SourceMap.Tight(formula, range) ?? argument) is not { Length: > 0 } span)
            return null;

        var isUnicode = span.Slice(formula.Text) is [> '\u007f'];
        var text = spelling
            ?? (isUnicode && Alphabet.CharacterOf(letter) is { } character
                ? character.ToString()
                : AsTyped(formula, letter));
        var needsBraces =
            range.Start > 0
            && formula.Tree.Tokens[range.Start - 1].Kind is TokenKind.Subscript or TokenKind.Superscript
            && text.AsSpan().ContainsAny("{'_");
        return Splicing.Replace(formula.Text, span, needsBraces ? $"{{{text}}}" : text);
    }

    /// <summary>A letter as the formula spells it elsewhere, which may be by a macro.</summary>
    private static string AsTyped(ParsedFormula formula, string letter) => formula.Reading.Slots
        .Where(slot => slot.Letter == letter)
        .Select(slot => SourceMap.Tight(formula, slot.Tokens)?.Slice(formula.Text))
        .FirstOrDefault(typed => typed is [<= '\u007f', ..] && Spells(typed, letter, formula)) ?? letter;

    /// <summary>A macro call may write a whole factor around the letter.</summary>
    private static bool Spells(string typed, string letter, ParsedFormula formula) =>
        ParsedFormula.Parse($"x_{{{typed}}}", formula.Macros).Reading.Slots is [var only]
        && only.Letter == letter;

    private static bool ReadsBack(
        ParsedFormula formula,
        List<(TokenRange Tokens, string Letter)> changes,
        List<TextEdit> edits)
    {
        var edited = formula.After(edits);
        var letters = changes.ToDictionary(change => change.Tokens, change => change.Letter);
        var (before, after) = (formula.Reading.Slots, edited.Reading.Slots);
        var wanted = before.Select(slot => letters.GetValueOrDefault(slot.Tokens, slot.Letter));
        if (edited.Limit is not null || !wanted.SequenceEqual(after.Select(slot => slot.Letter)))
            return false;

        // A letter under a sum sign is in no slot, so the new tokens are found by their places.
        var (written, growth) = (new List<TextSpan>(), 0);
        foreach (var (span, text) in edits)
        {
            written.Add(new TextSpan(span.Start, span.Start + text.Length).Shift(growth));
            growth += text.Length - span.Length;
        }

        var changed = Enumerable.Range(0, edited.Tree.Tokens.Length)
            .Where(token => written.Exists(span => span.Contains(edited.Tree.Tokens[token].Span)))
            .Select(token => new TokenRange(token, token + 1));
        return Rest(formula.Tree, letters.Keys).SequenceEqual(Rest(edited.Tree, changed));
    }

    /// <summary>The tokens outside some ranges, without braces.</summary>
    private static List<string> Rest(Formula tree, IEnumerable<TokenRange> ranges)
    {
        var skipped = ranges.SelectMany(range => Enumerable.Range(range.Start, range.Length)).ToHashSet();
        var rest = new List<string>();
        for (var i = 0; i < tree.Tokens.Length; i++)
        {
            if (!skipped.Contains(i) && tree.Tokens[i].Kind is not (TokenKind.BeginGroup or TokenKind.EndGroup))
                rest.Add(tree.Tokens[i].Text);
        }

        return rest;
    }
}
