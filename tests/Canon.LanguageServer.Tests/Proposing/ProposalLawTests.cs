using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces;
using Canon.Ide.Proposing;

namespace Canon.LanguageServer.Tests.Proposing;

/// <summary>After <c>canon init</c>, no finding is lost, and none appears on a formula that is right.</summary>
public sealed class ProposalLawTests
{
    private const int Papers = 6;

    private static readonly string[] Right =
    [
        @"$F_{\mu\nu} = \partial_\mu A_\nu - \partial_\nu A_\mu$",
        @"$S_{\mu\nu} = S_{\nu\mu}$",
        @"$K_{\alpha\beta} = -K_{\beta\alpha}$",
        @"Indices move with the metric $g_{\mu\nu}$.",
        @"\[ L = F_{\mu\nu} F^{\mu\nu} + S_{\mu\nu} w^\mu w^\nu \]",
        @"\[ w_\tau = g_{\tau\xi} w^\xi \]",
        @"\[ R_{\mu\nu} = g^{\rho\sigma} R_{\rho\mu\sigma\nu} \]",
        @"\[ \bar h_{ab} = \bar h_{ba} \]",
        @"\[ E = z_{ij} z_{ij} + y_k y_k \]",
        @"\[ q_i = 1 - s_i - s_j \]",
        @"\[ r_{ij} = r_{ji}, \quad r_{ij} = r_{ik} + r_{kj} \]",
        @"\[ m = m_\gamma + m_\pi + w_\rho w^\rho \]",
        @"\[ [M_a, M_b] w^a y^b = M_a M_b w^a y^b - M_b M_a w^a y^b \]",
    ];

    private static readonly string[] Wrong =
    [
        @"\[ L = x + F_{\mu\nu} S^{\mu\nu} \]",
        @"\[ L = x + F_{\chi\omega} S^{\chi\omega} \]",
        @"\[ L = x + F_{\rho\sigma} \bar h^{\rho\sigma} \]",
        @"\[ L = x + F_{\mu\nu} R^{\mu\nu} \]",
        @"\[ L = x + F_{ab} S^{ab} \]",
        @"\[ w_\mu = F_{\mu\nu} w^\nu + y_\nu \]",
        @"\[ L = F_{\mu\nu} w^\mu w^\nu w^\nu \]",
    ];

    [Theory]
    [InlineData("", "")]
    [InlineData("gr", "")]
    [InlineData("qft", "")]
    [InlineData("", "tensor F_{\\mu\\nu}: antisymmetric\ntensor S_{\\mu\\nu}: symmetric")]
    [InlineData("", "indices greek: \\mu \\nu\ntensor F_{\\mu\\nu}: antisymmetric\ntensor S_{\\mu\\nu}: symmetric")]
    public void Holds_under_a_setting_and_under_a_parent_file(string preset, string parent)
    {
        var random = new Random(preset.Length + parent.Length);
        for (var paper = 0; paper < Papers; paper++)
        {
            string[] lines = [.. Right.Where(_ => random.Next(4) > 0), .. Wrong.Where(_ => random.Next(3) == 0)];
            var scene = new Scene($"%% group.tens\n{parent}\n%% paper/main.tex\n{string.Join("\n\n", lines)}");
            scene.Workspace = scene.Workspace.WithSettings(
                WorkspaceSettings.Default with { Use = preset.Length > 0 ? [preset] : [] });

            var before = FindingsOf(scene);
            var proposal = Proposal.For(scene.Workspace, Scene.PathOf("paper"), CancellationToken.None);
            scene.Edit("paper/canon.tens", proposal.Text);
            var after = FindingsOf(scene);

            var input = $"{string.Join('\n', lines)}\n{proposal.Text}";
            Assert.True(before.IsSubsetOf(after), $"Lost {string.Join(", ", before.Except(after))} in\n{input}");
            var raised = after.Except(before).Where(finding => !Wrong.Contains(finding.Line)).ToList();
            Assert.True(raised.Count == 0, $"Raised {string.Join(", ", raised)} in\n{input}");
            Assert.Empty(scene.Check("paper/canon.tens").Findings);
        }
    }

    [Fact]
    public void A_line_that_would_hide_a_finding_stays_a_comment_and_says_where()
    {
        // Canon assumes that letters in no set are one set. The proposed one would leave out \pi.
        var scene = new Scene("""
            $w_\mu w^\mu + w_\nu w^\nu$
            %% checks.tens
            tensor F_{\mu\nu}: antisymmetric
            tensor S_{\mu\nu}: symmetric
            x + F_{\mu\pi} S^{\mu\pi}
            """);
        var text = Proposal.For(scene.Workspace, Scene.Folder, CancellationToken.None).Text;
        scene.Edit(Proposal.FileName, text);

        Assert.Matches("(?m)^% indices greek: .* % would hide a finding, checks.tens:3$", text);
        Assert.Contains(scene.Check("checks.tens").Findings, finding => finding.Code == FindingCode.VanishingTerm);
    }

    private static HashSet<(string Code, string Line)> FindingsOf(Scene scene)
    {
        var report = scene.Check("paper/main.tex");
        return
        [
            .. from finding in report.Findings
               where finding.Severity > Severity.Hint
               select (finding.Code.Name, report.Text.Split('\n')[report.Lines.PositionOf(finding.Span.Start).Line]),
        ];
    }
}
