using Canon.Algebra.Limits;
using Canon.Core;

namespace Canon.Algebra.Coefficients;

/// <summary>A complex number with rational parts.</summary>
internal readonly record struct GaussianRational(Rational Real, Rational Imaginary)
{
    public static GaussianRational One => new(1, 0);

    public bool IsZero => Real.IsZero && Imaginary.IsZero;

    public GaussianRational Reciprocal => new(Real / Norm, -Imaginary / Norm);

    private Rational Norm => Real * Real + Imaginary * Imaginary;

    public static implicit operator GaussianRational(Rational real) => new(real, 0);

    public static GaussianRational operator +(GaussianRational left, GaussianRational right) =>
        new(left.Real + right.Real, left.Imaginary + right.Imaginary);

    public static GaussianRational operator *(GaussianRational left, GaussianRational right) => new(
        ExactNumbers.Checked(left.Real * right.Real - left.Imaginary * right.Imaginary),
        ExactNumbers.Checked(left.Real * right.Imaginary + left.Imaginary * right.Real));
}
