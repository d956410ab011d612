using Canon.Algebra.Canonical;
using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Rules;

/// <summary>Tells where an author shows that terms come to nothing, so that saying so would be noise.</summary>
/// <param name="terms">The formula.</param>
/// <param name="nothing">The terms that come to nothing.</param>
internal sealed class ShownByAuthor(FormulaTerms terms, IReadOnlySet<TermSite> nothing)
{
    private readonly Dictionary<IReadOnlyList<TermSite>, bool> _isAllNothing = [];
    private readonly Dictionary<IReadOnlyList<TermSite>, bool> _keepsATerm = [];
    private readonly Dictionary<IReadOnlyList<TermSite>, bool> _isProof = [];
    private readonly Dictionary<IReadOnlyList<TermSite>, bool> _vanishes = [];
    private readonly Dictionary<IReadOnlyList<TermSite>, HashSet<object>> _next = [];
    private readonly Dictionary<Chain, bool> _hasZeroMember = new(ReferenceEqualityComparer.Instance);

    /// <summary>The terms at any depth, by the side of a statement that they stand on.</summary>
    private ILookup<Sum, TermSite> BySide =>
        field ??= terms.Sites.ToLookup<TermSite, Sum>(
            site => site.Top.Chain.Members[site.Top.Member],
            ReferenceEqualityComparer.Instance);

    private ILookup<Chain, TermSite> TopsByChain =>
        field ??= terms
            .Sites.Where(site => site.Outer is null)
            .ToLookup<TermSite, Chain>(site => site.Chain, ReferenceEqualityComparer.Instance);

    public bool Shows(TermSite site) =>
        site.IsRemarked(terms.Tree)
        || IsSetToZero(site)
        || IsDropped(site)
        || IsProof(site.Top)
        || IsTalkedAbout(site)
        || MayBeTalkedAbout();

    private bool MayBeTalkedAbout()
    {
        var isSaid = terms.Context.Setting.HasFlag(FormulaSetting.SaysATermVanishes);
        if (isSaid)
            terms.Withhold("A term comes to nothing, and may be the one that the text says vanishes.");

        return isSaid;
    }

    private bool IsSetToZero(TermSite site) =>
        Once(_isAllNothing, site, () => site.Siblings.Count == 1 || site.Siblings.All(nothing.Contains))
        && (HasZeroMember(site.Chain)
            || (site.Outer is { } outer && (outer.Siblings.Count == 1 || nothing.Contains(outer)) && IsSetToZero(outer))
        );

    public bool HasZeroMember(Chain chain) =>
        _hasZeroMember.TryGetValue(chain, out var known)
            ? known
            : _hasZeroMember[chain] =
                IsEquation(chain)
                && chain.Members.Any(member =>
                    member.Terms is [{ Factors: [var only] }] && IsZero(terms.Tree, only.Tokens));

    private static bool IsEquation(Chain chain) =>
        chain.Relations.All(relation => relation.Kind is not (RelationKind.Unequal or RelationKind.Order));

    /// <summary>A zero in any font.</summary>
    private static bool IsZero(Formula formula, TokenRange range) =>
        !formula.LettersIn(range).Any()
        && Enumerable
            .Range(range.Start, range.Length)
            .Select(i => formula.Tokens[i])
            .Where(token => token.Kind == TokenKind.Digit)
            .ToList()
            is [{ Text: "0" }];

    /// <summary>
    /// The left side of an equation is no step of a calculation, unless more follow or the next has its other terms.
    /// </summary>
    private bool IsDropped(TermSite site)
    {
        var top = site.Top;
        if (top.Member + 1 == top.Chain.Members.Count)
            return false;

        var next = Once(_next, top, () => [.. BySide[top.Chain.Members[top.Member + 1]].Select(Identity)]);
        var isStep = top.Member > 0 || top.Chain.Members.Count > 2;
        return !next.Contains(Identity(site)) && (isStep || KeepsATerm(site, next) || KeepsATerm(top, next));
    }

    /// <summary>A sentence says why it vanishes, or is about the antisymmetric part of one tensor.</summary>
    private bool IsTalkedAbout(TermSite site) => site is { Outer: null, Member: 0, Siblings.Count: 1 }
        && ((terms.Context.Setting.HasFlag(FormulaSetting.SaysItVanishes) && site.Chain.Relations.Count == 0)
            || (terms.Context.Setting.HasFlag(FormulaSetting.BracketsInSentence)
                && terms.Bind(site)?.Factors.RemoveAll(factor => factor is NumberFactor) is [var only]
                && SymmetrizerMarks.IsSymmetrized(only)));

    /// <summary>
    /// A zero goes on from an earlier row or equals another, or both sides are differentiated to show the other zero.
    /// </summary>
    private bool IsProof(TermSite top) =>
        top.Chain.Relations.Count > 0 && IsEquation(top.Chain) && Vanishes(top) && Once(_isProof, top, () =>
        {
            var others = TopsByChain[top.Chain].Where(site => site.Member != top.Member);
            return top.Chain.Members[0].Terms.Count == 0
                || others.Any(site => site.Position == 0 && Vanishes(site))
                || (OuterIndex(top) is { } index && others.Any() && others.All(site => OuterIndex(site) == index));
        });

    private bool Vanishes(TermSite side) =>
        Once(_vanishes, side, () =>
            side.Siblings.Except(nothing).Select(terms.FormOf).ToList() is var forms
            && !forms.Contains(null)
            && NormalSum.Collect(forms.OfType<NormalForm>()).Terms.Count == 0);

    /// <summary>The index of the derivative that a term consists of, but for its coefficient.</summary>
    private string? OuterIndex(TermSite site) =>
        terms
            .Bind(site)
            ?.Factors.Where(factor => factor.AndDescendants().Any(inner => inner.OwnSlots.Length > 0))
            .ToList()
            is [DerivativeFactor { Index: { } index }]
            ? index.Letter.Name
            : null;

    private bool KeepsATerm(TermSite site, HashSet<object> next) =>
        Once(_keepsATerm, site, () =>
            site.Siblings.Any(other => !nothing.Contains(other) && next.Contains(Identity(other))));

    private object Identity(TermSite site) =>
        terms.FormOf(site) is NormalForm.Nonzero { Key.Factors.IsEmpty: false } form
            ? form.Key
            : terms.Tree.Spell(site.Term.Tokens);

    private static T Once<T>(Dictionary<IReadOnlyList<TermSite>, T> bySum, TermSite site, Func<T> compute) =>
        bySum.TryGetValue(site.Siblings, out var known) ? known : bySum[site.Siblings] = compute();
}
