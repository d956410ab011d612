using System.Formats.Tar;
using System.IO.Compression;
using System.Text;

namespace Canon.LanguageServer.Tests.Cli;

public sealed class ArchiveTests : IDisposable
{
    private const string Mistake = @"% canon: tensor F_{ab}: antisymmetric" + "\n" + @"\[ x = F^a{}_a \]";

    private static readonly string LongFolder = string.Join('/', Enumerable.Repeat("kapitel-über-felder", 6));

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("paper.zip", null)]
    [InlineData("paper.tar.gz", TarEntryFormat.Pax)]
    [InlineData("paper.tgz", TarEntryFormat.Gnu)]
    [InlineData("2401.00001v2", TarEntryFormat.Ustar)]
    public void An_archive_reads_as_the_folder_that_it_holds(string name, TarEntryFormat? format)
    {
        (string, string)[] files =
        [
            ("./main.tex", $@"\usepackage{{own}}\begin{{document}}\input{{{LongFolder}/one.inc}}\end{{document}}"),
            ("own.sty", @"\newcommand\trace[1]{#1^a{}_a}"),
            ("canon.tens", "tensor F_{ab}: antisymmetric"),
            ($"{LongFolder}/one.inc", @"\[ x = \trace{F} \]"),
            ("figure.png", new string('\0', 9000)),
        ];
        _folder.Write(name, format is { } tar ? Gzip(Tar(tar, files)) : Zip(files));
        foreach (var (path, text) in files)
            _folder.Write($"unpacked/{path}", text);

        foreach (var command in (string[])["check", "steps"])
        {
            var (packed, unpacked) = (
                Run(command, "--format", "json", name),
                Run(command, "--format", "json", "unpacked"));
            Assert.Contains("one.inc", packed.Output);
            Assert.Equal(unpacked with { Output = unpacked.Output.Replace("unpacked/", $"{name}/") }, packed);
        }
    }

    [Theory]
    [InlineData("paper.tex.gz", "paper.tex.gz/paper.tex")]
    [InlineData("2401.00001v2", "2401.00001v2/2401.00001v2.tex")]
    public void A_gzipped_file_is_read_as_LaTeX(string name, string shown)
    {
        _folder.Write(name, Gzip(Encoding.UTF8.GetBytes(Mistake)));

        Assert.StartsWith($"{shown}:2:8: warning", Run("check", name).Output);
    }

    [Fact]
    public void An_archive_sees_what_use_gives_it_and_nothing_else_of_the_disk()
    {
        var secret = _folder.Write("secret.tex", Mistake).Replace('\\', '/');
        _folder.Write("canon.tens", "use more/fields");
        _folder.Write("more/fields.tens", "tensor G_{ab}: antisymmetric");
        _folder.Write("a.zip", Zip(("a.tex", $@"\input{{../secret}} \input{{{secret}}} $x = G^a{{}}_a$")));

        Assert.Empty(Run("check", "--format", "json", "a.zip").Places);
        Assert.StartsWith(
            "a.zip/a.tex:1:",
            Assert.Single(Run("check", "--format", "json", "--use", "canon.tens", "a.zip").Places));
    }

    [Theory]
    [InlineData("../a.tex")]
    [InlineData("in/../../a.tex")]
    [InlineData(@"..\a.tex")]
    [InlineData("/a.tex")]
    [InlineData("C:/a.tex")]
    public void A_path_that_leads_out_is_refused(string path)
    {
        AssertRefused(Zip(("main.tex", Mistake), (path, "")), "leads out");
        AssertRefused(Gzip(Tar(TarEntryFormat.Pax, ("main.tex", Mistake), (path, "x"))), "leads out");
    }

    [Fact]
    public void A_link_is_followed_only_within_the_archive()
    {
        AssertRefused(WithLink("../../text.inc"), "the link \"in/a.tex\" leads out");

        _folder.Write("a.tar", WithLink("../text.inc"));
        Assert.StartsWith("a.tar/in/a.tex:2:8", Run("check", "a.tar").Output);

        static byte[] WithLink(string target) => Tar(
            new PaxTarEntry(TarEntryType.SymbolicLink, "in/a.tex") { LinkName = target },
            Entry(TarEntryFormat.Pax, "text.inc", Mistake));
    }

    [Fact]
    public void Too_many_entries_are_refused()
    {
        var files = Enumerable.Range(0, 10_001).Select(number => ($"{number}.png", "")).ToArray();

        AssertRefused(Zip(files), "10,000 entries");
        AssertRefused(Tar(TarEntryFormat.Ustar, files), "10,000 entries");
    }

    [Fact]
    public void Too_much_text_is_refused_before_it_is_unpacked()
    {
        // Only the length in the zip's directory is large, so reading the text would fail in another way.
        var zip = Zip(("a.tex", new string('x', 10_000)));
        BitConverter.GetBytes(300 << 20).CopyTo(zip, zip.AsSpan().LastIndexOf("PK\x01\x02"u8) + 24);

        AssertRefused(zip, "256 MB");
        AssertRefused(Gzip(new byte[33 << 20]), "32 MB");
    }

    [Fact]
    public void An_archive_that_is_cut_short_anywhere_is_refused()
    {
        var text = string.Join('\n', Enumerable.Range(0, 300).Select(number => $"$x = {number * number}$"));
        byte[][] archives =
            [Zip(("a.tex", text)), Gzip(Encoding.UTF8.GetBytes(text)), Gzip(Tar(TarEntryFormat.Gnu, ("a.tex", text)))];

        foreach (var archive in archives)
        {
            for (var length = 3; length < archive.Length - 40; length += 97)
                AssertRefused(archive[..length], "this archive");
        }
    }

    [Fact]
    public void No_damage_to_an_archive_crashes_the_check()
    {
        var random = new Random(15);
        byte[][] archives = [Zip(("a.tex", Mistake)), Tar(TarEntryFormat.Pax, ("a.tex", Mistake))];
        for (var trial = 0; trial < 200; trial++)
        {
            byte[] damaged = [.. archives[trial % 2]];
            damaged[random.Next(Math.Min(damaged.Length, 1200))] = (byte)random.Next(256);
            _folder.Write("a.zip", damaged);

            Assert.True(Run("check", "a.zip").Status <= 2, Convert.ToHexString(damaged));
        }
    }

    [Fact]
    public void An_archive_without_a_paper_is_no_pass() =>
        AssertRefused(Zip(("paper.pdf", "%PDF-1.5")), "holds no LaTeX or Markdown");

    [Fact]
    public void An_archive_is_never_rewritten()
    {
        _folder.Write("a.tar.gz", Gzip(Tar(TarEntryFormat.Gnu, ("a.tex", Mistake))));

        Assert.Contains("unpack it first", Run("rewrite", "a.tar.gz").Error);
    }

    private void AssertRefused(byte[] archive, string cause)
    {
        _folder.Write("paper.zip", archive);

        var run = Run("check", "paper.zip");

        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.StartsWith("canon: paper.zip: ", run.Error);
        Assert.Contains(cause, run.Error);
    }

    private CommandRun Run(params string[] arguments) => CommandRun.In(_folder.Root, arguments);

    private static byte[] Zip(params (string Name, string Text)[] files) => Written(stream =>
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create);
        foreach (var (name, text) in files)
        {
            using var content = zip.CreateEntry(name).Open();
            content.Write(Encoding.UTF8.GetBytes(text));
        }
    });

    private static byte[] Tar(TarEntryFormat format, params (string Name, string Text)[] files) =>
        Tar([.. files.Select(file => Entry(format, file.Name, file.Text))]);

    private static byte[] Tar(params TarEntry[] entries) => Written(stream =>
    {
        using var tar = new TarWriter(stream);
        Array.ForEach(entries, tar.WriteEntry);
    });

    private static TarEntry Entry(TarEntryFormat format, string name, string text)
    {
        TarEntry entry = format switch
        {
            TarEntryFormat.Gnu => new GnuTarEntry(TarEntryType.RegularFile, name),
            TarEntryFormat.Ustar => new UstarTarEntry(TarEntryType.RegularFile, name),
            _ => new PaxTarEntry(TarEntryType.RegularFile, name),
        };
        entry.DataStream = new MemoryStream(Encoding.UTF8.GetBytes(text));
        return entry;
    }

    private static byte[] Gzip(byte[] bytes) => Written(stream =>
    {
        using var gzip = new GZipStream(stream, CompressionLevel.Fastest);
        gzip.Write(bytes);
    });

    private static byte[] Written(Action<Stream> write)
    {
        var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }
}
