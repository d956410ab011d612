using Canon.Analysis.Declarations;
using Canon.Core;

namespace Canon.LanguageServer.Tests.Declaring;

public class TensorTests
{
    private const string Sets = @"indices s: a..h¶indices t: i..n, within s¶indices spin: A..D, metric antisymmetric¶"
        + "indices flat: p..s, metric euclidean¶";

    [Theory]
    [InlineData("scalars: m", true)]
    [InlineData("tensor m_a", false)]
    [InlineData("scalars: m¶tensor m_a", true)]
    [InlineData("scalars: m¶forget m", false)]
    [InlineData("scalars: m¶constants: m¶forget m", false)]
    [InlineData("scalars: m¶forget m¶constants: m", true)]
    public void A_symbol_names_a_scalar_while_one_is_in_force(string statements, bool expected) => Assert.Equal(
        expected,
        new Declared(statements.Replace('¶', '\n')).Surroundings.Declarations.NamesScalar("m"));

    [Theory]
    [InlineData("T_{abcd}", 1)]
    [InlineData("T_{abcd}: symmetric", 24)]
    [InlineData("T_{abcde}: antisymmetric", 120)]
    [InlineData("T_{abcd}: cyclic", 4)]
    [InlineData("T_{abcd}: riemann", 8)]
    [InlineData("T_{abcde}: riemann(b c d e)", 8)]
    [InlineData("T_{abcd}: symmetric(a b), antisymmetric(c d)", 4)]
    [InlineData("T_{abcd}: symmetric(a b), symmetric(b c), symmetric(a b)", 6)]
    [InlineData("T_{abc} = T_{bca}", 3)]
    [InlineData("T_{abcd} = -T_{bacd} = T_{cdab}: traceless", 8)]
    [InlineData("T_{abc} = T_{bca}: symmetric(a b)", 6)]
    [InlineData("T_{ab}: metric", 2)]
    [InlineData("T^a_b: delta", 2)]
    [InlineData(@"T_{\alpha\beta\mu\nu}: epsilon", 24)]
    public void Symmetries_generate_a_group(string tensor, int order) =>
        Assert.Equal(order, Assert.Single(Statements.Declare($"{Sets}tensor {tensor}").Tensors).Symmetry.Order);

    [Theory]
    [InlineData("T_{abc}: antisymmetric", "T_{bca} + T_{bac}", "0")]
    [InlineData("T_{abcd}: antisymmetric", "T_{bcda}", "-T_{abcd}")]
    [InlineData("T_{abcd}: cyclic(a c b)", "T_{cabd} + T_{bacd}", "T_{abcd} + T_{acbd}")]
    [InlineData("T_{abcd} = -T_{bcda}", "T_{dabc}", "-T_{abcd}")]
    [InlineData("-T_{ab} = T_{ba}", "T_{ba}", "-T_{ab}")]
    [InlineData("T^a{}_b = -T_b{}^a", "T_{ba}", "-T_{ab}")]
    [InlineData("T^a_{bc} = -T_{cb}^a", "T_{acb} + T_{cba}", "-T_{abc} - T_{cab}")]
    [InlineData("T_{AB}: metric", "T_{BA}", "-T_{AB}")]
    [InlineData("T_{abc}: epsilon", "T_{jik}", "-T_{ijk}")]
    [InlineData("T_{ab,c} = -T_{ba,c}", "T_{ba,c}", "-T_{ab,c}")]
    [InlineData("T_{ab|cd} = T_{cd|ab}", "T_{cd|ab}", "T_{ab|cd}")]
    [InlineData("T_{ab}(x): antisymmetric", "T_{ba}(y)", "-T_{ab}(y)")]
    public void Symmetries_carry_their_signs(string tensor, string expression, string expected) =>
        Assert.Equal(expected, Statements.Declare($"{Sets}tensor {tensor}").Canonical(expression));

