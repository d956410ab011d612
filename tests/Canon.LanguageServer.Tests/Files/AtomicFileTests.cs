using System.Runtime.Versioning;
using System.Text;
using Canon.LanguageServer.Files;

namespace Canon.LanguageServer.Tests.Files;

public sealed class AtomicFileTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_full_disk_leaves_the_original_and_no_draft()
    {
        var path = _folder.Write("paper.tex", "old text");
        var fillsUp = new AtomicFile((stream, bytes) =>
        {
            stream.Write(bytes.AsSpan(0, 3));
            throw new IOException("No space left on device");
        });

        Assert.Throws<IOException>(() => fillsUp.Replace(path, "old text", "new text"));

        Assert.Equal("old text", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(_folder.Root));
    }

    [Fact]
    public void A_kill_at_any_byte_would_leave_the_original_and_no_second_document()
    {
        var path = _folder.Write("paper.tex", "old text");
        var watched = new AtomicFile((stream, bytes) => Array.ForEach(bytes, value =>
        {
            stream.WriteByte(value);
            Assert.Equal("old text", File.ReadAllText(path));
            Assert.Equal([path], Directory.GetFiles(_folder.Root, "*.tex"));
        }));

        watched.Replace(path, "old text", "new text");

        Assert.Equal("new text", File.ReadAllText(path));
    }

    [Fact]
    public void A_file_saved_since_it_was_read_is_kept()
    {
        var path = _folder.Write("paper.tex", "saved meanwhile");

        var error = Assert.Throws<IOException>(() => AtomicFile.Default.Replace(path, "old text", "new text"));

        Assert.Contains("changed", error.Message);
        Assert.Equal("saved meanwhile", File.ReadAllText(path));
    }

    [Fact]
    public void A_file_saved_while_the_draft_is_written_is_kept()
    {
        var path = _folder.Write("paper.tex", "old text");
        var overtaken = new AtomicFile((_, _) => File.WriteAllText(path, "odd text"));

        Assert.Throws<IOException>(() => overtaken.Replace(path, "old text", "new text"));

        Assert.Equal("odd text", File.ReadAllText(path));
    }

    [Fact]
    public void A_character_that_the_encoding_lacks_is_refused()
    {
        var path = _folder.Write("paper.tex", Encoding.Latin1.GetBytes("é a"));

        Assert.Throws<IOException>(() => AtomicFile.Default.Replace(path, "é a", "é μ"));

        Assert.Equal(Encoding.Latin1.GetBytes("é a"), File.ReadAllBytes(path));
    }

    [Fact]
    public void Creating_never_overwrites()
    {
        var path = _folder.Write("canon.tens", "mine");

        Assert.Throws<IOException>(() => AtomicFile.Default.Create(path, "proposed"));

        Assert.Equal("mine", File.ReadAllText(path));
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void Permissions_and_links_stay()
    {
        const UnixFileMode Mode =
            UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.UserExecute;
        var target = _folder.Write("store/real.tex", "old text");
        File.SetUnixFileMode(target, Mode);
        Directory.CreateDirectory(_folder["store/inner"]);
        File.CreateSymbolicLink(_folder["store/inner/paper.tex"], "../real.tex");
        Directory.CreateSymbolicLink(_folder["view"], "store/inner");

        AtomicFile.Default.Replace(_folder["view/paper.tex"], "old text", "new text");

        Assert.Equal("new text", File.ReadAllText(target));
        Assert.Equal(Mode, File.GetUnixFileMode(target));
        Assert.Equal("../real.tex", new FileInfo(_folder["view/paper.tex"]).LinkTarget);
    }
}
