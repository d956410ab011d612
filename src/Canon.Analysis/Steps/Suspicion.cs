using Canon.Algebra.Evaluation.Trials;
using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Translating;
using Canon.Core;

namespace Canon.Analysis.Steps;

/// <summary>
/// Tells a step that was meant as a calculation from a law, a condition or a new definition that happens to lie near an
/// identity, and a likely slip from an unlikely one.
/// </summary>
internal sealed class Suspicion(Step step, Attempt attempt, Inquiry paper)
{
    private const int MaxRatio = 16;
    private const int MaxCoefficient = 999;

    private Translation Translation => attempt.Translation;

    private List<Premise> Premises => field ??= Translation.Used.FindAll(attempt.Premises.Contains);

    private bool HasIndices => (step.Sketch.Hints & (Hints.Indices | Hints.Spin | Hints.VectorAlgebra)) != 0;

    /// <summary>It is one term against one, or two against zero.</summary>
    private bool HasTwoTerms => step.Sketch.Terms - (step.Left.IsZero || step.Right.IsZero ? 1 : 0) <= 0;

    public bool MayAccuse =>
        step.Premise.SymmetrySign == 0
        && !Translation.Has(Features.Doubt)
        && (attempt.Premises.Count == 0 || (Premises.Count > 0 && MayRestOnPremises))
        && (!HasTwoTerms
            || Translation.Has(Features.Standard | Features.TypedMatrices)
            || Premises.Count > 0
            || IsSymmetryAtWork
            || DifferentiatesAPower
            || (step.Left.OnlyFactor is { } only && PolynomialIntegral.Of(only) is not null)
            || (step.Continues && step.Sketch.Symbols.Keys.Any(key => key != "i")))
        && (step.Sketch.Symbols.Count > 0 || step.Continues || Translation.Has(Features.TypedMatrices))
        && !IsToBeSolved;

    public bool MayExchange =>
        Translation.Opaque is null && !step.Sketch.Hints.HasFlag(Hints.Time)
        && (step.Sketch.Hints & Hints.Indices) != 0
        && !Translation.Has(Features.Integrals)
        && (!HasTwoTerms || Translation.Has(Features.Standard) || Premises.Count > 0 || IsSymmetryAtWork)
        && !HasMixedHeightsInSpace
        && !IsArgumentForZero
        && (step.Sketch.Terms > 0 || !step.Right.IsZero)
        && step.Sketch.Symbols.GetValueOrDefault("f/3").Count != 1;

    /// <summary>
    /// Declared symmetries make each side of <c>R_{abcd} R^{acbd} = R_{abcd} R^{abcd}</c> a calculation.
    /// </summary>
    private bool IsSymmetryAtWork =>
        HasIndices && step.Formula.Declarations.HasTensors && step.Sketch.Symbols.Values.Any(entry => entry.Count > 2);

    /// <summary>An equation for an unknown may differ from an identity in just the terms that decide it.</summary>
    private bool IsToBeSolved =>
        step.StandsAlone && !HasIndices && Premises is [] && !step.Sketch.Hints.HasFlag(Hints.Derivatives)
        && paper.Says(Cue.ToBeSolved);

    /// <summary>It gives a tensor that the paper has defined as a sum once more, and not as another case.</summary>
    private bool RestatesATensor =>
        step.Premise.Defined is { Rank: > 1 } symbol
        && Premises.Exists(premise => premise.Defined?.Key == symbol.Key && premise.Step.Sketch.Terms > 0)
        && step.Sketch.Terms > 0
        && !paper.Says(Cue.AnotherCase);

    private bool DifferentiatesAPower =>
        step
            .Left.AndDescendants()
            .Exists(node =>
                node is Differentiation or DerivativeBy
                && node.AndDescendants().Exists(part =>
                    part is Exponentiation or FunctionCall or Radical or Quotient));

