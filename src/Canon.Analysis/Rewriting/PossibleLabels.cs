using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Analysis.Declarations;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Rewriting;

/// <summary>
/// Finds what only looks like an index or a sum in a formula of a paper, so that a rewrite leaves it alone.
/// The paper's evidence can forbid an edit in this way, but never cause one.
/// </summary>
internal sealed class PossibleLabels(FormulaTerms terms)
{
    private readonly Dictionary<Chain, HashSet<string>> _singleLetters = new(ReferenceEqualityComparer.Instance);
    private Dictionary<TermSite, List<Slot>>? _slotsByTop;

    /// <summary>
    /// The letters that pair up by accident, as in <c>T^{bulk}_{ab}</c>, <c>c_n z^n</c> and <c>z_k = x_k y_k</c>.
    /// </summary>
    public HashSet<string> LettersOf(TermSite site, BoundTerm term)
    {
        if (terms.Context.InTensFile)
            return [];

        var vouched = Tensors(term)
            .Where(Vouches)
            .SelectMany(tensor => tensor.Slots)
            .Select(slot => slot.Letter.Name)
            .ToHashSet();
        return
        [
            .. from uses in SlotsOf(site.Top)
                .Where(slot => site.Term.Tokens.Contains(slot.Tokens))
                .GroupBy(slot => slot.Letter)
            where uses.Skip(1).Any() && MayBeNoSum([.. uses], site, isVouched: vouched.Contains(uses.Key))
            select uses.First().Shape.Core,
        ];
    }

    /// <summary>True if the term has a script that may mean something else altogether.</summary>
    public bool HasDoubtfulScript(BoundTerm term) =>
        !terms.Context.InTensFile
        && (Tensors(term).Any(tensor => HasBracketedScript(tensor) || IsAtOtherHeight(tensor, term))
            || HasMixedBracket(term));

    /// <summary>
    /// True for a head with an argument such as <c>(1 + p_a p^a)</c>, which the author may have meant as a factor.
    /// </summary>
    public bool HasDoubtfulArgument(TermSite site) =>
        !terms.Context.InTensFile
        && site.InnermostFirst().Any(inner =>
            inner is { Outer: { } outer, Bracket: { Fence: Fence.Round or Fence.Square, OnlySum: not null } bracket }
            && inner != site
            && terms.Tree.LettersInScripts(inner.Term.Tokens).Any()
            && terms.Bind(outer)?.Descendants.Any(factor =>
                factor is TensorFactor or OpaqueFactor
                && factor.Tokens.Start < bracket.Tokens.Start
                && factor.Tokens.Contains(bracket.Tokens)) != false);

    /// <summary>A bracket that reaches over two alphabets mostly passes over the letters of one.</summary>
    private static bool HasMixedBracket(BoundTerm term) =>
        term.Descendants.SelectMany(factor => factor.OwnSlots)
            .Where(slot => slot is { Symmetrizer: not null, Letter.CanPair: true })
            .GroupBy(slot => slot.Symmetrizer)
            .Any(bracket => bracket.DistinctBy(slot => Alphabet.IsGreek(slot.Letter.Name)).Skip(1).Any());

    private static IEnumerable<TensorFactor> Tensors(BoundTerm term) => term.Descendants.OfType<TensorFactor>();

    /// <summary>
    /// A vector of a preset has a common letter for its name, which the paper may also number or raise to a power.
    /// </summary>
    private static bool Vouches(TensorFactor tensor) =>
        tensor.Declaration is { Rank: > 1 } or { Origin.IsPreset: false };

    /// <summary>
    /// Round brackets within one script may hold a label, an argument or frame indices, whose order matters.
    /// </summary>
    private static bool HasBracketedScript(TensorFactor tensor) => tensor.Declaration is null
        && tensor.Slots.Select(slot => slot.Symmetrizer).OfType<Symmetrizer>()
            .CountBy(bracket => bracket).Any(bracket => bracket is { Key.Sign: 1, Value: > 1 });

    /// <summary>
    /// Where heights mean nothing, <c>x^n</c> is still a power and <c>t_0</c> a time, unless a declared factor sums it.
    /// </summary>
    private bool IsAtOtherHeight(TensorFactor tensor, BoundTerm term) =>
        tensor is { Declaration.Slots: [var declared], Slots: [var typed] }
        && typed.Height != declared.Height
        && (typed.Letter.Set.IsEuclidean || terms.Declarations.HomeOf(declared).IsEuclidean)
        && !(typed.Letter.CanPair
            && !terms.Rules.Restricted.Contains(typed.Letter.Name)
            && Tensors(term)
                .Any(other =>
                    !ReferenceEquals(other, tensor)
                    && other.Declaration is not null
                    && other.Slots.Any(slot => slot.Letter == typed.Letter)));

    private bool MayBeNoSum(Slot[] uses, TermSite site, bool isVouched)
    {
        var isLevel = Array.TrueForAll(uses, slot => slot.IsRaised == uses[0].IsRaised);
        if (isLevel && (site.HasWildcardBeside || _singleLetters[site.Top.Chain].Contains(uses[0].Letter)))
            return true;

        // Two letters such as "ad" that a declared tensor carries are indices after all.
        var doubtful = Array.FindAll(uses, slot => terms.Account.Premises.StandingOf(slot) != Standing.Index);
        return isVouched
            ? Array.Exists(doubtful, slot =>
                slot.Doubt == Doubt.Word && slot.Carrier.Slots.Count(other => other.Doubt == Doubt.Word) > 2)
            : doubtful.Length > 0;
    }

    /// <summary>
    /// The first call sorts all slots, and notes for each statement the letters that one of its terms shows once.
    /// </summary>
    private List<Slot> SlotsOf(TermSite wanted)
    {
        if (_slotsByTop is not null)
            return _slotsByTop[wanted];

        _slotsByTop = [];
        var slots = new Queue<Slot>(terms.Account.Reading.Slots.OrderBy(slot => slot.Tokens.Start));
        foreach (var top in TermRewriter.Tops(terms))
        {
            var own = _slotsByTop[top] = [];
            while (slots.TryPeek(out var slot) && slot.Tokens.Start < top.Term.Tokens.End)
                own.Add(slots.Dequeue());
            own.RemoveAll(slot => !top.Term.Tokens.Contains(slot.Tokens));

            _singleLetters.TryAdd(top.Chain, []);
            _singleLetters[top.Chain]
                .UnionWith(own.CountBy(slot => slot.Letter).Where(use => use.Value == 1).Select(use => use.Key));
        }

        return _slotsByTop[wanted];
    }
}
