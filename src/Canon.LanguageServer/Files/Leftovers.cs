using System.Text.RegularExpressions;

namespace Canon.LanguageServer.Files;

/// <summary>
/// The hidden files that <see cref="AtomicFile"/> writes, and what to do with those that a kill left.
/// </summary>
internal static partial class Leftovers
{
    private const string Old = ".canon-old";
    private const string New = ".canon-new";

    public static string DraftFor(string target) =>
        Path.Join(Path.GetDirectoryName(target), $".canon-{Guid.NewGuid():N}.tmp");

    /// <summary>Where a file's two versions lie while it is overwritten in place.</summary>
    public static (string Old, string New) CopiesOf(string target)
    {
        var stem = Path.Join(Path.GetDirectoryName(target), "." + Path.GetFileName(target));
        return (stem + Old, stem + New);
    }

    /// <summary>Deletes the leftovers in a folder, after undoing any overwriting that stopped halfway.</summary>
    /// <param name="folder">The folder.</param>
    /// <param name="tell">Hears of each file that was restored, or whose leftovers had to stay, and why.</param>
    public static void Clear(string folder, Action<string, string> tell)
    {
        foreach (var path in new Disk().List(folder).Files.Select(name => Path.Join(folder, name)))
        {
            var name = Path.GetFileName(path);
            try
            {
                // The lock fails on a draft that another run is still writing.
                if (Draft().IsMatch(name) && new FileInfo(path).Length == 0)
                    File.Delete(path);
                else if (Draft().IsMatch(name))
                    File.OpenHandle(path, share: FileShare.None, options: FileOptions.DeleteOnClose).Dispose();
                else if (name.Length > New.Length + 1 && name[0] == '.' && name.EndsWith(New, StringComparison.Ordinal))
                    Recover(Path.Join(folder, name[1..^New.Length]), tell);
            }
            catch (Exception exception) when (Disk.IsFailure(exception))
            {
                tell(path, $"not cleared: {exception.Message}");
            }
        }
    }

    public static void Overwrite(FileStream file, byte[] bytes, Action<FileStream, byte[]> write)
    {
        file.Position = 0;
        write(file, bytes);
        file.SetLength(bytes.Length);
        file.Flush(flushToDisk: true);
    }

    // The new copy is made first and deleted last, so without the old one the file itself is whole.
    private static void Recover(string target, Action<string, string> tell)
    {
        var copies = CopiesOf(target);
        if (File.Exists(copies.Old))
        {
            var (before, after) = (Disk.ReadBytes(new(copies.Old)), Disk.ReadBytes(new(copies.New)));
            var now = new FileInfo(target) is { Exists: true, LinkTarget: null } info ? Disk.ReadBytes(info) : null;
            if (now is null || !(now.AsSpan().SequenceEqual(after) || IsPartlyOverwritten(now, before, after)))
            {
                var copy = Path.GetFileName(copies.Old);
                tell(target, $"changed after a rewrite was cut short; its earlier text is kept in {copy}");
                return;
            }

            if (!now.AsSpan().SequenceEqual(before) && !now.AsSpan().SequenceEqual(after))
            {
                using var file = new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.None, 0);
                Overwrite(file, before, (stream, bytes) => stream.Write(bytes));
                tell(target, "restored, since an earlier rewrite was cut short");
            }

            File.Delete(copies.Old);
        }

        File.Delete(copies.New);
    }

    /// <summary>True if the bytes are the new ones up to some point, and the old ones from there on.</summary>
    private static bool IsPartlyOverwritten(ReadOnlySpan<byte> now, ReadOnlySpan<byte> before, ReadOnlySpan<byte> after)
    {
        var written = now.CommonPrefixLength(after);
        return now[written..].SequenceEqual(before[Math.Min(written, before.Length)..]);
    }

    [GeneratedRegex(@"\A\.canon-[0-9a-f]{32}\.tmp\z")]
    private static partial Regex Draft();
}
