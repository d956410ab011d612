using Canon.Analysis.Declarations;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Text;

namespace Canon.Ide.Navigation;

/// <summary>Finds every use of a head or a set in the workspace, and of an index in its scope.</summary>
internal static class References
{
    public static IReadOnlyList<Place> At(
        Workspace workspace,
        string path,
        int offset,
        bool withDeclaration,
        CancellationToken cancellation)
    {
        if (Highlights.OfIndex(workspace, path, offset, cancellation) is { } spans)
            return [.. spans.Select(span => new Place(workspace.FileAt(path), span))];

        if (Mentions.At(workspace, path, offset, cancellation)?.Referent is not { } referent)
            return [];

        // An undeclared head means the same only within one paper.
        var own = workspace.PapersOf(path, cancellation).SelectMany(paper => paper.Files);
        var paths = referent.Origin is { } origin ? workspace.Documents.Concat(own).Append(origin.Path) : own;
        return
        [
            .. from other in paths.Distinct(Paths.Comparer).Order(StringComparer.Ordinal)
               from mention in In(workspace, other, referent, cancellation)
               where withDeclaration || !mention.IsDeclaration
               select new Place(workspace.FileAt(other), mention.Span),
        ];
    }

    /// <summary>The mentions of one thing in one file, in reading order.</summary>
    public static IEnumerable<Mention> In(
        Workspace workspace,
        string path,
        Referent referent,
        CancellationToken cancellation) =>
        Mentions
            .In(workspace, path, new TextSpan(0, workspace.FileAt(path).Text.Length), cancellation, TokenOf(referent))
            .Where(mention => mention.Referent == referent)
            .DistinctBy(mention => mention.Span)
            .OrderBy(mention => mention.Span.Start);

    /// <summary>A token that every spelling of a head holds, if its name is plain enough to tell.</summary>
    private static string? TokenOf(Referent referent) =>
        referent.Role != SymbolRole.IndexSet && Alphabet.CharacterOf(referent.Name) is not null ? referent.Name : null;
}