    [Theory]
    [InlineData(
        "R_{ab}",
        "R_{cd} R^{ab} R_a{}^b R^a_b R_{ij} R_{0a} R_{01} R_{ty}",
        @"R R_a R_{abc} R_{AB} R_{uv} R'_{ab} \bar{R}_{ab} R_{a,b}"
    )]
    [InlineData("R_{ij}", "R_{kl} R_{12}", "R_{ab}")]
    [InlineData("R", "R", "R_a")]
    [InlineData("R_{uv}", @"R_{ab} R_{AB} R_{\mu\nu} R_{0a}", "R_u")]
    [InlineData(
        @"\bar{\mathcal R}'^{(1)}_a",
        @"\bar{\mathcal{R}}^{\prime(1)}{}_b",
        @"\bar{R}'^{(1)}_a \bar{\mathcal{R}}'_a"
    )]
    [InlineData("{}^{(3)}R_{ij}", "{}^{(3)}R_{kl}", "R_{ij} R^{(3)}_{ij}")]
    [InlineData("R_{ab,c}", "R_{ab,c} R_{abc}", "R_{a,bc} R_{ab;c}")]
    [InlineData("R^a_{bc}: fixed", "R^a_{bc} R_{bc}^a R^a{}_{bc}", "R_{abc} R_b{}^a{}_c R^{ab}_c")]
    [InlineData("R_{ab}: fixed", "R^{ab} R^a{}_b", "R_a")]
    [InlineData("R^a_b: delta", "R^a_b R_a^b R_a{}^b R^a{}_b R^i_j", "R_{ab} R^{ab}")]
    [InlineData("R^p_q: delta", "R_{pq} R^{pq} R_{p1}", "R_{ab}")]
    public void A_tensor_is_known_by_its_head_rank_and_sets(string tensor, string same, string others)
    {
        var declarations = Statements.Declare($"{Sets}tensor {tensor}");

        Assert.All(same.Split(' '), spelling => Assert.NotNull(declarations.Match(spelling)));
        Assert.All(others.Split(' '), spelling => Assert.Null(declarations.Match(spelling)));
    }

    [Theory]
    [InlineData("tensor F_{ab}¶tensor F_{ij}", "F_{kl}", "F_{ij}")]
    [InlineData("tensor F_{ij}¶tensor F_{ab}", "F_{kl}", "F_{ij}")]
    [InlineData("tensor F_{ab}¶tensor F_{ij}", "F_{ak}", "F_{ab}")]
    [InlineData("tensor F_{ab}¶tensor F_{uv}", "F_{cd}", "F_{ab}")]
    [InlineData("tensor F_{ab}¶tensor F_{AB}", "F_{01}", null)]
    [InlineData(@"tensor F_{uv}¶tensor F_{\mu\nu}", @"F_{\rho\sigma}", @"F_{\mu\nu}")]
    [InlineData(@"tensor F_{uv}¶tensor F_{\mu\nu}", "F_{ab}", null)]
    [InlineData("tensor F_{ab}¶tensor F^{cd}", "F_{ab}", "F^{cd}")]
    [InlineData("tensor F^a{}_b: fixed¶tensor F_c{}^d: fixed", "F^e{}_f", "F^a{}_b")]
    [InlineData("labels: H¶tensor k_{Ha}", "k_{Hb}", "k_H{}_a")]
    [InlineData("labels: eff¶tensor g^{eff}_{ab}", "g_{cd}^{eff}", "g^{eff}_{ab}")]
    [InlineData("tensor F_{ab}¶tensor F_a¶forget F^{cd}", "F_{ab}", null)]
    [InlineData("tensor F_{ab}¶tensor F_a¶forget F^{cd}", "F_b", "F_a")]
    [InlineData("tensor F^a_b: delta¶forget F_{ab}", "F^a_b", null)]
    [InlineData(@"scalars: R \phi¶forget R, \phi", "R", null)]
    [InlineData("tensor A_a¶define F_{ab} = A_a A_b", "F^{cd}", "F_{ab}")]
    public void The_closest_declaration_wins_and_a_tie_gives_none(
        string statements,
        string spelling,
        string? declared
    ) => Assert.Equal(declared, Statements.Declare(Sets + statements).Match(spelling)?.Tensor.ToString());

    [Fact]
    public void Declaring_again_replaces_and_never_merges()
    {
        var tensor = Assert.Single(
            Statements
                .Declare("tensor h_{ab}: symmetric, traceless, family¶indices s: a..d¶tensor h^{cd}: anticommuting")
                .Tensors);

        Assert.Equal((SlotSymmetry.None(2), Traits.None), (tensor.Symmetry, tensor.Traits));
        Assert.Empty(tensor.TracelessSlots);
    }

    [Theory]
    [InlineData("tensor X_a", Commutation.Commuting)]
    [InlineData("tensor X_a: anticommuting", Commutation.Anticommuting)]
    [InlineData("tensor X_a: noncommuting", Commutation.Noncommuting)]
    [InlineData("tensor X: anticommuting", Commutation.Noncommuting)]
    [InlineData("tensor X: anticommuting, scalar", Commutation.Anticommuting)]
    [InlineData("scalars: X", Commutation.Commuting)]
    public void A_field_with_hidden_indices_does_not_commute(string statement, Commutation commutation) =>
        Assert.Equal(commutation, Assert.Single(Statements.Declare(statement).Tensors).Commutation);

