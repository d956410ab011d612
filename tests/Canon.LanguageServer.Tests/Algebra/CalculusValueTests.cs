using System.Globalization;
using System.Numerics;
using Canon.Algebra.Expressions;
using Canon.Analysis.Checking;
using Canon.Analysis.Reading;
using Canon.Syntax.Macros;

namespace Canon.LanguageServer.Tests.Algebra;

/// <summary>
/// Random scalars keep their complex values through both forms, and their derivatives match difference quotients.
/// </summary>
public class CalculusValueTests
{
    private const double Step = 1e-5;

    private static readonly int Cases = int.Parse(
        Environment.GetEnvironmentVariable("CANON_NUMERIC_CASES") ?? "40",
        CultureInfo.InvariantCulture);

    private static readonly Declared Scalars =
        new("indices some: a..c, dimension D\nscalars: \\phi \\chi\nconstants: m");

    private static readonly Dictionary<string, Func<Complex, Complex>> Functions = new()
    {
        ["exp"] = Complex.Exp,
        ["ln"] = Complex.Log,
        ["sin"] = Complex.Sin,
        ["cos"] = Complex.Cos,
        ["tan"] = Complex.Tan,
        ["cot"] = z => 1 / Complex.Tan(z),
        ["sec"] = z => 1 / Complex.Cos(z),
        ["csc"] = z => 1 / Complex.Sin(z),
        ["sinh"] = Complex.Sinh,
        ["cosh"] = Complex.Cosh,
        ["tanh"] = Complex.Tanh,
        ["coth"] = z => 1 / Complex.Tanh(z),
        ["arcsin"] = Complex.Asin,
        ["arccos"] = Complex.Acos,
        ["arctan"] = Complex.Atan,
    };

    [Fact]
    [Trait("Speed", "Slow")]
    public void Both_forms_keep_the_value_and_stay()
    {
        var faults = new List<string>();
        for (var seed = 0; seed < Cases && faults.Count < 5; seed++)
        {
            var typed = Sum(new Random(seed), depth: 2);
            var latex = seed % 2 == 0 ? typed : $@"\partial_a ({typed})";
            foreach (var form in (Func<string, string>[])[Scalars.Canonicalize, Scalars.Simplify])
            {
                var result = form(latex);
                var (before, after) = (ValueOf(latex), ValueOf(result));
                if (!(Complex.Abs(before - after) < 1e-4 * (1 + Complex.Abs(before))) && Complex.IsFinite(before))
                    faults.Add($"seed {seed} changes its value:\n    {latex}\n    {result}");
                else if (form(result) != result)
                    faults.Add($"seed {seed} does not stay:\n    {latex}\n    {result}\n    {form(result)}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [InlineData(@"\partial_a \sin(\phi)", @"\cos(\phi) \partial_a \phi", true)]
    [InlineData(@"\partial_a \cos(\phi)", @"\sin(\phi) \partial_a \phi", false)]
    [InlineData(@"\sqrt{(-\phi)^2}", @"-\phi", false)]
    public void The_check_itself_knows_true_from_false(string first, string second, bool areEqual) =>
        Assert.Equal(areEqual, Complex.Abs(ValueOf(first) - ValueOf(second)) < 1e-6);

    // A symbol and a different one lead each sum, so that it is never zero or a negative number.
    private static string Sum(Random random, int depth)
    {
        var symbols = random.Next(3) == 0 ? new[] { "D", "m" } : [@"\phi", @"\chi", "D", "m"];
        random.Shuffle(symbols);
        var rest = depth == 0 ? random.GetItems(["1", "2", "i", symbols[1]], 1)[0]
            : $@"{symbols[1]} \cdot {Factor(random, depth - 1)} \cdot {Factor(random, depth - 1)}";
        return $"{symbols[0]} {(random.Next(2) == 0 ? '+' : '-')} {rest}";
    }

    private static string Factor(Random random, int depth) => random.Next(8) switch
    {
        0 => $@"\{random.GetItems(Functions.Keys.ToArray(), 1)[0]}({Sum(random, depth)})",
        1 => $"e^{{{Sum(random, 0)}}}",
        2 => $"({Sum(random, depth)})^{{{Sum(random, 0)}}}",
        3 => $@"\{random.GetItems(["phi", "chi"], 1)[0]}^{{{Sum(random, 0)}}}",
        4 => $"({Sum(random, 0)})^{{{random.GetItems(["2", "-1", "-2", "1/2", "-3/2"], 1)[0]}}}",
        5 or 6 => $@"\frac{{{Sum(random, 0)}}}{{{Sum(random, depth)}}}",
        _ => $"({Sum(random, depth)})",
    };

    private static Complex ValueOf(string latex)
    {
        var tree = ParsedFormula.Parse(latex, MacroTable.Standard).Tree;
        var reader = new ExpressionReader(tree, doubt => doubt.Kind switch
        {
            AmbiguityKind.Superscript => Choice.Exponent,
            AmbiguityKind.Bracket => Choice.Factor,
            AmbiguityKind.Reach => Choice.NextFactor,
            _ => Signs.NameOf(doubt.Head) == @"\partial" ? Choice.Operator : Choice.Symbol,
        });
        return ValueOf(reader.Read(tree.Chains.Single()).Members.Single(), 0);
    }

    /// <summary>The symbols have imaginary parts, which keeps all values off the branch cuts.</summary>
    private static Complex ValueOf(Expression expression, double x) => expression switch
    {
        Numeral number => double.Parse(number.Digits, CultureInfo.InvariantCulture),
        Quantity { Name: @"\phi" } => new Complex(0.7 + 0.3 * x, 0.21),
        Quantity { Name: @"\chi" } => new Complex(0.4 - 0.5 * x, -0.33),
        Quantity { Name: "D" } => new Complex(1.3, 0.17),
        Quantity { Name: "m" } => new Complex(0.6, -0.11),
        Quantity { Name: "e" } => Math.E,
        Quantity { Name: "i" } => Complex.ImaginaryOne,
        Addition or Bracketed => expression.Parts.Aggregate(Complex.Zero, (sum, term) => sum + ValueOf(term, x)),
        Summand or InfixProduct => expression.Parts.Aggregate(
            expression is Summand { Sign: TermSign.Minus } ? -Complex.One : Complex.One,
            (product, factor) => product * ValueOf(factor, x)),
        Quotient quotient => ValueOf(quotient.Numerator, x) / ValueOf(quotient.Denominator, x),
        Exponentiation power => Complex.Pow(ValueOf(power.Base, x), ValueOf(power.Exponent, x)),
        Radical root => Complex.Sqrt(ValueOf(root.Radicand, x)),
        FunctionCall call => Functions[call.Function.Name](ValueOf(call.Argument, x)),
        Differentiation { Operand: { } field } => (ValueOf(field, x + Step) - ValueOf(field, x - Step)) / (2 * Step),
        _ => throw new FormatException($"{expression} has no value."),
    };
}
