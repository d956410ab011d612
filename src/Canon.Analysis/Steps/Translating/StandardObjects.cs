using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Evaluation.Values;
using Canon.Algebra.Symbols;
using Canon.Analysis.Declarations;
using Canon.Analysis.Steps.Formulas;
using Canon.Core;

namespace Canon.Analysis.Steps.Translating;

/// <summary>Recognises the standard objects of a step, by their declared traits or by their usual names.</summary>
internal sealed class StandardObjects(Setting setting)
{
    private const Traits Roles =
        Traits.Metric
        | Traits.Delta
        | Traits.Epsilon
        | Traits.Connection
        | Traits.Curvature
        | Traits.Einstein
        | Traits.Weyl
        | Traits.Dirac
        | Traits.Chirality
        | Traits.Pauli
        | Traits.Generator
        | Traits.Structure;

    private readonly Dictionary<IndexSpace, FreeField> _ricci = [];
    private DiracField? _dirac;
    private PauliField? _pauli;
    private GeneratorField? _generators;

    public IndexSpace? DiracSpace => _dirac?.Slots[0].Space;

    public int Sectors => (_pauli is null ? 0 : Blades.Pauli) | (_generators is null ? 0 : Blades.Inner);

    private Translation Result => setting.Result;

    /// <returns>Null if the symbol is none.</returns>
    public Field? Find(StepSymbol symbol, TensorDeclaration? declared, SpaceIndex[] indices)
    {
        var role = (declared?.Traits ?? Traits.None) & Roles;
        var isDeclared = role != Traits.None;
        role = isDeclared ? role : UsualRole(symbol, declared);
        if (role == Traits.None || SpaceOf(role, declared, indices) is not { } space
            || (space.Root != setting.Dialect.Main
                && (isDeclared ? !Fits(declared!, role, space) : !Suits(role, symbol, space)))
            || FieldOf(role, symbol, space) is not { } field)
        {
            return null;
        }

        if (!isDeclared && Describe(role, symbol.Rank) is { } meaning)
            Result.Assume($"{symbol.Head} stands for {meaning}");

        Result.Features |= Features.Standard;
        return field;
    }

    public DiracField? Dirac(IndexSpace space)
    {
        if (space.Geometry is not (Geometry.Flat or Geometry.Euclidean) || (DiracSpace ?? space) != space)
            return null;

        Result.Conventions |= Convention.Clifford;
        Result.Features |= Features.Standard;
        return _dirac ??= new DiracField(space);
    }

    /// <summary>Notes what the connection and the curvature of a space need.</summary>
    public Curvature CurvatureOf(IndexSpace space, Convention conventions = Convention.None)
    {
        Result.Conventions |= conventions;
        setting.Vary(space.Curvature.Coordinates);
        return space.Curvature;
    }

    private static string? Describe(Traits role, int rank) => role switch
    {
        Traits.Connection => "the Levi-Civita connection",
        Traits.Curvature => rank == 4 ? "the Riemann tensor" : rank == 2 ? "the Ricci tensor" : "the curvature scalar",
        Traits.Einstein => "the Einstein tensor",
        Traits.Weyl => "the Weyl tensor",
        Traits.Dirac => "the Dirac matrices",
        Traits.Pauli => "the Pauli matrices",
        Traits.Metric => "the metric",
        Traits.Delta => "the Kronecker delta",
        Traits.Epsilon => "the Levi-Civita tensor",
        Traits.Generator => "the generators of a Lie algebra",
        Traits.Structure => "the structure constants of a Lie algebra",
        _ => null,
    };

    private Traits UsualRole(StepSymbol symbol, TensorDeclaration? declared)
    {
        if (setting.Reading.Has(Departures.NoLore))
            return
                StepLore.RoleOf(symbol) == Traits.Chirality
                && setting.Declarations.TensorsNamed(new Head(@"\gamma")).Any(tensor => tensor.Has(Traits.Dirac))
                ? Traits.Chirality
                : Traits.None;

        if (symbol.Rank == 1 && (setting.Reading.Dirac == symbol.Key || ShownBefore(symbol)))
            return Traits.Dirac;

        var role = StepLore.RoleOf(symbol) & Roles;
        return declared is null || AgreesWith(declared, role) ? role : Traits.None;
    }

