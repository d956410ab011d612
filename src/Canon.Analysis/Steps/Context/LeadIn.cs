using System.Text.RegularExpressions;

namespace Canon.Analysis.Steps.Context;

/// <summary>What the sentence that leads to a formula says about the framework in force.</summary>
internal enum LeadIn
{
    /// <summary>It may be about anything.</summary>
    Unclear,

    /// <summary>It has hardly a word, or announces a connection or a curvature.</summary>
    GoesOn,

    /// <summary>It turns to another frame, limit, case or representation, as "On the equator" does.</summary>
    TurnsAway,
}

internal static partial class LeadIns
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private const string Geometry =
        @"christoffel|connection|conexi.n|ricci|riemann|einstein|curvatur\w|inverse|non-?(zero|vanishing)";

    private const int MaxIdleWords = 3;

    public static LeadIn Of(Wording wording)
    {
        var text = Markup().Replace(wording.Before.ToString(), " ");
        var sentence = text[(text.TrimEnd().TrimEnd('.').LastIndexOf(". ", StringComparison.Ordinal) + 1)..];
        return Restricts().IsMatch(sentence) || AnotherSetting().IsMatch(sentence) ? LeadIn.TurnsAway
            : Announces().IsMatch(sentence) || Word().Count(sentence) <= MaxIdleWords ? LeadIn.GoesOn
            : LeadIn.Unclear;
    }

    [GeneratedRegex(@"%.*|\$[^$]*\$|\\\(.*?\\\)|\\(begin|end|label|(eq)?ref)\{[^}]*\}|\\\w+|\s", Options)]
    private static partial Regex Markup();

    [GeneratedRegex(
        @"(^\W*|\b(and|but|while)\s+)(for|in|during|after|at|on|near|far|outside|inside|when|if)\b"
            + $@"(?!\s+(the\s+)?({Geometry}|th(is|ese)|our|above|particular|terms|fact|other words|example))",
        Options)]
    private static partial Regex Restricts();

    [GeneratedRegex(
        @"\b(orthonormal|tetrad|v\w+bein|frame|equator\w*|conformal time|limit|asymptotic\w*|wick|adjoint|gluons?)\b",
        Options)]
    private static partial Regex AnotherSetting();

    [GeneratedRegex($@"\b({Geometry})", Options)]
    private static partial Regex Announces();

    [GeneratedRegex(@"\p{L}{2,}")]
    private static partial Regex Word();
}
