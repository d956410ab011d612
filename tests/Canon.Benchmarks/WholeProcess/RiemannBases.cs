using System.Text;
using Canon.LanguageServer.Tests.Algebra;

namespace Canon.Benchmarks;

/// <summary>Times the published <c>canon simplify</c> on all Riemann scalars of a degree, from start to exit.</summary>
internal static class RiemannBases
{
    public static void Run(Options options)
    {
        var declarations = Repository.Save("scalars.tens", RiemannScalars.Declarations);
        var table = new StringBuilder().AppendLine(
            Figures.Header("Degree", "Scalars", "Independent", "One a line", "As one sum"));
        foreach (var degree in Enumerable.Range(4, 2).Where(degree => options.Wants($"degree {degree}")))
        {
            var scalars = RiemannScalars.Of(degree, terms =>
                Lines(Canon("canonicalize", string.Join('\n', terms)).Output));

            // With equal coefficients, some of the independent monomials would cancel.
            var sum = string.Join(" + ", scalars.Select((scalar, i) => $"{(i + 2) * (i + 2) * (i + 2) + 1} {scalar}"));
            var independent = RiemannScalars.Independent[degree - 1];
            table.AppendLine(
                Figures.Row(
                    $"{degree}",
                    $"{scalars.Count}",
                    $"{independent}",
                    Time(string.Join('\n', scalars), independent),
                    Time(sum, independent)));
        }

        Console.Write(table);
        Repository.Save("identities.md", table.ToString());

        (string Output, double Seconds, double Megabytes) Canon(string command, string input) =>
            ChildProcess.Measure(Repository.PublishedProgram, [command, "--use", declarations], input + "\n");

        // The median of three runs.
        string Time(string input, int independent)
        {
            var (output, seconds, _) = Enumerable.Range(0, 3)
                .Select(_ => Canon("simplify", input))
                .OrderBy(run => run.Seconds)
                .ElementAt(1);
            var left = RiemannScalars.MonomialsIn(Lines(output)).Count;
            return left == independent
                ? Figures.Time(seconds)
                : throw new BenchmarkException($"canon left {left} monomials, not {independent}.");
        }
    }

    private static string[] Lines(string output) => output.TrimEnd().Split('\n');
}
