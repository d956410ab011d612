using Canon.Syntax.Text;

namespace Canon.LanguageServer.Tests.Rules;

/// <summary>Whatever holds a finding back says why, and the formula then counts as not checked.</summary>
public class WithholdingTests
{
    [Theory]
    [InlineData(@"\[ L = \epsilon_{\mu\nu\rho\sigma} R^{\mu\nu} \wedge R^{\rho\sigma} \]", "differential form")]
    [InlineData(@"\[ L = R + F_{\mu\nu} R^{\mu\nu} \] where one term vanishes.", "the text says")]
    [InlineData(@"$X_{(\mu\nu)} = X_{\mu\nu} - X_{\nu\mu}$ \[ s = F_{(\mu\nu)} R^{\mu\nu} \]", "a meaning of its own")]
    public void A_withheld_finding_has_a_reason(string paper, string reason)
    {
        var scene = new Scene($"% canon: use gr\n{paper}");
        var (path, text) = scene.Texts.Single();
        var formulas = scene.Workspace.FormulasIn(path, new TextSpan(0, text.Length), CancellationToken.None);
        var report = formulas[^1].Readings[0].Report;

        Assert.Empty(report.Findings);
        Assert.Contains(reason, report.UncheckedReason, StringComparison.Ordinal);
        Assert.False(report.IsChecked);
    }
}
