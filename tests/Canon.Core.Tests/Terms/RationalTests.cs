using System.Numerics;

namespace Canon.Core.Tests;

public class RationalTests
{
    [Theory]
    [InlineData(6, -4, "-3/2")]
    [InlineData(-6, -3, "2")]
    [InlineData(0, -5, "0")]
    public void Keeps_lowest_terms(int numerator, int denominator, string expected) =>
        Assert.Equal(expected, new Rational(numerator, denominator).ToString());

    [Fact]
    public void Obeys_the_laws_of_an_ordered_field_beyond_64_bits()
    {
        var random = new Random(1);
        for (var i = 0; i < 500; i++)
        {
            var (a, b, c) = (Next(), Next(), Next());
            Assert.Equal(a * c + b * c, (a + b) * c);
            Assert.Equal(a, a - b + b);
            Assert.Equal(a, b.IsZero ? a : a / b * b);
            Assert.Equal((a - b).Sign, a.CompareTo(b));
            Assert.Equal(default, a + -a);
        }

        Rational Next() =>
            new(
                BigInteger.Pow(random.Next(-9, 10), random.Next(40)),
                BigInteger.Pow(random.Next(1, 4), random.Next(50)));
    }

    [Fact]
    public void Takes_negative_powers() => Assert.Equal(new Rational(-27, 8), Rational.Pow(new Rational(-2, 3), -3));

    [Fact]
    public void Refuses_to_divide_by_zero() => Assert.Throws<DivideByZeroException>(() => Rational.One / Rational.Zero);
}
