using Canon.Algebra.Expressions;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Excuses;

/// <summary>
/// Tells the differences between terms that authors make on purpose from those that a slip would leave.
/// </summary>
internal sealed class MismatchExcuses(ComparedTerms compared, StatementReading statement, Premises premises)
{
    private readonly NumberedThings _numbered = new(compared, statement, premises);
    private readonly BareTerms _bare = new(compared, premises);

    private PaperNotation Notation => premises.Notation!;

    /// <returns>A sentence for the author; null if the mismatch is a mistake under every plausible reading.</returns>
    public string? For(Mismatch mismatch, TermIndices term, TermIndices reference)
    {
        if (premises.IsStrict)
            return null;
        if (DiffersOnlyInKind(mismatch, term, reference))
            return "Its indices differ only in their marks or their range, which may name another frame or a part.";
        if (mismatch.Disputed.ToList() is [var only]
            && (CoefficientWith(only, term) ?? CoefficientWith(only, reference)) is { } coefficient)
        {
            return $"The paper never sums an index of {coefficient.Head}, so its {only.Letter} may be a label.";
        }

        if (compared.IsBare(term) || compared.IsBare(reference))
            return _bare.Excuse(mismatch, term, reference);
        if (mismatch.Disputed.All(use => premises.IsDeclared(use.First)))
            return null;
        if (!mismatch.Disputed.Any(use => use.Slots.Any(premises.IsFirm)))
            return $"Its terms differ in {mismatch.Disputed.First().Letter}, which may be a label or a coordinate.";

        return _numbered.Excuse(mismatch, term, reference)
            ?? (mismatch.KeepsRank ? null : ForOtherRank(mismatch, term, reference));
    }

    /// <summary>A letter without the marks that name a frame. A number or a spinor's dot makes another index.</summary>
    private static string Unmarked(ScriptSlot slot) =>
        slot.Letter.Contains('_')
        || (slot.Family != Family.Latin && slot.Letter.StartsWith(@"\dot", StringComparison.Ordinal))
            ? slot.Letter
            : slot.Shape.Core;

    /// <summary>True for <c>A^i = A^{ij}_k</c>, which names a matrix by its elements.</summary>
    private static bool ShowsElements(TermIndices whole, TermIndices elements) =>
        whole is { LoneFactor: { } name, Term.Factors: [_] }
        && elements is { LoneFactor: { } longer, Term.Factors: [_], Dummies: [] }
        && name.Head == longer.Head
        && name.Slots.Select(slot => slot.Letter)
            .SequenceEqual(longer.Slots.Take(name.Slots.Length).Select(slot => slot.Letter));

    /// <summary>True for <c>T^a_{ij} = \lambda^a / 2</c>, whose right side leaves out the matrix indices.</summary>
    private static bool HidesMatrixIndices(IReadOnlyList<Use> shown, TermIndices other) =>
        shown is [{ First: var row }, { First: var column }]
        && row.Carrier == column.Carrier
        && !Conventions.IsSpacetimeLetter(row.Letter)
        && (row.Carrier.Slots.Length > 2 || row.Carrier.Head == "()")
        && row.Carrier.Slots.Count(slot => slot.IsRaised == row.IsRaised) == 2
        && LetterShape.Of(row.Shape.Core).Set == LetterShape.Of(column.Shape.Core).Set
        && !other.Uses.Concat(other.Dummies).Any(use => use.First.Shape.Set == row.Shape.Set);

    /// <summary>
    /// True for <c>u_\alpha \bar u_\beta = p_\mu \gamma^\mu</c>: one term has a Dirac or Pauli matrix, and no letter
    /// of the kind that the other has on its spinors.
    /// </summary>
    private static bool HidesSpinorIndices(IReadOnlyList<Use> shown, TermIndices other) =>
        shown.All(use => use.First.Shape.Set == LetterShape.Of(@"\alpha").Set && !use.First.Carrier.IsDerivative)
        && !(shown is [var first, var second] && first.IsOpposite(second))
        && other.Uses.Exists(use =>
            use.First is { Carrier.Head: @"\gamma" or @"\sigma", Rank: 1, Family: Family.Greek })
        && !other.Uses.Concat(other.Dummies).Any(use => use.First.Shape.Set == shown[0].First.Shape.Set);

