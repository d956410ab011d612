using Canon.Analysis.Workspaces;

namespace Canon.LanguageServer.Tests.Workspaces;

public class ThreadTests
{
    // Which of these hold depends on which came before, and the last two fix the signature in opposite ways.
    private static readonly string[] Displays =
    [
        @"y = # x + 1",
        @"y^2 - 1 = # x (# x + 2)",
        @"z = y^2 = y y",
        @"z - y^2 + # = #",
        @"(x + #)^2 = x^2 + # \cdot # - 2 \cdot # x",
        @"P_{\mu\nu} = \eta_{\mu\nu} + # u_\mu u_\nu",
        @"P_{\mu\nu} u^\nu = u_\mu + # u_\mu u_\nu u^\nu",
        @"# p^\mu p_\mu = # (p^0 p^0 - p^1 p^1 - p^2 p^2 - p^3 p^3)",
        @"# p^\mu p_\mu = # (p^1 p^1 + p^2 p^2 + p^3 p^3 - p^0 p^0)",
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Verdicts_do_not_depend_on_the_number_of_threads(int seed)
    {
        var random = new Random(seed);
        var scene = new Scene(string.Concat(random.GetItems(Displays, 600).Select(display =>
            $@"So \[ {new string(' ', random.Next(30))}{display.Replace("#", $"{random.Next(2, 5)}")} \]" + "\n")));

        var alone = Verdicts(threads: 1);
        Assert.True(alone.DistinctBy(step => step.Split(' ')[0]).Count() > 2);
        Assert.Equal(alone, Verdicts(threads: 2));
        Assert.Equal(alone, Verdicts(threads: 7));

        List<string> Verdicts(int threads) =>
        [
            .. On(scene, threads).StepsOf(Scene.PathOf("main.tex"), CancellationToken.None).Steps.Select(step =>
                $"{step.Verdict} {step.Reason} {string.Join(',', step.Uses.Select(use => use.Line))}"),
        ];
    }

    [Fact]
    public void A_batch_checks_what_its_files_include_as_part_of_every_paper()
    {
        var scene = new Scene("""
            %% canon.tens
            tensor F_{ab}: antisymmetric
            %% a.tex
            \documentclass{article} \def\G{F} \begin{document} \input{both} \input{own}
            %% b.tex
            \documentclass{article} \def\G{H} \begin{document} \input{both}
            %% both.tex
            $x = \G^a{}_a$ and $y = F^a{}_a$
            %% own.tex
            $x = \G^a{}_a$
            """);
        var results = new Batch(On(scene, threads: 2), needsAllSteps: false, () => { }).Check([Scene.PathOf("a.tex")]);
        Assert.Equal(
            [("a.tex", 0), ("both.tex", 1), ("own.tex", 1)],
            results.Select(file => (Path.GetFileName(file.Key), file.Value.Report.Findings.Count)).Order());
    }

    private static Workspace On(Scene scene, int threads) =>
        new Workspace(scene.Disk, fault => Assert.Fail(fault.ToString()), threads, expectsEdits: false)
            .WithFolders([Scene.Folder]);
}
