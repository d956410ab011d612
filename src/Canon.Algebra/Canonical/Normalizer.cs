using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Canon.Algebra.Limits;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Canonical;

/// <summary>
/// Puts bound terms into canonical form. It tells Core which factors and which heights may be exchanged.
/// </summary>
/// <remarks>Its methods throw <see cref="LimitException"/> past a limit. Not for sharing between threads.</remarks>
internal sealed class Normalizer(DeclarationSet declarations, LetterRules rules, Budget budget)
{
    private const int StepsForAnyTerm = 200;
    private const int StepsForFactor = 40;

    // A bracket is asked for several times at each level of nesting.
    private Dictionary<BoundSum, NormalSum>? _sums;

    public DeclarationSet Declarations { get; } = declarations;

    public LetterRules Rules { get; } = rules;

    public Substitution Substitution { get; } = new(declarations, rules);

    /// <summary>
    /// For edits: every typed factor stays one factor, and brackets stay where they are and as they are.
    /// </summary>
    public bool KeepsLayout { get; init; }

    /// <summary>What it costs at least to normalize a term. Zero unless it is a product of bare tensors.</summary>
    public static long FewestStepsFor(BoundTerm term)
    {
        var slots = 0;
        foreach (var factor in term.Factors)
        {
            if (factor is not TensorFactor { Readings: [] } tensor || SymmetrizerMarks.IsSymmetrized(tensor))
                return 0;

            slots += tensor.Slots.Length;
        }

        return term.IsPlainZero ? 0 : StepsForSlots(slots);
    }

    public NormalSum Normalize(BoundSum sum) =>
        (_sums ??= new(ReferenceEqualityComparer.Instance)).TryGetValue(sum, out var known)
            ? known
            : _sums[sum] = NormalSum.Collect(sum.Terms.Select(Normalize));

    public NormalForm Normalize(BoundTerm term)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        SpendOnFactors(term.Size() - term.Factors.Length);
        term = KeepsLayout ? term : new Flattener(this).Flatten(term);
        var shapes = new List<Shape>(term.Factors.Length);
        var (sign, isSymmetrized) = (1, false);
        foreach (var factor in term.Factors)
        {
            shapes.Add(WouldLoseOperand(term, shapes.Count) ? PlainShape.Of(factor) : ShapeOf(factor));
            (sign, isSymmetrized) = (sign * shapes[^1].Sign, isSymmetrized || SymmetrizerMarks.IsSymmetrized(factor));
        }

        if (sign == 0 || term.IsPlainZero)
            return new NormalForm.Zero(null, []);

        var placed = Arrangement.Of(
            isSymmetrized ? SymmetrizedShape.Tie(term, shapes) : shapes,
            gathersPowers: !KeepsLayout);
        var encoding = new TermEncoding(term, placed, Rules);
        budget.Spend(StepsForSlots(encoding.SlotCount));
        return Canonicalizer.Canonicalize(encoding.ToCore(term.Coefficient * sign), budget.Cancellation) switch
        {
            CanonicalResult.Canonical result => (NormalForm?)ZeroInEveryReading(term)
                ?? new NormalForm.Nonzero(result, encoding, this),
            CanonicalResult.Zero zero => new NormalForm.Zero(zero, placed),
            var limit => throw new LimitException(((CanonicalResult.LimitExceeded)limit).Message),
        };
    }

    /// <summary>
    /// True for the power in <c>X e^{\phi - \phi} v_a</c>. As a constant it would leave X to act on the next factor.
    /// </summary>
    public bool WouldLoseOperand(BoundTerm term, int position) =>
        term.Factors[position] is (ClosedFactor or BracketFactor) and { Mobility: Mobility.Commuting } factor
        && !KeepsLayout && term.IsOperand(position) && !term.IsBesideInfix(position)
        && term.Factors.Skip(position + 1).Any(later => later.Mobility != Mobility.Constant)
        && Normalize(BoundTerm.Of(factor)) is NormalForm.Nonzero form && form.Spell().Mobility == Mobility.Constant;

    /// <summary>Pays for a pass over factors that is made again and again, as at each level of nesting.</summary>
    public void SpendOnFactors(int count) => budget.Spend((long)StepsForFactor * count);

    public Shape ShapeOf(BoundFactor factor) => factor switch
    {
        { IsPinned: true } when KeepsLayout => new PlainShape(factor, "") { IsPinned = true },
        TensorFactor tensor => new TensorShape(tensor, Declarations),
        DerivativeFactor derivative => DerivativeShape.Of(derivative, this),
        BracketFactor bracket => KeepsLayout ? BracketShape.AsTyped(bracket, this) : BracketShape.Of(bracket, this),
        CommutatorFactor commutator => CommutatorShape.Of(commutator, this),
        PowerFactor { Base: TensorFactor scalar } power when KeepsLayout =>
            new PlainShape(power, $"{ShapeOf(scalar).Name}\u0003{power.Exponent}"),
        ClosedFactor when KeepsLayout => new PlainShape(factor, "") { IsPinned = true },
        PowerFactor power => PowerShape.Of(power, this),
        FunctionFactor or ExponentialFactor => new FunctionShape((ClosedFactor)factor, this),
        _ => PlainShape.Of(factor),
    };

    private static long StepsForSlots(long slots) =>
        StepsForAnyTerm + Math.Min(slots * slots, Canonicalizer.MaxSlots * Canonicalizer.MaxSlots);

    /// <summary>
    /// The order of stacked scripts may decide the sign, as in <c>F^a_b</c>, and still not whether the term is zero.
    /// </summary>
    private NormalForm.Zero? ZeroInEveryReading(BoundTerm term)
    {
        for (var i = 0; i < term.Factors.Length && !KeepsLayout; i++)
        {
            if (Readings(term.Factors[i]) is not { IsEmpty: false } readings)
                continue;

            var (position, zero) = (i, (NormalForm.Zero?)null);
            return readings.All(reading =>
                (zero = Normalize(term with { Factors = term.Factors.SetItem(position, reading) }) as NormalForm.Zero)
                    is not null)
                ? zero
                : null;
        }

        return null;
    }

    private static ImmutableArray<BoundFactor> Readings(BoundFactor factor) =>
        factor switch
        {
            TensorFactor tensor => tensor.Readings.CastArray<BoundFactor>(),
            DerivativeFactor derivative =>
            [
                .. Readings(derivative.Operand).Select(reading => derivative with { Operand = reading }),
            ],
            _ => [],
        };
}
