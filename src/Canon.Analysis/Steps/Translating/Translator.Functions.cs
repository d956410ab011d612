using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Expressions;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Translating;

// Quotients, powers, roots, functions and traces.
internal sealed partial class Translator
{
    private const int MaxFactorial = 20;

    private static readonly int[] QuadratureWeights = [989, 5888, -928, 10496, -4540, 10496, -928, 5888, 989];
    private static readonly string[] Invertible = ["sin", "cos", "tan", "sinh", "cosh", "tanh"];

    /// <summary>The value of a small fraction that is typed out, such as <c>-\frac{3}{2}</c>.</summary>
    private static (long Numerator, long Denominator)? FractionIn(Expression expression) =>
        expression switch
        {
            Numeral { Digits: { Length: <= 3 } digits } when long.TryParse(digits, out var whole) => (whole, 1),
            Bracketed
            {
                Enclosure: Enclosure.Unprinted or Enclosure.Round,
                Content.Terms: [{ Sign: not TermSign.Either, Factors: [var only] } term]
            } when FractionIn(only) is var (above, below) => (term.Sign == TermSign.Minus ? -above : above, below),
            Quotient quotient
                when FractionIn(quotient.Numerator) is (var above, 1)
                    && FractionIn(quotient.Denominator) is ( > 0 and var below, 1) => (above, below),
            _ => null,
        };

    private static bool IsNumber(Computation computation) => computation is { Free: [], IsMatrix: false };

    /// <summary>Translates the inside of a power, a denominator or a function.</summary>
    private Computation Nonlinear(Expression expression) =>
        In(_mode with { IsNonlinear = true }, () => Factor(expression));

    /// <summary>
    /// The same for an argument or an exponent, in whose one term a slip can be told from one outside.
    /// </summary>
    private Computation Argument(Expression expression) =>
        In(_mode with { IsNonlinear = true }, () =>
            expression
                is Bracketed
            {
                Enclosure: not (
                        Enclosure.Bars
                        or Enclosure.Angle
                        or Enclosure.Evaluated
                        or Enclosure.Bra
                        or Enclosure.Ket),
                Content.Terms: [var term]
            }
                ? Numbered(term.Extent, [term], Factor(expression), expression)
                : Factor(expression));

    /// <summary>
    /// A function of something other than a number is a symbol of its own, unless a vector was misread.
    /// </summary>
    private Computation NotOfANumber(Expression whole, Computation part) =>
        Array.Exists(part.Free, IsHidden) && !Reading.Has(Departures.NoHiddenIndices)
            ? _setting.Refuse("a function is taken of a vector")
            : Opaque(whole);

    private Computation Divided(Quotient quotient)
    {
        var below = Nonlinear(quotient.Denominator);
        return below == Constant.Zero ? _setting.Refuse("it divides by zero")
            : IsNumber(below) ? Product(Factor(quotient.Numerator), new PowerOf(below, -1))
            : NotOfANumber(quotient, below);
    }

    private Computation Raised(Exponentiation power)
    {
        var fraction = FractionIn(power.Exponent);
        if (
            power.Base is Quantity { IsBare: true, Name: "e" or @"\mathrm{e}" }
            && (fraction is null || _setting.Hints.HasFlag(Hints.Exponential)))
        {
            Result.Known.UnionWith(["e", @"\mathrm{e}"]);
            return Argument(power.Exponent) is var exponent && IsNumber(exponent)
                ? Exp(exponent)
                : NotOfANumber(power, exponent);
        }

        if (
            power.Base is Bracketed { Enclosure: Enclosure.Bars } bars
            && fraction is (var even, 1)
            && even % 2 == 0
            && SquaredModulus(bars) is { } square)
            return new PowerOf(square, (int)even / 2);

        var value = Nonlinear(fraction is (2 or 4, 1) ? AsVector(power.Base) ?? power.Base : power.Base);
        if (value.Free is not [] && fraction is (var twice, 1) && twice % 2 == 0 && Square(value) is { } contracted)
            (value, fraction) = (contracted, (twice / 2, 1));

        if (fraction is (var whole, 1) && value.Free is [] && (whole > 0 || !value.IsMatrix))
            return value == Constant.Zero && whole <= 0
                ? _setting.Refuse("it divides by zero")
                : new PowerOf(value, (int)whole);

        var general = Argument(power.Exponent);
        return !IsNumber(value) ? NotOfANumber(power, value)
            : !IsNumber(general) ? NotOfANumber(power, general)
            : Exp(Product(general, Log(value, power.Base)));
    }

