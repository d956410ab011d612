using Canon.Algebra.Expressions;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Reading;
using Canon.Analysis.Rewriting;
using Canon.Core;
using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Rules.Malformed;

/// <summary>Finds a derivative that lacks a sign, its variable or its operand, or whose halves disagree.</summary>
internal sealed class BrokenDerivative(IndexAccount account, List<Expression> parts)
{
    private ParsedFormula Formula => account.Context.Formula;

    public static IEnumerable<Malformation> In(IndexAccount account)
    {
        if (!MayHoldDerivative(account.Context.Tree.Tokens))
            return [];

        var parts = account.Reading.Equations.SelectMany(equation => equation.AndDescendants()).ToList();
        return parts.Exists(part => part is Unreadable)
            ? []
            : parts.Select(new BrokenDerivative(account, parts).Judge).OfType<Malformation>();
    }

    private static bool MayHoldDerivative(ReadOnlySpan<Token> tokens)
    {
        var (hasFraction, hasSign) = (false, false);
        foreach (ref readonly var token in tokens)
        {
            if (token.Text is @"\partial" or @"\nabla")
                return true;

            hasFraction |= token.Text == @"\frac";
            hasSign |= token.Text is "d" or @"\delta";
        }

        return hasFraction && hasSign;
    }

    private static Expression? Inside(Expression? part) =>
        part is Bracketed bracket ? bracket.Content.OnlyFactor : part;

    private static bool HoldsSign(Expression part) =>
        part.AndDescendants()
            .Exists(inner =>
                inner is Differentiation or DerivativeBy or Differential or Variation
                || (inner is Quantity { Name: var name }
                    && (Signs.IsSmallD(name) || Signs.IsCapitalD(name) || name == @"\delta")));

    /// <summary>Beside <c>\bar\partial</c>, a plain <c>\partial f</c> is a derivative by itself.</summary>
    private static bool IsAntiholomorphic(Expression part) =>
        part is Differentiation { Operator: { IsBare: true, Name: @"\bar{\partial}" or @"\overline{\partial}" } };

    private Malformation? Judge(Expression part) => part switch
    {
        DerivativeBy derivative => LacksOperandBelow(derivative) ?? LacksSignAbove(derivative)
            ?? MixesSigns(derivative) ?? DerivativeOrders.Disagree(derivative, HoldsSign),
        Quotient { IsSlashed: false } fraction => LacksVariable(fraction) ?? LacksSignBelow(fraction),
        Differentiation { Operand: null } derivative => HasIndexOfLostOperand(derivative),
        _ => null,
    };

    /// <summary>Finds <c>\frac{\partial L}{\partial (\partial_\mu)}</c>.</summary>
    private static Malformation? LacksOperandBelow(DerivativeBy derivative) => derivative.Variables
        .Select(variable => Inside(variable.Variable))
        .OfType<Differentiation>()
        .Where(variable => variable is { Operand: null, Operator.Scripts.Marks: [{ IsDigit: false }] })
        .Select(variable => new Malformation(variable.Extent.ToTokens(), "This derivative acts on nothing."))
        .FirstOrDefault();

    /// <summary>
    /// Finds <c>\frac{V}{\partial \phi}</c>, but leaves <c>\frac{1}{\partial f}</c> and <c>M / \partial M</c>.
    /// </summary>
    private Malformation? LacksSignAbove(DerivativeBy derivative)
    {
        if (derivative is not { Sign: null, Operand: Bracketed above, Variables: [{ Order: 1 } below] })
            return null;

        var (top, bottom) = (above.Content.Terms is [{ Factors: [var only] }] ? only : null, Inside(below.Variable));
        var looksLikeDerivative = above.Enclosure == Enclosure.Unprinted
            && top is Quantity or Application or Bracketed
            && bottom is Quantity or Application or Differentiation;
        var isQuotientByBoundary = top is Quantity space && bottom is Quantity same && space.Name == same.Name;
        if (!looksLikeDerivative || isQuotientByBoundary || HoldsSign(above) || parts.Exists(IsAntiholomorphic))
            return null;

        return new(derivative.Extent.ToTokens(), @"This derivative has no \partial above the bar.", InsertSign(above));
    }