    /// <summary>
    /// True if a declaration says just what is so of the standard object, as <c>\gamma^\mu: noncommuting</c> and
    /// <c>R_{abcd}: riemann</c> do. It then leaves the usual meaning in place.
    /// </summary>
    private bool AgreesWith(TensorDeclaration declared, Traits role)
    {
        if (role is Traits.Dirac or Traits.Chirality or Traits.Pauli)
            return declared.Commutation == Commutation.Noncommuting;

        if (declared.Origin.IsPreset || declared.Commutation != Commutation.Commuting
            || !declared.TracelessSlots.IsEmpty || declared.Has(Traits.Constant | Traits.Unsummed))
        {
            return false;
        }

        var isSymmetricInOnePair =
            declared.Symmetry.Order == 2 && declared.Symmetry.Generators.All(move => move.Sign > 0);
        return (role, declared.Rank) switch
        {
            (Traits.Metric, _) => isSymmetricInOnePair
                && !setting.Declarations.Tensors.Any(tensor => tensor.Has(Traits.Metric)),
            (Traits.Connection or Traits.Einstein, _) or (Traits.Curvature, 2) => isSymmetricInOnePair,
            (Traits.Curvature, 4) => declared.Has(Traits.Riemann),
            (Traits.Curvature, 0) => true,
            _ => false,
        };
    }

    private bool ShownBefore(StepSymbol symbol)
    {
        if (setting.Paper.ShowsStandard(symbol.Key) is not { } premise)
            return false;

        Result.Use(premise);
        return true;
    }

    private IndexSpace? SpaceOf(Traits role, TensorDeclaration? declared, SpaceIndex[] indices)
    {
        if (indices.Length == 0)
        {
            var isCurvature =
                declared?.Has(Traits.Curvature) == true
                || setting.Dialect.Main is not null
                || (setting.Hints & Hints.CurvatureTensor) != 0
                || (setting.Hints.HasFlag(Hints.Curvature) && setting.Hints.HasFlag(Hints.MetricG));
            return role == Traits.Chirality || isCurvature ? setting.Spaces.Main : null;
        }

        var space = indices[0].Space.Root;
        if (!Array.TrueForAll(indices, index => index.Space.Root == space))
            return null;

        var isSpatial = Array.TrueForAll(indices, index =>
            index.Component is null ? index.Space.Whole is not null : index.Component > 0);
        return
            isSpatial
            && space.IsLorentzian
            && (role == Traits.Pauli || (role == Traits.Epsilon && indices.Length == space.Dimension - 1))
            ? space.Spatial
            : space;
    }

    private bool Fits(TensorDeclaration declared, Traits role, IndexSpace space) =>
        declared.Rank == 0 || role == Traits.Pauli
        || (space.Root.Name == "set " + setting.Declarations.HomeOf(declared.Slots[0]).Name
            && (role != Traits.Metric || setting.Declarations.HomeOf(declared.Slots[0]).MetricTensor == declared));

    private bool Suits(Traits role, StepSymbol symbol, IndexSpace space) =>
        role switch
        {
            Traits.Metric when symbol.Name == "g" => space.Root.Name is "Greek" or "Latin"
                && (space.IsCurved || !setting.Hints.HasFlag(Hints.MetricEta))
                && (space.Geometry != Geometry.Euclidean || !setting.Hints.HasFlag(Hints.Curvature)),
            Traits.Metric => space.Geometry == Geometry.Flat && Spaces.IsGuessed(space),
            Traits.Connection => setting.Hints.HasFlag(Hints.MetricG)
                || symbol.Slots.Count(mark => mark.Height == Height.Upper) == 1,
            Traits.Delta => space.Geometry == Geometry.Euclidean
                || Spaces.IsGuessed(space)
                || setting.Declarations.TensorsNamed(symbol.Head).IsEmpty
                || setting.Declarations.TensorsNamed(symbol.Head).All(tensor => tensor.Origin.IsPreset),
            Traits.Einstein => (setting.Hints & (Hints.CurvatureTensor | Hints.Curvature)) != 0
                || setting.Mentions("R"),
            Traits.Weyl => symbol.Name == "C" || setting.Hints.HasFlag(Hints.CurvatureTensor),
            Traits.Pauli => setting.EpsilonRank(_ => true) == 3
                || (symbol.Name == @"\sigma"
                    && (symbol.Slots[0].Text is ""
                        || setting.Hints.HasFlag(Hints.Delta)
                        || setting.UsageOf(symbol.Key).HasFlag(Usage.AsMatrix)
                        || setting.Paper.Shows(symbol.Key, Usage.AsMatrix))),
            Traits.Dirac => space.IsLorentzian
                || symbol.Name != @"\gamma"
                || space.Root.Name != "Latin"
                || setting.Reading.Dirac is not null,
            _ => true,
        };

