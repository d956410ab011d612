using Canon.Algebra.Evaluation.Values;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>The unit matrix, at any heights.</summary>
internal sealed class DeltaField : Field
{
    public DeltaField(IndexSpace space)
        : base(SlotsIn(space, 2)) => IsFixed = true;

    public override int Weight => 0;

    public override Value<T> Compute<T>(World<T> world, int order)
    {
        var delta = world.ValueAlgebra.Blank(AxesIn(world.Model), Value<T>.OnlyUnit, 1);
        for (var place = 0; place < delta.Data.Length; place += delta.Axes[0].Size + 1)
            delta.Data[place] = T.One;

        return delta;
    }
}

/// <summary>
/// The Levi-Civita tensor of a space with as many dimensions as it has slots. That of the space within a spacetime is
/// the symbol, which is the same at all heights.
/// </summary>
internal sealed class EpsilonField : Field
{
    private readonly IndexSpace _space;

    public EpsilonField(IndexSpace space, int rank)
        : base(SlotsIn(space, rank, areUpper: true)) => (_space, IsFixed) = (space, space.Whole is not null);

    public override Value<T> Compute<T>(World<T> world, int order)
    {
        var symbol = world.ValueAlgebra.Blank(AxesIn(world.Model), Value<T>.OnlyUnit, 1);
        Fill(0, 0, 0, _space.IsLorentzian && !IsFixed ? world.Model.SignOf(Convention.Epsilon) : 1);
        if (!_space.IsCurved || IsFixed)
            return symbol;

        var volume = world.ValueOf(_space.Metric.Volume, 0, order);
        return world.ValueAlgebra.Multiply(world.ValueAlgebra.Inverse(volume, order), symbol, order);

        void Fill(int slot, int place, int taken, int sign)
        {
            if (slot == Slots.Length)
                symbol.Data[place] = T.Of(sign);

            for (var component = 0; slot < Slots.Length && component < Slots.Length; component++)
            {
                var passed = int.PopCount(taken >> component);
                if ((taken >> component & 1) == 0)
                    Fill(
                        slot + 1,
                        place * Slots.Length + component,
                        taken | 1 << component,
                        passed % 2 == 0 ? sign : -sign);
            }
        }
    }
}
