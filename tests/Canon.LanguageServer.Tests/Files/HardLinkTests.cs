using System.Diagnostics;
using Canon.LanguageServer.Files;
using Canon.LanguageServer.Tests.Cli;

namespace Canon.LanguageServer.Tests.Files;

public sealed class HardLinkTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [UnixFact]
    public void Both_names_get_the_new_text()
    {
        AtomicFile.Default.Replace(Linked(), "the old text", "new text");

        Assert.Equal("new text", _folder.Read("twin.txt"));
        Assert.Equal(2, Directory.GetFiles(_folder.Root).Length);
    }

    [UnixFact]
    public void A_failure_while_overwriting_puts_the_old_text_back()
    {
        var path = Linked();

        Assert.Throws<IOException>(() => StopsWith(new IOException()).Replace(path, "the old text", "new text"));

        Assert.Equal("the old text", _folder.Read("twin.txt"));
        Assert.Equal(2, Directory.GetFiles(_folder.Root).Length);
    }

    [UnixFact]
    public void The_next_run_undoes_a_kill_and_clears_what_it_left()
    {
        KillWhileOverwriting();
        _folder.Write($".canon-{Guid.Empty:N}.tmp", "half a draft");

        Assert.Contains("restored", CommandRun.In(_folder.Root, "rewrite", "paper.tex").Error);

        Assert.Equal("the old text", _folder.Read("twin.txt"));
        Assert.Equal(2, Directory.GetFiles(_folder.Root).Length);
    }

    [UnixFact]
    public void What_the_author_typed_after_a_kill_stays_and_so_does_the_copy()
    {
        KillWhileOverwriting();
        _folder.Write("paper.tex", "typed since");

        Assert.Contains(".paper.tex.canon-old", CommandRun.In(_folder.Root, "rewrite", ".").Error);

        Assert.Equal("typed since", _folder.Read("paper.tex"));
        Assert.Equal("the old text", _folder.Read(".paper.tex.canon-old"));
    }

    private static AtomicFile StopsWith(Exception exception) => new((stream, bytes) =>
    {
        var isPaper = stream.Name.EndsWith(".tex", StringComparison.Ordinal);
        stream.Write(bytes.AsSpan(0, isPaper ? 3 : bytes.Length));
        if (isPaper)
            throw exception;
    });

    // No handler catches this exception, so it leaves the files as a kill would.
    private void KillWhileOverwriting()
    {
        var path = Linked();
        Assert.Throws<TimeoutException>(() => StopsWith(new TimeoutException()).Replace(path, "the old text", "new"));
        Assert.Equal("new old text", _folder.Read("paper.tex"));
    }

    private string Linked()
    {
        var path = _folder.Write("paper.tex", "the old text");
        using var link = Process.Start("ln", [path, _folder["twin.txt"]]);
        link.WaitForExit();
        return path;
    }
}
