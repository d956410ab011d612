using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>
/// The algebra su(N) for N up to 4, by Gell-Mann's matrices with <c>tr(T^a T^b) = \delta^{ab} / 2</c>. They fill the
/// upper left corner of a 4 by 4 matrix.
/// </summary>
internal sealed class SpecialUnitary
{
    public const int MaxColours = 4;

    /// <summary>The values of an N that is a letter. For 2 too much is special.</summary>
    public const int FirstOpenColours = 3;

    public SpecialUnitary()
    {
        var (a, b, c) = (Letter(0), Letter(1), Letter(2));
        Generators = new GellMannField(Adjoint);
        StructureConstants = Traces(new Constant(-2, 1, isImaginary: true), Constant.MinusOne);
        SymmetricConstants = Traces(new Constant(2), Constant.One);

        SpaceIndex Letter(int letter) => new(letter, Adjoint, IsUpper: false);

        // A trace of three generators, and the same with two of them exchanged.
        DefinedField Traces(Constant factor, Constant sign)
        {
            var product = new ProductOf(Generators.At(a), Generators.At(b), Generators.At(c));
            var trace = new DefinedField([a, b, c], new TraceOf(product));
            return new(
                [a, b, c], new ProductOf(factor, new SumOf(trace.At(a, b, c), new ProductOf(sign, trace.At(b, a, c)))));
        }
    }

    public static Computation Colours { get; } = new ModelNumber(model => model.Colours);

    /// <summary>The unit matrix of size N.</summary>
    public static Field Unit { get; } = new UnitField();

    public IndexSpace Adjoint { get; } = new("adjoint", Geometry.Euclidean, MaxColours * MaxColours - 1)
    {
        Size = model => model.Colours * model.Colours - 1,
    };

    public IndexSpace Fundamental { get; } =
        new("fundamental", Geometry.Euclidean, MaxColours) { Size = model => model.Colours };

    public Field Generators { get; }

    public Field StructureConstants { get; }

    /// <summary><c>d^{abc}</c>.</summary>
    public Field SymmetricConstants { get; }

    private sealed class UnitField() : Field([])
    {
        public override bool IsMatrix => true;

        public override Value<T> Compute<T>(World<T> world, int order) => Representation.Of(
            world, Blades.Inner, [], (_, row, column) => row == column && row < world.Model.Colours ? T.One : default);
    }

    private sealed class GellMannField(IndexSpace space) : Field(SlotsIn(space, 1))
    {
        public override bool IsMatrix => true;

        // The roots of 3 and of 6 are not both residues.
        public override bool IsInexact => true;

        public override Value<T> Compute<T>(World<T> world, int order) =>
            Representation.Of(world, Blades.Inner, AxesIn(world.Model), Entry<T>);

        /// <summary>
        /// Each new row k brings a real and an imaginary matrix for each earlier row, then a diagonal one.
        /// </summary>
        private static T Entry<T>(int number, int row, int column)
            where T : struct, IScalar<T>
        {
            var k = (int)Math.Sqrt(number + 1);
            var (earlier, kind) = Math.DivRem(number + 1 - k * k, 2);
            if (earlier == k)
            {
                var weight = row != column || row > k ? 0 : row < k ? 1 : -k;
                return weight == 0 ? default : T.Of(weight) * T.Of(2 * k * (k + 1)).SquareRoot()!.Value.Inverse();
            }

            var turns = kind == 0 ? 0 : row < column ? -1 : 1;
            return (Math.Min(row, column), Math.Max(row, column)) == (earlier, k)
                ? Representation.Phase<T>(turns) * T.Of(2).Inverse()
                : default;
        }
    }
}
