using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Canonical;

/// <summary>
/// A factor as the canonicalizer sees it: a name, a slot group and slots. Factors of one name are interchangeable.
/// </summary>
internal abstract class Shape(string name, SlotSymmetry symmetry, Mobility mobility, ShapeSlot[] slots)
{
    /// <summary>
    /// Never shown. Control characters part its fields, since no LaTeX holds them and they sort before it.
    /// </summary>
    public string Name { get; } = name;

    public SlotSymmetry Symmetry { get; } = symmetry;

    public Mobility Mobility { get; } = mobility;

    public ShapeSlot[] Slots { get; } = slots;

    /// <summary>The factor is this number times the shape. Zero if it vanishes.</summary>
    public int Sign { get; init; } = 1;

    /// <summary>Nothing may cross it, whatever its mobility.</summary>
    public bool IsPinned { get; init; }

    /// <summary>Adds the factors that the shape stands for, with the given indices in its slots.</summary>
    public abstract void Spell(ReadOnlySpan<BoundSlot> indices, Speller speller, List<BoundFactor> factors);

    /// <summary>What to call the part of the factor that holds some slots, in a message.</summary>
    public abstract string Describe(int firstSlot, int lastSlot);
}

/// <summary>A slot of a shape.</summary>
/// <param name="Slot">The index in it.</param>
/// <param name="IsFixed">The metric does not move it.</param>
/// <param name="Scope">The innermost operator of the factor that it lies in.</param>
internal readonly record struct ShapeSlot(BoundSlot Slot, bool IsFixed, OperatorScope? Scope = null)
{
    /// <summary>It holds a component of a euclidean set, whose height means nothing.</summary>
    public bool IgnoresHeight { get; init; }
}

/// <summary>The reach of one operator. A pair may exchange heights only if both ends lie in the same ones.</summary>
/// <param name="outer">The operator around this one.</param>
/// <param name="passes">The set whose metric passes through it, as through a covariant derivative.</param>
internal sealed class OperatorScope(OperatorScope? outer, LetterSet? passes = null)
{
    private readonly OperatorScope? _outer = outer;
    private readonly LetterSet? _passes = passes;

    /// <summary>The innermost operator that the metric of a set cannot pass.</summary>
    public static OperatorScope? For(OperatorScope? scope, LetterSet set)
    {
        while (scope is not null && scope._passes?.Name == set.Name)
            scope = scope._outer;

        return set.IsFlat ? null : scope;
    }
}
