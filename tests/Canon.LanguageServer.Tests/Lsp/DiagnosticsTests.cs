using static Canon.LanguageServer.Tests.Lsp.Samples;

namespace Canon.LanguageServer.Tests.Lsp;

public sealed class DiagnosticsTests
{
    [Fact]
    public async Task Marks_a_vanishing_term_and_links_to_its_explanation()
    {
        const string Text = $"Première ligne\r\n𝔽 漢 ${Zero}$\r\n";
        await using var editor = await Editing("paper.tex", Text);

        var diagnostic = Assert.Single(await editor.Diagnostics("paper.tex"))!;
        Assert.Equal(Zero, Texts.Slice(Text, diagnostic["range"]));
        Assert.Equal(
            ("vanishing-term", 2, "canon"),
            ((string?)diagnostic["code"], (int?)diagnostic["severity"], (string?)diagnostic["source"]));
        Assert.Contains("antisymmetric", (string?)diagnostic["message"]);
        Assert.Contains(
            "vanishing-term",
            await File.ReadAllTextAsync(new Uri((string)diagnostic["codeDescription"]!["href"]!).LocalPath));
    }

    [Fact]
    public async Task Follows_edits_and_clears_a_closed_document()
    {
        await using var editor = await Editing("paper.tex", Paper);
        Assert.Equal(Vanishes, await editor.Codes("paper.tex"));

        editor.Replace("paper.tex", ("The", "Now\nthe"), ("S^", "F^"));
        Assert.Empty(await editor.Codes("paper.tex"));

        editor.Rpc.Notify(
            "textDocument/didChange",
            new
            {
                textDocument = new { uri = editor.UriOf("paper.tex"), version = 7 },
                contentChanges = new[] { new { text = Paper } },
            });
        await editor.Rpc.Next("textDocument/publishDiagnostics", it =>
            (int?)it["version"] == 7 && it["diagnostics"]!.AsArray().Count == 1);

        editor.Close("paper.tex");
        await editor.Rpc.Next("textDocument/publishDiagnostics", it =>
            it["version"] is null && it["diagnostics"]!.AsArray().Count == 0);
    }

    [Fact]
    public async Task Keeps_a_pasted_timestamp_as_it_is()
    {
        await using var editor = await Editing("paper.tex", Paper);
        editor.Replace("paper.tex", ("The", "2026-01-02T03:04:05.678Z"));
        Assert.Equal(
            Zero,
            Texts.Slice(editor.TextOf("paper.tex"), Assert.Single(await editor.Diagnostics("paper.tex"))!["range"]));
    }

    [Theory]
    [InlineData("a (b) #1 100% é漢𝔽/paper.tex", "latex", Paper)]
    [InlineData("paper.tex", "plaintex", Paper)]
    [InlineData("paper.Rnw", "rsweave", Paper)]
    [InlineData("notes.md", "markdown", Paper)]
    [InlineData("notes.qmd", "quarto", Paper)]
    [InlineData("checks.tens", "", Zero)]
    [InlineData("untitled:Untitled-1", "tens", Declarations + Zero)]
    [InlineData("untitled:Untitled-2", "latex", "% canon: tensor F_{ab}: antisymmetric\n$F^a{}_a$")]
    public async Task Serves_every_kind_of_document(string name, string languageId, string text)
    {
        await using var editor = await Editor.Start("{}");
        editor.Save("canon.tens", Declarations);
        editor.Open(name, text, languageId);
        Assert.Equal(Vanishes, await editor.Codes(name));
    }

    [Fact]
    public async Task Leaves_other_languages_alone()
    {
        await using var editor = await Editor.Start();
        editor.Open("script.sh", "% canon: nonsense", "shellscript");
        editor.Open("paper.tex", "");
        await editor.Diagnostics("paper.tex");
        await editor.Rpc.Request("shutdown");
        Assert.DoesNotContain(editor.Rpc.Received, message => editor.Names(message["params"]?["uri"], "script.sh"));
    }

    [Fact]
    public async Task Rechecks_a_paper_while_its_declarations_are_edited_and_when_the_edit_is_dropped()
    {
        await using var editor = await Editing("paper.tex", Paper);
        Assert.Equal(Vanishes, await editor.Codes("paper.tex"));

        editor.Open("canon.tens", Declarations, "tens");
        editor.Replace("canon.tens", ("antisymmetric", "symmetric"));
        Assert.Empty(await editor.Codes("paper.tex"));

        editor.Close("canon.tens");
        Assert.Equal(Vanishes, await editor.Codes("paper.tex"));
    }

    [Theory]
    [InlineData("canon.tens", Declarations)]
    [InlineData("macros.tex", "% canon: tensor F_{ab}: antisymmetric\n% canon: tensor S_{ab}: symmetric\n")]
    public async Task Notices_a_file_come_and_go_although_the_client_cannot_watch(string name, string text)
    {
        await using var editor = await Editor.Start("{}");
        editor.Open("paper.tex", @"\input{macros} " + Paper);
        Assert.Empty(await editor.Codes("paper.tex"));

        editor.Save(name, text);
        Assert.Equal(Vanishes, await editor.Codes("paper.tex"));

        File.Delete(editor.PathOf(name));
        Assert.Empty(await editor.Codes("paper.tex"));
    }

