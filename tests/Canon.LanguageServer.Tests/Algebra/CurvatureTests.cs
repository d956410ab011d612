namespace Canon.LanguageServer.Tests.Algebra;

public class CurvatureTests
{
    private static readonly Declared Plus = Curved("+", "+");

    [Theory]
    [InlineData(@"\nabla_a \nabla_b v^c - \nabla_b \nabla_a v^c", "R_{ab}{}^c{}_d v^d")]
    [InlineData(@"[\nabla_a, \nabla_b] v^c", "R_{ab}{}^c{}_d v^d")]
    [InlineData(@"\nabla_a \nabla_b v_c", @"\nabla_a \nabla_b v_c")]
    [InlineData(@"\nabla_a \nabla_b F^{ab}", "0")]
    [InlineData(@"\nabla^a R_{ab} - \frac12 \nabla_b R", "0")]
    [InlineData(@"\delta \partial_a \phi", @"\partial_a \delta \phi")]
    [InlineData(@"\delta \sqrt{-g}", @"\frac{1}{2} \sqrt{-g} g^{ab} \delta g_{ab}")]
    [InlineData(@"\delta v^a", @"g^{ab} \delta v_b - g^{ac} v^b \delta g_{bc}")]
    [InlineData(@"\delta (g^{ab} \partial_a \phi \partial_b \phi)",
        @"2 \partial_a \delta \phi \partial^a \phi - \delta g_{ab} \partial^a \phi \partial^b \phi")]
    public void Simplifies(string expression, string expected) =>
        Assert.Equal(Plus.Canonicalize(expected), Evaluated.Checked(Plus, expression, Plus.Simplify));

    [Theory]
    [InlineData(@"\psi")]
    [InlineData("w_I")]
    [InlineData(@"\Gamma^c{}_{de}")]
    [InlineData("X_c")]
    public void Derivatives_keep_their_order_on_what_may_have_another_connection(string operand) =>
        Assert.Equal($@"\nabla_b \nabla_a {operand}", Plus.Simplify($@"\nabla_b \nabla_a {operand}"));

    [Fact]
    public void Derivatives_keep_their_order_without_a_convention() => Assert.Equal(
        @"\nabla_\nu \nabla_\mu u_\rho", new Declared("use gr").Simplify(@"\nabla_\nu \nabla_\mu u_\rho"));

    [Fact]
    public void Too_many_derivatives_are_refused() => Assert.StartsWith(
        "Sorting covariant derivatives",
        Plus.TrySimplify(@"\nabla_f \nabla_e \nabla_d \nabla_c \nabla_b \nabla_a v_h").Error);

    [Theory]
    [InlineData("+", "+", "")]
    [InlineData("-", "+", "")]
    [InlineData("+", "-", @"\delta ")]
    [InlineData("-", "-", @"\delta ")]
    [Trait("Speed", "Slow")]
    public void Random_derivatives_and_variations_keep_their_values(string riemann, string ricci, string variation)
    {
        var (declared, changed) = (Curved(riemann, ricci), 0);
        for (var seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            var (head, rank) = random.GetItems([(@"\phi", 0), ("v", 1), ("F", 2), ("R", 0), ("R", 2), ("R", 4)], 1)[0];
            var count = variation == "" ? random.Next(2, head == "R" ? 3 : 4) : random.Next(head == "R" ? 2 : 3);
            var pairs = random.Next((rank + count) / 3, (rank + count + 2) / 2);
            var indices = Evaluated.Indices(random, rank + count, pairs);
            var derivatives = string.Concat(indices[rank..].Select(index => $@"\nabla{index} "));
            var expression = $"{variation}({derivatives}{head}{string.Join("{}", indices[..rank])})";
            var result = Evaluated.Checked(declared, expression, declared.Simplify);
            Evaluated.Checked(declared, expression, declared.Shorten);
            changed += result == declared.Canonicalize(expression) ? 0 : 1;
        }

        Assert.InRange(changed, 5, 20);
    }

    [Theory]
    [InlineData(@"\delta g^{ab}")]
    [InlineData(@"\delta \Gamma^a{}_{bc}")]
    [InlineData(@"\delta (\sqrt{-g} R)")]
    [InlineData(@"\delta (F_{ab} F^{ab})")]
    [InlineData(@"\nabla^a \nabla^b \nabla^c \nabla^d R_{acbd}")]
    [InlineData(@"R^{abcd} \nabla_a \nabla^e R_{ebcd}")]
    public void Changes_and_keeps_the_value(string expression) =>
        Assert.NotEqual(Plus.Canonicalize(expression), Evaluated.Checked(Plus, expression, Plus.Simplify));

