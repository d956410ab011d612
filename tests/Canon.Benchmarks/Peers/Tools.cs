using System.Globalization;
using Canon.Core;
using Canon.Core.Tests;

namespace Canon.Benchmarks;

/// <summary>Canon and its peers. The foreign ones run in child processes, with limits on CPU time and memory.</summary>
internal static class Tools
{
    /// <summary>Debian's own interpreter, which sees Debian's SymPy and Cadabra.</summary>
    public const string Python = "/usr/bin/python3";

    private const long MemoryLimit = 2L << 30;
    private const int TieLimit = 20_000;

    private static readonly Lazy<string> XPermDriver = new(() => Compile("xperm", "-ldl"));
    private static readonly Lazy<string> TracesDriver =
        new(() => Compile("traces", [.. Ask("pkg-config", "--cflags", "--libs", "nauty")]));
    private static readonly Lazy<string[]> XPermLibraries = new(() => Ask(Python, "-c",
        "import cadabra2, sysconfig; print(sysconfig.get_config_var('INSTSONAME'), cadabra2.__file__)"));

    public static Tool Canon { get; } =
        new("Canon", "#d1342b", (terms, limits) => Measurement.Of(terms, IsZero, limits.Measure));

    public static Tool XPerm { get; } = new("xPerm", "#1f66c1", (terms, limits) =>
        RunDriver([XPermDriver.Value, .. XPermLibraries.Value], PeerInput.AsPermutations(terms), limits));

    public static Tool SymPy { get; } = new("SymPy", "#2c8c3c", (terms, limits) =>
        RunDriver([Python, Repository.Driver("sympy_driver.py")], PeerInput.AsPermutations(terms), limits));

    public static Tool Traces { get; } = new("Traces", "#777777", (terms, limits) =>
        RunDriver([TracesDriver.Value], PeerInput.AsGraphs(terms), limits));

    public static Tool Plain { get; } = new("Butler-Portugal", "#b07800", (terms, limits) =>
    {
        var problems = terms.Select(term => new ReferenceProblem(term)).ToArray();
        if (problems[0].Labels.Length > 100)
            return null;
        var solver = new ButlerPortugal(problems[0]);
        return Measurement.Of(
            problems, problem => solver.Solve(problem, TieLimit) is var (_, sign) ? sign == 0 : null, limits.Measure);
    });

    public static Tool[] All { get; } = [Canon, XPerm, SymPy, Traces, Plain];

    private static bool? IsZero(Term term) => Canonicalizer.Canonicalize(term) switch
    {
        CanonicalResult.LimitExceeded limit => throw new BenchmarkException($"{limit.Message} {term.Describe()}"),
        var result => result is CanonicalResult.Zero,
    };

    // A driver reads the seconds to measure and the terms. It prints "ready", a digit for each term (1 for zero) and
    // the mean time.
    private static Measurement? RunDriver(string[] command, string terms, TimeLimits limits)
    {
        var cpuLimit = Math.Ceiling(limits.GiveUp + limits.Measure);
        var child = ChildProcess.Run(
            "prlimit",
            ["--core=0", $"--as={MemoryLimit}", $"--cpu={cpuLimit}", .. command],
            string.Create(CultureInfo.InvariantCulture, $"{limits.Measure}\n{terms}"));
        return child.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries) switch
        {
            ["ready", var zeros, var seconds] => new(
                double.Parse(seconds, CultureInfo.InvariantCulture),
                [.. zeros.Select(digit => digit == '1')]),
            ["ready"] when child.ExitCode > 128 || child.Errors.Contains("MemoryError", StringComparison.Ordinal) =>
                null,
            _ => throw new BenchmarkException(
                $"{string.Join(' ', command)} failed with status {child.ExitCode}:\n{child.Errors}"),
        };
    }

    private static string Compile(string name, params string[] flags)
    {
        var program = Path.Combine(Repository.Artifacts, name);
        ChildProcess.Run("g++", ["-O2", "-o", program, Repository.Driver($"{name}.cpp"), .. flags])
            .RequireSuccess($"Compiling the {name} driver");
        return program;
    }

    private static string[] Ask(string program, params string[] arguments) =>
        ChildProcess
            .Run(program, arguments)
            .RequireSuccess($"Looking for a peer with {program}")
            .Output.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
