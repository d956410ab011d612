using Canon.Ide.Navigation;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Tests.Navigation;

public sealed class RenameTests
{
    private const string Sets =
        "\n%% canon.tens\nindices frame: a..h\nindices space: i..n\nindices world: \\mu \\nu \\rho\nlabels: H";

    [Theory]
    [InlineData("$K_{a‸c} w^c + L_{ac} w^c$", "e", "$K_{ae} w^e + L_{ac} w^c$")]
    [InlineData("$K_{a‸c} w^c + L_{ad} w^d$", "d", "$K_{ad} w^d + L_{ad} w^d$")]
    [InlineData("$z_‸a = K_{ac} w^c$ and $z_a$", "b", "$z_b = K_{bc} w^c$ and $z_a$")]
    [InlineData("$w^‸a (z_a + y_a)$", "b", "$w^b (z_b + y_b)$")]
    [InlineData("$w^‸a z_a$", "a_1", "$w^{a_1} z_{a_1}$")]
    [InlineData(@"$w^‸\mu z_\mu$", "rho", @"$w^\rho z_\rho$")]
    [InlineData(@"$K_{\mu ‸a} w^a$", "b", @"$K_{\mu b} w^b$")]
    [InlineData(@"$\sum_{‸i=1}^3 w_i z_i$", "k", @"$\sum_{k=1}^3 w_k z_k$")]
    [InlineData(@"$K_{‸ab} - (a \leftrightarrow b)$", "c", @"$K_{cb} - (c \leftrightarrow b)$")]
    [InlineData(@"$K_{‸\mu\nu} - \mu \leftrightarrow \nu$", "rho", @"$K_{\rho\nu} - \rho \leftrightarrow \nu$")]
    [InlineData(
        @"$L_{\mu‸\nu} = w_\mu z_\nu - \mu \leftrightarrow \nu = K_{\mu\nu}$",
        "rho",
        @"$L_{\mu\rho} = w_\mu z_\rho - \mu \leftrightarrow \rho = K_{\mu\rho}$")]
    [InlineData(@"$K_{\mu‸\nu} + (\mu \leftrightarrow \nu)$", "rho", @"$K_{\mu\rho} + (\mu \leftrightarrow \rho)$")]
    [InlineData(
        @"$L^{‸\mu\nu} (w_\mu z_\nu - \mu \leftrightarrow \nu)$",
        "rho",
        @"$L^{\rho\nu} (w_\rho z_\nu - \rho \leftrightarrow \nu)$")]
    [InlineData(@"$K_{‸ab} - (a \to b, b \to a)$", "c", @"$K_{cb} - (c \to b, b \to c)$")]
    [InlineData(@"$K_{‸a_1 a_2} - (a_1 \leftrightarrow a_2)$", "c", @"$K_{c a_2} - (c \leftrightarrow a_2)$")]
    [InlineData(@"$K_{‸abcd} + (ab \leftrightarrow cd)$", "e", @"$K_{ebcd} + (eb \leftrightarrow cd)$")]
    [InlineData(
        @"\begin{align} z_‸a &= w_a \\ &+ y_a \end{align}",
        "b",
        @"\begin{align} z_b &= w_b \\ &+ y_b \end{align}"
    )]
    [InlineData(
        @"\begin{align} z_‸a &= w_a && \text{(first law)} \\ &= y_a, \\ \intertext{so} &= x_a \end{align}",
        "b",
        @"\begin{align} z_b &= w_b && \text{(first law)} \\ &= y_b, \\ \intertext{so} &= x_b \end{align}")]
    [InlineData(@"\def\m{\mu} \def\r{\rho} $w^‸\m z_\m$", @"\r", @"\def\m{\mu} \def\r{\rho} $w^\r z_\r$")]
    [InlineData(@"\def\r{\rho} $w^‸\mu z_\mu + y^\r y_\r$", "rho", @"\def\r{\rho} $w^\r z_\r + y^\r y_\r$")]
    [InlineData(@"\newcommand{\sq}[1]{w_#1 w^#1} $\sq{‸a}$", "b", @"\newcommand{\sq}[1]{w_#1 w^#1} $\sq{b}$")]
    public void Renames_within_the_scope(string paper, string name, string expected)
    {
        var scene = new Scene(paper + Sets);
        var renamed = Assert.IsType<Renamed>(Rename(scene, name));
        Assert.Equal(expected, TextEdit.Apply(scene.Texts[scene.Cursor.Path], renamed.Edits).TrimEnd());
    }

    [Theory]
    [InlineData("$K_{a‸c} w^c$", "a", "a is already a free index")]
    [InlineData("$K_{d‸c} w^c w^d$", "d", "d is already summed in this term")]
    [InlineData("$z_‸a = K_{ac} w^c$", "c", "capture")]
    [InlineData("$w^b (z_b + K_{b‸c} w^c)$", "b", "summed around this term")]
    [InlineData(@"$\sum_k k\, w_‸i z^i$", "k", "capture")]
    [InlineData("$w^‸a z_a$", "i", "the value would change")]
    [InlineData("$w^‸a z_a$", "H", "declared as a label")]
    [InlineData("$w^‸a z_a$", "ab", "must be one index letter")]
    [InlineData("$w^‸a z_a$", "", "must be one index letter")]
    [InlineData("$w^‸a z_a y_a$", "b", "more than twice")]
    [InlineData(@"$w^‸a \mystery z_a$", "b", "could not be read")]
    [InlineData(@"\[ K_{‸\mu\nu} - \text{($\mu \leftrightarrow \nu$)} \]", "rho", @"speaks of \mu")]
    [InlineData(@"$z_‸i = w_i, \quad i = 1, 2$", "j", "speaks of i")]
    [InlineData(@"\newcommand{\za}{z_a} $w^‸a \za$", "b", "A macro writes a")]
    [InlineData(@"\newcommand{\both}[1]{w^#1 z_#1 + #1} $\both{‸a}$", "b", "A macro writes a")]
    public void Refuses_and_says_why(string paper, string name, string reason) =>
        Assert.Contains(reason, Assert.IsType<Refused>(Rename(new Scene(paper + Sets), name)).Reason);

    [Theory]
    [InlineData("$‸w^a z_a$")]
    [InlineData(@"\label{e‸q}")]
    public void Leaves_other_names_to_other_servers(string paper) => Assert.Null(Rename(new Scene(paper + Sets), "b"));

    private static RenameResult? Rename(Scene scene, string name) =>
        IndexRename.To(scene.Workspace, scene.Cursor.Path, scene.Cursor.Offset, name, CancellationToken.None);
}
