using Canon.Analysis.Steps;
using Canon.Analysis.Workspaces;

namespace Canon.LanguageServer.Tests.Steps;

/// <summary>Asks for the steps of a small paper.</summary>
internal static class Judged
{
    public static StepReport Steps(this Scene scene, string name = "main.tex") =>
        scene.Workspace.StepsOf(Scene.PathOf(name), CancellationToken.None);

    /// <summary>The last step of a display, after some text.</summary>
    public static CheckedStep Step(string display, string before = "") =>
        new Scene($"{before}\nSo\n\\[ {display} \\]\n").Steps().Steps[^1];

    public static void Is(Verdict expected, string display, string before = "")
    {
        var step = Step(display, before);
        Assert.True(step.Verdict == expected, $"{display}\nis {step.Verdict}: {step.Reason}");
    }
}
