using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Canon.Algebra.Simplifying;

namespace Canon.Analysis.Binding;

/// <summary>Keeps one theory for each set of declarations, and binds their statements for it.</summary>
internal static class Theories
{
    private static readonly ConditionalWeakTable<DeclarationSet, Theory> Known = [];

    extension(Theory)
    {
        public static Theory Of(DeclarationSet declarations) =>
            Known.GetValue(declarations, static declarations => new(declarations, new StatementBinder(declarations)));
    }

    private sealed class StatementBinder(DeclarationSet declarations) : IStatementReader
    {
        public BoundSum? Read(Identity identity) => RestatedEquation.Of(identity, declarations);

        public (ImmutableArray<BoundSlot> Slots, BoundSum Expansion)? Read(TensorDefinition definition) =>
            RestatedEquation.Of(definition, declarations);

        public BoundFactor? DimensionOf(LetterSet set) => DimensionSymbols.ValueOf(set, declarations);
    }
}
