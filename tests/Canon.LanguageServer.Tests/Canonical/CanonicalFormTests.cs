namespace Canon.LanguageServer.Tests.Canonical;

public class CanonicalFormTests
{
    private static readonly Declared Tensors = new("""
        indices spacetime: a..h
        indices space: i..l, metric euclidean
        indices bundle: I..L, metric none
        indices spinor: A..D, metric antisymmetric, upper first
        indices flat: \mu \nu \rho \sigma
        scalars: \phi f
        constants: m g_s
        tensor g_{ab}: metric
        tensor \eta_{\mu\nu}: metric, constant
        tensor v_a
        tensor w_a
        tensor p_\mu
        tensor q_\mu
        tensor u_i
        tensor P_{ij}: symmetric
        tensor \epsilon_{ijk}: antisymmetric
        tensor F_{ab}: antisymmetric
        tensor F_{\mu\nu}: antisymmetric
        tensor S_{ab}: symmetric
        tensor h_{ab}: symmetric, family
        tensor T_{ab}
        tensor R_{abcd}: riemann
        tensor \Gamma^a_{bc}: symmetric(b c), fixed
        tensor Y_I
        tensor Z_I
        tensor \chi_A: anticommuting
        tensor \psi_A: anticommuting
        tensor \xi_A
        tensor \theta_a: anticommuting
        tensor \gamma_a: noncommuting
        tensor E_a: unsummed
        derivative \nabla: covariant
        derivative D
        derivative \delta
        """);

    [Theory]
    [InlineData(@"R_{bacd} R^{abcd}", @"-R_{abcd} R^{abcd}")]
    [InlineData(@"\frac12 R^{ba}{}_{ab}", @"-\frac{1}{2} R_{ab}{}^{ab}")]
    [InlineData(@"F_{ab} S^{ab}", "0")]
    [InlineData(@"F_{ba} + F_{ab}", "0")]
    [InlineData(@"S_{ba} + \frac13 S_{ab}", @"\frac{4}{3} S_{ab}")]
    [InlineData(@"0.5 v_a - \frac{v_a}{2}", "0")]
    [InlineData(@"w^d v_d", "v_a w^a")]
    [InlineData(@"w^d v_d v_a", "w_b v_a v^b")]
    [InlineData(@"v^c \phi F_{cb} m 2", @"-2 m \phi F_{ba} v^a")]
    [InlineData(@"\phi v_a \phi", @"\phi^2 v_a")]
    [InlineData(@"g_s \phi^2 g_s \phi", @"g_s^2 \phi^3")]
    [InlineData(@"u^k u_k", "u_i u_i")]
    [InlineData(@"\epsilon_{ijk} u_j u_k", "0")]
    [InlineData(@"\epsilon_{213}", @"-\epsilon_{123}")]
    [InlineData(@"R_{0012}", "0")]
    [InlineData(@"\xi^A \xi_A", "0")]
    [InlineData(@"\chi_B \psi^B", @"-\chi^A \psi_A")]
    [InlineData(@"\chi^A \psi_A - \psi^A \chi_A", "0")]
    [InlineData(@"S^{ab} \theta_a \theta_b", "0")]
    [InlineData(@"\gamma_b v_a", @"\gamma_b v_a")]
    [InlineData(@"\tilde h_{ba}", @"\tilde{h}_{ab}")]
    [InlineData(@"h^{(1)}_{ba} - h^{(1)}_{ab}", "0")]
    [InlineData(@"\Gamma^a_{cb}", @"\Gamma^a{}_{bc}")]
    [InlineData(@"X m F_{ba}", "-m X F_{ab}")]
    [InlineData(@"F^{ab} X S_{ab}", "0")]
    [InlineData(@"F^a_a", "0")]
    [InlineData(@"S^b_a - S_a{}^b", "0")]
    [InlineData(@"v_a(x) w_b(y) - w_b(y) v_a(x)", "0")]
    [InlineData(@"\sqrt{-g} F_{ba}", @"-\sqrt{-g} F_{ab}")]
    [InlineData(@"F^{ab} \partial_a \partial_b \phi", "0")]
    [InlineData(@"F^{ab} \phi_{,ab}", "0")]
    [InlineData(@"F^{ab} \nabla_a \nabla_b \phi", "0")]
    [InlineData(@"F_{\mu\nu} \partial^\mu \partial^\nu p_\rho", "0")]
    [InlineData(@"\nabla^b v_b", @"\nabla_a v^a")]
    [InlineData(@"\partial^\nu p_\nu", @"\partial_\mu p^\mu")]
    [InlineData(@"\partial_c (2 m F_{ba})", @"-2 m \partial_c F_{ab}")]
    [InlineData(@"\partial_c ((v^a w_a)^2 (v^b w_b)^4)", @"\partial_c (v_a w^a)^6")]
    [InlineData(@"F^{ab} (S_{ab} + v_a v_b)", "0")]
    [InlineData(@"S^{ab} (v_a w_b - v_b w_a)", "0")]
    [InlineData(@"S^{ab} v_{[a} w_{b]}", "0")]
    [InlineData(@"v_{[a} v_{b]}", "0")]
    [InlineData(@"S_{a[b} S_{c]d} + S_{d[b} S_{c]a}", "0")]
    [InlineData(@"O v_{[a} v_{b]}", "O v_{[a} v_{b]}")]
    [InlineData(@"T_{(ab)} F^{ab}", "0")]
    [InlineData(@"T_{[ba]}", "-T_{[ab]}")]
    [InlineData(@"(w^c v_c)^2 - (v_d w^d)^2", "0")]
    [InlineData(@"\frac{v_a}{w^b w_b} - \frac{v_a}{w_c w^c}", "0")]
    [InlineData(@"F_{ba} = S_{ba}", "-F_{ab} = S_{ab}")]
    public void Gives_a_form_that_reads_back_unchanged(string input, string expected)
    {
        Assert.Equal(expected, Tensors.Canonicalize(input));
        Assert.Equal(expected, Tensors.Canonicalize(expected));
    }

