using System.Text;
using System.Text.RegularExpressions;
using Canon.Core;
using Canon.Core.Tests;

namespace Canon.Benchmarks;

/// <summary>Times the published <c>canon canonicalize</c> from start to exit, reading and printing included.</summary>
internal static partial class WholeProcess
{
    private const string Letters = "abcdefghijklmnopqstu";

    public static void Run(Options options)
    {
        var declarations = Repository.Save("riemann.tens", "indices spacetime: a..u\ntensor R_{abcd}: riemann\n");
        string[] arguments = ["canonicalize", "--use", declarations];
        var table = new StringBuilder().AppendLine(
            Figures.Header("Work", "Canon", "Peak memory", "Peer", "Peer / Canon"));
        if (options.Wants("lines"))
            table.AppendLine(ManyLines(arguments, options));
        if (options.Wants("sum"))
            table.AppendLine(OneSum(arguments));
        Console.Write(table);
        Repository.Save("program.md", table.ToString());
        if (options.Wants("overhead"))
            Console.WriteLine(Overhead(arguments));
    }

    /// <summary>What each further line costs once the program has started, beside the engine's share of it.</summary>
    private static string Overhead(string[] arguments)
    {
        const int Few = 5, Many = 25;
        var terms = RandomScalars(20_000, _ => 10);
        var lines = string.Join('\n', terms.Select(Latex)) + "\n";
        var line = (Seconds(Many) - Seconds(Few)) / ((Many - Few) * terms.Length);

        // The first measurement waits for the compiler.
        var engine = Enumerable.Range(0, 3).Min(_ => Tools.Canon.Measure(terms, new(Measure: 1, GiveUp: 0))!.Seconds);
        return $"A further line of ten Riemanns takes {Figures.Time(line)}, and its term in the engine "
            + $"{Figures.Time(engine)}: {Figures.Rounded(line / engine)} times as long.";

        double Seconds(int copies) =>
            RunCanon(arguments, "overhead.txt", string.Concat(Enumerable.Repeat(lines, copies))).Seconds;
    }

    private static string ManyLines(string[] arguments, Options options)
    {
        var terms = RandomScalars(30_000, _ => 10);
        var (output, seconds, megabytes) = RunCanon(
            arguments,
            "lines.txt",
            string.Join('\n', terms.Select(Latex)) + "\n");

        // xPerm gets through as many of the terms as its time allows, and is charged its mean for all.
        var xPerm = Tools.XPerm.Measure(terms, new(Measure: options.IsQuick ? 4 : 60, GiveUp: 60))
            ?? throw new BenchmarkException("xPerm ran into a limit on ten Riemanns.");
        var zeros = output.TrimEnd().Split('\n').Select(line => line == "0").ToArray();
        if (zeros.Length != terms.Length || !zeros.AsSpan().StartsWith(xPerm.Zeros))
            throw new BenchmarkException("canon and xPerm disagree on which lines are zero.");
        return Row(
            "30,000 lines of ten Riemanns",
            seconds,
            megabytes,
            "xPerm's bare calls",
            xPerm.Seconds * terms.Length);
    }

    private static string OneSum(string[] arguments)
    {
        var terms = RandomScalars(10_000, i => 3 + i % 2);
        var (output, seconds, megabytes) = RunCanon(
            arguments,
            "sum.txt",
            string.Join(" + ", terms.Select(Latex)) + "\n");

        var sum = new MonomialSum();
        foreach (var result in Canonicalizer.CanonicalizeAll(terms).OfType<CanonicalResult.Canonical>())
            sum.Add(result.Coefficient, result.Monomial);
        if (CountTerms(output) != sum.Count)
            throw new BenchmarkException(
                $"canon left {CountTerms(output)} terms of the sum, which has {sum.Count} distinct ones.");

        var cadabra = ChildProcess.Measure(
            Tools.Python, [Repository.Driver("cadabra_driver.py")], string.Join(" + ", terms.Select(AllLower)));
        var work = $"One sum of 10,000 cubic and quartic Riemann scalars ({sum.Count} terms left)";
        return Row(work, seconds, megabytes, $"Cadabra ({CountTerms(cadabra.Output)} terms left)", cadabra.Seconds);
    }

    /// <summary>The median of three runs.</summary>
    private static (string Output, double Seconds, double Megabytes) RunCanon(
        string[] arguments,
        string name,
        string input)
    {
        Repository.Save(name, input);
        return Enumerable
            .Range(0, 3)
            .Select(_ => ChildProcess.Measure(Repository.PublishedProgram, arguments, input))
            .OrderBy(run => run.Seconds)
            .ElementAt(1);
    }

    private static Term[] RandomScalars(int count, Func<int, int> degree)
    {
        var random = new Random(count);
        return [.. Enumerable.Range(0, count).Select(i =>
            Families.RandomlyContracted(Families.Copies(Families.Riemann, degree(i)), random))];
    }

    private static string Latex(Term term) => TermText.Latex(term, Letter);

    private static string AllLower(Term term) =>
        string.Join(' ', term.Factors.Select(factor => $"R_{{{string.Join(' ', factor.Indices.Select(Letter))}}}"));

    private static string Letter(TensorIndex index) => $"{Letters[TermText.NumberOf(index)]}";

    private static int CountTerms(string sum) => Sign().Count(sum.TrimStart(' ', '-')) + 1;

    private static string Row(string work, double seconds, double megabytes, string peer, double peerSeconds) =>
        Figures.Row(
            work,
            Figures.Time(seconds),
            $"{megabytes:0} MB",
            $"{peer}: {Figures.Time(peerSeconds)}",
            Figures.Rounded(peerSeconds / seconds));

    [GeneratedRegex("[-+]")]
    private static partial Regex Sign();
}
