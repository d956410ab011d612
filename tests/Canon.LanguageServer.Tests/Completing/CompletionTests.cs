using Canon.Ide.Completing;

namespace Canon.LanguageServer.Tests.Completing;

public sealed class CompletionTests
{
    private const string Declared =
        "\n%% shared.tens\nindices space: i..n\ntensor R_{abcd}: riemann\ntensor \\Gamma^a_{bc}\nscalars: R\n";

    [Theory]
    [InlineData("%% a.tens\n‸", "tensor", "")]
    [InlineData("%% a.tens\nuse gr\nind‸", "indices", "ind")]
    [InlineData("%% a.tens\nuse q‸", "qft", "q")]
    [InlineData("%% a.tens\nuse ‸", "shared.tens", "")]
    [InlineData("%% a.tens\ntensor K_{ab}: symmetric, tr‸", "traceless", "tr")]
    [InlineData("%% a.tens\ntensor K_{ab}: % note\n  anti‸", "antisymmetric", "anti")]
    [InlineData("%% a.tens\nderivative D: ‸", "covariant", "")]
    [InlineData("%% a.tens\nindices plane: p q, ‸", "upper first", "")]
    [InlineData("%% a.tens\nindices plane: p q, metric e‸", "euclidean", "e")]
    [InlineData("%% a.tens\nindices plane: p q, within ‸", "space", "")]
    [InlineData("%% a.tens\nrule like-‸", "like-terms", "like-")]
    [InlineData("%% a.tens\nrule like-terms: ‸", "off", "")]
    [InlineData("%% a.tens\nassert 2 R‸", "R_{abcd}", "R")]
    [InlineData("Text. % canon: ten‸", "tensor", "ten")]
    [InlineData("% canon: ignore like-terms, ‸", "vanishing-term", "")]
    [InlineData("%% a.md\n<!-- canon: tensor K_{ab}: sy‸ -->", "symmetric", "sy")]
    [InlineData(@"$x + \Ga‸$", @"\Gamma^a_{bc}", @"\Ga")]
    [InlineData(@"\[ \frac{wR‸}{2} \]", "R_{abcd}", "R")]
    public void Offers_what_may_come_next(string source, string expected, string typed)
    {
        var scene = new Scene(source + Declared);
        var choices = At(scene)!;
        Assert.Contains(expected, choices.Items.Select(item => item.Text));
        Assert.Equal(typed, choices.Span.Slice(scene.Texts[scene.Cursor.Path]));
    }

    [Theory]
    [InlineData("The R‸ in prose")]
    [InlineData("% a ten‸")]
    [InlineData("$x % R‸\n$")]
    [InlineData("$x_{aR‸}$")]
    [InlineData("$x^R‸$")]
    [InlineData(@"$\fra‸$")]
    [InlineData("%% a.md\n<!-- canon: off --> ten‸")]
    [InlineData("%% a.tens\n% ten‸")]
    [InlineData("%% a.tens\ntensor K_{ab}: symmetric(a, ‸")]
    [InlineData("%% a.tens\ntensor K_{a, ‸")]
    public void Offers_nothing_elsewhere(string source) => Assert.Empty(At(new Scene(source + Declared))?.Items ?? []);

    [Fact]
    public void Marks_the_slots_of_a_tensor()
    {
        var tensor = At(new Scene("% canon: tensor \\alpha^a{}_{\\alpha b}\n$‸ x$"))!.Items.Single();
        Assert.Equal(["a", @"\alpha", "b"], tensor.Slots.Select(slot => slot.Slice(tensor.Text)));
        Assert.Equal(@"\alpha^".Length, tensor.Slots[0].Start);
    }

    private static Choices? At(Scene scene) =>
        Completions.At(scene.Workspace, scene.Cursor.Path, scene.Cursor.Offset, CancellationToken.None);
}
