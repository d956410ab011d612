namespace Canon.LanguageServer.Tests.Algebra;

/// <summary>Coefficients, functions, powers and the spellings of derivatives.</summary>
public class CalculusTests
{
    private const string Statements = """
        indices spacetime: a..h, dimension D
        scalars: \phi \chi R
        constants: m M
        tensor g_{ab}: metric
        tensor \delta^a_b: delta
        tensor v_a
        tensor w_a
        tensor A_a
        tensor \psi_a: anticommuting
        tensor \gamma_a: noncommuting
        tensor P: noncommuting
        tensor Q: noncommuting
        tensor R_{abcd}: riemann
        tensor R_{ab}: symmetric
        derivative \nabla: covariant
        define F_{ab} = \partial_a A_b - \partial_b A_a
        """;

    private static readonly Declared Tensors = new(Statements);

    [Theory]
    [InlineData(@"\frac{D}{D-2} R_{ab} - \frac{2}{D-2} R_{ab}", "R_{ab}")]
    [InlineData(@"\frac{1}{D-1} v_a - \frac{1}{D-2} v_a", @"-\frac{1}{(D - 1) (D - 2)} v_a")]
    [InlineData(@"\frac{D^2 - 9}{2 D^2 - 10 D + 12} R", @"\frac{D + 3}{2 (D - 2)} R")]
    [InlineData(@"\frac{m^2 - M^2}{m + M} \phi", @"-M \phi + m \phi")]
    [InlineData(@"\frac{1}{1 + \frac{1}{D - 1}} v_a", @"v_a - \frac{1}{D} v_a")]
    [InlineData(@"\frac{m}{D-1} + \frac{m}{D (D-1)}", @"\frac{(D + 1) m}{(D - 1) D}")]
    [InlineData(@"\frac{1}{D^2 - 2 D + 1}", @"\frac{1}{(D - 1)^2}")]
    [InlineData("i i + 1", "0")]
    [InlineData(@"i^7 \phi + \frac{\chi}{i}", @"-i \chi - i \phi")]
    [InlineData(@"\frac{m^2 + 1}{m + i}", "-i + m")]
    [InlineData(@"(\phi + i \chi) (\phi - i \chi)", @"\chi^2 + \phi^2")]
    [InlineData(@"\phi/\chi - \frac{\phi}{\chi}", "0")]
    [InlineData(@"2 v_a/(\phi + \chi) - \frac{v_a}{\chi + \phi}", @"\frac{1}{\chi + \phi} v_a")]
    [InlineData(@"e^{\phi+\chi} - e^{\chi+\phi}", "0")]
    [InlineData(@"\exp(\phi) e^{\chi} / e^{\phi}", @"e^{\chi}")]
    [InlineData(@"e^{i \phi} e^{-i \phi} + (e^\phi)^2", @"e^{2 \phi} + 1")]
    [InlineData(@"e^{\phi} e^{2 - \phi}", @"\exp(2)")]
    [InlineData(@"\phi^{m-1} \phi - \phi^m + 2^m 2^{-m}", "1")]
    [InlineData(@"\sin(v^a w_a) - \sin(v^b w_b)", "0")]
    [InlineData(@"\cos^2 \phi - \cos\phi \cos(\phi)", "0")]
    [InlineData(@"\frac{\partial\phi}{\partial x^a} - \partial_a \phi", "0")]
    [InlineData(@"\frac{\partial^2 v_c}{\partial x^b \partial x^a}", @"\partial_a \partial_b v_c")]
    [InlineData(@"\frac{\partial}{\partial x_a} (m \phi)", @"m \partial^a \phi")]
    [InlineData(@"\partial\phi / \partial x^a - \phi_{,a}", "0")]
    [InlineData(@"\Box\phi - \nabla^a \nabla_a \phi", "0")]
    [InlineData(@"v^a \Box v_a - v^a \nabla^b \nabla_b v_a", "0")]
    [InlineData(@"(\Box + m^2) \phi - \nabla^2 \phi", @"m^2 \phi")]
    [InlineData(@"\Box \phi^2 - 2 \phi \Box \phi", @"2 \nabla_a \phi \nabla^a \phi")]
    [InlineData(@"\nabla_a \ln\phi", @"\frac{1}{\phi} \nabla_a \phi")]
    [InlineData(@"\nabla_a \phi^m", @"m \phi^{m - 1} \nabla_a \phi")]
    [InlineData(@"\partial_a e^{m\phi}", @"m e^{m \phi} \partial_a \phi")]
    [InlineData(@"\partial_a \phi^\chi - \phi^\chi \partial_a (\chi \ln\phi)", "0")]
    [InlineData(@"\partial_a \sin(\ln\phi)", @"\frac{1}{\phi} \cos(\ln(\phi)) \partial_a \phi")]
    [InlineData(@"\partial_a \sqrt{\phi} - \frac{\partial_a \phi}{2 \sqrt{\phi}}", "0")]
    [InlineData(@"\nabla_a \cosh(v^a v_a)", @"2 \sinh(v_c v^c) \nabla_a v_b v^b")]
    [InlineData(@"\partial_a \arctan\phi", @"\frac{1}{\phi^2 + 1} \partial_a \phi")]
    [InlineData(@"g_{ab} (\phi + 1)", @"g_{ab} + \phi g_{ab}")]
    [InlineData(@"m (\phi + \chi)^2 - m (\phi - \chi)^2", @"4 m \chi \phi")]
    [InlineData(@"v_b \cdot (2 \psi^c)", @"2 \psi^c v_b")]
    [InlineData(@"(\phi+\chi)^{-2}", @"\frac{1}{(\chi + \phi)^2}")]
    [InlineData(@"(\phi+\chi)^{-3/2}", @"\frac{1}{(\chi + \phi)^{3/2}}")]
    [InlineData("F_{ab}(x)", @"\partial_a A_b(x) - \partial_b A_a(x)")]
    [InlineData(@"[\gamma_a, \gamma_b] + \{\gamma_b, \gamma_a\}", @"2 \gamma_a \gamma_b")]
    [InlineData("m [P, Q]", "m P Q - m Q P")]
    [InlineData(@"(v \cdot w)^2 - v^a w_a v^b w_b", "0")]
    [InlineData(@"\mathrm{Tr}(P Q + 2 m P) - \mathrm{Tr}[P Q]", @"2 m \mathrm{Tr}[P]")]
    [InlineData(@"\partial_a \mathrm{Tr}[P] - \mathrm{Tr}[\partial_a P]", "0")]
    public void Simplifies_to_a_form_that_stays(string input, string expected)
    {
        Assert.Equal(expected, Tensors.Simplify(input));
        Assert.Equal(expected, Tensors.Simplify(expected));
    }

