namespace Canon.LanguageServer.Tests.Rules;

public class FailedAssertionTests
{
    private const string Code = "failed-assertion";

    private const string Declarations = """
        %% canon.tens
        indices spacetime: a..h, dimension 4
        indices space: i..m, metric euclidean, dimension 3
        indices spinor: A..D, metric antisymmetric
        tensor g_{ab}: metric
        tensor R_{abcd}: riemann
        tensor F_{ab}: antisymmetric
        tensor A_a
        tensor \epsilon_{ijk}: epsilon
        tensor a_i
        tensor b_i
        tensor c_i
        tensor \chi_A: anticommuting
        tensor \psi_A: anticommuting
        derivative \nabla: covariant
        identity \nabla_e R_{abcd} + \nabla_c R_{abde} + \nabla_d R_{abec} = 0
        define R_{ab} = R^c{}_{acb}
        define R = R^a{}_a

        """;

    private const string Weyl =
        @"define C_{abcd} = R_{abcd} - g_{a[c} R_{d]b} + g_{b[c} R_{d]a} + \frac13 R g_{a[c} g_{d]b}";

    [Theory]
    [InlineData(@"R_{abcd} R^{acbd} = \frac12 R_{abcd} R^{abcd}", @"\frac12", @"\frac13")]
    [InlineData(@"R_{[abc]d} = 0", "[abc]", "abc")]
    [InlineData(@"R_{abcd} + R_{acdb} + R_{adbc} = 0", "+ R_{acdb}", "+ 2 R_{acdb}")]
    [InlineData(@"\nabla^a R_{ab} = \frac12 \nabla_b R", @"\frac12", "")]
    [InlineData(@"\nabla^a (R_{ab} - \frac12 g_{ab} R) = 0", "-", "+")]
    [InlineData(@"\partial_{[a} \partial_b A_{c]} = 0", @"{[a} \partial_b A_{c]}", @"a \partial_b A_c")]
    [InlineData(@"\chi^A \psi_A = \psi^A \chi_A", "= ", "= -")]
    [InlineData(@"\epsilon_{ijk} a_j \epsilon_{klm} b_l c_m = b_i a_j c_j - c_i a_j b_j", "- c", "- 2 c")]
    public void Derives_a_true_equation_and_no_changed_one(string equation, string right, string wrong)
    {
        Fixture.Silent($"{Declarations}assert {equation}");
        Fixture.Check(Code, $"{Declarations}assert {equation.Replace(right, wrong).Replace("=", "«=")}»");
    }

    [Theory]
    [InlineData(@"\frac13", @"\frac16")]
    [InlineData("= R_{abcd}", "= 2 R_{abcd}")]
    [InlineData("g_{a[c} R_{d]b}", "g_{ac} R_{db}")]
    public void Derives_that_the_Weyl_tensor_is_traceless_from_its_definition(string right, string wrong)
    {
        Fixture.Silent($"{Declarations}{Weyl}\nassert C^a{{}}_{{bad}} = 0\nassert g^{{bd}} C_{{abcd}} = 0");
        Fixture.Check(Code, $"{Declarations}{Weyl.Replace(right, wrong)}\nassert C^a{{}}_{{bad}} «= 0»");
    }

    [Fact]
    public void Derives_it_in_any_dimension() =>
        Fixture.Silent(
            Declarations
                + """
                indices spacetime: a..h, dimension n
                define C_{abcd} = R_{abcd} - \frac{2}{n-2} (g_{a[c} R_{d]b} - g_{b[c} R_{d]a}) +
                  \frac{2}{(n-1)(n-2)} R g_{a[c} g_{d]b}
                assert C^a{}_{bad} = 0
                """);

    [Theory]
    [InlineData(@"\partial_a (f A_b) «= f \partial_a A_b + A_b \partial_a f»", "f", "scalars: f")]
    [InlineData(@"Y_a A_b «= A_b Y_a»", "Y_a", "tensor Y_a")]
    [InlineData(@"e^{2 f} A_a «= A_a e^{f + f}»", "f", "scalars: f")]
    public void Names_an_undeclared_symbol_and_offers_to_declare_it(string equation, string symbol, string statement)
    {
        var finding = Assert.Single(Fixture.Check(Code, $"{Declarations}assert {equation}"));
        Assert.EndsWith($"with no symmetry: {symbol}.", finding.Message);
        Assert.Equal($"Declare {statement}", finding.Fixes[0].Title);
        Fixture.Silent($"{Declarations}{statement}\nassert {equation.Replace("«", "").Replace("»", "")}");
    }

    [Fact]
    public void Shows_what_is_left_over() =>
        Assert.Equal(
            "This could not be derived. Left minus right is 2 F_{ab}.",
            Fixture.Message(Code, Declarations + "assert F_{ab} «= F_{ba}»"));

    [Fact]
    public void Marks_the_first_step_of_a_display_that_fails() => Fixture.Check(Code, Declarations + """
        %% main.tex
        % canon: assert
        \begin{align}
          X \equiv F_{ab} F^{ba} &= -F_{ab} F^{ab} \\
            &«= -F_{cd} F^{dc}» \\
            &= 2 F_{ab} F^{ab} \,.
        \end{align}
        \[ F_{ab} = A_a Y_b \]
        """);

    [Fact]
    public void Follows_a_calculation_past_its_remarks() => Fixture.Check(Code, Declarations + """
        %% main.tex
        % canon: assert
        \begin{align}
          A_c (A^a A_a + F^a{}_a) &= A_c A^a A_a && \text{no trace} \\
          \intertext{and so}
            &= A^b A_b A_c && \text{renamed} \\
            &«= 2 A^b A_b A_c»
        \end{align}
        """);

    [Theory]
    [InlineData(@"F_{ab} = -F_{ba}, \qquad A_a «= 2 A_a»")]
    [InlineData(@"F_{ab} = -F_{ba} «\overset{!}{=} F_{ba}»")]
    [InlineData(@"F_{ab} «\equiv F_{ba}»")]
    [InlineData(@"\left\{ \begin{array}{l} F_{ab} = -F_{ba} \\ A_a «= 0» \end{array} \right.")]
    [InlineData(@"«F_{ab} + F_{ba}»")]
    [InlineData(@"«F_{ab} \approx F_{ab}»")]
    [InlineData(@"F_{ab} «=»")]
    [InlineData(@"«\foo» F_{ab} = \foo F_{ab}")]
    [InlineData(@"F_{ab} = «\pm» F_{ab}")]
    [InlineData(@"F_{ab} + «\dots» = F_{ab} + \dots")]
    public void Nothing_passes_unchecked(string formula) =>
        Fixture.Check(Code, $"{Declarations}%% main.tex\n% canon: assert\n\\[ {formula} \\]");

    [Theory]
    [InlineData("X_{(a b c d e f g h a_1)} = 0", "100,000 terms")]
    [InlineData(@"\spin = 0", "200 deep")]
    public void Fails_at_a_limit_and_names_it(string equation, string limit)
    {
        var findings = new Scene($"{Declarations}\\newcommand{{\\spin}}{{\\spin x}}\nassert {equation}")
            .Check("canon.tens")
            .Findings;
        Assert.Equal([Code, "limit-exceeded"], findings.Select(finding => finding.Code.Name).Order());
        Assert.All(findings, finding => Assert.Contains(limit, finding.Message));
    }
}
