using Canon.Analysis.Checking;
using Canon.Analysis.Workspaces;
using Canon.Syntax.Text;

namespace Canon.Ide.Navigation;

/// <summary>Marks a dummy's partner, a free index across its equation, or a head throughout its file.</summary>
internal static class Highlights
{
    public static IReadOnlyList<TextSpan> At(
        Workspace workspace,
        string path,
        int offset,
        CancellationToken cancellation) =>
        OfIndex(workspace, path, offset, cancellation)
        ?? (
            Mentions.At(workspace, path, offset, cancellation) is { } mention
                ? [.. References.In(workspace, path, mention.Referent, cancellation).Select(other => other.Span)]
                : []);

    /// <returns>Null if no letter of a script stands at the offset.</returns>
    public static IReadOnlyList<TextSpan>? OfIndex(
        Workspace workspace,
        string path,
        int offset,
        CancellationToken cancellation) =>
        MathPassage.At(workspace, path, offset, cancellation) is { } passage
        && IndexScope.At(IndexAccount.Of(passage.Context), offset - passage.Span.Start) is { } scope
            ?
            [
                .. scope
                    .Letters.Select(tokens => passage.Context.Tree.SpanOf(tokens).Shift(passage.Span.Start))
                    .Distinct(),
            ]
            : null;
}
