using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.LanguageServer.Cli.Output;
using Canon.LanguageServer.Files;
using Canon.Syntax.Documents;

namespace Canon.LanguageServer.Cli;

/// <summary>
/// What the commands share: a workspace on the current folder, with the declarations of <c>--use</c>.
/// </summary>
internal sealed class Session
{
    private Session(Terminal terminal, IReadOnlyList<string> use)
    {
        Terminal = terminal;
        Use = use;
        Workspace = new Workspace(new Disk(), fault => terminal.Error.WriteLine($"canon: {fault}"), expectsEdits: false)
            .WithFolders([terminal.Folder])
            .WithSettings(WorkspaceSettings.Default with { Use = use });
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

    /// <summary>Prints findings about declarations to standard error, and tells whether one is an error.</summary>
    public bool Report(IEnumerable<PlacedFinding> errors)
    {
        var listed = Listed.Sorted(errors.DistinctBy(error => (error.File.Path, error.Finding.Span)), Terminal);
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

    public string RealPath(string path) => new FileInfo(path).LinkTarget is null && Paths.FolderOf(path) is { } folder
        ? Path.Join(Workspace.RealPathOf(folder), Path.GetFileName(path))
        : Links.RealPathOrSelf(path);

    private bool IsReadable(string path)
    {
        if (Workspace.FileAt(path).Problem is not ({ } problem and not FileProblem.TooLarge))
            return true;

        Refuse(path, problem.Describe());
        return false;
    }

    private IEnumerable<string> DocumentsIn(string folder)
    {
        var tree = Workspace.TreeOf(folder);
        foreach (var unreadable in tree.UnreadableFolders)
        {
            if (unreadable == folder)
                Refuse(folder, FileProblem.Unreadable.Describe());
            else
                Skip(unreadable, FileProblem.Unreadable);
        }

        return tree.Files.Where(path => Paths.LanguageOf(path) != DocumentLanguage.LatexPackage);
    }
}
