using Canon.Algebra.Evaluation.Values;
using Canon.Algebra.Limits;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>
/// The Dirac matrices of a flat space, as the generators of its Clifford algebra. They obey no relation but its own.
/// </summary>
internal sealed class DiracField(IndexSpace space) : Field(SlotsIn(space, 1, areUpper: true))
{
    public override bool IsMatrix => true;

    /// <summary><c>\gamma_5</c>, in four dimensions.</summary>
    public Field Chirality => field ??= new DefinedField([], new ProductOf(
    [
        ModelNumber.SignOf(Convention.Gamma5),
        space.IsLorentzian ? Constant.I : Constant.One,
        .. Enumerable.Range(0, 4).Select(component => At(SpaceIndex.Fixed(component, space, isUpper: true))),
    ]));

    public override Value<T> Compute<T>(World<T> world, int order)
    {
        var size = world.Model.SizeOf(space);
        if (size > int.PopCount(Blades.Dirac))
            throw new LimitException("Dirac matrices in more than 10 dimensions are past the limit for a step.");

        int[] blades = [.. Enumerable.Range(0, size).Select(component => Blades.Generator(Blades.Dirac, component))];
        var matrices = world.ValueAlgebra.Blank(AxesIn(world.Model), blades, 1);
        for (var i = 0; i < size; i++)
        {
            var square = world.Model.FlatSign(space, i) * world.Model.SignOf(Convention.Clifford);
            matrices.Data[i * size + i] = square > 0 ? T.One : T.I;
        }

        return matrices;
    }
}

/// <summary>The three Pauli matrices, at any height.</summary>
internal sealed class PauliField : Field
{
    public PauliField(IndexSpace space)
        : base(SlotsIn(space, 1)) => IsFixed = true;

    public override bool IsMatrix => true;

    public override Value<T> Compute<T>(World<T> world, int order)
    {
        var matrices = world.ValueAlgebra.Blank(AxesIn(world.Model), Blades.SpannedBy(Blades.Pauli)[1..], 1);
        (matrices.Data[0], matrices.Data[4], matrices.Data[8]) = (T.One, T.One, -T.I);
        return matrices;
    }
}

/// <summary>
/// The generators of a Lie algebra of which nothing is known but <c>[T^a, T^b] = i f^{abc} T^c</c>. They are those of
/// u(4) at a random scale: it is not simple, and no invariant of it has a value that a formula could hit.
/// </summary>
internal sealed class GeneratorField(IndexSpace space) : Field(SlotsIn(space, 1))
{
    public const int Count = 16;

    public override bool IsMatrix => true;

    public Field StructureConstants => field ??= new StructureField(space);

    public override Value<T> Compute<T>(World<T> world, int order)
    {
        var generators = world.ValueAlgebra.Blank(AxesIn(world.Model), Blades.SpannedBy(Blades.Inner), 1);
        for (var a = 0; a < Count; a++)
            generators.Data[a * Count + a] = ScaleIn(world) * PhaseOf<T>(generators.Blades[a]);

        return generators;
    }

    private static T ScaleIn<T>(World<T> world)
        where T : struct, Numbers.IScalar<T> => T.Positive(world.Random.For("generators").Bits);

    /// <summary>What makes a blade square to 1.</summary>
    private static T PhaseOf<T>(int blade)
        where T : struct, Numbers.IScalar<T> => Blades.SignOfProduct(blade, blade) > 0 ? T.One : T.I;

    private sealed class StructureField(IndexSpace space) : Field(SlotsIn(space, 3))
    {
        public override Value<T> Compute<T>(World<T> world, int order)
        {
            var constants = world.ValueAlgebra.Blank(AxesIn(world.Model), Value<T>.OnlyUnit, 1);
            var (blades, scale) = (Blades.SpannedBy(Blades.Inner), ScaleIn(world));
            for (var pair = 0; pair < Count * Count; pair++)
            {
                var (a, b) = (blades[pair / Count], blades[pair % Count]);
                var commutator = T.Of(Blades.SignOfProduct(a, b) - Blades.SignOfProduct(b, a));
                var overPhase = Blades.SignOfProduct(a ^ b, a ^ b) > 0 ? -T.I : -T.One;
                constants.Data[pair * Count + (pair / Count ^ pair % Count)] =
                    scale * commutator * PhaseOf<T>(a) * PhaseOf<T>(b) * overPhase;
            }

            return constants;
        }
    }
}
