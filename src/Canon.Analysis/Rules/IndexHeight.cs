using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Height = Canon.Core.Height;

namespace Canon.Analysis.Rules;

/// <summary>Finds a pair at one height, or a free index that changes height, where height has a meaning.</summary>
/// <remarks>
/// A declared set gives it one, but many papers are loose about heights, so there a <c>rule</c> must ask for the
/// finding. In a paper that steadily sums up against down it is a warning unasked. There is no fix: which index to
/// move, and whether a metric is missing, only the author knows.
/// </remarks>
internal sealed class IndexHeight(IndexAccount account, Ledger ledger) : IRule
{
    private Premises Premises => account.Premises;

    public static FindingCode[] Codes { get; } = [FindingCode.IndexHeight];

    public static bool ChoosesItsDefault => true;

    public static IEnumerable<Finding> Check(FormulaTerms terms) => Check(terms.Account);

    private static IEnumerable<Finding> Check(IndexAccount account) =>
        account.Ledgers.SelectMany(ledger => new IndexHeight(account, ledger).Check());

    private IEnumerable<Finding> Check()
    {
        // One slip is often copied along a chain of equations, and makes one finding.
        var isWarned = ledger.Faults > 0 || ledger.Excuse is not null || IsEuclidean(ledger.Statement.Equation);
        foreach (var (uses, isOnPurpose, message) in LevelPairs().Concat(Changes()))
        {
            var breaksHabit = !isWarned && !isOnPurpose && Array.TrueForAll(uses, KeepsHeight) && AreOnTensors(uses);
            isWarned |= breaksHabit;
            if (breaksHabit || Array.TrueForAll(uses, use => SetOf(use) is { IsImplicit: false, IsEuclidean: false }))
            {
                var span = account.Context.Tree.SpanOf(uses[^1].First.Tokens);
                yield return new Finding(FindingCode.IndexHeight, span, message)
                {
                    OwnDefault = breaksHabit ? Severity.Warning : null,
                };
            }
        }
    }

    private IEnumerable<(Use[] Uses, bool IsOnPurpose, string Message)> LevelPairs() =>
        from pair in ledger.RepeatedLetters
        where !Premises.SaysNoSum && Heights.IsLevelPair(pair)
        let set = SetOf(pair.Uses[0])
        let rule = set.IsImplicit ? "this paper's sums pair" : $"a sum in {set} pairs"
        select (
            pair.Uses,
            MayBeUnsummed(pair) || IsOneOfSeveral(pair),
            $"{pair.Letter} is {Name(pair.Uses[1])} index both times, but {rule} an upper with a lower one.");

    private IEnumerable<(Use[] Uses, bool IsOnPurpose, string Message)> Changes() =>
        from terms in ledger.Groups
        from change in Heights.ChangesIn(terms)
        select (
            new[] { change.Usual, change.Odd },
            MayEqualAsArrays(terms) || MayBeCoordinate(change.Usual) || MayBeCoordinate(change.Odd),
            $"{change.Odd.Letter} is {Name(change.Odd)} index here, but {Name(change.Usual)} one in another term.");

    /// <summary>True for a statement about <c>S_E</c> or <c>\mathcal{L}_E</c>.</summary>
    private static bool IsEuclidean(Equation statement) =>
        Application.SymbolOf(statement.Members[0].OnlyFactor) is { Name: "S" or "I" or "L" or @"\mathcal{L}" } action
        && action.Scripts is { Marks: [{ Text: "E" }] } or { Labels: [{ Text: "E" or @"\mathrm{E}" }] };

