using System.Collections.Concurrent;
using System.Collections.Immutable;
using Canon.Analysis.Declarations;
using Canon.Syntax.Documents;

namespace Canon.Analysis.Workspaces.Sources;

/// <summary>The files of a snapshot: those open in the editor, and behind them the disk.</summary>
internal sealed class FileSet
{
    private static readonly ConcurrentDictionary<string, SourceFile> PresetFiles = new();

    private readonly DiskView _disk;
    private readonly ImmutableDictionary<string, SourceFile> _open;

    public FileSet(IFileSource source)
        : this(new DiskView(source), ImmutableDictionary.Create<string, SourceFile>(Paths.Comparer), [])
    {
    }

    private FileSet(
        DiskView disk,
        ImmutableDictionary<string, SourceFile> open,
        IReadOnlyList<string> folders,
        FolderLayout? layout = null)
    {
        _disk = disk;
        _open = open;
        Layout = layout ?? new FolderLayout(disk, folders, open.Keys);
    }

    public FolderLayout Layout { get; }

    public IEnumerable<string> OpenPaths => _open.Keys;

    public SourceFile this[string path] => _open.GetValueOrDefault(path)
        ?? (Path.IsPathFullyQualified(path) ? _disk.Read(path) : Preset(path))
        ?? new SourceFile(path, FileContent.Failed(FileProblem.Missing), DocumentLanguage.Latex);

    /// <summary>A preset as a file, whose path is its name.</summary>
    public static SourceFile? Preset(string name) =>
        Presets.Names.Contains(name)
            ? PresetFiles.GetOrAdd(name, _ =>
                new(name, new FileContent(Presets.TryGetText(name, out var text) ? text : ""), DocumentLanguage.Tens))
            : null;

    /// <summary>
    /// Reads the files and treats them as open, so that the search for a chapter's root considers them wherever they
    /// lie.
    /// </summary>
    public FileSet WithNamed(IEnumerable<string> paths)
    {
        var named = paths
            .Select(path => KeyValuePair.Create(path, this[path]))
            .Where(file => file.Value.Problem is null);
        return new FileSet(_disk, _open.SetItems(named), Layout.WorkspaceFolders);
    }

    public FileSet WithFolders(IReadOnlyList<string> folders) => new(_disk, _open, folders);

    public FileSet WithOpen(string path, string text, DocumentLanguage language)
    {
        var earlier = _open.GetValueOrDefault(path);
        if (earlier is { Problem: null } && earlier.Language == language && earlier.Text == text)
            return this;

        var content =
            text.Length > FileContent.MaxLength ? FileContent.Failed(FileProblem.TooLarge) : new FileContent(text);
        var open = _open.SetItem(path, new SourceFile(path, content, language));
        return new FileSet(_disk, open, Layout.WorkspaceFolders, earlier is null ? null : Layout);
    }

    /// <summary>The disk is read anew, since the editor may have saved the file.</summary>
    public FileSet WithoutOpen(string path) => new(_disk.Without(path), _open.Remove(path), Layout.WorkspaceFolders);

    public FileSet WithChanged(string path) => new(_disk.Without(path), _open, Layout.WorkspaceFolders);

    public FileSet Refreshed() =>
        _disk.Refreshed() is var disk && disk == _disk ? this : new(disk, _open, Layout.WorkspaceFolders);
}
