using Canon.Analysis.Declarations;
using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Binding;

// Derivatives that are written after a comma or a semicolon.
internal readonly partial struct HeadBinder
{
    /// <summary>Reads <c>A_{a,b}</c> and <c>A_{a;b}</c> as derivatives of a declared tensor.</summary>
    private BoundFactor? CommaDerivative(Spelling spelling, BoundSlot[] slots, Node node)
    {
        for (var first = 0; first < slots.Length; first++)
        {
            if (slots[first].Punctuation is not ("," or ";"))
                continue;

            var (start, mark) = (first, spelling.Slots[first]);
            var isDerivative = spelling
                .Slots.Select((slot, i) => i >= start && (slot.Height == mark.Height || slot.Column > mark.Column))
                .ToArray();
            var inner = spelling with { Slots = [.. spelling.Slots.Where((_, i) => !isDerivative[i])] };
            if (Match(inner) is { } match)
                return Derivatives(
                    Tensor(inner, match, [.. slots.Where((_, i) => !isDerivative[i])], node),
                    slots.Where((_, i) => isDerivative[i]));
        }

        return null;
    }

    private BoundFactor? Derivatives(BoundFactor operand, IEnumerable<BoundSlot> indices)
    {
        var derivative = DerivativeDeclaration.Partial;
        foreach (var (depth, index) in indices.Index())
        {
            if (index.Punctuation is not (null or "," or ";")
                || index.Letter.Set.Metric == Metric.Antisymmetric
                || depth >= FormulaParser.MaxNesting)
                return null;

            derivative = index.Punctuation is null ? derivative : Declarations.DerivativeFor(index.Punctuation);
            if (derivative is null)
                return null;

            operand = new DerivativeFactor(derivative, index with { Punctuation = null }, operand)
            {
                Source = operand.Source,
            };
        }

        return operand;
    }
}
