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
    private readonly ConcurrentDictionary<TensorDeclaration, Lazy<SumTemplate?>> _definitions = [];
    private readonly Lazy<List<IdentityPattern>> _asStated;
    private readonly Lazy<List<IdentityPattern>> _substituted;
    private readonly Lazy<List<(Identity, BoundSum)>> _identities;
    private readonly Lazy<List<DiracAlgebra>> _diracAlgebras;

    public Theory(DeclarationSet declarations, IStatementReader statements)
    {
        (Declarations, Statements, Invariants) = (declarations, statements, new Invariants(declarations));
        _asStated = new(() => Prepare(substitutes: false));
        _substituted = new(() => Prepare(substitutes: true));
        _identities = new(ReadIdentities);
        _diracAlgebras = new(() => DiracAlgebra.In(this));
    }

    public DeclarationSet Declarations { get; }

    public IStatementReader Statements { get; }

    public Invariants Invariants { get; }

    public RelationCache CyclicRelations { get; } = new();

    /// <summary>The identities that are still in force, each with the sum that it makes zero.</summary>
    public IReadOnlyList<(Identity Identity, BoundSum Sum)> Identities => _identities.Value;

    public IReadOnlyList<DiracAlgebra> DiracAlgebras => _diracAlgebras.Value;

    public IReadOnlyList<CurvedSpace> CurvedSpaces => field ??= CurvedSpace.In(Declarations);

    /// <summary>The sign that a <c>convention</c> statement has fixed, or zero.</summary>
    public int SignOf(string convention) => Declarations.Tables.Conventions.GetValueOrDefault(convention);

    /// <summary>The expansion of a tensor, with its free indices in the order of the tensor's slots.</summary>
    public SumTemplate? DefinitionOf(TensorFactor tensor) =>
        tensor is { Declaration: { } declared, IsFamilyMember: false, Readings: [] } ? DefinitionOf(declared) : null;

    public SumTemplate? DefinitionOf(TensorDeclaration tensor) =>
        Declarations.Tables.Definitions.GetValueOrDefault(tensor) is var definition
        && (definition is not null || tensor.Has(Traits.Curvature))
            ? _definitions.GetOrAdd(tensor, _ => new(() => definition is null ? AsTrace(tensor) : Prepare(definition)))
                .Value
            : null;

    public bool CanSubstitute(TensorDefinition definition) => Prepare(definition) is not null;

    /// <param name="substitutes">Whether the identities are for terms whose definitions have been substituted.</param>
    public IReadOnlyList<IdentityPattern> Patterns(bool substitutes) => (substitutes ? _substituted : _asStated).Value;

    private SumTemplate? Prepare(TensorDefinition definition) =>
        Statements.Read(definition) is var (slots, expansion)
            ? SumTemplate.Of(this, Simplifier.ForStatement(this, substitutes: false).Expander.Expand(expansion), slots)
            : null;

    /// <summary>The Ricci tensor or the curvature scalar, once the convention says which trace it is.</summary>
    private SumTemplate? AsTrace(TensorDeclaration tensor)
    {
        var spaces = CurvedSpaces.Where(space => Declarations.Tables.LiesIn(tensor, space.Set.Name)).ToList();
        if (tensor.Rank == 4 || SignOf("ricci") == 0 || spaces is not [var own])
            return null;

        var (free, contraction) = own.Trace(tensor.Rank);
        return SumTemplate.Of(this, [new BoundTerm(SignOf("ricci"), [contraction])], [.. free]);
    }

    private List<(Identity, BoundSum)> ReadIdentities() =>
    [
        .. from identity in Declarations.Tables.Identities
           let sum = Statements.Read(identity)
           where sum is not null
           select (identity, sum),
    ];

    private List<IdentityPattern> Prepare(bool substitutes) =>
    [
        .. from stated in Identities
           from pattern in IdentityPattern.Of(stated.Identity, stated.Sum, Simplifier.ForStatement(this, substitutes))
           select pattern,
    ];
}
