using Canon.Analysis.Findings;

namespace Canon.LanguageServer.Tests.Algebra;

/// <summary>A statement works, or its author is told that it does not.</summary>
public class IdleStatementTests
{
    [Theory]
    [InlineData("constants: j\nidentity j^2 = -1", "j^5 + j j", "j - 1")]
    [InlineData("scalars: s c\nidentity s^2 + c^2 = 1", "(s^2 + c^2)^2", "1")]
    [InlineData("scalars: s c\nidentity s c = 1", "s^3 c", "s^2")]
    [InlineData("tensor P: noncommuting\nidentity P^2 = P", "P^3", "P")]
    [InlineData("scalars: u w\nidentity \\sin^2 u + \\cos^2 u = 1", @"w \sin^2 u + w \cos^2 u", "w")]
    [InlineData("scalars: u w\nidentity w = \\frac{1}{u + 1}", @"w - \frac{1}{1 + u}", "0")]
    [InlineData("identity i^2 = -1", "i^2 + 1", "0")]
    public void An_identity_of_scalars_applies(string statements, string input, string expected) =>
        Assert.Equal(expected, new Declared(statements).Simplify(input));

    [Theory]
    [InlineData("identity «1 = 2»", "different numbers")]
    [InlineData("use gr\nidentity «\\delta^\\mu_\\mu = 3»", "different numbers")]
    [InlineData("tensor v_a\nidentity «X (v_a v_b) = v_a v_b»", "longest term")]
    [InlineData("tensor v_a\ndefine «w_a = (v_a)^2»", "stand free")]
    [InlineData("tensor v_a\ndefine «w_x = v_x»", "index set")]
    [InlineData("tensor D_a\nderivative «D»", "forget D_a")]
    [InlineData("tensor p_{ab}\ntensor «p_{1a}»", "component")]
    [InlineData("indices some: a..d, dimension «n \\wedge k»", "numbers and scalars")]
    public void One_that_can_never_apply_gets_a_warning(string statements, string cause)
    {
        var finding = Assert.Single(Fixture.Check("bad-declaration", $"%% canon.tens\n{statements}"));
        Assert.Contains(cause, finding.Message);
        Assert.Equal(Severity.Warning, finding.Severity);
    }
}
