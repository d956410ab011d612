namespace Canon.LanguageServer.Tests.Rewriting;

/// <summary>A paper that is rewritten with nobody watching still says what it said.</summary>
public class BulkRewriteTests
{
    private const string Preamble = """
        % canon: use gr
        % canon: tensor B_{\mu\nu}: antisymmetric
        % canon: tensor w^\mu

        """;

    [Theory]
    [InlineData(
        @"s = R_{\beta\alpha\gamma\delta} R^{\alpha\beta\gamma\delta}",
        @"s = -R_{\alpha\beta\gamma\delta} R^{\alpha\beta\gamma\delta}")]
    [InlineData(@"s = w^\beta u^\alpha B_{\beta\alpha}", @"s = -B_{\alpha\beta} u^\alpha w^\beta")]
    [InlineData(@"X_{\mu\nu} = w^\rho \nabla_\rho B_{\nu\mu}", @"X_{\mu\nu} = -w^\rho \nabla_\rho B_{\mu\nu}")]
    [InlineData(@"B_{\nu\mu} = X_{\mu\nu}", @"-B_{\mu\nu} = X_{\mu\nu}")]
    [InlineData(@"X_{\mu\nu} = B_{\mu\nu} + B_{\nu\mu}", @"X_{\mu\nu} = B_{\mu\nu} - B_{\mu\nu}")]
    public void Orders_factors_and_slots_and_keeps_the_letters(string before, string after) =>
        Fixture.Rewrite($@"{Preamble}\[ {before} \]", $@"{Preamble}\[ {after} \]");

    [Theory]
    [InlineData(@"a^\nu = w^\mu \nabla_\mu w^\nu")]
    [InlineData(@"X^\nu = \nabla_\mu w^\nu B^{\mu\rho} u_\rho")]
    [InlineData(@"X_{\mu\nu} = \partial_\nu R \, \partial_\mu R")]
    [InlineData(@"X = \eta^{\alpha\beta} \partial_\alpha \partial_\beta R")]
    public void No_factor_passes_a_derivative(string formula) => Stays($@"\[ {formula} \]");

    [Theory]
    [InlineData(@"L = B^{\mu\nu} B_{\mu\nu}")]
    [InlineData(@"\nabla_\beta w^\beta = 0")]
    [InlineData(@"\nabla_\mu B^{\mu\nu} = j^\nu")]
    [InlineData(@"s = T^\alpha{}_\alpha")]
    [InlineData(@"s = T_{\beta\alpha} u^\beta w^\alpha")]
    public void One_spelling_of_the_dummies_is_as_good_as_another(string formula) => Stays($@"\[ {formula} \]");

    [Theory]
    [InlineData(@"B_{\mu\nu} + B_{\nu\mu} = 0")]
    [InlineData(@"B_{\mu\nu} = \frac12 (B_{\mu\nu} - B_{\nu\mu})")]
    [InlineData(@"\partial_\rho B_{\mu\nu} + \partial_\mu B_{\nu\rho} + \partial_\nu B_{\rho\mu} = 0")]
    [InlineData(@"X_{\mu\nu} = T_{\mu\nu} + T_{\nu\mu}")]
    [InlineData(@"s = X^{\mu\nu} B_{\nu\mu} + 1 = 1 - X^{\mu\nu} B_{\mu\nu}")]
    [InlineData(@"X_\mu = B_{\mu\nu} w^\nu = -(2 B_{\nu\mu}) \frac{w^\nu}{2}")]
    [InlineData(@"B_{12} = b, \quad B_{21} = -b")]
    public void A_statement_about_a_symmetry_still_states_it(string formula) => Stays($@"\[ {formula} \]");

    [Theory]
    [InlineData(@"We need both $B_{12}$ and $B_{21}$.")]
    [InlineData(@"The term \(w^\nu B_{\nu\mu}\) is a force.")]
    [InlineData(@"One minus comes from $F_{\nu\mu} X^{\mu\nu} = -s$.")]
    public void What_a_sentence_quotes_stays(string text) => Stays(text);

    [Theory]
    [InlineData(@"R^\rho{}_{\sigma\mu\nu} = X^\rho{}_{\sigma\mu\nu}")]
    [InlineData(@"y_i = R_{ji} x_j")]
    [InlineData(@"X_{ij} = T_{ji}")]
    [InlineData(@"p = T^{10}")]
    [InlineData(@"X_{\mu\nu} = \Gamma^\rho_{\nu\mu} w_\rho")]
    [InlineData(@"[\nabla_\mu, \nabla_\nu] w^\rho = R^\rho_{\ \sigma\mu\nu} w^\sigma")]
    public void A_preset_may_not_know_the_tensor(string formula) => Stays($@"\[ {formula} \]");

    [Fact]
    public void A_step_that_the_prose_explains_by_a_symmetry_stays() => Stays("""
        \[ X_{\mu\nu} = B_{\nu\mu} \]
        By antisymmetry this is
        \[ X_{\mu\nu} = -B_{\mu\nu} \]
        """);

    [Theory]
    [InlineData(@"X_\mu = 2 w_\mu \frac{1}{3}")]
    [InlineData(@"C_12 < 0")]
    [InlineData(@"z = J_0 i \pi")]
    [InlineData(@"X_{\mu\nu} = \partial_{(\nu} w_{\mu)}")]
    [InlineData(@"X_{\mu\nu} = R_{,\mu\nu}")]
    public void Numbers_brackets_and_commas_keep_their_order(string formula) => Stays($@"\[ {formula} \]");

    private static void Stays(string text) => Fixture.Rewrite(Preamble + text, Preamble + text);
}
