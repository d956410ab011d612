using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.LanguageServer.Lsp.Connection;
using Canon.LanguageServer.Lsp.State;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;

namespace Canon.LanguageServer.Lsp.Publishing;

/// <summary>
/// Checks the open documents of each snapshot, the last edited first, and starts over at once when it is replaced.
/// Then it publishes the errors in the closed files that declare for them, which would switch checks off in silence.
/// </summary>
internal sealed class DiagnosticsPublisher(
    EditorSession session,
    ILanguageServer server,
    ILogger<DiagnosticsPublisher> logger
) : BackgroundService
{
    private readonly Dictionary<string, Publication> _published = new(Paths.Comparer);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            var (snapshot, outdated) = session.Observe();
            using var pass = CancellationTokenSource.CreateLinkedTokenSource(outdated, stoppingToken);
            if (!snapshot.AwaitsSettings)
                CheckAll(snapshot, pass.Token);
            await Task.Delay(Timeout.Infinite, pass.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private void CheckAll(Snapshot snapshot, CancellationToken cancellation)
    {
        Withdraw(path => _published[path].Counts is not null && !snapshot.Documents.ContainsKey(path));
        using var progress = session.Client.ShowsProgress ? new SlowWorkProgress(server, "Checking formulas") : null;
        var reports = new List<DocumentReport>();
        foreach (var (path, document) in snapshot.Documents.OrderByDescending(entry => entry.Value.Stamp))
        {
            Guard(path, () =>
            {
                var report = snapshot.Workspace.Check(path, cancellation);
                reports.Add(report);
                Publish(snapshot, path, new(document, DiagnosticsOf(report.File, report.Findings), report.Counts));
            }, cancellation);
        }

        Guard("the declarations", () => PublishClosedFiles(snapshot, reports, cancellation), cancellation);
    }

    private void PublishClosedFiles(Snapshot snapshot, List<DocumentReport> reports, CancellationToken cancellation)
    {
        var errors = ClosedFileErrors.Of(snapshot, reports, cancellation);
        foreach (var file in errors)
        {
            var diagnostics = DiagnosticsOf(file.First().File, file.Select(error => error.Finding));
            Publish(snapshot, file.Key, new(new OpenDocument(snapshot.UriOf(file.Key), null, 0), diagnostics, null));
        }

        Withdraw(path => !snapshot.Documents.ContainsKey(path) && !errors.Contains(path));
    }

    /// <summary>A fault in one file must not keep the findings of the next from the author.</summary>
    private void Guard(string activity, Action work, CancellationToken cancellation)
    {
        try
        {
            if (!cancellation.IsCancellationRequested)
                work();
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            // The next snapshot is checked at once.
        }
        catch (Exception exception)
        {
            logger.Failed(activity, exception);
        }
    }

    private Diagnostic[] DiagnosticsOf(SourceFile file, IEnumerable<Finding> findings) =>
        [.. findings.Select(finding => finding.ToDiagnostic(file.Lines, session.Client))];

    private void Withdraw(Func<string, bool> isGone)
    {
        foreach (var path in _published.Keys.Where(isGone).ToList())
        {
            server.PublishDiagnostics(
                new PublishDiagnosticsParams { Uri = _published[path].Document.Uri, Diagnostics = new() });
            _published.Remove(path);
        }
    }

    private void Publish(Snapshot snapshot, string path, Publication publication)
    {
        if (!publication.Repeats(_published.GetValueOrDefault(path)))
            session.IfCurrent(snapshot, () => Send(_published[path] = publication));
    }

    private void Send(Publication publication)
    {
        var (uri, version, _) = publication.Document;
        server.PublishDiagnostics(
            new PublishDiagnosticsParams { Uri = uri, Version = version, Diagnostics = publication.Diagnostics });
        if (session.Client.WantsFormulaCounts && publication.Counts is { } counts)
            server.SendNotification("canon/formulas", new { uri, counts.Found, counts.Indexed, counts.Checked });
    }

    /// <summary>What was last said of a file. One that is not open has no version and no counts.</summary>
    private sealed record Publication(OpenDocument Document, Diagnostic[] Diagnostics, FormulaCounts? Counts)
    {
        public bool Repeats(Publication? earlier) =>
            Document == earlier?.Document && Counts == earlier.Counts && Diagnostics.SequenceEqual(earlier.Diagnostics);
    }
}
