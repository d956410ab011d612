using Canon.Algebra.Expressions;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Steps;

/// <summary>Compares a display, as it is spelled, with the earlier ones that have the same left side.</summary>
internal static class Restatement
{
    private const int MaxTokensChanged = 3;

    /// <returns>Null unless the step opens a display and has a few terms.</returns>
    public static string? LeftSideOf(Step step) =>
        step is { Continues: false, IsWhole: true, Formula.Context: { } context, Sketch.Terms: > 0 }
        && !context.Setting.HasFlag(FormulaSetting.Inline)
            ? string.Join(' ', Spell(step, Sides(step).Name.Extent, []).Select(word => word.Text))
            : null;

    /// <summary>
    /// Adds to a judgement the earlier display that the step repeats but for one sign, number or symbol.
    /// </summary>
    public static Judgement Compare(Step step, Inquiry paper, Judgement judgement)
    {
        if (LeftSideOf(step) is not { } side || paper.StepsWithLeftSide(side) is not [_, ..] earlier)
            return judgement;

        var words = Words(step);
        var others = Array.ConvertAll(earlier, Words);
        if (
            Array.Exists(others, other =>
                other.Select(word => word.Text).SequenceEqual(words.Select(word => word.Text))))
            return judgement;

        foreach (var (before, other) in earlier.Zip(others))
        {
            if (
                before.Formula != step.Formula
                && Difference(step, words, before, other) is { } finding
                && !paper.Says(Cue.OnlyMentioned)
                && !paper.Says(Cue.AnotherCase))
                return judgement with { Restates = (before, finding) };
        }

        return judgement;
    }

    /// <summary>The shorter side names the formula.</summary>
    private static (Addition Name, Addition Body) Sides(Step step) =>
        step.Left.Extent.Length <= step.Right.Extent.Length ? (step.Left, step.Right) : (step.Right, step.Left);

    private static List<Word> Words(Step step)
    {
        var ((name, body), letters) = (Sides(step), new List<string>());
        Spell(step, name.Extent, letters);
        return Spell(step, body.Extent, letters);
    }

    /// <summary>The tokens that print, with each index letter replaced by a number.</summary>
    private static List<Word> Spell(Step step, Extent extent, List<string> letters)
    {
        var (words, scriptDepth, depth) = (new List<Word>(), 0, 0);
        var tokens = step.Formula.Tree.Tokens;
        for (var i = extent.Start; i < extent.End; i++)
        {
            var (token, followsScriptSign) = (
                tokens[i],
                i > 0 && tokens[i - 1].Kind is TokenKind.Subscript or TokenKind.Superscript);
            depth += token.Kind switch
            {
                TokenKind.BeginGroup => 1,
                TokenKind.EndGroup => -1,
                _ => 0,
            };
            scriptDepth =
                scriptDepth > depth ? 0
                : scriptDepth == 0 && followsScriptSign && token.Kind == TokenKind.BeginGroup ? depth
                : scriptDepth;
            if (
                token.Kind
                    is TokenKind.BeginGroup
                        or TokenKind.EndGroup
                        or TokenKind.Space
                        or TokenKind.WideSpace
                        or TokenKind.Tab
                        or TokenKind.RowBreak
                || token.Text is @"\left" or @"\right"
                || (token.Text == "+" && words is []))
            {
                continue;
            }

            var isInScript = scriptDepth > 0 || followsScriptSign;
            var isIndex = isInScript && step.Formula.IsIndex(token.Text);
            if (isIndex && !letters.Contains(token.Text))
                letters.Add(token.Text);

            words.Add(new Word(isIndex ? $"#{letters.IndexOf(token.Text)}" : token.Text, i, isInScript));
        }

        return words;
    }

    private static Finding? Difference(Step step, List<Word> words, Step before, List<Word> earlier)
    {
        var start = words.Zip(earlier).TakeWhile(pair => pair.First.Text == pair.Second.Text).Count();
        var end = 0;
        while (start + end < Math.Min(words.Count, earlier.Count) && words[^(end + 1)].Text == earlier[^(end + 1)].Text)
            end++;

        var (now, then) = (words[start..^end], earlier[start..^end]);
        List<Word> changed = [.. now, .. then];
        var isSign =
            changed.TrueForAll(word => word.Text is "+" or "-")
            && (changed.Count == 2 || start == 0 || words[start - 1].Text is "(" or "[");
        var isNumber = changed.TrueForAll(word => char.IsAsciiDigit(word.Text[0]) || word.Text == @"\frac");
        var isSymbol =
            now is [var a]
            && then is [var b]
            && step.Sketch.Symbols.ContainsKey(a.Text)
            && before.Sketch.Symbols.ContainsKey(b.Text)
            && (step.Sketch.Symbols.ContainsKey(b.Text) || before.Sketch.Symbols.ContainsKey(a.Text));
        if (
            now.Count > MaxTokensChanged
            || then.Count > MaxTokensChanged
            || changed.Exists(word => word.IsInScript)
            || !(isSign || isNumber || isSymbol)
            || (now is [] && end == 0)
            || step.Sketch.Symbols.Count < 3)
        {
            return null;
        }

        var place = now is []
            ? new Extent(words[start].Token, words[start].Token)
            : new Extent(now[0].Token, now[^1].Token + 1);
        var text = string.Concat(then.Select(word => word.Text));
        var (source, what) = (new StepSource(step.Formula), then is [] ? "nothing" : text);
        var edits = changed.Exists(word => word.Text == @"\frac") ? null : source.Edits((place, text));
        return new Finding(
            FindingCode.DiffersFromEarlier,
            step.Formula.SpanOf(place with { End = Math.Max(place.End, place.Start + 1) }),
            $"This repeats an earlier formula, which has {what} here.")
        {
            Fixes = edits is null ? [] : [new Fix("Make it agree with the earlier formula", FixKind.Correction, edits)],
        };
    }

    private readonly record struct Word(string Text, int Token, bool IsInScript);
}
