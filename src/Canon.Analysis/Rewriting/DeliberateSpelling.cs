using System.Text.RegularExpressions;
using Canon.Analysis.Checking;
using Canon.Analysis.Declarations;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Rewriting;

/// <summary>Finds the terms whose spelling may be the author's point, which a bulk rewrite passes over.</summary>
internal sealed partial class DeliberateSpelling(FormulaTerms terms)
{
    /// <summary>The statements that set twins against each other.</summary>
    private HashSet<Chain> Comparisons => field ??= terms.Sites
        .GroupBy<TermSite, Chain>(site => site.Top.Chain, ReferenceEqualityComparer.Instance)
        .SelectMany(TwinTerms.Among)
        .Where(AreCompared)
        .Concat(TwinTerms.Among(terms.Sites.Where(IsSubject)))
        .SelectMany(twins => twins, (_, site) => site.Top.Chain)
        .Concat(terms.Tree.Chains.Where(TwinTerms.AreFactorsOf))
        .ToHashSet<Chain>(ReferenceEqualityComparer.Instance);

    private bool IsInline => terms.Context.Setting.HasFlag(FormulaSetting.Inline);

    /// <summary>A sentence says that a symmetry leads to this display, or on from it.</summary>
    private bool IsStepBySymmetry =>
        !IsInline
        && (SymmetryLeadsHere().IsMatch(terms.Context.TextBefore.Span)
            || SymmetryLeadsOn().IsMatch(terms.Context.TextAfter.Span));

    public bool Covers(TermSite top) =>
        IsDefined(top)
        || (!terms.Context.InTensFile
            && (IsMentioned(top)
                || Comparisons.Contains(top.Chain)
                || IsStepBySymmetry
                || HasOrderedScripts(top)
                || MayBeAnotherTensor(top)));

    /// <summary>What a definition names must stay as it is named.</summary>
    private static bool IsDefined(TermSite top) =>
        top is { Member: 0, Siblings.Count: 1, Chain.Relations: [{ Kind: RelationKind.Defined }, ..] };

    /// <summary>A sentence speaks of a bare expression as it is spelled: "both $g_{03}$ and $g_{30}$".</summary>
    private bool IsMentioned(TermSite top) => IsInline && top.Chain.Relations.Count == 0;

    /// <summary>
    /// The order in <c>T_{[ab]}</c> or <c>g_{ab,cd}</c> is that of the term which the author expands it to.
    /// </summary>
    private bool HasOrderedScripts(TermSite top) =>
        top.Term.Factors.AndDescendants().OfType<Scripted>().Any(node =>
            node.Scripts.SelectMany(script => script.Items)
                .SkipWhile(item => item.Kind is not (ScriptItemKind.Comma or ScriptItemKind.Semicolon))
                .Count(item => item.Kind == ScriptItemKind.Letter) > 1)
        || top.InnermostFirst().Any(site => terms.Bind(site)?.Descendants.Any(SymmetrizerMarks.IsSymmetrized) == true);

    /// <summary>One tensor whose value a statement gives, or that stands in a list.</summary>
    private bool IsSubject(TermSite site) =>
        site is { Outer: null, Member: 0, Siblings.Count: 1, Term.Factors: [Scripted { Base: Symbol }] }
        && (site.Chain.Relations.Count > 0 || terms.Tree.Chains.Count > 1);

    /// <summary>
    /// Twins that are only added up may be rewritten, if the author has declared the symmetry. A preset may not know
    /// the tensor of <c>S_{\mu\nu} = T_{\mu\nu} + T_{\nu\mu}</c>.
    /// </summary>
    private bool AreCompared(List<TermSite> twins) =>
        twins.Exists(site => site.Top.Member != twins[0].Top.Member)
        || twins[0].Top.Chain.Members.Any(side => side.Terms is [{ Factors: [Number { Digits: "0" }] }])
        || !Tensors(twins[0]).Any(tensor => tensor is { Declaration.Origin.IsPreset: false, Slots.Length: > 1 });

    /// <summary>
    /// A preset knows a tensor only by its letter. The paper may be defining or quoting that letter here, use it for a
    /// matrix <c>R_{ij}</c>, tell <c>T^{0i}</c> from <c>T^{i0}</c>, or give its connection torsion.
    /// </summary>
    private bool MayBeAnotherTensor(TermSite top) =>
        top.InnermostFirst().SelectMany(Tensors).Any(tensor =>
            tensor is { Declaration: { Origin.IsPreset: true, Rank: > 1 } declared }
            && (IsSubject(top)
                || (IsInline && top.Member == 0)
                || declared.IsBoundToHeights
                || tensor.Slots.Zip(declared.Slots).Any(slot => !Fills(slot.First, slot.Second))));

    private static bool Fills(BoundSlot typed, DeclaredSlot declared) =>
        typed.Letter.CanPair && typed.Letter.Set.Name == declared.Set;

    private IEnumerable<TensorFactor> Tensors(TermSite site) =>
        terms.Bind(site)?.Descendants.OfType<TensorFactor>() ?? [];

    [GeneratedRegex(
        @"\b(?:by|from|using|used?|since|because)\b[^.$:]{0,60}(?:symmetr|cyclic)[^.$]*\z",
        RegexOptions.IgnoreCase)]
    private static partial Regex SymmetryLeadsHere();

    [GeneratedRegex(
        @"\A[^.$]*?\b(?:by|using|used?)\b[^.$:]{0,60}(?:symmetr|cyclic)",
        RegexOptions.IgnoreCase)]
    private static partial Regex SymmetryLeadsOn();
}