    private Field? FieldOf(Traits role, StepSymbol symbol, IndexSpace space)
    {
        switch (role)
        {
            case Traits.Metric:
                return space.Metric;
            case Traits.Delta:
                return new DeltaField(space);
            case Traits.Epsilon when space.Dimension == symbol.Rank && space.Geometry != Geometry.None:
                Result.Conventions |= !space.IsLorentzian || space.Whole is not null ? 0
                    : Convention.Epsilon | (symbol.Rank % 2 == 1 ? Convention.Signature : 0);
                Result.Features |= space.IsCurved && Spaces.IsGuessed(space) ? Features.Doubt : 0;
                return new EpsilonField(space, symbol.Rank);
            case Traits.Dirac:
                return Dirac(space);
            case Traits.Chirality when space.Dimension == 4 && Dirac(space) is { } dirac:
                Result.Conventions |= Convention.Gamma5 | (space.IsLorentzian ? Convention.Signature : 0);
                return dirac.Chirality;
            case Traits.Pauli when space.Dimension == 3 && (space.Whole is not null || !space.IsLorentzian):
                return _pauli ??= new PauliField(space);
            case Traits.Generator or Traits.Structure when setting.Spaces.HasGenerators(space):
                _generators ??= new GeneratorField(space);
                return role == Traits.Generator ? _generators : _generators.StructureConstants;
            default:
                return space.IsCurved ? CurvedField(role, symbol.Rank, space) : null;
        }
    }

    /// <summary>
    /// At one point the Ricci tensor is any symmetric tensor. A field equation can be solved for that, and not for a
    /// metric.
    /// </summary>
    private bool MayDrawRicciTensor(IndexSpace space) =>
        setting.Reading.Framework is null
        && space.Dimension is not < 3
        && !setting.Hints.HasFlag(Hints.Derivatives)
        && setting.Premises.Any(premise => premise.Defined is null)
        && setting.HighestRank <= 2;

    private Field OfAnyRicciTensor(Traits role, int rank, IndexSpace space)
    {
        var slots = Field.SlotsIn(space, 3);
        if (!_ricci.TryGetValue(space, out var ricci))
        {
            _ricci[space] = ricci = new FreeField($"Ricci tensor of {space.Name}", slots[..2])
            {
                Rules = Fields.Total(2, 1),
            };
        }

        var scalar = ricci.At(slots[2] with { IsUpper = true }, slots[2]);
        var half = new ProductOf(Constant.Half, scalar, space.Metric.At(slots[..2]));
        return rank == 0 ? new DefinedField([], scalar)
            : role == Traits.Einstein ? new DefinedField(slots[..2], SumOf.Difference(ricci.At(slots[..2]), half))
            : ricci;
    }

    public Field? CurvedField(Traits role, int rank, IndexSpace space) => (role, rank) switch
    {
        (Traits.Curvature, 0 or 2) or (Traits.Einstein, 2) when MayDrawRicciTensor(space) =>
            OfAnyRicciTensor(role, rank, space),
        (Traits.Connection, 3) => CurvatureOf(space).Connection,
        (Traits.Curvature, 4) => CurvatureOf(space, Convention.Riemann).Riemann,
        (Traits.Curvature, 2) => CurvatureOf(space, Convention.Riemann | Convention.Ricci).Ricci,
        (Traits.Curvature, 0) => CurvatureOf(space, Convention.Riemann | Convention.Ricci).Scalar,
        (Traits.Einstein, 2) => CurvatureOf(space, Convention.Riemann | Convention.Ricci).Einstein,
        (Traits.Weyl, 4) when space.Dimension is not < 3 => CurvatureOf(space, Convention.Riemann).Weyl,
        _ => null,
    };
}
