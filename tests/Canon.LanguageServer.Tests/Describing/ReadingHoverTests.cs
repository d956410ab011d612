using Canon.Ide.Describing;
using static Canon.LanguageServer.Tests.Describing.Hovering;

namespace Canon.LanguageServer.Tests.Describing;

public sealed class ReadingHoverTests
{
    [Theory]
    [InlineData(
        @"$w_‸\mu y^\mu$",
        "μ  read as an index",
        "Shown by use: it stands once up and once down",
        @"labels: \mu"
    )]
    [InlineData(@"$‸K_{\mu\nu} w^\nu$", "K  not declared, read as a tensor of rank 2", "Shown by use", ": symmetric")]
    [InlineData("$E = ‸m c^2$", "m  read as a", "In doubt", "constants: m")]
    [InlineData(
        @"$w^\mu \partial_\mu \phi$ $‸\phi^2$",
        "φ  read as a field",
        "First shown in main.tex:1",
        @"scalars: \phi"
    )]
    public void Says_how_a_symbol_was_read_and_why_and_what_would_correct_it(
        string paper,
        string reading,
        string ground,
        string correction)
    {
        var text = Text(new Scene(paper)).Replace('ϕ', 'φ');

        Assert.Contains(reading, text);
        Assert.Contains(ground, text);
        Assert.Contains(correction, Assert.Single(Blocks(new Scene(paper)).OfType<Corrections>()).Text);
    }

    [Fact]
    public void Offers_no_correction_of_what_is_declared()
    {
        var scene = new Scene("% canon: components: t\n$w_‸t$");

        Assert.StartsWith("t  read as a coordinate\n\nBy declaration", Text(scene));
        Assert.DoesNotContain("labels", Text(scene));
    }

    [Theory]
    [InlineData(@"\partial_\mu \bar{\psi} \gamma^{\mu \nu}", "∂_μ ψ̄ γ^{μν}")]
    [InlineData(@"-\frac{a_{1}+b}{2}\sqrt{x}", "−(a_{1}+b)/2 √x")]
    [InlineData(@"R^a{}_{bc} \own{x}", @"R^a_{bc} \own{x}")]
    public void Writes_a_formula_in_readable_symbols(string latex, string text) =>
        Assert.Equal(text, Glyphs.Formula(latex));

    [Fact]
    public void Leaves_what_is_to_be_typed_as_it_is() =>
        Assert.Equal("τ: say \"labels: \\tau\".", Glyphs.InProse("\\tau: say \"labels: \\tau\"."));
}
