using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Analysis.Rewriting;
using Canon.Analysis.Workspaces.Papers;
using Canon.Analysis.Workspaces.Scopes;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;
using Canon.Syntax.Text;

namespace Canon.Analysis.Workspaces;

/// <summary>
/// An immutable snapshot of all files and settings, which any thread may question. Making the next snapshot does no
/// analysis, and asking it redoes only what the change can affect. Paths are absolute, except for untitled buffers.
/// </summary>
internal sealed class Workspace
{
    private readonly FileSet _files;
    private readonly SharedCaches _caches;
    private readonly ScopeFinder _scopes;
    private readonly PaperShelf _shelf;

    /// <param name="source">The disk.</param>
    /// <param name="onFault">Hears of each unexpected exception, on any thread.</param>
    /// <param name="threads">How many threads one question may use. A browser has one.</param>
    /// <param name="expectsEdits">False saves the memory that makes the answers after an edit quick.</param>
    public Workspace(IFileSource source, Action<AnalysisFault> onFault, int threads = 1, bool expectsEdits = true)
        : this(new FileSet(source), WorkspaceSettings.Default, new(onFault, expectsEdits, new Threads(threads))) { }

    private Workspace(FileSet files, WorkspaceSettings settings, SharedCaches caches)
    {
        (_files, Settings, _caches) = (files, settings, caches);
        _scopes = new ScopeFinder(files, settings, caches);
        _shelf = new PaperShelf(files, _scopes, caches);
    }

    private Workspace(Workspace whole)
    {
        (_files, Settings, _caches) = (whole._files, whole.Settings, whole._caches.WithOwnPapers());
        _scopes = whole._scopes;
        _shelf = new PaperShelf(_files, _scopes, _caches, whole._shelf);
    }

    public WorkspaceSettings Settings { get; }

    public Threads Threads => _caches.Threads;

    public IReadOnlyList<string> Folders => _files.Layout.WorkspaceFolders;

    public IEnumerable<string> OpenDocuments => _files.OpenPaths;

    /// <summary>Every file that Canon can read in the workspace folders, and every open one.</summary>
    public IReadOnlyList<string> Documents =>
        [.. Folders.SelectMany(folder => TreeOf(folder).Files).Union(OpenDocuments, Paths.Comparer)];

    /// <summary>The declarations and macros that the settings alone give.</summary>
    public Scope SettingsScope => _scopes.OfSettings(null, CancellationToken.None);

    /// <summary>A message for each entry of the settings that none of the folders with that entry can follow.</summary>
    public IReadOnlyList<string> SettingsProblems =>
        [
            .. from folder in Folders.DefaultIfEmpty()
               from entry in Settings.In(folder).Use.Zip(_scopes.Uses(folder, CancellationToken.None))
               group entry.Second.Finding?.Message by entry.First into problems
               where problems.All(problem => problem is not null)
               select problems.First(),
        ];

    public Workspace WithFolders(IEnumerable<string> folders) =>
        With(_files.WithFolders([.. folders.Select(Path.TrimEndingDirectorySeparator)]));

    public Workspace WithSettings(WorkspaceSettings settings) => new(_files, settings, _caches);

    /// <summary>The same files and settings, with new caches that make the answers after an edit quick.</summary>
    public Workspace ExpectingEdits() =>
        new(_files, Settings, new SharedCaches(_caches.OnFault, expectsEdits: true, _caches.Threads));

    /// <summary>The same snapshot, but what it works out about papers is let go of with it.</summary>
    public Workspace Apart() => new(this);

    public Workspace WithOpenDocument(string path, string text, DocumentLanguage language) =>
        With(_files.WithOpen(path, text, language));

    /// <summary>Opens files as they are on the disk.</summary>
    public Workspace WithNamedFiles(IEnumerable<string> paths) => With(_files.WithNamed(paths));

    public Workspace WithoutOpenDocument(string path)
    {
        _caches.Forget(path);
        return With(_files.WithoutOpen(path));
    }

    /// <summary>A file or a folder was created, changed or deleted on the disk.</summary>
    public Workspace WithChangedFile(string path)
    {
        if (!OpenDocuments.Contains(path, Paths.Comparer))
            _caches.Forget(path);
        return With(_files.WithChanged(path));
    }

    /// <summary>Lets go of what earlier snapshots needed. Otherwise a later question has to.</summary>
    public void Tidy() => _caches.SweepIfDue(isAwaited: false);

    /// <summary>Looks for changes to all that was read from the disk. Gives this snapshot if there are none.</summary>
    public Workspace Refreshed() => With(_files.Refreshed());

