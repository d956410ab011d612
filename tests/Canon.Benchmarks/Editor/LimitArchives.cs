using System.Formats.Tar;
using System.IO.Compression;

namespace Canon.Benchmarks;

/// <summary>Archives past each limit, at full size.</summary>
internal static class LimitArchives
{
    private const int Megabyte = 1 << 20;

    public static IReadOnlyDictionary<string, Action<Stream>> All { get; } = new Dictionary<string, Action<Stream>>
    {
        ["an archive of 100,000 entries"] = file => Zip(file, 100_000, number => $"{number}.tex"),
        ["an archive of deep folders"] = file =>
            Zip(file, 300, number => $"{number}/{string.Concat(Enumerable.Repeat("a/", 2000))}a.tex"),
        ["an archive of 270 MB of text"] = file => TarGz(file, 9, number => FileOf($"{number}.tex", 30 * Megabyte)),
        ["an archive of 1.1 GB of figures"] = file =>
            TarGz(file, 11, number => FileOf($"{number}.pdf", 100 * Megabyte)),
        ["an archive of nothing but headers"] = file =>
            TarGz(file, 100_000, _ => new PaxGlobalExtendedAttributesTarEntry([new("comment", "x")])),
    };

    private static void Zip(Stream file, int count, Func<int, string> name)
    {
        using var zip = new ZipArchive(file, ZipArchiveMode.Create);
        for (var number = 0; number < count; number++)
            zip.CreateEntry(name(number));
    }

    private static void TarGz(Stream file, int count, Func<int, TarEntry> entry)
    {
        using var tar = new TarWriter(new GZipStream(file, CompressionLevel.Fastest));
        for (var number = 0; number < count; number++)
            tar.WriteEntry(entry(number));
    }

    private static UstarTarEntry FileOf(string name, int length)
    {
        var content = new byte[length];
        Array.Fill(content, (byte)'x');
        return new UstarTarEntry(TarEntryType.RegularFile, name) { DataStream = new MemoryStream(content) };
    }
}
