using Canon.Algebra.Symbols;
using Canon.Analysis.Calculating;
using Canon.Analysis.Workspaces;
using Canon.LanguageServer.Cli.Output;
using Canon.Syntax.Macros;

namespace Canon.LanguageServer.Cli;

internal delegate ExpressionResult Transformation(
    string text, MacroTable macros, DeclarationSet declarations, CancellationToken cancellation);

/// <summary><c>canon canonicalize</c> and <c>canon simplify</c>.</summary>
internal static class ExpressionCommand
{
    /// <summary>Transforms the expression or, without one, each line of the input.</summary>
    public static int Run(Session session, string? expression, Transformation transformation)
    {
        var (terminal, scope) = (session.Terminal, session.Workspace.SettingsScope);

        // With a declaration missing, the results would be right for other declarations than the user meant.
        if (session.Report(scope.Errors))
            return ExitStatus.Failure;

        var succeeded = expression is null ? AnswerLines(terminal, Transform) : Answer(terminal, Transform(expression));
        return succeeded ? ExitStatus.Success : ExitStatus.Failure;

        ExpressionResult Transform(string text) =>
            Guarded(terminal, text, () =>
                transformation(text, scope.Macros, scope.Declarations, CancellationToken.None));
    }

    private static bool Answer(Terminal terminal, ExpressionResult result)
    {
        if (result.Latex is { } latex)
            terminal.Output.WriteLine(Inert.Line(latex));
        else
            terminal.Complain(result.Error!);
        return result.Latex is not null;
    }

    private static bool AnswerLines(Terminal terminal, Func<string, ExpressionResult> transform)
    {
        var succeeded = true;
        LinePipeline.Run(terminal.OpenInput(), terminal.Output, line =>
        {
            var (latex, error) = transform(line);
            if (latex is null)
                succeeded = false;
            return Inert.Line(latex ?? $"% error: {error}");
        });
        return succeeded;
    }

    private static ExpressionResult Guarded(Terminal terminal, string text, Func<ExpressionResult> work)
    {
        if (text.Length > FileContent.MaxLength)
            return new ExpressionResult(null, $"This line is {FileProblem.TooLarge.Describe()}.");

        try
        {
            return work();
        }
        catch (Exception exception) when (AnalysisFault.IsFault(exception))
        {
            terminal.Error.WriteLine($"canon: internal error: {exception}");
            return new ExpressionResult(null, AnalysisFault.Message);
        }
    }
}
