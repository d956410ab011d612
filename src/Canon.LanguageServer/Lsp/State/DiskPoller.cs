using System.Diagnostics;
using Microsoft.Extensions.Hosting;

namespace Canon.LanguageServer.Lsp.State;

/// <summary>
/// Notices changes to the files that were read. Some clients cannot watch, and none watches outside its folders.
/// </summary>
internal sealed class DiskPoller(EditorSession session) : BackgroundService
{
    private static readonly TimeSpan ShortestPause = TimeSpan.FromMilliseconds(500);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var cost = TimeSpan.Zero;
        while (true)
        {
            // In a huge tree or on a slow disk, looking takes no more than a fiftieth of the time.
            await Task.Delay(ShortestPause + cost * 50, stoppingToken);
            var start = Stopwatch.GetTimestamp();
            var workspace = session.Current.Workspace;
            var isStale = workspace.Refreshed() != workspace;
            cost = Stopwatch.GetElapsedTime(start);

            // Only a change is worth holding up the editor's messages for.
            if (isStale)
                session.Update(current => current.Refreshed());
        }
    }
}