    /// <summary>True for a diagonal element, a letter that is free in another term, and a product on its own.</summary>
    private bool MayBeUnsummed(RepeatedLetter pair) =>
        pair.Uses[0].First.Carrier == pair.Uses[1].First.Carrier
        || (!pair.Uses[0].First.IsAnchored && pair.Uses[0].First.Carrier.Head == pair.Uses[1].First.Carrier.Head)
        || ledger.Statement.Equation.Links is []
        || ledger.Statement.Equation.AndDescendants().Exists(part =>
            part is Commutator && pair.Uses.All(use => part.Extent.Contains(use.First.Tokens.ToExtent())))
        || pair.Term.Siblings.Concat(ledger.Terms).Any(term =>
            term.FreeUseOf(pair.Letter) is { IsLevelPair: false } && !term.Tokens.Contains(pair.Term.Tokens));

    /// <summary>One slip spoils the pairs of one factor. A formula with more is Euclidean, or loose.</summary>
    private bool IsOneOfSeveral(RepeatedLetter pair)
    {
        var level = ledger.RepeatedLetters.FindAll(other =>
            Heights.IsLevelPair(other) && other.Uses[0].Family == pair.Uses[0].Family);
        return !pair.Uses.Any(end =>
            level.TrueForAll(other => other.Uses.Any(use => use.First.Carrier.Head == end.First.Carrier.Head)))
            || level.DistinctBy(other => other.Letter).Count() > 2;
    }

    /// <summary>True for <c>\eta_{\mu\nu} = \eta^{\mu\nu}</c> and <c>\bar\sigma^\mu = \sigma_\mu</c>.</summary>
    private static bool MayEqualAsArrays(List<TermIndices> terms) =>
        terms.Where(term => !term.IsOpen).SelectMany(term => term.Free).Where(use => use.IsSure)
            .Select(use => use.First.Carrier.Head).Distinct().Count() == 1;

    /// <summary>True for the <c>\rho</c> of <c>\Gamma^\rho_{\mu\nu} = -\frac12 \partial_\rho g_{\mu\nu}</c>.</summary>
    private static bool MayBeCoordinate(Use use) =>
        use.First is { Family: Family.Greek, Carrier.Head: @"\partial", Occurrences: 2 }
        && !Lore.IsFirstIndex(use.Letter);

    /// <summary>True for the <c>a</c> of <c>F^a_{\mu\nu}</c>, which may be a colour whatever it is elsewhere.</summary>
    private static bool MayBeInternal(ScriptSlot slot) =>
        slot.Family != Family.Greek && Array.Exists(slot.Carrier.Slots, other => other.Family != slot.Family);

    /// <summary>
    /// Flavours, colours and parameters borrow the letters of spacetime, so the habit must show on these very symbols.
    /// One of them is enough for the two letters that are seldom borrowed, and none where these stand side by side
    /// above, as in <c>F^{\mu\nu}</c>. Euclidean authors write them below.
    /// </summary>
    private bool AreOnTensors(Use[] uses)
    {
        var slots = uses.Select(use => use.First).Where(slot => !Conventions.IsDerivative(slot.Carrier.Head)).ToList();
        var known = slots.Count(slot => Premises.Notation!.PairsOnHead(slot));
        var isTypical = slots.TrueForAll(slot =>
            slot is { IsRaised: true, SharesScript: true } && Lore.For(slot) is not null);
        return known == slots.Count || ((known > 0 || isTypical) && Conventions.IsSpacetimeLetter(uses[0].Letter));
    }

    private bool KeepsHeight(Use use) =>
        !Premises.IsStrict
        && !SetOf(use).IsEuclidean
        && use.Slots.All(slot =>
            Premises.IsFirm(slot)
            && !Premises.MayBeCoordinate(slot)
            && !MayBeInternal(slot)
            && !(Premises.MayBeLabel(slot) && !slot.IsAnchored)
            && Premises.Notation!.KeepsHeights(slot)
            && !Premises.Notation.IsDirectionOfLattice(slot));

    private LetterSet SetOf(Use use) => Premises.Declarations.LetterOf(use.Letter).Set;

    private static string Name(Use use) => use.Height == Height.Upper ? "an upper" : "a lower";
}
