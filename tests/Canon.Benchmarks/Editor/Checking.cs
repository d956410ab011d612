using System.Globalization;
using Canon.LanguageServer.Tests.Workspaces;

namespace Canon.Benchmarks;

/// <summary>
/// Times <c>canon check</c> from start to exit: beside chktex, on growing input, and on input past each limit.
/// </summary>
internal static class Checking
{
    private const string OneGigabyteHeap = "DOTNET_GCHeapHardLimit=0x40000000";
    private const string NoSteps = "rule wrong-step: off\nrule differs-from-earlier: off\n";

    /// <summary>Uses the folder in <c>CANON_DOCUMENTS</c>, or else a generated thesis.</summary>
    public static void BesideChktex(Options options)
    {
        var folder = Environment.GetEnvironmentVariable("CANON_DOCUMENTS")
            ?? new Thesis("shelf", 100, 10_000_000).Folder;
        var files = Directory.GetFiles(folder, "*.tex", SearchOption.AllDirectories);
        var off = Path.Combine(Scratch.Folder("rules", [new("no-steps.tens", NoSteps)]), "no-steps.tens");
        var (canon, withoutSteps) = (
            Median(options, () => Check(folder)),
            Median(options, () => Check(folder, "--use", off)));

        // Without -I0 it would read each included file twice. Its status only says that it found something.
        var chktex = Median(options, () =>
            Usage.Of(["chktex", "-q", "-I0", "-o", "/dev/null", .. files], maxStatus: 3));
        Console.WriteLine($"{files.Length} files, {files.Sum(file => new FileInfo(file).Length) / 1e6:0.0} MB\n");
        Console.WriteLine(Figures.Header("Program", "Time", "CPU time", "Peak memory", "Time / chktex"));
        Print("`canon check`", canon);
        Print("`canon check` without steps", withoutSteps);
        Print("chktex", chktex);
        Console.WriteLine(
            $"\nCPU time with steps / without: {Figures.Rounded(canon.CpuSeconds / withoutSteps.CpuSeconds)}\n");

        void Print(string name, Usage usage) =>
            Console.WriteLine(usage.Row(name, Figures.Rounded(usage.Seconds / chktex.Seconds)));
    }

    public static void Scaling(Options options)
    {
        Console.WriteLine(Figures.Header("From", "Time", "Ten times as much", "Ratio of times", "Ratio of memory"));
        Grow("1 MB of text", factor => new Thesis("text", 0, 1_000_000 * factor).Folder);
        Grow("300 files", factor => new Thesis("files", 300 * factor, 600_000 * factor).Folder);
        Grow("2,000 declarations", factor =>
            Tens(
                string.Concat(
                    Enumerable
                        .Range(0, 2000 * factor)
                        .Select(n =>
                            $"tensor {Name(n)}_{{abc}}: antisymmetric(a b)\n{Name(n)}_{{abc}} "
                                + $"{Name(n / 2)}^{{abc}}\n"))));
        Grow("2,000 terms of a sum", factor =>
            Tens(
                "tensor R_{abcd}: riemann\nx = 1"
                    + string.Concat(
                        Enumerable.Range(0, 2000 * factor).Select(n => $"\n  + R_{{abcd}} R^{{abcd}} {Name(n)}"))));
        Grow("2,000 steps", factor => Paper(2000 * factor, n => $@"\[ (x + {n})^2 = x^2 + {2 * n} x + {n}^2 \]"));
        Grow("1,000 definitions", factor => Paper(1000 * factor, n =>
            $@"\[ y_{{{n}}} = {n} x + z \] So \[ 2 y_{{{n}}} - 2 z = {2 * n} x \]"));

        Grow("200 chapters", factor => Paper(200 * factor, n =>
            $@"\chapter{{Part {n}}} Let $A_\mu = {n} \partial_\mu f$ and $v_i = {n} M_{{ij}} u_j$. "
                + $@"\[ F_{{\mu\nu}} = \partial_\mu B_\nu - {n} \partial_\nu B_\mu \] "
                + $@"\[ F^\mu{{}}_\mu = (1 - {n}) \partial_\mu B^\mu \]"));

        void Grow(string name, Func<int, string> generate)
        {
            if (!options.Wants(name))
                return;

            var (small, large) = (Measure(generate(1)), Measure(generate(10)));
            Console.WriteLine(Figures.Row(
                name, Figures.Time(small.Seconds), Figures.Time(large.Seconds),
                Figures.Rounded(large.Seconds / small.Seconds), Figures.Rounded(large.Megabytes / small.Megabytes)));
        }

        Usage Measure(string folder) => Median(options, () => Check(folder));
        static string Tens(string text) =>
            Scratch.Folder("tens", [new("main.tens", $"indices spacetime: a..h\n{text}\n")]);
        static string Paper(int count, Func<int, string> line) =>
            Scratch.Folder("paper", [new("main.tex", string.Join('\n', Enumerable.Range(1, count).Select(line)))]);
        static string Name(int number) => $@"T^{{({number})}}{{}}";
    }

