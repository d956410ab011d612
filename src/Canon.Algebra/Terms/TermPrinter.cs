using System.Globalization;
using System.Numerics;
using System.Text;
using Canon.Algebra.Symbols;
using Canon.Core;

namespace Canon.Algebra.Terms;

/// <summary>Writes bound terms as staggered LaTeX that reads back as the same terms.</summary>
internal static class TermPrinter
{
    public static string Print(BoundTerm term) => Print(BoundSum.Of(term));

    public static string Print(BoundSum sum)
    {
        var text = new StringBuilder();
        Append(text, sum);
        return text.ToString();
    }

    /// <summary>A positive number, as <c>2</c> or <c>\frac{1}{2}</c>.</summary>
    public static string Print(Rational number) =>
        number.IsInteger ? Print(number.Numerator) : Fraction(Print(number.Numerator), Print(number.Denominator));

    private static string Print(BigInteger number) => number.ToString(CultureInfo.InvariantCulture);

    private static string Fraction(string above, string below) => $"\\frac{{{above}}}{{{below}}}";

    private static void Append(StringBuilder text, BoundSum sum)
    {
        for (var i = 0; i < sum.Terms.Length; i++)
        {
            var isNegative = sum.Terms[i].Coefficient.Sign < 0;
            text.Append(i == 0 ? (isNegative ? "-" : "") : (isNegative ? " - " : " + "));
            Append(text, sum.Terms[i]);
        }

        text.Append(sum.Terms.IsEmpty ? "0" : "");
    }

    private static void Append(StringBuilder text, BoundTerm term)
    {
        var start = text.Length;
        var divisors = AppendCoefficient(text, term);
        var marks = SymmetrizerMarks.Of(term);
        BoundFactor? previous = null;
        foreach (var factor in term.Factors)
        {
            if (divisors > 0 && IsReciprocalOfConstant(factor) && divisors-- > 0)
                continue;

            if (text.Length > start)
                text.Append(NeedsDot(text, previous, factor) ? @" \cdot " : " ");

            Append(text, factor, marks);
            previous = factor;
        }
    }

    /// <summary>
    /// Writes the coefficient over the leading constants that divide the term, and returns how many those are.
    /// </summary>
    private static int AppendCoefficient(StringBuilder text, BoundTerm term)
    {
        var size = Rational.Abs(term.Coefficient);
        if (term.Factors is [] or [{ Mobility: not Mobility.Constant }, ..])
        {
            text.Append(size != 1 || term.Factors.IsEmpty ? Print(size) : "");
            return 0;
        }

        var constants = term.Factors.TakeWhile(factor => factor.Mobility == Mobility.Constant).ToList();
        var isBeforeInfix = term.Factors.ElementAtOrDefault(constants.Count)?.Mobility == Mobility.Infix;
        List<BoundFactor> divisors =
        [
            .. constants
                .SkipLast(isBeforeInfix ? 1 : 0)
                .Where(IsReciprocalOfConstant)
                .Select(factor => Reciprocal((PowerFactor)factor)),
        ];
        if (divisors.Count > 0)
            text.Append(Fraction(Print(size.Numerator), Denominator(size.Denominator, divisors)));
        else if (size != 1)
            text.Append(Print(size));

        return divisors.Count;
    }

    private static bool IsReciprocalOfConstant(BoundFactor factor) =>
        factor is PowerFactor { Mobility: Mobility.Constant, Exponent.Sign: < 0 };

    private static BoundFactor Reciprocal(PowerFactor power) =>
        power.Exponent == -1 ? power.Base : power with { Exponent = -power.Exponent };

    private static string Denominator(BigInteger number, List<BoundFactor> divisors) =>
        number.IsOne && divisors is [BracketFactor { Denominator: null } only]
            ? Print(only.Content)
            : Print(new BoundTerm(number, [.. divisors]));

