using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.Ide.Describing;
using Canon.LanguageServer.Lsp.Connection;
using Canon.LanguageServer.Lsp.State;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;

namespace Canon.LanguageServer.Lsp.Publishing;

/// <summary>
/// Checks each snapshot, and starts over at once when it is replaced. The open documents come first, the last edited
/// leading, then the closed files of their papers. The steps come last, so that no other finding waits for them.
/// </summary>
internal sealed class DiagnosticsPublisher(
    EditorSession session,
    ILanguageServer server,
    ILogger<DiagnosticsPublisher> logger
) : BackgroundService
{
    private readonly Publications _publications = new(session, server);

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
        _publications.WithdrawClosed(snapshot);
        using var progress = session.Client.ShowsProgress ? new SlowWorkProgress(server, "Checking formulas") : null;
        var reports = new List<DocumentReport>();
        foreach (var (path, _) in snapshot.Documents.OrderByDescending(entry => entry.Value.Stamp))
            Check(path);

        Guard("the closed files", () =>
        {
            ClosedFiles.OfPapers(snapshot, cancellation).ForEach(Check);
            var broken = ClosedFiles.WithErrors(snapshot, reports, cancellation);
            broken.ForEach(report => _publications.Publish(snapshot, report, null));

            cancellation.ThrowIfCancellationRequested();
            var wanted = reports.Concat(broken).Select(report => report.Path).ToHashSet(Paths.Comparer);
            _publications.KeepOfClosedFiles(snapshot, wanted.Contains);
            session.Steps.KeepOnly(wanted.Contains);
            snapshot.Workspace.Tidy();
        }, cancellation);

        foreach (var report in reports)
            Guard(report.Path, () => JudgeSteps(snapshot, report, cancellation), cancellation);

        void Check(string path) => Guard(path, () =>
        {
            reports.Add(snapshot.Workspace.Check(path, cancellation));
            _publications.Publish(snapshot, reports[^1], KnownSteps(snapshot, path, cancellation));
        }, cancellation);
    }

    private StepReport? KnownSteps(Snapshot snapshot, string path, CancellationToken cancellation) =>
        snapshot.JudgesSteps(path, cancellation)
            ? session.Steps.Known(snapshot.Workspace, path, cancellation)?.Report
            : null;

    private void JudgeSteps(Snapshot snapshot, DocumentReport report, CancellationToken cancellation)
    {
        if (!snapshot.JudgesSteps(report.Path, cancellation))
            return;

        var shown = KnownSteps(snapshot, report.Path, cancellation);
        var steps = session.Steps.Judge(snapshot.Workspace, report.Path, cancellation).Report;
        _publications.Publish(snapshot, report, steps);

        var showsTicks = snapshot.ShowsTicks && snapshot.Documents.ContainsKey(report.Path);
        if (showsTicks && session.Client.RefreshesInlayHints
            && !StepNotes.Ticks(steps).SequenceEqual(shown is null ? [] : StepNotes.Ticks(shown)))
        {
            _ = server.TryRequestAsync("workspace/inlayHint/refresh");
        }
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
}
