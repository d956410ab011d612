using Canon.Analysis.Findings;

namespace Canon.LanguageServer.Tests.Declaring;

/// <summary>Statements that parse but make no sense. In the cases, ¶ is a line break.</summary>
public class BadDeclarationTests
{
    [Theory]
    [InlineData("indices s: «d..a»", "in order")]
    [InlineData("indices s: «a..D»", "one alphabet")]
    [InlineData("indices s: «a..d'»", "marked alike")]
    [InlineData("indices s: a, «dimention 4»", "Did you mean \"dimension\"?")]
    [InlineData("indices s: a, «euclidean»", "Write \"metric euclidean\"")]
    [InlineData("indices s: a, «metric Euclidian»", "Did you mean \"euclidean\"?")]
    [InlineData("indices s: a, «metric»", "Expected a kind of metric: ")]
    [InlineData("indices s: a, «upper»", "Expected \"upper first\"")]
    [InlineData("indices s: a, upper first, «lower first»", "given twice")]
    [InlineData("indices s: a, metric none, «metric symmetric»", "The metric is given twice")]
    [InlineData("indices s: a, dimension «0»", "positive whole number")]
    [InlineData("indices s: a, dimension «-4»", "positive whole number")]
    [InlineData("indices s: a, dimension «2.5»", "positive whole number")]
    [InlineData("indices s: a, «signature (1,3)»", "a row of signs")]
    [InlineData("indices s: a, dimension 3, «signature -+++»", "4 signs, but the dimension is 3")]
    [InlineData("indices s: a, metric none, «signature -+»", "metric symmetric")]
    [InlineData("indices s: a, metric euclidean, «signature -+»", "no minus")]
    [InlineData("indices spacetime: a¶indices s: i, within «spactime»", "Did you mean \"spacetime\"?")]
    [InlineData("indices s: i, «within»", "Expected a declared index set")]
    [InlineData("indices s: i, «within s»", "within itself")]
    [InlineData("indices s: a¶indices t: i, within s¶indices s: a, «within t»", "within itself")]
    [InlineData("indices s: a, dimension 3¶indices t: i, «within s», dimension 4", "cannot lie within")]
    public void Explains_a_set(string statements, string cause) => Check(statements, cause);

    [Theory]
    [InlineData("tensor F_{ab}: «antisymetric»", "Did you mean \"antisymmetric\"?")]
    [InlineData("tensor F_{ab}: «anti-symmetric»", "Did you mean \"antisymmetric\"?")]
    [InlineData("tensor F_{ab}: «skew»", "Expected one of: symmetric, antisymmetric")]
    [InlineData("tensor «F_{[ab]}»", "Brackets declare no symmetry")]
    [InlineData("tensor F_{a«a»}", "a is used twice")]
    [InlineData("tensor F_{a«0»}", "0 is a component")]
    [InlineData(@"tensor F_{a_1 «\dots» a_p}", "one rank")]
    [InlineData(@"tensor F_{«\mn»}", @"\mn is not a known command")]
    [InlineData("tensor «F_{a+b}»", "one letter for each slot")]
    [InlineData("tensor T_{abc}: antisymmetric(a b c «d»)", "T_{abc} has no slot d")]
    [InlineData("tensor T_{abc}: symmetric(a «a»)", "named twice")]
    [InlineData("tensor T_{abc}: «symmetric»(a)", "at least two slots")]
    [InlineData("tensor T_a: «traceless»", "at least two slots")]
    [InlineData("tensor T_{abc}: «riemann»", "four slots, not 3")]
    [InlineData("tensor T_{ab}: «fixed»(a)", "names no slots")]
    [InlineData("tensor «T_{ab}»: symmetric, antisymmetric", "its own negative")]
    [InlineData("tensor «T_{abc}»: symmetric(a b), antisymmetric(b c)", "its own negative")]
    [InlineData("tensor «T_{abc} = -T_{bca}»", "its own negative")]
    [InlineData("tensor «T_{abc}»: epsilon, symmetric", "its own negative")]
    [InlineData("tensor T_{ab} = «T_{ac}»", "the same letters")]
    [InlineData("tensor T_{ab} = -«S_{ba}»", "the same letters")]
    [InlineData("tensor T^a{}_b = «T^b{}_a»", "keep its height")]
    [InlineData("tensor T^a_b = «T_b{}^a»", "Stagger them all")]
    [InlineData("indices s: a¶indices t: i¶tensor «T_{ai}»: symmetric", "different sets")]
    [InlineData("tensor «T^a{}_b»: symmetric, fixed", "different heights")]
    public void Explains_a_symmetry(string statements, string cause) => Check(statements, cause);

