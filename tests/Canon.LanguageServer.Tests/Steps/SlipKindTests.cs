using System.Text.RegularExpressions;
using Canon.Analysis.Findings;
using Canon.Analysis.Steps;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Tests.Steps;

/// <summary>Each paper is true with the first half of <c>[[right|wrong]]</c>, and has a slip with the second.</summary>
public partial class SlipKindTests
{
    [Theory]
    [InlineData(@"\[ (a \pm b)^2 = a^2 \pm [[2|3]] ab + b^2 \]")]
    [InlineData(@"\[ \cos(x \pm y) = \cos x \cos y [[\mp|\pm]] \sin x \sin y \]")]
    [InlineData(@"With $u_\pm = a \pm b$, \[ u_\pm^2 = a^2 [[+|-]] b^2 \pm 2ab \]")]
    [InlineData(@"\[ \frac{d}{dx} \arctan x = \frac{1}{1 [[+|-]] x^2} \]")]
    [InlineData(@"\[ \tanh^{-1} x = \frac12 \ln (1 + x) [[-|+]] \frac12 \ln (1 - x) \]")]
    [InlineData(@"\[ \arcsin x + \arccos x = \frac{\pi}{[[2|4]]} \]")]
    [InlineData(@"\[ F^{\mu\nu} F_{\mu\nu} = 2 F^{0i} F_{0i} [[+|-]] F^{ij} F_{ij} \]")]
    [InlineData(@"\[ w = \frac12 - \frac13 = \frac{1}{[[6|5]]} \]")]
    [InlineData(@"\[ \partial_\mu \frac{1}{\Omega} = [[-|]]\frac{\partial_\mu \Omega}{\Omega^2} \]")]
    [InlineData(@"\[ \int_0^1 dx \, x^2 (1 - x) = \frac{1}{[[12|6]]} \]")]
    [InlineData(@"\[ \int_{-a}^{b} (x^3 + k x)^3 dx = \frac{b^{10} - a^{10}}{10} + \frac{3k (b^8 - a^8)}{8} "
        + @"[[+|-]] \frac{k^2 (b^6 - a^6)}{2} + \frac{k^3 (b^4 - a^4)}{4} \]")]
    [InlineData(@"\[ (\vec u - \vec w)^2 = u^2 + w^2 [[-|+]] 2 \vec u \cdot \vec w \]")]
    [InlineData(@"\[ \{A, B\} [[+|-]] [A, B] = 2 A B \]")]
    [InlineData(@"\[ (\gamma^\mu \gamma_5)^\dagger \gamma^0 = [[|-]]\gamma_5 \gamma^0 \gamma^\mu (\gamma^0)^2 \]")]
    [InlineData(@"\[ \gamma^0 \gamma^i \gamma^0 = [[-|]]\gamma^i (\gamma^0)^2 \]")]
    [InlineData(@"\[ (P_L + P_R) \gamma^\mu (P_L - P_R) = P_R \gamma^\mu P_L [[-|+]] P_L \gamma^\mu P_R \]")]
    [InlineData(@"\[ [A, BC] = [A, B] C [[+|-]] B [A, C] \]")]
    [InlineData(@"\[ W = \eta^{\mu\nu} (i k_\mu)(i k_\nu) \phi = [[-|]]k^2 \phi \]")]
    [InlineData(@"With $H = \dot a / a$, \[ \dot H = \frac{\ddot a}{a} [[-|+]] H^2 \]")]
    [InlineData(@"Let $V(x) = x^4 - 3 x^2$. Then \[ V'(x) = 4 x^3 - [[6|3]] x \]")]
    [InlineData(@"To first order, \[ (1 + x)(1 - y) = 1 + x [[-|+]] y - x y \]")]
    [InlineData(
        @"Define $\sigma^{\mu\nu} = \frac{i}{2} [\gamma^\mu, \gamma^\nu]$. Then "
            + @"\[ \gamma^\mu \gamma^\nu = \frac12 \{\gamma^\mu, \gamma^\nu\} [[-|+]] i \sigma^{\mu\nu} \]")]
    [InlineData(
        @"\[ B_{\mu\nu} = a_\mu a_\nu - b_\mu c_\nu \] Recall that "
            + @"\[ B^{\rho\sigma} = a^\rho a^\sigma [[-|+]] b^\rho c^\sigma \]")]
    [InlineData(@"With $x = r \cos\theta$ and $y = r \sin\theta$, \[ \dot x^2 + \dot y^2 = \dot r^2 [[+|-]] r^2 "
        + @"\dot\theta^2 \]")]
    [InlineData(@"Let $\rho = K + V$ and $w = K - V$. Then \[ \rho + 3w = 4K [[-|+]] 2V \]")]
    [InlineData(@"With $p^2 = m^2$ and $k^2 = 0$ we find \[ (p - k)^2 - m^2 = [[-|]]2 p \cdot k \]")]
    [InlineData(@"Since $\omega^2 = k / m$, \[ \frac12 m \omega^2 x^2 + \frac12 k x^2 = [[|2]] k x^2 \]")]
    [InlineData(@"Let $V(r) = L^2 / r^2 - A / r + B$. Then \[ \frac{dV}{dr} = -\frac{2 L^2}{r^3} [[+|-]] "
        + @"\frac{A}{r^2} \]")]
    [InlineData(@"\[ \frac{d}{dr} \left( \frac{1}{r^{12}} - \frac{1}{r^6} \right) "
        + @"= -\frac{12}{r^{13}} [[+|-]] \frac{6}{r^7} \]")]
    [InlineData(@"Let $f = 1 - 2M / r$. Then \[ \kappa = \frac12 f' = [[|-]]\frac{M}{r^2} \]")]
    [InlineData(@"From \[ R_{\mu\nu} - \frac12 R g_{\mu\nu} = T_{\mu\nu} \] and $T = T^\mu{}_\mu$ we get "
        + @"\[ R_{\mu\nu} = T_{\mu\nu} [[-|+]] \frac12 T g_{\mu\nu} \]")]
    [InlineData(@"With $a(t) = t^{2/3}$, \[ H = \frac{\dot a}{a} = \frac{[[2|1]]}{3t} \]")]
    [InlineData(@"With $Z = 2 \cosh(\beta h)$, \[ \frac{\partial \ln Z}{\partial \beta} = [[|-]]h \tanh(\beta h) "
        + @"\]")]
    [InlineData(@"With $r_\pm = M \pm \sqrt{M^2 - a^2}$, \[ r_+ + r_- = [[2|4]] M \]")]
    [InlineData(@"With $z = u + i w$, \[ z^* z = u^2 [[+|-]] w^2 \]")]
    [InlineData(@"With $D_\mu \phi = \partial_\mu \phi - i e A_\mu \phi$, \[ j_\mu = (D_\mu \phi)^* \phi = "
        + @"(\partial_\mu \phi^*) \phi [[+|-]] i e A_\mu \phi^* \phi \]")]
    [InlineData(@"From \[ R_{\mu\nu} - \frac12 R g_{\mu\nu} = \kappa T_{\mu\nu} \] we get \[ R = [[-|]]\kappa "
        + @"T^\mu{}_\mu \]")]
    [InlineData(@"With $\sigma_{ij} = \lambda e_{kk} \delta_{ij} + 2 \mu e_{ij}$, \[ \sigma_{kk} = ([[3|]] "
        + @"\lambda + 2 \mu) e_{kk} \]")]
    [InlineData(@"A four-velocity has $u^\mu u_\mu = -1$, so \[ (g^{\mu\nu} + u^\mu u^\nu) g_{\mu\nu} = [[3|4]] \]")]
    [InlineData(@"\[ F = \frac{m (\omega r)^2}{r} = m \omega^2 [[r|r^2]] \]")]
    [InlineData(@"\[ n = \frac{4 \pi}{(2 \pi)^3} k^2 = \frac{k^2}{2 \pi^[[2|3]]} \]")]
    [InlineData(@"\[ \begin{pmatrix} a & b \\ c & d \end{pmatrix} \begin{pmatrix} d \\ -c \end{pmatrix} = "
        + @"\begin{pmatrix} ad [[-|+]] bc \\ 0 \end{pmatrix} \]")]
    [InlineData(@"\[ M = \frac12 \begin{bmatrix} 1 & 2 \\ 3 & 4 \end{bmatrix} \begin{bmatrix} 2 & \\ & 2 "
        + @"\end{bmatrix} = \left[ \begin{array}{cc} 1 & 2 \\ [[3|6]] & 4 \end{array} \right] \]")]
    [InlineData(@"\[ \begin{vmatrix} 1 - x & 2 \\ 3 & 4 - x \end{vmatrix} = x^2 - 5x [[-|+]] 2 \]")]
    [InlineData(@"\[ \det \begin{pmatrix} x & 1 & 0 \\ 1 & x & 1 \\ 0 & 1 & x \end{pmatrix} = x^3 - [[2|3]] x \]")]
    public void The_true_step_holds_and_its_twin_is_a_warning_whose_fix_mends_it(string paper)
    {
        Assert.Equal(Verdict.Holds, new Scene(Twins().Replace(paper, "$1")).Steps().Steps[^1].Verdict);

        var report = new Scene(Twins().Replace(paper, "$2")).Steps();
        var finding = Assert.Single(report.Findings);
        Assert.Equal(("wrong-step", Severity.Warning), (finding.Code.Name, finding.Severity));

        var mended = TextEdit.Apply(report.File.Text, finding.Fixes[0].Edits);
        Assert.Equal(Verdict.Holds, new Scene(mended).Steps().Steps[^1].Verdict);
    }

