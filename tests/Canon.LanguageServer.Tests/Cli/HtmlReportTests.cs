using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Canon.LanguageServer.Tests.Cli;

public sealed class HtmlReportTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_report_typesets_each_finding_and_step_and_needs_no_other_file()
    {
        _folder.Write("a.tex", @"\newcommand\m{\mu} \[ x = y + F^\m{}_\m \] $g_{\mu\nu} = g_{\nu\mu}$");

        var run = Run("check", "--use", "gr", "--format", "html", "--strict");

        var main = MainOf(run);
        Assert.Equal(1, run.Status);
        Assert.Equal("Fμμ", WithClass(Assert.Single(WithClass(main, "card warning")), "mark").Single().Value);
        Assert.Equal(2, main.Descendants("details").Descendants("article").Count());
        Assert.DoesNotMatch(@"<script|<link|src=|href=|url\(|@import", run.Output);
        Assert.DoesNotContain(_folder.Root, run.Output);
    }

    [Fact]
    public void Markup_in_names_formulas_and_declarations_stays_text()
    {
        var name = OperatingSystem.IsWindows() ? "&lt;'.tex" : "<img src=x>&lt;'\".tex";
        _folder.Write(name, """
            % canon: <script>alert(1)</script>
            \[ x = F^\mu{}_\mu \quad \text{</math><b onclick="x">bold</b>} \]
            $y = \unknown{<i>} < z$
            """);

        var run = Run("check", "--use", "gr", "--format", "html", name);

        var main = MainOf(run);
        Assert.DoesNotMatch("<(img|script|b|i)[ >]", run.Output);
        Assert.Contains($"{name}:2", main.Value);
        Assert.Contains("<script>alert(1)</script>", main.Value);
        Assert.Contains("</math><b\u00A0onclick=\"x\">", main.Value);
        Assert.Contains(@"\unknown{<i>}", main.Value);
    }

    [Fact]
    public void A_message_has_Greek_letters_unless_it_says_what_to_type()
    {
        _folder.Write("a.tex", "\\[ A_\\mu = B_\\mu + C_\\nu \\]\n% canon: tensor F_{\\mu\\nu}: symmetric(\\mu \\rho)");

        var cards = MainOf(Run("check", "--format", "html")).Elements("article").ToList();

        Assert.Contains("ν", cards[0].Element("p")!.Value);
        Assert.Contains(@"\rho", cards[1].Element("p")!.Value);
    }

    private static IEnumerable<XElement> WithClass(XElement parent, string name) =>
        parent.Descendants().Where(element => element.Attribute("class")?.Value == name);

    private static XElement MainOf(CommandRun run) =>
        XElement.Parse(Regex.Match(run.Output, "<main>.*</main>", RegexOptions.Singleline).Value);

    private CommandRun Run(params string[] arguments) => CommandRun.In(_folder.Root, arguments);
}
