using System.IO.Compression;
using System.Text;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;

namespace Canon.Ide.Files;

/// <summary>A file in an archive. Its content can be read only until the next entry is asked for.</summary>
/// <param name="Name">Its path within the archive, with forward slashes.</param>
/// <param name="Length">The length that the archive claims for it.</param>
/// <param name="Content">Its bytes.</param>
internal sealed record ArchiveEntry(string Name, long Length, Stream Content)
{
    /// <summary>For a link, the name of the entry that it stands for.</summary>
    public string? LinkTarget { get; init; }

    public bool IsFolder { get; init; }
}

/// <summary>
/// Lists a zip, a tar, a gzipped tar, or one gzipped file, which is how arXiv sends a paper with no figures.
/// An archive that is damaged, too large or unsafe gives an <see cref="InvalidDataException"/> that says why.
/// </summary>
internal static class Archive
{
    public const int MaxEntries = 10_000;

    /// <summary>How much of a file's start <see cref="IsArchive"/> needs.</summary>
    public const int HeadLength = Tar.BlockLength;

    private const int UnixKindMask = 0xF000;
    private const int UnixLink = 0xA000;
    private const int MaxNameLength = 4096;

    /// <summary>
    /// Goes by the content too, since arXiv's downloads may have no extension. An office file is no archive.
    /// </summary>
    public static bool IsArchive(string name, ReadOnlySpan<byte> head) =>
        Path.GetExtension(name).ToLowerInvariant() is ".zip" or ".gz" or ".tgz" or ".tar"
        || (ForeignFormats.NameOf(name, "") is null && (IsZip(head) || IsGzip(head) || Tar.IsHeader(head)));

    /// <param name="name">The archive's own name.</param>
    /// <param name="archive">A stream that can seek.</param>
    public static IEnumerable<ArchiveEntry> Files(string name, Stream archive)
    {
        var count = 0;
        foreach (var entry in Entries(name, archive))
        {
            if (++count > MaxEntries)
                throw TooManyEntries();

            var inside = Inside(entry.Name) ?? throw LeadsOut("path", entry.Name);
            var target = entry.LinkTarget is not { } link ? null : Inside(link) ?? throw LeadsOut("link", entry.Name);
            if (!entry.IsFolder && inside.Length > 0)
                yield return entry with { Name = inside, LinkTarget = target };
        }
    }

    /// <summary>The name that a symbolic link means, from the top of the archive.</summary>
    public static string TargetOf(string link, string target) =>
        IsRooted(target) ? target : link[..(link.LastIndexOf('/') + 1)] + target;

    private static IEnumerable<ArchiveEntry> Entries(string name, Stream archive)
    {
        var head = HeadOf(archive);
        archive.Position = 0;
        if (IsZip(head))
            return ZipEntries(archive);
        if (Tar.IsHeader(head))
            return Tar.Entries(archive);
        if (!IsGzip(head))
            throw new InvalidDataException("it is not a zip, tar or gzip file");

        using (var probe = new GZipStream(archive, CompressionMode.Decompress, leaveOpen: true))
            head = HeadOf(probe);
        archive.Position = 0;
        return GzipEntries(name, archive, Tar.IsHeader(head));
    }

    private static IEnumerable<ArchiveEntry> ZipEntries(Stream archive)
    {
        using var zip = new ZipArchive(archive, ZipArchiveMode.Read, leaveOpen: true);
        if (zip.Entries.Count > MaxEntries)
            throw TooManyEntries();

        foreach (var entry in zip.Entries)
        {
            if (entry.IsEncrypted)
                throw new InvalidDataException("it is locked with a password");

            using var content = entry.Open();
            var isLink = ((entry.ExternalAttributes >> 16) & UnixKindMask) == UnixLink;
            yield return new ArchiveEntry(entry.FullName, entry.Length, content)
            {
                IsFolder = entry.FullName is [.., '/' or '\\'],
                LinkTarget = isLink ? TargetOf(entry.FullName, Encoding.UTF8.GetString(HeadOf(content))) : null,
            };
        }
    }

    private static IEnumerable<ArchiveEntry> GzipEntries(string name, Stream archive, bool holdsTar)
    {
        // The last four bytes give the length, and so show whether the file was cut short.
        Span<byte> trailer = stackalloc byte[4];
        archive.Position = Math.Max(archive.Length - trailer.Length, 0);
        archive.ReadAtLeast(trailer, trailer.Length, throwOnEndOfStream: false);
        archive.Position = 0;
        var claimed = BitConverter.ToUInt32(trailer);

        using var content = new GZipStream(archive, CompressionMode.Decompress, leaveOpen: true);
        foreach (var entry in holdsTar ? Tar.Entries(content) : [OnlyFile(name, content, claimed)])
            yield return entry;
    }

    private static ArchiveEntry OnlyFile(string archiveName, Stream content, uint claimedLength)
    {
        var (bytes, block) = (new MemoryStream(), new byte[1 << 16]);
        while (bytes.Length <= FileContent.MaxLength && content.Read(block) is > 0 and var read)
            bytes.Write(block, 0, read);
        if (bytes.Length > FileContent.MaxLength)
            throw new InvalidDataException($"the file in it is {FileProblem.TooLarge.Describe()}");
        if (bytes.Length != claimedLength)
            throw Tar.CutShort();

        var name = Path.GetFileName(archiveName);
        name = name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? name[..^3] : name;
        bytes.Position = 0;
        var saysFormat = Paths.LanguageOf(name) is not null || Paths.IsNotebook(name);
        return new ArchiveEntry(saysFormat ? name : name + ".tex", bytes.Length, bytes);
    }

    /// <summary>A name without dots and doubled slashes; null if it leads out of the archive.</summary>
    private static string? Inside(string name)
    {
        if (name.Length > MaxNameLength || name.Contains('\0', StringComparison.Ordinal))
            throw new InvalidDataException("it holds a name that no file can have");
        if (IsRooted(name))
            return null;

        var parts = new Stack<string>();
        foreach (var part in name.Split('/', '\\').Where(part => part is not ("" or ".")))
        {
            if (part != "..")
                parts.Push(part);
            else if (!parts.TryPop(out _))
                return null;
        }

        return string.Join('/', parts.Reverse());
    }

    private static bool IsRooted(string name) =>
        name is ['/' or '\\', ..] or [(>= 'a' and <= 'z') or (>= 'A' and <= 'Z'), ':', ..];

    private static byte[] HeadOf(Stream stream)
    {
        var head = new byte[HeadLength];
        return head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
    }

    private static bool IsZip(ReadOnlySpan<byte> head) =>
        head.StartsWith("PK\x03\x04"u8) || head.StartsWith("PK\x05\x06"u8);

    private static bool IsGzip(ReadOnlySpan<byte> head) => head is [0x1F, 0x8B, ..];

    private static InvalidDataException TooManyEntries() => new("it has more than the limit of 10,000 entries");

    private static InvalidDataException LeadsOut(string what, string name) =>
        new($"the {what} \"{name}\" leads out of it");
}
