using Canon.Analysis.Findings;
using Canon.Ide.Acting;
using Canon.Ide.Declaring;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Tests.Declaring;

public sealed class DeclaringActionTests
{
    [Theory]
    [InlineData("$‸K_{ab} w^b$", "tensor K_{ab}: symmetric")]
    [InlineData("% canon: tensor K_{ab}\n$‸K_{ab} w^b$", "tensor K_{ab}: noncommuting")]
    [InlineData("$‸K^a{}_a$", "tensor K^a{}_b: antisymmetric")]
    [InlineData("$‸K_{0b} w^b$", "tensor K_{ab}: symmetric")]
    [InlineData(@"$‸\tilde W_{\mu\nu\alpha\beta}$", @"tensor \tilde{W}_{\mu\nu\alpha\beta}: riemann")]
    [InlineData(@"$‸\Gamma^a_{bc} w^c$", @"tensor \Gamma^a_{bc}: symmetric(b c)")]
    [InlineData(@"$‸B_{\mu\nu i} w^\mu w^i$", @"tensor B_{\mu\nu i}: antisymmetric(\mu \nu)")]
    [InlineData(@"$‸\chi_a w^a$", @"tensor \chi_a: anticommuting")]
    [InlineData(@"$‸\nabla_a w^a$", @"derivative \nabla: covariant")]
    [InlineData(@"$w_a ‸m^2 w^a$", "constants: m")]
    [InlineData(@"$w_\mu ‸g_s w^\mu$", "constants: g_s")]
    [InlineData(@"$w_a ‸\phi w^a$", @"scalars: \phi")]
    [InlineData("$w_‸i w_i$", "indices latin: i..n, metric euclidean")]
    [InlineData("% canon: indices latin: a..h\n$w_‸i w^i$", "indices latin2: i..n")]
    [InlineData("$w_‸H = 1$", "labels: H")]
    public void Offers_a_declaration_and_every_offer_loads(string source, string statement)
    {
        var scene = new Scene(source);
        var actions = At(scene);
        Assert.Contains(statement, actions.Select(action => action.Offer.Statement));
        Assert.InRange(actions.Count, 1, 3);
        foreach (var action in actions)
        {
            scene.Edit("main.tex", Applied(scene, action));
            Assert.DoesNotContain(scene.Check().Findings, finding => finding.Code == FindingCode.BadDeclaration);
        }
    }

    [Theory]
    [InlineData("% canon: tensor K_{ab}: symmetric\n$‸K_{ab}$")]
    [InlineData("$‸m c^2$")]
    [InlineData("$‸v_{max}$")]
    [InlineData(@"$‸\partial_a w^a$")]
    [InlineData("‸K in prose")]
    public void Offers_nothing_elsewhere(string source) => Assert.Empty(At(new Scene(source)));

    [Theory]
    [InlineData("$x$\n$‸K_{ab}$", "main.tex", "% canon: tensor K_{ab}: symmetric\n$x$\n$K_{ab}$")]
    [InlineData("%% a.md\n$$‸K_{ab}$$", "a.md", "<!-- canon: tensor K_{ab}: symmetric -->\n$$K_{ab}$$")]
    [InlineData("%% a.tens\nuse gr\n‸K_{ab}", "a.tens", "use gr\ntensor K_{ab}: symmetric\nK_{ab}")]
    [InlineData(
        "%% ch/a.tex\n$‸K_{ab}$\n%% b.tens\n%% canon.tens\nconstants: m",
        "canon.tens",
        "constants: m\ntensor K_{ab}: symmetric\n"
    )]
    [InlineData(
        "%% canon.tens\n%% a.tex\n$x$\n% canon: indices frame: a b\n$‸K_{ab}$",
        "a.tex",
        "$x$\n% canon: indices frame: a b\n% canon: tensor K_{ab}: symmetric\n$K_{ab}$"
    )]
    [InlineData(
        "$‸K_{ab}$\n%% canon.tens\nuse gr\n%% fields.tens\nconstants: m\n",
        "fields.tens",
        "constants: m\ntensor K_{ab}: symmetric\n"
    )]
    [InlineData(
        "\\documentclass{book}\\input{own}\\begin{document}\\input{one}\\end{document}\n"
            + "%% own.tex\n% canon: constants: m\n\\def\\x{y}\n%% one.tex\n$‸K_{ab}$",
        "own.tex",
        "% canon: constants: m\n% canon: tensor K_{ab}: symmetric\n\\def\\x{y}\n"
    )]
    [InlineData("$‸K_{ab}$\n%% a.tens\ntensor K_{cd} % own", "a.tens", "tensor K_{cd}: symmetric % own")]
    [InlineData(
        "$‸K^a_{bc}$\n%% a.tens\ntensor K^a_{bc}: fixed",
        "a.tens",
        "tensor K^a_{bc}: symmetric(b c), fixed"
    )]
    public void Writes_where_the_declarations_are_kept(string source, string file, string expected)
    {
        var scene = new Scene(source);
        var action = At(scene)[0];
        Assert.Equal((Scene.PathOf(file), expected), (action.Path, Applied(scene, action)));
    }

