using Canon.Ide.Completing;
using Canon.Ide.Declaring;
using Canon.Ide.Describing;
using Canon.Ide.Navigation;
using Canon.Ide.Proposing;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Tests.Navigation;

public sealed class NavigationTests
{
    private static readonly CancellationToken None = CancellationToken.None;

    [Theory]
    [InlineData("$‸K^{cd}$\n%% canon.tens\ntensor K_a\n«tensor K_{ab}»")]
    [InlineData("% canon: tensor K_{ab}\n% canon: «tensor K_{ab}: symmetric»\n$‸K_{ab}$\n% canon: tensor K_{ab}")]
    [InlineData("$K_{‸ab}$\n%% canon.tens\n«indices frame: a..h»")]
    [InlineData("$‸D_a w^a$\n%% canon.tens\n«derivative D»")]
    [InlineData("% canon: use ‸lib/b.tens\n%% lib/b.tens\n«»tensor K_a")]
    [InlineData("$‸K_{ab}$")]
    public void Goes_to_the_declaration_in_force(string source) =>
        AssertPlaces(source, scene => Definitions.At(scene.Workspace, scene.Cursor.Path, scene.Cursor.Offset, None));

    [Theory]
    [InlineData("$‸«K»_{ab} K_a K$\n%% ch/b.md\n$«K»^{cd}$\n%% canon.tens\ntensor «K»_{ab}")]
    [InlineData("$‸«K»_{ab}$ $«K»^{cd}$\n%% other.tex\n$K_{ab}$")]
    [InlineData("$‸«K»_{ab}$\n%% b.tex\n% canon: tensor K_{ab}\n$K_{ab}$\n%% canon.tens\ntensor «K»_{ab}")]
    public void Finds_the_uses_of_the_same_tensor_only(string source) =>
        AssertPlaces(source, scene =>
            References.At(scene.Workspace, scene.Cursor.Path, scene.Cursor.Offset, withDeclaration: true, None));

    [Theory]
    [InlineData("$K_{a‸«c»} w^«c» + L_{ac} w^c$")]
    [InlineData("$z_‸«a» = K_{«a»c} w^c + y_«a»$, $z_a$")]
    [InlineData("$w^‸«a» (z_«a» + y_«a»)$")]
    [InlineData("$‸«K»_{ab}$ $«K»^{cd} K_a$")]
    public void Highlights_an_index_in_its_scope_and_a_tensor_in_its_file(string source) => AssertPlaces(
        source + "\n%% canon.tens\nindices frame: a..h",
        scene => Highlights.At(scene.Workspace, scene.Cursor.Path, scene.Cursor.Offset, None)
            .Select(span => new Place(scene.Workspace.FileAt(scene.Cursor.Path), span)));

    [Fact]
    public void Lists_what_a_file_declares_and_finds_it_by_its_letter()
    {
        var scene = new Scene(
            """
            % canon: tensor \Gamma^a_{bc}
            %% canon.tens
            indices frame: a..h
            constants: m c
            tensr K
            derivative D
            define K_{ab} = w_a w_b
            """);
        Assert.Equal(
            ["frame IndexSet", "m Constant", "c Constant", "D Derivative", "K_{ab} Definition"],
            DeclaredSymbols
                .In(scene.Workspace, Scene.PathOf("canon.tens"), None)
                .Select(symbol => $"{symbol.Name} {symbol.Role}"));
        Assert.Equal(@"\Gamma^a_{bc}", Assert.Single(DeclaredSymbols.Matching(scene.Workspace, "Γ", None)).Name);
    }

    [Fact]
    public void Colours_words_and_letters_by_their_meaning()
    {
        const string Text = "components: t\ntensor K_{ab}: symmetric % note\nK_{at} L\n";
        var tokens = TensTokens.In(new Scene($"%% a.tens\n{Text}").Workspace, Scene.PathOf("a.tens"), None);
        Assert.Equal(
            "components Keyword, t Component, tensor Keyword, K Tensor, a Index, b Index, symmetric Trait, K "
                + "Tensor, a Index, t Component",
            string.Join(", ", tokens.Select(token => $"{token.Span.Slice(Text)} {token.Role}")));
    }

    [Theory]
    [InlineData(
        "a.tex",
        @"% canon: tensor K_{(a}: sym",
        @"\[ \sum_{i<j} \frac{K_{[ab}}{w_i^2} \bar\psi^{\dot\alpha}{}_{;c]} = \Tr [w_a, R_{0b}] e^{i k_a x^a} \]"
    )]
    [InlineData(
        "a.md",
        "<!-- canon: forget w_a -->",
        @"$$ K_{ab} = -K_{ba} = (w_a z_b - (a \leftrightarrow b))|_0 + \dots $$"
    )]
    [InlineData(
        "a.tens",
        "indices s: i..n, within spacetime",
        @"define K_{\mu\nu} = R^\rho{}_{\mu\rho\nu} - \nabla_\mu \nabla_\nu \phi"
    )]
    [Trait("Speed", "Slow")]
    public void Answers_at_the_end_of_every_half_typed_text(string name, string statement, string formula)
    {
        var (scene, path) = (new Scene("%% base.tens\nuse gr\ntensor w_a"), Scene.PathOf(name));
        var whole = $"{statement}\n{formula}";
        for (var offset = 0; offset <= whole.Length; offset++)
        {
            foreach (var text in new[] { whole, whole[..offset] + whole[Math.Max(offset, whole.Length - 2)..] })
            {
                scene.Edit(name, text);
                var (workspace, all) = (scene.Workspace, new TextSpan(0, text.Length));
                TextSpan?[] spans =
                [
                    Hover.At(workspace, path, offset, None)?.Span,
                    Completions.At(workspace, path, offset, None)?.Span,
                    .. Highlights.At(workspace, path, offset, None),
                    .. TensTokens.In(workspace, path, None).Select(token => token.Span),
                    .. DeclaredSymbols.In(workspace, path, None).Select(symbol => symbol.NameSpan),
                    .. IndexHints.In(workspace, path, all, None).Select(hint => new TextSpan(hint.Offset, hint.Offset)),
                    .. (IndexRename.To(workspace, path, offset, "e", None) as Renamed)?.Edits.Select(edit => edit.Span)
                        ?? [],
                    .. (DeclaringActions.In(workspace, path, offset, None)?.At(offset) ?? [])
                        .Where(action => action.Path == path)
                        .Select(action => action.Fix.Edits[0].Span),
                ];
                Assert.All(spans.OfType<TextSpan>(), span =>
                    Assert.True(all.Contains(span), $"{span} at {offset} in {text}"));
                Assert.StartsWith("%", Proposal.For(workspace, Scene.Folder, None).Text);
            }
        }
    }

    private static void AssertPlaces(string source, Func<Scene, IEnumerable<Place>> find)
    {
        var scene = new Scene(source);
        Assert.Equal(scene.Marks.ToHashSet(), find(scene).Select(place => (place.File.Path, place.Span)).ToHashSet());
    }
}
