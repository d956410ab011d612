using System.Text;
using Canon.Analysis.Checking;
using Canon.Analysis.Declarations;
using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Rewriting;

/// <summary>Neighbouring indices of one height, as LaTeX.</summary>
internal readonly record struct IndexRun(Height Height, string Latex, int Count = 1)
{
    public char Sign => Height == Height.Upper ? '^' : '_';
}

/// <summary>One of the ways in which authors show the order of upper and lower indices.</summary>
internal abstract record ScriptStyle
{
    public static ScriptStyle Staggered { get; } = new Separated("{}");

    /// <summary>The style of a factor, if it has indices of both heights and so shows one.</summary>
    public static ScriptStyle? Of(ParsedFormula formula, Scripted node)
    {
        var scripts = node.Scripts.Where(HoldsIndex).ToList();
        if (
            scripts.Count > 0
            && formula.Tree.Tokens[scripts[0].Tokens.Start].Extent.Slice(formula.Text) is var call
            && (call.StartsWith(@"\indices", StringComparison.Ordinal)
                || call.StartsWith(@"\tensor", StringComparison.Ordinal)))
        {
            return new Listed();
        }

        if (scripts is not [var first, var second, ..] || scripts.TrueForAll(script => script.IsUpper == first.IsUpper))
            return null;

        var (before, after) = (formula.Tree.SpanOf(first.Tokens), formula.Tree.SpanOf(second.Tokens));
        if (
            second.IsStaggered
            && before.End < after.Start
            && formula.Text[before.End..after.Start].Trim() is [_, ..] between)
            return between == "}" ? new Braced()
                : between is "{}" or @"\!" or @"\," ? new Separated(between)
                : Staggered;

        var spaces = scripts.SelectMany(script => script.Items).Where(IsPadding).ToList();
        var padding = spaces.Count == 0
            ? null
            : string.Concat(spaces.Select(item => formula.Tree.SpanOf(item.Tokens).Slice(formula.Text)))
                .ReplaceLineEndings(" ");
        return padding is null ? new Padded("")
            : padding.Split('{')[0] is (@"\phantom" or @"\hphantom") and var name ? new Phantom(name)
            : new Padded(padding);
    }

    public static bool HoldsIndex(Script script) =>
        Array.Exists(script.Items, item => item.Kind is ScriptItemKind.Letter or ScriptItemKind.Digit);

    /// <summary>A head, which has no script yet, with indices after it.</summary>
    public abstract string Write(string head, IReadOnlyList<IndexRun> runs);

    private static bool IsPadding(ScriptItem item) => item.Kind == ScriptItemKind.Padding;

    private static string Script(IndexRun run) => Head.Script(run.Sign, run.Latex);

    /// <summary>Two scripts, one above the other, with a filler in each for the indices of the other.</summary>
    private static string Stack(string head, IReadOnlyList<IndexRun> runs, Func<IndexRun, string> filler) =>
        head
        + string.Concat(
            runs.DistinctBy(run => run.Height)
                .Select(row =>
                    Script(
                        row with
                        {
                            Latex = runs.Reverse()
                                .SkipWhile(run => run.Height != row.Height)
                                .Reverse()
                                .Aggregate(new StringBuilder(), (text, run) =>
                                    TokenSpeller.Append(text, run.Height == row.Height ? run.Latex : filler(run)))
                                .ToString(),
                        })));

    /// <summary><c>W^a{}_b</c> or <c>W^a\!_b</c>.</summary>
    public sealed record Separated(string Separator) : ScriptStyle
    {
        public override string Write(string head, IReadOnlyList<IndexRun> runs) =>
            head + string.Join(Separator, runs.Select(Script));
    }

    /// <summary>The argument of <c>\indices</c> or <c>\tensor</c>, which stagger by themselves.</summary>
    public sealed record Listed : ScriptStyle
    {
        public override string Write(string head, IReadOnlyList<IndexRun> runs) =>
            head + string.Concat(runs.Select(Script));
    }

    /// <summary><c>{W^a}_b</c>.</summary>
    public sealed record Braced : ScriptStyle
    {
        public override string Write(string head, IReadOnlyList<IndexRun> runs) =>
            new string('{', runs.Count - 1) + head + string.Join('}', runs.Select(Script));
    }

    /// <summary>
    /// <c>W^a_{\ b}</c>, or with no padding <c>W^a_b</c>. Spaces are narrower than letters, so where they would have to
    /// stand for more than the first index, the scripts are staggered instead.
    /// </summary>
    public sealed record Padded(string Space) : ScriptStyle
    {
        public override string Write(string head, IReadOnlyList<IndexRun> runs) =>
            runs is [{ Count: 1 }, _] ? Stack(head, runs, _ => Space) : Staggered.Write(head, runs);
    }

    /// <summary><c>W^a_{\phantom{a}b}</c>.</summary>
    public sealed record Phantom(string Command) : ScriptStyle
    {
        public override string Write(string head, IReadOnlyList<IndexRun> runs) =>
            Stack(head, runs, run => $"{Command}{{{run.Latex}}}");
    }
}
