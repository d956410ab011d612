namespace Canon.LanguageServer.Tests.Algebra;

public class RiemannCountTests
{
    private static readonly Declared Riemann = new(RiemannScalars.Declarations);

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 4)]
    [InlineData(3, 13)]
    [InlineData(4, 57)]
    [InlineData(5, 288)]
    public void Leaves_the_known_number_of_independent_scalars(int degree, int canonical)
    {
        var scalars = Scalars(degree);
        Assert.Equal(canonical, scalars.Count);
        Assert.Equal(
            RiemannScalars.Independent[degree - 1],
            RiemannScalars.MonomialsIn(scalars.Select(Riemann.Simplify)).Count);
    }

    [Theory]
    [InlineData(2, 2, 1)]
    [InlineData(3, 2, 2)]
    [InlineData(3, 3, 3)]
    [InlineData(4, 2, 3)]
    [InlineData(4, 3, 6)]
    public void Leaves_fewer_in_a_small_dimension(int dimension, int degree, int independent)
    {
        var declared = new Declared(RiemannScalars.WithCurvature.Replace("dimension D", $"dimension {dimension}"));
        var results = Scalars(degree).Select(scalar => Evaluated.Checked(declared, scalar, declared.Simplify));
        Assert.Equal(independent, RiemannScalars.MonomialsIn(results).Count);
    }

    [Theory]
    [InlineData("D", 17)]
    [InlineData("4", 15)]
    [Trait("Speed", "Slow")]
    public void Leaves_the_known_number_of_scalars_of_order_six(string dimension, int independent)
    {
        var declared = new Declared(RiemannScalars.WithCurvature.Replace("dimension D", $"dimension {dimension}"));
        var scalars = RiemannScalars.OfOrderSix(terms => terms.Select(declared.Canonicalize));

        // In more dimensions, six derivatives of the metric are past the evaluator's limit.
        var results = scalars.Select(scalar =>
            dimension == "4" ? Evaluated.Checked(declared, scalar, declared.Simplify) : declared.Simplify(scalar));
        Assert.Equal(independent, RiemannScalars.MonomialsIn(results).Count);
    }

    [Fact]
    public void A_monomial_reduces_alike_alone_and_in_a_sum()
    {
        var scalars = Scalars(4);
        var apart = scalars.Select((scalar, i) => $"{i + 1} ({Riemann.Simplify(scalar)})");
        var together = Riemann.Simplify(
            string.Join(" + ", scalars.Select((scalar, i) => $"{i + 1} {scalar}").Reverse()));
        var expanded = new Declared("indices spacetime: a..q\ntensor R_{abcd} = -R_{bacd} = R_{cdab}").Simplify(
            string.Join(" + ", apart));
        Assert.Equal(expanded, together);
    }

    private static List<string> Scalars(int degree) =>
        RiemannScalars.Of(degree, terms => terms.Select(Riemann.Canonicalize));
}
