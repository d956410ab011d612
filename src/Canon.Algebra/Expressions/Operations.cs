namespace Canon.Algebra.Expressions;

/// <summary>A function that has a name of its own, such as <c>\cos</c>, <c>\det</c> or <c>\mathrm{Re}</c>.</summary>
internal sealed record FunctionCall(Quantity Function, Expression Argument, Extent Extent) : Expression(Extent)
{
    public override Expression[] Parts => [Function, Argument];
}

/// <summary>A trace over hidden indices.</summary>
internal sealed record MatrixTrace(Quantity Function, Expression Operand, Extent Extent) : Expression(Extent)
{
    public override Expression[] Parts => [Function, Operand];
}

/// <summary>Something with its arguments: <c>A_\mu(x)</c>, <c>S[\phi]</c>, <c>G(x, y)</c>.</summary>
/// <param name="Head">What takes them.</param>
/// <param name="Arguments">A <see cref="Bracketed"/> for one, and a <see cref="Listing"/> for several.</param>
/// <param name="Extent">Its source.</param>
internal sealed record Application(Expression Head, Expression Arguments, Extent Extent) : Expression(Extent)
{
    public override Expression[] Parts => [Head, Arguments];

    /// <summary>The <c>f</c> of <c>f(x)</c>, or of <c>f</c> itself; null for anything else.</summary>
    public static Quantity? SymbolOf(Expression? factor) => ((factor as Application)?.Head ?? factor) as Quantity;

    /// <summary>The sums in a bracket of arguments.</summary>
    public static Addition[] ItemsOf(Expression? arguments) => arguments switch
    {
        Bracketed one => [one.Content],
        Listing list => [.. list.Items.SelectMany(item => item.Members)],
        _ => [],
    };
}

/// <summary>
/// An operator before its operand: <c>\partial_a</c>, <c>\nabla^2</c>, <c>D_\mu</c>, <c>\Box</c>. The operand is null
/// if the operator stands alone. A derivative after a comma stays among the marks of its quantity.
/// </summary>
internal sealed record Differentiation(Quantity Operator, Expression? Operand, Extent Extent) : Expression(Extent)
{
    public override Expression[] Parts => Present(Operator, Operand);
}

/// <summary>A derivative in Leibniz's notation, with a bar or a slash.</summary>
/// <param name="Kind">What the sign below says.</param>
/// <param name="Sign">The sign above, with its order among the marks; null if there is none.</param>
/// <param name="Operand">What is differentiated, above the bar or after it; null if the operator stands alone.</param>
/// <param name="Variables">What stands below, in typed order.</param>
/// <param name="Extent">Its source.</param>
internal sealed record DerivativeBy(
    LeibnizKind Kind, Quantity? Sign, Expression? Operand, DerivativeVariable[] Variables, Extent Extent)
    : Expression(Extent)
{
    /// <summary>The fraction, without an operand that follows it. Null if there is a slash instead.</summary>
    public Extent? Fraction { get; init; }

    public override Expression[] Parts =>
        [.. Present(Sign, Operand), .. Variables.Select(variable => variable.Variable)];
}

internal enum LeibnizKind : byte
{
    Partial,
    Total,
    Functional,
}

/// <summary>What a derivative is taken by, and how often: <c>\partial x^2</c> is twice by x.</summary>
internal readonly record struct DerivativeVariable(Expression Variable, int Order);

/// <summary><c>\delta</c> before its operand.</summary>
internal sealed record Variation(Quantity Operator, Expression Operand, Extent Extent) : Expression(Extent)
{
    public override Expression[] Parts => [Operator, Operand];
}

/// <summary><c>dx^\mu</c>, <c>d^4x</c> or <c>\mathcal{D}\phi</c>.</summary>
internal sealed record Differential(Quantity Operator, Expression Operand, Extent Extent) : Expression(Extent)
{
    /// <summary>It spans all components of its variable, as <c>d^3p_i</c> and <c>\mathcal{D}A_\mu</c> do.</summary>
    public bool IsVolume { get; init; }

    public override Expression[] Parts => [Operator, Operand];
}

/// <summary>A sign that acts on the rest of its term.</summary>
/// <param name="Name">Its command, such as <c>\oint</c>.</param>
/// <param name="Limits">Its scripts.</param>
/// <param name="Body">The rest of the term, which may have no factors.</param>
/// <param name="Extent">Its source, with the body.</param>
internal abstract record BigOperation(string Name, OperatorLimits Limits, Multiplication Body, Extent Extent)
    : Expression(Extent)
{
    public override Expression[] Parts => [Body];
}

/// <summary>The scripts of a <see cref="BigOperation"/>.</summary>
/// <param name="Lower">What stands below, if anything does.</param>
/// <param name="Upper">What stands above.</param>
/// <param name="Extent">The sign with its scripts.</param>
internal sealed record OperatorLimits(Expression? Lower, Expression? Upper, Extent Extent);

/// <summary>An integral. Its measure is a <see cref="Differential"/> in the body, where it was typed.</summary>
internal sealed record Integral(string Name, OperatorLimits Limits, Multiplication Body, Extent Extent)
    : BigOperation(Name, Limits, Body, Extent);

/// <summary>An explicit sum, or its kin <c>\prod</c>, <c>\lim</c> and <c>\max</c>, which also bind letters.</summary>
internal sealed record Summation(string Name, OperatorLimits Limits, Multiplication Body, Extent Extent)
    : BigOperation(Name, Limits, Body, Extent)
{
    /// <summary>The letters below it. There are none if nothing stands there, or a word such as "spins".</summary>
    public required string[] Letters { get; init; }
}
