using Canon.Core;

namespace Canon.Benchmarks;

/// <summary>Writes terms and their tensors as <c>canon</c> reads them.</summary>
internal static class TermText
{
    /// <summary>Staggered LaTeX, without the coefficient.</summary>
    public static string Latex(Term term, Func<TensorIndex, string> letterOf) =>
        string.Join(
            ' ',
            term.Factors.Select(factor =>
            {
                var scripts = factor.Indices.Select(
                    (index, slot) =>
                        slot > 0 && factor.Indices[slot - 1].Height == index.Height
                            ? letterOf(index)
                            : (slot > 0 ? "}{}" : "")
                                + $"{(index.Height == Height.Upper ? '^' : '_')}{{{letterOf(index)}"
                );
                return $"{factor.Tensor.Name}{string.Concat(scripts)}}}";
            }));

    /// <summary>The benchmarks name their indices by one letter and a number. Respelling adds a prime.</summary>
    public static int NumberOf(TensorIndex index) => int.Parse(index.Name.AsSpan(1).TrimEnd('\''), provider: null);

    public static string Numbered(int number) => $"a_{{{number + 1}}}";

    /// <summary>A <c>tensor</c> statement with an equality for each generator.</summary>
    public static string Declaration(Tensor tensor)
    {
        var equalities = tensor.Symmetry.Generators.Select(move =>
            $" = {(move.Sign < 0 ? "-" : "")}{Spelling(move.Images)}");
        return $"tensor {Spelling(Enumerable.Range(0, tensor.Rank))}{string.Concat(equalities)}\n";

        string Spelling(IEnumerable<int> slots) => $"{tensor.Name}_{{{string.Concat(slots.Select(Numbered))}}}";
    }
}