    [Theory]
    [InlineData("tensor T_{ab}: symmetric", "T_{ab}", false)]
    [InlineData("tensor T_{ab}: fixed", "T_{ab}", true)]
    [InlineData("tensor T_{ab}: metric", "T_{ab}", false)]
    [InlineData("tensor T_{ab}: metric¶tensor g_{ab}: metric", "T_{ab}", true)]
    [InlineData("tensor T_{AB}: metric", "T_{AB}", true)]
    [InlineData("tensor T_{AB}: metric, fixed, antisymmetric", "T_{AB}", true)]
    [InlineData("tensor T^a_b: delta", "T^a_b", true)]
    [InlineData("tensor T_{abc}: epsilon", "T_{abc}", false)]
    public void Some_traits_fix_the_heights(string statements, string tensor, bool isFixed)
    {
        var declarations = Statements.Declare(Sets + statements);

        Assert.Equal(isFixed, declarations.IsFixed(declarations.Tensor(tensor)));
    }

    [Theory]
    [InlineData(
        "h",
        @"\bar{h} \hat{\dot{h}} \mathring{h} h' h^{(1)} \tilde{h}''^{\rm{TT}} {}^{(2)}h \hat{\overset{(1)}{h}}",
        @"\mathcal{h} \slashed{h} H")]
    [InlineData(@"\mathcal{h}", @"\bar{\mathcal{h}}", @"\bar{h}")]
    [InlineData("h^{(1)}", @"\bar{h}^{(1)} h'^{(1)}", "h h^{(2)}")]
    [InlineData("h'", @"\bar{h}' h'^{(1)}", @"\bar{h}")]
    public void A_family_takes_in_accents_primes_and_labels(string head, string members, string strangers)
    {
        var declarations = Statements.Declare($"{Sets}tensor {head}_{{ab}}: symmetric, family");

        Assert.All(members.Split(' '), member => Assert.True(declarations.Match(member + "_{cd}")?.IsFamilyMember));
        Assert.All(strangers.Split(' '), stranger => Assert.Null(declarations.Match(stranger + "_{cd}")));
    }

    [Theory]
    [InlineData("tensor h_{ab}: antisymmetric, family", @"\bar h_{ba}", @"-\bar{h}_{ab}")]
    [InlineData("tensor h_{ab}: antisymmetric", @"\bar h_{ba}", @"\bar{h}_{ba}")]
    [InlineData(@"tensor h_{ab}: antisymmetric, family¶tensor \bar h_{ab}", @"\bar h_{ba}", @"\bar{h}_{ba}")]
    [InlineData("tensor h_a: family", "h'^b h_b", "h_a h'^a")]
    [InlineData("tensor E_a: unsummed¶tensor v_a", "E_c v^c", "E_c v^c")]
    [InlineData("tensor p_1^a¶tensor p_2^a", "p_2^b p_{1b} - p_1^c p_{2c}", "0")]
    [InlineData("constants: g_s", "X g_s", "g_s X")]
    [InlineData("constants: g_s", "X g_t", "X g_t")]
    [InlineData(@"scalars: \phi", @"X \phi", @"X \phi")]
    public void Traits_shape_the_canonical_form(string statements, string expression, string form) =>
        Assert.Equal(form, Statements.Declare(Sets + statements).Canonical(expression));

    [Theory]
    [InlineData("", @"\partial", nameof(DerivativeKind.Partial))]
    [InlineData("", @"\nabla", null)]
    [InlineData(@"derivative \partial", @"\partial", nameof(DerivativeKind.Plain))]
    [InlineData(@"derivative \nabla_\mu: covariant", @"\nabla", nameof(DerivativeKind.Covariant))]
    [InlineData(@"derivative \bar D: partial", @"\bar{D}", nameof(DerivativeKind.Partial))]
    [InlineData(@"derivative \mathrm{d}", @"\mathrm{d}", nameof(DerivativeKind.Plain))]
    [InlineData("derivative D¶forget D", "D", null)]
    public void A_derivative_has_a_kind(string statements, string symbol, string? kind) =>
        Assert.Equal(kind, Statements.Declare(statements).DerivativeNamed(new Head(symbol))?.Kind.ToString());
}
