using Canon.Algebra.Symbols;
using Canon.Analysis.Checking;
using Canon.Analysis.Indices;
using Canon.Analysis.Workspaces;
using Canon.Ide.Navigation;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tens;
using Canon.Syntax.Text;

namespace Canon.Ide.Describing;

/// <summary>
/// Says what stands under the cursor. What it points at most exactly comes first: the tensor on a head, else the term.
/// </summary>
internal sealed class Hover(Workspace workspace, string path, int offset, CancellationToken cancellation)
{
    private static readonly Paragraph ReadInSeveralWays = new(
        "This file is read more than once, in different ways. This is the first.");

    private readonly DeclarationNotes _notes = new(workspace, cancellation);

    /// <returns>Null if there is nothing to say, so that another server's hover stands alone.</returns>
    public static Description? At(Workspace workspace, string path, int offset, CancellationToken cancellation)
    {
        var hover = new Hover(workspace, path, offset, cancellation);
        return workspace.StatementsIn(path, new TextSpan(offset, offset), cancellation).Select(hover.Of)
            .FirstOrDefault(found => found is not null)
            ?? (Passage.At(workspace, path, offset, cancellation) is { } passage ? hover.Of(passage) : null);
    }

    private Description? Of(LocatedStatement located)
    {
        var (statement, start, declarations) = (
            located.Statement,
            located.Span.Start,
            Mentions.DeclarationsOf(located));
        if (
            Mentions.HeadsOf(statement) is { } formula
            && HeadUse.At(formula, declarations, offset - start) is { IsDeclared: true } use)
            return new Description(formula.SpanOf(use.Node.Tokens).Shift(start), [.. _notes.Of(use, declarations)]);

        if (
            statement is IndicesStatement { Name: var name }
            && name.Span.Touches(offset - start)
            && located.Before != located.After)
            return new Description(name.Span.Shift(start), [.. _notes.Of(declarations.SetNamed(name.Text))]);

        return
            Glossary.EntryAt(statement, located.Span.Slice(workspace.FileAt(path).Text), offset - start)
                is var (word, meaning)
            ? new Description(word.Span.Shift(start), [new Heading(word.Text, meaning)])
            : null;
    }

    private Description? Of(Passage passage)
    {
        var found = passage.Readings.Select(context => Of(context, passage)).ToList();
        return found[0] is not { } first || found.TrueForAll(other => other?.Blocks.SequenceEqual(first.Blocks) == true)
            ? found[0]
            : first with { Blocks = [.. first.Blocks, ReadInSeveralWays] };
    }

    private Description? Of(FormulaContext context, Passage passage)
    {
        var (tree, inside, account) = (context.Tree, offset - passage.Span.Start, IndexAccount.Of(context));
        var use = HeadUse.At(tree, context.Declarations, inside);
        var isOnHead =
            use is not null && tree.SpanOf(use.Symbol) is var symbol && symbol.Start <= inside && inside < symbol.End;
        var term = TermNotes.At(account, inside, cancellation);
        List<Block> ofHead =
            use is null ? []
            : use.IsDeclared ? [.. _notes.Of(use, context.Declarations)]
            : [.. Undeclared(use, account)];
        List<Block> ofTerm = term is null || (isOnHead && use!.IsDeclared && term.SaysLittle) ? [] : [.. term.Blocks()];
        List<Block> ofLetter =
            !isOnHead && account.At(inside) is { } index ? [.. OfLetter(index, context.Declarations)] : [];
        var isHeadFirst = ofTerm.Count == 0 || (isOnHead && use!.Factor.Declaration is not null);

        var (first, last) = isHeadFirst ? (ofHead, ofTerm) : (ofTerm, ofHead);
        List<Block> blocks = [.. NotChecked(account, passage), .. first, .. ofLetter, .. last];
        TokenRange? tokens = isHeadFirst && ofHead.Count > 0 ? use!.Node.Tokens : term?.Tokens;
        return blocks.Count == 0
            ? null
            : new Description(
                tokens is { } range ? tree.SpanOf(range).Shift(passage.Span.Start) : passage.Span,
                blocks);
    }

    private static IEnumerable<Block> NotChecked(IndexAccount account, Passage passage)
    {
        var reason = passage.IsSilenced && account.IsIndexed ? "\"canon: ignore\" or \"canon: off\" stands before it."
            : account.Context.Formula.Limit?.Message ?? Unchecked.ReasonFor(account);
        return reason is null ? [] : [new Paragraph($"This formula is not fully checked. {reason}")];
    }

    private static IEnumerable<Block> Undeclared(HeadUse use, IndexAccount account)
    {
        var name = use.Factor.Head;
        if (
            account
                .Context.Declarations.TensorsNamed(name)
                .FirstOrDefault(tensor => tensor.Rank == use.Factor.Slots.Length) is
            { } near)
        {
            yield return new Heading(name.Latex, "not declared in this form");
            yield return new Paragraph(
                near.Conflict ?? $"{near} is declared, but these indices, or their heights, do not fit its slots.");
        }
        else if (account.HoldsIndex(use.Node.Tokens) && use.Factor.Slots.Length > 0)
        {
            yield return new Heading(name.Latex, "not declared");
            yield return new Paragraph(
                "Canon assumes no symmetry for it, and moves no factor past it. A code action declares it.");
        }
    }

    private static IEnumerable<Block> OfLetter(IndexOccurrence index, DeclarationSet declarations) =>
        index.Role != IndexRole.Unknown && declarations.LetterOf(index.Letter).Set.Declaration is { } set
            ?
            [
                new Paragraph(
                    $"{Glyphs.Of(index.Letter)} belongs to the set {set.Name}: {DeclarationNotes.Summary(set)}."),
            ]
            : [];
}