    [Theory]
    [InlineData("canon.tens", "", "tensr F_{ab}", "bad-declaration")]
    [InlineData("canon.tens", "", "assert K_{ab} = K_{ba}", "failed-assertion")]
    [InlineData("lib/own.tens", "% canon: use lib/own.tens\n", "tensr F_{ab}", "bad-declaration")]
    [InlineData("lib/own.tens", "% canon: use lib/own.tens\n", "K_{a", "syntax-error")]
    public async Task Shows_an_error_in_a_closed_file_that_declares_for_an_open_one(
        string name,
        string preamble,
        string text,
        string code)
    {
        await using var editor = await Editor.Start(files: (name, text));
        async Task<string[]> Codes() =>
        [
            .. (await editor.Rpc.Next("textDocument/publishDiagnostics", it => editor.Names(it["uri"], name)))
                ["params"]!["diagnostics"]!.AsArray().Select(diagnostic => (string)diagnostic!["code"]!),
        ];

        editor.Open("paper.tex", preamble + Paper);
        Assert.Equal([code], await Codes());

        editor.Open(name, "", "tens");
        Assert.Empty(await Codes());
        editor.Close(name);
        Assert.Empty(await Codes());
        Assert.Equal([code], await Codes());

        editor.Close("paper.tex");
        Assert.Empty(await Codes());
    }

    [Fact]
    public async Task Asks_a_client_that_can_watch_to_do_so()
    {
        await using var editor = await Editor.Start(
            """{ "workspace": { "didChangeWatchedFiles": { "dynamicRegistration": true } } }""");
        var registration = (await editor.Rpc.Next("client/registerCapability"))["params"]!["registrations"]![0]!;
        Assert.Contains("tens", (string?)registration["registerOptions"]!["watchers"]![0]!["globPattern"]);

        editor.Disk.HidesChanges = true;
        editor.Open("paper.tex", Paper);
        Assert.Empty(await editor.Codes("paper.tex"));

        editor.Save("canon.tens", Declarations);
        editor.Rpc.Notify(
            "workspace/didChangeWatchedFiles",
            new { changes = new[] { new { uri = editor.UriOf("canon.tens"), type = 1 } } });
        Assert.Equal(Vanishes, await editor.Codes("paper.tex"));
    }

    [Fact]
    public async Task Keeps_workspace_folders_apart_and_follows_their_changes()
    {
        await using var editor = new Editor();
        object Folder(string name) => new { uri = editor.UriOf(name), name };
        editor.Save("one/canon.tens", Declarations);
        editor.Save("canon.tens", Declarations);
        await editor.Rpc.Request(
            "initialize",
            new { capabilities = new { }, workspaceFolders = new[] { Folder("one"), Folder("two") } });
        editor.Open("one/part/paper.tex", Paper);
        editor.Open("two/paper.tex", Paper);
        Assert.Equal(Vanishes, await editor.Codes("one/part/paper.tex"));
        Assert.Empty(await editor.Codes("two/paper.tex"));

        var change = new { added = new[] { Folder("") }, removed = new[] { Folder("two") } };
        editor.Rpc.Notify("workspace/didChangeWorkspaceFolders", new { @event = change });
        Assert.Equal(Vanishes, await editor.Codes("two/paper.tex"));
    }

    [Fact]
    public async Task Reports_progress_on_a_slow_check_and_publishes_only_for_the_newest_version()
    {
        await using var editor = await Editor.Start("""{ "window": { "workDoneProgress": true } }""");
        editor.Save("slow.tens", Declarations);
        editor.Open("paper.tex", Paper);
        await editor.Disk.Stalled();
        editor.Rpc.Answer(await editor.Rpc.Next("window/workDoneProgress/create"), null);
        await editor.Rpc.Next("$/progress", progress => (string?)progress["value"]!["kind"] == "begin");

        editor.Replace("paper.tex", ("The", "This"));
        editor.Replace("paper.tex", ("term", "product"));
        await editor.Rpc.ErrorOf("$/arrivesAfterTheEdits");
        editor.Disk.Resume();

        Assert.Equal(Vanishes, await editor.Codes("paper.tex"));
        await editor.Rpc.Next("$/progress", progress => (string?)progress["value"]!["kind"] == "end");
        Assert.Single(editor.Rpc.Received, message => (string?)message["method"] == "textDocument/publishDiagnostics");
    }

    [Fact]
    public async Task Counts_formulas_for_a_client_that_asks()
    {
        await using var editor = await Editor.Start(options: new { formulaCounts = true });
        editor.Open("paper.tex", @"$x$ and $A_\mu B^\mu$");
        var counts = (await editor.Rpc.Next("canon/formulas"))["params"]!;
        Assert.True(editor.Names(counts["uri"], "paper.tex"));
        Assert.Equal((2, 1, 1), ((int)counts["found"]!, (int)counts["indexed"]!, (int)counts["checked"]!));
    }
}
