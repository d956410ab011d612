using Canon.Algebra.Expressions;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices.Excuses;

/// <summary>
/// Tells the differences between terms that authors make on purpose from those that a slip would leave.
/// </summary>
internal sealed class MismatchExcuses(ComparedTerms compared, StatementReading statement, Premises premises)
{
    private List<TermIndices> Terms => compared.Terms;

    public bool Excuse(Mismatch mismatch, TermIndices term, TermIndices reference)
    {
        if (premises.IsStrict)
            return false;
        if (DiffersOnlyInKind(mismatch))
            return true;

        var isDeclared = IsDeclared(mismatch);
        if (compared.IsBare(term) || compared.IsBare(reference))
        {
            var (indexed, free) = compared.IsBare(term) ? (reference, mismatch.Missing) : (term, mismatch.Extra);
            var isBroken = IsBrokenScalar(
                indexed,
                free,
                isDotProduct: IsDotProduct(indexed == term ? reference : term));
            return !(isBroken && IsFirm(mismatch)) && !(isDeclared && term.Member == reference.Member);
        }

        if (isDeclared)
            return false;
        if (!IsFirm(mismatch) || Enumerates(term) || Enumerates(reference))
            return true;
        if (mismatch.KeepsRank)
            return !Terms.Exists(IsTensorial) && !IsStray(mismatch, term);

        var isBrokenSum = IsBrokenSum(mismatch.Extra, term) || IsBrokenSum(mismatch.Missing, reference);
        return !Terms.Exists(IsTensorial) || (!isBrokenSum && Terms.TrueForAll(MayBeArrayElement));
    }

    /// <summary>A letter without the marks that only name a frame. A dot or a number makes another index.</summary>
    private static string Unmarked(Slot slot) =>
        slot.Letter.Contains('_') || slot.Letter.StartsWith(@"\dot", StringComparison.Ordinal)
            ? slot.Letter
            : slot.Shape.Core;

    /// <summary>True for <c>\sigma_{ij} n_k</c>.</summary>
    private static bool IsBrokenSum(IReadOnlyList<Use> spare, TermIndices term) =>
        Leniency.IsBrokenPair(spare, term) && spare.Any(use => use.First.Rank > 1);

    /// <summary>The name of the one factor with letters in a term, if these are all subscripts.</summary>
    private static string? ElementName(TermIndices term) =>
        term.Uses is [{ First.Carrier: { IsDerivative: false, Node: { Base: Symbol head } node } carrier }, ..]
        && term.Uses.TrueForAll(use => use.First.Carrier == carrier && !use.First.IsRaised)
            ? $"{head.Name} {node.Scripts.Count} {term.Uses.Count}"
            : null;

    /// <summary>True for <c>\partial x^a / \partial y^b</c>, which is often set equal to its matrix.</summary>
    private static bool IsJacobian(TermIndices term) =>
        term.Uses is [{ First.Carrier.IsDerivative: false }, { First.Carrier: { IsDerivative: true } by }]
        && !Conventions.IsDerivative(by.Head);

    /// <summary>
    /// True for <c>\nabla \cdot \mathbf{u}</c> and <c>\vec a \cdot \vec b</c>, which some letter must sum.
    /// </summary>
    private static bool IsDotProduct(TermIndices term) =>
        term.Term.Factors is [InfixProduct { Kind: InfixKind.Dot, Operands: [var left, Quantity right] }]
        && (left is Differentiation { Operand: null } || (left is Quantity vector && Conventions.IsVector(vector.Name)))
        && Conventions.IsVector(right.Name);

    private bool IsDeclared(Mismatch mismatch) => mismatch.Disputed.All(use => premises.IsDeclared(use.First));

    private bool IsFirm(Mismatch mismatch) => mismatch.Disputed.Any(use => use.Slots.Any(premises.IsFirm));

    /// <summary>A primed or hatted index for a plain one, or a spatial index for a spacetime one.</summary>
    private bool DiffersOnlyInKind(Mismatch mismatch) =>
        mismatch.Disputed.CountBy(use => Unmarked(use.First)).All(stem => stem.Value == 2)
        || (mismatch.KeepsRank
            && mismatch.Extra.All(extra => mismatch.Missing.Any(other => premises.AreNested(extra.Letter, other.Letter)))
        );

    /// <summary>True for the right side of <c>L = F^{ab} F_{ac}</c>.</summary>
    private bool IsBrokenScalar(TermIndices term, IReadOnlyList<Use> free, bool isDotProduct) =>
        Leniency.IsBrokenPair(free, term) && compared.SurelyFree(term).Count() == 2
        && !Terms.Exists(other => other != term && free.All(use => other.FreeUseOf(use.Letter) is { IsSure: true }))
        && (compared.HasSum(term)
            ? free[0].IsOpposite(free[1]) || !term.Uses.Exists(use => compared.Counts(use) && use.IsOpposite(free[0]))
            : isDotProduct || (free[0].IsOpposite(free[1]) && !IsJacobian(term)));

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

    /// <summary>
    /// Plain subscripts also number particles and modes, as in <c>r_{ij} = r_i - r_j</c>. This term shows more.
    /// </summary>
    private bool IsTensorial(TermIndices term) =>
        compared.HasSum(term) || compared.SurelyFree(term).Any(use => use.Slots.Any(IsTensorial));

    private bool IsTensorial(Slot slot) =>
        slot.IsCorroborated
        || slot.Carrier.IsDerivative
        || premises.IsDeclared(slot)
        || slot.Family == Family.Greek
        || premises.VerdictOn(slot).Reason == Reason.PresetTensor
        || (slot.IsRaised && slot.Rank > 1)
        || Conventions.IsEpsilon(slot)
        || (premises.VerdictOn(slot).Reason == Reason.OnTensor
            && (slot.Rank > 1 || slot.IsRaised || premises.PairsByHeight(slot)));

    /// <summary>One letter of several was replaced by one that the statement has nowhere else.</summary>
    private bool IsStray(Mismatch mismatch, TermIndices term) =>
        mismatch is { Extra: [{ First: var extra }], Missing: [{ First: var missing }] }
        && compared.SurelyFree(term).Count() > 1
        && extra.SharesScript
        && missing.SharesScript
        && extra.Shape.IsNear(missing.Shape)
        && (statement.CountOf(extra.Letter) == 1 || statement.CountOf(missing.Letter) == 1);

    /// <summary>
    /// Arrays and powers mix ranks freely, as in <c>y_{ij} = a_i + e_{ij}</c> and <c>x^\alpha x^\beta = x^\gamma</c>.
    /// </summary>
    private bool MayBeArrayElement(TermIndices term) =>
        !compared.HasSum(term)
        && compared
            .SurelyFree(term)
            .All(use =>
                use.First is { Carrier.IsDerivative: false } and ({ IsRaised: false } or { MayBePower: true })
                && !Conventions.IsSpacetimeLetter(use.Letter)
                && !(Conventions.IsEpsilon(use.First) && term.IndexedFactors > 1)
                && !premises.PairsByHeight(use.First));
}
