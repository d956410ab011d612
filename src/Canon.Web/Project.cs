using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.Ide.Acting;
using Canon.Ide.Describing;
using Canon.Ide.Files;
using Canon.Ide.Reporting;
using Canon.Syntax.Documents;
using Canon.Syntax.Text;

namespace Canon.Web;

/// <summary>The files that the user gave, with the edits made since, and the latest results of checking them.</summary>
internal sealed class Project
{
    private readonly MemoryFolder _folder;
    private readonly Dictionary<string, Notebook> _notebooks = [];
    private readonly Dictionary<string, string> _edited = [];
    private readonly Dictionary<string, FileResult> _results = [];

    public Project(MemoryFolder folder)
    {
        _folder = folder;
        Workspace = new Workspace(folder, fault => Console.Error.WriteLine(fault)).WithFolders([folder.Root]);
        Documents = [.. Workspace.Scan(folder.Root).Documents().Where(Open)];
    }

    public Workspace Workspace { get; private set; }

    /// <summary>What a check starts from, as <c>canon check</c> would in this folder.</summary>
    public IReadOnlyList<string> Documents { get; }

    /// <summary>What can be shown in the editor.</summary>
    public IEnumerable<string> Files =>
        Documents.Union(Workspace.Scan(_folder.Root).Files.Where(path => Workspace.FileAt(path).Problem is null));

    /// <summary>The document to show first: the nearest to the top that has a <c>\begin{document}</c>.</summary>
    public string Main => Documents.Select(Workspace.FileAt)
        .OrderBy(file => !file.Text.Contains(@"\begin{document}", StringComparison.Ordinal))
        .ThenBy(file => file.Language != DocumentLanguage.Latex)
        .ThenBy(file => file.Path.AsSpan().Count('/'))
        .ThenByDescending(file => Path.GetFileName(file.Path) == "main.tex" ? int.MaxValue : file.Text.Length)
        .First().Path;

    /// <summary>A sentence on each document that cannot be read.</summary>
    public List<string> Skipped { get; } = [];

    public ProjectCheck? Check { get; private set; }

    public string PathOf(string name) => _folder.PathOf(name);

    public string NameOf(string path) => Paths.FolderOf(path) is null ? path : _folder.NameOf(path);

    /// <summary>A notebook shows as its Markdown, which has no way back into the file.</summary>
    public bool IsEditable(string path) => !Paths.IsNotebook(path) && _folder.EncodingOf(path) is not null;

    public void Edit(string path, string text)
    {
        _edited[path] = text;
        Workspace = Workspace.WithOpenDocument(path, text, Workspace.FileAt(path).Language);
        Check = null;
    }

    public void Use(IReadOnlyList<string> presets)
    {
        Workspace = Workspace.WithSettings(WorkspaceSettings.Default with { Use = presets });
        Check = null;
    }

    public void BeginCheck(int number, string first) =>
        Check = new ProjectCheck(number, Workspace, [.. Documents.OrderBy(path => path != first)], _results);

    /// <summary>An edited file's bytes, in the encoding that it came in; null if it was not edited.</summary>
    public byte[]? EditedBytes(string name) =>
        _edited.TryGetValue(PathOf(name), out var text) ? _folder.EncodingOf(PathOf(name))!.Encode(text) : null;

    public string? Card(string resultId, bool isStep, int position)
    {
        if (_results.Values.FirstOrDefault(result => result.Id == resultId) is not { } result)
            return null;

        var cards = new Cards(result.Workspace, NameOfPlace);
        return isStep
            ? cards.Of(result.Report.File, result.Steps[position])
            : cards.Of(result.Report.File, result.Findings[position], namesFix: false);
    }

    public string NameOfPlace(SourceFile file, int offset) =>
        Cards.NameOfPlace(NameOf(file.Path), file, offset, _notebooks.GetValueOrDefault(file.Path));

    public Description? Describe(string path, int offset) => Hover.At(Workspace, path, offset, CancellationToken.None);

    /// <summary>
    /// What changes the formula comes first. Of two actions that make the same edits, the first is kept.
    /// </summary>
    public IEnumerable<FixOffer> Actions(string path, TextSpan span)
    {
        var here = new Offers(Workspace, path, span, CancellationToken.None);
        return here.QuickFixes().Concat(here.CanonicalForms()).Concat(here.SimplifiedForms())
            .Where(offer => IsEditable(offer.Path))
            .OrderBy(offer => offer.Fix.Kind == FixKind.Declaration)
            .DistinctBy(offer => (offer.Path, string.Concat(offer.Fix.Edits)));
    }

    private bool Open(string path)
    {
        var file = Workspace.FileAt(path);
        if (file.Problem is { } problem and not FileProblem.TooLarge)
            return Skip(path, problem.Describe());
        if (file.Problem is not null || !Paths.IsNotebook(path))
            return true;

        try
        {
            _notebooks[path] = Notebook.Read(file);
            Workspace = Workspace.WithOpenDocument(path, _notebooks[path].Markdown, DocumentLanguage.Markdown);
            return true;
        }
        catch (FormatException exception)
        {
            return Skip(path, exception.Message);
        }
    }

    private bool Skip(string path, string cause)
    {
        Skipped.Add($"Skipped {NameOf(path)}: {cause}.");
        return false;
    }
}
