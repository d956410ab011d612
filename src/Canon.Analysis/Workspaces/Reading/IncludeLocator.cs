using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;
using Canon.Syntax.Macros;

namespace Canon.Analysis.Workspaces.Reading;

/// <summary>The folders from which the names in one file count. Each is null in an untitled buffer.</summary>
/// <param name="Root">The folder of the paper's root, where TeX runs.</param>
/// <param name="Import">The folder of the innermost import or subfile; otherwise the root's.</param>
/// <param name="Own">
/// The file's own folder. TeX does not look there, but an author who compiles the file alone does.
/// </param>
internal readonly record struct SearchPath(string? Root, string? Import, string? Own)
{
    public static SearchPath From(string? folder) => new(folder, folder, folder);
}

/// <summary>Finds the file that an include means.</summary>
internal sealed class IncludeLocator(FolderLayout layout)
{
    /// <summary>The file and the search path inside it, or null if there is no such file.</summary>
    public (string Path, SearchPath Search)? Locate(IncludeItem include, SearchPath search)
    {
        if (search is not { Root: { } root, Import: { } import, Own: { } own })
            return null;

        var path = include.Kind switch
        {
            IncludeKind.Use => First([own], include.Target, include.Target + ".tens"),
            IncludeKind.Package when include.IsKnown => First([root], include.Target + ".sty"),
            IncludeKind.Package => Package([root, own], include.Target + ".sty"),
            IncludeKind.Class => Package([root, own], include.Target + ".cls"),
            IncludeKind.Import => Input([Paths.Resolve(root, include.Directory)], include.Target),
            IncludeKind.Subimport => Input([Paths.Resolve(import, include.Directory)], include.Target),
            _ => Input([import, root, own], include.Target),
        };
        if (path is null)
            return null;

        var inner = include.Kind switch
        {
            IncludeKind.Import => Paths.Resolve(root, include.Directory),
            IncludeKind.Subimport => Paths.Resolve(import, include.Directory),
            IncludeKind.Subfile => Paths.FolderOf(path),
            _ => import,
        };
        return (path, new SearchPath(root, inner, Paths.FolderOf(path)));
    }

    /// <summary>The LaTeX file that a name means in the first folder that has it.</summary>
    public string? Input(ReadOnlySpan<string?> folders, string name) => First(folders, name + ".tex", name);

    // A project that keeps its packages in a folder of their own tells TeX so outside the sources.
    private string? Package(ReadOnlySpan<string?> folders, string name) =>
        First(folders, name)
        ?? (layout.SurroundingsOf(folders[0]!).ByName[name].Take(2).ToList() is [var only] ? only : null);

    private string? First(ReadOnlySpan<string?> folders, params ReadOnlySpan<string> names)
    {
        foreach (var folder in folders)
        {
            foreach (var name in names)
            {
                if (folder is not null && Paths.Resolve(folder, name) is { } path && layout.Find(path) is { } found)
                    return found;
            }
        }

        return null;
    }
}