    [Theory]
    [InlineData(@"X_{ab}", @"X_{ba}")]
    [InlineData(@"X_a Q_b", @"Q_b X_a")]
    [InlineData(@"X \phi", @"\phi X")]
    [InlineData(@"X v_a w_b", @"X w_b v_a")]
    [InlineData(@"X_a v^a", @"X^a v_a")]
    [InlineData(@"v_a X w^a", @"v^a X w_a")]
    [InlineData(@"X v_a w^a", @"X v^a w_a")]
    [InlineData(@"\gamma_a \gamma_b", @"\gamma_b \gamma_a")]
    [InlineData(@"\gamma_a \theta_b", @"\theta_b \gamma_a")]
    [InlineData(@"v_a(x) v_b(y)", @"v_b(x) v_a(y)")]
    [InlineData(@"v_a v'_b", @"v_b v'_a")]
    [InlineData(@"\phi(\Box + m^2) f", @"f \phi(\Box + m^2)")]
    [InlineData(@"\cos F_{ab}", @"-\cos F_{ba}")]
    [InlineData(@"\cos 2 \phi", @"2 \cos \phi")]
    [InlineData(@"1 / 2 \phi", @"\frac12 \phi")]
    [InlineData(@"\sqrt{F_{ab} T^{ab}}", @"-\sqrt{F_{ba} T^{ab}}")]
    [InlineData(@"F^a_b", @"F^a{}_b")]
    [InlineData(@"T^a_b", @"T_b{}^a")]
    [InlineData(@"\partial_a \phi f", @"\partial_a f \phi")]
    [InlineData(@"\partial^a \partial_b \phi", @"\partial_b \partial^a \phi")]
    [InlineData(@"\partial_a v^a", @"\partial^a v_a")]
    [InlineData(@"v^a \partial_b w_a", @"v_a \partial_b w^a")]
    [InlineData(@"v^a \delta w_a", @"v_a \delta w^a")]
    [InlineData(@"\nabla_a \nabla_b v_c", @"\nabla_b \nabla_a v_c")]
    [InlineData(@"D_a D_b \phi", @"D_b D_a \phi")]
    [InlineData(@"\partial_A \partial_B \phi", @"\partial_B \partial_A \phi")]
    [InlineData(@"F^1{}_1", @"0")]
    [InlineData(@"S_{aa}", @"S_{bb}")]
    [InlineData(@"S_{rr}", @"S_{tt}")]
    [InlineData(@"v_a w^a", @"v_\mu w^\mu")]
    [InlineData(@"Y_I Z^I", @"Y^I Z_I")]
    [InlineData(@"\Gamma^a_{bc} v^b w^c", @"\Gamma_a{}^b{}_c v_b w^c")]
    [InlineData(@"\tilde h_{ab} v^a w^b", @"\tilde h^{ab} v_a w_b")]
    [InlineData(@"E_a v^a", @"E_b v^b")]
    [InlineData(@"X_b (\phi v_a w^a)^2", @"X_b \phi^2 (v_a w^a)^2")]
    [InlineData(@"(u_i)^2 u_i", @"(u_j)^2 u_j")]
    [InlineData(@"\sum_{i<j} \epsilon_{ijk} u_i u_j", @"0")]
    [InlineData(@"v^2 w_a", @"v_2 w_a")]
    [InlineData(@"F^{ab} v_a \wedge v_b", @"0")]
    [InlineData(@"\phi \int dx f", @"\int dx \phi f")]
    public void Keeps_apart_what_may_differ(string first, string second)
    {
        Assert.NotEqual("0", Tensors.Canonicalize($"{first} - ({second})"));
        Assert.NotEqual(Tensors.Canonicalize(first), Tensors.Canonicalize(second));
        Assert.Equal(Tensors.Canonicalize(first), Tensors.Canonicalize(Tensors.Canonicalize(first)));
    }

