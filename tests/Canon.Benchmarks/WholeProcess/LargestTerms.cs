using System.Text;
using Canon.Core;

namespace Canon.Benchmarks;

/// <summary>
/// Times the published <c>canon canonicalize</c> on the largest size of each family, from declaring to printing.
/// </summary>
internal static class LargestTerms
{
    public static void Run(Options options)
    {
        var table = new StringBuilder().AppendLine(Figures.Header("Family", "k", "Terms", "For each term"));
        foreach (var family in Family.All.Where(family => options.Wants(family.Name)))
        {
            var terms = family.Inputs(family.Sizes[^1]);
            var seconds = Time(terms) / terms.Length;
            table.AppendLine(Figures.Row(family.Name, $"{family.Sizes[^1]}", $"{terms.Length}", Figures.Time(seconds)));
        }

        Console.Write(table);
        Repository.Save("largest.md", table.ToString());
    }

    private static double Time(Term[] terms)
    {
        var tensors = terms[0].Factors.Select(factor => factor.Tensor).Distinct();
        var declarations = Repository.Save(
            "family.tens",
            $"indices spacetime: a\n{string.Concat(tensors.Select(TermText.Declaration))}");
        var lines = terms.Select(term =>
            TermText.Latex(term, index => TermText.Numbered(TermText.NumberOf(index))) + "\n");
        var run = ChildProcess.Measure(
            Repository.PublishedProgram,
            ["canonicalize", "--use", declarations],
            string.Concat(lines));

        var zeros = terms.Select(term => Canonicalizer.Canonicalize(term) is CanonicalResult.Zero);
        return run.Output.TrimEnd().Split('\n').Select(line => line == "0").SequenceEqual(zeros)
            ? run.Seconds
            : throw new BenchmarkException("canon and Canon.Core disagree on which lines are zero.");
    }
}
