using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;
using Canon.Algebra.Limits;
using Canon.Core;

namespace Canon.Algebra.Evaluation.Models;

internal enum Dependence : byte
{
    Everything,

    /// <summary>A coordinate or a variable, which the others of its kind leave alone.</summary>
    Itself,

    Nothing,
}

/// <summary>A field of which only its symmetries are known, so that its Taylor coefficients are random.</summary>
/// <param name="name">Fields with the same name get the same draws.</param>
/// <param name="slots">Its slots.</param>
internal sealed class FreeField(string name, SpaceIndex[] slots) : Field(slots)
{
    public string Name => name;

    public Commutation Commutation { get; init; }

    public Dependence Dependence { get; init; }

    /// <summary>The direction whose coordinate or variable it is.</summary>
    public Direction? Own { get; init; }

    public SlotRules? Rules { get; init; }

    public override bool IsMatrix => Commutation != Commutation.Commuting;

    public override int OddFactors => Commutation == Commutation.Anticommuting ? 1 : 0;

    public override Value<T> Compute<T>(World<T> world, int order)
    {
        var value = Sample(world, order, 0);
        if (Own is { } own && order > 0 && world.Model.Directions.Contains(own))
        {
            for (var i = 0; i < value.Components; i++)
                value.Data[i * value.Width + Monomials.PositionOf(world.StartOf(own) + i)] = T.One;
        }

        if (world.Bump is { Component: { } component } bump && bump.Varies(this)
            && bump.PlaceOfShape(world, order, 1) is >= 0 and var place)
        {
            value.Data[component * value.Width + place] = T.One;
        }

        return world.ValueAlgebra.Add(value, world.CorrectionOf(this), T.One, order);
    }

    /// <summary>One of many independent random values that the field could have.</summary>
    public Value<T> Sample<T>(World<T> world, int order, int number)
        where T : struct, IScalar<T>
    {
        var width = Dependence == Dependence.Nothing ? 1 : world.ValueAlgebra.WidthAt(order);
        var value = world.ValueAlgebra.Blank(AxesIn(world.Model), BladesIn(world.Model), width);
        var (random, isPlain) = (world.Random.For(name).For(number), value.Data.Length == width);
        var seeds = width == 1 ? null : world.Bump?.SeedsOf(this, world, order);
        for (var monomial = 0; monomial < width; monomial++)
        {
            if (monomial > 0 && Dependence == Dependence.Itself && !ChangesAlong(world, order, monomial))
                continue;

            if ((seeds is null ? monomial : seeds[monomial]) is not { } seed)
                continue;

            var ofMonomial = random.For(seed);
            for (int series = 0, place = monomial; place < value.Data.Length; series++, place += width)
            {
                var bits = ofMonomial.For(series).Bits;
                value.Data[place] = isPlain && monomial == 0 ? T.Positive(bits) : T.Signed(bits);
            }
        }

        return Rules?.Impose(world, this, value, order) ?? value;
    }

    private bool ChangesAlong<T>(World<T> world, int order, int monomial)
        where T : struct, IScalar<T>
    {
        var monomials = world.ValueAlgebra.MonomialsAt(order);
        return monomials.DegreeOf(monomial) == world.Model.Directions
            .Where(direction => direction.MovesThePoint || (direction.Coordinates is null) != (Slots is []))
            .Sum(direction => monomials.ExponentOf(monomial, world.StartOf(direction)));
    }

    /// <summary>A matrix of unknown kind may act on the space of every standard one, and is at least 4 by 4.</summary>
    private int[] BladesIn(Model model)
    {
        if (
            Commutation == Commutation.Commuting
            || (model.AreMatricesNumbers && Commutation != Commutation.Anticommuting))
            return [Blades.Unit];

        if (Commutation == Commutation.Anticommuting)
        {
            return model.OddFactors <= int.PopCount(Blades.Grassmann)
                ?
                [
                    .. Enumerable
                        .Range(0, Math.Max(model.OddFactors, 1))
                        .Select(k => Blades.Generator(Blades.Grassmann, k)),
                ]
                : throw new LimitException("A term has more anticommuting factors than the limit of 6.");
        }

        var generators = model.Sectors | (model.DiracSpace is { } space ? (1 << model.SizeOf(space)) - 1 : 0);
        return Blades.SpannedBy(int.PopCount(generators) < 4 ? generators | Blades.Inner : generators);
    }
}