    [Theory]
    [InlineData(@"We solve \[ (x - 1)^2 = x^2 + 2x + 1 \]")]
    [InlineData(@"\[ N = c_1 c_2 + c_2 c_3 = -c_2 c_1 + c_2 c_3 \]")]
    [InlineData(@"\[ I = \int d^4k \, (k^2 + k \cdot p) f = \int d^4k \, (k^2 - k \cdot p) f \]")]
    [InlineData(@"In three dimensions \[ \operatorname{tr}(\gamma^\mu \gamma^\nu) = 2 \eta^{\mu\nu} \]")]
    [InlineData(@"\[ \eta^{\mu\nu} \eta_{\mu\nu} = 10 \]")]
    [InlineData(@"\[ w = e^{i \pi N} b e^{-i \pi N} = -b \]")]
    [InlineData(@"\[ \int_0^R \rho r^2 dr = \frac{\rho R^3}{4} \]")]
    [InlineData(@"\[ w = 1 - (1 \pm r) = \pm r \]")]
    [InlineData(@"\[ w = n^a \partial_b u_a - n^a \partial_a u_b + c_b = c_b \]")]
    [InlineData(@"For dust $a = t^{2/3}$. In the radiation era we get \[ H = \frac{\dot a}{a} = \frac{1}{2t} \]")]
    [InlineData(@"A particle has $E = \sqrt{p^2 + m^2}$. A tachyon obeys \[ E^2 = p^2 - m^2 \]")]
    [InlineData(@"Rotations have $\det L = 1$, and reflections then have $\det L = -1$.")]
    [InlineData(@"Let $D_\mu = \partial_\mu + i e A_\mu$, so that \[ D_\mu \bar\psi = \partial_\mu \bar\psi - i e "
        + @"A_\mu \bar\psi \]")]
    [InlineData(@"The brane has a four-velocity with $u^\mu u_\mu = -1$, so \[ (g^{\mu\nu} + u^\mu u^\nu) "
        + @"g_{\mu\nu} = 4 \]")]
    [InlineData(@"For $x < 0$, \[ y = \sqrt{x^2} + 2x = -x + 2x \]")]
    [InlineData(@"For the graded bracket, \[ [A, BC] = [A, B] C - B [A, C] \]")]
    [InlineData(@"\[ y = 2 (x + C) = 2x + C \]")]
    [InlineData(@"\[ s = 2 s + t - t \]")]
    [InlineData(@"Let $y = e^x$. Then the reflected curve is \[ y' = -e^x \]")]
    [InlineData(@"Write $k = \omega / c$ for the incoming wave and, for the reflected one, \[ k c = -\omega \]")]
    [InlineData(@"We integrate over $d^4x$. On the boundary \[ g^{\mu\nu} g_{\mu\nu} = 3 \]")]
    [InlineData(@"\[ E = J s^3 = J s , \qquad F = \epsilon n^2 = \epsilon n \]")]
    [InlineData(@"\[ \begin{pmatrix} 1 & 0 \\ 0 & -1 \end{pmatrix} \begin{pmatrix} a \\ b \end{pmatrix} = "
        + @"-\begin{pmatrix} a \\ b \end{pmatrix} \]")]
    [InlineData(@"\[ A = \begin{pmatrix} 2 & 4 \\ 0 & 1 \end{pmatrix} = \begin{pmatrix} 2 & 4 \\ 0 & 3 "
        + @"\end{pmatrix} \]")]
    public void A_step_that_may_be_meant_gets_no_warning(string paper) =>
        Assert.DoesNotContain(new Scene(paper).Steps().Findings, finding => finding.Severity >= Severity.Warning);

