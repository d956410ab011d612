using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Canon.Benchmarks;

// Usage: [SUITE...] [--quick] [--only=TEXT]. Without a suite, all of them run. See docs/performance.md.
var options = new Options(
    IsQuick: args.Contains("--quick"),
    Only: args.LastOrDefault(arg => arg.StartsWith("--only=", StringComparison.Ordinal))?["--only=".Length..] ?? "");

var suites = new Dictionary<string, Action>
{
    ["peers"] = () => PeerComparison.Run(options),
    ["graphs"] = () => PeerComparison.BesideTraces(options),
    ["program"] = () => WholeProcess.Run(options),
    ["largest"] = () => LargestTerms.Run(options),
    ["identities"] = () => RiemannBases.Run(options),
    ["traces"] = () => StandardObjects.Traces(options),
    ["derivatives"] = StandardObjects.Derivatives,
    ["vectors"] = () => EvaluatorRows.Run(options),
    ["micro"] = RunBenchmarkDotNet,
    ["editor"] = () => Typing.Run(options),
    ["check"] = () => Checking.BesideChktex(options),
    ["scaling"] = () => Checking.Scaling(options),
    ["limits"] = () => Checking.Limits(options),
};

var names = args.Where(arg => arg != "--quick" && !arg.StartsWith("--only=", StringComparison.Ordinal)).ToArray();
if (names.FirstOrDefault(name => !suites.ContainsKey(name)) is { } unknown)
{
    Console.Error.WriteLine(
        $"Unknown argument '{unknown}'. Usage: [{string.Join('|', suites.Keys)}]... [--quick] [--only=TEXT]");
    return 2;
}

try
{
    foreach (var name in names.Length > 0 ? names : [.. suites.Keys])
        suites[name]();
    return 0;
}
catch (BenchmarkException failure)
{
    Console.Error.WriteLine(failure.Message);
    return 1;
}

void RunBenchmarkDotNet()
{
    var config = DefaultConfig
        .Instance.AddJob((options.IsQuick ? Job.ShortRun : Job.Default).WithToolchain(InProcessEmitToolchain.Instance))
        .WithArtifactsPath(Repository.Artifacts);
    var summaries = BenchmarkSwitcher
        .FromAssembly(typeof(Options).Assembly)
        .Run(["--filter", $"*{options.Only}*"], config);
    if (summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)))
        throw new BenchmarkException("Some benchmarks failed; see the log above.");
}
