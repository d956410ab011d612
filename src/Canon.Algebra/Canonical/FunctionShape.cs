using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Canonical;

/// <summary>The shape of a function or an exponential. No sign or number leaves its brackets.</summary>
internal sealed class FunctionShape(ClosedFactor function, Normalizer normalizer)
    : Shape(NameOf(function, normalizer), SlotSymmetry.None(0), function.Mobility, [])
{
    public override void Spell(ReadOnlySpan<BoundSlot> indices, Speller speller, List<BoundFactor> factors) =>
        factors.Add(function.MapParts(part => new BracketFactor(speller.Spell(Content(part, normalizer), 1))));

    public override string Describe(int firstSlot, int lastSlot) => function.ToString();

    // The tilde sorts it after the other scalars, which a reader could take for a part of its argument.
    private static string NameOf(ClosedFactor function, Normalizer normalizer) =>
        $"~{(function as FunctionFactor)?.Function}"
        + string.Concat(function.Parts.Select(part => $"({Content(part, normalizer).Key(1)})"));

    private static NormalSum Content(BoundFactor part, Normalizer normalizer) =>
        normalizer.Normalize(((BracketFactor)part).Content);
}
