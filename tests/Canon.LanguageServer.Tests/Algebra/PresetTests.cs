using Canon.Analysis.Declarations;

namespace Canon.LanguageServer.Tests.Algebra;

public class PresetTests
{
    public static TheoryData<string> Names => [.. Presets.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_preset_is_a_tens_file_without_faults(string name)
    {
        Assert.True(Presets.TryGetText(name, out var text));
        Fixture.Silent($"%% canon.tens\n{text}");
    }

    [Theory]
    [InlineData("gr", @"\nabla^\mu G_{\mu\nu}", true)]
    [InlineData("gr", @"g^{\mu\nu} C_{\mu\rho\nu\sigma}", true)]
    [InlineData("gr", @"R_{\mu\nu} - R^\rho{}_{\mu\rho\nu}", false)]
    [InlineData("gr", @"g^{\mu\nu} h_{\mu\nu} - h^\mu{}_\mu", false)]
    [InlineData("qft", @"f^{abe} f^{cde} + f^{ace} f^{dbe} + f^{ade} f^{bce}", true)]
    [InlineData("qft", @"\epsilon^{\mu\nu\rho\sigma} \partial_\mu \partial_\nu A^a_\rho", true)]
    [InlineData("qft", @"\epsilon^{\mu\nu\rho\sigma} A_\mu A_\nu", false)]
    [InlineData("qft", @"\sigma^{\mu\nu} \gamma_\mu \gamma_\nu", false)]
    [InlineData("qft", @"\bar\psi \psi - \psi \bar\psi", false)]
    [InlineData("spinors", @"\chi^\alpha \psi_\alpha - \psi^\alpha \chi_\alpha", true)]
    [InlineData("spinors", @"\theta^\alpha \theta_\alpha \theta_\beta", true)]
    [InlineData("spinors", @"\theta^\alpha \theta_\alpha", false)]
    [InlineData("cartesian", @"\epsilon_{ijk} \nabla_j \nabla_k x_l", true)]
    [InlineData("cartesian", @"\epsilon_{ijk} L_j L_k", false)]
    public void A_preset_derives_only_what_authors_agree_on(string name, string sum, bool vanishes) =>
        Assert.Equal(vanishes, new Declared($"use {name}").Simplify(sum) == "0");
}
