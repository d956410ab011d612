using System.Text;
using Canon.Core;

namespace Canon.Benchmarks;

/// <summary>One size of one family, with the CPU seconds a term of each tool that finished.</summary>
internal sealed record Comparison(Family Family, int Size, int Slots, Dictionary<Tool, double> Seconds);

/// <summary>Times every tool on every family, checks that all agree on zero, and writes a table and a plot.</summary>
internal static class PeerComparison
{
    public static void Run(Options options)
    {
        var limits = options.IsQuick ? new TimeLimits(Measure: 0.1, GiveUp: 2) : new TimeLimits(Measure: 1, GiveUp: 5);
        var families = Family.All.Where(family => options.Wants(family.Name)).ToArray();
        WarmUp(families);

        var table = new StringBuilder();
        var rows = new List<Comparison>();
        Print(
            Figures.Header([
                "Family",
                "k",
                "Slots",
                .. Tools.All.Select(tool => tool.Name),
                "xPerm / Canon",
                "Canon / Traces",
            ]));
        foreach (var family in families)
        {
            IEnumerable<Tool> running = Tools.All;
            foreach (var size in family.Sizes)
            {
                rows.Add(Compare(family, size, running, limits));
                running = rows[^1].Seconds.Keys;
                Print(Describe(rows[^1]));
            }
        }

        Console.WriteLine(
            $"Wrote {Repository.Save("peers.md", table.ToString())} and "
                + $"{Repository.Save("growth.svg", GrowthPlot.Draw(rows))}."
        );

        void Print(string line)
        {
            Console.WriteLine(line);
            table.AppendLine(line);
        }
    }

    /// <summary>Canon beside its quickest peer alone, which takes a fraction of the time.</summary>
    public static void BesideTraces(Options options)
    {
        var families = Family.All.Where(family => options.Wants(family.Name)).ToArray();
        WarmUp(families);
        Console.WriteLine(Figures.Header("Family", "k", "Canon", "Traces", "Canon / Traces"));
        foreach (var (family, size) in families.SelectMany(family => family.Sizes.Select(size => (family, size))))
        {
            var limits = new TimeLimits(Measure: options.IsQuick ? 0.15 : 1, GiveUp: 5);
            var seconds = Compare(family, size, [Tools.Canon, Tools.Traces], limits).Seconds;
            var (canon, traces) = (seconds[Tools.Canon], seconds[Tools.Traces]);
            Console.WriteLine(Figures.Row(
                family.Name, $"{size}", Figures.Time(canon), Figures.Time(traces), Figures.Rounded(canon / traces)));
        }
    }

    // The peers are compiled ahead of time, so the just-in-time compiler gets to finish before anything is timed.
    private static void WarmUp(Family[] families)
    {
        var terms = families
            .SelectMany(family => family.Sizes.SelectMany(size => family.Inputs(size).Take(4)))
            .ToArray();
        for (var round = 0; round < 4; round++)
        {
            Tools.Canon.Measure(terms, new(Measure: 0.4, GiveUp: 0));
            Thread.Sleep(500);
        }
    }

    private static Comparison Compare(Family family, int size, IEnumerable<Tool> tools, TimeLimits limits)
    {
        var terms = family.Inputs(size);
        var zeros = terms.Select(term => Canonicalizer.Canonicalize(term) is CanonicalResult.Zero).ToArray();
        var seconds = new Dictionary<Tool, double>();
        foreach (var tool in tools)
        {
            GC.Collect();
            if (tool.Measure(terms, limits) is not { } measurement)
                continue;
            if (zeros.AsSpan().CommonPrefixLength(measurement.Zeros) is var agreed && agreed < measurement.Zeros.Length)
                throw new BenchmarkException(
                    $"Canon and {tool.Name} disagree on whether this is zero: {terms[agreed]}");
            seconds[tool] = measurement.Seconds;
        }

        return new(family, size, terms[0].Factors.Sum(factor => factor.Indices.Length), seconds);
    }

    private static string Describe(Comparison row)
    {
        var times = Tools.All.Select(tool =>
            row.Seconds.TryGetValue(tool, out var seconds) ? Figures.Time(seconds) : "-");
        string[] ratios = [Ratio(Tools.XPerm, Tools.Canon), Ratio(Tools.Canon, Tools.Traces)];
        return Figures.Row([row.Family.Name, $"{row.Size}", $"{row.Slots}", .. times, .. ratios]);

        string Ratio(Tool over, Tool under) =>
            row.Seconds.TryGetValue(over, out var a) && row.Seconds.TryGetValue(under, out var b)
                ? Figures.Rounded(a / b)
                : "-";
    }
}
