using System.Text.RegularExpressions;
using Canon.Analysis.Notation;
using Canon.Syntax.Documents;
using Canon.Syntax.Latex;
using Canon.Syntax.Text;

namespace Canon.Analysis.Workspaces.Sources;

/// <summary>
/// One version of one file. Snapshots share it until the file changes, and with it all that follows from its text.
/// </summary>
internal sealed partial class SourceFile(string path, FileContent content, DocumentLanguage language)
{
    public string Path => path;

    public string Text => content.Text;

    public FileProblem? Problem => content.Problem;

    public DocumentLanguage Language => language;

    /// <summary>Null for an untitled buffer.</summary>
    public string? Folder { get; } = Paths.FolderOf(path);

    public LineIndex Lines => field ??= new LineIndex(Text);

    /// <summary>The line break that new lines should have.</summary>
    public string LineBreak => field ??= Lines.LineCount > 1 ? Text[Lines.SpanOf(0).End..Lines.OffsetOf(1, 0)] : "\n";

    public LatexOutline Outline => field ??= LatexOutline.Read(Text);

    public NoSum NoSum => field ??= new NoSum(Text);

    public ChapterHeading[] Headings => field ??= Language == DocumentLanguage.Latex ? ChapterHeading.AllIn(Text) : [];

    /// <summary>The file up to its <c>\begin{document}</c>.</summary>
    public SourceFile Preamble => field ??=
        BeginDocument().Match(Text) is { Success: true } match
            ? new SourceFile(path, new FileContent(Text[..match.Groups[1].Index]), language)
            : this;

    [GeneratedRegex(@"(?<![^\r\n])[^%\r\n]*?(\\begin *\{document\})")]
    private static partial Regex BeginDocument();
}
