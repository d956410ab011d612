using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Indices;
using Canon.Analysis.Notation;
using Canon.Analysis.Workspaces;
using Canon.Ide.Navigation;
using Canon.Syntax.Formulas;

namespace Canon.Ide.Describing;

/// <summary>What is known of a whole formula, beside what stands under the cursor.</summary>
/// <param name="UncheckedReason">Why it is not fully checked, if it is not.</param>
/// <param name="Shown">The findings at the cursor, which the editor shows above the hover.</param>
/// <param name="Corrections">The declarations that would change the reading at the cursor.</param>
internal sealed record FormulaStatus(string? UncheckedReason, IReadOnlyList<Finding> Shown, Corrections? Corrections);

/// <summary>
/// Describes one place in one reading of a formula. What the cursor points at most exactly comes first: a symbol, a
/// letter that is no plain index, and otherwise the term.
/// </summary>
internal sealed class FormulaNotes(
    Workspace workspace,
    IndexAccount account,
    int offset,
    FormulaStatus status,
    CancellationToken cancellation)
{
    private readonly NotationEntry? _entry = account.EntryAt(offset);
    private readonly HeadUse? _use = HeadUse.At(account.Context.Tree, account.Context.Declarations, offset);

    private Formula Tree => account.Context.Tree;

    /// <returns>Its span counts from the start of the formula.</returns>
    public Description? Describe()
    {
        var term = TermNotes.At(account, offset, cancellation);
        var isOnHead = _use is not null && Holds(_use.Symbol);
        var isOnLetter = Array.Exists(account.Reading.Slots, slot => slot.Tokens == _entry?.Tokens);
        var isZeroShown = status.Shown.Any(finding => finding.Code == FindingCode.VanishingTerm);
        List<Block> ofTerm = term is null || (isOnHead && _use!.IsDeclared && term.SaysLittle)
            ? []
            : [.. term.Blocks(isZeroShown)];
        List<Block> ofHead = [.. OfHead(isOnLetter ? null : _entry)];
        List<Block> ofLetter = isOnLetter ? [.. OfLetter(_entry!)] : [];

        (TokenRange? Tokens, List<Block> Blocks) leading =
            isOnLetter && (_entry!.Meaning != Meaning.Index || ofTerm is [])
                ? (_entry.Tokens, [.. ofLetter, .. ofTerm, .. ofHead])
            : ofHead is not [] && (ofTerm is [] || isOnHead || (_entry is not null && !isOnLetter))
                ? (_use?.Node.Tokens ?? _entry!.Tokens, [.. ofHead, .. ofTerm])
            : (term?.Tokens, [.. ofTerm, .. ofLetter, .. ofHead]);
        List<Block> blocks = [.. NotChecked(), .. leading.Blocks];
        var span = leading.Tokens is { } tokens ? Tree.SpanOf(tokens) : new(0, account.Context.Formula.Text.Length);
        return blocks is [] ? null : new Description(span, blocks);
    }

    private bool Holds(TokenRange tokens) =>
        Tree.SpanOf(tokens) is var span && span.Start <= offset && offset < span.End;

    private IEnumerable<Block> NotChecked() =>
        status.UncheckedReason is { } reason
            ? [new Paragraph($"This formula is not fully checked. {Glyphs.InProse(reason)}")]
            : [];

    private IEnumerable<Block> OfHead(NotationEntry? entry)
    {
        var declarations = account.Context.Declarations;
        IEnumerable<Block> corrections = entry is null ? [] : Corrections();
        if (_use is { IsDeclared: true })
            return new DeclarationNotes(workspace, cancellation).Of(_use, declarations).Concat(corrections);

        var namesakes = _use is null ? [] : declarations.TensorsNamed(_use.Factor.Head).ToList();
        if (namesakes.Find(tensor => tensor.Rank == _use!.Factor.Slots.Length) is { } near)
        {
            var misfit = $"{near} is declared, but these indices, or their heights, do not fit its slots.";
            return
            [
                new Heading(Glyphs.Formula(near.Head.Latex), "not declared in this form"),
                new Paragraph(near.Conflict ?? Glyphs.InProse(misfit)),
                .. corrections,
            ];
        }

        return entry is null ? [] : Reading(entry);
    }

    private IEnumerable<Block> OfLetter(NotationEntry entry)
    {
        if (account.At(offset) is not { Role: not IndexRole.Unknown } index
            || account.Context.Declarations.LetterOf(index.Letter).Set.Declaration is not { } set)
        {
            return Reading(entry);
        }

        return
        [
            new Paragraph($"{Glyphs.Of(index.Letter)} belongs to the set {set.Name}: {DeclarationNotes.Summary(set)}."),
            .. new ReadingNotes(workspace, cancellation).Grounds(entry),
            .. Corrections(),
        ];
    }

    private IEnumerable<Block> Reading(NotationEntry entry)
    {
        var isExplainedAbove = status.UncheckedReason?.Contains(entry.Reason, StringComparison.Ordinal) == true;
        return
        [
            ReadingNotes.HeadingOf(entry),
            .. new ReadingNotes(workspace, cancellation).Grounds(entry).Skip(isExplainedAbove ? 1 : 0),
            .. Corrections(),
        ];
    }

    private IEnumerable<Block> Corrections() => status.Corrections is { } offered ? [offered] : [];
}