    /// <summary>Something with free indices times itself, summed over them.</summary>
    private ProductOf? Square(Computation value)
    {
        if (!Array.TrueForAll(value.Free, index => index.Space.Geometry != Geometry.None))
            return null;

        // The square of \gamma^i is that of any one of them as often as their sum.
        if (!Array.TrueForAll(value.Free, IsHidden))
        {
            Result.Features |= Features.Doubt;
            Result.Assume("a square sums over its indices");
        }

        var twin = value.Free.Where(index => index.Space.Whole is null)
            .Aggregate(value, (moved, index) => Moved(moved, index, index with { IsUpper = !index.IsUpper }));
        return new ProductOf(value, twin);
    }

    private Computation? SquaredModulus(Bracketed bars)
    {
        if (
            !Formula.Spell(bars.Extent).Contains('|', StringComparison.Ordinal)
            && !Formula.Spell(bars.Extent).Contains("ert", StringComparison.Ordinal))
            return null;

        var value = Nonlinear(bars.Content);
        if (
            value is { Free: [var only], IsMatrix: false }
            && IsHidden(only)
            && only.Space.Geometry == Geometry.Euclidean)
        {
            Result.Assume("its vectors are real");
            return Square(value);
        }

        var isOfANumber = IsNumber(value) && _setting.Hints.HasFlag(Hints.Conjugates);
        return isOfANumber
            ? Product(value, In(_mode with { IsConjugated = !_mode.IsConjugated }, () => Nonlinear(bars.Content)))
            : null;
    }

    private Computation Modulus(Bracketed bars) =>
        !_setting.Hints.HasFlag(Hints.Conjugates) && SquaredModulus(bars) is { } square
            ? Exp(Product(Constant.Half, Log(square, bars)))
            : Opaque(bars);

    /// <summary>What is typed under a root, without a minus, bars or brackets around it.</summary>
    private ReadOnlySpan<char> Under(Radical root) => Formula.Spell(root.Radicand.Extent).AsSpan().Trim("{}-|() ");

    private Computation Root(Radical root)
    {
        if (
            Under(root) is "g" or @"\det g"
            && Spaces.Main is { IsCurved: true } space
            && _setting.Declarations.TensorsNamed(new("g")).All(tensor => tensor.Rank > 0)
            && !root.HasDegree)
        {
            Result.Assume("g is the determinant of the metric");
            Result.Features |= Features.Standard;
            Result.Known.Add("g");
            return space.Metric.Volume.At();
        }

        var value = root.HasDegree ? null : Nonlinear(root.Radicand);
        return value is null ? Opaque(root)
            : value == Constant.Zero ? value
            : IsNumber(value) ? Exp(Product(Constant.Half, Log(value, root.Radicand)))
            : NotOfANumber(root, value);
    }

    private ExpOf Exp(Computation exponent)
    {
        Result.Features |= Features.Functions;
        return new ExpOf(exponent);
    }

    private LogOf Log(Computation value, Expression typed)
    {
        var hasSymbols = typed.AndDescendants().Exists(node => node is Quantity { Name: not @"\pi" });
        Result.Features |= Features.Functions | (hasSymbols ? Features.Branches : 0);
        if (hasSymbols)
            Result.Assume("its symbols are positive, and so is what stands under a root or a logarithm");

        // The powers of -1 obey more identities for whole exponents than for any.
        Result.Features |= !hasSymbols && FractionIn(typed) is ( < 0, _) ? Features.Doubt : 0;
        return new LogOf(value, mayBeNegative: !hasSymbols);
    }

    private Computation Function(FunctionCall call)
    {
        var name = call.Function.IsBare ? call.Function.Name : "";
        if (call.Function.Scripts is { Marks: [], Labels: [{ Text: "-1" }] })
            return Inverse(call.Function.Name, call.Argument, call);

        if (name is ['a', _, _, _, ..])
            return Inverse(Array.Find(Invertible, name.EndsWith) ?? "", call.Argument, call);

        if (
            name
            is not (
                "exp"
                or "ln"
                or "log"
                or "sin"
                or "sen"
                or "cos"
                or "tan"
                or "cot"
                or "sec"
                or "csc"
                or "sinh"
                or "senh"
                or "cosh"
                or "tanh"
                or "coth"
                or "sech"))
            return Opaque(call);

        var x = Argument(call.Argument);
        if (!IsNumber(x))
            return NotOfANumber(call, x);

        if (name is "exp" or "ln" or "log")
            return name == "exp" ? Exp(x) : x == Constant.Zero ? Opaque(call) : Log(x, call.Argument);

        var isHyperbolic = name[^1] == 'h';
        var up = Exp(isHyperbolic ? x : Product(Constant.I, x));
        var down = new PowerOf(up, -1);
        var even = new ProductOf(Constant.Half, new SumOf(up, down));
        var odd = new ProductOf(new Constant(isHyperbolic ? 1 : -1, 2, !isHyperbolic), SumOf.Difference(up, down));
        return name[..3] switch
        {
            "sin" or "sen" => odd,
            "cos" => even,
            "tan" => new ProductOf(odd, new PowerOf(even, -1)),
            "cot" => new ProductOf(even, new PowerOf(odd, -1)),
            "sec" => new PowerOf(even, -1),
            _ => new PowerOf(odd, -1),
        };
    }

