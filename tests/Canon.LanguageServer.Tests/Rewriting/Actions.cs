using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Tests.Rewriting;

internal static class Actions
{
    /// <summary>A paper after an action on the whole of each formula.</summary>
    public static string Apply(
        string paper,
        Func<FormulaContext, TextSpan, CancellationToken, IReadOnlyList<Fix>> action,
        string lineBreak = "\n")
    {
        var scene = new Scene(paper, lineBreak);
        var (path, text) = scene.Texts.Last();
        var fixes = scene.Workspace.FormulasIn(path, new TextSpan(0, text.Length), CancellationToken.None)
            .SelectMany(formula => formula
                .Agreed(reading =>
                    action(reading.Context, new TextSpan(0, formula.Span.Length), CancellationToken.None))
                .TakeLast(1));
        return TextEdit.Apply(text, fixes.SelectMany(fix => fix.Edits));
    }
}