    /// <summary>True for the "de" of <c>T^{\mu\nu}_{de}</c>, whose letters occur nowhere else.</summary>
    private static bool SpellsName(IReadOnlyList<Use> spare) =>
        spare is [{ First: { Family: Family.Latin, Carrier: var carrier } first }, _]
        && spare.All(use => use.First is { Occurrences: 1, SharesScript: true } && use.First.Carrier == carrier)
        && !spare.Any(use => Lore.IsFirstIndex(use.Letter) || use.Letter == "a")
        && Array.TrueForAll(carrier.Slots, slot => (slot.IsRaised == first.IsRaised) == (slot.Family == first.Family));

    /// <summary>True for <c>\delta_{ab} m^a</c>.</summary>
    private static bool IsDiagonalMatrix(TermIndices term, string letter) =>
        term.Uses.FindAll(use => use.Letter == letter) is [_, _] pair
        && pair.Exists(use => use.First is { Carrier.Head: @"\delta", Rank: 2 })
        && pair.Exists(use => use.First.IsLone);

    /// <summary>True for <c>\nabla_\mu = \partial_\mu + \Gamma^\rho_{\mu\sigma}</c>.</summary>
    private static bool IsOperatorOnVectors(IReadOnlyList<Use> shown, TermIndices other) =>
        shown is [var row, var column]
        && row.IsOpposite(column)
        && row.First.Carrier == column.First.Carrier
        && other.Term.Factors
            is [Differentiation { Operand: null } or Commutator { Left.OnlyFactor: Differentiation { Operand: null } }];

    /// <summary>True for the subscript of <c>\Pi^{\mu\nu}_{\rho\omega}</c>, whose ω is never summed.</summary>
    private bool NamesFields(IReadOnlyList<Use> spare) =>
        spare is [{ First: { Family: Family.Greek, Carrier: var carrier } first }, _]
        && spare.All(use => use.First.Occurrences == 1)
        && carrier.Slots.Where(slot => slot.IsRaised == first.IsRaised).SequenceEqual(spare.Select(use => use.First))
        && spare.Any(use => !Notation.KnowsLetter(use.First) && use.Letter is not (@"\gamma" or @"\delta"));

    /// <summary>True for the ρ of <c>F^{\rho\mu} = \partial^\mu \Phi</c>: after μ, an index would be ν.</summary>
    private bool IsOutOfTurn(ScriptSlot slot, TermIndices term) =>
        slot is { Letter: @"\rho" or @"\sigma" or @"\tau" or @"\lambda", Occurrences: 1, SharesScript: true }
        && term.LoneFactor is { Slots: [_, _] }
        && statement.CountOf(@"\mu") > 1
        && statement.Slots.All(other => other == slot || other.Family != Family.Greek || other.Letter == @"\mu");

    /// <summary>
    /// Finds the <c>\xi</c> of <c>j^\mu = \xi_\mu \omega^\mu</c>, whose label only seems to close the index.
    /// </summary>
    private Carrier? CoefficientWith(Use free, TermIndices term) =>
        term.Sums(free.Letter) && !premises.IsDeclared(free.First)
            ? term.Uses.Find(use => use.Letter == free.Letter && Notation.MayLabelCoefficient(use.First))?.First.Carrier
            : null;

