using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Canonical;

/// <summary>The shape of a power of a shape without slots.</summary>
internal sealed class PowerShape(Shape basis, Rational exponent, Mobility mobility)
    : Shape($"{basis.Name}\u0003{exponent}", SlotSymmetry.None(0), mobility, [])
{
    public Shape Base { get; } = basis;

    public Rational Exponent { get; } = exponent;

    public static Shape Of(PowerFactor power, Normalizer normalizer)
    {
        var basis = power.Base is BracketFactor { Content.Terms: [{ Factors: [var only] } term], IsPlain: true }
            && term.Coefficient == 1 && IsNamed(only)
                ? only
                : power.Base;
        var shape = IsNamed(basis) || basis is OpaqueFactor
            ? normalizer.ShapeOf(basis)
            : BracketShape.Closed(BracketFactor.Of(basis), normalizer, keepsSign: !power.Exponent.IsInteger);

        // A division by zero stays as it was typed.
        return shape.Sign == 0 && power.Exponent.Sign < 0
            ? PlainShape.Of(power)
            : new PowerShape(shape, power.Exponent, power.Mobility)
            {
                Sign = power.Exponent.IsInteger && power.Exponent.Numerator.IsEven ? Math.Abs(shape.Sign) : shape.Sign,
            };
    }

    public override void Spell(ReadOnlySpan<BoundSlot> indices, Speller speller, List<BoundFactor> factors)
    {
        var sign = speller.Sign;
        Base.Spell([], speller, factors);
        speller.Sign = Exponent.IsInteger && Exponent.Numerator.IsEven ? sign : speller.Sign;
        factors[^1] = new PowerFactor(factors[^1], Exponent);
    }

    public override string Describe(int firstSlot, int lastSlot) => Base.Describe(firstSlot, lastSlot);

    private static bool IsNamed(BoundFactor basis) =>
        basis is TensorFactor { Slots: [] } or FunctionFactor or DotProductFactor;
}
