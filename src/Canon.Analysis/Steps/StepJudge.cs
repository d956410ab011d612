using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Translating;

namespace Canon.Analysis.Steps;

/// <summary>
/// Gives one step its verdict: by itself, then with the paper's definitions, then with its conditions, and
/// last within a framework.
/// </summary>
internal sealed class StepJudge(Step step, Inquiry paper, CancellationToken cancellation)
{
    private const int MaxPremisesToThin = 6;

    private readonly Examiner _examiner = new(step, paper, null, new Interpretation(), cancellation);
    private readonly List<Attempt> _attempts = [];

    /// <summary>Only then can a symbol that stands once drop out. Most other steps need no arithmetic.</summary>
    private bool MayHoldAVanishingTerm => (step.Sketch.Hints & (Hints.Indices | Hints.VectorAlgebra | Hints.Spin)) != 0
        && !step.Sketch.Hints.HasFlag(Hints.Integrals)
        && (step.Left.IsZero || step.Right.IsZero || step.Sketch.Hints.HasFlag(Hints.Trace | Hints.Spin)
            || (step.Continues && step.Left.Terms.Length > step.Right.Terms.Length));

    /// <summary>It drops all terms of a definition that lack its variable.</summary>
    private bool HasPartialDerivative => step.Sketch.Hints.HasFlag(Hints.Derivatives)
        && step.Nodes.Exists(node => node is DerivativeBy { Kind: not LeibnizKind.Total, Operand: not null });

    /// <summary>
    /// A paper gives one letter to many such sums, and comparing each with the last is costly and tells nothing.
    /// </summary>
    private bool NamesAnotherLagrangian =>
        step.Premise.Defined?.Key is @"\mathcal{L}" or @"\mathscr{L}" or @"\mathcal{H}" or @"\mathscr{H}"
        && step.Sketch.Hints.HasFlag(Hints.Spin);

    public Judgement Judge()
    {
        if (!step.IsWhole)
            return new Judgement(Verdict.Unread, "It is not clear where a side begins or ends.");

        var general = InGeneral();
        return general.Verdict == Verdict.Holds
            ? general
            : new FrameworkJudge(step, paper, cancellation).Judge(general);
    }

    private Judgement InGeneral()
    {
        var premises = new PremiseFinder(step, paper);
        if (
            step.Premise.Defined is { } name
            && !MayBeStandard(name)
            && (premises.HasLonelySymbol(key => key != name.Key) || NamesAnotherLagrangian))
            return Restatement.Compare(step, paper, Explanation.States(step));

        var mayLoseSymbols = MayHoldAVanishingTerm || (premises.Definitions is not [] && HasPartialDerivative)
            || (step.Sketch.MayDifferentiate && premises.Definitions.Exists(one => one.IsExplicit));
        var plain = _examiner.Read([]);
        if (
            plain.Translation.Claim is null && premises.Definitions is []
            || (!mayLoseSymbols && premises.HasLonelySymbol(plain.Translation.Known.Contains)))
            return Restatement.Compare(step, paper, Explanation.Undecided(step, [plain]));

        var needsPremises = !MayHoldAVanishingTerm && premises.HasSingleSymbol(plain.Translation.Known.Contains);
        if (Succeeds(needsPremises ? plain : _examiner.Decide(plain)) || TriesPremises(premises))
            return AgainstADefinition(_attempts[^1], premises) ?? Holding(_attempts[^1]);

        return AsCliffordRelation(plain) ?? UnderAnotherReading()
            ?? new SlipFinder(_examiner, _attempts).Find()
            ?? Restatement.Compare(step, paper, Explanation.Undecided(step, _attempts));
    }

    private bool MayBeStandard(StepSymbol symbol) =>
        (
            StepLore.RoleOf(symbol) != Traits.None
            && (symbol.Rank > 0 || symbol.Key != "R" || (step.Sketch.Hints & Hints.Indices) != 0))
        || !step.Formula.Declarations.TensorsNamed(symbol.Head).IsEmpty
        || (symbol.Key is "D" or "d" or "n" or "N" && (step.Sketch.Hints & Hints.Indices) != 0);

    private bool Succeeds(Attempt attempt)
    {
        // A law such as d(m a)/dt = 0 is not true just because its letters are often constants.
        var restsOnLore = attempt.AreBothZero && attempt.Translation.Has(Features.UsualConstants);
        _attempts.Add(restsOnLore ? attempt with { HoldsUnder = default } : attempt);
        return _attempts[^1].Holds;
    }