    [Theory]
    [InlineData(@"[\gamma_b, \gamma_a]", @"-[\gamma_a, \gamma_b]")]
    [InlineData(@"R^{ab} [\gamma_a, \gamma_b] + F^{ab} [P, P] v_a w_b", "0")]
    [InlineData(@"X_a \frac{1}{\phi^2}", @"X_a \frac{1}{\phi^2}")]
    [InlineData(@"w \cdot v", @"v \cdot w")]
    [InlineData(@"\Box (2 R_{ba})", @"2 \Box R_{ab}")]
    [InlineData(@"\sin(\chi + \phi) \phi \sin(\phi + \chi)", @"\phi \sin^2(\chi + \phi)")]
    public void Has_a_canonical_form(string input, string expected)
    {
        Assert.Equal(expected, Tensors.Canonicalize(input));
        Assert.Equal(expected, Tensors.Canonicalize(expected));
    }

    [Theory]
    [InlineData(@"D_{ab}(x-y)", @"x D_{ab} - y D_{ab}")]
    [InlineData(@"g_{ab}(\phi)", @"\phi g_{ab}")]
    [InlineData(@"\chi(\phi + 1)", @"\phi \chi + \chi")]
    [InlineData("F_{ab}(k)", @"\partial_a A_b(k) - \partial_b A_a(k)")]
    [InlineData("F_{ab}(-x)", @"\partial_a A_b(-x) - \partial_b A_a(-x)")]
    [InlineData("e^{P} e^{Q}", "e^{P + Q}")]
    [InlineData("e^{X} e^{Y}", "e^{Y} e^{X}")]
    [InlineData(@"\partial_a e^{P}", @"e^{P} \partial_a P")]
    [InlineData(@"\phi^m \phi^{-m} v_m", "v_m")]
    [InlineData(@"\sqrt{\phi^2}", @"\phi")]
    [InlineData(@"(\phi^2)^m", @"\phi^{2 m}")]
    [InlineData(@"\partial_a \phi / \chi", @"\frac{\partial_a \phi}{\chi}")]
    [InlineData(@"v_a / \phi \chi", @"\frac{v_a \chi}{\phi}")]
    [InlineData(@"\cos m \phi", @"\phi \cos(m)")]
    [InlineData(@"\ln(\phi)^2", @"\ln^2(\phi)")]
    [InlineData(@"\sin^{-1} \phi", @"\frac{1}{\sin\phi}")]
    [InlineData(@"\frac{\partial \phi}{\partial y^a}", @"\partial_a \phi")]
    [InlineData(@"\frac{\partial \phi(y)}{\partial x^a}", @"\partial_a \phi(y)")]
    [InlineData(@"\{v_a, w_b\}", "2 v_a w_b")]
    [InlineData(@"\mathrm{Tr}[P Q]", @"\mathrm{Tr}[Q P]")]
    [InlineData(@"\sum_i i^2", @"-\sum_i 1")]
    [InlineData("X i", "i X")]
    [InlineData(@"X e^{\phi - \phi} v_a", "X v_a")]
    [InlineData(@"X m^{\phi - \phi} v_a", "X v_a")]
    [InlineData(@"X \frac{\phi}{\phi} v_a", "X v_a")]
    [InlineData(@"X \sqrt{\phi - \phi + m} v_a", @"\sqrt{m} X v_a")]
    [InlineData(@"\partial_a i", "0")]
    [InlineData(@"\frac{D - D}{D - D}", "1")]
    public void Keeps_apart_what_may_differ(string first, string second) =>
        Assert.NotEqual("0", Tensors.Simplify($"{first} - ({second})"));

