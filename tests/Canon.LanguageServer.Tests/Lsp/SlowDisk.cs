using Canon.Analysis.Workspaces;
using Canon.LanguageServer.Files;

namespace Canon.LanguageServer.Tests.Lsp;

/// <summary>The real disk, on which reading a file named <c>slow.*</c> lasts until the test lets it end.</summary>
internal sealed class SlowDisk : IFileSource
{
    private readonly Disk _disk = new();
    private readonly TaskCompletionSource _reached = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile bool _resumed;

    /// <summary>Hides changes from the server's own polling.</summary>
    public bool HidesChanges { get; set; }

    public Task Stalled() => _reached.Task.WaitAsync(RpcClient.Patience);

    public void Resume() => _resumed = true;

    public FileContent Read(string path)
    {
        if (Path.GetFileNameWithoutExtension(path) == "slow")
        {
            _reached.TrySetResult();
            SpinWait.SpinUntil(() => _resumed);
        }

        return _disk.Read(path);
    }

    public FolderContent List(string folder) => _disk.List(folder);

    public FileStamp StampOf(string path) => HidesChanges ? default : _disk.StampOf(path);
}