    [Theory]
    [InlineData("tensor T_a: anticommuting, «noncommuting»", "cannot be both")]
    [InlineData("tensor g_{ab}: metric, «delta»", "cannot be both")]
    [InlineData("tensor g_{ab}: metric, «traceless»", "cannot be both")]
    [InlineData("tensor g_{ab}: metric, «fixed»", "second metric")]
    [InlineData("tensor g_{ab}: metric, «antisymmetric»", "metric antisymmetric")]
    [InlineData("tensor g: «metric»", "two slots, not 0")]
    [InlineData("tensor g_{abc}: «delta»", "two slots, not 3")]
    [InlineData("tensor g_{ai}: «metric»", "a..h and i..n")]
    [InlineData("indices s: a b, metric none¶tensor g_{ab}: «metric»", "has no metric")]
    [InlineData("indices s: a..d, dimension 4¶tensor e_{abc}: «epsilon»", "4 slots, not 3")]
    [InlineData("tensor v_a: «constant»", "a metric or a scalar")]
    [InlineData("tensor v_a: «scalar»", "with slots")]
    [InlineData("constants: m «2»", "Expected a symbol")]
    [InlineData("derivative D: «covarient»", "Did you mean \"covariant\"?")]
    [InlineData("derivative D: partial, «covariant»", "only one kind")]
    [InlineData("derivative D: «partial»(a)", "names no slots")]
    [InlineData("derivative «D_{ab}»", "at most one index")]
    public void Explains_a_trait(string statements, string cause) => Check(statements, cause);

    [Theory]
    [InlineData("tensor K_{abc}¶forget «K»", "Did you mean K_{abc}?")]
    [InlineData("forget «K_{ab}»", "K_{ab} is not declared.")]
    [InlineData("indices spinor: A¶forget «spinors»", "Did you mean \"spinor\"?")]
    [InlineData("indices one: a¶indices two: b¶forget «one two»", "one set")]
    [InlineData("indices s: a..d¶forget «a..d»", "a list of tensors and letters")]
    [InlineData("rule «like-term»: off", "Did you mean \"like-terms\"?")]
    [InlineData("rule like-terms: «warn»", "off, hint, info, warning, error")]
    [InlineData("ignore «vanishing»", "not a finding's code")]
    [InlineData("use «relativity»", "no preset or file")]
    [InlineData("«tensr» F_{ab}", "Did you mean \"tensor\"?")]
    public void Explains_other_statements(string statements, string cause) => Check(statements, cause);

    [Theory]
    [InlineData("tensor T_{#}: symmetric", 2001)]
    [InlineData("tensor T_{#}", 30_000)]
    [InlineData("define T_{#} = 0", 2001)]
    public void A_huge_rank_is_a_limit(string statement, int rank) =>
        CheckLimit(statement.Replace("#", Indices(rank), StringComparison.Ordinal), "2000 slots");

    [Fact]
    public void A_huge_dimension_is_a_limit() =>
        CheckLimit($"indices s: a, dimension {new string('9', 10_001)}", "10,000 digits");

    [Fact]
    public void Deep_subranges_are_a_limit() =>
        CheckLimit(
            string.Concat(
                Enumerable.Range(1, 201).Select(n => $"indices s{n}: i, within s{n - 1}\n").Prepend("indices s0: i\n")),
            "200");

    [Fact]
    public void The_highest_rank_is_declared() =>
        Assert.Equal(
            2000,
            Assert
                .Single(Statements.Declare($"tensor T_{{{Indices(2000)}}}: antisymmetric, traceless").Tensors)
                .Symmetry.Rank);

    [Fact]
    public void A_faulty_statement_declares_nothing() => Fixture.Check("bad-declaration", """
        %% canon.tens
        tensor F_{ab}: antisymmetric, «skew»
        x = F^a{}_a
        """);

    /// <summary>The fault is the same in a file and in a comment, and the next statement is still read.</summary>
    private static void Check(string statements, string cause)
    {
        var lines = statements.Split('¶').Append("tensor «Z_{[a]b]}»").ToList();
        string[] sources =
        [
            string.Join('\n', lines.Prepend("%% canon.tens")),
            string.Join('\n', lines.Select(line => $"% canon: {line}")),
            string.Join('\n', lines.Select(line => $"<!-- canon: {line} -->").Prepend("%% notes.md")),
        ];
        Assert.All(sources, source =>
            Assert.Contains(cause, Fixture.Check("bad-declaration", source)[0].Message, StringComparison.Ordinal));
    }

    private static void CheckLimit(string statements, string limit)
    {
        var findings = new Scene($"%% canon.tens\n{statements}\ntensr").Check("canon.tens").Findings;

        Assert.Equal([FindingCode.LimitExceeded, FindingCode.BadDeclaration], findings.Select(finding => finding.Code));
        Assert.Contains(limit, findings[0].Message, StringComparison.Ordinal);
    }

    private static string Indices(int count) => string.Concat(Enumerable.Range(1, count).Select(n => $"a_{{{n}}}"));
}