    private bool TriesPremises(PremiseFinder premises)
    {
        if (premises.Definitions is not [] && Succeeds(_examiner.Try(premises.Definitions)))
            return true;

        if (premises.Conditions is [])
            return false;

        List<Premise> definitions = [.. premises.Definitions, .. premises.ForConditions];
        var together = _examiner.Read([.. definitions, .. premises.Conditions]);
        var usesAnAction = together.Translation.Used.Exists(premise => premise.Action is not null);
        if (together.Translation.Claim is not { } claim || (claim.Conditions.Count == 0 && !usesAnAction))
            return false;

        if (Succeeds(_examiner.Decide(together)))
            return true;

        // The conditions may be too hard together, or belong to different cases.
        return !_attempts[^1].IsFalse && premises.Conditions.Count > 1
            && _attempts[^1].Limit is null
            && Succeeds(_examiner.Try([.. definitions, premises.Conditions[0]]));
    }

    /// <summary>The symmetry that is usual for a letter yields to a definition in vectors that lacks it.</summary>
    private Judgement? AgainstADefinition(Attempt attempt, PremiseFinder premises)
    {
        var definition = premises.Definitions.Find(premise =>
            premise.Defined is { } defined
            && attempt is { Premises: [], Translation.Customary: var customary } && customary.Contains(defined.Key)
            && premise.Step.Sketch.Symbols.Values.All(one => one.Symbol.Rank == 1 || one.Symbol.Key == defined.Key));
        return definition is not null && _examiner.Try([definition]) is { IsFalse: true, Translation.Opaque: null }
            ? Explanation.Open(step, $"This needs a symmetry that the definition of {definition.Defined!.Head} lacks.")
            : null;
    }

    private Judgement Holding(Attempt attempt)
    {
        // A special case that makes both sides vanish would hide a slip in a general formula.
        if (
            attempt is { AreBothZero: true, Premises.Count: > 0 }
            && !step.Left.IsZero
            && !step.Right.IsZero
            && !step.Chain.Members[^1].IsZero)
            return Explanation.Undecided(step, _attempts[..^1]);

        foreach (
            var premise in attempt.Translation.Used.Count is > 1 and <= MaxPremisesToThin
                ? attempt.Translation.Used.ToList()
                : [])
        {
            if (
                attempt.Premises.Contains(premise)
                && attempt.Translation.Used.Count > 1
                && _examiner.Try([.. attempt.Premises.Where(other => other != premise)]) is { Holds: true } thinner
                && thinner.HoldsUnder == attempt.HoldsUnder)
            {
                attempt = thinner;
            }
        }

        return Explanation.Holds(attempt, _examiner.Allowed(attempt.Translation));
    }

    /// <summary>A relation such as <c>\{\Gamma_a, \Gamma_b\} = 2 \delta_{ab}</c> says what its matrices are.</summary>
    private Judgement? AsCliffordRelation(Attempt plain)
    {
        var unknown = step.Sketch.Symbols.Where(entry => !plain.Translation.Known.Contains(entry.Key)).ToList();
        if (
            unknown is not [{ Key: var key, Value: { Symbol.Rank: 1, Count: 2 or 4 } }]
            || plain.Translation.Claim is not { Left.Free.Length: 2 }
            || !plain.Translation.Has(Features.Standard))
        {
            return null;
        }

        var attempt = _examiner.Try([], plain.Reading with { Dirac = key });
        return attempt is { Holds: true, AreBothZero: false }
            ? new Judgement(Verdict.States, $"This says that {StepSymbol.NameIn(key)} are Dirac matrices.")
            {
                ShowsDirac = key,
                HoldsUnder = attempt.HoldsUnder,
            }
            : null;
    }

    /// <summary>The readings that the spelling supports as well as the first.</summary>
    private Judgement? UnderAnotherReading()
    {
        if (_attempts.FindLast(attempt => attempt.IsFalse) is not { } last)
            return null;

        foreach (var (reading, reread, assumption) in Readings.AsWellSupported(step, last))
        {
            if (_examiner.Try(last.Premises, reading, reread) is { Holds: true, AreBothZero: false } attempt)
            {
                attempt.Translation.Assume(assumption);
                return Explanation.Holds(attempt, _examiner.Allowed(attempt.Translation));
            }
        }

        return null;
    }
}
