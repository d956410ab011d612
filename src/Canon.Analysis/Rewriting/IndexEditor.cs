using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Analysis.Declarations;
using Canon.Core;
using Canon.Syntax.Formulas;
using Canon.Syntax.Text;

namespace Canon.Analysis.Rewriting;

/// <summary>Makes the edits that put new indices into the typed factors of one term.</summary>
/// <param name="context">The formula.</param>
/// <param name="term">The term.</param>
/// <param name="keepsStyle">Where heights change, lay the scripts out as the term does; otherwise stagger them.</param>
internal sealed class IndexEditor(FormulaContext context, Product term, bool keepsStyle)
{
    private readonly List<Scripted> _nodes = [.. term.Factors.AndDescendants().OfType<Scripted>()];

    private ParsedFormula Formula => context.Formula;

    /// <summary>The factor that each index was typed on, by the index's first token.</summary>
    private Dictionary<int, Scripted> Owners => field ??=
        (from node in _nodes from script in node.Scripts from item in script.Items select (item.Tokens.Start, node))
        .DistinctBy(pair => pair.Start).ToDictionary();

    /// <summary>How the author types each letter, which may be a macro or a Unicode character.</summary>
    private Dictionary<string, string> Spellings => field ??= (
        from item in _nodes.SelectMany(node => node.Scripts).SelectMany(script => script.Items)
        let span = item.Kind == ScriptItemKind.Letter ? SourceMap.Tight(Formula, item.Tokens) : null
        where span is not null
        select (item.Text, span.Value.Slice(Formula.Text))).DistinctBy(pair => pair.Text).ToDictionary();

    /// <param name="typed">A factor as it was bound.</param>
    /// <param name="wanted">The same factor with other indices.</param>
    /// <returns>Null if a macro wrote an index that must change.</returns>
    public List<TextEdit>? Edits(BoundFactor typed, BoundFactor wanted)
    {
        // The slots of comma derivatives come after the tensor's own, though they are bound around it.
        var changes = typed
            .AndDescendants()
            .Zip(wanted.AndDescendants())
            .Where(pair => !ReferenceEquals(pair.First, pair.Second))
            .Reverse()
            .SelectMany(pair => pair.First.OwnSlots.Zip(pair.Second.OwnSlots, (old, fresh) => new Change(old, fresh)));
        var edits = new List<TextEdit?>();
        foreach (var own in changes.GroupBy(change => Owners[change.Old.Tokens.Start].Tokens))
        {
            var node = Owners[own.First().Old.Tokens.Start];
            var matched =
                keepsStyle && ScriptStyle.Of(Formula, node) is ScriptStyle.Padded { Space: "" }
                    ? RowByRow([.. own])
                    : [.. own];
            if (matched.Exists(change => change.Old.Height != change.New.Height))
                edits.Add(Relayout(node, [.. own]));
            else
                edits.AddRange(
                    matched
                        .Where(change => change.Old.Letter.Name != change.New.Letter.Name)
                        .Select(change => Reletter(node, change)));
        }

        return edits.Contains(null) ? null : [.. edits.OfType<TextEdit>()];
    }

    /// <summary>Stacked scripts show no order between the heights, so each index is matched within its own.</summary>
    private static List<Change> RowByRow(List<Change> changes) =>
        [
            .. changes
                .Select(change => change.Old)
                .OrderBy(slot => slot.Height)
                .Zip(changes.Select(change => change.New).OrderBy(slot => slot.Height), (old, fresh) =>
                    new Change(old, fresh)),
        ];

    private string Spell(Letter letter) => Spellings.GetValueOrDefault(letter.Name, letter.Name);

