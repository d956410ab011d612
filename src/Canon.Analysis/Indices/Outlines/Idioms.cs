using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices.Outlines;

/// <summary>Recognises runs of factors that mean something other than their product.</summary>
internal static class Idioms
{
    public static Node? BaseOf(Node? node) => node is Scripted scripted ? scripted.Base : node;

    /// <summary>True for the <c>d</c> of <c>dx</c> and its kin, with or without a power.</summary>
    public static bool IsDifferential(Node? node) =>
        (
            node is Scripted { Scripts: [{ IsUpper: true, Items: [{ Kind: ScriptItemKind.Digit }] }] } power
                ? power.Base
                : node)
            is Symbol { Name: "d" or @"\mathrm{d}" or @"\partial" or @"\delta" };

    /// <summary>The factors below the bar of a derivative; null for any other fraction.</summary>
    public static IReadOnlyList<Node>? VariablesOf(Fraction fraction) =>
        fraction.Denominator.OnlySum?.Terms is [{ Factors: [var first, _, ..] factors }] && IsDifferential(first)
        && (first is not Symbol { Name: @"\delta" or "d" } || HoldsDifferential(fraction.Numerator))
            ? factors
            : null;

    public static bool StartsMeasure(Node node) => IsMeasure(node) || IsPlainD(node);

    /// <summary>
    /// True for the field of <c>\int \mathcal{D}A_\mu</c> or <c>\int [dA_\mu]</c>, and the variable of <c>d^3p_i</c>.
    /// </summary>
    public static bool IsInMeasure(Node? previous, Node factor, bool isIntegral) =>
        isIntegral
            ? (IsMeasure(previous) && factor is not Fenced)
                || (factor is Fenced { Fence: Fence.Square, OnlySum.Terms: [{ Factors: [var first, _] }] }
                    && StartsMeasure(first))
            : previous is Scripted { Scripts: [{ IsUpper: true, Items: [{ Text: "3" or "4" }] }] } power
                && IsPlainD(power.Base);

    public static bool IsOrderSymbol(Node? node) =>
        node is Symbol { Name: "O" or "o" or @"\mathcal{O}" or @"\mathscr{O}" or @"\mathrm{O}" };

    public static bool MayTakeArgument(Node? node) =>
        BaseOf(node) switch
        {
            Symbol symbol => !Conventions.IsDerivative(symbol.Name)
                && node is not Symbol { Name: "i" }
                && !IsPlainD(node),
            Word word => !Conventions.IsTrace(word.Text),
            Fraction fraction => HoldsDifferential(fraction.Numerator)
                && fraction.Numerator.OnlySum!.Terms[0].Factors.Count > 1,
            Fenced or Decorated => true,
            _ => false,
        };

    /// <summary>True after the letters d, i, a, g, which some authors type for the function.</summary>
    public static bool FollowsDiag(IReadOnlyList<Node> factors, int end) =>
        end >= 4 && factors[end - 1] is Symbol { Name: "g" } && factors[end - 2] is Symbol { Name: "a" }
        && factors[end - 3] is Symbol { Name: "i" } && factors[end - 4] is Symbol { Name: "d" };

    /// <summary>
    /// True for <c>\mathrm{tr}\,K_{ij}</c>, where the trace may be over the very indices that are shown.
    /// </summary>
    public static bool IsTraceOfMatrix(Node? function, Node argument) =>
        function is Word { Text: "tr" or "Tr" }
        && (argument is Fenced { OnlySum.Terms: [{ Factors: [var only] }] } ? only : argument)
            is Scripted { Base: Symbol, Scripts: [{ Items.Length: > 1 }] or [_, _] };

    /// <summary>True for <c>[ij, k]</c>, whose indices stand in no script.</summary>
    public static bool IsChristoffelBracket(Fenced fenced) =>
        fenced is { Fence: Fence.Square, Items: [var pair, var single] }
        && pair.Members is [{ Terms: [{ Factors: [Symbol, Symbol] }] }]
        && single.Members is [{ Terms: [{ Factors: [Symbol] }] }];

    /// <summary>
    /// True for a term that is just <c>[A_\mu]</c> or <c>\{p_a\}</c>: a dimension, a matrix or a set.
    /// </summary>
    public static bool IsDimensionOrSet(Product term) => term.Factors is [var only]
        && only is Fenced { Fence: Fence.Square or Fence.Curly, OnlySum.Terms: [{ Factors: [_] }] };

    /// <summary>True for a term that begins or ends with an operator sign, and so goes on elsewhere.</summary>
    public static bool IsUnfinished(Product term) =>
        term.Factors
            is []
                or [Operator { Name: not ("*" or @"\star" or @"\ast") }, ..]
                or [.., Operator { Name: not ("!" or "|") }];

    /// <summary>
    /// Zero and dots match any indices, and so does a word that is applied to nothing, such as "h.c." or "const".
    /// </summary>
    public static bool MatchesAnything(Node factor, bool isLast) =>
        factor switch
        {
            Number number => number.Digits == "0",
            Ellipsis => true,
            Word word => isLast || word.Text == "diag" || word.Text.AsSpan().ContainsAny(' ', '.'),
            Operator sign => sign.Name
                is "."
                    or @"\oplus"
                    or @"\cup"
                    or @"\cap"
                    or @"\setminus"
                    or @"\perp"
                    or @"\parallel"
                    or @"\bmod",
            _ => false,
        };

    private static bool IsPlainD(Node? node) => node is Symbol { Name: "d" or @"\mathrm{d}" };

    private static bool IsMeasure(Node? node) =>
        node is Symbol { Name: @"\mathcal{D}" or @"\mathscr{D}" or "D" or @"\mathrm{D}" }
        || (node is Scripted power && IsPlainD(power.Base));

    private static bool HoldsDifferential(Fenced numerator) =>
        numerator.OnlySum?.Terms is [var term]
        && term.Factors.Select(BaseOf)
            .Any(node =>
                IsDifferential(node) || node is Symbol { Name: "D" or @"\mathrm{D}" or @"\nabla" or @"\mathcal{D}" });
}
