using Canon.Analysis.Declarations;
using Canon.Core;

namespace Canon.LanguageServer.Tests.Declaring;

public class IndexSetTests
{
    [Theory]
    [InlineData("", Metric.Symmetric)]
    [InlineData(", metric euclidean", Metric.Euclidean)]
    [InlineData(", metric antisymmetric", Metric.Antisymmetric)]
    [InlineData(", metric none", Metric.None)]
    [InlineData(", within all", Metric.None)]
    [InlineData(", metric symmetric, within all", Metric.Symmetric)]
    public void The_metric_is_symmetric_unless_stated_or_in_a_subrange(string options, object metric) =>
        Assert.Equal(metric, Statements.Declare($"indices all: a..d¶indices s: i..k{options}").SetNamed("s").Metric);

    [Theory]
    [InlineData("dimension 4", "4", 4, null)]
    [InlineData("dimension D - 1", "D-1", null, null)]
    [InlineData("dimension 99999999999", "99999999999", null, null)]
    [InlineData("signature -+++", "4", 4, "-+++")]
    [InlineData("signature (+, −, −), dimension 3", "3", 3, "+--")]
    public void Keeps_the_dimension_and_the_signature(string options, string latex, int? number, string? signature)
    {
        var set = Statements.Declare($"indices s: a..d, {options}").Tables.Sets["s"];

        Assert.Equal((new Dimension(latex, number), signature), (set.Dimension, set.Signature));
    }

    [Theory]
    [InlineData("d a..c b", "d a b c")]
    [InlineData(@"\mu..\sigma", @"\mu \nu \xi \pi \rho \sigma")]
    [InlineData(@"\Gamma..\Lambda", @"\Gamma \Delta \Theta \Lambda")]
    [InlineData(@"\dot\alpha..\dot\gamma \hat a..\hat b", @"\dot{\alpha} \dot{\beta} \dot{\gamma} \hat{a} \hat{b}")]
    [InlineData("A'..C' a_1..b_1", "A' B' C' a_1 b_1")]
    public void A_list_mixes_letters_and_ranges(string list, string letters) =>
        Assert.Equal(letters.Split(' '), Statements.Declare($"indices s: {list}").SetNamed("s").Letters);

    [Theory]
    [InlineData("indices s: a", "a_1 a_{12} a' a''_2", "s")]
    [InlineData("indices s: a", @"\hat{a}", @"\hat{a}..\hat{h}")]
    [InlineData("indices t: A'¶indices s: A", "A' A'_1 A''", "t")]
    [InlineData("indices t: A'¶indices s: A", "A A_1", "s")]
    [InlineData("indices s: a..d¶indices t: c", "c c_1", "t")]
    [InlineData("indices s: a..d¶indices t: c¶indices s: a..d", "c", "s")]
    [InlineData("indices s: a..d¶indices s: a", "b", "a..h")]
    [InlineData("indices s: a¶indices t: a¶indices u: a¶indices u: b", "a", "t")]
    [InlineData("indices s: a¶indices t: a¶indices u: a¶indices t: c¶forget u", "a", "s")]
    [InlineData("indices s: a..d¶forget s", "a", "a..h")]
    [InlineData(@"indices s: a b' \hat c¶forget a b' \hat c", "a b'", "a..h")]
    public void A_letter_belongs_to_the_last_set_that_names_it(string statements, string letters, string set) =>
        Assert.All(letters.Split(' '), letter =>
            Assert.Equal(set, Statements.Declare(statements).LetterOf(letter).Set.Name));

    [Fact]
    public void Other_letters_fall_into_implicit_sets()
    {
        var letters = @"a h i n o t u z A H I N O T U Z \alpha \iota \kappa \omega"
            .Split(' ')
            .Select(DeclarationSet.Empty.LetterOf);
        var sets = letters.GroupBy(letter => letter.Set).ToList();

        Assert.All(sets, set => Assert.Equal(string.Join("..", set), set.Key.Name));
        Assert.All(sets, set => Assert.Equal((true, Metric.None), (set.Key.IsImplicit, set.Key.Metric)));
    }

    [Fact]
    public void A_set_declared_again_keeps_its_tensors_and_identities_but_no_option()
    {
        var declarations = Statements.Declare(
            "indices s: a..d, dimension 4, upper first¶tensor g_{ab}: metric¶tensor T_{abc}¶identity T_{abc} + "
                + "T_{bca} + T_{cab} = 0¶indices s: i..l"
        );

        Assert.Equal(
            (null, false),
            (declarations.Tables.Sets["s"].Dimension, declarations.Tables.Sets["s"].UpperFirst));
        Assert.Same(declarations.Tensor("g_{ij}"), declarations.SetNamed("s").MetricTensor);
        Assert.Null(declarations.Match("T_{abc}"));
        Assert.Single(declarations.Tables.Identities);
    }

    [Theory]
    [InlineData("tensor g_{ab}: metric", "a", "g_{ab}")]
    [InlineData("tensor g_{ab}: metric", "i", null)]
    [InlineData("tensor g_{ab}: metric¶indices s: a..d", "c", "g_{ab}")]
    [InlineData("tensor g_{ab}: metric¶indices s: a..d", "e", null)]
    [InlineData("tensor g_{ab}: metric¶tensor f_{cd}: metric", "a", "f_{cd}")]
    [InlineData("tensor g_{ab}: metric¶tensor g_{ab}: symmetric", "a", null)]
    [InlineData("tensor g_{ab}: metric¶forget g_{ab}", "a", null)]
    [InlineData("indices s: a..d¶tensor g_{ab}: metric¶indices s: a..d, metric antisymmetric", "a", null)]
    [InlineData("indices s: a..d¶tensor g_{ab}: metric¶indices t: i..k, within s", "i", null)]
    public void A_set_has_one_metric_tensor(string statements, string letter, string? metric) =>
        Assert.Equal(metric, Statements.Declare(statements).LetterOf(letter).Set.MetricTensor?.ToString());

    [Theory]
    [InlineData("", "a", nameof(LetterRole.Index))]
    [InlineData("", "0", nameof(LetterRole.Component))]
    [InlineData("", @"\theta", nameof(LetterRole.IndexOrComponent))]
    [InlineData("indices s: r..t", "r", nameof(LetterRole.Index))]
    [InlineData("indices s: a..d¶components: a", "a'", nameof(LetterRole.Component))]
    [InlineData("indices s: A..H¶labels: H", "H", nameof(LetterRole.Label))]
    [InlineData("labels: H¶indices s: A..H", "H", nameof(LetterRole.Index))]
    [InlineData("labels: H¶forget H", "H", nameof(LetterRole.Index))]
    public void The_last_statement_gives_a_letter_its_role(string statements, string letter, string role) =>
        Assert.Equal(role, Statements.Declare(statements).LetterOf(letter).Role.ToString());

    [Theory]
    [InlineData("indices s: a..d", "v_c v^c", "v_a v^a")]
    [InlineData("indices s: a..d, upper first", "v_c v^c", "v^a v_a")]
    [InlineData("indices s: a..d, metric euclidean", "v^c v^c", "v_a v_a")]
    [InlineData("indices s: a..d, metric antisymmetric", "v_c v^c", "0")]
    [InlineData("indices s: A'", "v_{A'_7} v^{A'_7} v_{A'_8} v^{A'_8}", "v_{A'} v^{A'} v_{A'_1} v^{A'_1}")]
    public void The_options_shape_the_canonical_form(string set, string expression, string expected) =>
        Assert.Equal(expected, Statements.Declare($"{set}¶tensor v_z").Canonical(expression));
}
