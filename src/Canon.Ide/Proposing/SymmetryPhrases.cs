using System.Text.RegularExpressions;
using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Ide.Proposing;

/// <summary>
/// Reads the sentence around a formula. It knows a few English phrases, and the conditions of a few more languages.
/// </summary>
internal static partial class SymmetryPhrases
{
    private const int Reach = 240;
    private const string Symmetric = @"(?<total>(totally|completely|fully) )?(?<anti>(anti|skew)[- ]?)?symmetric";
    private const string Noun = @"(metric( tensor)?|(?<anti>levi-+civita (symbol|tensor))|kronecker (delta|symbol))";

    /// <summary>The formula may hold only in a special case, or define a term such as "symmetric".</summary>
    public static bool IsConditional(Excerpt excerpt) =>
        Condition().IsMatch(Before(excerpt))
        || LaterCondition().IsMatch(After(excerpt))
        || excerpt.Tree.Spell(new TokenRange(0, excerpt.Tree.Tokens.Length)) is var math
            && (Condition().IsMatch(math) || Implication().IsMatch(math))
        || excerpt
            .Tree.Chains.SelectMany(chain => chain.Relations)
            .Any(relation =>
                relation.Kind is RelationKind.Arrow or RelationKind.Swap or RelationKind.Unequal or RelationKind.Order);

    /// <summary>From "the symmetric tensor X", "X is antisymmetric" and "the metric X".</summary>
    public static IEnumerable<SymmetryClaim> ClaimsOf(Excerpt excerpt)
    {
        if (
            excerpt.Tree.Chains is not [{ Members: [{ Terms: [var term] }, ..] members }]
            || excerpt.Alone(term)
                is not
                ({ HasBrackets: false, Pattern: { Rank: > 1, HasBothHeights: false } pattern } tensor, _)
            || Enumerable.Range(0, pattern.Rank).DistinctBy(pattern.KindOf).Count() > 1)
        {
            return [];
        }

        var before = Before(excerpt);
        var phrase =
            Introduction().Match(before) is { Success: true } introduction ? introduction
            : members.Count == 1 && !Preposition().IsMatch(before) ? Description().Match(After(excerpt))
            : Match.Empty;
        var isMetric =
            phrase.Value.Contains("metric", StringComparison.OrdinalIgnoreCase) && !phrase.Groups["symmetry"].Success;
        var isTotal =
            pattern.Rank == 2
            || phrase.Groups["total"].Success
            || phrase.Value.Contains("civita", StringComparison.OrdinalIgnoreCase);
        if (
            !phrase.Success
            || !isTotal
            || (isMetric
                && (OddMetric().IsMatch(before + phrase.Value) || UsualMeanings.SpinorAlphabetsOf(tensor).Any())))
            return [];

        var grounds =
            IsConditional(excerpt) ? Grounds.Conditional
            : isMetric ? Grounds.Metric
            : Grounds.Stated;
        return Enumerable
            .Range(1, pattern.Rank - 1)
            .Select(slot => new SymmetryClaim(
                tensor,
                SignedPermutation.Cycle(pattern.Rank, [0, slot], phrase.Groups["anti"].Success ? -1 : 1),
                grounds));
    }

    /// <summary>The sentence up to the formula.</summary>
    private static string Before(Excerpt excerpt)
    {
        var end = excerpt.Site.Anchor.OuterSpan.Start;
        return Plain(SentenceEnd().Split(excerpt.Site.File.Text[Math.Max(0, end - Reach)..end])[^1]);
    }

    private static string After(Excerpt excerpt)
    {
        var (text, start) = (excerpt.Site.File.Text, excerpt.Site.Anchor.OuterSpan.End);
        var endsSentence = excerpt.Account.Context.Formula.Text.TrimEnd().EndsWith('.');
        return endsSentence ? "" : Plain(SentenceEnd().Split(text[start..Math.Min(text.Length, start + Reach)])[0]);
    }

    private static string Plain(string text) => Markup().Replace(text, " ").Trim();

    [GeneratedRegex(@"(?<!\b[a-z])[.?!](?:\s|$)|\n\s*\n|\\item\b")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(@"(?:[\s{}~*]|\\(?:emph|text(?:it|bf)|index\{[^{}]*\})|(?<!\\)%.*)+")]
    private static partial Regex Markup();

    [GeneratedRegex(
        @"\b(iff?|when(ever)?|unless|whether|suppos\w+|provided|either|cases?|example|called|said|say|not|"
        + @"si|cuando|caso|wenn|falls|lorsque)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex Condition();

    [GeneratedRegex(@"\\(implie|iff|(Left|Right|Long)[a-z]*arrow)")]
    private static partial Regex Implication();

    [GeneratedRegex(
        @"^\W*(\w+ ){0,6}(if|iff|when|unless|provided|(is|are) (called|said)|si|cuando|wenn|falls)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex LaterCondition();

    [GeneratedRegex(
        $@"(\b(an?|the|and|traceless,?|real,?|constant,?) (?<symmetry>{Symmetric}),? ([\w-]+,? ){{0,2}}?(tensor|matrix|field)|\b{Noun}),?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Introduction();

    [GeneratedRegex(
        $@"^(, which )?is ((an? |the )?(traceless and )?(?<symmetry>{Symmetric})( in its (two )?indices)?|the ([\w-]+ ){{0,2}}{Noun})"
            + @"($|[,;:)]| (and|tensor|matrix)\b|(?<=metric|symbol|delta|tensor) (of|on|with)\b)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Description();

    [GeneratedRegex(@"\b(of|with|and|for|to|in|on|by|from)$", RegexOptions.IgnoreCase)]
    private static partial Regex Preposition();

    [GeneratedRegex(
        "spin|symplectic|hermit|hler|super|non-?symmetric|asymmetric|antisymmetric",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OddMetric();
}