    /// <summary>
    /// Letters are used anew, and one case follows another, so a premise accuses only where it is plainly meant.
    /// </summary>
    private bool MayRestOnPremises
    {
        get
        {
            // A formula for the curvature is a field equation, which holds only in its own case.
            if (Premises.Exists(premise => premise.Defined is { } symbol && paper.NearnessOf(premise) == Nearness.Far
                && StepLore.RoleOf(symbol) is Traits.Curvature or Traits.Einstein))
            {
                return false;
            }

            var own = step.Premise.Defined?.Key;
            if (
                Premises.Exists(premise => premise.Defined is null ? HasTheLeftSideOf(premise) : premise.IsSpecialCase)
                || (own is not null
                    && Premises.Exists(premise => premise.Defined?.Key == own)
                    && (Premises.Count == 1 || !HasIndices)
                    && !RestatesATensor))
            {
                return false;
            }

            return IsDrawnFromPremises || Premises.TrueForAll(premise =>
                paper.NearnessOf(premise) switch
                {
                    _ when premise.Defined is { Rank: > 0 }
                            && (premise.Step.Sketch.Terms > 0 || premise.Step.Sketch.Hints.HasFlag(Hints.Spin))
                            && Premises.TrueForAll(other => other.Defined is not null) => true,
                    Nearness.Far => false,
                    _ when premise.Defined is { Rank: > 0 } => true,
                    _ when HasIndices => premise.Defined is not null || paper.Says(Cue.Follows),
                    _ when IsDifferentiated(premise) => true,
                    Nearness.Adjacent when premise.Defined is not null && step.Sketch.Terms > 0 => true,
                    var nearness => nearness == Nearness.Adjacent
                        && !step.Continues
                        && step.Sketch.Terms > 0
                        && paper.Says(Cue.Follows),
                });
        }
    }

    /// <summary>The text leads from each premise to the step, and turns to no other case on the way.</summary>
    private bool IsDrawnFromPremises =>
        Premises.TrueForAll(premise => !HasTheLeftSideOf(premise) && paper.ContinuitySince(premise) switch
        {
            Continuity.SameSentence => step.Continues || paper.Says(Cue.Follows) || !paper.Says(Cue.AnotherCase),
            Continuity.NewSentence => (step.Continues || paper.Says(Cue.Follows)) && !paper.Says(Cue.AnotherCase),
            _ => false,
        });

    /// <summary>Two values for one thing, as in <c>\det L = 1</c> and <c>\det L = -1</c>, are two cases.</summary>
    private bool HasTheLeftSideOf(Premise premise) =>
        !step.Left.IsZero
        && step.Formula.Spell(step.Left.Extent) == premise.Step.Formula.Spell(premise.Step.Left.Extent);

    /// <summary>A root or an inverse function may be meant with either sign. A logarithm is not.</summary>
    private bool HasTwoBranches => Translation.Has(Features.Branches) && step.Nodes.Exists(node =>
        node is Radical or Bracketed { Enclosure: Enclosure.Bars } or Exponentiation { Exponent: not Numeral }
            or FunctionCall { Function.Name: not ("ln" or "log") });

    /// <summary>
    /// The step collects the powers of a symbol, and is off by one. A sign or an idempotent would lose two, or stand
    /// only once.
    /// </summary>
    private bool IsAWrongPower(Mend mend) =>
        mend is { Replaced: < 0, Power: 1 or -1 } && Premises is [] && step.Sketch.Symbols.Count > 1
        && Translation.Scalars.GetAt(mend.Scalar).Key is var key
        && (step.Sketch.UsageOf(key).HasFlag(Usage.AsNumber) || !StepLore.IsCapital(key))
        && new Sketch(step.Formula, step.Left).Symbols.GetValueOrDefault(key).Count > 1
        && new Sketch(step.Formula, step.Right).Symbols.ContainsKey(key);

    /// <summary>To take the derivative of what was just defined is a calculation.</summary>
    private bool IsDifferentiated(Premise premise) =>
        premise.Defined is { } symbol
        && (step.Sketch.UsageOf(symbol.Key).HasFlag(Usage.Differentiated)
            || (premise.OnlyVariable is not null && step.Sketch.Symbols.Values.Any(entry =>
                entry.Symbol.Head.Primes > 0 && entry.Symbol.Unprimed().Key == symbol.Key)));

    /// <summary>
    /// From <c>x = -x</c> an author may go on to <c>x = 0</c>, and an equation to zero may be scaled at will.
    /// </summary>
    private bool IsArgumentForZero =>
        step.Chain.Members.Any(member => member.IsZero) && step.Chain.Members.Length > 2
        || (HasTwoTerms && paper.Says(Cue.Vanishes));

    /// <summary>Authors move an index of space with either sign, and some with none.</summary>
    private bool HasMixedHeightsInSpace =>
        Translation.Has(Features.SpatialIndices)
        && Translation.Has(Features.GuessedSpace)
        && step.Left.Terms.Concat(step.Right.Terms)
            .Where(term => term.Factors is not [Numeral])
            .Select(RaisedInSpace)
            .Distinct()
            .Count() > 1;

    public bool MayBeAMovedIndex(Mend mend) => mend.Number.Numerator < 0 && HasMixedHeightsInSpace;

