namespace Canon.LanguageServer.Tests.Rules;

/// <summary>What is found in a paper depends on reading its formulas as the author meant them.</summary>
public class ReadingTests
{
    private const string Preamble = """
        % canon: indices spacetime: a..h
        % canon: scalars: x y
        % canon: tensor p_a
        % canon: tensor q_a

        """;

    [Theory]
    [InlineData(@"z = \exp{x + y} - y")]
    [InlineData(@"p_a = \Re{x + y} q_a")]
    [InlineData(@"p_a = \Tr{M_a N^b + N^b M_a} q_b")]
    [InlineData(@"\odd{a, b} p^b = q^a")]
    public void An_argument_in_braces_stays_whole(string formula) => Fixture.Silent($@"{Preamble}\[ {formula} \]");
}
