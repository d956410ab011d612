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

    /// <summary>The step holds with the sign that is marked «», and is a slip with the other.</summary>
    public static void TurnsOnItsSign(string marked, string before)
    {
        var start = marked.IndexOf('«', StringComparison.Ordinal);
        var sign = marked[start + 1];
        Is(Verdict.Holds, marked[..start] + sign + marked[(start + 3)..], before);
        Is(Verdict.Slip, marked[..start] + (sign == '+' ? '-' : '+') + marked[(start + 3)..], before);
    }

    public static void Is(Verdict expected, string display, string before = "")
    {
        var step = Step(display, before);
        Assert.True(step.Verdict == expected, $"{display}\nis {step.Verdict}: {step.Reason}");
    }
}
