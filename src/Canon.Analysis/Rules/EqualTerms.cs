using Canon.Algebra.Canonical;
using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Rewriting;
using Canon.Core;
using Canon.Syntax.Formulas;
using Canon.Syntax.Text;

namespace Canon.Analysis.Rules;

/// <summary>
/// Finds terms of one sum that are equal up to a number: cancelling-terms if they add up to zero, else like-terms.
/// </summary>
internal sealed class EqualTerms : IRule
{
    private const int MaxQuoted = 60;

    public static FindingCode[] Codes { get; } = [FindingCode.CancellingTerms, FindingCode.LikeTerms];

    public static IEnumerable<Finding> Check(FormulaTerms terms)
    {
        if (
            terms.Context.Setting.HasFlag(FormulaSetting.Asserted)
            || !MayBeOfInterest(terms, new TokenRange(0, terms.Tree.Tokens.Length)))
            return [];

        var groups = terms
            .Sites.Where(site => site is { Position: 1, IsEditable: true } && (IsDeclared(terms) || IsResult(site.Top)))
            .SelectMany(site => Groups(terms, site.Siblings))
            .ToList();
        if (groups.Count == 0)
            return [];

        var author = new ShownByAuthor(
            terms,
            groups.Where(group => Total(terms, group).IsZero).SelectMany(group => group).ToHashSet());
        var editable = TwinTerms.OutsideSymmetryStatements(terms).ToHashSet();
        return groups
            .Select(group =>
                Total(terms, group) is { IsZero: false } total
                    ? (IsWorkedOut(terms, group) || !editable.Contains(group[0].Top)
                        ? null
                        : Like(terms, group, total))
                    : (group.Exists(author.Shows) ? null : Cancelling(terms, group)))
            .OfType<Finding>();
    }

    private static IEnumerable<List<TermSite>> Groups(FormulaTerms terms, IReadOnlyList<TermSite> sum)
    {
        if (sum[0].HasWildcardBeside)
            return [];

        // Most sums are settled by the symbols of their terms, with no binding.
        var reach = 0;
        var alike = sum.Select(site => (Site: site, Reach: TermRemoval.MayReachOn(site) ? reach += 2 : reach | 1))
            .Where(term =>
                term.Site.Term.Sign != Sign.Either && !term.Site.MayContinue && !term.Site.MayContinuePrevious)
            .Where(term => MayBeOfInterest(terms, term.Site.Term.Tokens))
            .GroupBy(term => (term.Reach, Symbols(term.Site.Term)), term => term.Site)
            .Where(group => group.Skip(1).Any());
        return alike.SelectMany(group =>
            group
                .Where(site => IsOfInterest(terms, site) && terms.FormOf(site) is NormalForm.Nonzero)
                .GroupBy(site => FormOf(terms, site).Key)
                .Select(equal => equal.ToList())
                .Where(equal => equal.Count > 1));
    }

    /// <summary>
    /// A hash of the set of its symbols. A derivative may also be written as a comma, and so does not count.
    /// </summary>
    private static int Symbols(Product term)
    {
        var (names, hash) = (new HashSet<string> { @"\partial", @"\nabla" }, 0);
        foreach (var node in term.Factors.AndDescendants())
            hash +=
                node is Symbol symbol && names.Add(symbol.Name) ? symbol.Name.GetHashCode(StringComparison.Ordinal) : 0;
        return hash;
    }

    /// <summary>
    /// Papers add and subtract <c>x_n</c> on purpose all the time, so there a term must be declared or plainly a
    /// tensor.
    /// </summary>
    private static bool IsOfInterest(FormulaTerms terms, TermSite site)
    {
        if (terms.Bind(site) is not { } term)
            return false;
        if (terms.Context.InTensFile)
            return term.Factors.Any(factor => factor is not NumberFactor);

        return term.Descendants.Any(factor =>
                factor is TensorFactor { Declaration: not null, Mobility: not Mobility.Constant })
            || (HasTwoIndices(terms, site.Term.Tokens)
                && IsResult(site.Top)
                && term.Descendants.SelectMany(factor => factor.OwnSlots).Count(slot => slot.Letter.CanPair) > 1);
    }

    private static bool MayBeOfInterest(FormulaTerms terms, TokenRange tokens) =>
        IsDeclared(terms) || HasTwoIndices(terms, tokens);

    private static bool IsDeclared(FormulaTerms terms) => terms.Context.InTensFile || terms.Declarations.HasTensors;

    private static bool HasTwoIndices(FormulaTerms terms, TokenRange tokens)
    {
        string? first = null;
        return terms.Tree.LettersInScripts(tokens).Any(letter => letter != (first ??= letter));
    }

    private static bool IsResult(TermSite top) => top.Member == top.Chain.Members.Count - 1;

    /// <summary>Terms are often written out in one step, to be collected in the next.</summary>
    private static bool IsWorkedOut(FormulaTerms terms, List<TermSite> group) =>
        !IsResult(group[0].Top) || group.Exists(site => site.IsRemarked(terms.Tree));

    private static NormalForm.Nonzero FormOf(FormulaTerms terms, TermSite site) =>
        (NormalForm.Nonzero)terms.FormOf(site)!;

    private static Rational Total(FormulaTerms terms, List<TermSite> group) =>
        group.Aggregate(Rational.Zero, (sum, site) => sum + FormOf(terms, site).Coefficient);

    private static Finding Cancelling(FormulaTerms terms, List<TermSite> group) =>
        new(FindingCode.CancellingTerms, terms.SpanOf(group[^1]), $"This term cancels {Others(terms, group)}.")
        {
            Fixes = TermRemoval.Of(terms, group) is { } edits
                ? [new Fix("Remove the cancelling terms", FixKind.Rewrite, edits)]
                : [],
        };

    private static Finding Like(FormulaTerms terms, List<TermSite> group, Rational total)
    {
        var factor = total / FormOf(terms, group[0]).Coefficient;
        List<TextEdit>? scaled =
            factor == 1 ? []
            : new TermEditor(terms, group[0]).Scale(factor) is { } edit ? [edit]
            : null;
        return new Finding(
            FindingCode.LikeTerms,
            terms.SpanOf(group[^1]),
            $"This term is a multiple of {Others(terms, group)}, so they can be collected.")
        {
            Fixes =
                scaled is not null && TermRemoval.Of(terms, group[1..]) is { } removal
                    ? [new Fix("Collect the terms", FixKind.Rewrite, [.. scaled, .. removal])]
                    : [],
        };
    }

    private static string Others(FormulaTerms terms, List<TermSite> group)
    {
        var first = FormOf(terms, group[0]).Encoding.Term with { Coefficient = Rational.One };
        var name = first.ToString() is { Length: <= MaxQuoted } latex ? latex : "an earlier one";
        return group.Count == 2 ? name : $"{name} and {group.Count - 2} more";
    }
}
