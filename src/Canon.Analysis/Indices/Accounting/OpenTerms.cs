using Canon.Algebra.Expressions;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>Recognises the terms that match any indices: zero, dots, a matrix, "h.c.", or half a term.</summary>
internal static class OpenTerms
{
    /// <summary>Looks at the term's own factors, and into no bracket.</summary>
    public static bool IsOpen(Summand term) =>
        IsIncomplete(term, isLast: true) || Array.Exists(term.Factors, MatchesAnyIndices);

    /// <param name="term">After a sign it is whole, even if its row continues the sum of the row above.</param>
    /// <param name="isLast">It ends its statement.</param>
    public static bool IsIncomplete(Summand term, bool isLast) =>
        (term.MayBeFragment && (isLast || term.SignExtent.Length == 0))
        || GoesOnElsewhere(term)
        || IsDimensionOrSet(term);

    public static bool MatchesAnyIndices(Expression factor) =>
        factor switch
        {
            Numeral number => number.Digits == "0",
            Omission or Phrase or FunctionCall { Function.Name: "diag" } => true,
            OperatorSign sign => sign.Name
                is "."
                    or @"\oplus"
                    or @"\cup"
                    or @"\cap"
                    or @"\setminus"
                    or @"\perp"
                    or @"\parallel"
                    or @"\bmod",
            Commutator bracket => IsChristoffelBracket(bracket),
            Bracketed bracket => IsPermutationSymbol(bracket),

            // A list that is no list of arguments is a tuple, a matrix or a remark.
            Listing list => ExchangesLetters(list)
                || list.Enclosure
                    is Enclosure.Round
                        or Enclosure.Square
                        or Enclosure.Curly
                        or Enclosure.Unprinted
                        or Enclosure.Grid,
            _ => false,
        };

    /// <summary>True for <c>1 + \dots</c>, whose further terms may hide indices.</summary>
    public static bool TrailsOff(Addition sum) =>
        sum.Terms is [.., { Factors: [Omission or Phrase or Listing { Enclosure: Enclosure.Grid }] }];

    /// <summary>True for <c>(a \leftrightarrow b)</c>.</summary>
    public static bool ExchangesLetters(Listing list) =>
        Array.Exists(list.Items, item => Array.Exists(item.Links, link => link.Kind == LinkKind.Exchange));

    /// <summary>True for a term that begins or ends with an operator sign.</summary>
    private static bool GoesOnElsewhere(Summand term) =>
        term.Factors is []
        || (term.Factors[0] is OperatorSign first && !Signs.IsHodgeStar(first.Name))
        || LastOf(term.Factors[^1]) is OperatorSign { Name: not ("!" or "|") };

    private static Expression LastOf(Expression factor) =>
        factor is BigOperation { Body.Factors: [.., var last] } ? LastOf(last) : factor;

    /// <summary>
    /// True for a term that is just <c>[A_\mu]</c> or <c>\{p_a\}</c>: a dimension, a matrix or a set.
    /// </summary>
    private static bool IsDimensionOrSet(Summand term) =>
        term.Factors is [Bracketed { Enclosure: Enclosure.Square or Enclosure.Curly } bracket]
        && bracket.Content.Terms
            is [{ Factors: [not (Differentiation or BigOperation or Application or InfixProduct)] }];

    /// <summary>True for <c>[\mu\nu\rho\sigma]</c> and <c>[ijk]</c>.</summary>
    private static bool IsPermutationSymbol(Bracketed bracket) =>
        bracket is { Enclosure: Enclosure.Square, Content.Terms: [{ Factors: { Length: > 2 } letters }] }
        && Array.TrueForAll(letters, letter => letter is Quantity { IsBare: true } one && Lore.IsUsualIndex(one.Name));

    /// <summary>True for <c>[ij, k]</c>, whose indices stand in no script.</summary>
    private static bool IsChristoffelBracket(Commutator bracket) =>
        !bracket.IsAnticommutator
        && bracket.Left.Terms is [{ Factors: [Quantity { IsBare: true }, Quantity { IsBare: true }] }]
        && bracket.Right.OnlyFactor is Quantity { IsBare: true };
}
