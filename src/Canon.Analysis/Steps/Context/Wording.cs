using System.Text.RegularExpressions;
using Canon.Algebra.Evaluation.Models;

namespace Canon.Analysis.Steps.Context;

/// <summary>Something that the words around a formula say about it.</summary>
internal enum Cue
{
    /// <summary>It is drawn from what came before.</summary>
    Follows,

    /// <summary>The text goes on to conclude that something vanishes.</summary>
    Vanishes,

    /// <summary>It is how others write, or is shown as wrong.</summary>
    OnlyMentioned,

    /// <summary>It is the counterpart of an earlier formula.</summary>
    AnotherCase,

    /// <summary>It holds at one point.</summary>
    AtAPoint,

    /// <summary>It holds only up to a sign, a factor or a multiple of something.</summary>
    Restricted,

    /// <summary>Something small is left out.</summary>
    Approximate,

    /// <summary>Two letters have different values.</summary>
    Distinct,

    /// <summary>It is to be solved, or is demanded.</summary>
    ToBeSolved,

    /// <summary>The dimension, or the size of the spinors, is spoken of.</summary>
    Dimension,

    /// <summary>Its symbols may obey other rules than numbers and matrices do.</summary>
    OtherAlgebra,

    /// <summary>Something is negative.</summary>
    Negative,
}

/// <summary>How closely the text ties a formula to an earlier one.</summary>
internal enum Continuity : byte
{
    /// <summary>A sentence between them turns to another case, as "For fermions" and a heading do.</summary>
    NewCase,

    NewSentence,
    SameSentence,
}

