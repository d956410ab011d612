using System.Text.RegularExpressions;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;
using Canon.Syntax.Text;

namespace Canon.Ide.Completing;

/// <summary>
/// Tells a statement from math and from prose by the text before the cursor, since a half-typed statement has no tree.
/// </summary>
internal static partial class Completions
{
    // No statement that a person types is longer.
    private const int MaxLookBack = 2000;

    /// <returns>Null in prose and in ordinary comments, which are for other servers.</returns>
    public static Choices? At(Workspace workspace, string path, int offset, CancellationToken cancellation)
    {
        var file = workspace.FileAt(path);
        var before = file.Text[Math.Max(0, offset - MaxLookBack)..offset];
        var line = before[(before.AsSpan().LastIndexOfAny('\r', '\n') + 1)..];
        var inComment = (file.Language == DocumentLanguage.Markdown ? MarkdownDirective() : TexDirective()).Match(line);
        if (!inComment.Success && Comment().IsMatch(line))
            return null;

        var statement =
            inComment.Success ? inComment.Groups[1].Value
            : file.Language == DocumentLanguage.Tens ? WithContinuations(before)
            : null;
        if (
            statement is null
            && !workspace.FormulasIn(path, new(offset, offset), cancellation).Any(found => found.Span.Touches(offset)))
            return null;

        var declarations = workspace.SurroundingsAt(path, offset, cancellation).Declarations;
        if (
            statement is not null
            && new StatementWords(declarations, Neighbours(workspace, file)).After(statement) is var (typed, words))
            return new Choices(new TextSpan(offset - typed, offset), [.. words]);

        return TensorNames.After(line, declarations) is var (length, tensors)
            ? new Choices(new TextSpan(offset - length, offset), [.. tensors])
            : null;
    }

    /// <summary>The last statement of a <c>.tens</c> text, on one line.</summary>
    private static string WithContinuations(string text)
    {
        var lines = text.TrimStart('\uFEFF')
            .ReplaceLineEndings("\n")
            .Split('\n')
            .Select(line => Comment().Replace(line, ""))
            .ToList();
        var first = Math.Max(0, lines.FindLastIndex(line => line is not [' ' or '\t', ..]));
        return string.Join(' ', lines.Skip(first));
    }

    private static IEnumerable<string> Neighbours(Workspace workspace, SourceFile file) => workspace.Documents
        .Where(path => file.Folder is not null && path != file.Path && Paths.LanguageOf(path) == DocumentLanguage.Tens)
        .Select(path => Path.GetRelativePath(file.Folder!, path).Replace(Path.DirectorySeparatorChar, '/'));

    [GeneratedRegex(@"^(?:[^%\\]|\\.)*%+\s*canon:\s*([^%]*)$")]
    private static partial Regex TexDirective();

    [GeneratedRegex(@"(?:<!--|%)\s*canon:\s*((?:(?!-->).)*)$")]
    private static partial Regex MarkdownDirective();

    [GeneratedRegex(@"(?<!\\)%.*")]
    private static partial Regex Comment();
}
