namespace Canon.LanguageServer.Tests.Algebra;

public class SimplifyTests
{
    private static readonly Declared Tensors = new("""
        indices spacetime: a..h, dimension 4, signature -+++
        indices space: i..n, metric euclidean, dimension 3
        indices flat: \mu \nu \rho \sigma, dimension D
        indices slice: p..s, within spacetime, dimension 3
        indices spinor: A..C, metric antisymmetric, upper first, dimension 2
        indices bundle: I..L, metric none
        scalars: \phi f
        constants: m
        tensor g_{ab}: metric
        tensor \eta_{\mu\nu}: metric, constant
        tensor \delta^a_b: delta
        tensor \delta_{ij}: delta
        tensor \epsilon_{abcd}: epsilon
        tensor \epsilon_{ijk}: epsilon
        tensor \epsilon_{AB}: metric
        tensor v_a
        tensor w_a
        tensor u_i
        tensor k_\mu
        tensor z_I
        tensor S_{ab}: symmetric
        tensor H_{ab}: symmetric, traceless, family
        tensor K_{ab}: symmetric, fixed
        tensor F_{ab}: antisymmetric
        tensor R_{abcd}: riemann, family
        tensor W_{abcde}: antisymmetric
        tensor \theta_A: anticommuting
        tensor \gamma_\mu: noncommuting
        derivative \nabla: covariant
        derivative Z
        identity \gamma_\mu \gamma_\nu + \gamma_\nu \gamma_\mu = 2 \eta_{\mu\nu}
        identity k^\mu k_\mu = m^2
        identity \partial_{[a} F_{bc]} = 0
        define M_{ab} = \partial_a v_b - \partial_b v_a
        define N_a = S_{ab} w^b
        define P_I = \phi z_I
        """);

    [Theory]
    [InlineData(@"v^a (v_a + 2 w_a)", @"v_a v^a + 2 v_a w^a")]
    [InlineData(@"v^a w_a (v^a v_a + \phi) - \phi v^b w_b", @"w_a v^a v_b v^b")]
    [InlineData(@"(\phi + f)^2 - (\phi - f)^2", @"4 \phi f")]
    [InlineData(@"(v^a w_a)^2", @"v_a v_b w^a w^b")]
    [InlineData(@"\frac{\phi + f}{f + \phi} v_a", "v_a")]
    [InlineData(@"\frac{\phi}{\phi + f} + \frac{f}{\phi + f} - 1", "0")]
    [InlineData(@"\sqrt{\phi + f} \sqrt{\phi + f} - f", @"\phi")]
    [InlineData(@"v_{(a} w_{b)} + v_{[a} w_{b]}", "v_a w_b")]
    [InlineData(@"v_{[a} F_{|c|b]}", @"\frac{1}{2} F_{ac} v_b - \frac{1}{2} F_{bc} v_a")]
    [InlineData(@"X (v_a + w_a)", "X v_a + X w_a")]
    [InlineData(@"(X_a + Y_a) (X_b - Y_b)", "X_a X_b - X_a Y_b + Y_a X_b - Y_a Y_b")]
    [InlineData(@"\partial_a (\phi v_b)", @"\partial_a \phi v_b + \phi \partial_a v_b")]
    [InlineData(@"\nabla_a (m g_{bc} \phi^2)", @"2 m \phi g_{bc} \nabla_a \phi")]
    [InlineData(@"Z_a (m \delta^b_c)", "0")]
    [InlineData(@"\partial_a (v^b w_b) - \partial_a (v_b w^b)", "0")]
    [InlineData(@"\partial_a g^{bc} + g^{bd} g^{ce} \partial_a g_{de}", "0")]
    [InlineData(
        @"(\partial_a + v_a) (\partial_b + v_b) \phi - (\partial_b + v_b) (\partial_a + v_a) \phi - M_{ab} \phi",
        "0"
    )]
    [InlineData(@"\nabla_{[a} \nabla_{b]} (v^c w_c) + \nabla_{[a} \nabla_{b]} S^c{}_c", "0")]
    [InlineData(@"\nabla_a \phi - \partial_a \phi", "0")]
    [InlineData(@"g_{ab} g^{ab} \phi / 8", @"\frac{1}{2} \phi")]
    [InlineData(@"g^{ab} \nabla_c v_a", @"\nabla_c v^b")]
    [InlineData(@"g^{ac} \partial_b \partial_a \phi", @"\partial^c \partial_b \phi")]
    [InlineData(@"\eta^{\mu\nu} \partial_\rho k_\mu", @"\partial_\rho k^\nu")]
    [InlineData(@"\delta^a_b X^b", "X^a")]
    [InlineData(@"X^a \delta^b_a m", "m X^b")]
    [InlineData(@"g_{ab} g^{bc}", @"\delta_a{}^c")]
    [InlineData(@"g_{ab} g^{ab} + \delta_{ii}", "7")]
    [InlineData(@"\frac{1}{D} \eta^\mu_\mu k_\nu", @"k_\nu")]
    [InlineData(
        @"\eta_{\mu\nu} \eta_{\rho\sigma} (\eta^{\mu\nu} \eta^{\rho\sigma} - \eta^{\mu\rho} \eta^{\nu\sigma}) - D "
            + @"(D - 1)",
        "0"
    )]
    [InlineData(@"\epsilon_{ijk} \epsilon_{lmk}", @"\delta_{il} \delta_{jm} - \delta_{im} \delta_{jl}")]
    [InlineData(@"\epsilon_{abcd} \epsilon^{abce} v_e", "-6 v_d")]
    [InlineData(@"g^{ab} \nabla_c H_{ab}", "0")]
    [InlineData(@"W_{abc}{}^{de}", "0")]
    [InlineData(@"\epsilon_{pqrs}", "0")]
    [InlineData(@"v_{[a} w_b F_{cd} \nabla_{e]} \phi", "0")]
    [InlineData(@"\theta_A \theta_B \theta_C", "0")]
    [InlineData(@"R_{abcd} R^{acbd}", @"\frac{1}{2} R_{abcd} R^{abcd}")]
    [InlineData(@"\epsilon^{abcd} \nabla_e R_{abcd}", "0")]
    [InlineData(@"R^a_{[bcd]}", "0")]
    [InlineData(@"\epsilon^{abcd} \partial_e \partial_a F_{bc} - \epsilon^{abcd} \partial_a \partial_e F_{cb}", "0")]
    [InlineData(@"\gamma^\mu \gamma_\nu \gamma_\mu", @"2 \gamma_\nu - D \gamma_\nu")]
    [InlineData(@"k^\mu \gamma_\mu k^\nu \gamma_\nu", "m^2")]
    [InlineData(@"\partial_{[a} M_{bc]}", "0")]
    [InlineData(@"N^b v_b", "S_{ab} v^a w^b")]
    [InlineData(@"N_p", "S_{pa} w^a")]
    [InlineData(@"M_a{}^b - g^{bc} \partial_a v_c + \partial^b v_a", "0")]
    public void Gives_a_form_that_stays(string input, string expected)
    {
        Assert.Equal(expected, Tensors.Simplify(input));
        Assert.Equal(expected, Tensors.Simplify(expected));
    }

