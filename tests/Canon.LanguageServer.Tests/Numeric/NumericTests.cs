using System.Collections.Immutable;
using System.Globalization;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Rewriting;
using Canon.Analysis.Rules;
using Canon.Analysis.Workspaces;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Tests.Numeric;

/// <summary>
/// Whatever Canon makes of an expression has the same components. Set CANON_NUMERIC_CASES for a longer run.
/// </summary>
[Trait("Speed", "Slow")]
public partial class NumericTests
{
    private static readonly int Cases = int.Parse(
        Environment.GetEnvironmentVariable("CANON_NUMERIC_CASES") ?? "40",
        CultureInfo.InvariantCulture);
    private static readonly Declared Tensors = new(World.Declarations);

    private readonly World _world = new(seed: 1);

    public static TheoryData<string> Themes => [.. RandomExpressions.Themes.Keys];

    public static TheoryData<string, bool> ThemesInEachPlace
    {
        get
        {
            var data = new TheoryData<string, bool>();
            foreach (var theme in RandomExpressions.Themes.Keys)
            {
                data.Add(theme, false);
                data.Add(theme, true);
            }

            return data;
        }
    }

    [Theory]
    [MemberData(nameof(ThemesInEachPlace))]
    public void No_result_changes_a_value(string theme, bool inPaper)
    {
        var (faults, changed) = (new List<string>(), 0);
        for (var seed = 0; seed < Cases && faults.Count < 5; seed++)
        {
            var (latex, free) = new RandomExpressions(new Random(seed), theme).Next();
            var expected = Components(latex, free, seed);
            foreach (
                var (name, result) in (inPaper ? Edits(latex, FormulaSetting.None) : Results(latex))
                    .DistinctBy(result => result.Latex)
                    .Where(result => result.Latex != latex))
            {
                changed++;
                if (Components(result, free, seed) != expected)
                    faults.Add($"seed {seed}, {name}:\n    {latex}\n    {result}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.True(changed > (inPaper ? Cases / 2 : Cases), $"Only {changed} results differ from their input.");
    }

    [Theory]
    [MemberData(nameof(Themes))]
    public void A_second_pass_changes_nothing(string theme)
    {
        for (var seed = 0; seed < 2 * Cases; seed++)
        {
            var latex = new RandomExpressions(new Random(seed), theme).Next().Latex;
            var (canonical, rewritten) = (Tensors.Canonicalize(latex), Rewrite(latex));
            Assert.True(
                Tensors.Canonicalize(canonical) == canonical,
                $"{latex}\n    {canonical}\n    {Tensors.Canonicalize(canonical)}");
            Assert.True(Rewrite(rewritten) == rewritten, $"{latex}\n    {rewritten}\n    {Rewrite(rewritten)}");
        }
    }

    [Theory]
    [MemberData(nameof(Themes))]
    public void A_sum_is_derived_to_equal_its_simplified_form(string theme)
    {
        var faults = new List<string>();
        for (var seed = 0; seed < 2 * Cases && faults.Count < 5; seed++)
        {
            var latex = new RandomExpressions(new Random(seed), theme).Next().Latex;
            var simplified = Tensors.Simplify(latex);
            if (Tensors.Simplify($"{latex} - ({simplified})") is not "0" and var left)
                faults.Add($"seed {seed}:\n    {latex}\n    {simplified}\n    {left}");
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [InlineData(@"v^a \partial_b w_a", @"v_a \partial_b w^a", false)]
    [InlineData(@"v^a \nabla_b w_a", @"v_a \nabla_b w^a", true)]
    [InlineData(@"\nabla_b \epsilon_{acde} \epsilon^{acde}", "0", true)]
    [InlineData(@"\epsilon_{acde} \epsilon^{acde} v_b", "-24 v_b", true)]
    [InlineData(@"F^{ac} \nabla_a \nabla_c v_b", "0", false)]
    [InlineData(@"F^{ac} \partial_a \partial_c v_b", "0", true)]
    [InlineData(@"R_{[acd]b} v^a F^{cd}", "0", true)]
    [InlineData(@"\partial_{[a} B_{cb]} F^{ac}", "0", true)]
    [InlineData(@"\partial_a B_{cb} F^{ac}", "0", false)]
    [InlineData(@"U^a \nabla_b U_a", "0", true)]
    [InlineData(@"H^a{}_a v_b", "0", true)]
    [InlineData(@"H^i{}_i v_b", "0", false)]
    [InlineData(@"K_{ab} v^a", @"K^a{}_b v_a", false)]
    [InlineData(@"F^{ac} \theta_a \theta_c v_b", "0", false)]
    [InlineData(@"\chi^A \psi_A v_b", @"\psi^A \chi_A v_b", true)]
    [InlineData(@"X_a X^a \gamma_b", @"\gamma_b X_a X^a", false)]
    [InlineData(@"L \phi v_b", @"L v_b \phi", false)]
    [InlineData(@"W \phi v_b", @"W v_b \phi", true)]
    public void The_check_itself_knows_true_from_false(string first, string second, bool areEqual) =>
        Assert.Equal(areEqual, Components(first, [new("b", false)], 0) == Components(second, [new("b", false)], 0));

    private static string Rewrite(string latex, FormulaSetting setting = FormulaSetting.InTensFile) =>
        TextEdit.Apply(latex, BulkRewrite.Of(Tensors.Context(latex, setting), CancellationToken.None));

    private static IEnumerable<(string Name, string Latex)> Results(string latex) =>
    [
        ("canonicalize", Tensors.Canonicalize(latex)),
        ("simplify", Tensors.Simplify(latex)),
        ("simplify --short", Tensors.Shorten(latex)),
        .. Edits(latex, FormulaSetting.InTensFile),
    ];

    private static IEnumerable<(string Name, string Latex)> Edits(string latex, FormulaSetting setting)
    {
        var context = Tensors.Context(latex, setting);
        var findings = FormulaChecker.Check(context, CancellationToken.None).Findings;
        var fixes = findings
            .SelectMany(finding => finding.Fixes)
            .Concat(CanonicalRewrite.At(context, default, CancellationToken.None))
            .Concat(SimplifyRewrite.At(context, default, CancellationToken.None));
        return
        [
            ("rewrite", Rewrite(latex, setting)),
            .. fixes
                .Where(fix => fix.Kind == FixKind.Rewrite)
                .Select(fix => (fix.Title, TextEdit.Apply(latex, fix.Edits))),
        ];
    }

    /// <summary>The values at the origin, for a few choices of the free indices.</summary>
    private string Components(string latex, Index[] free, int seed)
    {
        var (random, evaluator) = (new Random(seed), new Evaluator(_world));
        try
        {
            var expression = new ExpressionReader(latex, lowerFirst: seed % 2 == 0).Read();
            return string.Join(
                " | ",
                Enumerable.Range(0, 2)
                    .Select(_ =>
                        evaluator.Evaluate(
                                expression,
                                free.Aggregate(ImmutableDictionary<Index, int>.Empty, (values, index) =>
                                    Evaluator.Assign(values, index.Letter, random.GetItems(index.Values, 1)[0])))
                            .AtOrigin));
        }
        catch (Exception fault) when (fault is FormatException or KeyNotFoundException or ArgumentException)
        {
            return $"{latex} is malformed: {fault.Message}";
        }
    }
}