    /// <summary>No wrong letter changes a rank by one, but every label and every coordinate does.</summary>
    private string? ForOtherRank(Mismatch mismatch, TermIndices term, TermIndices reference)
    {
        var disputed = mismatch.Disputed.ToList();
        var (longer, shorter) = mismatch.Extra.Count > mismatch.Missing.Count ? (term, reference) : (reference, term);
        if (ShowsElements(shorter, longer))
            return "One side may name the matrix whose elements the other shows.";
        if (HidesMatrixIndices(disputed, shorter))
            return $"A term may leave out the matrix indices {disputed[0].Letter} and {disputed[1].Letter}.";
        if (HidesSpinorIndices(disputed, shorter))
            return "A term may leave out the indices of its spinors and matrices.";
        if (IsOperatorOnVectors(disputed, shorter))
            return "A term is an operator, and the other may show the matrix by which it acts on a vector.";

        if ((SpellsName(disputed) || NamesFields(disputed)) && disputed[0].First.Carrier.Slots.Length > 2)
            return $"Its terms differ only in {disputed[0].Letter}{disputed[1].Letter}, which may be a label.";
        if (disputed is [var weighted] && IsDiagonalMatrix(shorter, weighted.Letter))
            return $"A term may be a diagonal matrix, in which {weighted.Letter} is not summed.";
        if (Leniency.IsBrokenPair(disputed, longer) || (disputed is [var only] && HasStandIn(only, shorter, longer)))
            return null;

        var slot = disputed[0].First;
        if (disputed.Count == 1 && IsOutOfTurn(slot, longer))
            return $"Its terms differ only in {slot.Letter}, which may be a coordinate.";

        if (Notation.IsDirectionOfLattice(slot) && !disputed.TrueForAll(use => Conventions.IsEpsilon(use.First)))
            return $"On a lattice, {slot.Letter} may name a direction that a term depends on without showing it.";
        if (Notation.OfRun(ClueKind.OddRank, slot))
            return $"Terms often differ in letters like {slot.Letter} in this paper, so that may be its notation.";

        return disputed.Count == 1 && MayBeNoIndex(slot)
            ? $"Its terms differ only in {slot.Letter}, which may be a {(slot.IsLone ? "label" : "coordinate")}."
            : null;
    }

    /// <summary>A letter that another term of its statement sums or has on a tensor is an index throughout.</summary>
    private bool MayBeNoIndex(ScriptSlot slot)
    {
        var uses = statement.Slots.Where(other => other.Letter == slot.Letter).ToList();
        if (slot.Family == Family.Greek && slot.Letter.StartsWith(@"\dot", StringComparison.Ordinal))
            return false;

        var runsThrough = slot.Letter is @"\alpha" or @"\beta" && uses.Count >= Thresholds.Repeated;
        return (premises.MayBeCoordinate(slot) && !runsThrough)
            || (IsAlsoVariable(slot) && !uses.Exists(use => use.IsContracted) && !IsPairedInATerm(slot))
            || (!slot.IsAnchored && (uses.TrueForAll(premises.MayBeLabel) || NamesSymbol(slot)));
    }

    /// <summary>True if a term has, in the place of the letter that it lacks, a like one on an unknown head.</summary>
    private bool HasStandIn(Use lacking, TermIndices term, TermIndices other) =>
        lacking.First.IsAnchored
        && term.Free.Exists(use =>
            use is { IsLevelPair: false, IsEnclosed: false }
            && use.First.Shape.Run == lacking.First.Shape.Run
            && premises.VerdictOn(use.First).IsLikely
            && other.FreeUseOf(use.Letter) is null);

    /// <summary>True for the charge <c>T^\nu</c> in a formula that has the neutrino <c>\nu</c>.</summary>
    private bool NamesSymbol(ScriptSlot slot) =>
        slot.IsAlsoSymbol
        && statement.Slots.All(other => other.Letter != slot.Letter || other.Carrier.Head == slot.Carrier.Head);

    private bool IsPairedInATerm(ScriptSlot slot) =>
        compared.Terms.Exists(term =>
            term.Uses.FindAll(use => use.Letter == slot.Letter) is [var first, var second] && first.IsOpposite(second));

    private bool IsAlsoVariable(ScriptSlot slot) =>
        slot.Family == Family.Greek
        && !Conventions.IsSpacetimeLetter(slot.Letter)
        && (slot.IsAlsoSymbol || Notation.OfLetter(ClueKind.LetterCoordinate, slot));

    /// <summary>A primed or hatted index for a plain one, or a spatial index for a spacetime one.</summary>
    private bool DiffersOnlyInKind(Mismatch mismatch, TermIndices term, TermIndices reference) =>
        mismatch.Disputed.All(use => HasMarkedTwin(use, term, reference) || HasMarkedTwin(use, reference, term))
        || (mismatch.KeepsRank
            && mismatch.Extra.All(extra => mismatch.Missing.Any(one => premises.AreNested(extra.Letter, one.Letter))));

    private static bool HasMarkedTwin(Use use, TermIndices term, TermIndices other) =>
        term.Free.Exists(twin =>
            twin.Letter != use.Letter
            && !twin.IsLevelPair
            && Unmarked(twin.First) == Unmarked(use.First)
            && other.FreeUseOf(twin.Letter) is null);
}
