using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using Canon.Analysis.Workspaces;
using Canon.Ide.Files;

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
    public void Too_many_folders_are_refused()
    {
        var deep = string.Concat(Enumerable.Repeat("a/", 200));
        AssertRefused(Zip([.. Enumerable.Range(0, 51).Select(top => ($"{top}/{deep}a.tex", ""))]), "10,000 folders");
    }

    [Fact]
    public void Endless_headers_are_refused()
    {
        var note = new PaxGlobalExtendedAttributesTarEntry([new("comment", new string('x', 1 << 19))]);
        AssertRefused(Tar([.. Enumerable.Repeat(note, 65)]), "its headers are longer than the limit");
    }

    [Fact]
    public void A_damaged_archive_is_read_or_refused()
    {
        (string, string)[] files =
            [("main.tex", @"\input{in/a}"), ("in/a.tex", Mistake), ($"{LongFolder}/b.md", "$x$")];
        var zip = Zip(files);
        var link = new GnuTarEntry(TarEntryType.SymbolicLink, "c.tex") { LinkName = "in/a.tex" };
        byte[][] tars = [Tar(TarEntryFormat.Pax, files), Tar(TarEntryFormat.Gnu, files), Tar(link)];
        foreach (var seed in Fuzzing.Seeds(3000))
        {
            var random = new Random(seed);
            var tar = random.GetItems(tars, 1)[0];
            var damaged = random.Next(5) switch
            {
                0 or 1 => Damage(zip, random),
                2 => WithChecksums(Damage(tar, random)),
                3 => Gzip(WithChecksums(Damage(tar, random))),
                _ => Damage(Gzip(random.Next(2) == 0 ? tar : Encoding.UTF8.GetBytes(Mistake)), random),
            };
            var failure = Record.Exception(() => CheckInMemory(damaged));
            Assert.True(
                failure is null or InvalidDataException or IOException,
                $"Seed {seed} fails on {Convert.ToHexString(damaged)}:\n{failure}");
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

    private static void CheckInMemory(byte[] archive)
    {
        var folder = new MemoryFolder(Scene.PathOf("paper.zip"));
        folder.Unpack(folder.Root, new MemoryStream(archive));
        var workspace = new Workspace(folder, fault => Assert.Fail(fault.ToString())).WithFolders([folder.Root]);
        foreach (var path in workspace.Scan(folder.Root).Documents())
            workspace.Check(path, CancellationToken.None);
    }

    /// <summary>Changes a few bytes, mostly to those that lengths, flags and paths turn on.</summary>
    private static byte[] Damage(byte[] archive, Random random)
    {
        byte[] damaged = [.. archive];
        byte[] telling = [0, 0x7F, 0x80, 0xFF, .. "0127/.\\ xLKg\n"u8];
        var used = Enumerable.Range(0, archive.Length).Where(place => archive[place] != 0).ToArray();
        foreach (var near in random.GetItems(used, random.Next(1, 5)))
        {
            var start = Math.Min(near + random.Next(4), archive.Length - 1);
            damaged.AsSpan(start, Math.Min(1 << random.Next(4), archive.Length - start))
                .Fill(random.Next(4) == 0 ? (byte)random.Next(256) : telling[random.Next(telling.Length)]);
        }

        return damaged;
    }

    /// <summary>Without this, a damaged header would be refused before any of its fields is read.</summary>
    private static byte[] WithChecksums(byte[] tar)
    {
        for (var start = 0; start < tar.Length; start += 512)
        {
            if (!tar.AsSpan(start + 257).StartsWith("ustar"u8))
                continue;

            tar.AsSpan(start + 148, 8).Fill((byte)' ');
            var sum = tar[start..(start + 512)].Sum(one => one);
            Encoding.ASCII.GetBytes(Convert.ToString(sum, 8)).CopyTo(tar, start + 148);
        }

        return tar;
    }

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
