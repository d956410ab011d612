using Canon.Analysis.Workspaces;
using Canon.Syntax.Documents;
using Canon.Syntax.Macros;

namespace Canon.Ide.Navigation;

/// <summary>
/// Leads from a head to its declaration, from an index to its set, and from a <c>use</c> to its file.
/// </summary>
internal static class Definitions
{
    public static IReadOnlyList<Place> At(Workspace workspace, string path, int offset, CancellationToken cancellation)
    {
        if (Mentions.At(workspace, path, offset, cancellation) is not { } mention)
            return [.. UsedAt(workspace, path, offset, cancellation)];

        // Papers that share the file may declare the name differently.
        var origins = Mentions.In(workspace, path, mention.Span, cancellation)
            .Where(other => other.Span == mention.Span && other.Referent.Origin is not null)
            .Select(other => other.Referent.Origin!.Value);
        return [.. origins.Distinct().Select(origin => Place.Of(workspace, origin, cancellation)).OfType<Place>()];
    }

    private static IEnumerable<Place> UsedAt(
        Workspace workspace,
        string path,
        int offset,
        CancellationToken cancellation) =>
        from visit in workspace.PapersOf(path, cancellation).SelectMany(paper => paper.VisitsOf(path)).Take(1)
        from include in visit.Includes
        where include.Item.Kind == IncludeKind.Use && include.Item.Span.Touches(offset)
        select new Place(include.Reading.File, default);
}