    public static void Limits(Options options)
    {
        Console.WriteLine(Figures.Header("Input", "Time", "CPU time", "Peak memory"));
        var all = new Dictionary<string, Usage>();
        foreach (var name in LimitCases.Names.Where(options.Wants))
        {
            var usage = Measure(name, Scratch.Folder("limit", LimitCases.FilesOf(name)), maxStatus: 1);
            if (!usage.Output.Contains("[vanishing-term]", StringComparison.Ordinal))
                throw new BenchmarkException($"After {name}, the next formula was not checked.");
        }

        foreach (var (name, write) in LimitArchives.All.Where(archive => options.Wants(archive.Key)))
        {
            var path = Path.Combine(Scratch.Folder("limit"), "paper");
            using (var file = File.Create(path))
                write(file);

            if (!Measure(name, path, maxStatus: 2).Errors.Contains("limit", StringComparison.Ordinal))
                throw new BenchmarkException($"No limit was named for {name}.");
        }

        if (all.Count > 0)
        {
            Console.WriteLine($"\n{all.Count} inputs, {all.Values.Count(one => one.Seconds > 1)} of them over 1 s.");
            Console.WriteLine($"The slowest is {all.MaxBy(one => one.Value.Seconds).Key}.");
            Console.WriteLine($"The largest is {all.MaxBy(one => one.Value.Megabytes).Key}.");
        }

        Usage Measure(string name, string path, int maxStatus)
        {
            all[name] = Usage.Of(["env", OneGigabyteHeap, Repository.PublishedProgram, "check", path], maxStatus);
            Console.WriteLine(all[name].Row(name));
            return all[name];
        }
    }

    private static Usage Check(string folder, params string[] more) =>
        Usage.Of([Repository.PublishedProgram, "check", folder, "--format", "json", .. more], maxStatus: 0);

    private static Usage Median(Options options, Func<Usage> run) =>
        options.IsQuick
            ? run()
            : Enumerable.Range(0, 3).Select(_ => run()).OrderBy(usage => usage.Seconds).ElementAt(1);

    private sealed record Usage(string Output, string Errors, double Seconds, double CpuSeconds, double Megabytes)
    {
        public static Usage Of(string[] command, int maxStatus)
        {
            var child = ChildProcess.Run("time", ["--quiet", "--format=%e %U %S %M", .. command]);
            if (child.ExitCode > maxStatus)
                child.RequireSuccess(command[0]);

            var fields = Array.ConvertAll(child.Errors.TrimEnd().Split('\n')[^1].Split(' '), field =>
                double.Parse(field, CultureInfo.InvariantCulture));
            return new Usage(child.Output, child.Errors, fields[0], fields[1] + fields[2], fields[3] / 1024);
        }

        public string Row(string name, params string[] more) =>
            Figures.Row([name, Figures.Time(Seconds), Figures.Time(CpuSeconds), $"{Megabytes:0} MB", .. more]);
    }
}
