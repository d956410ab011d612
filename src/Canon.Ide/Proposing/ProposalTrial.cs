using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces;
using Canon.Ide.Navigation;
using Canon.Syntax.Documents;

namespace Canon.Ide.Proposing;

/// <summary>
/// Checks the papers with and without some proposed lines. A proposal must keep every finding. It must also raise no
/// new one about indices or declarations: that would rest on its own guess that a letter is an index.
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
    /// <summary>The findings that a symmetry is declared for.</summary>
    private static readonly FindingCode[] Welcome =
    [
        FindingCode.VanishingTerm,
        FindingCode.SignMismatch,
        FindingCode.SymmetryMismatch,
        FindingCode.CancellingTerms,
    ];

    private List<DocumentReport> Before =>
        field ??= [.. files.Union([path]).Select(file => without.Check(file, cancellation))];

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
        var workspace = With(lines);
        foreach (var before in lines.Count > 0 ? Before : [])
        {
            while (lines.Count > 0 && HarmIn(before, workspace) is { } harm)
            {
                var (position, (note, finding)) = FirstHarmful(lines, before, harm);
                var place = before.Path == path ? lines[position].Place : new Place(before.File, finding.Span);
                harmful.Add(lines[position] with { Note = note, Place = place });
                lines.RemoveAt(position);
                workspace = With(lines);
            }
        }

        return harmful;
    }

    /// <summary>With one more line at its top, the file still loads and keeps every finding.</summary>
    public bool Allows(ProposedLine first, IEnumerable<ProposedLine> declared)
    {
        var workspace = With(declared.Prepend(first));
        return workspace.Check(path, cancellation).Findings.Count == 0
            && Before.TrueForAll(before =>
                before.Findings.Count == 0 || Lost(before, workspace.Check(before.Path, cancellation)) is null);
    }

    /// <summary>Bisects for a line such that those before it do no harm, and do with it.</summary>
    private (int Position, Harm Harm) FirstHarmful(List<ProposedLine> lines, DocumentReport before, Harm harm)
    {
        var (harmless, harmful) = (0, lines.Count);
        while (harmful - harmless > 1)
        {
            var middle = (harmless + harmful) / 2;
            if (HarmIn(before, With(lines.Take(middle))) is { } found)
                (harmful, harm) = (middle, found);
            else
                harmless = middle;
        }

        return (harmful - 1, harm);
    }

    private Harm? HarmIn(DocumentReport before, Workspace workspace)
    {
        var after = workspace.Check(before.Path, cancellation);
        if (Lost(before, after) is { } lost)
            return new Harm("would hide a finding", lost);

        return after.Findings.FirstOrDefault(finding => IsAlarm(finding) && !Has(before, finding)) is { } raised
            ? new Harm("would raise a doubtful warning", raised)
            : null;
    }

    private static bool IsAlarm(Finding finding) =>
        finding.Severity >= Severity.Warning && !Welcome.Contains(finding.Code);

    // A hint is no mistake, and an assertion that now holds is a gain.
    private static Finding? Lost(DocumentReport before, DocumentReport after) =>
        before.Findings.FirstOrDefault(finding =>
            finding.Severity > Severity.Hint && finding.Code != FindingCode.FailedAssertion && !Has(after, finding));

    private static bool Has(DocumentReport report, Finding finding) =>
        report.Findings.Any(other => other.Code == finding.Code && other.Span.Touches(finding.Span));

    private Workspace With(IEnumerable<ProposedLine> lines) =>
        without.WithOpenDocument(path, string.Join('\n', lines.Select(line => line.Statement)), DocumentLanguage.Tens);

    private sealed record Harm(string Note, Finding Finding);
}