    /// <summary>
    /// Finds <c>\frac{\partial f}{x^\mu}</c>. Without an index it needs a whole derivative beside it, since the
    /// holomorphic <c>\partial \phi</c> is often divided by a distance or by its own field.
    /// </summary>
    private Malformation? LacksSignBelow(Quotient fraction) =>
        Inside(fraction.Numerator) is Differentiation { Operator: { Name: @"\partial", IsBare: true } } above
        && (above.Operand is null || !HoldsSign(above.Operand))
        && fraction.Denominator is Bracketed { Content.OnlyFactor: Quantity variable } below
        && !(variable.IsBare && (above.Operand as Quantity)?.Name == variable.Name)
        && variable is not { Name: "z", Scripts.Marks: [_, _] }
        && (account.HoldsIndex(variable.Extent.ToTokens())
            || parts.Exists(part => part is DerivativeBy { Sign: not null }))
            ? new(fraction.Extent.ToTokens(), @"This derivative has no \partial below the bar.", InsertSign(below))
            : null;

    /// <summary>Finds <c>\frac{\partial f}{\partial}</c>. An italic d alone may be a distance.</summary>
    private static Malformation? LacksVariable(Quotient fraction)
    {
        var below = (fraction.Denominator as Bracketed)?.Content.Terms;
        var sign = below?.FirstOrDefault()?.Factors switch
        {
            [Differentiation { Operand: null, Operator: { Name: @"\partial", IsBare: true } alone }] => alone.Name,
            [Quantity { Name: @"\mathrm{d}", IsBare: true } alone] => alone.Name,
            _ => null,
        };
        var opensWithSign = Inside(fraction.Numerator) switch
        {
            Differentiation { Operand: not null } above => above.Operator.Name == sign,
            Differential above => above.Operator.Name == sign,
            _ => false,
        };
        return opensWithSign
            ? new(fraction.Extent.ToTokens(), "This derivative names no variable below the bar.")
            : null;
    }

    /// <summary>
    /// Finds <c>\frac{\partial f}{dx}</c>. A covariant <c>D</c> or <c>\delta</c> may stand above a d.
    /// </summary>
    private static Malformation? MixesSigns(DerivativeBy derivative)
    {
        var above = derivative.Sign?.Name;
        var isMixed =
            derivative.Kind == LeibnizKind.Partial ? Signs.IsSmallD(above) || above == @"\delta" : above == @"\partial";
        var holdsOtherSign =
            derivative.Operand is { } operand && operand.Extent.End < derivative.Extent.End && HoldsSign(operand);
        return isMixed && !holdsOtherSign
            ? new(derivative.Extent.ToTokens(), "The signs above and below the bar of this derivative differ.")
            : null;
    }

    /// <summary>Finds <c>u^\nu \nabla_\nu^\mu</c>, where the vector that should carry the μ was left out.</summary>
    private Malformation? HasIndexOfLostOperand(Differentiation derivative) =>
        derivative.Operator.Scripts
            is { Marks: [{ Height: Height.Lower } first, { Height: Height.Upper } second], Labels: [] }
        && first.Text != second.Text
        && !parts.Exists(part => part is Summand { Factors: [var only] } && ReferenceEquals(only, derivative))
        && IsGreekIndex(first)
        && IsGreekIndex(second)
            ? new(derivative.Extent.ToTokens(), "This derivative has two indices, and acts on nothing.")
            : null;

    private bool IsGreekIndex(ScriptMark mark) =>
        !mark.IsDigit && LetterShape.Of(mark.Text).Family == Family.Greek && account.HoldsIndex(mark.Extent.ToTokens());

    private Fix? InsertSign(Bracketed half) =>
        half.Content.Extent.Start > half.Extent.Start
        && SourceMap.Whole(Formula, half.Content.Extent.ToTokens()) is { } span
        && span.Start > 0
        && Formula.Text.AsSpan(0, span.Start).TrimEnd().EndsWith('{')
            ? new Fix(
                @"Insert \partial",
                FixKind.Correction,
                [TextEdit.Insert(span.Start, @"\partial ")])
            : null;
}
