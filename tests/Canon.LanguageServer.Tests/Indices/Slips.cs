using System.Text.RegularExpressions;
using Canon.Analysis.Findings;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Tests.Indices;

/// <summary>
/// Checks a correct document and the slips that are noted in it, one at a time. After <c>«c→b»</c> the finding marks
/// the <c>c</c> and its fix restores the <c>b</c>. After <c>‹c→b›</c> either end of a pair may take the blame, so any
/// place on that line will do.
/// </summary>
internal static partial class Slips
{
    /// <summary>
    /// A few sums, which show that a paper uses Greek, early Latin and middle Latin letters as indices.
    /// </summary>
    public const string Habits = """
        $$ s = u^\mu u_\mu + u^\nu w_\nu + W^{\alpha\beta} W_{\alpha\beta} + p^\rho \partial_\rho f
          + q^\sigma p_\sigma $$
        $$ t = p^a q_a + W^{bc} W_{bc} + y^d \partial_d f + W_{ij} p_i q_j + \partial_k q_k $$

        """;

    public static void Check(string source)
    {
        Fixture.Silent(Corrected(source));
        foreach (Match slip in Slip().Matches(source))
        {
            var (before, after) = (Corrected(source[..slip.Index]), Corrected(source[(slip.Index + slip.Length)..]));
            var scene = new Scene($"{before}«{slip.Groups["wrong"]}»{after}");
            var findings = scene.Findings().FindAll(placed => placed.Finding.Severity > Severity.Hint);
            var (path, mark) = Assert.Single(scene.Marks);
            var (text, lines) = (scene.Texts[path], new LineIndex(scene.Texts[path]));
            var line = lines.PositionOf(mark.Start).Line;
            Assert.True(findings.Count == 1, $"{findings.Count} findings for {slip} in {text.Split('\n')[line]}");

            var finding = findings[0].Finding;
            Assert.Equal(line, lines.PositionOf(finding.Span.Start).Line);
            Fixture.AssertFixesClear(scene, findings[0]);
            if (slip.Value[0] == '‹')
                continue;

            Assert.True(
                mark == finding.Span && finding.Fixes[0].Kind == FixKind.Correction,
                $"{slip} in {text.Split('\n')[line]}: {finding.Message}");
            Assert.Equal(
                Plain(new Scene(Corrected(source)).Texts[path]),
                Plain(TextEdit.Apply(text, finding.Fixes[0].Edits)));
        }
    }

    /// <summary>A fix puts a space after a command only where a letter follows.</summary>
    private static string Plain(string text) => text.Replace(" ", "");

    public static string Corrected(string source) => Slip().Replace(source, "${right}");

    [GeneratedRegex("[«‹](?<wrong>[^→]*)→(?<right>[^»›]*)[»›]")]
    private static partial Regex Slip();
}
