using Canon.Algebra.Symbols;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Papers;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;
using Canon.Syntax.Text;

namespace Canon.Ide.Declaring;

/// <summary>A declaration to add, and the file that it goes into.</summary>
internal sealed record DeclaringAction(string Path, Fix Fix);

/// <summary>Offers to declare what is at the cursor, in the place where the author keeps declarations.</summary>
internal static class DeclaringActions
{
    public static IReadOnlyList<DeclaringAction> At(
        Workspace workspace,
        string path,
        int offset,
        CancellationToken cancellation)
    {
        if (workspace.FormulasIn(path, new TextSpan(offset, offset), cancellation) is not [var formula, ..])
            return [];

        var reading = formula.Readings[0];
        var statements = reading.Guard(() =>
            Candidates.At(IndexAccount.Of(reading.Context), offset - formula.Span.Start).ToList()) ?? [];
        var visit = workspace.PapersOf(path, cancellation)[0].VisitsOf(path).First();
        return
        [
            .. statements
                .Select(statement => Place(statement, visit, reading.Context.Declarations))
                .OfType<DeclaringAction>(),
        ];
    }

    private static DeclaringAction? Place(string statement, FileVisit visit, DeclarationSet declarations)
    {
        var file = visit.Reading.File;
        if (TensFileOf(visit, declarations) is { } tens)
        {
            var (end, lead) = (tens.Text.Length, tens.Text is [] or [.., '\n' or '\r'] ? "" : tens.LineBreak);
            var line = new TextEdit(new TextSpan(end, end), lead + statement + tens.LineBreak);
            return new(
                tens.Path,
                new Fix($"Declare {statement} (in {Path.GetFileName(tens.Path)})", FixKind.Declaration, [line]));
        }

        // A comment applies from where it stands, so it goes as far up as the letters keep their meaning.
        var edit = visit.Formulas.Where(site => site.Analysis.Key.Declarations == declarations)
            .Select(site => StatementWriter.Before(file, site.Anchor, statement))
            .FirstOrDefault(found => found is not null);
        return edit is null ? null : new(file.Path, new Fix($"Declare {statement}", FixKind.Declaration, [edit.Value]));
    }

    /// <summary>
    /// The nearest file that declares for a paper, unless the paper's own comments have redefined letters.
    /// </summary>
    private static SourceFile? TensFileOf(FileVisit visit, DeclarationSet declarations) =>
        visit.Reading.File is { Language: not DocumentLanguage.Tens, Folder: { } folder }
        && visit.Scope.Declarations.Tables.Letters == declarations.Tables.Letters
            ? visit.Scope.Files.Select(reading => reading.File)
                .Where(file => file is { Problem: null, Folder: not null } && Paths.IsWithin(folder, file.Folder))
                .MaxBy(file => Path.GetFileName(file.Path) == Proposing.Proposal.FileName)
            : null;
}
