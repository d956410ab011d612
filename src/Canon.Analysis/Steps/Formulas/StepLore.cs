using System.Collections.Frozen;
using Canon.Algebra.Symbols;

namespace Canon.Analysis.Steps.Formulas;

/// <summary>What letters usually mean in a calculation. Declarations and the paper's own use come first.</summary>
internal static class StepLore
{
    private static readonly FrozenSet<string> Constants = Words(
        @"a b c e g k m n q s C G K M N Q \alpha \beta \kappa \lambda \mu \nu \omega \xi \eta \epsilon \varepsilon "
        + @"\hbar \Lambda \ell");

    // Papers set these to 1 from one line to the next.
    private static readonly FrozenSet<string> Units = Words(@"I c \hbar G k_B \mu_0 \epsilon_0 \varepsilon_0");

    private static readonly FrozenSet<string> Momenta = Words(@"p q k l \ell P Q K");

    private static readonly FrozenSet<string> FourVectors = Words(
        @"p q k l \ell P Q K x y n u v a b \epsilon \varepsilon");

    private static readonly FrozenSet<string> Spinors = Words(@"\psi \Psi");

    // Grassmann numbers, spinors, ghosts, and what is often a matrix or an operator.
    private static readonly FrozenSet<string> MayNotCommute = Words(
        @"\psi \Psi \chi \theta \eta \xi \sigma \tau \Sigma \Gamma \gamma U T J L S");

    private static readonly FrozenSet<string> Places = Words(@"x y z t");

    private static readonly FrozenSet<string> WithComponents = Words(
        @"g/2 \eta/2 \delta/2 h/2 F/2 T/2 G/2 R/2 R/4 \Gamma/3 \gamma/1 "
            + @"\epsilon/3 \epsilon/4 \varepsilon/3 \varepsilon/4"
    );

    /// <summary>True for a mass, a coupling or a momentum, unless the paper differentiates it.</summary>
    public static bool IsUsuallyConstant(StepSymbol symbol) => symbol.Rank switch
    {
        0 => Constants.Contains(symbol.Name) || Momenta.Contains(symbol.Name) && symbol.Name != "p"
            || symbol.Name is @"\vec{k}" or @"\mathbf{k}" or @"\vec{p}" or @"\mathbf{p}",
        1 => Momenta.Contains(symbol.Name),
        _ => false,
    };

    public static bool IsUsuallyReal(StepSymbol symbol) => symbol.Rank == 0
        ? symbol.Name is "m" or "M" or "e" or "g" or "q" or "t" or @"\hbar" or @"\omega" or @"\theta"
        : symbol.Rank == 1 && (Momenta.Contains(symbol.Name) || symbol.Name is "A");

    public static bool IsUnit(string key) => Units.Contains(key);

    public static bool IsCapital(string key) => key.TrimStart('\\') is [>= 'A' and <= 'Z', ..];

    public static bool IsMomentum(string name) => Momenta.Contains(name);

    /// <summary>True for the letters that stand for four-vectors on both sides of a dot.</summary>
    public static bool MayBeFourVector(string name) => FourVectors.Contains(name);

    public static bool IsPlace(string key) => Places.Contains(key);

    /// <summary>True for what any field may depend on, unlike a temperature or a coupling.</summary>
    public static bool MayBeCoordinate(string key) =>
        IsPlace(key) || key is "r" or "s" or @"\rho" or @"\theta" or @"\phi" or @"\varphi" or @"\tau" or @"\eta";

    /// <summary>True if a digit in the scripts of this head and rank is a component.</summary>
    public static bool HasComponents(string name, int rank) => WithComponents.Contains($"{name}/{rank}");

    public static bool IsArrowed(string name) =>
        name.StartsWith(@"\vec{", StringComparison.Ordinal)
        || name.StartsWith(@"\overrightarrow{", StringComparison.Ordinal);

    /// <summary>True if one is <c>\vec v</c> or <c>\mathbf v</c>, and the other the plain <c>v</c>.</summary>
    public static bool IsVectorOf(StepSymbol vector, StepSymbol length) =>
        vector.Rank + length.Rank == 0
        && (IsArrowed(vector.Name) || IsBold(vector.Name))
        && vector.WithSlot().Head == length.Head;

    /// <summary>-1 for <c>P_L</c>, 1 for <c>P_R</c>, and otherwise null.</summary>
    public static int? HandOf(StepSymbol symbol) =>
        symbol is not { Rank: 0, Head: { Symbol: "P", UpperLabel: "", Primes: 0, LowerLabel: var label } } ? null
        : label is "L" or @"\mathrm{L}" ? -1
        : label is "R" or @"\mathrm{R}" ? 1
        : null;

    public static bool IsBold(string name) =>
        name.Contains(@"\mathbf", StringComparison.Ordinal) || name.Contains(@"\boldsymbol", StringComparison.Ordinal);

    public static bool IsUnitMatrix(string name) =>
        name is @"\mathbb{1}" or @"\mathbb{I}" or @"\mathds{1}" or @"\mathbbm{1}" or @"\mathbf{1}";

    /// <summary>True for what is rather a matrix or an operator than a number.</summary>
    public static bool IsUsuallyMatrix(StepSymbol symbol) =>
        symbol.Name.StartsWith(@"\hat{", StringComparison.Ordinal) || symbol.IsAdjoint
        || (symbol.Name is @"\gamma" or @"\sigma" or @"\bar{\sigma}" or @"\overline{\sigma}" && symbol.Rank == 1)
        || (IsBold(symbol.Name) && symbol.Core is [>= 'A' and <= 'Z']);

    /// <summary>True for a field that has hidden indices beside Dirac or Pauli matrices.</summary>
    public static bool IsSpinor(StepSymbol symbol, bool isBesideMatrices) => symbol.Rank == 0
        && (Spinors.Contains(symbol.Core) || symbol.Core is "u" or "v" or "U" or "S" or "C" or @"\chi" or @"\Gamma")
        && (isBesideMatrices || (symbol.Core != symbol.Name && Spinors.Contains(symbol.Core)));

    /// <summary>True where the order of factors may matter without the paper's saying so.</summary>
    public static bool MayBeOrdered(StepSymbol symbol) =>
        MayNotCommute.Contains(symbol.Core) || symbol.Name.StartsWith(@"\bar", StringComparison.Ordinal)
        || symbol.Name.StartsWith(@"\overline", StringComparison.Ordinal);

    /// <summary>The standard object that a head and a rank usually name, given a space that suits it.</summary>
    public static Traits RoleOf(StepSymbol symbol) => (symbol.Head.Latex, symbol.Rank) switch
    {
        ("g" or @"\eta", 2) => Traits.Metric,
        (@"\delta", 2) => Traits.Delta,
        (@"\epsilon" or @"\varepsilon", 3 or 4) => Traits.Epsilon,
        (@"\Gamma", 3) => Traits.Connection,
        ("R", 0 or 2 or 4) => Traits.Curvature,
        ("G", 2) => Traits.Einstein,
        ("C" or "W", 4) => Traits.Weyl,
        (@"\gamma", 1) => Traits.Dirac,
        (@"\gamma_5" or @"\gamma^5", 0) => Traits.Chirality,
        (@"\sigma" or @"\tau", 1) => Traits.Pauli,
        ("x", 1) => Traits.Position,
        ("T" or "t", 1) => Traits.Generator,
        ("f", 3) => Traits.Structure,
        _ => Traits.None,
    };

    private static FrozenSet<string> Words(string words) => words.Split(' ').ToFrozenSet();
}
