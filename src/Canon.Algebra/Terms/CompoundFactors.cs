using Canon.Algebra.Symbols;
using Canon.Core;

namespace Canon.Algebra.Terms;

/// <summary>A derivative, in front or after a comma or semicolon, of one factor. A variation has no index.</summary>
internal sealed record DerivativeFactor(DerivativeDeclaration Derivative, BoundSlot? Index, BoundFactor Operand)
    : BoundFactor(Operand.Mobility.Commutes() ? Mobility.Commuting : Mobilities.OfProduct([Operand.Mobility]))
{
    public override IEnumerable<BoundFactor> Parts => [Operand];

    /// <summary>The same derivative of another operand.</summary>
    public DerivativeFactor Around(BoundFactor operand) => new(Derivative, Index, operand) { Source = Source };

    public override BoundFactor MapParts(Func<BoundFactor, BoundFactor> map) => Around(map(Operand));
}

/// <summary>A sum in brackets, perhaps under a linear operation that keeps the bracket from being opened.</summary>
/// <param name="Content">The sum. Its dummies are closed; its free indices are the bracket's slots.</param>
/// <param name="IsImplied">No brackets were typed, as around a numerator.</param>
/// <param name="Operation">What is done to the sum.</param>
internal sealed record BracketFactor(BoundSum Content, bool IsImplied = false, LinearOperation? Operation = null)
    : BoundFactor(Operation?.MobilityOf(Content) ?? Content.Mobility)
{
    public bool IsPlain => Operation is null;

    /// <summary>What it is divided by, if that is not known to commute. Other denominators become powers.</summary>
    public OpaqueFactor? Denominator => (Operation as LinearOperation.Division)?.Denominator;

    public override IEnumerable<BoundFactor> Parts => Content.Terms.SelectMany(term => term.Factors);

    /// <summary>A plain bracket that holds the factor, or the factor itself if it is one.</summary>
    public static BracketFactor Of(BoundFactor factor) => factor is BracketFactor { IsPlain: true } bracket
        ? bracket
        : new(BoundSum.Of(BoundTerm.Of(factor)), IsImplied: true);

    /// <summary>The same bracket around another sum.</summary>
    public BracketFactor Around(BoundSum content) => new(content, IsImplied, Operation) { Source = Source };

    public override BoundFactor MapParts(Func<BoundFactor, BoundFactor> map) =>
        Around(new([.. Content.Terms.Select(term => term with { Factors = [.. term.Factors.Select(map)] })]));
}

/// <param name="Name">What is printed for it.</param>
internal abstract record LinearOperation(string Name)
{
    public abstract Mobility MobilityOf(BoundSum content);

    /// <summary>By something that may be a matrix or an operator.</summary>
    public sealed record Division(OpaqueFactor Denominator) : LinearOperation(Denominator.Latex)
    {
        public override Mobility MobilityOf(BoundSum content) => Mobility.Unknown;
    }

    /// <summary>It may leave some hidden indices open, and so is not known to commute.</summary>
    public sealed record Trace(string Name) : LinearOperation(Name)
    {
        public override Mobility MobilityOf(BoundSum content) =>
            content.Mobility.IsKnown() ? Mobility.Noncommuting : Mobility.Unknown;
    }
}

/// <summary>The commutator or the anticommutator of two matrices. Their free indices are its slots.</summary>
internal sealed record CommutatorFactor(BracketFactor Left, BracketFactor Right, bool IsAnticommutator)
    : BoundFactor(Mobility.Noncommuting)
{
    /// <summary>What exchanging its sides multiplies it by.</summary>
    public int Parity => IsAnticommutator ? 1 : -1;

    public override IEnumerable<BoundFactor> Parts => [Left, Right];

    public BracketFactor WrittenOut() =>
        new(new BoundSum([new BoundTerm(Rational.One, [Left, Right]), new BoundTerm(Parity, [Right, Left])]));

    public override BoundFactor MapParts(Func<BoundFactor, BoundFactor> map) =>
        this with { Left = (BracketFactor)map(Left), Right = (BracketFactor)map(Right) };
}