/// <summary>
/// The text around a formula, as far as its neighbours that are displays, and at most a few sentences.
/// </summary>
internal readonly partial record struct Wording(
    ReadOnlyMemory<char> Before,
    ReadOnlyMemory<char> Math,
    ReadOnlyMemory<char> After)
{
    public const int Reach = 240;
    private const int ReachOfAClause = 70;
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private ReadOnlySpan<char> JustBefore => Before.Span[System.Math.Max(0, Before.Length - ReachOfAClause)..];

    private ReadOnlySpan<char> JustAfter => After.Span[..System.Math.Min(After.Length, ReachOfAClause)];

    public bool Says(Cue cue) => cue switch
    {
        Cue.Follows => Follows().IsMatch(JustBefore) || Implies().IsMatch(Math.Span),
        Cue.Vanishes => Vanishes().IsMatch(After.Span),
        Cue.OnlyMentioned => Prints(OnlyMentioned(), Before.Span) || Prints(OnlyMentioned(), JustAfter),
        Cue.AnotherCase => AnotherCase().IsMatch(Before.Span),
        Cue.AtAPoint => AtAPoint().IsMatch(Before.Span) || AtAPoint().IsMatch(JustAfter),
        Cue.Approximate => IsBeside(Approximate()),
        Cue.Distinct => IsBeside(Distinct()),
        Cue.ToBeSolved => ToBeSolved().IsMatch(JustBefore),
        Cue.Dimension => Dimension().IsMatch(Before.Span) || Dimension().IsMatch(JustAfter),
        Cue.OtherAlgebra => OtherAlgebra().IsMatch(Before.Span) || OtherAlgebra().IsMatch(JustAfter),
        Cue.Negative => IsBeside(Negative()),
        _ => IsBeside(Restricted()),
    };

    /// <summary>What the words since an earlier formula say about the two.</summary>
    public Continuity Since(Wording earlier)
    {
        var between = Before.Span.Overlaps(earlier.Math.Span, out var offset)
            ? Before.Span[System.Math.Min(offset + earlier.Math.Length, Before.Length)..]
            : Before.Span;
        return OpensACase().IsMatch(between) ? Continuity.NewCase
            : between.Length == Reach || OpensASentence().IsMatch(between) ? Continuity.NewSentence
            : Continuity.SameSentence;
    }

    /// <summary>True for a sign of four dimensions, false for other talk of a dimension, and otherwise null.</summary>
    public bool? ShowsFourDimensions()
    {
        var text = string.Concat(Before.Span, Math.Span, After.Span);
        return OtherDimension().IsMatch(text) ? false
            : FourDimensions().IsMatch(text) || Signature() != ConventionSet.All ? true
            : null;
    }

    /// <summary>The labels that it defines.</summary>
    public IEnumerable<string> Labels() => NamesIn(Math, Label());

    /// <summary>The labels that it, or the text that leads to it, refers to.</summary>
    public IEnumerable<string> Citations() => NamesIn(Before, Reference()).Concat(NamesIn(Math, Reference()));

    /// <summary>The signature that the formula or the text before it spells out, if any.</summary>
    public ConventionSet Signature()
    {
        var text =
            Math.Length < Reach && Math.Span.Count('-') + Math.Span.Count('+') >= 3
            || Math.Span.Contains("diag", StringComparison.Ordinal)
                ? Math.Span
                : [];
        var isNamed = Before.Span.Contains("mostly", StringComparison.Ordinal);
        var isPlus = MostlyPlus().IsMatch(text) || (isNamed && MostlyPlus().IsMatch(Before.Span));
        var isMinus = MostlyMinus().IsMatch(text) || (isNamed && MostlyMinus().IsMatch(Before.Span));
        return isPlus == isMinus || Says(Cue.OnlyMentioned)
            ? ConventionSet.All
            : ConventionSet.Where(Convention.Signature, isMinus ? Convention.Signature : Convention.None);
    }

    private bool IsBeside(Regex words) =>
        words.IsMatch(JustBefore) || words.IsMatch(JustAfter) || words.IsMatch(Math.Span);

    /// <summary>A word in a comment, such as that of <c>rule wrong-step</c>, is not said to the reader.</summary>
    private static bool Prints(Regex words, ReadOnlySpan<char> text)
    {
        foreach (var match in words.EnumerateMatches(text))
        {
            var line = text[(text[..match.Index].LastIndexOf('\n') + 1)..match.Index];
            if (line.Count('%') == line.Count(@"\%"))
                return true;
        }

        return false;
    }

    private static IEnumerable<string> NamesIn(ReadOnlyMemory<char> text, Regex pattern) =>
        pattern.IsMatch(text.Span) ? pattern.Matches(text.ToString()).Select(match => match.Groups["name"].Value) : [];

    [GeneratedRegex(
        @"\b(so|thus|hence|then|therefore|consequently|whence|follows|gives?|giving|yields?|implies|becomes?|leads? to|"
            + @"(reduces?|simplifies) to|obtains?|gets?|finds?|arrives? at|rearrang\w+|rewrit\w+|solving|using|"
            + @"substitut\w+|insert\w+|plugg\w+|combining|adding|subtracting|multiplying|dividing|squaring|"
            + @"contracting|differentiating|trace|entonces|obtenemos|por (lo )?tanto|donc|ainsi|folgt|ergibt)\b",
        Options
    )]
    private static partial Regex Follows();

    [GeneratedRegex(
        @"\b(For|In(?! (other words|particular|terms|components|fact|this|that|order))|If|When|After|On|At|Under|Now|"
            + @"Consider|Suppose|Assume|Take|Example|Similarly|Likewise|Conversely|Alternatively|Para|Si|Pour)\b|"
            + @"\\(item|chapter|paragraph|(sub)*section|begin\{(ex|prob|sol)\w*)\b",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex OpensACase();

    [GeneratedRegex(@"(^|[.!?])\s+[A-Z]", RegexOptions.ExplicitCapture)]
    private static partial Regex OpensASentence();

    [GeneratedRegex(
        @"\b(Boolean|graded|Grassmann|involut\w+|idempotent|nilpotent|quaternion\w*|octonion\w*|tropical|semiring|"
            + @"BRST|Poisson|Jordan|Minkowski sum|as sets|ordinals?|cardinals?|stochastic|super(algebra|commut)\w*)\b",
        Options
    )]
    private static partial Regex OtherAlgebra();

    [GeneratedRegex(@"(<|\\leq?)\s*(0(?!\.\d)|-)|\b(negative|branch)\b", Options)]
    private static partial Regex Negative();

    [GeneratedRegex(@"\\(implies|Rightarrow|Longrightarrow|iff|therefore)\b")]
    private static partial Regex Implies();

    [GeneratedRegex(@"\b(vanish\w*|zero|cero|anula\w*|contradict\w*|absurd|impossible)\b|=\s*0\b", Options)]
    private static partial Regex Vanishes();

    [GeneratedRegex(
        @"\b((other|some|many) (authors|books|texts|sources|people|references)|"
            + @"(other|opposite|different|alternative|another) (\w+ )?"
            + @"(conventions?|signs?|signature|definitions?)|"
            + @"wrong\w*|incorrect\w*|mistake\w*|naive\w*|not true|false|tempt\w+)\b",
        Options
    )]
    private static partial Regex OnlyMentioned();

    [GeneratedRegex(
        @"\b(instead|similarly|likewise|whereas|while|other|case|if|either|or|analogous\w*|alternative\w*|but)\b",
        Options
    )]
    private static partial Regex AnotherCase();

    [GeneratedRegex(
        @"\b(at (a|the|this|that|one) (\w+ )?(point|origin|event)|normal coordinates|locally? inertial|LIF)\b",
        Options
    )]
    private static partial Regex AtAPoint();

    [GeneratedRegex(@"\\(pmod|bmod|mod)\b|\b(mod(ulo)?|up to|characteristic (two|\W{0,2}2))\b", Options)]
    private static partial Regex Restricted();

    [GeneratedRegex(@"\b((first|second|leading|lowest|linear)[ -]order|neglect\w*)\b", Options)]
    private static partial Regex Approximate();

    [GeneratedRegex(@"\\neq?\b(?!\s*0)", Options)]
    private static partial Regex Distinct();

    [GeneratedRegex(
        @"\b(solve[sd]?|equating|conditions?|requir\w+|demand\w*|impos(e|ing)|satisf\w+|obeys?|must|unless|"
            + @"only (if|when)|such that|suppose)\b",
        Options
    )]
    private static partial Regex ToBeSolved();

    [GeneratedRegex(@"\b(\w*dimensi\w+|[DdNn]\s*=\s*\d+|\d\s*\+\s*1|[23]-?D|Weyl|Majorana|two-component)\b", Options)]
    private static partial Regex Dimension();

    [GeneratedRegex(
        @"mostly[ -](plus|positive)|[(\[]\s*-1?([\s,]|\\,)*(\+1?([\s,]|\\,)*){3}(\\right)?[)\]]|"
            + @"diag\W*(left\W*)?-\s*1(\s*,\s*\+?1){3}",
        Options
    )]
    private static partial Regex MostlyPlus();

    [GeneratedRegex(
        @"mostly[ -](minus|negative)|[(\[]\s*\+1?([\s,]|\\,)*(-1?([\s,]|\\,)*){3}(\\right)?[)\]]|"
            + @"diag[^\w-]*(left[^\w-]*)?1(\s*,\s*-\s*1){3}",
        Options
    )]
    private static partial Regex MostlyMinus();

    [GeneratedRegex(@"d\}?(\^\{?|\[)4\b|d\}?\^4|\b(four|4)[ -](vector|veloc|moment|dimension)", Options)]
    private static partial Regex FourDimensions();

    [GeneratedRegex(
        @"(?<!(four|4)[ -])\b\w*dimensi(?!onless)|\b[dn]\s*=\s*\d|\b[1245d]\s*\+\s*1\b|\b[2356]-?D\b|"
            + @"d\}?(\^\{?|\[)[256dn]\W*(x|z|\\sigma)|AdS|CFT|world-?sheet|brane|Kaluza",
        Options
    )]
    private static partial Regex OtherDimension();

    [GeneratedRegex(@"\\label\s*\{(?<name>[^{}]+)\}")]
    private static partial Regex Label();

    [GeneratedRegex(@"\\(eq|c|C|auto)?ref\s*\{(?<name>[^{}]+)\}", RegexOptions.ExplicitCapture)]
    private static partial Regex Reference();
}
