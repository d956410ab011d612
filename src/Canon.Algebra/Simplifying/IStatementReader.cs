using System.Collections.Immutable;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;

namespace Canon.Algebra.Simplifying;

/// <summary>Gives the algebra the formulas within statements as terms, under the declarations now in force.</summary>
internal interface IStatementReader
{
    /// <summary>The sum that vanishes. Null once one of its tensors has been withdrawn or changed.</summary>
    BoundSum? Read(Identity identity);

    /// <summary>The indices and the expansion. Null once one of its tensors has been withdrawn.</summary>
    (ImmutableArray<BoundSlot> Slots, BoundSum Expansion)? Read(TensorDefinition definition);

    /// <returns>Null if the set has no dimension, or one that would read as something else.</returns>
    BoundFactor? DimensionOf(LetterSet set);
}
