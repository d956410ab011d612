using System.Collections.Concurrent;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>
/// The definitions and identities in force, each prepared when it is first needed. Safe to share between threads.
/// </summary>
internal sealed class Theory
{
    private readonly ConcurrentDictionary<TensorDefinition, Lazy<SumTemplate?>> _definitions = new(
        ReferenceEqualityComparer.Instance);
    private readonly Lazy<List<IdentityPattern>> _asStated;
    private readonly Lazy<List<IdentityPattern>> _substituted;

    public Theory(DeclarationSet declarations, IStatementReader statements)
    {
        (Declarations, Statements, Invariants) = (declarations, statements, new Invariants(declarations));
        _asStated = new(() => Prepare(substitutes: false));
        _substituted = new(() => Prepare(substitutes: true));
    }

    public DeclarationSet Declarations { get; }

    public IStatementReader Statements { get; }

    public Invariants Invariants { get; }

    public RelationCache CyclicRelations { get; } = new();

    /// <summary>The expansion of a tensor, with its free indices in the order of the tensor's slots.</summary>
    public SumTemplate? DefinitionOf(TensorFactor tensor) =>
        tensor is { Declaration: { } declared, IsFamilyMember: false, Readings: [] }
        && Declarations.Tables.Definitions.TryGetValue(declared, out var definition)
            ? _definitions.GetOrAdd(definition, definition => new(() => Prepare(definition))).Value
            : null;

    public bool CanSubstitute(TensorDefinition definition) => Prepare(definition) is not null;

    /// <param name="substitutes">Whether the identities are for terms whose definitions have been substituted.</param>
    public IReadOnlyList<IdentityPattern> Patterns(bool substitutes) => (substitutes ? _substituted : _asStated).Value;

    private SumTemplate? Prepare(TensorDefinition definition) =>
        Statements.Read(definition) is var (slots, expansion)
            ? SumTemplate.Of(this, Simplifier.ForStatement(this, substitutes: false).Expander.Expand(expansion), slots)
            : null;

    private List<IdentityPattern> Prepare(bool substitutes) =>
    [
        .. from identity in Declarations.Tables.Identities
           let sum = Statements.Read(identity)
           where sum is not null
           from pattern in IdentityPattern.Of(identity, sum, Simplifier.ForStatement(this, substitutes))
           select pattern,
    ];
}
