using Canon.Algebra.Canonical;
using Canon.Algebra.Shortening;
using Canon.Algebra.Simplifying;
using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;
using Canon.Syntax.Text;

namespace Canon.Analysis.Rewriting;

/// <summary>
/// The actions "Simplify", which gives the short form unless that is longer, and "Expand", which gives the simplified
/// form where that is another. Terms that come through unchanged stay as they were typed.
/// </summary>
internal static class SimplifyRewrite
{
    public const string Title = "Simplify";
    public const string ExpandTitle = "Expand";

    /// <summary>Simplifies the side of an equation that holds the cursor, or the selected terms of each side.</summary>
    /// <param name="context">The formula.</param>
    /// <param name="span">The cursor or selection, counted from the formula's start. It may reach outside.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static IReadOnlyList<Fix> At(FormulaContext context, TextSpan span, CancellationToken cancellation)
    {
        var terms = new FormulaTerms(context, Budget.ForFormula(cancellation));
        var simplifier = new Simplifier(Theory.Of(terms.Declarations), terms.Rules, terms.Budget)
        {
            Substitutes = true,
        };
        var sides = TwinTerms
            .OutsideSymmetryStatements(terms)
            .Where(top => top.Position == 0)
            .Select(top => Chosen(terms, top.Siblings, span));
        var results = sides.Where(side => side.Count > 0)
            .Select(side => terms.Guard(side[0], () => Simplify(terms, side, simplifier)))
            .OfType<Edits>()
            .ToList();
        List<TextEdit> shortened = [.. results.SelectMany(result => result.Shortened)];
        List<TextEdit> expanded = [.. results.SelectMany(result => result.Expanded)];
        Fix[] fixes =
        [
            new(Title, FixKind.Rewrite, shortened),
            new(ExpandTitle, FixKind.Rewrite, expanded.SequenceEqual(shortened) ? [] : expanded),
        ];
        return Array.FindAll(fixes, fix => fix.Edits.Count > 0);
    }

    private static List<TermSite> Chosen(FormulaTerms terms, IReadOnlyList<TermSite> side, TextSpan span)
    {
        var chosen = span.Length > 0 ? side.Where(site => terms.SpanOf(site).Overlaps(span))
            : terms.Tree.SpanOf(side[0].SignedTokens.Through(side[^1].SignedTokens)).Touches(span) ? side
            : [];
        if (side.Any(site => Wildcards.StandsForOthers(site.Term) || TermRemoval.MayReachOn(site)))
            return [];

        var spellings = new DoubtfulSpellings(terms);
        return [.. chosen.Where(site => StandsAlone(site) && HasOneReading(site))];

        bool StandsAlone(TermSite site) =>
            site is { Term.Sign: not Sign.Either, MayContinue: false, MayContinuePrevious: false }
            && !site.IsRemarked(terms.Tree);

        bool HasOneReading(TermSite site) =>
            terms.Bind(site) is { } term
            && terms.UnsureSums.In(site.Term.Tokens).Count == 0
            && !spellings.HasDoubtfulScript(term)
            && !spellings.HasDoubtfulArgument(site);
    }

    private static Edits Simplify(FormulaTerms terms, List<TermSite> sites, Simplifier simplifier)
    {
        var typed = new BoundSum([.. sites.Select(site => terms.Bind(site)!)]);
        var simplified = simplifier.Simplify(typed);
        var shortest = ShortForm.Of(typed, simplified, simplifier, allowsDots: !terms.Binder.IsPaper);
        var isLonger = ShortForm.Length(shortest) > ShortForm.Length(typed);
        return new Edits(
            (isLonger ? null : Replace(terms, sites, shortest)) ?? [], Replace(terms, sites, simplified) ?? []);
    }

    private static List<TextEdit>? Replace(FormulaTerms terms, List<TermSite> sites, NormalSum result)
    {
        var fresh = result.Terms.ToList();
        var changed = sites.FindAll(site => !(terms.FormOf(site) is NormalForm.Nonzero form
            && fresh.RemoveAll(term => term.Coefficient == form.Coefficient && term.Form.Key.Equals(form.Key)) > 0));
        if (changed.Count == 0 || (fresh.Count == 0 && changed.TrueForAll(site => terms.Bind(site)!.IsPlainZero)))
            return null;

        if (fresh.Count == 0)
            return TermRemoval.Of(terms, changed);

        var sum = new Speller(terms.Dummies.ReservedFor(changed)).Spell(new NormalSum(fresh), 1);
        var macros = new AuthorsMacros(terms, changed);
        var spellings = new[] { PlainReach.Of(sum), sum }.SelectMany(one => new[] { macros.Print(one), $"{one}" });
        if (spellings.FirstOrDefault(text => ReadsBack(terms, text, fresh, changed[0].Chain)) is not { } latex)
            return null;

        var signed = OpensSum(changed[0]) ? latex : latex[0] == '-' ? $"- {latex[1..]}" : $"+ {latex}";
        return TermRemoval.Replace(terms, changed, signed);
    }

    /// <summary>A sign that opens a formula may join it to the one before, and so must stay.</summary>
    private static bool OpensSum(TermSite site) =>
        site.Position == 0 && (site.Member > 0 || site.Term.SignTokens.Length == 0);

    /// <summary>
    /// The author's macros, or the reading of a bracket as an argument, could give the new text another meaning.
    /// </summary>
    private static bool ReadsBack(
        FormulaTerms terms,
        string latex,
        List<(Core.Rational Coefficient, NormalForm.Nonzero Form)> meant,
        Chain chain)
    {
        var tree = ParsedFormula.Parse(latex, terms.Context.Formula.Macros).Tree;
        if (tree.Chains is not [{ Members: [var sum] } own])
            return false;

        // A bracket takes its reading from the other terms of its statement.
        var binder = new Binder(tree, terms.Declarations, terms.Binder.IsPaper);
        var read = terms.Normalizer.Normalize(binder.Bind(sum, chain.Members.Count > 1 ? chain : own));
        return read.Key(1) == NormalSum.Of(meant).Key(1);
    }

    private sealed record Edits(List<TextEdit> Shortened, List<TextEdit> Expanded);
}
