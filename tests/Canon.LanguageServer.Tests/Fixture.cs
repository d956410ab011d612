using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Tests;

/// <summary>
/// Tests that read like a paper, written as a <see cref="Scene"/>. Each case runs with LF and with CRLF.
/// </summary>
internal static class Fixture
{
    private static readonly string[] LineBreaks = ["\n", "\r\n"];

    /// <summary>
    /// The marked ranges, and no others, get a finding with this code, and there is no other finding above a hint.
    /// Every fix must leave the file readable and clear its finding.
    /// </summary>
    /// <returns>The findings with this code, in order.</returns>
    public static IReadOnlyList<Finding> Check(string code, string source)
    {
        Assert.NotNull(FindingCode.Named(code));
        return LineBreaks.Select(lineBreak => Check(code, new Scene(source, lineBreak))).ToList()[0];
    }

    /// <summary>There is no finding above a hint.</summary>
    public static void Silent(string source) =>
        Array.ForEach(LineBreaks, lineBreak => Check("", new Scene(source, lineBreak)));

    /// <summary>Checks the source, which marks one finding, and gives its message.</summary>
    public static string Message(string code, string source) => Assert.Single(Check(code, source)).Message;

    /// <summary>
    /// Checks the source. The best fix of its first finding must turn the finding's file into the expected text.
    /// </summary>
    /// <remarks>If the source has several files, the line break that ends the file does not count.</remarks>
    public static void Fix(string code, string source, string expected)
    {
        Check(code, source);
        foreach (var lineBreak in LineBreaks)
        {
            var (file, finding) = new Scene(source, lineBreak)
                .Findings()
                .First(placed => placed.Finding.Code.Name == code);
            Assert.True(finding.Fixes.Count > 0, $"No fix for: {finding.Message}");
            AssertText(expected, TextEdit.Apply(file.Text, finding.Fixes[0].Edits), lineBreak);
        }
    }

    /// <summary>
    /// <c>canon rewrite</c> turns the last file into the expected text, and a second run changes nothing.
    /// </summary>
    public static void Rewrite(string source, string expected)
    {
        foreach (var lineBreak in LineBreaks)
        {
            var scene = new Scene(source, lineBreak);
            var (path, text) = scene.Texts.Last();
            var rewritten = TextEdit.Apply(text, scene.Workspace.Rewrite(path, CancellationToken.None).Edits);
            AssertText(expected, rewritten, lineBreak);

            scene.Edit(path, rewritten);
            Assert.Empty(scene.Workspace.Rewrite(path, CancellationToken.None).Edits);
        }
    }

    /// <summary>After each fix there is no new error, and fewer findings with its code.</summary>
    public static void AssertFixesClear(Scene scene, PlacedFinding placed)
    {
        var (file, finding) = placed;
        var before = scene.Check(file.Path).Findings;
        Assert.Distinct(finding.Fixes.Select(fix => fix.Title));
        foreach (var fix in finding.Fixes)
        {
            var text = TextEdit.Apply(file.Text, fix.Edits);
            var after = scene
                .Workspace.WithOpenDocument(file.Path, text, file.Language)
                .Check(file.Path, CancellationToken.None);
            Assert.True(
                Count(after.Findings, IsUnreadable) <= Count(before, IsUnreadable),
                $"\"{fix.Title}\" breaks the file:\n{text}");
            Assert.True(Clears(after.Findings), $"\"{fix.Title}\" does not clear its finding:\n{text}");

            // An action that declares what a finding assumed leaves the ordinary finding in its place.
            bool Clears(IReadOnlyList<Finding> findings) => fix.Kind == FixKind.Declaration
                ? Count(findings, IsSame) < Count(before, IsSame)
                : Count(findings, HasCode) < Count(before, HasCode);
        }

        bool HasCode(Finding other) => other.Code == finding.Code;
        bool IsSame(Finding other) => HasCode(other) && other.Message == finding.Message;
        static bool IsUnreadable(Finding other) =>
            other.Code == FindingCode.SyntaxError || other.Code == FindingCode.BadDeclaration;
        static int Count(IReadOnlyList<Finding> findings, Func<Finding, bool> counts) => findings.Count(counts);
    }

    private static List<Finding> Check(string code, Scene scene)
    {
        var found = scene
            .Findings()
            .FindAll(placed => placed.Finding.Code.Name == code || placed.Finding.Severity > Severity.Hint);
        var expected = scene.Marks.Select(mark => Show(scene, mark.Path, mark.Span, code)).Order().ToList();
        var actual = found
            .Select(placed => Show(scene, placed.File.Path, placed.Finding.Span, placed.Finding.Code.Name))
            .ToList();
        if (!expected.SequenceEqual(actual.Order()))
        {
            var explained = actual.Zip(found, (place, placed) => $"{place} {placed.Finding.Message}");
            Assert.Fail($"Expected:\n  {string.Join("\n  ", expected)}\nFound:\n  {string.Join("\n  ", explained)}");
        }

        found.ForEach(placed => AssertFixesClear(scene, placed));
        return found.ConvertAll(placed => placed.Finding);
    }

    private static string Show(Scene scene, string path, TextSpan span, string code)
    {
        var (line, column) = new LineIndex(scene.Texts[path]).PositionOf(span.Start);
        return $"{Path.GetRelativePath(Scene.Folder, path)}:{line + 1}:{column + 1} {code} "
            + $"«{span.Slice(scene.Texts[path])}»";
    }

    private static void AssertText(string expected, string actual, string lineBreak) =>
        Assert.Equal(expected.ReplaceLineEndings(lineBreak).TrimEnd('\r', '\n'), actual.TrimEnd('\r', '\n'));
}
