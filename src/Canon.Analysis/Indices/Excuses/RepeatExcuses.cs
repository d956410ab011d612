using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Excuses;

/// <summary>
/// Tells the letters that authors repeat on purpose, because nothing is summed, from those that a slip repeats.
/// </summary>
internal sealed class RepeatExcuses(RepeatedLetter repeat, Ledger ledger, Premises premises)
{
    private readonly Use[] _uses = Array.FindAll(repeat.Uses, use => use.IsSure);

    private ScriptSlot First => _uses[0].First;

    private PaperNotation Notation => premises.Notation!;

    /// <summary>Two of its uses stand side by side, as on a diagonal element.</summary>
    private bool IsDiagonal =>
        _uses.Any(use => _uses.Any(other =>
            other != use && AreOnOneFactor(use, other) && other.First.IsRaised == use.First.IsRaised));

    /// <returns>A sentence for the author; null if the repeat is a mistake under every plausible reading.</returns>
    public string? Find()
    {
        if (premises.SaysNoSum)
            return $"The text says that there is no sum, so {repeat.Letter} may be repeated.";
        if (premises.IsStrict)
            return null;
        if (_uses.Length == 2 || AreTwoTraces())
            return $"Two sums use {repeat.Letter}. That is untidy, but it is clear which two belong together.";
        if (premises.IsDeclared(First))
            return ForDiagonal();
        if (_uses.Length > 2 && _uses.All(use => AreOnOneFactor(use, _uses[0])))
            return $"One factor has {repeat.Letter} three times, so it may name a component.";
        if (Notation.IsDirectionOfLattice(First))
            return $"On a lattice, {repeat.Letter} may name a direction that is not summed.";
        if (MayNameComponent())
            return $"{repeat.Letter} is repeated, but it may be a coordinate or a label.";

        var isSlip = IsSpinorIndex()
            || (repeat.LeavesAnotherLetterWrong(use => premises.VerdictOn(use.First).IsLikely)
                && !NumbersThings()
                && !KeepsAnotherPairFree());
        return isSlip ? null : ForDiagonal() ?? ForWeights();
    }

    private static bool AreOnOneFactor(Use first, Use second) => first.First.Carrier == second.First.Carrier;

    /// <summary>True for the <c>\alpha</c> of <c>\gamma^\mu_{\alpha\beta}</c>, which numbers no weight.</summary>
    private bool IsSpinorIndex() =>
        _uses.Any(use =>
            use.First is { SharesScript: true, Carrier: { Head: @"\gamma", Slots: [var vector, var row, var column] } }
            && vector is { Letter: @"\mu" or @"\nu", SharesScript: false }
            && row.Letter != column.Letter);

    /// <summary>True for <c>e_{ii} e_{ii}</c>.</summary>
    private bool AreTwoTraces() =>
        _uses is [var first, var second, var third, var fourth]
        && AreOnOneFactor(first, second)
        && AreOnOneFactor(third, fourth)
        && (first.Family != Family.Greek || IsDiagonal);

    /// <summary>True for the <c>\psi</c> of <c>T^\psi{}_{r\psi}</c>, and for a letter that is never summed.</summary>
    private bool MayNameComponent() =>
        !Lore.IsUsualIndex(First.Letter) && (premises.MayBeCoordinate(First) || _uses.Any(IsBesideCoordinate));

    private static bool IsBesideCoordinate(Use use) =>
        Array.Exists(use.First.Carrier.Slots, other => Lore.IsCoordinate(other.Letter));

    /// <summary>As in <c>W_{ii} p_i = q_i</c>, where nothing is summed.</summary>
    private string? ForDiagonal() =>
        IsDiagonal && (IsFreeElsewhere(repeat, _ => true) || _uses.Length > 3 || IsScalarOfMatrices())
            ? $"{repeat.Letter} stands on a diagonal element, so it may not be summed."
            : null;

    private bool IsScalarOfMatrices() =>
        _uses.All(use => use.First.Rank < 3)
        && !ledger.Terms.Append(repeat.Term)
            .Any(term => term.Free.Exists(use => use.IsSure && use.Family == First.Family));

    private string? ForWeights()
    {
        if (Notation.OfRun(ClueKind.OddRepeat, First))
            return $"This paper often repeats letters like {repeat.Letter}, so that may be its notation.";

        var weight = _uses.Select(use => use.First).FirstOrDefault(slot => slot.Rank == 1 && premises.MayBeLabel(slot));
        if (weight is not null && _uses.Length % 2 == 1 && !Conventions.IsSpacetimeLetter(repeat.Letter))
            return $"The paper never sums an index of {weight.Carrier.Head}, so it may be a weight.";

        return NumbersThings() || KeepsAnotherPairFree() || IsElementwise() || IsWeightedSum() || NumbersOneSymbol()
            ? $"{repeat.Letter} is repeated, but it may number things that are not summed in pairs."
            : null;
    }

