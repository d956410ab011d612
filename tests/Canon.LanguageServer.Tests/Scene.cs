using System.Text;
using System.Text.RegularExpressions;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Tests;

/// <summary>
/// Files written as one string. <c>%% name</c> starts a file; text before any such line is <c>main.tex</c>.
/// <c>«</c> and <c>»</c> mark a range, and <c>‸</c> the cursor.
/// </summary>
internal sealed partial class Scene
{
    private readonly Dictionary<string, string> _texts = [];
    private readonly List<(string Path, TextSpan Span)> _marks = [];
    private (string Path, int Offset)? _cursor;

    public Scene(string source, string lineBreak = "\n")
    {
        var parts = FileHeader().Split(source.ReplaceLineEndings("\n"));
        if (parts[0].Length > 0 || parts.Length == 1)
            Add("main.tex", parts[0].Replace("\n", lineBreak));
        for (var part = 1; part < parts.Length; part += 2)
            Add(parts[part], parts[part + 1].Replace("\n", lineBreak));

        // Any unexpected exception in the analysis fails the test.
        Workspace = new Workspace(Disk, fault => Assert.Fail(fault.ToString()), threads: 2).WithFolders([Folder]);
    }

    /// <summary>The workspace folder, which exists only in memory.</summary>
    public static string Folder { get; } = Path.GetFullPath("/home/author/project");

    public MemoryFiles Disk { get; } = new();

    public Workspace Workspace { get; set; }

    /// <summary>Each file's text without the marks, by path.</summary>
    public IReadOnlyDictionary<string, string> Texts => _texts;

    public IEnumerable<string> Documents => _texts.Keys.Where(path => Paths.LanguageOf(path) is not null);

    public IReadOnlyList<(string Path, TextSpan Span)> Marks => _marks;

    public (string Path, int Offset) Cursor => _cursor ?? throw new InvalidOperationException("The scene has no ‸.");

    public static string PathOf(string name) => Path.GetFullPath(name, Folder);

    public DocumentReport Check(string name = "main.tex") => Workspace.Check(PathOf(name), CancellationToken.None);

    /// <summary>The findings of every file.</summary>
    public List<PlacedFinding> Findings() =>
        [
            .. Documents
                .Select(Check)
                .SelectMany(report => report.Findings.Select(finding => new PlacedFinding(report.File, finding))),
        ];

    /// <summary>Changes a file as an editor does, without saving it.</summary>
    public void Edit(string name, string text) =>
        Workspace = Workspace.WithOpenDocument(PathOf(name), text, Paths.LanguageOf(name) ?? DocumentLanguage.Latex);

    private void Add(string name, string marked)
    {
        var path = PathOf(name);
        var text = new StringBuilder();
        var starts = new Stack<int>();
        foreach (var character in marked)
        {
            if (character == '«')
                starts.Push(text.Length);
            else if (character == '»')
                _marks.Add((path, new TextSpan(starts.Pop(), text.Length)));
            else if (character == '‸')
                _cursor = (path, text.Length);
            else
                text.Append(character);
        }

        Disk.Write(path, _texts[path] = text.ToString());
    }

    [GeneratedRegex(@"^%% (.+)\n?", RegexOptions.Multiline)]
    private static partial Regex FileHeader();
}
