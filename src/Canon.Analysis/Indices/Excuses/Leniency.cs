using Canon.Algebra.Expressions;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Excuses;

/// <summary>Says where indices need to balance at all.</summary>
internal static class Leniency
{
    /// <summary>In <c>p^a W_{ab} = p^b W_{ab} = 0</c> each member is a claim of its own.</summary>
    /// <returns>Null if the sides must have the same free indices.</returns>
    public static string? ForSides(Equation chain, Premises premises) =>
        chain.Members.Length > 2 && Array.FindLastIndex(chain.Members, IsZero) >= (premises.IsStrict ? 0 : 1)
            ? "Its sides have different free indices, but each may be zero on its own."
            : null;

    /// <summary>
    /// The exponential or the root of a matrix has the matrix's indices, which then are free elsewhere too.
    /// </summary>
    public static string? ForMatrixArgument(Mismatch mismatch, Ledger ledger) =>
        mismatch.Reference is null
        && ledger.Terms.Exists(term => mismatch.Extra.All(use => term.FreeUseOf(use.Letter) is { IsSure: true }))
            ? "A function or a root holds free indices, so it may be that of a matrix."
            : null;

    /// <summary>True for <c>\mathrm{tr}\,K_{ij}</c>, where the trace may be over the very indices shown.</summary>
    public static bool MayTraceShownIndices(MatrixTrace trace) =>
        ((trace.Operand as Bracketed)?.Content.OnlyFactor ?? trace.Operand) is Quantity { Scripts.Marks.Length: > 1 };

    /// <summary>True for two letters of one family on different factors, which were likely meant to be one.</summary>
    public static bool IsBrokenPair(IReadOnlyList<Use> free, TermIndices term) =>
        free is [var first, var second]
        && first.Family == second.Family
        && first.First.Carrier != second.First.Carrier
        && !term.IsOpen
        && !IsTracedMatrix(first.First, second.First, term);

    /// <summary>
    /// A trace closes the outer two letters of <c>A_{ab} B^{bc}</c>, but not those of <c>F_{ab} F^{cb}</c>.
    /// </summary>
    private static bool IsTracedMatrix(ScriptSlot first, ScriptSlot second, TermIndices term) =>
        (term.Uses.Count == 2 || (first.Rank > 1 && second.Rank > 1))
        && first == first.Carrier.Slots[0] && second == second.Carrier.Slots[^1]
        && term.Term.AndDescendants().Exists(factor => factor is MatrixTrace);

    private static bool IsZero(Addition member) => member.Terms is [{ Factors: [Numeral { Digits: "0" }] }];
}
