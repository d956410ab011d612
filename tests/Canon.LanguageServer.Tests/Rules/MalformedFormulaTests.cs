namespace Canon.LanguageServer.Tests.Rules;

public class MalformedFormulaTests
{
    private const string Code = "malformed-formula";
    private const string Indices = @"\[ s = g_{\mu\nu} u^\mu u^\nu + \partial_\mu A^\mu + \nabla_\nu u^\nu \]";

    [Theory]
    [InlineData(@"F = -«\frac{U}{\partial r}»", @"no \partial above")]
    [InlineData(@"k_\mu = «\frac{\partial S}{x^\mu}»", @"no \partial below")]
    [InlineData(@"\frac{\partial f}{\partial t} + «\frac{\partial f}{q}» = 0", @"no \partial below")]
    [InlineData(@"v = «\frac{\partial x}{\partial}»", "names no variable")]
    [InlineData(@"p^\mu = \frac{\partial L}{\partial («\partial_\mu»)}", "acts on nothing")]
    [InlineData(@"b^\mu = u^\nu «\nabla_\nu^\mu»", "acts on nothing")]
    [InlineData(@"v = «\frac{\partial x}{d t}»", "signs above and below")]
    [InlineData(@"v = «\frac{d x}{\partial t}»", "signs above and below")]
    [InlineData(@"a = «\frac{\partial^2 f}{\partial y}»", "order 2 above the bar and 1 below")]
    [InlineData(@"a = «\frac{\partial f}{\partial y \partial z}»", "order 1 above the bar and 2 below")]
    [InlineData(@"a = «\frac{d^2 x}{d t}»", "order 2 above the bar and 1 below")]
    [InlineData(@"a = «\frac{d x}{d t^2}»", "order 1 above the bar and 2 below")]
    [InlineData(@"a = «\partial^3 f / \partial x^2»", "order 3 above the bar and 2 below")]
    [InlineData(@"y = 2 «alpha» x", @"Should it be \alpha?")]
    [InlineData(@"y = «frac»{a}{b}", @"Should it be \frac?")]
    [InlineData(@"y = «(»a + b c", "never closed")]
    [InlineData(@"y = «[»a + (b c) \\ = d", "never closed")]
    [InlineData(@"y^\mu = a + u^\mu«)» c", "closes no bracket")]
    public void Says_what_is_wrong(string formula, string cause) =>
        Assert.Contains(cause, Fixture.Message(Code, $"{Indices}\n\\[ {formula} \\]"), StringComparison.Ordinal);

    [Theory]
    [InlineData(@"F = «\frac{U}{\partial r}»", @"F = \frac{\partial U}{\partial r}")]
    [InlineData(@"k_\mu = «\frac{\partial S}{x^\mu}»", @"k_\mu = \frac{\partial S}{\partial x^\mu}")]
    [InlineData(@"y = «omega»^2", @"y = \omega^2")]
    [InlineData(@"h_{\mu «nu»} = 0", @"h_{\mu \nu} = 0")]
    public void Puts_back_what_was_lost(string typed, string mended) =>
        Fixture.Fix(Code, $"{Indices}\n\\[ {typed} \\]", $"{Indices}\n\\[ {mended} \\]");

    [Fact]
    public void Finds_a_script_on_an_index()
    {
        var scene = new Scene($"{Indices}\n" + @"\[ T^{\mu_\nu} = u^\mu u_\nu \] \[ T_{\mu^\nu} = u_\mu u^\nu \]");

        Assert.Equal(2, scene.Findings().Count(placed => placed.Finding.Code.Name == Code));
    }

    [Theory]
    [InlineData(@"G = \frac{1}{\partial^2} + \frac{a}{\partial \cdot A} + \frac{1}{\partial f / \partial x}")]
    [InlineData(@"X = \frac{M}{\partial M}")]
    [InlineData(@"S = \frac{\partial^3 w}{\partial w} + \frac{\partial \phi}{\phi} + \frac{\partial f}{\partial x}")]
    [InlineData(@"e^\phi = \bar\partial h + \frac{c}{\partial f}")]
    [InlineData(@"a = \frac{\partial^2 \sigma}{\partial \Omega} + \frac{\partial^3 N}{\partial \mathbf{p}}")]
    [InlineData(@"a = \frac{\delta E}{\delta t \, \delta V}")]
    [InlineData(@"\nabla_\mu^\nu = \nabla_\mu \nabla^\nu")]
    [InlineData(@"X \sim Gamma(a, b), \quad p_{partial} = 14\,psi")]
    [InlineData(@"m_{\nu_\mu}^2 = g^{\mu\nu} p_\mu p_\nu")]
    [InlineData(@"A = [1| K |2>")]
    [InlineData(@"T \phi = \frac{\partial \phi}{z} + \frac{\partial \phi(w)}{z - w}")]
    [InlineData(@"\frac{d\sigma}{dx \, dy} = \frac{d^2 N}{d\Omega} + \frac{d^3 k}{dt} + \frac{d f}{d Q^2}")]
    [InlineData(@"\frac{ds^2}{d\tau^2} = \frac{dx \, dy}{d\tau^2}")]
    [InlineData(@"a = \frac{\partial^n f}{\partial x^n} + \frac{\partial^2 f}{\partial x_1^2}")]
    [InlineData(@"a = \frac{\partial^2 f}{\partial^2 x} + \frac{\partial f}{\partial x^2}")]
    [InlineData(@"a = \frac{\partial^3 f}{\partial x_1 \dots \partial x_3} + \frac{\partial^2}{\partial (x^1)^2} f")]
    [InlineData(@"a = \frac{D v}{d\tau} + \frac{\delta v}{d\tau} + \frac{D v}{\partial s}")]
    [InlineData(@"D_\mu = \partial_\mu + i A_\mu")]
    [InlineData(@"p^\mu = mu^\mu + nu^\mu")]
    [InlineData(@"E_{beta} = \mathrm{alpha} + \mathit{theta} + \text{omega} + \mathbf{phi}")]
    [InlineData(@"\picture{the-delta-loop} = 1")]
    [InlineData(@"x \in [0, 1) \cup (2, 3]")]
    [InlineData(@"y = (a + b +")]
    [InlineData(@"y = a + [\text{a constant]}")]
    [InlineData(@"+ u^\mu u_\mu) c")]
    [InlineData(@"a) \quad u^\mu u_\mu = 1")]
    [InlineData(@"m_{\nu_\mu} = m_{\nu_e}")]
    public void Leaves_alone_what_authors_mean(string formula) => Fixture.Silent($"{Indices}\n\\[ {formula} \\]");

    [Fact]
    public void Leaves_an_inline_bracket_to_the_prose() => Fixture.Silent("The map $f(x$) is smooth.");
}
