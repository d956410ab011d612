using Canon.Analysis.Checking;
using Canon.Analysis.Workspaces;
using Canon.Ide.Declaring;
using Canon.Ide.Navigation;
using Canon.Ide.Stepping;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tens;
using Canon.Syntax.Text;

namespace Canon.Ide.Describing;

/// <summary>Says what stands under the cursor: a word of a statement, a step, or a part of a formula.</summary>
internal sealed class Hover(Workspace workspace, string path, int offset, CancellationToken cancellation)
{
    private static readonly Paragraph ReadInSeveralWays = new(
        "This file is read more than once, in different ways. This is the first.");

    private readonly DeclarationNotes _notes = new(workspace, cancellation);

    private LatestSteps? Latest { get; init; }

    /// <returns>Null if there is nothing to say, so that another server's hover stands alone.</returns>
    public static Description? At(Workspace workspace, string path, int offset, CancellationToken cancellation) =>
        At(workspace, path, offset, null, cancellation);

    /// <summary>
    /// Takes the verdicts of a check that runs in the background, if there is one, and never waits for it.
    /// </summary>
    public static Description? At(
        Workspace workspace,
        string path,
        int offset,
        LatestSteps? latest,
        CancellationToken cancellation)
    {
        var hover = new Hover(workspace, path, offset, cancellation) { Latest = latest };
        return workspace.StatementsIn(path, TextSpan.At(offset), cancellation).Select(hover.Of)
            .FirstOrDefault(found => found is not null)
            ?? (MathPassage.At(workspace, path, offset, cancellation) is { } passage ? hover.Of(passage) : null);
    }

    private Description? Of(LocatedStatement located)
    {
        var (statement, start) = (located.Statement, located.Span.Start);
        var declarations = Mentions.DeclarationsOf(located);
        if (
            Mentions.HeadsOf(statement) is { } formula
            && HeadUse.At(formula, declarations, offset - start) is { IsDeclared: true } use)
            return new Description(formula.SpanOf(use.Node.Tokens).Shift(start), [.. _notes.Of(use, declarations)]);

        if (
            statement is IndicesStatement { Name: var name }
            && name.Span.Touches(offset - start)
            && located.Before != located.After)
            return new Description(name.Span.Shift(start), [.. _notes.Of(declarations.SetNamed(name.Text))]);

        var text = located.Span.Slice(workspace.FileAt(path).Text);
        return Glossary.EntryAt(statement, text, offset - start) is var (word, meaning)
            ? new Description(word.Span.Shift(start), [new Heading(word.Text, meaning)])
            : null;
    }

    private Description? Of(MathPassage passage)
    {
        var formula = workspace
            .FormulasIn(path, passage.Span, cancellation)
            .FirstOrDefault(one => one.Span == passage.Span);
        if (formula is not null && OfStep(passage) is { } step)
            return step;

        var (inside, status) = (offset - passage.Span.Start, StatusOf(passage, formula?.Readings[0]));
        var found = passage.Readings
            .Select(context => new FormulaNotes(workspace, IndexAccount.Of(context), inside, status, cancellation))
            .Select(notes => notes.Describe())
            .ToList();
        if (found[0] is not { } first)
            return null;

        var isAgreed = found.TrueForAll(other => other?.Blocks.SequenceEqual(first.Blocks) == true);
        return new(
            first.Span.Shift(passage.Span.Start),
            isAgreed ? first.Blocks : [.. first.Blocks, ReadInSeveralWays]);
    }

    private Description? OfStep(MathPassage passage)
    {
        var (tree, inside) = (passage.Context.Tree, offset - passage.Span.Start);
        var relation = tree.Chains.SelectMany(chain => chain.Relations).FirstOrDefault(relation =>
            relation.Kind is RelationKind.Equal or RelationKind.Defined
            && tree.SpanOf(relation.Tokens).Overlaps(new TextSpan(inside, inside + 1)));
        if (relation is null)
            return null;

        var steps = Latest is null
            ? new KnownSteps(workspace.StepsOf(path, cancellation), IsCurrent: true)
            : Latest.WithoutWaiting(workspace, path, cancellation);
        return StepNotes.At(steps, tree.SpanOf(relation.Tokens).Shift(passage.Span.Start), tree.Spell(relation.Tokens));
    }

    /// <param name="passage">The math under the cursor.</param>
    /// <param name="reading">Null for the equation of an <c>identity</c> or a <c>define</c>.</param>
    private FormulaStatus StatusOf(MathPassage passage, FormulaInPaper? reading)
    {
        if (reading is null)
        {
            var context = passage.Context;
            return new FormulaStatus(
                context.Formula.Limit?.Message ?? Unchecked.ReasonFor(IndexAccount.Of(context)),
                [],
                null);
        }

        var reason = passage.IsSilenced && reading.Report.IsIndexed
            ? "\"canon: ignore\" or \"canon: off\" stands before it."
            : reading.Report.UncheckedReason;
        var shown = workspace.FindingsIn(path, TextSpan.At(offset), cancellation);
        var actions = new DeclaringActions(workspace, reading, cancellation).Corrections(offset);
        return new FormulaStatus(reason, shown, actions is [] ? null : new Corrections(actions));
    }
}