    [Fact]
    public void A_term_keeps_its_own_dummies_in_an_implicit_set_and_they_play_no_part_in_comparing()
    {
        var declared = new Declared("tensor F_{ab}: antisymmetric");
        Assert.Equal("-F_{ce} F^{ce}", declared.Canonicalize("F_{ec} F^{ce}"));
        Assert.Equal("0", declared.Canonicalize("F_{ec} F^{ce} + F_{ab} F^{ab}"));
        Assert.NotEqual("0", declared.Canonicalize("F^a{}_a"));
    }

    [Fact]
    public void A_set_that_runs_out_goes_on_with_numbered_letters() =>
        Assert.Equal(
            "T_{aba_1} T^{aba_1}",
            new Declared("indices few: a b\ntensor T_{a b a_1}").Canonicalize("T_{a_3 b_2 b} T^{a_3 b_2 b}"));

    [Fact]
    public void The_order_of_declarations_plays_no_part() => Assert.Equal(
        new Declared("tensor A_a\ntensor B_a\nscalars: x y").Canonicalize("y B_a x A_b"),
        new Declared("scalars: y x\ntensor B_a\ntensor A_a").Canonicalize("y B_a x A_b"));

    [Theory]
    [InlineData(@"F_{ab", "column")]
    [InlineData(@"F_{ab} +", "nothing stands after +")]
    [InlineData(@"\foo F_{ab}", @"\foo")]
    [InlineData(@"F_{[ab}", "never closed")]
    [InlineData(@"F_{ab} \pm S_{ab}", "either sign")]
    [InlineData(@"10^{100000} v_a", "digits")]
    public void Names_the_cause_of_a_failure(string input, string cause) =>
        Assert.Contains(cause, Tensors.TryCanonicalize(input).Error);
}
