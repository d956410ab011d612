using System.IO.Compression;
using System.Text;
using Canon.Ide.Files;

namespace Canon.Web;

/// <summary>The project as the user gave it, byte for byte, but for the edited files.</summary>
internal sealed class Download(Project project)
{
    private const long MaxLength = 512L << 20;
    private const int UnixLink = unchecked((int)0xA1FF_0000);

    private readonly Dictionary<string, (byte[] Bytes, bool IsLink)> _files = [];
    private long _length;

    public string? OnlyFile => _files.Count == 1 ? _files.Keys.Single() : null;

    public void Add(string name, byte[] bytes, bool isArchive)
    {
        using var content = new MemoryStream(bytes);
        foreach (var file in isArchive ? Archive.Files(name, content) : [new ArchiveEntry(name, bytes.Length, content)])
        {
            if ((_length += file.Length) > MaxLength)
                throw new InvalidDataException("the project is larger than the limit of 512 MB for a download");

            var edited = Edited(file.Name);
            _files[file.Name] = (edited ?? Unedited(file), edited is null && file.LinkTarget is not null);
        }
    }

    /// <summary>The only file, or else a zip of all.</summary>
    public byte[] ToBytes()
    {
        if (OnlyFile is { } only)
            return _files[only].Bytes;

        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, file) in _files)
            {
                var entry = zip.CreateEntry(name, CompressionLevel.Fastest);
                if (file.IsLink)
                    entry.ExternalAttributes = UnixLink;
                using var content = entry.Open();
                content.Write(file.Bytes);
            }
        }

        return bytes.ToArray();
    }

    private byte[]? Edited(string name)
    {
        try
        {
            return project.EditedBytes(name);
        }
        catch (EncoderFallbackException exception)
        {
            throw new InvalidDataException($"{name} now holds a character that its encoding lacks", exception);
        }
    }

    private static byte[] Unedited(ArchiveEntry file)
    {
        // A zip keeps a link as its target, counted from the link's folder.
        if (file.LinkTarget is { } target)
            return Encoding.UTF8.GetBytes(Path.GetRelativePath(Path.GetDirectoryName("/" + file.Name)!, "/" + target));

        var bytes = new byte[file.Length];
        file.Content.ReadExactly(bytes);
        return bytes;
    }
}
