using Canon.Algebra.Canonical;
using Canon.Algebra.Simplifying;
using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Rules;

/// <summary>A side of an equation that is written out in full and holds an index. It is reduced at most once.</summary>
internal sealed class Side(IReadOnlyList<TermSite> sites, BoundSum typed)
{
    private NormalSum? _reduced;

    public IReadOnlyList<TermSite> Sites { get; } = sites;

    public BoundSum Typed { get; } = typed;

    /// <summary>Its factors, at any depth.</summary>
    public List<BoundFactor> Factors { get; } = [.. typed.Terms.SelectMany(term => term.Descendants)];

    public static Side? Of(FormulaTerms terms, IReadOnlyList<TermSite> sites)
    {
        if (
            !sites.Any(site => site.Term.Factors.AndDescendants().Any(node => node is Scripted))
            || sites.Any(site =>
                site.Term.Sign == Sign.Either || Wildcards.StandsForOthers(site.Term) || terms.Bind(site) is null))
        {
            return null;
        }

        var side = new Side(sites, new BoundSum([.. sites.Select(site => terms.Bind(site)!)]));
        return side.Factors.Exists(factor => factor.OwnSlots.Length > 0) ? side : null;
    }

    public NormalSum Reduced(Simplifier simplifier) => _reduced ??= simplifier.Reduce(simplifier.Collect(Typed));
}
