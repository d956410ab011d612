using System.Collections.Concurrent;
using Canon.Syntax.Documents;

namespace Canon.Analysis.Workspaces.Sources;

/// <summary>
/// The disk as a snapshot sees it: each file and folder is read when first asked for, and then stays as it was.
/// </summary>
internal sealed class DiskView
{
    private readonly IFileSource _source;
    private readonly ConcurrentDictionary<string, Stamped<SourceFile>> _files;
    private readonly ConcurrentDictionary<string, Stamped<FolderContent>> _folders;

    public DiskView(IFileSource source)
    {
        _source = source;
        _files = new(Paths.Comparer);
        _folders = new(Paths.Comparer);
    }

    private DiskView(DiskView earlier, Func<string, bool> isStale)
    {
        _source = earlier._source;
        _files = new(earlier._files.Where(entry => !isStale(entry.Key)), Paths.Comparer);
        _folders = new(earlier._folders.Where(entry => !isStale(entry.Key)), Paths.Comparer);
    }

    public SourceFile Read(string path) => _files.GetOrAdd(path, static (path, source) =>
    {
        var stamp = source.StampOf(path);
        return new(new SourceFile(path, source.Read(path), Paths.LanguageOf(path) ?? DocumentLanguage.Latex), stamp);
    }, _source).Value;

    public FolderContent List(string folder) =>
        _folders.GetOrAdd(folder, static (folder, source) =>
        {
            var stamp = source.StampOf(folder);
            return new(source.List(folder), stamp);
        }, _source).Value;

    /// <summary>Forgets a file, or a folder with all below it, and the listings that may name it.</summary>
    public DiskView Without(string changed) =>
        new(this, path => Paths.IsWithin(path, changed) || Paths.IsWithin(changed, path));

    /// <summary>Forgets what has changed since it was read. Returns this view if nothing has.</summary>
    public DiskView Refreshed()
    {
        var stale = _files.Select(entry => (Path: entry.Key, entry.Value.Stamp))
            .Concat(_folders.Select(entry => (Path: entry.Key, entry.Value.Stamp)))
            .Where(entry => _source.StampOf(entry.Path) != entry.Stamp)
            .Select(entry => entry.Path)
            .ToHashSet(Paths.Comparer);
        return stale.Count == 0 ? this : new DiskView(this, stale.Contains);
    }

    private sealed record Stamped<T>(T Value, FileStamp Stamp);
}
