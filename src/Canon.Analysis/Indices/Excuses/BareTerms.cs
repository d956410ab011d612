using Canon.Algebra.Expressions;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Excuses;

/// <summary>
/// A term without indices may be a matrix, a vector in bold or the value of every component. It is held against a
/// term with indices only where the paper shows that it has lost its own, or that it is a scalar.
/// </summary>
internal sealed class BareTerms(ComparedTerms compared, Premises premises)
{
    // A side of an equation is often written without indices on purpose, so its symbol must be a steady tensor.
    private const int SteadyTensor = 5;

    private PaperNotation Notation => premises.Notation!;

    /// <summary>True if a side is a symbol that the paper, or else the lore, takes for a scalar.</summary>
    public static bool IsScalar(TermIndices term, PaperNotation notation) =>
        BareSymbols.AloneOnSide(term) is { } symbol
        && (Lore.OfSymbol(symbol.Name)?.Meaning == Meaning.Scalar
            || notation.IsSeen(new(ClueKind.HeadScalar, Carrier.HeadOf(symbol.Name)), times: 2));

    /// <summary>
    /// True for <c>\sigma = Q_{kl,i} Q_{kl,j}</c>, whose free letters are those that one gives to a matrix.
    /// </summary>
    public static bool NamesMatrix(TermIndices side, IReadOnlyList<Use> free, PaperNotation notation) =>
        free is [var row, var column]
        && !row.IsOpposite(column)
        && free.All(use => Lore.IsFirstIndex(use.Letter))
        && ((BareSymbols.AloneOnSide(side) is not null && !IsScalar(side, notation)) || IsMatrixProduct(side));

    /// <summary>True for <c>\partial x^a / \partial y^b</c>, which is often set equal to its matrix.</summary>
    public static bool IsJacobian(TermIndices term) =>
        term.Uses is [{ First.Carrier.IsDerivative: false }, { First.Carrier: { IsDerivative: true } by }]
        && !Conventions.IsDerivative(by.Head);

    /// <param name="mismatch">It blames <paramref name="term"/>.</param>
    /// <param name="term">This one or the other is bare.</param>
    /// <param name="reference">The other.</param>
    /// <returns>A sentence for the author; null if the blamed term is wrong.</returns>
    public string? Excuse(Mismatch mismatch, TermIndices term, TermIndices reference)
    {
        var blamesBare = compared.IsBare(term);
        var (bare, indexed, free) =
            blamesBare ? (term, reference, mismatch.Missing) : (reference, term, mismatch.Extra);
        var isFirm = free.Any(use => use.Slots.Any(premises.IsFirm));
        var isWrong = (term.Member == reference.Member && free.All(use => premises.IsDeclared(use.First)))
            || (isFirm && IsBrokenScalar(indexed, free, IsDotProduct(bare)) && !NamesMatrix(bare, free, Notation))
            || (free.All(IsTensorIndex) && !HasOtherLetters(bare, indexed)
                && (blamesBare ? HasLostIndices(bare, indexed, free) : ShouldBeScalar(indexed, bare, free)));
        return isWrong
            ? null
            : "A term shows none of the free indices of another, so it may be a matrix or the value of each component.";
    }

    /// <summary>
    /// True for <c>\nabla \cdot \mathbf{u}</c> and <c>\vec a \cdot \vec b</c>, which some letter must sum.
    /// </summary>
    private static bool IsDotProduct(TermIndices term) =>
        term.Term.Factors is [InfixProduct { Kind: InfixKind.Dot, Operands: [var left, Quantity right] }]
        && (left is Differentiation { Operand: null } || (left is Quantity vector && Conventions.IsVector(vector.Name)))
        && Conventions.IsVector(right.Name);

    /// <summary>True for <c>\mathbf{A} \mathbf{B}</c> and <c>\nabla \mathbf{u}</c>, which are no numbers.</summary>
    private static bool IsMatrixProduct(TermIndices term) =>
        BareSymbols.In(term.Term).Any(symbol => Conventions.IsVector(symbol.Name))
        && !term.Term.AndDescendants().Exists(part => part is InfixProduct or MatrixTrace or OperatorSign);

    /// <summary>True for <c>\Box</c> and <c>(\Box + m^2)</c> at the end of a term, where they act on nothing.</summary>
    private static bool EndsInOperator(Summand term) =>
        term.Factors is [.., var last]
        && (last is Differentiation { Operand: null }
            || (last is Bracketed bracket && Array.Exists(bracket.Content.Terms, EndsInOperator)));

