using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.Ide.Files;
using Canon.LanguageServer.Cli.Output;
using Canon.LanguageServer.Files;
using Canon.Syntax.Documents;

namespace Canon.LanguageServer.Cli;

/// <summary>
/// What the commands share: a workspace on the current folder, with the declarations of <c>--use</c>.
/// </summary>
internal sealed class Session
{
    private readonly Dictionary<string, Notebook> _notebooks = new(Paths.Comparer);

    // Each archive has a workspace of its own, by its path, so that nothing in it can read the disk.
    private readonly Dictionary<string, Workspace> _archives = new(Paths.Comparer);

    private Session(Terminal terminal, IReadOnlyList<string> use)
    {
        Terminal = terminal;
        Use = use;
        Workspace = WorkspaceOn(new Disk(), terminal.Folder);
    }

    public Terminal Terminal { get; }

    /// <summary>Names of presets, and absolute paths.</summary>
    public IReadOnlyList<string> Use { get; }

    public Workspace Workspace { get; private set; }

    /// <summary>A path that the user named could not be read or written, which the exit status must tell.</summary>
    public bool HasBadPath { get; private set; }

    /// <summary>Null, after a complaint, if something given to <c>--use</c> cannot be read.</summary>
    public static Session? Start(Terminal terminal, IEnumerable<string> use)
    {
        var session = new Session(
            terminal,
            [.. use.Select(name => Presets.Names.Contains(name) ? name : terminal.FullPath(name))]);
        foreach (var path in session.Use.Except(Presets.Names))
        {
            if (session.Workspace.FileAt(path).Problem is not { } problem)
                continue;

            var presets =
                problem == FileProblem.Missing
                    ? $", and no such preset (there are {string.Join(", ", Presets.Names)})"
                    : "";
            terminal.Complain($"--use {terminal.Show(path)}: {problem.Describe()}{presets}");
            return null;
        }

        return session;
    }

    /// <summary>The documents among and below the paths, each once. What cannot be read gets a complaint.</summary>
    public IReadOnlyList<string> Open(IEnumerable<string> arguments)
    {
        var paths = arguments.Select(Terminal.FullPath).Distinct(Paths.Comparer).ToLookup(Directory.Exists);
        Workspace = Workspace.WithFolders([Terminal.Folder, .. paths[true]]).WithNamedFiles(paths[false]);

        List<string> documents = [.. paths[false].Where(IsReadable), .. paths[true].SelectMany(DocumentsIn)];
        return
        [
            .. documents
                .OrderBy(path => new FileInfo(path).LinkTarget is not null)
                .DistinctBy(RealPath, Paths.Comparer),
        ];
    }

    /// <summary>
    /// Like <see cref="Open"/>, but it also looks into archives, and puts each notebook's Markdown in its place.
    /// </summary>
    public IReadOnlyList<string> OpenToRead(IEnumerable<string> arguments)
    {
        var paths = arguments.Select(Terminal.FullPath).Distinct(Paths.Comparer).ToLookup(Archives.IsArchive);
        List<string> documents = [.. Open(paths[false]), .. paths[true].SelectMany(OpenArchive)];
        return documents.FindAll(path => !Paths.IsNotebook(path) || OpenNotebook(path));
    }

    /// <summary>The workspace that holds a file: that of its archive, or else that of the disk.</summary>
    public Workspace WorkspaceOf(string path) => ArchiveOf(path) is { } archive ? _archives[archive] : Workspace;

    /// <summary>Reads a file anew.</summary>
    public void Forget(string path) => Workspace = Workspace.WithoutOpenDocument(path);

    /// <summary>True for a file that the user named, and that no scan merely met.</summary>
    public bool IsNamed(string path) => Workspace.OpenDocuments.Contains(path, Paths.Comparer);

    public Notebook? NotebookAt(string path) => _notebooks.GetValueOrDefault(path);

    /// <summary>
    /// A path as a service that hosts the repository knows it. A submodule counts as part of the present one.
    /// </summary>
    public string ShowInRepository(string path)
    {
        var present = Workspace.RepositoryOf(Terminal.Folder);
        var root = present is not null && Paths.IsWithin(path, present)
            ? present
            : Workspace.RepositoryOf(Paths.FolderOf(path));
        return (Terminal with { Folder = root ?? Terminal.Folder }).Show(path);
    }

