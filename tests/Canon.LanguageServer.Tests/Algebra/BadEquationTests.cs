namespace Canon.LanguageServer.Tests.Algebra;

public class BadEquationTests
{
    [Theory]
    [InlineData("identity T_{ab} + «T_{bc}» = 0", "differ in a")]
    [InlineData("identity T_{ab} = «T^a{}_b»", "differ in a")]
    [InlineData("define V_a = «T_{ab}»", "differ in b")]
    [InlineData(@"define V_a = T_{ab} v^b «\pm» v_a", "either sign")]
    [InlineData(@"define V_a = «\foo» v_a", @"\foo")]
    [InlineData("define «V_a» = 2 V_a", "by itself")]
    [InlineData("define V_a = W_a\ndefine «W_a» = V_a + v_a", "through V_a")]
    [InlineData("define «T^a_b» = v^a v_b", "Stagger")]
    public void Names_the_fault_of_an_identity_or_a_definition(string statement, string cause) =>
        Assert.Contains(
            cause,
            Fixture.Message(
                "bad-declaration",
                $"%% canon.tens\nindices some: a..h\ntensor T_{{ab}}\ntensor v_a\n{statement}"));
}