    [Theory]
    [InlineData(@"\epsilon_{abcd} v_e + \epsilon_{bcde} v_a + \epsilon_{cdea} v_b + \epsilon_{deab} v_c"
        + @" + \epsilon_{eabc} v_d")]
    [InlineData(@"C_{acde} C_b{}^{cde} - \frac14 g_{ab} C_{cdef} C^{cdef}")]
    [InlineData(@"C_{abcd} C^{cdef} C_{ef}{}^{ab} - 2 C_{abcd} C^{aecf} C^b{}_e{}^d{}_f")]
    public void Finds_a_zero_that_is_special_to_four_dimensions(string sum)
    {
        Assert.Equal("0", Evaluated.Checked(Plus, sum, Plus.Simplify));
        Assert.NotEqual("0", Plus.Simplify($"2 {sum}"));
        Assert.NotEqual("0", Curved("+", "+", "dimension D").Simplify(sum));
    }

    [Theory]
    [InlineData(@"R_{ab} - \frac12 R g_{ab}", @"R_{ab} - \frac{1}{2} R g_{ab}")]
    [InlineData("g^{cd} R_{cadb}", "R_{ab}")]
    [InlineData(@"\nabla^c R_{cabd}", @"\nabla^c R_{cabd}")]
    [InlineData("R_{abcd} R^{abcd} - 4 R_{ab} R^{ab} + R R", "R^2 + R_{abcd} R^{abcd} - 4 R_{ab} R^{ab}")]
    [InlineData("R_{abcd} R^{abcd} - 4 R_{ab} R^{ab} + R^2", "R_{abcd} R^{abcd} - 4 R_{ab} R^{ab} + R^2")]
    [InlineData("v^c F_{ca} - 2 F_{ab} v^b", "3 v^c F_{ca}")]
    [InlineData(@"\nabla^a (\nabla_a v_b - \nabla_b v_a)", @"\nabla_a \nabla^a v_b - \nabla_a \nabla_b v^a")]
    [InlineData("g^{cd} R_{cabd} R^{ab}", "-R_{ab} R^{ab}")]
    [InlineData("g^{ab} R_{ab} R", "R^2")]
    [InlineData("R_{abcd} + R_{acdb}", "-R_{adbc}")]
    [InlineData(@"\nabla_a R_{bcde} + \nabla_b R_{cade}", @"-\nabla_c R_{abde}")]
    [InlineData(@"\nabla_b \nabla_a v_c", @"\nabla_b \nabla_a v_c")]
    [InlineData(@"[\nabla_a, \nabla_b] v^a", "R_{ba} v^a")]
    [InlineData(@"\nabla_a v_b v_c", @"v_c \nabla_a v_b")]
    [InlineData(@"\nabla_a \phi \nabla^a \phi", @"(\nabla_a \phi) (\nabla^a \phi)")]
    [InlineData(@"\nabla^a R_{ab} v^b", @"\frac{1}{2} v^a \nabla_a R")]
    [InlineData(@"\Box (\phi^2) - 2 \nabla_a \phi \nabla^a \phi", @"2 \phi \Box \phi")]
    [InlineData(@"\nabla_{(a} v_{b)} + \nabla_b v_a + \nabla_a v_b", @"3 \nabla_{(a} v_{b)}")]
    [InlineData(@"g^{ab} \delta R_{ab}", @"\nabla^a \nabla^b \delta g_{ab} - g^{bc} \nabla_a \nabla^a \delta g_{bc}")]
    public void The_short_form_is_an_authors(string expression, string expected) =>
        Assert.Equal(expected, Evaluated.Checked(Plus, expression, Plus.Shorten));

    private static Declared Curved(
        string riemann, string ricci, string size = "dimension 4, signature -+++") => new($$"""
        indices spacetime: a..h, {{size}}
        indices bundle: I..L, metric none
        scalars: \phi
        tensor g_{ab}: metric
        tensor \epsilon_{abcd}: epsilon
        tensor \Gamma^a_{bc}: symmetric(b c), fixed, connection
        tensor R_{abcd}: riemann, curvature
        tensor C_{abcd}: riemann, traceless, weyl
        tensor R_{ab}: symmetric, curvature
        tensor R: curvature
        tensor v_a
        tensor w_I
        tensor F_{ab}: antisymmetric
        tensor \psi: noncommuting
        derivative \nabla: covariant
        derivative \delta: variation
        convention riemann: {{riemann}}
        convention ricci: {{ricci}}
        """);
}