    [Fact]
    public void A_declared_i_or_e_is_what_it_was_declared_to_be()
    {
        var declared = new Declared("scalars: i \\phi\nconstants: e");
        Assert.Equal("i^2 + 1", declared.Simplify("i i + 1"));
        Assert.Equal(@"e \exp(\phi)", declared.Simplify(@"\exp(\phi) e"));
    }

    [Fact]
    public void The_square_of_the_Weyl_tensor_has_three_terms()
    {
        var declared = new Declared(Statements + "\n" + """
            identity R^c{}_{acb} = R_{ab}
            identity R^a{}_a = R
            define C_{abcd} = R_{abcd} - \frac{2}{D-2} (g_{a[c} R_{d]b} - g_{b[c} R_{d]a})
              + \frac{2}{(D-1)(D-2)} R g_{a[c} g_{d]b}
            """);
        const string Square = @"R_{abcd} R^{abcd} + \frac{2}{(D - 1) (D - 2)} R^2 - \frac{4}{D - 2} R_{ab} R^{ab}";
        Assert.Equal(Square, declared.Simplify("C_{abcd} C^{abcd}"));
        Assert.Equal(Square, declared.Simplify(Square));
    }

    [Theory]
    [InlineData(@"F^{\mu\nu} \frac{\partial R}{\partial x^\mu} \frac{\partial R}{\partial x^\nu}")]
    [InlineData(@"e^{2 R} F^{\mu\nu} T_{\mu\nu} / R")]
    public void A_paper_is_read_through_these_spellings(string term) =>
        Fixture.Check("vanishing-term", $"% canon: use gr\n\\[ L = R + «{term}» \\]");
}
