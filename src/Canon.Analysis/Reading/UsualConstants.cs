using Canon.Algebra.Expressions;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Reading;

/// <summary>The letters that are numbers unless something says otherwise, and the uses that say so.</summary>
internal static class UsualConstants
{
    /// <summary>Those that a whole paper may give to a field.</summary>
    public static IReadOnlyList<string> Names { get; } = [@"\pi"];

    public static bool IsMentioned(string name, Formula formula)
    {
        foreach (ref readonly var token in formula.Tokens)
        {
            if (token.Text == name)
                return true;
        }

        return false;
    }

    /// <summary>
    /// True if the letter is differentiated, as in <c>\partial_a \pi</c>, <c>\Box (\pi^2)</c> and <c>\dot\pi</c>,
    /// or has a point, as in <c>\pi(x)</c>.
    /// </summary>
    public static bool IsField(string name, IEnumerable<Expression> expressions)
    {
        return expressions.SelectMany(expression => expression.AndDescendants()).Any(part => part switch
        {
            Differentiation derivative => IsOnlyTheLetter(derivative.Operand),
            Variation variation => IsOnlyTheLetter(variation.Operand),
            DerivativeBy derivative => derivative.Parts.Any(IsOnlyTheLetter),
            Application call => call.Head is Quantity && IsOnlyTheLetter(call.Head) && IsPoint(call.Arguments),
            Summand term => term.Factors.Zip(term.Factors.Skip(1))
                .Any(pair => pair.First is Quantity && IsOnlyTheLetter(pair.First) && IsPoint(pair.Second)),
            Quantity { Scripts.Marks: [{ Before: "," or ";" }, ..] } quantity => quantity.Name == name,
            Quantity quantity => Alphabet.Split(quantity.Name) is (@"\dot{" or @"\ddot{", var core, _) && core == name,
            _ => false,
        });

        bool IsOnlyTheLetter(Expression? expression) => expression switch
        {
            Quantity quantity => quantity.IsBare && quantity.Name == name,
            Exponentiation power => IsOnlyTheLetter(power.Base),
            Bracketed bracket => IsOnlyTheLetter(bracket.Content.OnlyFactor),
            _ => false,
        };
    }

    /// <summary>True if a sum runs over the letter, or a condition such as <c>i &lt; n</c> restricts it.</summary>
    public static bool IsCounter(string name, IEnumerable<Expression> expressions) =>
        expressions.SelectMany(expression => expression.AndDescendants()).Any(part => part switch
        {
            Summation sum => sum.Letters.Contains(name),
            Equation { Members: [{ OnlyFactor: Quantity { IsBare: true } letter }, var value, ..] } =>
                letter.Name == name && !value.AndDescendants().OfType<Quantity>().Any(one => one.Name == name),
            _ => false,
        });

    private static bool IsPoint(Expression arguments) =>
        arguments is Listing { Enclosure: Enclosure.Round }
        || (arguments is Bracketed { Content.OnlyFactor: Quantity variable }
            && Alphabet.Split(variable.Name).Core is "t" or "x" or "y");
}