    /// <summary>Prints findings about declarations to standard error, and tells whether one is an error.</summary>
    public bool Report(IEnumerable<PlacedFinding> errors)
    {
        var listed = Listed.Sorted(errors.DistinctBy(error => (error.File.Path, error.Finding.Span)), this);
        var onError = Terminal with
        {
            Output = Terminal.Error,
            UsesColour = Terminal.UsesColour && Terminal.ErrorIsTerminal,
        };
        foreach (var error in listed)
            TextFormat.WriteFinding(error, onError);
        return listed.Any(error => error.Severity == Severity.Error);
    }

    /// <summary>Mentions something that a scan met and could not read. It does not fail the run.</summary>
    public void Skip(string path, FileProblem problem) =>
        Terminal.Complain($"skipped {Terminal.Show(path)}: {problem.Describe()}");

    public void Refuse(string path, string cause)
    {
        Terminal.Complain($"{Terminal.Show(path)}: {cause}");
        HasBadPath = true;
    }

    public string RealPath(string path) =>
        ArchiveOf(path) is not null ? path
        : new FileInfo(path).LinkTarget is null && Paths.FolderOf(path) is { } folder
            ? Path.Join(Workspace.RealPathOf(folder), Path.GetFileName(path))
            : Links.RealPathOrSelf(path);

    private Workspace WorkspaceOn(IFileSource files, string folder) =>
        new Workspace(files, LogFault, Environment.ProcessorCount, expectsEdits: false)
            .WithFolders([folder])
            .WithSettings(WorkspaceSettings.Default with { Use = Use });

    private void LogFault(AnalysisFault fault) => Terminal.Error.WriteLine($"canon: {fault}");

    private string? ArchiveOf(string path) => _archives.Keys.FirstOrDefault(archive => Paths.IsWithin(path, archive));

    private List<string> OpenArchive(string path)
    {
        try
        {
            var workspace = _archives[path] = WorkspaceOn(Archives.Unpack(path, Workspace), path);
            List<string> documents = [.. workspace.Scan(path).Documents()];
            if (documents.Count == 0)
                Refuse(path, "this archive holds no LaTeX or Markdown file");
            return documents;
        }
        catch (Exception exception) when (exception is InvalidDataException || Disk.IsFailure(exception))
        {
            Refuse(path, $"this archive cannot be read: {exception.Message}");
            return [];
        }
    }

    private bool IsReadable(string path)
    {
        var file = Workspace.FileAt(path);
        if (file.Problem != FileProblem.Missing && ForeignFormats.NameOf(path, file.Text) is { } format)
            Refuse(path, $"this is {format}, not LaTeX or Markdown");
        else if (file.Problem is not null && Archives.IsArchive(path))
            Refuse(path, "this is an archive, which only check and steps read; unpack it first");
        else if (file.Problem is { } problem and not FileProblem.TooLarge)
            Refuse(path, problem.Describe());
        else
            return true;

        return false;
    }

    private bool OpenNotebook(string path)
    {
        // The check reports a file that is too large or cannot be read.
        if (WorkspaceOf(path).FileAt(path) is not { Problem: null } file)
            return true;

        try
        {
            _notebooks[path] = Notebook.Read(file);
            var opened = WorkspaceOf(path).WithOpenDocument(path, _notebooks[path].Markdown, DocumentLanguage.Markdown);
            if (ArchiveOf(path) is { } archive)
                _archives[archive] = opened;
            else
                Workspace = opened;
            return true;
        }
        catch (FormatException exception)
        {
            if (IsNamed(path))
                Refuse(path, exception.Message);
            else
                Terminal.Complain($"skipped {Terminal.Show(path)}: {exception.Message}");
            return false;
        }
    }

    private IEnumerable<string> DocumentsIn(string folder)
    {
        var tree = Workspace.Scan(folder);
        foreach (var unreadable in tree.UnreadableFolders)
        {
            if (unreadable == folder)
                Refuse(folder, FileProblem.Unreadable.Describe());
            else
                Skip(unreadable, FileProblem.Unreadable);
        }

        return tree.Documents();
    }
}