    /// <summary>The principal value of <c>\arctan x</c> or <c>\tan^{-1} x</c> and their kin, by a logarithm.</summary>
    private Computation Inverse(string function, Expression argument, Expression whole)
    {
        if (!Invertible.Contains(function))
            return Opaque(whole);

        var x = Argument(argument);
        if (!IsNumber(x))
            return NotOfANumber(whole, x);

        var (isHyperbolic, one, minusI) = (function[^1] == 'h', Constant.One, new Constant(-1, 1, isImaginary: true));
        var z = isHyperbolic ? x : Product(Constant.I, x);
        var logarithm = function[..3] switch
        {
            "tan" => Product(Constant.Half, SumOf.Difference(Ln(new SumOf(one, z)), Ln(SumOf.Difference(one, z)))),
            "sin" => Ln(new SumOf(z, SquareRoot(new SumOf(one, new PowerOf(z, 2))))),
            _ when isHyperbolic => Ln(new SumOf(x, SquareRoot(SumOf.Difference(new PowerOf(x, 2), one)))),
            _ => Ln(new SumOf(x, Product(Constant.I, SquareRoot(SumOf.Difference(one, new PowerOf(x, 2)))))),
        };
        return isHyperbolic ? logarithm : Product(minusI, logarithm);

        Computation Ln(Computation value) => Log(value, argument);

        Computation SquareRoot(Computation value) => Exp(Product(Constant.Half, Ln(value)));
    }

    /// <summary>The rule of Newton and Cotes with nine points, which is exact up to the ninth degree.</summary>
    private Computation Quadrature(PolynomialIntegral integral)
    {
        var others = integral.Integrand.SelectMany(factor => factor.AndDescendants()).OfType<Quantity>()
            .Where(letter => letter.Name is not (@"\pi" or "i") && letter.Name != integral.Variable)
            .Select(Formula.SymbolOf)
            .ToList();
        if (others is not [])
            Result.Assume($"the other letters under the integral do not depend on {integral.Variable}");

        Result.Features |= others.TrueForAll(StepLore.IsUsuallyConstant) ? 0 : Features.Doubt;
        var (lower, upper) = (Nonlinear(integral.Lower), Nonlinear(integral.Upper));
        if (!IsNumber(lower) || !IsNumber(upper))
            return _setting.Refuse("a limit of an integral is no number");

        var width = SumOf.Difference(upper, lower);
        var samples = QuadratureWeights.Select((weight, i) =>
        {
            var point = new SumOf(lower, new ProductOf(new Constant(i, QuadratureWeights.Length - 1), width));
            var value = In(_mode with { Arguments = new() { [integral.Variable] = point } }, () =>
                Factors(integral.Integrand, null));
            return Product(new Constant(weight, QuadratureWeights.Sum()), value);
        });
        return Product(width, new SumOf([.. samples]));
    }

    private Computation FactorialOf(Factorial factorial)
    {
        if (FractionIn(factorial.Operand) is not ( >= 0 and <= MaxFactorial and var count, 1))
            return Opaque(factorial);

        var product = 1L;
        for (; count > 1; count -= factorial.Marks)
            product *= count;

        return new Constant(product);
    }

    private Computation Trace(MatrixTrace trace)
    {
        if (!trace.Function.IsBare || trace.Function.Name is not ("tr" or "Tr") || IsOperator(trace.Operand))
            return Opaque(trace);

        // With indices of its own, as in tr(A_{ij}), a trace is over those.
        var operand = Factor(trace.Operand);
        return Array.Exists(operand.Free, IsHidden) || (!operand.IsMatrix && operand.Free is not [])
            ? Opaque(trace)
            : new TraceOf(operand);
    }
}