    [Theory]
    [InlineData(@"e^{\pm i x} = \cos x + i \sin x", "")]
    [InlineData(@"x y = 1", @"Let $x = \pm 1$ and $y = \pm 1$.")]
    [InlineData(@"u_\pm - a = b", @"Let $u_\pm = a \pm b$.")]
    [InlineData(@"\hat{\mathbf r} \cdot \mathbf r = \mathbf r \cdot \mathbf r", "")]
    [InlineData(@"r_+ = r_-", @"Let $r_\pm = M \pm b$.")]
    [InlineData(@"\frac{d}{dr} (\rho r^2) = 2 \rho r", "")]
    [InlineData(@"U \begin{pmatrix} a & b \\ c & d \end{pmatrix} = \begin{pmatrix} a & b \\ c & d \end{pmatrix} U", "")]
    [InlineData(@"\begin{pmatrix} a \\ b \end{pmatrix} = \begin{pmatrix} a & b \end{pmatrix}", "")]
    [InlineData(@"2 \binom{a}{b} = \binom{2a}{2b}", "")]
    [InlineData(@"R_{\mu\nu} = \frac14 R g_{\mu\nu} + T_{\mu\nu}", @"Let $R_{\mu\nu} - R g_{\mu\nu} = T_{\mu\nu}$.")]
    public void A_step_that_is_true_only_in_one_case_does_not_hold(string display, string before) =>
        Assert.NotEqual(Verdict.Holds, Judged.Step(display, before).Verdict);

    [GeneratedRegex(@"\[\[(.*?)\|(.*?)\]\]")]
    private static partial Regex Twins();
}
