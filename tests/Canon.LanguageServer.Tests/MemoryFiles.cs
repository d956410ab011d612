using System.Collections.Concurrent;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;

namespace Canon.LanguageServer.Tests;

/// <summary>A disk in memory, by absolute path.</summary>
internal sealed class MemoryFiles : IFileSource
{
    private readonly ConcurrentDictionary<string, (FileContent Content, long Version)> _files = new();
    private long _version;

    public void Write(string path, string text) => Write(path, new FileContent(text));

    public void Write(string path, FileContent content) =>
        _files[path] = (content, Interlocked.Increment(ref _version));

    public void Delete(string path) => _files.TryRemove(path, out _);

    public FileContent Read(string path) =>
        _files.TryGetValue(path, out var file) ? file.Content : FileContent.Failed(FileProblem.Missing);

    public FolderContent List(string folder)
    {
        var entries = _files.Keys.Where(path => path != folder && Paths.IsWithin(path, folder))
            .Select(path => Path.GetRelativePath(folder, path).Split(Path.DirectorySeparatorChar))
            .ToLookup(parts => parts.Length == 1, parts => parts[0]);
        return new FolderContent([.. entries[true]], [.. entries[false].Distinct()], [], folder);
    }

    public FileStamp StampOf(string path)
    {
        var versions = _files.Where(file => Paths.IsWithin(file.Key, path)).Select(file => file.Value.Version).ToList();
        return new FileStamp(versions.Count, versions.Sum());
    }
}