    /// <summary>In <c>A_\mu = \phi + B_i</c> the letters of another alphabet may stand for those that lack.</summary>
    private static bool HasOtherLetters(TermIndices bare, TermIndices indexed) =>
        bare.Free.Exists(use => !use.IsLevelPair && indexed.FreeUseOf(use.Letter) is null);

    /// <summary>True for <c>\Gamma \Gamma</c> and <c>\partial h</c>, which only sketch a term.</summary>
    private static bool IsSchematic(TermIndices bare) =>
        BareSymbols.In(bare.Term).CountBy(symbol => symbol.Name).Any(symbol => symbol.Value > 1)
        || bare.Term.AndDescendants().Exists(part =>
            part is Differentiation { Operator: { IsBare: true, Name: @"\partial" } });

    /// <summary>True for the right side of <c>L = F^{ab} F_{ac}</c>.</summary>
    private bool IsBrokenScalar(TermIndices term, IReadOnlyList<Use> free, bool isDotProduct)
    {
        if (!Leniency.IsBrokenPair(free, term) || compared.SurelyFree(term).Count() != 2
            || term.Siblings.Any(other => free.All(use => other.FreeUseOf(use.Letter) is { IsSure: true })))
        {
            return false;
        }

        // Two letters at one height make a pair only in a term that pairs its other letters so.
        return compared.HasSum(term)
            ? free[0].IsOpposite(free[1]) || !term.Uses.Exists(use => compared.Counts(use) && use.IsOpposite(free[0]))
            : isDotProduct || (free[0].IsOpposite(free[1]) && !IsJacobian(term));
    }

    /// <summary>The paper sums the letter, and it stands where labels and numbers of things do not.</summary>
    private bool IsTensorIndex(Use use) =>
        use.First is var slot
        && premises.IsFirm(slot)
        && !premises.MayBeCoordinate(slot)
        && !Notation.IsDirectionOfLattice(slot)
        && (slot.Family == Family.Greek
            ? slot.IsAnchored || (slot.IsRaised && Notation.SumsOnHead(slot))
            : slot.Carrier.IsDerivative || (slot.Rank > 1 && slot.SharesScript && Notation.SumsOnHead(slot)));

    /// <summary>True for the last term of <c>g_{\mu\nu} = \bar g_{\mu\nu} + \delta g</c>.</summary>
    private bool HasLostIndices(TermIndices bare, TermIndices indexed, IReadOnlyList<Use> free)
    {
        var isOneSum = indexed.Member == bare.Member;

        // An operator may stand beside a matrix, as in \Box + R^a{}_b, but not beside a vector.
        if (isOneSum && free is [_] && EndsInOperator(bare.Term) && !EndsInOperator(indexed.Term))
            return !BareSymbols.IsIndexFree(bare.Term);

        return !BareSymbols.IsIndexFree(bare.Term)
            && (isOneSum || !(indexed.Term.Factors is [Quantity] && bare.Term.Factors is [Quantity]))
            && BareSymbols.In(bare.Term).Select(symbol => Carrier.HeadOf(symbol.Name)).Count(HasLostThem) == 1
            && !IsSchematic(bare);

        bool HasLostThem(string head)
        {
            var seen = new Clue(ClueKind.HeadSeen, head, free[0].First.Shape.Run, free.Count, free.Count > 1);
            var isBeside = indexed.Uses.Exists(use => use.First.Carrier.Head == head && use.First.Rank == free.Count);
            var isSeldomBare = !Notation.IsSeen(new(ClueKind.HeadBare, head), Thresholds.Repeated);
            return Notation.Shows(seen with { Kind = ClueKind.HeadSummed })
                && !Notation.Shows(new(ClueKind.OddBareHead, head))
                && (isOneSum
                    ? Notation.IsSeen(seen, times: 2)
                        && (isSeldomBare || isBeside || Notation.IsSeen(seen, SteadyTensor))
                    : Notation.IsSeen(seen, SteadyTensor) && isSeldomBare && !isBeside);
        }
    }

    /// <summary>True for the right side of <c>L = u^\mu u^\nu</c>.</summary>
    private bool ShouldBeScalar(TermIndices indexed, TermIndices side, IReadOnlyList<Use> free)
    {
        if (free[0].Family != Family.Greek || !IsScalar(side, Notation) || indexed.Term.Factors is [Quantity])
            return false;

        var head = Carrier.HeadOf(BareSymbols.AloneOnSide(side)!.Name);
        return premises.PairsByHeight(free[0].First)
            && !Notation.IsSeen(new(ClueKind.HeadSeen, head, free[0].First.Shape.Run, free.Count, free.Count > 1))
            && !Notation.Shows(new(ClueKind.OddBareHead, head));
    }
}