    private TextEdit? Reletter(Scripted node, Change change)
    {
        var (script, letter) = (
            node.Scripts.First(script => script.Content.Contains(change.Old.Tokens)),
            Spell(change.New.Letter));
        var needsBraces = script.Content.End == script.Tokens.End && Head.Script('_', change.New.Letter.Name)[1] == '{';
        return SourceMap.Tight(Formula, change.Old.Tokens) is { } span
            ? new TextEdit(span, needsBraces ? $"{{{letter}}}" : letter)
            : null;
    }

    private TextEdit? Relayout(Scripted node, List<Change> changes)
    {
        var scripts = node.Scripts.ToLookup(script =>
            changes.Exists(change => script.Content.Contains(change.Old.Tokens)));
        var mixesInLabels = scripts[true]
            .SelectMany(script => script.Items)
            .Any(item =>
                item.Kind is ScriptItemKind.Label or ScriptItemKind.Letter or ScriptItemKind.Digit
                && !changes.Exists(change => change.Old.Tokens == item.Tokens));
        if (mixesInLabels || changes.Exists(change => SourceMap.Tight(Formula, change.Old.Tokens) is null))
            return null;

        var (own, runs) = (ScriptStyle.Of(Formula, node), Runs(node, changes));
        var (first, last) = (
            Formula.Tree.Tokens[scripts[true].First().Tokens.Start],
            Formula.Tree.Tokens[scripts[true].Last().Tokens.End - 1]);
        if (own is ScriptStyle.Listed)
            return new TextEdit(first.Span.Union(last.Span), own.Write("", runs));

        var parts = scripts[false]
            .Select(script => script.Tokens)
            .Prepend(node.Tokens with { Start = Leftmost(node), End = node.Base.Tokens.End })
            .Select(tokens => SourceMap.Whole(Formula, tokens)?.Slice(Formula.Text))
            .ToList();
        if (
            parts.Contains(null)
            || SourceMap.Whole(Formula, node.Tokens) is not { } whole
            || whole.Slice(Formula.Text).Contains('%'))
            return null;

        // A label may already fill a height beside the head.
        var style = keepsStyle
            ? own ?? _nodes.Select(other => ScriptStyle.Of(Formula, other)).FirstOrDefault(IsForAnyHead)
            : null;
        var isTaken = scripts[false]
            .Any(label =>
                label.Items is not [{ Text: "'" }, ..]
                && (style is not (null or ScriptStyle.Separated) || label.IsUpper == (runs[0].Height == Height.Upper)));
        return new TextEdit(
            whole,
            (style ?? ScriptStyle.Staggered).Write(string.Concat(parts) + (isTaken ? "{}" : ""), runs));

        static bool IsForAnyHead(ScriptStyle? style) => style is not (null or ScriptStyle.Listed);
    }

    private static int Leftmost(Scripted node) =>
        node.LeftScripts.Count > 0 ? node.Tokens.Start : node.Base.Tokens.Start;

    private List<IndexRun> Runs(Scripted node, List<Change> changes)
    {
        var (written, runs) = (Spelling.Read(node, context.Declarations)!.Slots, new List<IndexRun>());
        var isSpaced = written.Zip(written.Skip(1)).Any(pair => IsSpaced(pair.First, pair.Second));
        foreach (var (old, fresh) in changes)
        {
            var marks = Array.Find(written, slot => slot.Tokens == old.Tokens);
            var latex = marks.Before + Spell(fresh.Letter) + marks.After;
            if (runs is [.., var run] && run.Height == fresh.Height)
                runs[^1] = new IndexRun(run.Height, Head.Join(run.Latex + (isSpaced ? " " : ""), latex), run.Count + 1);
            else
                runs.Add(new IndexRun(fresh.Height, latex));
        }

        return runs;
    }

    private bool IsSpaced(WrittenSlot first, WrittenSlot second) => first.Tokens.End == second.Tokens.Start
        && Formula.Tree.Tokens[first.Tokens.End - 1].Span.End < Formula.Tree.Tokens[second.Tokens.Start].Span.Start;

    private readonly record struct Change(BoundSlot Old, BoundSlot New);
}
