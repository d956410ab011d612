using Canon.Analysis.Declarations;
using Canon.Analysis.Reading;
using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Binding;

/// <summary>
/// Gives the terms of one formula their meaning, from declarations alone. A document's evidence plays no part.
/// </summary>
/// <param name="formula">The formula.</param>
/// <param name="declarations">The declarations in force.</param>
/// <param name="isPaper">In a paper, a bracket with indices after a head may be an argument.</param>
internal sealed class Binder(Formula formula, DeclarationSet declarations, bool isPaper)
{
    // A term in a bracket is asked for by itself and with each term around it.
    private Dictionary<Product, BoundTerm>? _nested;
    private Dictionary<Chain, HashSet<string>?>? _expected;
    private Dictionary<string, bool>? _isConstant;

    public Formula Formula { get; } = formula;

    public DeclarationSet Declarations { get; } = declarations;

    public bool IsPaper { get; } = isPaper;

    /// <summary>The usual constants that other formulas of the paper use as fields.</summary>
    public IReadOnlyList<string> FieldsOfPaper { get; init; } = [];

    /// <summary>True for a letter such as <c>\pi</c>, unless the formula or its paper uses it as a field.</summary>
    public bool IsUsualConstant(string name)
    {
        if (!UsualConstants.Names.Contains(name) || FieldsOfPaper.Contains(name))
            return false;

        return (_isConstant ??= []).TryGetValue(name, out var known)
            ? known
            : _isConstant[name] =
                !UsualConstants.IsField(name, Formula.Chains.Select(new ExpressionReader(Formula).Read));
    }

    /// <summary>Binds a term of a chain. The sign of <c>\pm</c> is left out, so ask the product for it.</summary>
    /// <exception cref="BindingException">The term cannot be read for sure.</exception>
    /// <exception cref="LimitException">A number or a tensor is too large.</exception>
    public BoundTerm Bind(Product term, Chain chain) =>
        _nested?.GetValueOrDefault(term) ?? new ProductBinder(this, term, chain).Bind();

    /// <summary>Binds a sum whose terms may be reordered and collected.</summary>
    /// <exception cref="BindingException">
    /// A term cannot be read for sure, or stands for others, as "h.c." does.
    /// </exception>
    /// <exception cref="LimitException">A number or a tensor is too large.</exception>
    public BoundSum Bind(Sum sum, Chain chain) => sum.Terms.FirstOrDefault(Wildcards.StandsForOthers) is { } wildcard
        ? throw new BindingException(wildcard.Tokens, "this stands for terms that are not written out")
        : sum.Terms.FirstOrDefault(term => term.Sign == Sign.Either) is { } either
        ? throw new BindingException(either.SignTokens, "this may be either sign")
        : new BoundSum([.. sum.Terms.Select(term => Bind(term, chain))]);

    /// <summary>Binds what is neither a head nor an operator.</summary>
    public BoundFactor BindCompound(Node node) =>
        node switch
        {
            Number number => new NumberFactor(ExactNumbers.Read(number.Digits)) { Source = node.Tokens.Tag() },
            Fenced { Fence: Fence.Round or Fence.Square or Fence.Curly or Fence.Group } fenced
                when BindBracket(fenced) is { } bracket => bracket,
            Fenced { Fence: Fence.Bars } bars when BindBracket(bars) is { } inside && inside.Mobility.Commutes() =>
                Opaque(node, inside.Mobility),
            Fraction fraction => BindFraction(fraction),
            Root root when Calculus.IsRootOfDeterminant(root, Declarations) => Opaque(node, Mobility.Commuting) with
            {
                IsDensity = true,
            },
            Root { HasDegree: false } root when BindBracket(root.Radicand) is { } radicand => Power(
                radicand,
                new Rational(1, 2),
                node),
            Scripted { Base: not (Symbol or Word), LeftScripts: [], Scripts: [var script] } power
                when Numbers.Exponent(Formula, script) is { IsZero: false } exponent => Power(
                BindCompound(power.Base),
                exponent,
                node),
            _ => Opaque(node, Mobility.Unknown),
        };

    /// <inheritdoc cref="BracketReading.ExpectedIn"/>
    public HashSet<string>? ExpectedIn(Chain chain) =>
        (_expected ??= new(ReferenceEqualityComparer.Instance)).TryGetValue(chain, out var known)
            ? known
            : _expected[chain] = BracketReading.ExpectedIn(this, chain);

    public OpaqueFactor Opaque(Node node, Mobility mobility) =>
        new[] { node }.AndDescendants().OfType<Unread>().FirstOrDefault() is { } unread
            ? throw new BindingException(unread.Tokens, unread.Reason)
            : OpaqueFactor.Of(Formula, node.Tokens, mobility);

    private BoundFactor Power(BoundFactor basis, Rational exponent, Node node) =>
        basis switch
        {
            NumberFactor { Value.IsZero: false } number when exponent.IsInteger => new NumberFactor(
                ExactNumbers.Pow(number.Value, exponent.Numerator))
            {
                Source = node.Tokens.Tag(),
            },
            NumberFactor or OpaqueFactor { Mobility: Mobility.Unknown } => Opaque(node, basis.Mobility),
            _ => new PowerFactor(basis, exponent) { Source = node.Tokens.Tag() },
        };

    /// <returns>Null unless the content is one sum that is written out in full.</returns>
    private BracketFactor? BindBracket(Fenced fenced)
    {
        if (
            fenced.OnlySum is not { } sum
            || sum.Terms.Any(term => term.Sign == Sign.Either || Wildcards.StandsForOthers(term)))
            return null;

        var content = Bind(sum, fenced.Items[0]);
        _nested ??= new(ReferenceEqualityComparer.Instance);
        foreach (var (term, bound) in sum.Terms.Zip(content.Terms))
            _nested[term] = bound;

        return new BracketFactor(content, fenced.Fence == Fence.Group) { Source = fenced.Tokens.Tag() };
    }

    private BoundFactor BindFraction(Fraction fraction)
    {
        if (Numbers.Of(fraction) is { } value)
            return new NumberFactor(value) { Source = fraction.Tokens.Tag() };

        if (Calculus.IsDerivative(fraction, Declarations) || BindBracket(fraction.Numerator) is not { } above)
            return Opaque(fraction, Mobility.Unknown);

        if (BindBracket(fraction.Denominator) is { } below && below.Mobility.Commutes())
        {
            var quotient = new BoundTerm(Rational.One, [above, new PowerFactor(below, -1) { Source = below.Source }]);
            return new BracketFactor(BoundSum.Of(quotient), IsImplied: true) { Source = fraction.Tokens.Tag() };
        }

        var denominator = Opaque(fraction.Denominator, Mobility.Unknown);
        var latex = denominator.Latex is ['{', .. var inside, '}'] ? inside : denominator.Latex;
        return new BracketFactor(above.Content, IsImplied: true, denominator with { Latex = latex })
        {
            Source = fraction.Tokens.Tag(),
        };
    }
}
