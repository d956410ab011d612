using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.LanguageServer.Lsp.State;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;

namespace Canon.LanguageServer.Lsp.Publishing;

/// <summary>
/// Checks the open documents of each snapshot, the last edited first, and starts over at once when it is replaced.
/// </summary>
internal sealed class DiagnosticsPublisher(
    Session session,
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
        foreach (var path in _published.Keys.Except(snapshot.Documents.Keys, Paths.Comparer).ToList())
        {
            server.PublishDiagnostics(
                new PublishDiagnosticsParams { Uri = _published[path].Document.Uri, Diagnostics = new() });
            _published.Remove(path);
        }

        using var progress = session.Client.ShowsProgress ? new SlowWorkProgress(server, "Checking formulas") : null;
        foreach (var (path, document) in snapshot.Documents.OrderByDescending(entry => entry.Value.Stamp))
        {
            try
            {
                var publication = Check(snapshot, path, document, cancellation);
                if (!publication.Repeats(_published.GetValueOrDefault(path)))
                    session.IfCurrent(snapshot, () => Publish(_published[path] = publication));
            }
            catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
            {
                return;
            }
            catch (Exception exception)
            {
                logger.Failed(path, exception);
            }
        }
    }

    private Publication Check(Snapshot snapshot, string path, OpenDocument document, CancellationToken cancellation)
    {
        var report = snapshot.Workspace.Check(path, cancellation);
        var diagnostics = report.Findings.Select(finding => finding.ToDiagnostic(report.Lines, session.Client));
        return new Publication(document, [.. diagnostics], report.Counts);
    }

    private void Publish(Publication publication)
    {
        var (document, diagnostics, counts) = publication;
        server.PublishDiagnostics(
            new PublishDiagnosticsParams
            {
                Uri = document.Uri,
                Version = document.Version,
                Diagnostics = diagnostics,
            });
        if (session.Client.WantsFormulaCounts)
            server.SendNotification(
                "canon/formulas",
                new
                {
                    document.Uri,
                    counts.Found,
                    counts.Indexed,
                    counts.Checked,
                });
    }

    private sealed record Publication(OpenDocument Document, Diagnostic[] Diagnostics, FormulaCounts Counts)
    {
        public bool Repeats(Publication? earlier) =>
            Document == earlier?.Document && Counts == earlier.Counts && Diagnostics.SequenceEqual(earlier.Diagnostics);
    }
}
