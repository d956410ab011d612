using Canon.Ide.Describing;
using Canon.Ide.Stepping;

namespace Canon.LanguageServer.Tests.Describing;

public sealed class LatestStepsTests
{
    private static readonly string Main = Scene.PathOf("main.tex");
    private static readonly string Rest = string.Concat(Enumerable.Repeat(" $x$", 40));

    [Fact]
    public void A_hover_in_a_long_paper_takes_what_is_known_and_says_how_old_it_is()
    {
        var (scene, latest) = (new Scene($"$a = a${Rest}"), new LatestSteps());
        IReadOnlyList<Block> At(int offset) =>
            Hover.At(scene.Workspace, Main, offset, latest, CancellationToken.None)!.Blocks;

        Assert.Equal([new Heading("=", "is being checked")], At(3));

        latest.Judge(scene.Workspace, Main, CancellationToken.None);
        scene.Edit("main.tex", $"So $a = a${Rest}");
        Assert.Equal(new Heading("=", "holds"), At(6)[0]);
        Assert.Contains("before the last edit", Assert.IsType<Paragraph>(At(6)[^1]).Text);

        scene.Edit("main.tex", $"$a = b${Rest}");
        Assert.Equal([new Heading("=", "is being checked")], At(3));
    }
}
