using Canon.Analysis.Workspaces;
using Canon.Ide.Files;
using Canon.LanguageServer.Files;

namespace Canon.LanguageServer.Cli;

/// <summary>Opens an archive as a folder of the same name, in memory.</summary>
internal static class Archives
{
    public static bool IsArchive(string path)
    {
        try
        {
            // A pipe has no length, and opening one may not return.
            if (new FileInfo(Links.RealPath(path)) is not { Exists: true, Length: > 0 })
                return false;

            using var file = File.OpenRead(path);
            var head = new byte[Archive.HeadLength];
            return Archive.IsArchive(path, head.AsSpan(0, file.ReadAtLeast(head, head.Length, false)));
        }
        catch (Exception exception) when (Disk.IsFailure(exception))
        {
            return false;
        }
    }

    /// <summary>All the disk that the archive's papers see: its own files, and those that <c>--use</c> gives.</summary>
    /// <exception cref="InvalidDataException">The archive is refused, for the reason in the message.</exception>
    public static MemoryFolder Unpack(string path, Workspace onDisk)
    {
        var folder = new MemoryFolder(path);
        using var file = File.OpenRead(path);
        folder.Unpack(path, file);
        foreach (var used in onDisk.SettingsScope.AllFiles.Select(reading => reading.File))
        {
            if (used.Folder is not null)
                folder.Put(used.Path, new FileContent(used.Text, used.Problem));
        }

        return folder;
    }
}
