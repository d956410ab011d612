using System.Xml.Linq;
using Canon.Ide.Describing;
using static Canon.LanguageServer.Tests.Describing.Hovering;

namespace Canon.LanguageServer.Tests.Describing;

public sealed class TermHoverTests
{
    private const string Tensors =
        "indices all: a..h; tensor R_{abcd}: riemann; tensor F_{ab}: antisymmetric; tensor S_{ab}: symmetric; "
            + "tensor w_a";

    [Theory]
    [InlineData("$F_{a‸c} S^c{}_b$", "free: a, b; summed: c")]
    [InlineData("$R_{b‸acd} R^{abcd}$", "Canonical form:\n\n-R_{abcd} R^{abcd}")]
    [InlineData("$R_{a‸bcd} R^{abcd}$", "It is in canonical form.")]
    [InlineData("$F_{a‸b} S^{ab} = 0$", "This term is zero: F is antisymmetric in a, b")]
    [InlineData("$w^a (w_a + F_{a‸d} w^d)$", "F_{ab} w^b")]
    [InlineData("$w_‸a w_a w^a$", "repeated: a")]
    [InlineData("$F_{a‸b}$", "b belongs to the set all")]
    public void Gives_the_indices_and_the_canonical_form(string paper, string expected) =>
        Assert.Contains(expected, Text(Tensors, paper));

    [Theory]
    [InlineData(@"$‸w_a \mystery w^a$", @"\mystery is not a known command")]
    [InlineData("% canon: ignore\n$‸w_a w^a$", "canon: ignore")]
    [InlineData("$y_‸i = z_i$", "Declare \"indices")]
    public void Says_why_a_formula_is_not_checked(string paper, string reason)
    {
        var text = Text(Tensors, paper);
        Assert.StartsWith("This formula is not fully checked.", text);
        Assert.Contains(reason, text);
    }

    [Fact]
    public void Opens_with_the_term_and_its_diagram_and_does_not_repeat_the_warning()
    {
        var blocks = Blocks($@"{Tensors}; indices greek: \mu \nu", @"$x + \tfrac{1}{2} F_{\mu‸\nu} S^{\mu\nu}$");

        Assert.Matches(@"^1/2 +F_\{μν\} ?S\^\{μν\}$", Assert.IsType<Heading>(blocks[0]).Code);
        Assert.IsType<Picture>(blocks[1]);
        Assert.DoesNotContain("zero", Text(Tensors, "$x + F_{a‸b} S^{ab}$"));
    }

    [Fact]
    public void Draws_contractions_and_bars_in_text() => Assert.Equal(
        """
        F _a _c   S ^c _b
          ━┿━━┿━     │  │   antisymmetric
           │  │     ═╪══╪═  symmetric
           │  └──────┘  │
        """.ReplaceLineEndings("\n"),
        PictureOf("$F_{a‸c} S^c{}_b$")!.Text);

    [Theory]
    [InlineData("$R_{a‸bcd} R^{abcd}$", "R R", 4, 0)]
    [InlineData("$F_{a‸c} S^{cb}$", "F S", 1, 1)]
    [InlineData(@"$\partial_{[‸a} w_{b]} w^b$", "∂ w w", 1, 0)]
    [InlineData("$w^‸a (S_{ab} + F_{ab})$", "w (⋯)", 0, 0)]
    [InlineData("$K_{(‸a} L_{b)}$", "K L", 0, 1)]
    public void Draws_a_box_for_each_factor_and_a_bar_for_each_symmetry(
        string paper,
        string boxes,
        int straight,
        int zigzag)
    {
        var svg = XElement.Parse(PictureOf(paper + " $K_a L^a$")!.Svg).Elements().ToList();
        Assert.Equal(
            boxes,
            string.Join(
                ' ',
                svg.Where(element => (string?)element.Attribute("fill") == "#fff").Select(label => label.Value)));

        // The legend repeats each kind of bar once.
        Assert.Equal((straight, zigzag), (Math.Max(Strokes("5") - 1, 0), Math.Max(Strokes("2.2") - 1, 0)));

        int Strokes(string width) => svg.Count(element => (string?)element.Attribute("stroke-width") == width);
    }

    [Fact]
    public void Text_from_the_document_stays_text_in_a_picture()
    {
        var svg = XElement.Parse(PictureOf(@"$\text{<a>&'}_{‸ab} w^b$")!.Svg);
        Assert.All(svg.Elements(), element => Assert.False(element.HasElements));
        Assert.Contains("<a>", svg.Value);
    }

    [Fact]
    public void Draws_nothing_for_a_repeated_index() => Assert.Null(PictureOf("$w_‸a w_a w^a$"));

    [Theory]
    [InlineData("$F_{ac} S^c{}_b = S_{ab}$", "free: _a _b")]
    [InlineData("$w_a w^a$", "no free index")]
    [InlineData("$F_{ab}$", null)]
    [InlineData("$w_a = w_b$", null)]
    [InlineData("$x + y$", null)]
    public void Hints_at_free_indices_on_which_all_terms_agree(string paper, string? hint)
    {
        var scene = new Scene($"{paper}\n%% canon.tens\nindices all: a..h");
        var hints = IndexHints.In(
            scene.Workspace,
            Scene.PathOf("main.tex"),
            new(0, paper.Length),
            CancellationToken.None);
        Assert.Equal(hint is null ? null : new Hint(paper.Length - 1, hint), hints.SingleOrDefault());
    }

    private static Picture? PictureOf(string paper) => Blocks(Tensors, paper).OfType<Picture>().SingleOrDefault();
}
