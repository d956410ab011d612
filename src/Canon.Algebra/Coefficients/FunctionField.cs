using Canon.Algebra.Limits;
using Canon.Core;

namespace Canon.Algebra.Coefficients;

/// <summary>The kinds of atom, in the order in which a product is written.</summary>
internal enum AtomKind : byte
{
    Constant,
    Coordinate,
    Function,
    Exponential,
    Trigonometric,
}

/// <summary>A function of the coordinates that is not taken apart, such as <c>a'</c> or <c>\sin\theta</c>.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Spell">The LaTeX of one of its powers.</param>
/// <param name="DerivativeBy">Its derivative by a coordinate.</param>
internal sealed record Atom(AtomKind Kind, Func<int, string> Spell, Func<int, RationalFunction> DerivativeBy);

/// <summary>Rational functions of some atoms, which can be differentiated and written out.</summary>
internal sealed class FunctionField(Budget budget)
{
    private const int MaxAtoms = 20;

    private readonly PolynomialRing _ring = new(MaxAtoms, budget);
    private readonly List<Atom> _atoms = [];

    // Pairs of atoms whose squares add up to 1, or differ by it: cosine^2 + Sign sine^2 = 1.
    private readonly HashSet<(int Sine, int Cosine, int Sign)> _pairs = [];

    public RationalFunction Number(Rational value) => RationalFunction.Of(_ring.Constant(value));

    /// <exception cref="LimitException">There are too many atoms.</exception>
    public RationalFunction Of(Atom atom) => Variable(NumberOf(atom));

    /// <param name="angle">The LaTeX of a coordinate.</param>
    /// <param name="coordinate">Which one it is.</param>
    /// <param name="isHyperbolic">They are sinh and cosh.</param>
    public (RationalFunction Sine, RationalFunction Cosine) Trigonometric(
        string angle, int coordinate, bool isHyperbolic)
    {
        var (suffix, sign, sine, cosine) = (isHyperbolic ? "h" : "", isHyperbolic ? -1 : 1, 0, 0);
        sine = NumberOf(Named(@"\sin", () => Variable(cosine)));
        cosine = NumberOf(Named(@"\cos", () => Number(-sign) * Variable(sine)));
        _pairs.Add((sine, cosine, sign));
        return (Variable(sine), Variable(cosine));

        Atom Named(string name, Func<RationalFunction> slope) => new(
            AtomKind.Trigonometric,
            power => PowerOf(name + suffix, power) + (angle[0] == '\\' ? "" : " ") + angle,
            by => by == coordinate ? slope() : Number(0));
    }

    public RationalFunction Derivative(RationalFunction function, int coordinate)
    {
        var (above, below) = (function.Numerator, function.Denominator);
        return (Slope(above) + Number(-1) * function * Slope(below)) * new RationalFunction(_ring.One, below);

        RationalFunction Slope(Polynomial polynomial) => polynomial.Variables.ToList().Aggregate(
            Number(0),
            (sum, atom) =>
                sum + RationalFunction.Of(polynomial.Derivative(atom)) * _atoms[atom].DerivativeBy(coordinate));
    }

    /// <summary>As LaTeX, factored, and with the squares of sines or of cosines, whichever is shorter.</summary>
    public string Spell(RationalFunction function) => ((bool[])[true, false])
        .Select(keepsSines => Fraction(
            new RationalFunction(Reduce(function.Numerator, keepsSines), Reduce(function.Denominator, keepsSines))))
        .Append(Fraction(function))
        .MinBy(spelling => spelling.Length)!;

    public static string PowerOf(string name, int power) =>
        power == 1 ? name : power < 10 ? $"{name}^{power}" : $"{name}^{{{power}}}";

    private RationalFunction Variable(int atom) => RationalFunction.Of(_ring.Power(atom, 1));

    private int NumberOf(Atom atom)
    {
        if (_atoms.FindIndex(other => other.Spell(1) == atom.Spell(1)) is >= 0 and var known)
            return known;

        if (_atoms.Count == MaxAtoms)
            throw new LimitException($"A formula has more than the limit of {MaxAtoms} functions.");

        _atoms.Add(atom);
        return _atoms.Count - 1;
    }