    public SourceFile FileAt(string path) => _files[path];

    public FolderTree TreeOf(string folder) => _files.Layout.Walk(folder);

    /// <summary>The tree without what git ignores.</summary>
    public FolderTree Scan(string folder) => _files.Layout.Scan(folder);

    /// <summary>The root of the innermost git repository that holds a folder.</summary>
    public string? RepositoryOf(string? folder) => Paths.Upward(folder).FirstOrDefault(_files.Layout.IsRepositoryRoot);

    public string RealPathOf(string folder) => _files.Layout.RealPathOf(folder);

    /// <summary>The papers that include the file; a file that none includes is its own.</summary>
    public IReadOnlyList<Paper> PapersOf(string path, CancellationToken cancellation) =>
        _shelf.PapersOf(path, cancellation);

    /// <summary>The <c>.tens</c> files that declare for a file, from a folder, the settings or a <c>use</c>.</summary>
    public IEnumerable<SourceFile> TensFilesOf(string path, CancellationToken cancellation) =>
        from paper in PapersOf(path, cancellation)
        from visit in paper.VisitsOf(path).Concat(paper.VisitsOf(paper.Root)).Distinct()
        from reading in visit.Scope.AllFiles.Concat(visit.Reading.Flatten())
        where reading.File.Language == DocumentLanguage.Tens
        select reading.File;

    public DocumentReport Check(string path, CancellationToken cancellation) => Checker(path, cancellation).Check();

    /// <summary>
    /// The verdict on each <c>=</c> of a file, and the findings about steps, which <see cref="Check"/> leaves out so
    /// that it never waits for them. After an edit, only the steps that read what changed are judged again.
    /// </summary>
    public StepReport StepsOf(string path, CancellationToken cancellation) => Checker(path, cancellation).Steps();

    /// <summary>False if <c>wrong-step</c> and <c>differs-from-earlier</c> are off all through the file.</summary>
    public bool WantsStepFindings(string path, CancellationToken cancellation) =>
        Checker(path, cancellation).WantsSteps;

    /// <summary>The edits of <c>canon rewrite</c>, where every paper that includes the file agrees on them.</summary>
    public DocumentRewrite Rewrite(string path, CancellationToken cancellation) =>
        Settling.Of(this, [RewriteOnce(path, cancellation)], cancellation)[0];

    /// <summary>One pass of <see cref="Rewrite"/>, for files that must settle together.</summary>
    public DocumentRewrite RewriteOnce(string path, CancellationToken cancellation) =>
        Checker(path, cancellation).Rewrite(BulkRewrite.Of);

    /// <summary>
    /// The findings that touch a range. Only the formulas there are checked, so it does not wait for a running check.
    /// </summary>
    public IReadOnlyList<Finding> FindingsIn(string path, TextSpan span, CancellationToken cancellation) =>
        Checker(path, cancellation).FindingsIn(span);

    /// <summary>The formulas that touch a range with their text or their delimiters.</summary>
    public IReadOnlyList<LocatedFormula> FormulasIn(string path, TextSpan span, CancellationToken cancellation) =>
        Checker(path, cancellation).FormulasIn(span);

    /// <summary>
    /// The statements that touch a range, as the file's first paper reads them. A well-formed <c>use</c> is none.
    /// </summary>
    public IReadOnlyList<LocatedStatement> StatementsIn(string path, TextSpan span, CancellationToken cancellation) =>
        Checker(path, cancellation).FirstVisit.Statements.FindAll(statement => statement.Span.Touches(span));

    /// <summary>What is in force at a place in the file's first paper, even if the text there is half typed.</summary>
    public Surroundings SurroundingsAt(string path, int offset, CancellationToken cancellation) =>
        Checker(path, cancellation).FirstVisit.SurroundingsAt(offset);

    /// <summary>
    /// The statement that made a declaration. The file of a preset has the preset's name as its path.
    /// </summary>
    public (SourceFile File, LocatedStatement Statement)? Locate(Origin origin, CancellationToken cancellation) =>
        Checker(origin.Path, cancellation).FirstVisit.Statements.ElementAtOrDefault(origin.Statement) is { } statement
            ? (FileAt(origin.Path), statement)
            : null;

    private DocumentChecker Checker(string path, CancellationToken cancellation) =>
        new(FileAt(path), PapersOf(path, cancellation), _caches.OnFault, cancellation);

    private Workspace With(FileSet files) => files == _files ? this : new(files, Settings, _caches);
}
