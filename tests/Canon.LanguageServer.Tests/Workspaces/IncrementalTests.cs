using System.Runtime.CompilerServices;
using Canon.Analysis.Rules;
using Canon.Analysis.Workspaces;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Tests.Workspaces;

/// <summary>What an edit leaves in place, shown by the identity of results and not by a clock.</summary>
public class IncrementalTests
{
    private const string Paper = """
        Prose.
        % canon: tensor F_{ab}: antisymmetric
        $y = F_{ab}$ $x = F^a{}_a$
        """;

    [Theory]
    [InlineData("Prose.", "Longer prose,\nover two lines.")]
    [InlineData("y =", "z =")]
    public void An_edit_elsewhere_does_not_recheck_a_formula(string before, string after)
    {
        var scene = new Scene(Paper);
        var report = LastReport(scene);

        scene.Edit("main.tex", Paper.Replace(before, after));

        Assert.Same(report, LastReport(scene));
    }

    [Theory]
    [InlineData("tensor K_{ab}: symmetric", "tensor K_{ab}: antisymmetric", true)]
    [InlineData("", @"tensor \bar\psi_a", true)]
    [InlineData("tensor F_{ab}: symmetric", "tensor F_{ab}", false)]
    [InlineData(@"tensor {\cal F}_{ab}: symmetric", "", false)]
    [InlineData("", "tensor g_{ab}: metric", false)]
    [InlineData("tensor g_{ab}: metric", "tensor g_{ab}: metric\ntensor g_{ab}", false)]
    [InlineData("tensor K_a\ndefine F_{ab} = K_a K_b", "tensor K_a: anticommuting\ndefine F_{ab} = K_a K_b", false)]
    [InlineData("indices all: a..h, dimension N", "indices all: a..h, dimension N\ntensor N: noncommuting", false)]
    [InlineData("", "labels: b", false)]
    public void A_declaration_rechecks_only_the_formulas_that_it_can_affect(string before, string after, bool isKept)
    {
        var scene = new Scene($"%% canon.tens\n{before}\ntensor u_a\n%% main.tex\n$F_{{ab}} u^a$");
        var report = LastReport(scene);

        scene.Edit("canon.tens", $"{after}\ntensor u_a\n");

        Assert.Equal(isKept, ReferenceEquals(report, LastReport(scene)));
    }

    [Fact]
    public void An_edit_to_another_paper_leaves_a_paper_as_it_is()
    {
        var scene = new Scene($"{Paper}\n%% other.tex\n$x$\n%% canon.tens\ntensor u_a");
        var paper = scene.Workspace.PapersOf(Scene.PathOf("main.tex"), CancellationToken.None);

        scene.Edit("other.tex", "$y$");

        Assert.Equal(paper, scene.Workspace.PapersOf(Scene.PathOf("main.tex"), CancellationToken.None));
    }

    [Fact]
    public void An_old_snapshot_keeps_its_answers()
    {
        var scene = new Scene(Paper);
        var old = scene.Workspace;
        scene.Edit("main.tex", Paper.Replace("antisymmetric", "symmetric"));

        Assert.Empty(scene.Check().Findings);
        Assert.Single(old.Check(Scene.PathOf("main.tex"), CancellationToken.None).Findings);
    }

    [Fact]
    public void A_cancelled_check_leaves_no_trace()
    {
        var scene = new Scene(Paper);

        Assert.ThrowsAny<OperationCanceledException>(() =>
            scene.Workspace.Check(Scene.PathOf("main.tex"), new CancellationToken(true)));

        Assert.Single(scene.Check().Findings);
    }

    [Fact]
    public void Threads_that_share_snapshots_get_the_answers_of_one_thread()
    {
        var scene = new Scene(Paper);
        var snapshots = Enumerable
            .Range(1, 40)
            .Select(count =>
            {
                scene.Edit(
                    "main.tex",
                    Paper + string.Concat(Enumerable.Range(1, 2 * count).Select(n => $" $x = {n} F^a{{}}_a$")));
                return scene.Workspace;
            })
            .ToList();

        Parallel.For(0, 160, job =>
            Assert.Equal(
                2 * (job / 4) + 3,
                snapshots[job / 4].Check(Scene.PathOf("main.tex"), CancellationToken.None).Findings.Count));
    }

    [Fact]
    public void What_edits_leave_behind_is_let_go()
    {
        var scene = new Scene(Paper);
        var leftovers = Enumerable.Range(0, 1500).Select(edit => EditEverything(scene, edit)).ToList();

        GC.Collect();

        Assert.DoesNotContain(leftovers[..500].SelectMany(objects => objects), leftover => leftover.IsAlive);
        Assert.Single(scene.Check().Findings);
    }

    [Fact]
    public void An_unexpected_exception_is_logged_with_its_place_and_costs_nothing_else()
    {
        var faults = new List<AnalysisFault>();
        var workspace = new Workspace(new Scene(Paper).Disk, faults.Add);
        var path = Scene.PathOf("main.tex");

        var fixes = workspace.FormulasIn(path, new TextSpan(0, Paper.Length), CancellationToken.None)[1]
            .Agreed(_ => throw new InvalidOperationException("A bug."));

        Assert.Empty(fixes);
        Assert.StartsWith(
            $"{path}:3:15: internal error: System.InvalidOperationException: A bug.",
            Assert.Single(faults).ToString());
        Assert.Single(workspace.Check(path, CancellationToken.None).Findings);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference[] EditEverything(Scene scene, int edit)
    {
        scene.Edit("main.tex", $"\\def\\m{{{edit}}}\n% canon: tensor u_{{a_{{{edit}}}}}\n{Paper}");
        var formula = scene
            .Workspace.FormulasIn(Scene.PathOf("main.tex"), new TextSpan(0, int.MaxValue), CancellationToken.None)[^1]
            .Readings[0];
        return
        [
            new(scene.Check().Text),
            new(formula.Report),
            new(formula.Context.Declarations),
            new(formula.Context.Formula.Macros),
        ];
    }

    private static FormulaReport LastReport(Scene scene) =>
        scene
            .Workspace.FormulasIn(Scene.PathOf("main.tex"), new TextSpan(0, int.MaxValue), CancellationToken.None)[^1]
            .Readings[0]
            .Report;
}
