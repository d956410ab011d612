using Canon.Analysis.Findings;
using Canon.Analysis.Steps;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.LanguageServer.Lsp.State;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;

namespace Canon.LanguageServer.Lsp.Publishing;

/// <summary>What the client has been told of each text. Nothing is said twice, or of an outdated snapshot.</summary>
internal sealed class Publications(EditorSession session, ILanguageServer server)
{
    private readonly Dictionary<string, Publication> _sent = new(Paths.Comparer);

    public void Publish(Snapshot snapshot, DocumentReport report, StepReport? steps)
    {
        var document = snapshot.Documents.GetValueOrDefault(report.Path);
        var findings = report.Findings.Select(finding => (Finding: finding, Steps: default(StepReport)))
            .Concat(steps?.Findings.Select(finding => (Finding: finding, Steps: (StepReport?)steps)) ?? [])
            .OrderBy(found => found.Finding.Span.Start)
            .ToList();
        foreach (var pane in document?.Panes ?? [Pane.OfClosed(report.File)])
        {
            Diagnostic[] diagnostics =
            [
                .. from found in findings
                let finding = found.Finding
                where pane.Span.Touches(finding.Span.Start)
                select finding.ToDiagnostic(pane, session.Client) with
                {
                    RelatedInformation = found.Steps is null ? null : finding.RelatedPlaces(found.Steps, snapshot),
                },
            ];
            var counts = document is null ? null : new Counts(report.Counts, steps?.Counts);
            var publication = new Publication(
                report.Path,
                pane.Uri,
                pane.Version,
                document?.Stamp,
                diagnostics,
                counts);
            session.IfCurrent(snapshot, () => Send(pane.Key, publication));
        }
    }

    /// <summary>Takes back what was said of the texts that have been closed.</summary>
    public void WithdrawClosed(Snapshot snapshot) =>
        Withdraw(sent => sent.Stamp is not null && snapshot.Find(sent.Uri) is null);

    /// <summary>Takes back what was said of closed files other than these.</summary>
    public void KeepOfClosedFiles(Snapshot snapshot, Func<string, bool> isWanted) =>
        Withdraw(sent => sent.Stamp is null && !isWanted(sent.Path) && snapshot.Find(sent.Uri) is null);

    private void Withdraw(Func<Publication, bool> isGone)
    {
        foreach (var (key, sent) in _sent.Where(entry => isGone(entry.Value)).ToList())
        {
            server.PublishDiagnostics(new PublishDiagnosticsParams { Uri = sent.Uri, Diagnostics = new() });
            _sent.Remove(key);
        }
    }

    private void Send(string key, Publication publication)
    {
        var (_, uri, version, stamp, diagnostics, counts) = publication;
        var earlier = _sent.GetValueOrDefault(key);
        if (earlier is null && stamp is null && diagnostics is [])
            return;

        _sent[key] = publication;
        var isNew = earlier is null || earlier.Stamp != stamp || !diagnostics.SequenceEqual(earlier.Diagnostics);
        if (isNew)
            server.PublishDiagnostics(
                new PublishDiagnosticsParams
                {
                    Uri = uri,
                    Version = version,
                    Diagnostics = diagnostics,
                });

        if (
            session.Client.WantsFormulaCounts
            && counts is var (formulas, steps)
            && (isNew || counts != earlier?.Counts))
            server.SendNotification(
                "canon/formulas",
                new
                {
                    uri,
                    formulas.Found,
                    formulas.Indexed,
                    formulas.Checked,
                    steps,
                });
    }

    private sealed record Counts(FormulaCounts Formulas, StepCounts? Steps);

    /// <summary>A file that is not open has no version, no stamp and no counts.</summary>
    private sealed record Publication(
        string Path,
        DocumentUri Uri,
        int? Version,
        long? Stamp,
        Diagnostic[] Diagnostics,
        Counts? Counts);
}
