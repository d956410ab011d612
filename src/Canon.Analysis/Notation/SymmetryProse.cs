using System.Text.RegularExpressions;
using Canon.Syntax.Text;

namespace Canon.Analysis.Notation;

/// <summary>What a sentence calls the tensor in it.</summary>
/// <param name="IsAntisymmetric">Otherwise it is symmetric.</param>
/// <param name="IsTotal">The symmetry is said to hold for all slots, however many.</param>
/// <param name="IsMetric">It is called a metric, which only implies the symmetry.</param>
internal readonly record struct SymmetryPhrase(bool IsAntisymmetric, bool IsTotal, bool IsMetric);

/// <summary>
/// The sentence around a formula. It knows a few English phrases, and the conditions of a few more languages.
/// </summary>
/// <param name="text">The file.</param>
/// <param name="outerSpan">The formula with its delimiters.</param>
/// <param name="span">The formula without them.</param>
internal sealed partial class SymmetryProse(string text, TextSpan outerSpan, TextSpan span)
{
    private const int Reach = 240;
    private const string Symmetric = @"(?<total>(totally|completely|fully) )?(?<anti>(anti|skew)[- ]?)?symmetric";

    private const string Noun =
        @"(metric( tensor| perturbation)?|(?<total>(?<anti>levi-+civita|permutation|alternating)) (symbol|tensor)"
        + @"|kronecker (delta|symbol))";

    // What may stand beside "symmetric" without changing its meaning, as "spherically" would.
    private const string Qualities =
        @"((traceless|trace-free|transverse|real|constant|arbitrary|manifestly|clearly|also|rank[- ](2|two)"
        + @"|second[- ](rank|order))(,| and)? )*";

    private const string Letter = @"(\\(mu|nu|rho|sigma|alpha|beta)|[a-di-n])";

    private const string InIndices =
        @"( by (construction|definition)| (in|under (the )?(ex|inter)change of) (its|the) (two )?indices"
        + $@"| in \${Letter}\$ and \${Letter}\$| under \${Letter} ?\\leftrightarrow ?{Letter}\$)?";

    /// <summary>The formula may hold only in a special case, or define a term such as "symmetric".</summary>
    public bool IsConditional => Condition().IsMatch(Before) || LaterCondition().IsMatch(After);

    /// <summary>The sentence introduces the left side of the formula, as "where" and "we define" do.</summary>
    public bool Defines => Definition().IsMatch(Before) || Naming().IsMatch(After);

    private ReadOnlySpan<char> Near =>
        text.AsSpan(Math.Max(0, outerSpan.Start - Reach)..Math.Min(text.Length, outerSpan.End + Reach));

    /// <summary>The sentence up to the formula.</summary>
    private string Before =>
        field ??= Plain(SentenceEnd().Split(text[Math.Max(0, outerSpan.Start - Reach)..outerSpan.Start])[^1]);

    private string After => field ??= text.AsSpan(span.Start, span.Length).TrimEnd().EndsWith('.')
        ? ""
        : Plain(SentenceEnd().Split(text[outerSpan.End..Math.Min(text.Length, outerSpan.End + Reach)])[0]);

    /// <summary>True if a formula's own words or arrows make it a condition or a consequence.</summary>
    public static bool HoldsCondition(string math) => Condition().IsMatch(math) || Implication().IsMatch(math);

    /// <summary>Reads "the symmetric tensor X", "X is antisymmetric" and "the metric X".</summary>
    /// <param name="standsAlone">
    /// The formula is nothing but the tensor, and so may be the subject of a sentence.
    /// </param>
    public SymmetryPhrase? Phrase(bool standsAlone)
    {
        if (!MayNameSymmetry().IsMatch(Near))
            return null;

        // The Latin letters of a form number its copies.
        if (text.AsSpan(span.Start, span.Length).Contains(@"\mu", StringComparison.Ordinal)
            && (FormBefore().IsMatch(Before)
                || (standsAlone && !Preposition().IsMatch(Before) && FormAfter().IsMatch(After))))
        {
            return new SymmetryPhrase(IsAntisymmetric: true, IsTotal: true, IsMetric: false);
        }

        var phrase = Introduction().Match(Before) is { Success: true } introduction ? introduction
            : !standsAlone ? Match.Empty
            : Before.EndsWith("with", StringComparison.Ordinal) ? Description().Match($"is {After}")
            : !Preposition().IsMatch(Before) ? Description().Match(After)
            : Match.Empty;
        var isMetric =
            phrase.Value.Contains("metric", StringComparison.OrdinalIgnoreCase) && !phrase.Groups["symmetry"].Success;
        return phrase.Success && !(isMetric && OddMetric().IsMatch(Before + phrase.Value))
            ? new SymmetryPhrase(phrase.Groups["anti"].Success, phrase.Groups["total"].Success, isMetric)
            : null;
    }

    private static string Plain(string text) => Markup().Replace(text, " ").Trim();

    [GeneratedRegex("metr[iy]|civita|kronecker|permutation|alternating|-form", RegexOptions.IgnoreCase)]
    private static partial Regex MayNameSymmetry();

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
        RegexOptions.IgnoreCase)]
    private static partial Regex LaterCondition();

    [GeneratedRegex(
        $@"(\b(an?|the|and) {Qualities}(?<symmetry>{Symmetric})"
        + @"(,? ([\w-]+,? ){0,2}?(tensor|matrix|field)|(?<=\b(an?|the) [\w-]+))"
        + $@"|\b{Noun}|\bthe metric is|\b(by|using|from|to) the (?<symmetry>(?<anti>anti|skew)[- ]?symmetry) of),?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Introduction();

    [GeneratedRegex(
        $@"^(, which )?(is|are|be|denotes) ((an? |the )?{Qualities}(?<symmetry>{Symmetric}){InIndices}"
        + $@"|the ([\w-]+ ){{0,2}}{Noun})"
        + $@"($|[,;:)]| (and|but|while|whereas)\b| {Qualities}(two-index|tensor|matrix)\b"
        + @"|(?<=metric|symbol|delta|tensor) (of|on|with)\b)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Description();

    [GeneratedRegex(@"\b(two|three|four|[234])-form( field| potential| field strength)?,?$")]
    private static partial Regex FormBefore();

    [GeneratedRegex(@"^is (an?|the) ([\w-]+ ){0,2}(two|three|four|[234])-form($|[,;:)]| (and|field|potential)\b)")]
    private static partial Regex FormAfter();

    [GeneratedRegex(
        @"(\b(where|let|define[ds]?( as| by)?|introduce)|^here)[,:]?( .*\$ and)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Definition();

    [GeneratedRegex(@"^(is|denotes) the\b")]
    private static partial Regex Naming();

    [GeneratedRegex(@"\b(of|with|(?<!(,|metric) )and|for|to|in|on|by|from)$", RegexOptions.IgnoreCase)]
    private static partial Regex Preposition();

    [GeneratedRegex(
        "spin|symplectic|hermit|hler|super|non-?symmetric|asymmetric|antisymmetric",
        RegexOptions.IgnoreCase)]
    private static partial Regex OddMetric();
}
