using System.Text.RegularExpressions;
using Canon.Algebra.Expressions;
using Canon.Core;

namespace Canon.Analysis.Steps.Formulas;

/// <summary>
/// The signs on which authors differ for two-component spinors. A flag is set where one is not as shown.
/// </summary>
[Flags]
internal enum SpinorSigns
{
    None = 0,

    /// <summary><c>\epsilon^{12} = 1</c>.</summary>
    Upper = 1,

    /// <summary><c>\epsilon_{21} = 1</c>.</summary>
    Lower = 2,

    /// <summary><c>\psi^1 = \psi_2</c>.</summary>
    Raising = 4,

    /// <summary><c>\psi\chi = \psi^\alpha \chi_\alpha</c>.</summary>
    Product = 8,

    // The same four for dotted indices, whose product runs from below to above.
    DottedUpper = 16,
    DottedLower = 32,
    DottedRaising = 64,
    DottedProduct = 128,

    /// <summary><c>\sigma^0 = 1</c>.</summary>
    Time = 256,

    /// <summary>The other three are Pauli's matrices.</summary>
    Space = 512,

    /// <summary><c>\bar\sigma^0 = \sigma^0</c>.</summary>
    Bar = 1024,

    /// <summary>Undeclared spinors anticommute.</summary>
    Statistics = 2048,
}

/// <summary>Reads <c>\epsilon^{12} = 1</c> and <c>\sigma^\mu = (1, \sigma^i)</c>, which state signs outright.</summary>
internal static partial class StatedSpinorSigns
{
    /// <returns>Groups of flags, each with whether an odd number of them is set; null for any other step.</returns>
    public static (SpinorSigns Flags, bool IsOdd)[]? In(Step step) =>
        step.Left.OnlyFactor is Quantity { Scripts.Marks: [var index] } sigma
        && step.Right.Terms is [{ Factors: [Listing { Items: [var time, var space] }] } list]
            ? OfSigma(step.Formula.SymbolOf(sigma), index, list, time.Members[0], space.Members[0])
            : (SignOf(step, step.Left), SignOf(step, step.Right)) is (var (left, isOdd), var (right, isOtherOdd))
                && left != right
                ? [(left ^ right, isOdd != isOtherOdd)]
                : null;

    private static (SpinorSigns, bool)[]? OfSigma(
        StepSymbol symbol, ScriptMark index, Summand list, Addition time, Addition space)
    {
        if (symbol.Core != @"\sigma" || time.Terms is not [var unit] || space.Terms is not [var pauli])
            return null;

        var isBarred = SpinorLore.IsBarred(symbol);
        var (isTimeOdd, isSpaceOdd) = (unit.Sign != list.Sign, pauli.Sign != list.Sign != isBarred);
        var bar = isBarred ? SpinorSigns.Bar : 0;

        // With its index below, the overall sign is that of the signature.
        return index.Height == Height.Lower
            ? [(SpinorSigns.Time | SpinorSigns.Space, isTimeOdd == isSpaceOdd)]
            : [(SpinorSigns.Time | bar, isTimeOdd), (SpinorSigns.Space | bar, isSpaceOdd)];
    }

    /// <summary>A member that is 1 or -1: the flag that it depends on, and whether it is -1 without that.</summary>
    private static (SpinorSigns, bool)? SignOf(Step step, Addition member)
    {
        if (member.Terms is not [{ Factors: [var only], Sign: not TermSign.Either } term])
            return null;

        var isNegated = term.Sign == TermSign.Minus;
        if (only is Numeral { Digits: "1" })
            return (SpinorSigns.None, isNegated);

        if (Component().Match(step.Formula.Spell(only.Extent)) is not { Success: true, Groups: var parts })
            return null;

        var (isUpper, isDotted) = (parts["height"].Value == "^", parts["dot"].Success);
        var flag = isUpper ? SpinorSigns.Upper : SpinorSigns.Lower;
        var isRising = parts["digit"].Captures[0].Value[0] < parts["digit"].Captures[1].Value[0];
        return (isDotted ? Dotted(flag) : flag, isNegated != (isRising != isUpper));
    }

    /// <summary>The flag for dotted indices that answers to one for undotted ones.</summary>
    public static SpinorSigns Dotted(SpinorSigns flag) => (SpinorSigns)((int)flag * (int)SpinorSigns.DottedUpper);

    [GeneratedRegex(@"^\\(var)?epsilon\s*(?<height>[_^])\{(\s*(?<dot>\\dot)?[\s{]*(?<digit>[012])[\s}]*){2}$")]
    private static partial Regex Component();
}
