using System.Text;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.LanguageServer.Files;
using Canon.Syntax.Documents;

namespace Canon.LanguageServer.Tests.Cli;

/// <summary>Files as users have them: notebooks, mixed encodings, other formats, packages of their own.</summary>
public sealed class InputFormatTests : IDisposable
{
    private const string Notebook = """
        {"cells": [
         {"cell_type": "code", "source": ["$x = F^\\mu{}_\\mu$"], "outputs": [{"cells": 1}]},
         {"cell_type": "markdown", "source": "é ```\n```"},
         {"source": ["\u03bc $y = F_{\\nu\\mu} F^{\\mu\\nu}$\n",
           "$x = F^\\mu{}_\\mu$"], "cell_type": "markdown"}
        ]}
        """;

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_finding_in_a_notebook_has_its_place_in_the_file_and_its_cell()
    {
        _folder.Write("a.ipynb", Notebook);

        var run = Run("check", "--use", "gr", "--format", "json");

        Assert.Equal(["a.ipynb:5:10-5:23 vanishing-term warning"], run.Places);
        Assert.Equal(3, run.Json.GetProperty("findings")[0].GetProperty("cell").GetInt32());
        Assert.Contains("warning: Cell 3: ", Run("check", "--use", "gr", "a.ipynb").Output);
    }

    [Fact]
    public void A_damaged_notebook_is_read_or_refused()
    {
        string[] pieces =
        [
            .. """{ } [ ] , : " \ \u \ud835 \u0000 \n null 1 "cells": "source": "worksheets": {"a":[]}, 𝜇"""
                .Split(' '),
        ];
        foreach (var seed in Fuzzing.Seeds(5000))
        {
            var (random, text) = (new Random(seed), Notebook);
            for (var count = random.Next(1, 4); count > 0; count--)
            {
                var start = random.Next(text.Length - 10);
                text = text.Remove(start, random.Next(random.Next(10))).Insert(start, random.GetItems(pieces, 1)[0]);
            }

            var failure = Record.Exception(() => AssertPlacesRise(text));
            Assert.True(failure is null or FormatException, $"Seed {seed} fails on:\n{text}\n{failure}");
        }

        static void AssertPlacesRise(string text)
        {
            var file = new SourceFile("a.ipynb", new FileContent(text), DocumentLanguage.Markdown);
            var notebook = Ide.Files.Notebook.Read(file);
            var places = Enumerable.Range(0, notebook.Markdown.Length + 1).Select(notebook.OffsetInFile).ToList();
            Assert.Equal(places.Order(), places);
            Assert.InRange(places[^1], 0, text.Length);
        }
    }

    [Fact]
    public void A_notebook_is_never_rewritten()
    {
        _folder.Write("a.ipynb", Notebook);

        Assert.Contains("never rewritten", Run("rewrite", "--use", "gr", "a.ipynb", ".").Error);
        Assert.Equal(Notebook, _folder.Read("a.ipynb"));
    }

    [Theory]
    [InlineData("a.typ", "$ A_mu = B_nu $", "Typst")]
    [InlineData("a.tex", "%PDF-1.5\n", "PDF")]
    [InlineData("a.docx", "PK\u0003\u0004", "office document")]
    [InlineData("a.ipynb", "{\n\"cells\": [}", "line 2")]
    [InlineData("a.ipynb", """{"cells": [{"cell_type": "Markdown", "source": "$x$"}]}""", "of cell 1")]
    [InlineData("a.ipynb", "[1]", "no \"cells\"")]
    public void A_named_file_in_another_format_is_refused(string name, string text, string cause)
    {
        _folder.Write(name, text);

        var run = Run("check", name);

        Assert.Equal(2, run.Status);
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public void A_stray_byte_in_UTF8_hides_nothing_and_survives_a_rewrite()
    {
        static byte[] Paper(string term) =>
            [.. Encoding.Latin1.GetBytes("% Größe\n"), .. Encoding.UTF8.GetBytes($"$x = {term} + F^μ{{}}_μ$"), 0xE9];
        var path = _folder.Write("a.tex", Paper("F_{νμ} F^{νμ}"));

        Assert.Single(Run("check", "--use", "gr", "--format", "json").Places);
        AtomicFile.Default.Replace(path, Text(), Text().Replace("νμ", "μν"));
        Assert.Equal(Paper("F_{μν} F^{μν}"), File.ReadAllBytes(path));

        string Text() => new Disk().Read(path).Text;
    }

    [Theory]
    [InlineData(@"\newcommand\tensor[3]{#1^{#2}{}_{#3}}", @"\tensor{F}{\mu}{\mu}")]
    [InlineData(@"\def\tensor{\@scan\@first} \def\indices{\@scan\@second}", @"\tensor{F}{^\mu_\mu}")]
    public void An_own_package_wins_over_the_known_one_unless_it_is_a_copy(string package, string trace)
    {
        _folder.Write("tensor.sty", package);
        _folder.Write("a.tex", $@"\usepackage{{tensor}} $x = {trace}$");

        Assert.Contains("vanishing-term", Assert.Single(Run("check", "--use", "gr", "--format", "json").Places));
    }

    private CommandRun Run(params string[] arguments) => CommandRun.In(_folder.Root, arguments);
}
