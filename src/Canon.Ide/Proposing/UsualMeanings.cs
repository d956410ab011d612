using Canon.Analysis.Declarations;
using Canon.Analysis.Statements;
using Canon.Core;
using Canon.Ide.Declaring;
using Canon.Syntax.Formulas;

namespace Canon.Ide.Proposing;

/// <summary>What letters usually mean. By itself this only makes a comment, or holds a declaration back.</summary>
internal static class UsualMeanings
{
    /// <summary>The statement that most authors would make about a symbol.</summary>
    public static string? StatementFor(TensorUse use)
    {
        var pattern = use.Pattern;
        var lower = pattern.Slots.Where(slot => slot.Height == Height.Lower).Select(slot => slot.Letter).ToList();
        var traits = (pattern.Head.IsBare ? pattern.Head.Symbol : "", pattern.Rank) switch
        {
            ("g", 2) => "metric",
            (@"\eta", 2) => "metric, constant",
            (@"\delta", 2) => "delta",
            (@"\epsilon" or @"\varepsilon", > 2) => "epsilon",
            ("R", 4) => "riemann",
            ("R" or "G" or "T" or "h", 2) when !pattern.HasBothHeights => "symmetric",
            ("F", 2) or ("f", 3) when !pattern.HasBothHeights => "antisymmetric",
            (@"\Gamma", 3) when lower.Count == 2 => $"symmetric({lower[0]} {lower[1]}), fixed",
            (@"\gamma" or @"\sigma" or @"\tau", 1) => "noncommuting",
            (@"\psi", 1) => "anticommuting",
            _ => null,
        };
        return (pattern.Head.Latex, pattern.Rank) switch
        {
            (@"\nabla", 1) => @"derivative \nabla: covariant",
            ("D", 1) => "derivative D",
            _ => traits is null ? null : TensorPattern.With($"tensor {pattern}", traits),
        };
    }

    /// <summary>
    /// The usual meaning of the letter has this symmetry. T does not count, since it also names any tensor at all.
    /// </summary>
    public static bool Confirm(TensorUse use, SlotSymmetry symmetry) =>
        use.Core != "T"
        && StatementFor(use) is { } usual
        && DeclarationSet.Empty.Trying(usual)?.Tensors.FirstOrDefault() is { } tensor
        && symmetry.Generators.All(tensor.Symmetry.Contains);

    public static bool IsDerivative(TensorUse use) =>
        use.Core is @"\partial" or @"\nabla" || use is { Core: "D", Pattern.Rank: 1 };

    public static bool MayBeOperator(TensorUse use) =>
        IsDerivative(use)
        || use.Core is @"\Box" or @"\square" or @"\pounds"
        || (use.Pattern.Rank == 1
            && (use.Core is "d" or @"\delta" or @"\Delta" or @"\iota"
                || use.Pattern.Head.Symbol is @"\mathcal{L}" or @"\mathscr{L}"))
        || HasMark(use, @"\hat", @"\widehat", "arrow");

    /// <summary>The matrices of Dirac and Pauli.</summary>
    public static bool IsMatrix(TensorUse use) =>
        use.Pattern is { Head.Symbol: @"\gamma" or @"\sigma", Rank: 1 } && use.IsSure;

    /// <summary>A Dirac adjoint, a bra or an average, each of which makes a number of the matrices after it.</summary>
    public static bool ClosesMatrix(Node node) => node is Fenced { Fence: Fence.Bra or Fence.Angle }
        || (node is Symbol symbol && Alphabet.Split(symbol.Name).Prefix is @"\bar{" or @"\overline{");

    /// <summary>
    /// Metrics, deltas, epsilons, structure constants, the connection and Riemann are numbers, even under a trace.
    /// </summary>
    public static bool IsNumerical(TensorUse use) => use.Pattern is { Rank: > 1, Head.IsBare: true }
        && (use.Pattern.Head.Symbol is "g" or "f" or @"\eta" or @"\delta" or @"\epsilon" or @"\varepsilon"
            || use.Pattern is { Head.Symbol: "R", Rank: 4 }
            || (use.Pattern is { Head.Symbol: @"\Gamma", Rank: 3 } && use.Heights.Count('^') == 1));

    /// <summary>A paper that has a position operator mostly uses the same letter for plain coordinates too.</summary>
    public static bool IsCoordinate(TensorUse use) => use is { Core: "x", Pattern.Rank: 1 };

    /// <summary>Matrices, generators, fermions, forms and basis vectors.</summary>
    public static bool MayNotCommute(TensorUse use) =>
        use.Core is @"\psi" or @"\Psi"
        || HasMark(use, @"\boldsymbol", @"\mathbf", @"\vec")
        || use.Pattern.Rank switch
        {
            1 => use.Core
                is @"\gamma"
                    or @"\Gamma"
                    or @"\sigma"
                    or @"\tau"
                    or @"\lambda"
                    or @"\alpha"
                    or @"\chi"
                    or @"\theta"
                    or @"\eta"
                    or "T"
                    or "t"
                    or "Q"
                    or "e"
                    or "c",
            2 => use.Core is @"\sigma" or @"\Sigma" or @"\Gamma"
                && IsLateGreek(use.Pattern.Slots[0].Letter.Set.Name),
            _ => false,
        };

    /// <summary>With its indices raised, such a symbol often means the inverse.</summary>
    public static bool MayHaveInverse(TensorUse use) =>
        use.Core is @"\epsilon" or @"\varepsilon"
        || (use.Pattern.Rank == 2
            && (MayBeMetric(use) || use.Core is "h" or @"\delta" or @"\omega" or @"\Omega"));

    public static bool MayBeMetric(TensorUse use) =>
        use is { Core: "g" or @"\eta" or @"\gamma", Pattern.Rank: 2 };

    /// <summary>
    /// The implicit sets that a use shows to hold spinor indices: by a dot, a primed capital, or the symbol that bears
    /// them.
    /// </summary>
    public static IEnumerable<string> SpinorAlphabetsOf(TensorUse use)
    {
        var bearsThem =
            use
            is { Core: @"\epsilon" or @"\varepsilon", Pattern.Rank: 2, HasDistinctIndices: true }
                or { Core: @"\psi", Pattern.Rank: 1, IsSure: true };
        return use
            .Pattern.Slots.Select(slot => slot.Letter)
            .Where(letter =>
                letter.Name.StartsWith(@"\dot", StringComparison.Ordinal)
                || letter.Name is [>= 'A' and <= 'Z', '\'']
                || (bearsThem && letter.Set.Name is not (@"\kappa..\omega" or "i..n")))
            .SelectMany(letter => new[] { letter.Set.Name, Alphabet.ImplicitSetOf(Alphabet.Split(letter.Name).Core) });
    }

    private static bool HasMark(TensorUse use, params string[] marks) =>
        marks.Any(mark => use.Pattern.Head.Symbol.Contains(mark, StringComparison.Ordinal));

    private static bool IsLateGreek(string set) => set == @"\kappa..\omega";
}
