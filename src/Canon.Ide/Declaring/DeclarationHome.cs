using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Papers;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;
using Canon.Syntax.Macros;
using Canon.Syntax.Text;

namespace Canon.Ide.Declaring;

/// <summary>
/// Finds where a declaration for a formula goes: into the file that holds most of the others, at a place from which it
/// reaches the formula and at which its letters mean what they mean there.
/// </summary>
internal sealed class DeclarationHome(Workspace workspace, FormulaSite site, CancellationToken cancellation)
{
    public const string UsualFileName = "canon.tens";

    private readonly Dictionary<DeclarationSet, bool> _hasSameLetters = [];

    private IReadOnlyList<Paper> Papers => workspace.PapersOf(site.File.Path, cancellation);

    private string RootFolder => Paths.FolderOf(Papers[0].Root) ?? site.File.Folder ?? "";

    /// <summary>The declaring comments and the formulas of the paper, up to this one, that share its letters.</summary>
    private List<Stop> Stops => field ??=
    [
        .. InReadingOrder(Papers[0].VisitsOf(Papers is [var only] ? only.Root : site.File.Path).First())
            .TakeWhile(stop => stop.File != site.File || stop.Formula != site.Anchor)
            .Append(StopAt(site))
            .Where(stop => HasSameLetters(stop.Declarations)),
    ];

    private List<Home> TensFiles => field ??=
    [
        .. from file in site.File is { Language: not DocumentLanguage.Tens, Folder: not null }
               ? workspace.TensFilesOf(site.File.Path, cancellation).Distinct()
               : []
           where file is { Problem: null, Folder: { } folder }
               && (Paths.IsWithin(site.File.Path, folder) || Paths.IsWithin(folder, RootFolder))
           where HasSameLetters(workspace.SurroundingsAt(file.Path, file.Text.Length, cancellation).Declarations)
           let statements = workspace.StatementsIn(file.Path, new TextSpan(0, file.Text.Length), cancellation)
           select new Home(file, statements.Count(Declares), file.Text.Length),
    ];

    /// <summary>The edit that adds a statement, and its file. Null if there is no safe place.</summary>
    public (SourceFile File, TextEdit Edit)? Add(string statement)
    {
        // A file above the paper's own folder may serve other papers too.
        var best = TensFiles.Concat(Comments(statement))
            .OrderByDescending(home => Paths.IsWithin(home.File.Path, RootFolder))
            .ThenByDescending(home => home.Declarations)
            .ThenByDescending(home => Path.GetFileName(home.File.Path) == UsualFileName)
            .FirstOrDefault();
        return best is null ? BeforeFirstFormula(statement) : (best.File, best.Add(statement));
    }

    private static bool Declares(LocatedStatement statement) => statement.Before != statement.After;

    private static Stop StopAt(FormulaSite formula) =>
        new(formula.File, formula.Span.Start, formula.Analysis.Key.Declarations, formula.Anchor);

    /// <summary>
    /// What a letter is must be said before the first formula, to clear every warning that it causes.
    /// </summary>
    private IEnumerable<Home> Comments(string statement)
    {
        var isAboutLetter = statement.Split(' ', ':')[0] is "indices" or "components" or "labels"
            || statement.EndsWith("unsummed", StringComparison.Ordinal);
        return
            from stop in Stops.TakeWhile(stop => stop.Formula is null || !isAboutLetter)
            where stop is { Formula: null, File.Language: DocumentLanguage.Latex or DocumentLanguage.LatexPackage }
            group stop by stop.File into comments
            let line = comments.Key.Lines.PositionOf(comments.Last().Offset).Line
            select new Home(comments.Key, comments.Count(), comments.Key.Lines.SpanOf(line).End);
    }

    // A comment applies from where it stands, so it goes as far up as the letters keep their meaning.
    private (SourceFile, TextEdit)? BeforeFirstFormula(string statement)
    {
        foreach (var stop in Stops)
        {
            if (stop.Formula is { } anchor && StatementWriter.Before(stop.File, anchor, statement) is { } edit)
                return (stop.File, edit);
        }

        return null;
    }

    private IEnumerable<Stop> InReadingOrder(FileVisit visit)
    {
        var own = visit.Statements.Where(Declares)
            .Select(statement => new Stop(visit.Reading.File, statement.Span.End, statement.After, null))
            .Concat(visit.Formulas.Select(StopAt))
            .Select(stop => (stop.Offset, Stops: Enumerable.Repeat(stop, 1)));
        var included =
            from include in visit.Includes
            from inner in Papers[0].VisitsOf(include.Reading.File.Path)
                .Where(inner => ReferenceEquals(inner.Reading, include.Reading)).Take(1)
            select (Offset: include.Item.Span.Start, Stops: InReadingOrder(inner));
        return own.Concat(included).OrderBy(part => part.Offset).SelectMany(part => part.Stops);
    }

    private bool HasSameLetters(DeclarationSet declarations)
    {
        if (_hasSameLetters.TryGetValue(declarations, out var known))
            return known;

        var (wanted, letters) = (site.Analysis.Key.Declarations.Tables.Letters, declarations.Tables.Letters);
        return _hasSameLetters[declarations] = wanted == letters
            || (wanted.Count == letters.Count
                && wanted.All(letter => letters.TryGetValue(letter.Key, out var other)
                    && (other.Role, other.Set) == (letter.Value.Role, letter.Value.Set)));
    }

    /// <summary>A formula, or the end of a declaring comment, with the declarations in force there.</summary>
    private sealed record Stop(SourceFile File, int Offset, DeclarationSet Declarations, Anchor? Formula);

    /// <summary>
    /// A file, how many declarations it holds, and the end of the line after which the next one goes.
    /// </summary>
    private sealed record Home(SourceFile File, int Declarations, int End)
    {
        public TextEdit Add(string statement)
        {
            var lead = File.Text is [] or [.., '\n' or '\r'] ? "" : File.LineBreak;
            return TextEdit.Insert(
                End,
                File.Language == DocumentLanguage.Tens
                    ? lead + statement + File.LineBreak
                    : $"{File.LineBreak}% canon: {statement}");
        }
    }
}
