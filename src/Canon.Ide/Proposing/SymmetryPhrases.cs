using Canon.Analysis.Notation;
using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Ide.Proposing;

/// <summary>Turns the sentence around a formula into claims about its tensor.</summary>
internal static class SymmetryPhrases
{
    /// <summary>The formula may hold only in a special case, or define a term such as "symmetric".</summary>
    public static bool IsConditional(Excerpt excerpt) =>
        SentenceOf(excerpt).IsConditional
        || SymmetryProse.HoldsCondition(excerpt.Tree.Spell(new TokenRange(0, excerpt.Tree.Tokens.Length)))
        || excerpt.Tree.Chains.SelectMany(chain => chain.Relations).Any(relation =>
            relation.Kind is RelationKind.Arrow or RelationKind.Swap or RelationKind.Unequal or RelationKind.Order);

    /// <summary>From "the symmetric tensor X", "X is antisymmetric" and "the metric X".</summary>
    public static IEnumerable<SymmetryClaim> ClaimsOf(Excerpt excerpt)
    {
        if (excerpt.Tree.Chains is not [{ Members: [{ Terms: [var term] }, ..] members }]
            || excerpt.Alone(term)?.Tensor is not { HasBrackets: false, Pattern: var pattern } tensor
            || pattern is not { Rank: > 1, HasBothHeights: false }
            || Enumerable.Range(0, pattern.Rank).DistinctBy(pattern.KindOf).Count() > 1
            || SentenceOf(excerpt).Phrase(standsAlone: members.Count == 1) is not { } phrase
            || !(phrase.IsTotal || pattern.Rank == 2)
            || (phrase.IsMetric && UsualMeanings.SpinorAlphabetsOf(tensor).Any()))
        {
            return [];
        }

        var kind = IsConditional(excerpt) ? ClaimKind.Conditional
            : phrase.IsMetric ? ClaimKind.Metric
            : ClaimKind.Stated;
        return from slot in Enumerable.Range(1, pattern.Rank - 1)
               let exchange = SignedPermutation.Cycle(pattern.Rank, [0, slot], phrase.IsAntisymmetric ? -1 : 1)
               select new SymmetryClaim(tensor, exchange, kind);
    }

    private static SymmetryProse SentenceOf(Excerpt excerpt) =>
        new(excerpt.Site.File.Text, excerpt.Site.Anchor.OuterSpan, excerpt.Site.Span);
}
