using Canon.Analysis.Declarations;
using Canon.Analysis.Statements;
using Canon.Core;
using Canon.Ide.Declaring;
using Canon.Syntax.Formulas;

namespace Canon.Ide.Proposing;

/// <summary>What letters usually mean. By itself this only makes a comment, or holds a declaration back.</summary>
internal static class Customs
{
    /// <summary>The statement that most authors would make about a symbol.</summary>
    public static string? StatementFor(Sighting sighting)
    {
        var pattern = sighting.Pattern;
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
    /// The letter is kept for a tensor with this symmetry. T is not, for it also names a tensor at large.
    /// </summary>
    public static bool Confirm(Sighting sighting, SlotSymmetry symmetry) =>
        sighting.Core != "T"
        && StatementFor(sighting) is { } usual
        && DeclarationSet.Empty.Trying(usual)?.Tensors.FirstOrDefault() is { } tensor
        && symmetry.Generators.All(tensor.Symmetry.Contains);

    public static bool IsDerivative(Sighting sighting) =>
        sighting.Core is @"\partial" or @"\nabla" || sighting is { Core: "D", Pattern.Rank: 1 };

    public static bool MayBeOperator(Sighting sighting) =>
        IsDerivative(sighting)
        || sighting.Core is @"\Box" or @"\square" or @"\pounds"
        || (sighting.Pattern.Rank == 1
            && (sighting.Core is "d" or @"\delta" or @"\Delta" or @"\iota"
                || sighting.Pattern.Head.Symbol is @"\mathcal{L}" or @"\mathscr{L}"))
        || HasMark(sighting, @"\hat", @"\widehat", "arrow");

    /// <summary>The matrices of Dirac and Pauli.</summary>
    public static bool IsMatrix(Sighting sighting) =>
        sighting.Pattern is { Head.Symbol: @"\gamma" or @"\sigma", Rank: 1 } && sighting.IsSure;

    /// <summary>A Dirac adjoint, a bra or an average.</summary>
    public static bool ClosesMatrix(Node node) => node is Fenced { Fence: Fence.Bra or Fence.Angle }
        || (node is Symbol symbol && Alphabet.Split(symbol.Name).Prefix is @"\bar{" or @"\overline{");

    /// <summary>These are arrays of numbers even under a trace.</summary>
    public static bool IsNumerical(Sighting sighting) => sighting.Pattern is { Rank: > 1, Head.IsBare: true }
        && sighting.Pattern.Head.Symbol is "g" or "f" or @"\eta" or @"\delta" or @"\epsilon" or @"\varepsilon";

    /// <summary>Matrices, generators, fermions, forms and basis vectors.</summary>
    public static bool MayNotCommute(Sighting sighting) =>
        sighting.Core is @"\psi" or @"\Psi"
        || HasMark(sighting, @"\boldsymbol", @"\mathbf", @"\vec")
        || sighting.Pattern.Rank switch
        {
            1 => sighting.Core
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
            2 => sighting.Core is @"\sigma" or @"\Sigma" or @"\Gamma"
                && IsLateGreek(sighting.Pattern.Slots[0].Letter.Set.Name),
            _ => false,
        };

    /// <summary>With its indices raised, such a symbol often means the inverse.</summary>
    public static bool MayHaveInverse(Sighting sighting) =>
        sighting.Core is @"\epsilon" or @"\varepsilon"
        || (sighting.Pattern.Rank == 2
            && (MayBeMetric(sighting) || sighting.Core is "h" or @"\delta" or @"\omega" or @"\Omega"));

    public static bool MayBeMetric(Sighting sighting) =>
        sighting is { Core: "g" or @"\eta" or @"\gamma", Pattern.Rank: 2 };

    /// <summary>
    /// The implicit sets that a use shows to hold spinor indices: by a dot, a primed capital, or the symbol that bears
    /// them.
    /// </summary>
    public static IEnumerable<string> SpinorAlphabetsOf(Sighting sighting)
    {
        var bearsThem =
            sighting
            is { Core: @"\epsilon" or @"\varepsilon", Pattern.Rank: 2, HasDistinctIndices: true }
                or { Core: @"\psi", Pattern.Rank: 1, IsSure: true };
        return sighting
            .Pattern.Slots.Select(slot => slot.Letter)
            .Where(letter =>
                letter.Name.StartsWith(@"\dot", StringComparison.Ordinal)
                || letter.Name is [>= 'A' and <= 'Z', '\'']
                || (bearsThem && letter.Set.Name is not (@"\kappa..\omega" or "i..n")))
            .SelectMany(letter => new[] { letter.Set.Name, Alphabet.ImplicitSetOf(Alphabet.Split(letter.Name).Core) });
    }

    private static bool HasMark(Sighting sighting, params string[] marks) =>
        marks.Any(mark => sighting.Pattern.Head.Symbol.Contains(mark, StringComparison.Ordinal));

    private static bool IsLateGreek(string set) => set == @"\kappa..\omega";
}