    [Fact]
    public void A_declared_constant_lets_a_check_through()
    {
        var scene = new Scene("% canon: tensor w_a\n% canon: tensor F_{ab}: antisymmetric\n$F_{ab} w^a ‸m w^b$");
        Assert.Empty(scene.Check().Findings);
        scene.Edit("main.tex", Applied(scene, At(scene)[0]));
        Assert.Equal(FindingCode.VanishingTerm, Assert.Single(scene.Check().Findings).Code);
    }

    [Fact]
    public void A_typo_gets_its_repair_first_and_few_declarations()
    {
        var scene = new Scene(@"$K_{\mu\nu} w^\nu = y_\mu + z_‸\rho$ $w_\mu y^\mu + z_\rho w^\rho$");
        var titles = QuickFixes(scene).ConvertAll(offer => offer.Fix.Title);

        Assert.StartsWith("Replace", titles[0]);
        Assert.InRange(titles.Count(title => title.StartsWith("Declare", StringComparison.Ordinal)), 1, 2);
        Assert.StartsWith("Ignore", titles[^1]);
    }

    [Fact]
    public void One_declaration_from_a_warning_clears_the_whole_run()
    {
        var scene = new Scene("""
            \documentclass{book} \begin{document} \input{one} \input{two} \end{document}
            %% one.tex
            \[ L = K_{\mu\nu} w^\mu y^\nu + K_{\rho\sigma} K^{\rho\sigma} \]
            \[ y_\mu = K_{\mu\nu} w^\nu + K_{\mu\sigma} \]
            %% two.tex
            \[ w_\mu = K_{\mu\rho} y^\rho - K_{\mu‸\sigma} \]
            """);
        Assert.Equal(2, scene.Findings().Count(placed => placed.Finding.Severity == Severity.Warning));

        var offer = QuickFixes(scene).First(offer => offer.Fix.Kind == FixKind.Declaration);
        scene.Edit(offer.Path, TextEdit.Apply(scene.Texts[offer.Path], offer.Fix.Edits));

        Assert.Equal(@"Declare that \sigma is a coordinate (components: \sigma, in one.tex)", offer.Fix.Title);
        Assert.DoesNotContain(scene.Findings(), placed => placed.Finding.Severity == Severity.Warning);
    }

    private static List<FixOffer> QuickFixes(Scene scene)
    {
        var (path, offset) = scene.Cursor;
        return
        [
            .. new Offers(scene.Workspace, path, new TextSpan(offset, offset), CancellationToken.None).QuickFixes(),
        ];
    }

    private static IReadOnlyList<DeclaringAction> At(Scene scene)
    {
        var (path, offset) = scene.Cursor;
        return DeclaringActions.In(scene.Workspace, path, offset, CancellationToken.None)?.At(offset) ?? [];
    }

    private static string Applied(Scene scene, DeclaringAction action) =>
        TextEdit.Apply(scene.Texts[action.Path], action.Fix.Edits);
}
