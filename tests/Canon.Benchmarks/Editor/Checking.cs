using System.Globalization;
using Canon.LanguageServer.Tests.Workspaces;

namespace Canon.Benchmarks;

/// <summary>
/// Times <c>canon check</c> from start to exit: beside chktex, on growing input, and on input past each limit.
/// </summary>
internal static class Checking
{
    private const string OneGigabyteHeap = "DOTNET_GCHeapHardLimit=0x40000000";

    /// <summary>Uses the folder in <c>CANON_DOCUMENTS</c>, or else a generated thesis.</summary>
    public static void BesideChktex(Options options)
    {
        var folder = Environment.GetEnvironmentVariable("CANON_DOCUMENTS")
            ?? new Thesis("shelf", 100, 10_000_000).Folder;
        var files = Directory.GetFiles(folder, "*.tex", SearchOption.AllDirectories);
        var canon = Median(options, () => Check(folder));

        // Without -I0 it would read each included file twice. Its status only says that it found something.
        var chktex = Median(options, () =>
            Usage.Of(["chktex", "-q", "-I0", "-o", "/dev/null", .. files], maxStatus: 3));
        Console.WriteLine($"{files.Length} files, {files.Sum(file => new FileInfo(file).Length) / 1e6:0.0} MB\n");
        Console.WriteLine(Figures.Header("Program", "Time", "CPU time", "Peak memory"));
        Console.WriteLine(canon.Row("canon check"));
        Console.WriteLine(chktex.Row("chktex"));
        Console.WriteLine($"\ncanon / chktex: {Figures.Rounded(canon.Seconds / chktex.Seconds)}");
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
        static string Name(int number) => $@"T^{{({number})}}{{}}";
    }

    public static void Limits(Options options)
    {
        Console.WriteLine(Figures.Header("Input", "Time", "CPU time", "Peak memory"));
        foreach (var name in LimitCases.Names.Where(options.Wants))
        {
            var folder = Scratch.Folder("limit", LimitCases.FilesOf(name));
            var usage = Usage.Of(["env", OneGigabyteHeap, Repository.PublishedProgram, "check", folder], maxStatus: 1);
            var isFound = usage.Output.Contains("[vanishing-term]", StringComparison.Ordinal);
            Console.WriteLine(
                isFound
                    ? usage.Row(name)
                    : throw new BenchmarkException($"After {name}, the next formula was not checked."));
        }
    }

    private static Usage Check(string folder) =>
        Usage.Of([Repository.PublishedProgram, "check", folder, "--format", "json"], maxStatus: 0);

    private static Usage Median(Options options, Func<Usage> run) =>
        options.IsQuick
            ? run()
            : Enumerable.Range(0, 3).Select(_ => run()).OrderBy(usage => usage.Seconds).ElementAt(1);

    private sealed record Usage(string Output, double Seconds, double CpuSeconds, double Megabytes)
    {
        public static Usage Of(string[] command, int maxStatus)
        {
            var child = ChildProcess.Run("time", ["--quiet", "--format=%e %U %S %M", .. command]);
            if (child.ExitCode > maxStatus)
                child.RequireSuccess(command[0]);

            var fields = Array.ConvertAll(child.Errors.TrimEnd().Split('\n')[^1].Split(' '), field =>
                double.Parse(field, CultureInfo.InvariantCulture));
            return new Usage(child.Output, fields[0], fields[1] + fields[2], fields[3] / 1024);
        }

        public string Row(string name) =>
            Figures.Row(name, Figures.Time(Seconds), Figures.Time(CpuSeconds), $"{Megabytes:0} MB");
    }
}
