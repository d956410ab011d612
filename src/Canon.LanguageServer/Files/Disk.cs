using System.IO.Enumeration;
using System.Security;
using Canon.Analysis.Workspaces;
using Canon.Ide.Files;

namespace Canon.LanguageServer.Files;

/// <summary>The real file system.</summary>
internal sealed class Disk : IFileSource
{
    private static readonly EnumerationOptions EveryEntry = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    /// <summary>True for the exceptions by which .NET reports a bad path or a failing disk.</summary>
    public static bool IsFailure(Exception exception) =>
        exception
            is IOException
                or UnauthorizedAccessException
                or SecurityException
                or ArgumentException
                or NotSupportedException;

    public FileContent Read(string path)
    {
        try
        {
            var file = Target(path);
            if (!file.Exists)
                return FileContent.Failed(Directory.Exists(path) ? FileProblem.Unreadable : FileProblem.Missing);
            if (file.Length > FileContent.MaxLength)
                return FileContent.Failed(FileProblem.TooLarge);

            return TextEncoding.Decode(ReadBytes(file)) is var (text, _)
                ? new FileContent(text)
                : FileContent.Failed(FileProblem.Binary);
        }
        catch (Exception exception) when (IsFailure(exception))
        {
            return FileContent.Failed(IsAbsence(exception) ? FileProblem.Missing : FileProblem.Unreadable);
        }
    }

    public FolderContent List(string folder)
    {
        List<string> files = [], folders = [], linkedFolders = [];
        var content = new FolderContent(files, folders, linkedFolders, Links.RealPathOrSelf(folder));
        try
        {
            foreach (var (name, list) in new FileSystemEnumerable<(string, List<string>)>(folder, Sort, EveryEntry))
                list.Add(name);
            return content;
        }
        catch (Exception exception) when (IsFailure(exception))
        {
            return content with { IsUnreadable = !IsAbsence(exception) };
        }

        (string, List<string>) Sort(ref FileSystemEntry entry) =>
            (
                entry.FileName.ToString(),
                !entry.IsDirectory ? files
                : entry.Attributes.HasFlag(FileAttributes.ReparsePoint) ? linkedFolders
                : folders);
    }

    public FileStamp StampOf(string path)
    {
        try
        {
            var file = Target(path);
            return new FileStamp(file.Exists ? file.Length : -1, file.LastWriteTimeUtc.Ticks);
        }
        catch (Exception exception) when (IsFailure(exception))
        {
            return default;
        }
    }

    /// <summary>
    /// Pipes, sockets and devices have no length and are never opened, for opening or reading one may not return.
    /// They count as empty files.
    /// </summary>
    public static byte[] ReadBytes(FileInfo file)
    {
        if (file.Length == 0)
            return [];

        using var stream = new FileStream(
            file.FullName,
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete,
            0);
        var bytes = new byte[Math.Min(stream.Length, FileContent.MaxLength + 1)];
        var length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return length == bytes.Length ? bytes : bytes[..length];
    }

    private static FileInfo Target(string path) =>
        new FileInfo(path) is { LinkTarget: null } file ? file : new(Links.RealPath(path));

    private static bool IsAbsence(Exception exception) =>
        exception is FileNotFoundException or DirectoryNotFoundException;
}
