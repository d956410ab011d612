using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;

namespace Canon.Ide.Files;

/// <summary>
/// A folder that exists only in memory: an unpacked archive, or what was dropped on the web page. It is all the disk
/// that its papers see, so no <c>\input</c> can reach beyond it. Fill it before a workspace reads it.
/// </summary>
/// <param name="root">The absolute path under which its files appear.</param>
internal sealed class MemoryFolder(string root) : IFileSource
{
    private const long MaxText = 256L << 20;
    private const int SampleLength = 8192;

    private readonly Dictionary<string, StoredFile> _files = new(Paths.Comparer);
    private readonly Dictionary<string, (HashSet<string> Files, HashSet<string> Folders)> _folders =
        new(Paths.Comparer);
    private long _textLength;

    public string Root => root;

    /// <summary>The absolute path of a name within the folder.</summary>
    public string PathOf(string name) => Path.Join(root, name.Replace('/', Path.DirectorySeparatorChar));

    public string NameOf(string path) => Path.GetRelativePath(root, path).Replace(Path.DirectorySeparatorChar, '/');

    /// <exception cref="InvalidDataException">The archive is refused, for the reason in the message.</exception>
    public void Unpack(string name, Stream archive)
    {
        var links = new List<(string Name, string Target)>();
        foreach (var entry in Archive.Files(name, archive))
        {
            if (entry.LinkTarget is { } target)
                links.Add((entry.Name, target));
            else
                Add(entry);
        }

        foreach (var (link, target) in links)
        {
            if (!_files.TryGetValue(PathOf(target), out var file))
                continue;

            Count(file.Length);
            Store(PathOf(link), file);
        }
    }

    /// <summary>Keeps a file's text. Of a figure it reads only the start.</summary>
    /// <exception cref="InvalidDataException">The file is cut short, or there is too much text.</exception>
    public void Add(ArchiveEntry file)
    {
        var path = PathOf(file.Name);
        var bytes = new byte[Math.Min(file.Length, SampleLength)];
        Fill(bytes, 0, file.Content);
        if (!MayBeText(path, bytes))
        {
            Put(path, FileContent.Failed(FileProblem.Binary));
            return;
        }

        Count(file.Length);
        if (file.Length > FileContent.MaxLength)
        {
            Put(path, FileContent.Failed(FileProblem.TooLarge));
            return;
        }

        Array.Resize(ref bytes, (int)file.Length);
        Fill(bytes, Math.Min(bytes.Length, SampleLength), file.Content);
        Store(path, new StoredFile(bytes.Length, new(() => Decode(bytes))));
    }

    /// <summary>Adds a file by its absolute path, which may lie outside the root.</summary>
    public void Put(string path, FileContent content, TextEncoding? encoding = null) =>
        Store(path, new StoredFile(content.Text.Length, new((content, encoding))));

    /// <summary>How a file spelled its text; null if it is no text.</summary>
    public TextEncoding? EncodingOf(string path) => _files.GetValueOrDefault(path)?.Decoded.Value.Encoding;

    public FileContent Read(string path) =>
        _files.GetValueOrDefault(path)?.Decoded.Value.Content ?? FileContent.Failed(FileProblem.Missing);

    public FolderContent List(string folder) => _folders.TryGetValue(folder, out var names)
        ? new FolderContent([.. names.Files], [.. names.Folders], [], folder)
        : new FolderContent([], [], [], folder);

    public FileStamp StampOf(string path) => default;

    // A paper may include a file of any name, so only what is plainly something else is passed over.
    private static bool MayBeText(string path, ReadOnlySpan<byte> sample) =>
        ForeignFormats.NameOf(path, System.Text.Encoding.Latin1.GetString(sample)) is null
        && (Paths.LanguageOf(path) is not null || TextEncoding.Decode(sample) is not null);

    private static void Fill(byte[] bytes, int start, Stream content)
    {
        var rest = bytes.AsSpan(start);
        if (content.ReadAtLeast(rest, rest.Length, throwOnEndOfStream: false) < rest.Length)
            throw Tar.CutShort();
    }

    private static (FileContent, TextEncoding?) Decode(byte[] bytes) =>
        TextEncoding.Decode(bytes) is var (text, encoding)
            ? (new FileContent(text), encoding)
            : (FileContent.Failed(FileProblem.Binary), null);

    private void Store(string path, StoredFile file)
    {
        _files[path] = file;
        for (var (inner, isFile) = (path, true); Paths.FolderOf(inner) is { } folder; (inner, isFile) = (folder, false))
        {
            if (!_folders.TryGetValue(folder, out var names))
                _folders[folder] = names = (new(Paths.Comparer), new(Paths.Comparer));
            if (_folders.Count > Archive.MaxEntries)
                throw new InvalidDataException("it has more than the limit of 10,000 folders");
            if (!(isFile ? names.Files : names.Folders).Add(Path.GetFileName(inner)))
                return;
        }
    }

    private void Count(long length)
    {
        if (length > MaxText || (_textLength += length) > MaxText)
            throw new InvalidDataException("it holds more than the limit of 256 MB of text");
    }

    /// <summary>A file is decoded when it is first read, which the data beside a paper never is.</summary>
    private sealed record StoredFile(int Length, Lazy<(FileContent Content, TextEncoding? Encoding)> Decoded);
}

internal static class FolderDocuments
{
    /// <summary>What a check of the whole folder starts from. A package is read only as part of a paper.</summary>
    public static IEnumerable<string> Documents(this FolderTree tree) =>
        tree.Files.Where(path => Paths.LanguageOf(path) != DocumentLanguage.LatexPackage).Concat(tree.Notebooks);
}
