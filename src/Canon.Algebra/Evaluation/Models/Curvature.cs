namespace Canon.Algebra.Evaluation.Models;

/// <summary>The Levi-Civita connection of a space, and the tensors that are made of it.</summary>
internal sealed class Curvature
{
    private readonly IndexSpace _space;
    private readonly SpaceIndex _a, _b, _c, _d, _e;

    public Curvature(IndexSpace space)
    {
        (_space, Coordinates) = (space, space.Background?.Curvature.Coordinates ?? new Direction(space.Name, space));
        var letters = Field.SlotsIn(space, 5);
        (_a, _b, _c, _d, _e) = (letters[0], letters[1], letters[2], letters[3], letters[4]);
    }

    /// <summary>A model must have this direction before any of the fields here is evaluated.</summary>
    public Direction Coordinates { get; }

    /// <summary><c>\Gamma^a{}_{bc}</c>.</summary>
    public Field Connection => field ??= Define(
        [Up(_a), _b, _c],
        3,
        new ProductOf(
            Constant.Half,
            _space.Metric.Inverse.At(Up(_a), Up(_d)),
            SumOf.Difference(new SumOf(By(_b, G(_d, _c)), By(_c, G(_d, _b))), By(_d, G(_b, _c)))));

    /// <summary><c>R^a{}_{bcd}</c>.</summary>
    public Field Riemann => field ??= Define(
        [Up(_a), _b, _c, _d],
        4,
        new ProductOf(ModelNumber.SignOf(Convention.Riemann), Antisymmetrized(Half.At, [Up(_a), _b, _c, _d], 2)));

    public Field Ricci => field ??= Define(
        [_a, _b],
        4,
        new ProductOf(ModelNumber.SignOf(Convention.Ricci), Riemann.At(Up(_c), _a, _c, _b)));

    public Field Scalar => field ??= Define([], 4, Ricci.At(Up(_a), _a));

    public Field Einstein => field ??= Define(
        [_a, _b],
        4,
        SumOf.Difference(Ricci.At(_a, _b), new ProductOf(Constant.Half, Scalar.At(), G(_a, _b))));

    /// <summary>The Riemann tensor less its traces, in three dimensions or more.</summary>
    public Field Weyl =>
        field ??= Define(
            [_a, _b, _c, _d],
            4,
            SumOf.Difference(
                Riemann.At(_a, _b, _c, _d),
                Antisymmetrized(
                    outer =>
                        Antisymmetrized(
                            slots => new ProductOf(G(slots[0], slots[2]), Schouten.At(slots[1], slots[3])),
                            outer,
                            2),
                    [_a, _b, _c, _d],
                    0)));

    /// <summary>The terms of the Riemann tensor that the exchange of its last two indices doubles.</summary>
    private Field Half => field ??= Define(
        [Up(_a), _b, _c, _d],
        4,
        new SumOf(
            By(_c, Connection.At(Up(_a), _d, _b)),
            new ProductOf(Connection.At(Up(_a), _c, _e), Connection.At(Up(_e), _d, _b))));

    private Field Schouten => field ??= Define(
        [_a, _b],
        4,
        new ProductOf(
            ModelNumber.SignOf(Convention.Ricci),
            Over(size => size - 2),
            SumOf.Difference(Ricci.At(_a, _b), new ProductOf(Over(size => 2 * size - 2), Scalar.At(), G(_a, _b)))));

    private static DefinedField Define(SpaceIndex[] slots, int weight, Computation body) =>
        new(slots, body) { StandsFor = weight };

    private static SpaceIndex Up(SpaceIndex index) => index with { IsUpper = true };

    /// <summary>A tensor less the same with one index and the next exchanged.</summary>
    private static SumOf Antisymmetrized(Func<SpaceIndex[], Computation> tensor, SpaceIndex[] indices, int first)
    {
        SpaceIndex[] exchanged = [.. indices];
        (exchanged[first], exchanged[first + 1]) = (indices[first + 1], indices[first]);
        return SumOf.Difference(tensor(indices), tensor(exchanged));
    }

    private FieldAt G(SpaceIndex first, SpaceIndex second) => _space.Metric.At(first, second);

    private GradientOf By(SpaceIndex index, Computation operand) => new(Coordinates, index, operand);

    private PowerOf Over(Func<int, int> ofSize) => new(new ModelNumber(model => ofSize(model.SizeOf(_space))), -1);
}
