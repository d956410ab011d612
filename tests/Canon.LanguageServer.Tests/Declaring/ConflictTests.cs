using Canon.Analysis.Declarations;
using Canon.Core;

namespace Canon.LanguageServer.Tests.Declaring;

/// <summary>Two .tens files in one folder, taken in both orders, on top of what a farther folder says.</summary>
public class ConflictTests
{
    private const string Farther =
        "indices s: a..h¶tensor R_{abcd}: riemann¶tensor g_{ab}: metric¶define R_{ab} = R^c{}_{acb}";

    [Theory]
    [InlineData("tensor F_{ab}: antisymmetric", "tensor F_{ab}: symmetric", "F_{ab}", "disagree on F_{ab}")]
    [InlineData("tensor F_{ab}: antisymmetric", "tensor F_{ab}", "F_{ab}", "disagree")]
    [InlineData("tensor F_a", "tensor F_a: anticommuting", "F_a", "disagree")]
    [InlineData("scalars: m", "constants: m", "m", "disagree")]
    [InlineData("tensor F_{ab}: symmetric, family", "tensor F_{ab}", "F'_{ab}", "disagree")]
    [InlineData("define S = R^a{}_a", "define S = -R^a{}_a", "S", "define S in different ways")]
    public void A_disputed_tensor_has_neither_declaration(string one, string other, string spelling, string dispute) =>
        Assert.All(Merge(one, other), merged =>
        {
            var tensor = merged.Tensor(spelling);
            Assert.Contains(dispute, tensor.Conflict, StringComparison.Ordinal);
            Assert.Equal(1, tensor.Symmetry.Order);
            Assert.False(merged.Tables.Definitions.ContainsKey(tensor));
        });

    [Theory]
    [InlineData("tensor F_{ab}: antisymmetric", "tensor F^{cd} = -F^{dc}")]
    [InlineData("tensor F_{ab}: antisymmetric", "tensor F_{abc}: symmetric")]
    [InlineData("tensor F_{ab}: antisymmetric", "indices t: i j¶tensor F_{ij}: symmetric")]
    [InlineData("tensor F_{ab}: symmetric¶tensor F_{ab}: antisymmetric", "tensor F_{ab}: antisymmetric")]
    [InlineData("define S = R^a{}_a", "define S = R^{b}{}_{b}")]
    [InlineData("tensor R_{abcd}: symmetric", "")]
    public void Other_words_for_the_same_and_overrides_are_no_dispute(string one, string other) =>
        Assert.All(Merge(one, other).SelectMany(merged => merged.Tensors), tensor => Assert.Null(tensor.Conflict));

    [Fact]
    public void One_file_may_override_a_farther_definition() =>
        Assert.All(Merge("define R_{ab} = R^c{}_{abc}", ""), merged =>
            Assert.Equal("one.tens", merged.Tables.Definitions[merged.Tensor("R_{ab}")].Origin.Path));

    [Theory]
    [InlineData("tensor e_{ab}: metric", "", "e_{ab}")]
    [InlineData("tensor e_{ab}: metric", "tensor e_{ab}: metric", "e_{ab}")]
    [InlineData("tensor e_{ab}: metric, constant", "tensor f_{ab}: metric", null)]
    public void Of_two_new_metrics_neither_is_the_metric(string one, string other, string? metric) =>
        Assert.All(Merge(one, other), merged => Assert.Equal(metric, merged.SetNamed("s").MetricTensor?.ToString()));

    [Theory]
    [InlineData("metric euclidean, dimension 3", "dimension 3", Metric.Symmetric, 3)]
    [InlineData("metric antisymmetric, dimension 2", "signature -+++", Metric.None, null)]
    public void A_set_keeps_the_options_that_both_give_it(string one, string other, Metric metric, int? dimension) =>
        Assert.All(
            Merge($"indices t: i..n, {one}", $"indices t: i..n, {other}").Select(merged => merged.Tables.Sets["t"]),
            set => Assert.Equal((metric, dimension, null), (set.Metric, set.Dimension?.Number, set.Signature)));

    private static IEnumerable<DeclarationSet> Merge(string one, string other)
    {
        var start = Statements.Declare(Farther);
        (string Text, string Name)[] files = [(one, "one.tens"), (other, "other.tens")];
        return new[] { files, [files[1], files[0]] }.Select(order => Conflicts.Mark(
            order.Aggregate(start, (before, file) => Statements.Declare(file.Text, file.Name, before)),
            [.. order.Select(file => Statements.Declare(file.Text, file.Name, start))]));
    }
}