    private Polynomial Reduce(Polynomial polynomial, bool keepsSines)
    {
        foreach (var (sine, cosine, sign) in _pairs)
        {
            var (gone, square) = keepsSines
                ? (cosine, _ring.One - _ring.Power(sine, 2) * new Rational(sign))
                : (sine, (_ring.One - _ring.Power(cosine, 2)) * new Rational(sign));
            while (polynomial.Degree(gone) >= 2)
            {
                var high = new Polynomial(_ring, polynomial.Terms.Where(term => term.Exponents[gone] >= 2));
                polynomial = polynomial - high + high / _ring.Power(gone, 2) * square;
            }
        }

        return polynomial;
    }

    private string Fraction(RationalFunction function)
    {
        if (function.IsZero)
            return "0";

        var (above, top) = Factor(function.Numerator);
        if (function.Denominator.Terms.Length == 1 && top.Exists(factor => factor.Terms.Length > 2))
            return TermByTerm(function);

        var (below, bottom) = Factor(function.Denominator);
        var number = above / below;
        var (sign, size) = (number.Numerator < 0 ? "-" : "", System.Numerics.BigInteger.Abs(number.Numerator));
        return bottom is [] && number.IsInteger
            ? sign + Product($"{size}", top, isGrouped: sign is "")
            : $@"{sign}\frac{{{Product($"{size}", top, true)}}}{{{Product($"{number.Denominator}", bottom, true)}}}";
    }

    /// <summary>Each term over its own denominator, the positive ones first.</summary>
    private string TermByTerm(RationalFunction function) => string.Concat(function.Numerator.Terms
        .Select(term => Fraction(new RationalFunction(new Polynomial(_ring, [term]), function.Denominator)))
        .OrderBy(term => term[0] == '-')
        .Select((term, position) => position == 0 ? term : term[0] == '-' ? " - " + term[1..] : " + " + term));

    private static (Rational Number, List<Polynomial> Factors) Factor(Polynomial polynomial)
    {
        var factors = Factorization.Of(polynomial).ToList();
        return (factors.Aggregate(polynomial.Leading.Real, (left, factor) => left / factor.Leading.Real), factors);
    }

    /// <param name="number">Its digits.</param>
    /// <param name="factors">Each as often as it occurs.</param>
    /// <param name="isGrouped">A sum that is the only factor needs no brackets.</param>
    private string Product(string number, List<Polynomial> factors, bool isGrouped)
    {
        if (isGrouped && number is "1" && factors is [var only])
            return Sum(only);

        var sums = factors.Where(factor => factor.Terms.Length > 1).Select(Sum).CountBy(sum => sum)
            .Select(sum => PowerOf($"({sum.Key})", sum.Value));
        var monomial = factors.Where(factor => factor.Terms.Length == 1).Aggregate(_ring.One, (a, b) => a * b);
        return Term(number, monomial.Terms[0].Exponents, sums);
    }

    private string Sum(Polynomial polynomial) => string.Concat(polynomial.Terms.Select((term, position) =>
    {
        var digits = $"{term.Coefficient.Real.Numerator}";
        var sign = digits[0] == '-' ? " - " : position > 0 ? " + " : "";
        return sign + Term(digits.TrimStart('-'), term.Exponents, []);
    }));

    /// <summary>
    /// A bracket would read as the argument of a function before it, and as part of the angle of a sine.
    /// </summary>
    private string Term(string number, int[] exponents, IEnumerable<string> brackets)
    {
        var atoms = _atoms.Index().Where(atom => exponents[atom.Index] > 0).OrderBy(atom => atom.Item.Kind)
            .ToLookup(atom => atom.Item.Kind >= AtomKind.Function, atom => atom.Item.Spell(exponents[atom.Index]));
        List<string> parts = [.. atoms[false], .. brackets, .. atoms[true]];
        return string.Join(' ', number is "1" && parts is not [] ? parts : parts.Prepend(number));
    }
}