    /// <summary>
    /// True for the modes or flavours of <c>M_\alpha N_\alpha N_\alpha</c>. No tensor shares these subscripts, or else
    /// the paper pairs its indices by height, and then no single slip puts three at one height.
    /// </summary>
    private bool NumbersThings() =>
        _uses.Length > 2
        && !Conventions.IsSpacetimeLetter(repeat.Letter)
        && _uses.All(use => use.IsLevelWith(_uses[0]) && !use.First.Carrier.IsDerivative)
        && (_uses.Any(use => use.First.IsLone) || IsFreeElsewhere(repeat, _ => true))
        && (!First.IsAnchored || (First.Family == Family.Greek && premises.PairsByHeight(First)));

    /// <summary>True for <c>a_i = b_i c_i d_{ij} e_j</c>, which holds for each value of the letter.</summary>
    private bool IsElementwise() =>
        (First.Family != Family.Greek || (!premises.PairsByHeight(First) && _uses.Any(use => use.First.IsLone)))
        && (_uses.Length > 1 ? !_uses.Any(_uses[0].IsOpposite) : !premises.PairsByHeight(First))
        && IsFreeElsewhere(repeat, _ => true);

    /// <summary>
    /// True for <c>S_{ia} \lambda_a T_{aj}</c>: the letter is summed, and without one lone use all would be well.
    /// Only the letters of spacetime never number a weight.
    /// </summary>
    private bool IsWeightedSum() =>
        !(First.Family == Family.Greek && premises.PairsByHeight(First))
        && !Conventions.IsSpacetimeLetter(repeat.Letter)
        && (_uses.Length % 2 == 1 || !_uses.Any(_uses[0].IsOpposite))
        && repeat.Uses.Concat(repeat.Enclosed is { } inner ? [inner] : []).Any(MayBeWeight)
        && !IsFreeElsewhere(repeat, free => !free.IsLevelPair);

    /// <summary>
    /// A weight stands alone in its script, on a symbol that is no tensor: neither this term nor the paper's habit
    /// sums an index of it in an ordinary pair.
    /// </summary>
    private bool MayBeWeight(Use use) =>
        use.First is { IsLone: true } slot
        && !_uses.Any(other => AreOnOneFactor(use, other) && use.IsOpposite(other))
        && !(_uses.Any(use.IsOpposite) && Notation.PairsOnHead(slot, Thresholds.Repeated))
        && !ledger.RepeatedLetters.Exists(pair =>
            pair.Term == repeat.Term
            && pair is { IsBound: false, Uses: [{ IsSure: true } first, { IsSure: true } second] }
            && first.First.Shape.IsNear(slot.Shape)
            && (first.First.IsLone ? first : second).First is { IsLone: true } twin
            && twin.Carrier.Name == slot.Carrier.Name
            && first.First.IsLone != second.First.IsLone
            && !IsFreeElsewhere(pair, _ => true)
            && ledger.Terms.Count > 1);

    /// <summary>
    /// True for the charts of <c>A_\beta = g_{\alpha\beta}^{-1} A_\alpha g_{\alpha\beta}</c>. One slip cannot both
    /// repeat a letter and pair up another that is free on the other side.
    /// </summary>
    private bool KeepsAnotherPairFree() =>
        _uses.All(use => use is { Family: Family.Greek, First.IsRaised: false })
        && ledger.RepeatedLetters.Exists(other =>
            other.Term == repeat.Term
            && other != repeat
            && other.Uses is [{ Family: Family.Greek, First.IsRaised: false }, { First.IsRaised: false }]
            && IsFreeElsewhere(other, free => !free.IsLevelPair));

    /// <summary>True for <c>c_{ix} c_{iy} c_{iz}</c>, a product of the components of one numbered thing.</summary>
    private bool NumbersOneSymbol() =>
        _uses.Length > 2
        && _uses.All(use => use.IsLevelWith(_uses[0]) && use.First.Carrier.Head == First.Carrier.Head);

    private bool IsFreeElsewhere(RepeatedLetter letter, Predicate<Use> counts) =>
        ledger.Terms.Exists(term =>
            !term.Tokens.Contains(letter.Term.Tokens) && term.FreeUseOf(letter.Letter) is { } free && counts(free));
}
