using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices.Excuses;

/// <summary>
/// Plain subscripts also number particles, modes and the entries of tables, as in <c>r_{ij} = r_i - r_j</c>.
/// Such terms need not agree.
/// </summary>
internal sealed class NumberedThings(ComparedTerms compared, StatementReading statement, Premises premises)
{
    private List<TermIndices> Terms => compared.Terms;

    /// <returns>A sentence for the author; null if the terms are written as tensors are.</returns>
    public string? Excuse(Mismatch mismatch, TermIndices term, TermIndices reference)
    {
        if (Enumerates(term) || Enumerates(reference))
            return "Its terms may be different elements of one list or table.";

        var isBrokenSum = IsBrokenSum(mismatch.Extra, term) || IsBrokenSum(mismatch.Missing, reference);
        var mayBeNumbered = mismatch.KeepsRank
            ? !Terms.Exists(IsTensorial) && !IsStray(mismatch, term)
            : !Terms.Exists(IsTensorial) || (!isBrokenSum && Terms.TrueForAll(MayBeArrayElement));
        return mayBeNumbered ? "Its terms have different letters, but these may number things." : null;
    }

    /// <summary>True for <c>\sigma_{ij} n_k</c>.</summary>
    private static bool IsBrokenSum(IReadOnlyList<Use> spare, TermIndices term) =>
        Leniency.IsBrokenPair(spare, term) && spare.Any(use => use.First.Rank > 1);

    /// <summary>True for <c>g_{03,\mu}</c>, which is no element of a list.</summary>
    private static bool HasTwoComponents(Carrier carrier) =>
        carrier.Node.Scripts.Any(script => script.Items.Count(item => item.Kind == ScriptItemKind.Digit) > 1);

    /// <summary>The name of the one factor with letters in a term, if these are all subscripts.</summary>
    private static (string Head, int Scripts, int Letters)? ElementName(TermIndices term) =>
        term.Uses is [{ First.Carrier: { IsDerivative: false, Node: { Base: Symbol head } node } carrier }, ..]
        && term.Uses.TrueForAll(use => use.First.Carrier == carrier && !use.First.IsRaised)
        && !(term.Uses is [{ First: { Family: Family.Greek } only }] && HasTwoComponents(only.Carrier))
            ? (head.Name, node.Scripts.Count, term.Uses.Count)
            : null;

    /// <summary>
    /// True for elements of one list, as in <c>p_\pi = p_\mu + p_\nu</c>, or of one array that a third term spans,
    /// as in <c>c_{ijk} = f_{jk} - f_{ik} + f_{ij}</c>.
    /// </summary>
    private bool Enumerates(TermIndices term)
    {
        return ElementName(term) is { } name
            && Terms.Exists(other =>
                ElementName(other) == name
                && !Spans(term, other)
                && (term.Uses.Count == 1
                    || Terms.Exists(whole => whole != other && Spans(whole, term) && Spans(whole, other))));

        static bool Spans(TermIndices whole, TermIndices part) =>
            part.Uses.TrueForAll(use => whole.Uses.Exists(other => other.Letter == use.Letter));
    }

    private bool IsTensorial(TermIndices term) =>
        compared.HasSum(term)
        || TakesDivergence(term)
        || compared.SurelyFree(term).Any(use => use.Slots.Any(IsTensorial));

    /// <summary>True for <c>\partial_i d_i</c>, whatever is known of <c>d</c>.</summary>
    private bool TakesDivergence(TermIndices term) =>
        term.Uses.Exists(use =>
            use.IsSure
            && compared.Counts(use)
            && Conventions.IsDerivative(use.First.Carrier.Head)
            && term.FreeUseOf(use.Letter) is { IsLevelPair: true });

    private bool IsTensorial(ScriptSlot slot) =>
        slot.IsCorroborated
        || slot.Carrier.IsDerivative
        || slot.Family == Family.Greek
        || (slot.IsRaised && slot.Rank > 1)
        || Conventions.IsEpsilon(slot)
        || premises.IsDeclared(slot)
        || premises.VerdictOn(slot).Reason switch
        {
            Reason.PresetTensor => true,
            Reason.OnTensor => slot.Rank > 1 || slot.IsRaised || premises.PairsByHeight(slot),
            _ => false,
        };

    /// <summary>One letter of several was replaced by one that the statement has nowhere else.</summary>
    private bool IsStray(Mismatch mismatch, TermIndices term) =>
        mismatch is { Extra: [{ First: var extra }], Missing: [{ First: var missing }] }
        && extra.SharesScript
        && missing.SharesScript
        && compared.SurelyFree(term).Count() > 1
        && extra.Shape.IsNear(missing.Shape)
        && (statement.CountOf(extra.Letter) == 1 || statement.CountOf(missing.Letter) == 1);

    /// <summary>
    /// Arrays and powers mix ranks freely, as in <c>y_{ij} = a_i + e_{ij}</c> and <c>x^\alpha x^\beta = x^\gamma</c>.
    /// </summary>
    private bool MayBeArrayElement(TermIndices term) =>
        !compared.HasSum(term)
        && !TakesDivergence(term)
        && compared.SurelyFree(term).All(use =>
            use.First is { Carrier.IsDerivative: false } and ({ IsRaised: false } or { MayBePower: true })
            && !Conventions.IsSpacetimeLetter(use.Letter)
            && !(Conventions.IsEpsilon(use.First) && term.IndexedFactors > 1)
            && !premises.PairsByHeight(use.First));
}
