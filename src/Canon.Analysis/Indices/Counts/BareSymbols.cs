using Canon.Algebra.Expressions;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Counts;

/// <summary>Finds the symbols of a term that could carry its indices, and carry none.</summary>
internal static class BareSymbols
{
    /// <summary>Looks into no power, argument or denominator, for an index there would not be the term's.</summary>
    public static IEnumerable<Quantity> In(Expression part) =>
        part switch
        {
            Quantity { IsWord: false, Scripts.Marks: [] } symbol => [symbol],
            Summand or Multiplication or BigOperation => part.Parts.SelectMany(In),
            Bracketed { Enclosure: Enclosure.Unprinted, Content.Terms: [var only] } => In(only),
            Quotient quotient => In(quotient.Numerator),
            Application application => In(application.Head),
            Variation variation => In(variation.Operand),
            Differentiation { Operand: { } operand } => In(operand),
            DerivativeBy { Operand: { } operand } => In(operand),
            _ => [],
        };

    /// <summary>The symbol that is all of a side, such as the <c>L</c> of <c>L(x) = \dots</c>; or null.</summary>
    public static Quantity? AloneOnSide(TermIndices term) =>
        term.Term.Factors is [var only] && term.Group?.Count(other => other.Member == term.Member) == 1
            ? Application.SymbolOf(only)
            : null;

    /// <summary>True if a term has no indices on purpose: it is bold, a dot product or a list.</summary>
    public static bool IsIndexFree(Summand term) =>
        term.AndDescendants().Exists(part =>
            part is InfixProduct or Listing or MatrixTrace or Commutator or Quantity { IsWord: true }
            || (part is Quantity symbol && Conventions.IsVector(symbol.Name)));
}
