using Canon.Algebra.Evaluation.Numbers;

namespace Canon.Benchmarks;

/// <summary>Times the evaluator's innermost loop with vector instructions, beside a plain loop.</summary>
internal static class EvaluatorRows
{
    private const int EntriesInARound = 1 << 16;

    private delegate void RowOperation(Span<Residue> into, ReadOnlySpan<Residue> from, Residue factor);

    public static void Run(Options options)
    {
        Console.WriteLine(Figures.Header("Work", "Entries", "Plain, ns an entry", "Vectors", "Gain"));
        foreach (var (work, factor) in new[] { ("Adding a multiple", Residue.Pi), ("Adding", Residue.One) })
        {
            foreach (var length in new[] { 4, 16, 256, 4096 })
            {
                var (plain, vectors) = (Time(PlainLoop, length, factor), Time(Residue.AddMultiple, length, factor));
                Console.WriteLine(Figures.Row(
                    work, $"{length}", Figures.Rounded(plain), Figures.Rounded(vectors),
                    Figures.Rounded(plain / vectors)));
            }
        }

        double Time(RowOperation operation, int length, Residue factor)
        {
            var from = Enumerable.Range(0, length).Select(i => Residue.Signed(default(RandomBits).For(i).Bits));
            var (row, into) = (from.ToArray(), new Residue[length]);

            // The best of three, since the first also waits for the compiler.
            return Enumerable.Range(0, 3).Min(_ => Measurement.Of([row], Round, options.IsQuick ? 0.1 : 0.2)!.Seconds)
                * 1e9 / EntriesInARound;

            bool? Round(Residue[] row)
            {
                for (var done = 0; done < EntriesInARound; done += length)
                    operation(into, row, factor);
                return into[0].IsZero;
            }
        }
    }

    private static void PlainLoop(Span<Residue> into, ReadOnlySpan<Residue> from, Residue factor)
    {
        for (var i = 0; i < from.Length; i++)
            into[i] += from[i] * factor;
    }
}
