using Canon.Analysis.Steps;

namespace Canon.LanguageServer.Tests.Steps;

/// <summary>The algebra of SU(N), and two-component spinors.</summary>
public class GroupTests
{
    private const string Colour = @"For $SU(N)$ we take \[ \operatorname{tr}(T^a T^b) = \frac12 \delta^{ab} \]";

    private const string Spinors =
        @"The signature is $(+,-,-,-)$. \[ \sigma^\mu = (1, \vec\sigma), \quad \bar\sigma^\mu = (1, -\vec\sigma) \]"
        + @"\[ \epsilon^{12} = -\epsilon_{12} = 1, \quad \epsilon^{\dot 1 \dot 2} = 1 \]"
        + @"\[ \xi^\alpha = \epsilon^{\alpha\beta} \xi_\beta \]"
        + @"\[ \bar\xi^{\dot\alpha} = \epsilon^{\dot\alpha\dot\beta} \bar\xi_{\dot\beta} \]";

    [Theory]
    [InlineData(Colour, @"T^a T^b T^a = «-»\frac{1}{2N} T^b")]
    [InlineData(Colour, @"T^a T^a = \frac{N^2 «-» 1}{2N}")]
    [InlineData(
        Colour, @"(T^a)_{ij} (T^a)_{kl} = \frac12 (\delta_{il} \delta_{jk} «-» \frac1N \delta_{ij} \delta_{kl})")]
    [InlineData(Colour, @"T^a_{ij} T^a_{jk} = «+»C_F \delta_{ik}")]
    [InlineData(Colour, @"d^{abc} d^{abe} = \frac{N^2 «-» 4}{N} \delta^{ce}")]
    [InlineData(Colour, @"\operatorname{tr}(T^a T^b T^c) = \frac14 (d^{abc} «+» i f^{abc})")]
    [InlineData(Spinors, @"\chi \sigma^\mu \bar\psi = «-»\bar\psi \bar\sigma^\mu \chi")]
    [InlineData(Spinors, @"(\xi \psi) (\xi \chi) = «-»\frac12 (\xi \xi) (\psi \chi)")]
    [InlineData(Spinors, @"(\psi \sigma^\mu \bar\chi) (\xi \sigma_\mu \bar\eta) = «+»2 (\psi \xi) (\bar\chi \bar\eta)")]
    [InlineData(Spinors, @"\xi_\alpha \xi_\beta = «+»\frac12 \epsilon_{\alpha\beta} \xi \xi")]
    [InlineData(Spinors, @"\sigma^\mu \bar\sigma^\nu «+» \sigma^\nu \bar\sigma^\mu = 2 \eta^{\mu\nu}")]
    public void A_step_holds_with_one_sign_and_is_a_slip_with_the_other(string before, string step) =>
        Judged.TurnsOnItsSign(step, before);

    [Fact]
    public void A_named_group_has_its_own_numbers()
    {
        const string Three = @"For $SU(3)$ we take \[ \operatorname{tr}(T^a T^b) = \frac12 \delta^{ab} \]";

        Judged.Is(Verdict.Holds, @"T^a T^a = \frac43", Three);
        Assert.NotEqual(Verdict.Holds, Judged.Step(@"T^a T^a = \frac43", Colour).Verdict);
    }

    [Theory]
    [InlineData(@"For $SU(N)$ we take \[ \operatorname{tr}(T^a T^b) = \delta^{ab} \]", @"T^a T^a = \frac{N^2 - 1}{N}")]
    [InlineData(@"The group is $SU(N)$.", @"f^{acd} f^{bcd} = 2 N \delta^{ab}")]
    [InlineData("", @"\xi^\alpha \chi_\alpha \epsilon_{\beta\gamma} = -\chi^\alpha \xi_\alpha \epsilon_{\beta\gamma}")]
    public void Another_convention_is_no_slip(string before, string step) =>
        Assert.NotEqual(Verdict.Slip, Judged.Step(step, before).Verdict);

    [Fact]
    public void The_signs_of_epsilon_are_those_of_the_paper()
    {
        const string Inverse = @"\epsilon_{\alpha\beta} \epsilon^{\beta\gamma} = \delta_\alpha^\gamma";

        Judged.Is(Verdict.Holds, Inverse, @"\[ \epsilon^{12} = \epsilon_{21} = 1 \]");
        Judged.Is(Verdict.Slip, Inverse, @"\[ \epsilon^{12} = \epsilon_{12} = 1 \]");
    }
}
