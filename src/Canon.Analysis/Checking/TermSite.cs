using Canon.Analysis.Binding;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Checking;

/// <summary>A term of a formula, at any depth, with what stands around it.</summary>
internal sealed class TermSite(Chain chain, int member, int position, TermSite? outer, Fenced? bracket)
{
    private bool? _hasWildcard;

    /// <summary>The chain that it stands in; within a bracket, that bracket's item.</summary>
    public Chain Chain { get; } = chain;

    /// <summary>Which member of the chain its sum is.</summary>
    public int Member { get; } = member;

    /// <summary>Its place in the sum.</summary>
    public int Position { get; } = position;

    /// <summary>The term that it lies in.</summary>
    public TermSite? Outer { get; } = outer;

    /// <summary>The bracket, fraction part or exponent of <see cref="Outer"/> that holds it.</summary>
    public Fenced? Bracket { get; } = bracket;

    /// <summary>All terms of its sum, itself included.</summary>
    public required IReadOnlyList<TermSite> Siblings { get; init; }

    /// <summary>
    /// It is surely a product here, and no list of labels as in a ket; and a sign may be put before it.
    /// </summary>
    public required bool IsEditable { get; init; }

    /// <summary>The terms that lie directly within it.</summary>
    public List<TermSite> Inner { get; } = [];

    public Product Term => Chain.Members[Member].Terms[Position];

    public TermSite Top => Outer?.Top ?? this;

    /// <summary>Its tokens with its sign.</summary>
    public TokenRange SignedTokens => Term.SignTokens.Length == 0 ? Term.Tokens : Term.SignTokens.Through(Term.Tokens);

    /// <summary>It may be the rest of a term on the row above.</summary>
    public bool MayContinuePrevious => Chain.MayContinuePrevious && Member == 0 && Position == 0;

    /// <summary>It may go on in the next row.</summary>
    public bool MayContinue => Chain.MayContinue && Member == Chain.Members.Count - 1 && Position == Siblings.Count - 1;

    /// <summary>
    /// A term of its sum stands for others, as "h.c." does. The first term remembers, for a long sum is asked often.
    /// </summary>
    public bool HasWildcardBeside =>
        Siblings[0]._hasWildcard ??= Siblings.Any(site => Wildcards.StandsForOthers(site.Term));

    /// <summary>
    /// A stroke or a captioned brace lies on some of it. That speaks of the very factors and the sign under it.
    /// </summary>
    public bool IsRemarked(Formula formula) => formula.Remarked.Any(Term.Tokens.Overlaps);

    /// <summary>The terms within it, each before the one around it, and then itself.</summary>
    public IEnumerable<TermSite> InnermostFirst() => Inner.SelectMany(site => site.InnermostFirst()).Append(this);
}
