using System.Text;
using System.Text.RegularExpressions;
using Canon.LanguageServer.Tests.Algebra;

namespace Canon.Benchmarks;

/// <summary>Times the published <c>canon simplify</c> beside FORM on traces, and Cadabra on derivatives.</summary>
internal static partial class StandardObjects
{
    private const string Dirac = """
        indices spacetime: a..q, dimension D
        tensor g_{ab}: metric, constant
        tensor \gamma_a: dirac
        convention clifford: +

        """;

    public static void Traces(Options options)
    {
        var declarations = Repository.Save("dirac.tens", Dirac);
        var table = NewTable();
        foreach (var (work, letters) in new[] { ("14 free", "abcdefghijklmn"), ("16 contracted", "abcdefghabcdefgh") })
        {
            if (!options.Wants(work))
                continue;

            var gammas = letters.Select((letter, i) => $@"\gamma{(letters.IndexOf(letter) == i ? '_' : '^')}{letter}");
            var canon = Canon("simplify", declarations, $@"\mathrm{{Tr}}[{string.Join(' ', gammas)}]");
            var program = Repository.Save("trace.frm", $"""
                Symbol D;
                Dimension D;
                Indices {string.Join(',', letters.Distinct())};
                Local F = g_(1,{string.Join(',', letters.AsEnumerable())});
                tracen,1;
                Print;
                .end

                """);
            var form = Median(() => ChildProcess.Measure("form", ["-q", "-t", Repository.Artifacts, program], ""));
            var (terms, expected) = (CountTerms(canon.Output), CountTerms(form.Output.Split("F =")[^1]));
            if (terms != expected)
                throw new BenchmarkException($"canon gave {terms} terms for the trace, and FORM {expected}.");

            table.AppendLine(Row($"The trace of {work} Dirac matrices ({terms} terms)", canon, "FORM", form.Seconds));
        }

        Finish("traces.md", table);
    }

    public static void Derivatives()
    {
        var declarations = Repository.Save("curved.tens", RiemannScalars.WithCurvature);
        var scalars = RiemannScalars.OfOrderSix(terms => ChildProcess
            .Measure(Repository.PublishedProgram, ["canonicalize", "--use", declarations], string.Join('\n', terms))
            .Output.TrimEnd().Split('\n'));

        int[][] derivatives = [[2, 0], [1, 1], [4]];
        var contractions = derivatives.SelectMany(RiemannScalars.EveryContraction).ToList();
        var table = NewTable()
            .AppendLine(SortedSum("scalars of order six", scalars, declarations))
            .AppendLine(SortedSum("contractions with derivatives", contractions, declarations));
        Finish("derivatives.md", table);
    }

    private static string SortedSum(string work, List<string> scalars, string declarations)
    {
        // With equal coefficients, some of the independent monomials would cancel.
        var sum = string.Join(" + ", scalars.Select((scalar, i) => $"{((i + 2L) * (i + 2) * (i + 2)) + 1} {scalar}"));
        var canon = Canon("simplify", declarations, sum);
        var left = CountTerms(canon.Output);
        if (left > 17)
            throw new BenchmarkException($"canon left {left} scalars of order six, of which only 17 are independent.");

        var cadabra = Median(() =>
            ChildProcess.Measure(Tools.Python, [Repository.Driver("cadabra_derivatives.py")], sum));
        var peer = $"Cadabra ({CountTerms(cadabra.Output)} terms left)";
        return Row($"The sum of {scalars.Count} {work} ({left} terms left)", canon, peer, cadabra.Seconds);
    }

    private static (string Output, double Seconds, double Megabytes) Canon(
        string command, string declarations, string input) =>
        Median(() => ChildProcess.Measure(Repository.PublishedProgram, [command, "--use", declarations], input + "\n"));

    private static (string Output, double Seconds, double Megabytes) Median(
        Func<(string Output, double Seconds, double Megabytes)> measure) =>
        Enumerable.Range(0, 3).Select(_ => measure()).OrderBy(run => run.Seconds).ElementAt(1);

    private static StringBuilder NewTable() =>
        new StringBuilder().AppendLine(Figures.Header("Work", "Canon", "Peak memory", "Peer"));

    private static string Row(
        string work, (string, double Seconds, double Megabytes) canon, string peer, double seconds) =>
        Figures.Row(work, Figures.Time(canon.Seconds), $"{canon.Megabytes:0} MB", $"{peer}: {Figures.Time(seconds)}");

    private static void Finish(string name, StringBuilder table)
    {
        Console.Write(table);
        Repository.Save(name, table.ToString());
    }

    private static int CountTerms(string sum) => Sign().Count(sum.TrimStart().TrimStart('-')) + 1;

    [GeneratedRegex("[-+]")]
    private static partial Regex Sign();
}
