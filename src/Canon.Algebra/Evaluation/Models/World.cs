using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;
using Canon.Algebra.Limits;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>A term that is multiplied by a factor, to see what that would change.</summary>
internal sealed record Reweighting(int Term, Computation Factor);

/// <summary>One random draw of all fields near one point. For one thread.</summary>
internal sealed class World<T>
    where T : struct, IScalar<T>
{
    // Letters that no formula uses.
    private const int Spare = SpaceIndex.MaxLetters;

    private readonly Dictionary<(Field Field, int Heights), (Value<T> Value, int Order)> _fields = [];
    private readonly Dictionary<FreeField, Value<T>> _corrections = [];
    private Dictionary<(Predicate<Field>, string), World<T>>? _bumped;
    private Dictionary<(Computation, int, ulong), Value<T>>? _remembered;

    public World(Model model, int draw, Budget budget)
    {
        var directions = model.Directions.Sum(model.SizeOf);
        if (directions > Monomials.MaxDirections)
            throw new LimitException($"Fields vary in more directions than the limit of {Monomials.MaxDirections}.");

        (Model, Draw, Random) = (model, draw, default(RandomBits).For(draw));
        ValueAlgebra = new ValueAlgebra<T>(directions, budget);
    }

    public Model Model { get; }

    public int Draw { get; }

    public RandomBits Random { get; }

    public ValueAlgebra<T> ValueAlgebra { get; }

    /// <summary>
    /// The draw is of no use: it divides by zero, takes the root of a negative number or loses a term.
    /// </summary>
    public bool IsSpoiled { get; set; }

    public Reweighting? Reweighting { get; set; }

    /// <summary>The shape of a variation; null if it is as random as any other direction.</summary>
    public Bump? Bump { get; private init; }

    /// <summary>The highest order to which each free field was asked for.</summary>
    public Dictionary<FreeField, int> Demands { get; } = [];

    /// <summary>The letters that are free in the whole step.</summary>
    public ulong OpenLetters { get; set; }

    /// <summary>From now on a computation is redone only if a <see cref="Reweighting"/> lies within it.</summary>
    public void Remember() => _remembered ??= [];

    /// <param name="computation">What to evaluate.</param>
    /// <param name="order">How many derivatives of the result will be taken.</param>
    /// <param name="probed">
    /// Free letters to contract with a random vector each. That loses nothing, and keeps the tensors small.
    /// </param>
    public Value<T> Evaluate(Computation computation, int order, ulong probed = 0)
    {
        probed &= computation.FreeLetters;
        var memory = Reweighting is { } change && (computation.Terms >> change.Term & 1) != 0 ? null : _remembered;
        if (memory is not null && memory.TryGetValue((computation, order, probed), out var value))
            return value;

        value = computation.Compute(this, order, probed);
        for (var i = 0; probed != 0 && i < computation.Free.Length; i++)
        {
            var index = computation.Free[i];
            if ((probed & index.Bit) != 0 && value.PositionOf(index.Letter) >= 0)
                value = ValueAlgebra.Multiply(Probe(index), value, order);
        }

        memory?.Add((computation, order, probed), value);
        return value;
    }

    /// <summary>Evaluates with the same draws, but for the shape of a variation.</summary>
    public Value<T> Evaluate(Computation computation, int order, ulong probed, Bump bump)
    {
        if (Bump is not null)
            throw new LimitException("One derivative by a field within another is past the limit for a step.");

        var key = (bump.Varies, $"{bump.Component} {string.Join(' ', bump.Shape ?? [])}");
        if (!(_bumped ??= []).TryGetValue(key, out var world))
            _bumped[key] =
                world = new World<T>(Model, Draw, ValueAlgebra.Budget) { Bump = bump, OpenLetters = OpenLetters };

        if (_remembered is not null)
            world.Remember();

        (world.Reweighting, world.IsSpoiled) = (Reweighting, false);
        var value = world.Evaluate(computation, order, probed);
        IsSpoiled |= world.IsSpoiled;
        return value;
    }

    /// <summary>A field with some indices, which the metric moves to their heights.</summary>
    public Value<T> Read(Field field, ReadOnlySpan<SpaceIndex> indices, int order)
    {
        var (picks, moved) = (new Pick[indices.Length], 0);
        for (var i = 0; i < picks.Length; i++)
        {
            var slot = field.Slots[i];
            picks[i] = PickOf(indices[i], slot.Space);
            var isMoved = indices[i].IsUpper != slot.IsUpper && !field.IsFixed
                && slot.Space.Geometry is not (Geometry.Euclidean or Geometry.None);
            moved |= isMoved ? 1 << i : 0;
        }

        var value = ValueOf(field, moved, order);
        return picks.Length == 0 ? value : ValueAlgebra.Select(value, picks);
    }

    /// <summary>The part of an axis through one space that an index takes.</summary>
    public Pick PickOf(SpaceIndex index, IndexSpace axis)
    {
        var start = (index.Space.Whole is null ? 0 : 1) - (axis.Whole is null ? 0 : 1) + (index.Component ?? 0);
        return new Pick(index.Letter, start, index.Component is null ? Model.SizeOf(index.Space) : 1);
    }

    /// <summary>Where the first of a direction's derivatives stands among all.</summary>
    public int StartOf(Direction direction) =>
        Model.Directions.TakeWhile(other => other != direction).Sum(Model.SizeOf);

    /// <summary>Adds to the random values of a field, so that it meets a condition.</summary>
    public void Correct(FreeField field, Value<T> correction)
    {
        _corrections[field] = correction;
        _remembered?.Clear();
        foreach (var key in _fields.Keys.Where(key => key.Field == field || key.Field is DefinedField).ToList())
            _fields.Remove(key);
    }

    public Value<T> CorrectionOf(FreeField field) => _corrections.GetValueOrDefault(field, Value<T>.Zero);

    /// <summary>
    /// A field at its own heights, but for the slots in a mask. Its axes have the letters 0, 1 and so on.
    /// </summary>
    public Value<T> ValueOf(Field field, int moved, int order)
    {
        if (field is FreeField free)
            Demands[free] = Math.Max(order, Demands.GetValueOrDefault(free));

        if (_fields.TryGetValue((field, moved), out var known) && known.Order >= order)
            return known.Order == order ? known.Value : ValueAlgebra.Truncate(known.Value, order);

        var value = moved == 0 ? field.Compute(this, order) : Move(field, moved, order);
        _fields[(field, moved)] = (value, order);
        return value;
    }

    private Value<T> Move(Field field, int moved, int order)
    {
        var position = int.TrailingZeroCount(moved);
        var (value, slot) = (ValueOf(field, moved & (moved - 1), order), field.Slots[position]);
        var metric = ValueOf(slot.IsUpper ? slot.Space.Metric : slot.Space.Metric.Inverse, 0, order);
        var pick = PickOf(slot, slot.Space.Root);
        metric = ValueAlgebra.Select(metric, [pick with { Letter = Spare }, pick with { Letter = position }]);
        Axis[] axes = [.. value.Axes];
        axes[position] = axes[position] with { Letter = Spare };
        var product = ValueAlgebra.Arrange(ValueAlgebra.Multiply(metric, value, order), axes);
        return new Value<T>(value.Axes, product.Blades, product.Width, product.Data);
    }

    private Value<T> Probe(SpaceIndex index)
    {
        var size = Model.SizeOf(index.Space);
        var probe = ValueAlgebra.Blank([new Axis(index.Letter, size)], Value<T>.OnlyUnit, 1);
        var rank = (int)ulong.PopCount(OpenLetters & (index.Bit - 1));
        for (var i = 0; i < size; i++)
        {
            if (!Model.IsOffDiagonal || i == (rank + Draw) % size)
                probe.Data[i] = T.Signed(Random.For("probe").For(index.Letter).For(i).Bits);
        }

        return probe;
    }
}
