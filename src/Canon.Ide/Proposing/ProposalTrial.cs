using Canon.Analysis.Workspaces;
using Canon.Ide.Navigation;
using Canon.Syntax.Documents;
using Canon.Syntax.Text;

namespace Canon.Ide.Proposing;

/// <summary>
/// Checks the papers with and without some proposed lines. A trial checks each formula that the lines can reach once,
/// and looks for the line at fault in the harmed formula alone. It judges no steps.
/// </summary>
/// <param name="without">The workspace in which the proposal's file is empty.</param>
/// <param name="path">That file.</param>
/// <param name="files">The files that it declares for.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class ProposalTrial(
    Workspace without,
    string path,
    IReadOnlyList<string> files,
    CancellationToken cancellation)
{
    private HashSet<string> _tried = [];
    private HashSet<TriedFormula> _harmed = [];

    private List<(string Path, List<TriedFormula> Formulas)> Files => field ??=
    [
        .. from file in files
           where file != path
           select (file, FormulasOf(without, file).Select(formula => new TriedFormula(formula, cancellation)).ToList()),
    ];

    public DeclarationSet DeclarationsOfPreset(string name)
    {
        var text = $"use {name}\n";
        return without.WithOpenDocument(path, text, DocumentLanguage.Tens)
            .SurroundingsAt(path, text.Length, cancellation).Declarations;
    }

    /// <summary>The lines that do harm, each with a note on what it does and the place where it does it.</summary>
    public List<ProposedLine> HarmfulLines(IEnumerable<ProposedLine> declared)
    {
        var (lines, harmful) = (declared.ToList(), new List<ProposedLine>());
        if (lines is [])
            return [];

        // A formula that took no harm in the last trial takes none now, unless a line that reaches it came or went.
        var changed = new HashSet<string>(_tried);
        changed.SymmetricExceptWith(_tried = [.. lines.Select(line => line.Statement)]);
        var (workspace, reach) = (With(lines), new ProposalReach(changed));
        var harms = Harms(workspace, formula => _harmed.Contains(formula) || reach.Includes(formula)).ToList();
        _harmed = [.. harms.Select(harm => harm.Formula)];

        var suspects = new SuspectLines(lines);
        foreach (var (formula, _) in harms)
        {
            while (suspects.RemoveFirstHarmful(formula) is var (line, harm))
                harmful.Add(line with { Note = harm.Note, Place = formula.PlaceOf(harm) });
        }

        // The search puts the lines after the paper's own comments, and so misses a harm that needs them before.
        if (harmful is [] && harms is [var (unexplained, cause), ..])
            return lines.ConvertAll(line => line with { Note = cause.Note, Place = unexplained.PlaceOf(cause) });

        return harmful is [] && BrokenStatement(workspace) is not null ? [BreakingLine(lines)] : harmful;
    }

    /// <summary>With one more line at its top, the file still loads and keeps every finding.</summary>
    public bool Allows(ProposedLine first, IEnumerable<ProposedLine> declared)
    {
        var workspace = With(declared.Prepend(first));
        return workspace.Check(path, cancellation).Findings.Count == 0
            && !Harms(workspace, formula => formula.HasFindings).Any(found => found.Harm.IsLoss);
    }

    private IReadOnlyList<LocatedFormula> FormulasOf(Workspace workspace, string file) =>
        workspace.FormulasIn(file, new TextSpan(0, workspace.FileAt(file).Text.Length), cancellation);

    // Declarations change no macro, so the formulas of a file are the same with the lines as without.
    private IEnumerable<(TriedFormula Formula, Harm Harm)> Harms(
        Workspace workspace,
        Predicate<TriedFormula> isAtRisk) =>
        from file in Files
        where file.Formulas.Exists(isAtRisk)
        from pair in file.Formulas.Zip(FormulasOf(workspace, file.Path))
        where isAtRisk(pair.First)
        let harm = pair.First.HarmIn(pair.Second)
        where harm is not null
        select (pair.First, harm);

    /// <summary>The first statement, of the proposal or of the author, that the lines turn into an error.</summary>
    private Place? BrokenStatement(Workspace workspace) =>
        files.Union([path])
            .SelectMany(file => ErrorsIn(workspace, file).Except(ErrorsIn(without, file))
                .Select(span => new Place(workspace.FileAt(file), span)))
            .FirstOrDefault();

    private IEnumerable<TextSpan> ErrorsIn(Workspace workspace, string file) =>
        workspace.PapersOf(file, cancellation)
            .SelectMany(paper => paper.VisitsOf(file))
            .SelectMany(visit => visit.Findings)
            .Where(Harm.IsAlarm)
            .Select(finding => finding.Span);

    private ProposedLine BreakingLine(List<ProposedLine> lines)
    {
        var count = SuspectLines.FewestThat(lines.Count, some => BrokenStatement(With(lines.Take(some))) is not null);
        var (line, place) = (lines[count - 1], BrokenStatement(With(lines.Take(count)))!);
        return line with { Note = Harm.Raises, Place = place.File.Path == path ? line.Place : place };
    }

    private Workspace With(IEnumerable<ProposedLine> lines) =>
        without.WithOpenDocument(path, string.Join('\n', lines.Select(line => line.Statement)), DocumentLanguage.Tens);
}