    public bool IsSmall(Mend mend)
    {
        var (place, number) = (Translation.Terms[mend.Term], mend.Number);
        var isOverall =
            place.IsOutermost && place.Terms.Length == (place.Role.IsOnTheRight ? step.Right : step.Left).Terms.Length;
        var (above, below) = (Math.Abs(number.Numerator), number.Denominator);
        if (
            (isOverall && (IsArgumentForZero || Translation.Has(Features.Integrals) && number.Numerator < 0))
            || (number.Numerator < 0 && isOverall && HasTwoBranches))
        {
            return false;
        }

        // A tensor is often defined anew with another normalization.
        if ((isOverall || !mend.IsSign) && Premises.Count == 1 && RestatesATensor)
            return false;

        if (isOverall && !Translation.Has(Features.Matrices) && step.Left.Terms.Any(IsAConjugation))
            return false;

        // A capital may be a projector, whose powers are all the same.
        if (mend.Scalar >= 0 && !HasIndices && Translation.Scalars.GetAt(mend.Scalar).Key is "P" or @"\Pi" or "Q")
            return false;

        // Runs of Latin letters may be parts of one range, as for occupied and virtual orbitals.
        if (!mend.IsSign && step.Sketch.Hints.HasFlag(Hints.Latin) && Translation.Has(Features.GuessedSpace)
            && !step.Sketch.Hints.HasFlag(Hints.GreekIndices) && !Translation.Has(Features.Standard))
        {
            return false;
        }

        if (mend.Scalar >= 0)
        {
            return !Translation.Has(Features.Conjugates)
                && ((!HasTwoTerms && !isOverall) || (step.Continues && IsAWrongPower(mend)))
                && !step.Left.IsZero
                && !step.Right.IsZero
                && (Premises.TrueForAll(premise => premise.Defined?.Rank > 0) || IsDrawnFromPremises)
                && (mend.Replaced < 0
                    || (step.Continues && step.Sketch.Terms > 1 && !Translation.Has(Features.Integrals)));
        }

        // An integral may be even in its variable, and a multiple of pi may be a whole turn.
        if (
            mend.IsSign
            && place.Role.Trials is not null
            && (Translation.Has(Features.Integrals) || (HasTwoTerms && step.Sketch.Symbols.ContainsKey(@"\pi"))))
            return false;

        // A measure is taken in whichever direction makes it positive.
        if (isOverall && mend.IsSign && step.Right.Terms[0].Factors.Any(factor => factor is Differential))
            return false;

        // Authors define their structure constants with either sign, and with or without i.
        if (isOverall && above * below == 1 && step.Sketch.Symbols.GetValueOrDefault("f/3").Count == 1)
            return false;

        // A repeated Latin index may stand for any one of its three values.
        if (
            above * below == 3
            && HasTwoTerms
            && (step.Sketch.Hints & Hints.Latin) != 0
            && Translation.Has(Features.GuessedSpace))
            return false;

        if (step.Sketch.IsNumberAgainstNumber || (place.Role.IsWholeSide && !HasIndices))
            return above * below == 1 || (above * below == 2 && number.Numerator > 0);

        var coefficient =
            place.Terms is [{ Factors: [Numeral { Digits.Length: <= 3 } numeral, ..] }]
            && long.TryParse(numeral.Digits, out var whole)
                ? whole
                : 0;
        return (number.Numerator > 0 || above * below == 1 || HasIndices)
            && (Math.Max(above, below) <= MaxRatio
                || (coefficient > 0 && coefficient % below == 0 && coefficient / below * above <= MaxCoefficient));
    }

    /// <summary>The later side before the earlier, a sign before a factor, and one term before a whole side.</summary>
    public (bool, int, bool) RankOf(Mend mend)
    {
        var (role, number) = (Translation.Terms[mend.Term].Role, mend.Number);
        var kind = mend.Replaced >= 0 ? 4 : mend.Scalar >= 0 ? 3 : mend.IsSign ? 0 : number.Numerator > 0 ? 1 : 2;
        return (!role.IsOnTheRight, kind, role.IsWholeSide);
    }

    /// <summary>Nobody writes <c>e^{A} B e^{-A}</c> or <c>U B U^{-1}</c> of numbers.</summary>
    private static bool IsAConjugation(Summand term) =>
        term.Factors is [var first, _, .., Exponentiation { Base: Quantity last }]
        && ((first as Exponentiation)?.Base ?? first) is Quantity quantity
        && quantity.Name == last.Name;

    /// <summary>
    /// Whether one of the products that a term multiplies out to has an odd number of Latin indices above.
    /// </summary>
    private bool RaisedInSpace(Expression expression) =>
        expression switch
        {
            Addition { Terms: [var first, ..] } => RaisedInSpace(first),
            _ => (
                IndexBracket
                    .MarksIn([expression])
                    .Count(mark =>
                        mark.Height == Height.Upper
                        && step.Formula.IsIndex(mark.Text)
                        && char.IsAsciiLetter(mark.Text[0])
                    ) + expression.Parts.Count(RaisedInSpace)
            ) % 2
                == 1,
        };
}
