using System.Collections.Immutable;
using System.Globalization;
using System.Numerics;
using System.Text;
using Canon.Algebra.Symbols;
using Canon.Core;

namespace Canon.Algebra.Terms;

/// <summary>Writes bound terms as staggered LaTeX that reads back as the same terms.</summary>
internal static partial class TermPrinter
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

    /// <summary>What stands before a term of a sum.</summary>
    public static string SignOf(Rational coefficient, bool isFirst) =>
        coefficient.Sign < 0 ? (isFirst ? "-" : " - ") : (isFirst ? "" : " + ");

    private static string Print(BigInteger number) => number.ToString(CultureInfo.InvariantCulture);

    private static string Fraction(string above, string below) => $"\\frac{{{above}}}{{{below}}}";

    private static void Append(StringBuilder text, BoundSum sum)
    {
        for (var i = 0; i < sum.Terms.Length; i++)
        {
            text.Append(SignOf(sum.Terms[i].Coefficient, isFirst: i == 0));
            Append(text, sum.Terms[i]);
        }

        text.Append(sum.Terms.IsEmpty ? "0" : "");
    }

    private static void Append(StringBuilder text, BoundTerm term)
    {
        var start = text.Length;
        var marks = SymmetrizerMarks.Of(term);
        BoundFactor? previous = null;
        foreach (var factor in AppendCoefficient(text, term))
        {
            if (text.Length > start)
                text.Append(NeedsDot(text, previous, factor) ? @" \cdot " : " ");

            if (term.Factors is [DotProductFactor only])
                text.Append(Print(only));
            else
                Append(text, factor, marks);

            previous = factor;
        }
    }

    /// <summary>
    /// Writes the number over the leading constants that divide the term. Over a sum, the other constants join it.
    /// </summary>
    /// <returns>The factors that are left to write.</returns>
    private static ImmutableArray<BoundFactor> AppendCoefficient(StringBuilder text, BoundTerm term)
    {
        var (size, factors) = (Rational.Abs(term.Coefficient), term.Factors);
        var count = 0;
        while (count < factors.Length && factors[count].Mobility == Mobility.Constant
            && factors.ElementAtOrDefault(count + 1)?.Mobility != Mobility.Infix)
            count++;

        var (constants, rest) = count == 0 ? ([], factors) : (factors[..count], factors[count..]);
        if (!constants.Any(IsReciprocalOfConstant))
        {
            text.Append(size != 1 || factors.IsEmpty ? Print(size) : "");
            return factors;
        }

        var divisors = constants.Where(IsReciprocalOfConstant).Cast<PowerFactor>().ToList();
        var others = constants.RemoveAll(IsReciprocalOfConstant);
        var isOverSum = divisors.Exists(divisor => divisor.Base is BracketFactor);
        text.Append(Fraction(
            PartOfFraction(size.Numerator, isOverSum ? others : []),
            PartOfFraction(size.Denominator, [.. divisors.Select(Reciprocal)])));
        return isOverSum ? rest : others.AddRange(rest);
    }

    private static bool IsReciprocalOfConstant(BoundFactor factor) =>
        factor is PowerFactor { Mobility: Mobility.Constant, Exponent.Sign: < 0 };

    private static BoundFactor Reciprocal(PowerFactor power) =>
        power.Exponent == -1 ? power.Base : power with { Exponent = -power.Exponent };

    private static string PartOfFraction(BigInteger number, ImmutableArray<BoundFactor> factors) =>
        number.IsOne && factors is [BracketFactor { IsPlain: true } only]
            ? Print(only.Content)
            : Print(new BoundTerm(number, factors));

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
                    .Append(derivative.Operand is MissingOperand ? "" : " ");
                Append(text, derivative.Operand, marks);
                break;
            default:
                text.Append(PrintCompound(factor));
                break;
        }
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
