using Canon.Analysis.Workspaces.Projects;
using Canon.Analysis.Workspaces.Reading;
using Canon.Analysis.Workspaces.Scopes;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;

namespace Canon.Analysis.Workspaces.Papers;

/// <summary>
/// The papers of one snapshot, each put together when first asked for. One that has not changed is reused whole.
/// </summary>
internal sealed class PaperShelf
{
    private readonly FileSet _files;
    private readonly ScopeFinder _scopes;
    private readonly SharedCaches _caches;
    private readonly RootFinder _roots;
    private readonly OnceEach<PaperKey, Paper> _papers = new();
    private readonly OnceEach<string, IReadOnlyList<Paper>> _papersByFile = new();

    public PaperShelf(FileSet files, ScopeFinder scopes, SharedCaches caches, PaperShelf? ofSameFiles = null)
    {
        (_files, _scopes, _caches) = (files, scopes, caches);
        _roots = ofSameFiles?._roots.Asking(Includes) ?? new RootFinder(files, caches.Threads, Includes);
    }

    /// <summary>Never empty.</summary>
    public IReadOnlyList<Paper> PapersOf(string path, CancellationToken cancellation) =>
        _papersByFile.Get(path, () =>
            [.. _roots.PapersOf(_files[path], cancellation).Select(key => Get(key, cancellation))]);

    private bool Includes(PaperKey key, string path, CancellationToken cancellation) =>
        Get(key, cancellation).VisitsOf(path).Any();

    private Paper Get(PaperKey key, CancellationToken cancellation) =>
        _papers.Get(key, () => Assemble(key, cancellation));

    private Paper Assemble(PaperKey key, CancellationToken cancellation)
    {
        var file = _files[key.Root];
        var host = key.Host is null ? null : _files[key.Host].Preamble;
        var rootFolder = _scopes.HomeOf(host ?? file);
        Scope ScopeOf(SourceFile inner) => _scopes.Of(inner, rootFolder, cancellation);

        var macros = ScopeOf(file).Macros;
        var reader = _caches.NewReader(_files, cancellation);
        var preamble = host is null
            ? null
            : reader.Read(host, DocumentLanguage.Latex, macros, SearchPath.From(rootFolder));
        macros = preamble?.Document.Macros ?? macros;
        var root = reader.Read(
            file,
            file.Language,
            macros,
            new SearchPath(rootFolder, rootFolder, _scopes.HomeOf(file)));

        var earlier = _caches.Papers.GetValueOrDefault(key);
        if (earlier is not null && earlier.IsMadeOf(root, preamble, ScopeOf))
            return earlier;

        var walk = new PaperWalk(_caches, ScopeOf, cancellation);
        if (preamble is not null && !key.IsHostGuessed)
            walk.Borrow(preamble, ScopeOf(file));
        walk.Walk(root, macros);
        return Shelve(
            key,
            new Paper(root, preamble, walk, earlier, _caches),
            isReplacement: earlier is not null);
    }

    private Paper Shelve(PaperKey key, Paper paper, bool isReplacement)
    {
        _caches.Papers[key] = paper;
        if (isReplacement)
            _caches.Formulas.NoteGarbage();
        _caches.SweepIfDue(isAwaited: true);
        return paper;
    }
}
