using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Expressions;

namespace Canon.Analysis.Steps.Translating;

// A step with \pm is two steps: one with all upper signs, and one with all lower.
internal sealed partial class Translator
{
    private static bool HasDoubleSign(string spelled) =>
        spelled.Contains(@"\pm", StringComparison.Ordinal) || spelled.Contains(@"\mp", StringComparison.Ordinal);

    /// <summary>Each side with the upper signs, plus a random multiple of the same with the lower ones.</summary>
    private (Computation Left, Computation Right) WithBothSigns()
    {
        var upper = Sides();
        if (Result.Obstacle is not null || !HasDoubleSignIn(_step.Left.Extent.Through(_step.Right.Extent)))
            return upper;

        Result.Assume("its upper signs go together, and so do its lower ones");
        var lower = In(_mode with { IsLowerSign = true }, Sides);
        var weight = AnyField("weight of the lower sign", [], isMatrix: false, isConstant: true);
        return (Both(upper.Left, lower.Left), Both(upper.Right, lower.Right));

        Computation Both(Computation first, Computation second) =>
            first == Constant.Zero ? first : new SumOf(first, Product(weight, second));
    }

    private bool HasDoubleSignIn(Extent extent)
    {
        for (var i = extent.Start; i < extent.End; i++)
        {
            if (Formula.Tree.Tokens[i].Text is @"\pm" or @"\mp")
                return true;
        }

        return false;
    }

    private bool IsNegative(Summand term)
    {
        if (term.Sign != TermSign.Either)
            return term.Sign == TermSign.Minus;

        // The sign of x = \pm 1 has nothing to do with those of a later step. That of x_\pm = \pm 1 has.
        var sign = Formula.Spell(term.SignExtent);
        if (sign is not (@"\pm" or @"\mp"))
            _setting.Refuse("it holds a sign that may be repeated after a line break");
        else if (_termNumbers is null && !HasDoubleSign(_step.Premise.Defined?.Key ?? ""))
            _setting.Refuse("it leaves a sign open");

        return (sign == @"\pm") == _mode.IsLowerSign;
    }
}