    /// <summary>
    /// Without a dot, two numbers would run together, and a bracket with no index would become an argument.
    /// </summary>
    private static bool NeedsDot(StringBuilder text, BoundFactor? previous, BoundFactor factor)
    {
        if (factor is NumberFactor { Value.IsInteger: true } or OpaqueFactor { Latex: [>= '0' and <= '9', ..] })
            return previous is null or NumberFactor && char.IsAsciiDigit(text[^1]);

        return previous is not null
            && StartsWithBracket(factor)
            && EndsInHead(previous)
            && !factor
                .AndDescendants()
                .Any(inner => inner.OwnSlots.Any(slot => !char.IsAsciiDigit(slot.Letter.Name[0])));
    }

    private static bool StartsWithBracket(BoundFactor factor) => factor switch
    {
        BracketFactor bracket => bracket.Denominator is null,
        PowerFactor power => power.Exponent.Sign > 0 && !IsRoot(power) && !TakesExponent(power),
        _ => false,
    };

    private static bool EndsInHead(BoundFactor factor) => factor switch
    {
        DerivativeFactor derivative => EndsInHead(derivative.Operand),
        PowerFactor power => power.Exponent.Sign > 0 && !IsRoot(power) && TakesExponent(power),
        OpaqueFactor opaque => opaque.Mobility.Commutes() && !opaque.IsDensity,
        _ => factor is TensorFactor { Mobility: not Mobility.Infix },
    };

    private static bool IsRoot(PowerFactor power) => power.Exponent == new Rational(1, 2);

    /// <summary>False where an exponent on the bare base would collide with a label or read as a component.</summary>
    private static bool TakesExponent(PowerFactor power) =>
        power.Base is TensorFactor { Slots: [], Head.UpperLabel: "", HasVectorNamesake: false }
        && (power.Exponent < 10 || power.Mobility == Mobility.Constant);

    private static void Append(StringBuilder text, BoundFactor factor, SymmetrizerMarks? marks)
    {
        switch (factor)
        {
            case NumberFactor number:
                text.Append(number.Value.Sign < 0 ? $"(-{Print(-number.Value)})" : Print(number.Value));
                break;
            case TensorFactor tensor:
                AppendHead(text, tensor.Head, tensor.Slots.AsSpan(), marks).Append(tensor.Arguments?.Latex);
                break;
            case DerivativeFactor derivative:
                AppendHead(text, derivative.Derivative.Head, derivative.OwnSlots.AsSpan(), marks)
                    .Append(derivative.Operand is OpaqueFactor { Latex: "" } ? "" : " ");
                Append(text, derivative.Operand, marks);
                break;
            case BracketFactor bracket:
                text.Append(
                    bracket.Denominator is { } below
                        ? Fraction(Print(bracket.Content), below.Latex)
                        : $"({Print(bracket.Content)})");
                break;
            case PowerFactor power:
                text.Append(Print(power));
                break;
            case OpaqueFactor opaque:
                text.Append(opaque.Latex);
                break;
        }
    }

    private static string Print(PowerFactor power)
    {
        if (power.Exponent.Sign < 0 && power.Mobility.Commutes())
            return Fraction("1", Denominator(1, [Reciprocal(power)]));

        var basis = power.Base is BracketFactor { Denominator: null } bracket
            ? Print(bracket.Content)
            : Print(BoundTerm.Of(power.Base));
        var exponent = power.Exponent.IsInteger
            ? Print(power.Exponent.Numerator)
            : $"{Print(power.Exponent.Numerator)}/{Print(power.Exponent.Denominator)}";
        return IsRoot(power)
            ? $"\\sqrt{{{basis}}}"
            : (TakesExponent(power) ? basis : $"({basis})") + Head.Script('^', exponent);
    }

    private static StringBuilder AppendHead(
        StringBuilder text,
        Head head,
        ReadOnlySpan<BoundSlot> slots,
        SymmetrizerMarks? marks)
    {
        var scripts = new ScriptWriter(text.Append(head.Latex), head);
        foreach (var slot in slots)
            scripts.Add(
                marks is null ? slot.Punctuation + slot.Letter.Name : marks.Around(slot),
                slot.Height,
                slot.IsStacked);

        return scripts.Finish();
    }
}
