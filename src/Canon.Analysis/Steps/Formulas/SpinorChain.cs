using Canon.Algebra.Expressions;

namespace Canon.Analysis.Steps.Formulas;

/// <summary>
/// Two spinors whose hidden indices are summed, with the sigmas between them: <c>\psi \sigma^\mu \bar\chi</c>.
/// </summary>
internal sealed record SpinorChain(
    Expression First, bool StartsDotted, Expression[] Matrices, Expression Last, bool EndsDotted)
{
    /// <summary>Parts a product into its chains and its other factors.</summary>
    /// <returns>Null if it hides no index. The chains are null if an index is left open.</returns>
    public static (List<SpinorChain>? Chains, Expression[] Others)? Split(StepFormula formula, Expression[] factors)
    {
        var (chains, others, matrices) = (new List<SpinorChain>(), new List<Expression>(), new List<Expression>());
        var (first, startsDotted, isDotted) = ((Expression?)null, false, false);
        foreach (var factor in factors)
        {
            if (IsDottedSpinor(formula, factor) is { } isOwnDotted)
            {
                if (first is null)
                {
                    (first, startsDotted, isDotted) = (factor, isOwnDotted, isOwnDotted);
                    continue;
                }

                if (isOwnDotted != isDotted)
                    return (null, []);

                chains.Add(new SpinorChain(first, startsDotted, [.. matrices], factor, isOwnDotted));
                (first, matrices) = (null, []);
            }
            else if (first is not null && EndsOf(formula, factor) is var (isRowDotted, isColumnDotted))
            {
                if (isRowDotted != isDotted)
                    return (null, []);

                matrices.Add(factor);
                isDotted = isColumnDotted;
            }
            else
            {
                others.Add(factor);
            }
        }

        return first is not null ? (null, []) : chains is [] ? null : (chains, [.. others]);
    }

    /// <returns>Null unless it is a spinor without its index, a derivative of one, or a sum of such.</returns>
    public static bool? IsDottedSpinor(StepFormula formula, Expression factor) => factor switch
    {
        Quantity quantity when formula.SymbolOf(quantity) is { Rank: 0 } symbol && SpinorLore.IsSpinorName(symbol) =>
            SpinorLore.IsBarred(symbol),
        Differentiation { Operand: { } operand } => IsDottedSpinor(formula, operand),
        Bracketed { Enclosure: Enclosure.Round, Content.Terms: [{ Factors: [var only] }, ..] } =>
            IsDottedSpinor(formula, only),
        _ => null,
    };

    /// <returns>Whether the row and the column of a sigma, or of a bracket of them, are dotted; or null.</returns>
    public static (bool Row, bool Column)? EndsOf(StepFormula formula, Expression factor)
    {
        if (factor is Quantity quantity)
        {
            var symbol = formula.SymbolOf(quantity);
            var isBarred = SpinorLore.IsBarred(symbol);
            return symbol is { Core: @"\sigma", Rank: 1 or 2 } ? (isBarred, isBarred == (symbol.Rank == 2)) : null;
        }

        return factor is Bracketed { Content.Terms: [var term, ..] }
            && !Array.Exists(term.Factors, part => IsDottedSpinor(formula, part) is not null)
            && term.Factors.Select(part => EndsOf(formula, part)).OfType<(bool Row, bool Column)>().ToList()
                is [_, ..] ends
                ? (ends[0].Row, ends[^1].Column)
                : null;
    }
}
