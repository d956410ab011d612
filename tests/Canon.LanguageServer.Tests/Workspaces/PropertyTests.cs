using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.LanguageServer.Cli;
using Canon.LanguageServer.Cli.Output;
using Canon.LanguageServer.Tests.Cli;
using Canon.Syntax.Text;
using CsCheck;

namespace Canon.LanguageServer.Tests.Workspaces;

public class PropertyTests
{
    [Fact]
    public void After_any_edits_the_findings_are_those_of_a_fresh_start() =>
        Manuscripts
            .Changes.Array[1, 12]
            .Holds(60, changes =>
            {
                var scene = new Scene(Manuscripts.Project);
                foreach (var change in changes)
                {
                    Apply(scene, change);
                    var fresh = new Scene(string.Concat(TextsOf(scene).Select(file => $"%% {file.Key}\n")));
                    foreach (var (path, text) in TextsOf(scene))
                        fresh.Disk.Write(path, text);

                    Assert.Equal(Describe(fresh.Workspace), Describe(scene.Workspace));
                }
            });

    [Fact]
    public void After_any_edits_the_findings_are_those_of_the_command_line() =>
        Manuscripts.Changes.Array[1, 12]
            .Holds(25, changes =>
            {
                var scene = new Scene(Manuscripts.Project);
                foreach (var change in changes)
                {
                    Apply(scene, change);
                    Describe(scene.Workspace);
                }

                using var folder = new TemporaryFolder();
                foreach (var (path, text) in TextsOf(scene))
                    folder.Write(Path.GetRelativePath(Scene.Folder, path), text);
                var findings = scene
                    .Workspace.Documents.Select(scene.Check)
                    .SelectMany(report => report.Findings.Select(finding => new PlacedFinding(report.File, finding)));
                var terminal = new Terminal(() => Stream.Null, TextWriter.Null, TextWriter.Null, Scene.Folder);
                var expected = Listed
                    .Sorted(findings, Session.Start(terminal, [])!)
                    .Select(found =>
                        $"{found.File}:{found.Line}:{found.Column}-{found.EndLine}:{found.EndColumn} {found.Code} "
                            + $"{found.Severity.Name()}"
                    );

                Assert.Equal(expected, CommandRun.In(folder.Root, "check", "--format", "json").Places);
            });

    [Theory]
    [InlineData("main.tex", @"\begin{align} ", @" \end{align}")]
    [InlineData("main.md", "$$", "$$")]
    [InlineData("main.tens", "assert ", "")]
    public void Typing_a_formula_a_character_at_a_time_never_fails(string name, string open, string close) =>
        Manuscripts.Formula.Holds(12, formula =>
        {
            var scene = new Scene($"%% canon.tens\n{Manuscripts.Declarations}");
            var typed = open + formula + close;
            var next = name == "main.tens" ? "x = F^a{}_a" : "$x = F^a{}_a$";
            for (var length = 0; length <= typed.Length; length++)
            {
                scene.Edit(name, $"{typed[..length]}\n\n{next}\n");
                var report = scene.Check(name);

                Assert.All(report.Findings, finding =>
                    Assert.True(new TextSpan(0, report.Text.Length).Contains(finding.Span)));

                // A bare "assert" speaks of the next formula.
                var expected =
                    typed[..length].TrimEnd() == "assert" ? FindingCode.FailedAssertion : FindingCode.VanishingTerm;
                Assert.Contains(report.Findings, finding => finding.Span.Start > length && finding.Code == expected);
            }
        });

    [Fact]
    public void Every_fix_parses_clears_its_finding_and_settles() => Manuscripts.Formula.Holds(300, formula =>
        {
            var scene = new Scene($"%% main.tens\n{Manuscripts.Declarations}{formula}\n");
            for (var round = 0; round < 30; round++)
            {
                var findings = scene.Findings();
                findings.ForEach(placed => Fixture.AssertFixesClear(scene, placed));
                if (
                    findings
                        .SelectMany(placed => placed.Finding.Fixes)
                        .FirstOrDefault(fix => fix.Kind != FixKind.Declaration)
                    is not { } next)
                    return;

                scene.Edit("main.tens", TextEdit.Apply(findings[0].File.Text, next.Edits));
            }

            Assert.Fail($"The fixes do not settle: {scene.Check("main.tens").Text}");
        });

    private static void Apply(Scene scene, Change change)
    {
        var path = Scene.PathOf(change.File);
        var text = scene.Workspace.FileAt(path).Text;
        switch (change.Kind)
        {
            case ChangeKind.Close:
                scene.Workspace = scene.Workspace.WithoutOpenDocument(path);
                break;
            case ChangeKind.Save:
                scene.Disk.Write(path, text);
                scene.Workspace = scene.Workspace.WithChangedFile(path);
                break;
            case ChangeKind.WriteOnDisk:
                scene.Disk.Write(path, change.ApplyTo(text));
                scene.Workspace = scene.Workspace.Refreshed();
                break;
            case ChangeKind.Delete:
                scene.Disk.Delete(path);
                scene.Workspace = scene.Workspace.WithChangedFile(path);
                break;
            default:
                scene.Edit(change.File, change.ApplyTo(text));
                break;
        }
    }

    private static Dictionary<string, string> TextsOf(Scene scene) =>
        scene.Workspace.Documents.ToDictionary(path => path, path => scene.Workspace.FileAt(path).Text);

    private static List<string> Describe(Workspace workspace) =>
    [
        .. from path in workspace.Documents.Order(Paths.Comparer)
           let report = workspace.Check(path, CancellationToken.None)
           from line in report.Findings.Select(Describe).Append(report.Counts.ToString())
           select $"{Path.GetFileName(path)} {line}",
    ];

    private static string Describe(Finding finding) =>
        $"{finding.Span} {finding.Code} {finding.Severity} {finding.Message} "
            + $"{string.Join(' ', finding.Fixes.SelectMany(fix => fix.Edits))}";
}