    [Theory]
    [InlineData(@"g^{ab} K_{ab}")]
    [InlineData(@"g^{ab} X_b")]
    [InlineData(@"g^{ab} \partial_c v_a")]
    [InlineData(@"g^{ab} Z_c v_a")]
    [InlineData(@"g^{pq} v_q")]
    [InlineData(@"\partial_a g_{bc}")]
    [InlineData(@"\epsilon^{AB} \theta_B")]
    [InlineData(@"\delta^p_p")]
    [InlineData(@"H^p{}_p")]
    [InlineData(@"\tilde{H}^a{}_a")]
    [InlineData(@"\epsilon^p{}_{qrs}")]
    [InlineData(@"\tilde{R}_{abcd} + \tilde{R}_{acdb} + \tilde{R}_{adbc}")]
    [InlineData(@"\nabla_a \nabla_b v_c - \nabla_b \nabla_a v_c")]
    [InlineData(@"\nabla_a \nabla_b S^p{}_p - \nabla_b \nabla_a S^p{}_p")]
    [InlineData(@"\nabla_a v_b - \partial_a v_b")]
    [InlineData(@"\nabla_a (v^p w_p)")]
    [InlineData(@"\partial_a (X v_b)")]
    [InlineData(@"X (v_a w_b)")]
    [InlineData(@"(X \delta^a_a) v_b")]
    [InlineData(@"(u_i)^2 u_i")]
    [InlineData(@"P^I")]
    [InlineData(@"N_a(k)")]
    [InlineData(@"\sum_{i<j} \delta_{ij} u_i u_j")]
    public void Leaves_what_the_declarations_do_not_settle(string input) =>
        Assert.Equal(Tensors.Canonicalize(input), Tensors.Simplify(input));

    [Fact]
    public void Keeps_two_epsilons_if_no_delta_is_declared_to_write_them_with()
    {
        var declared = new Declared("indices space: i..n, metric euclidean\ntensor e_{ijk}: epsilon\ntensor u_i");
        Assert.Equal("e_{ijl} e_{kjl}", declared.Simplify("e_{ijl} e_{kjl}"));
        Assert.Equal("2 u_i", declared.Simplify("e_{ijl} e_{kjl} u_k"));
    }

    [Fact]
    public void Keeps_two_epsilons_if_the_signature_is_not_given() =>
        Assert.Equal(
            "e_{abc} e^{abc}",
            new Declared("indices some: a..h, dimension 3\ntensor e_{abc}: epsilon").Simplify("e_{abc} e^{abc}"));

    [Fact]
    public void A_dimension_may_be_an_expression() =>
        Assert.Equal(
            "N_c^2 - 1",
            new Declared(
                "indices colour: a b, metric euclidean, dimension N_c^2-1\ntensor \\delta_{ab}: delta"
            ).Simplify(@"\delta_{aa}"));

    [Fact]
    public void A_set_that_is_declared_again_keeps_its_identities_and_definitions()
    {
        var declared = new Declared(
            "use gr\ndefine R_{\\mu\\nu} = R^\\rho{}_{\\mu\\rho\\nu}\nindices spacetime: a..h, dimension n");
        Assert.Equal("0", declared.Simplify(@"\nabla_{[a} R_{bc]de}"));
        Assert.Equal("0", declared.Simplify(@"G^a{}_a - R + \frac{n}{2} R"));
    }

    [Fact]
    public void A_tensor_that_is_declared_anew_loses_its_identities() =>
        Assert.NotEqual(
            "0",
            new Declared("tensor T_{abc}\nidentity T_{[abc]} = 0\ntensor T_{abc}: fixed").Simplify("T_{[abc]}"));

    [Fact]
    public void A_tensor_that_a_definition_declares_commutes_as_its_expansion_does() =>
        Assert.NotEqual(
            "0",
            new Declared("tensor \\gamma_a: noncommuting\ndefine V_a = 2 \\gamma_a").Canonicalize("V_a V_b - V_b V_a"));

    [Theory]
    [InlineData(@"(\phi + f + m + v^a v_a)^{500}")]
    [InlineData(@"X_{(a b c d e f g h a_1)}")]
    public void Names_the_limit_on_an_expansion(string input) =>
        Assert.Contains("100,000 terms", Tensors.TrySimplify(input).Error);
}
