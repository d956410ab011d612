using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Canon.Core;
using Canon.Analysis.Binding;
using Canon.Analysis.Declarations;

namespace Canon.Analysis.Algebra;

/// <summary>
/// The definitions and identities in force, each prepared when it is first needed. Safe to share between threads.
/// </summary>
internal sealed class Theory
{
    private static readonly ConditionalWeakTable<DeclarationSet, Theory> Known = [];

    private readonly ConcurrentDictionary<Definition, Lazy<Template?>> _definitions = new(
        ReferenceEqualityComparer.Instance);
    private readonly Lazy<List<Pattern>> _asStated;
    private readonly Lazy<List<Pattern>> _substituted;

    private Theory(DeclarationSet declarations)
    {
        (Declarations, Invariants) = (declarations, new Invariants(declarations));
        _asStated = new(() => Prepare(substitutes: false));
        _substituted = new(() => Prepare(substitutes: true));
    }

    public DeclarationSet Declarations { get; }

    public Invariants Invariants { get; }

    public RelationCache CyclicRelations { get; } = new();

    public static Theory Of(DeclarationSet declarations) =>
        Known.GetValue(declarations, static declarations => new Theory(declarations));

    /// <summary>The expansion of a tensor, with its free indices in the order of the tensor's slots.</summary>
    public Template? DefinitionOf(TensorFactor tensor) =>
        tensor is { Declaration: { } declared, IsFamilyMember: false, Arguments: null, Readings: [] }
        && Declarations.Tables.Definitions.TryGetValue(declared, out var definition)
            ? _definitions.GetOrAdd(definition, definition => new(() => Prepare(definition))).Value
            : null;

    /// <param name="substitutes">Whether the identities are for terms whose definitions have been substituted.</param>
    public IReadOnlyList<Pattern> Patterns(bool substitutes) => (substitutes ? _substituted : _asStated).Value;

    private Template? Prepare(Definition definition) =>
        Restatement.Of(definition, Declarations) is var (slots, expansion)
            ? Template.Of(this, Simplifier.ForStatement(this, substitutes: false).Expander.Expand(expansion), slots)
            : null;

    private List<Pattern> Prepare(bool substitutes) =>
    [
        .. from identity in Declarations.Tables.Identities
           let sum = Restatement.Of(identity, Declarations)
           where sum is not null
           from pattern in Pattern.Of(identity, sum, Simplifier.ForStatement(this, substitutes))
           select pattern,
    ];
}
