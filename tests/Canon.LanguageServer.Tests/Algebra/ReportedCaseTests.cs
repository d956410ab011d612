namespace Canon.LanguageServer.Tests.Algebra;

/// <summary>Kinds of input on which other tensor systems have been reported to go wrong.</summary>
public class ReportedCaseTests
{
    private const string Sets = "indices first: a..h\nindices second: m..q\n";

    [Theory]
    [InlineData(@"tensor \bar{B}_{ab}: symmetric", @"\bar{B}_{ab} \bar{B}^{ba}", @"\bar{B}_{ab} \bar{B}^{ab}")]
    [InlineData(@"tensor \bar{B}_{ab}: symmetric", @"\bar B_{ba} + B_{ba}", @"B_{ba} + \bar{B}_{ab}")]
    [InlineData(
        @"tensor \hat{\mathcal{B}}'_{ab}: antisymmetric",
        @"\hat{\mathcal B}'_{ba}",
        @"-\hat{\mathcal{B}}'_{ab}"
    )]
    [InlineData("tensor L_a: noncommuting\ntensor M_a: noncommuting", "L_c M_b L_a", "L_c M_b L_a")]
    [InlineData("tensor L_a: anticommuting\ntensor M_a: noncommuting", "L_c M_b L_a", "L_c M_b L_a")]
    [InlineData("tensor L_a\ntensor M_a: noncommuting", "L_c M_b L_a", "M_b L_a L_c")]
    [InlineData("tensor X_a: anticommuting", @"\partial_m X_b \partial^m X_a", @"-\partial_m X_a \partial^m X_b")]
    [InlineData("tensor X_a: anticommuting", @"\partial_m X_a \partial^m X_a", "0")]
    [InlineData("tensor X_a: anticommuting", @"X_a \partial_m X_b", @"-\partial_m X_b X_a")]
    [InlineData("tensor n_a", "(n_3)^2 n_a", "(n_3)^2 n_a")]
    [InlineData("tensor n_a", "n_a (n_b n^b)^2", "(n_b n^b)^2 n_a")]
    [InlineData("indices first: a..h, metric none\ntensor x_a", "x_a x^b - x^b x_a", "0")]
    [InlineData("indices first: a..h, metric none\ntensor x_a", "x_a x^a - x^b x_b", "0")]
    [InlineData("tensor A_a\ntensor A_{ab}\ntensor B_{abc}", "B^c{}_c{}^a A_{ab} A^b", "B_a{}^a{}_b A^b{}_c A^c")]
    [InlineData("tensor A_a\ntensor A_{ab}: antisymmetric", "A_{ab} A^a A^b", "0")]
    public void The_canonical_form_is_right(string declarations, string input, string expected) =>
        Assert.Equal(expected, new Declared(Sets + declarations).Canonicalize(input));

    [Theory]
    [InlineData(@"\frac{A^n}{A^n A_n}")]
    [InlineData(@"A^n \sqrt{A^n A_n}")]
    [InlineData(@"A^n (A^n A_n)^2 + A^n e^{A^n A_n}")]
    [InlineData(@"(A_3)^2 A_n + A_n")]
    public void Denominators_roots_and_powers_close_their_dummies(string formula) =>
        Fixture.Silent($"%% canon.tens\n{Sets}tensor A_n\n{formula}\n%% main.tex\n\\[ {formula} \\]");

    [Theory]
    [InlineData("tensor T_{abc}: symmetric(a b c «d»)")]
    [InlineData("tensor T_{abc}: «riemann»")]
    [InlineData("tensor T_{abc} = «T_{abcd}»")]
    public void A_symmetry_names_only_slots_that_exist(string statement) =>
        Fixture.Check("bad-declaration", $"%% canon.tens\n{Sets}{statement}");

    [Theory]
    [InlineData(@"\epsilon^{pqn} (K_p K_q + g_{pq})")]
    [InlineData(@"(K_p K_q + g_{pq}) (\epsilon^{pqn} + \epsilon^{pqm} K_m K^n)")]
    [InlineData(@"\epsilon^{pqn} K^m (K_p K_q K_m + g_{pm} K_q)")]
    public void A_bracket_vanishes_whole(string input) =>
        Assert.Equal(
            "0",
            new Declared(Sets + "tensor \\epsilon_{mnp}: epsilon\ntensor g_{mn}: metric\ntensor K_p").Simplify(input));

    [Theory]
    [InlineData("3", @"\frac{1}{3}")]
    [InlineData("n", @"\frac{1}{n}")]
    public void A_trace_gives_the_dimension(string dimension, string reciprocal)
    {
        var declared = new Declared(
            $"indices first: a..h, dimension {dimension}\ntensor g_{{ab}}: metric\ntensor S_{{ab}}: symmetric");
        var square = @"(S_{ab} - # g_{ab} S^c{}_c)(S^{ab} - # g^{ab} S^d{}_d)".Replace("#", reciprocal);
        Assert.Equal($"S_{{ab}} S^{{ab}} - {reciprocal} S_a{{}}^a S_b{{}}^b", declared.Simplify(square));
    }
}
