using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Canonical;

/// <summary>The shape of a factor without slots that is never looked into.</summary>
internal sealed class PlainShape(BoundFactor factor, string name)
    : Shape(name, SlotSymmetry.None(0), factor.Mobility, [])
{
    // Marks that sort before all letters: numbers, then pi and densities, lead the factors of their kind.
    public static PlainShape Of(BoundFactor factor) => new(factor, factor switch
    {
        NumberFactor number => $"\u0001{number.Value}",
        Measure measure => '\u0002' + measure.Latex,
        RootOfDeterminant root => '\u0003' + root.Latex,
        OpaqueFactor opaque => opaque.Latex + '\u0004',
        _ => factor.ToString(),
    });

    public override void Spell(ReadOnlySpan<BoundSlot> indices, Speller speller, List<BoundFactor> factors) =>
        factors.Add(factor);

    public override string Describe(int firstSlot, int lastSlot) => factor.ToString();
}
