using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Reading;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Translating;

// Operators, which act on the rest of their term if they have no operand of their own.
internal sealed partial class Translator
{
    private const int MaxPowerOfOperator = 4;

    private Computation? _testFunction;

    private Computation TestFunction() => _testFunction = AnyField("test function", [], isMatrix: false);

    /// <summary>It ends in a derivative that has yet to act on something.</summary>
    private bool IsOperator(Expression expression) =>
        _setting.Hints.HasFlag(Hints.Derivatives)
        && expression switch
        {
            Differentiation derivative => derivative.Operand is null || IsOperator(derivative.Operand),
            DerivativeBy derivative => derivative.Operand is null || IsOperator(derivative.Operand),
            Quantity quantity => IsNamedOperator(Formula.SymbolOf(quantity)),
            Addition sum => Array.Exists(sum.Terms, term => term.Factors is [.., var last] && IsOperator(last)),
            Bracketed
            {
                Enclosure: Enclosure.Round or Enclosure.Square or Enclosure.Curly or Enclosure.Unprinted
            } bracket => IsOperator(bracket.Content),
            Multiplication { Factors: [.., var last] } => IsOperator(last),
            InfixProduct { Kind: InfixKind.Dot or InfixKind.Cross, Operands: [.., var last] } => IsOperator(last),
            Commutator commutator => IsOperator(commutator.Left) || IsOperator(commutator.Right),
            Quotient quotient => IsOperator(quotient.Numerator),
            Exponentiation power => IsOperator(power.Base),
            _ => false,
        };

    private bool IsNamedOperator(StepSymbol symbol) =>
        (symbol.Rank == 1 || symbol.IsSlashed) && Signs.IsCapitalD(symbol.Name)
        || (symbol.Name != @"\delta"
            && symbol.Rank <= 1
            && _setting.Declarations.DerivativeNamed(symbol.Head) is not null
            && (symbol.Rank == 1 || Spaces.WithDimension(symbol.Key) is null))
        || (DefinitionOf(symbol.Key) is { } premise
            && premise.Step.Sketch.Hints.HasFlag(Hints.Derivatives)
            && new Translator(this, premise).IsOperator(premise.Body!));

    /// <param name="expression">An operator, or a derivative with an operand of its own.</param>
    /// <param name="operand">What follows it in its term, if anything does.</param>
    private Computation Apply(Expression expression, Computation? operand)
    {
        if (++_setting.Size > MaxSize)
            return Factor(expression);

        if (_mode.IsReversed && operand is not null)
            return _setting.Refuse("an operator stands under a dagger");

        Result.Features |= operand is null ? 0 : Features.Operators;
        return expression switch
        {
            Differentiation derivative when operand is null && StatedAction(derivative) is { } stated => stated,
            Differentiation { Operand: { } own } derivative => Differentiated(
                derivative.Operator,
                Factors([own], operand)),
            DerivativeBy derivative => Leibniz(derivative, operand),
            _ when operand is null => _setting.Refuse("it is not clear what a derivative acts on"),
            Differentiation derivative => Differentiated(derivative.Operator, operand),
            Quantity quantity => Differentiated(quantity, operand),
            Bracketed bracket => Sum(bracket.Content, operand),
            Multiplication product => Factors(product.Factors, operand),
            InfixProduct product => Infix(product, operand),
            Commutator commutator => Commuted(commutator, operand),
            Quotient quotient when Nonlinear(quotient.Denominator) is { Free: [], IsMatrix: false } below => Product(
                new PowerOf(below, -1),
                Apply(quotient.Numerator, operand)),
            Exponentiation power
                when FractionIn(power.Exponent) is ( > 0 and <= MaxPowerOfOperator and var times, 1)
                    && FreeMarks(power.Base) is [] => In(_mode with { IsNonlinear = true }, () =>
                Repeat((int)times, operand, inner => Apply(power.Base, inner))),
            _ => _setting.Refuse("a function of a derivative is not evaluated"),
        };
    }

    private Computation Commuted(Commutator commutator, Computation? operand)
    {
        var (left, right) = _mode.IsReversed
            ? (commutator.Right, commutator.Left)
            : (commutator.Left, commutator.Right);
        var (forward, backward) =
            operand is null && (Sum(left, null), Sum(right, null)) is var (a, b)
                ? (Product(a, b), Product(b, a))
                : (Sum(left, Sum(right, operand)), Sum(right, Sum(left, operand)));

        // Between numbers such brackets are an interval, a set, or those of Poisson or Lie.
        if (
            operand is null
            && Result.Obstacle is null
            && !forward.IsMatrix
            && !_setting.Declarations.HasTensors
            && !Reading.Has(Departures.AllCommute))
            return Opaque(commutator);

        var mayBePoissons = commutator.IsAnticommutator && !_setting.Hints.HasFlag(Hints.Spin)
            && !_step.Nodes.Exists(node => node is Commutator { IsAnticommutator: false });
        Result.Features |= mayBePoissons ? Features.Doubt : 0;
        return commutator.IsAnticommutator ? new SumOf(forward, backward) : SumOf.Difference(forward, backward);
    }

    private Computation Differentiated(Quantity sign, Computation operand)
    {
        if (Result.Obstacle is not null)
            return Constant.Zero;

        var marks = sign.Scripts.Marks;
        var squares =
            marks is [.., { Text: "2", Height: Core.Height.Upper }] or [{ Text: "2", Height: Core.Height.Upper }, _];
        marks = squares ? Array.FindAll(marks, mark => mark is not { Text: "2", Height: Core.Height.Upper }) : marks;
        var symbol = StepSymbol.Of(sign with { Scripts = sign.Scripts with { Marks = [] } }, _ => true);
        if (symbol.IsConjugate || symbol.IsAdjoint || symbol.Dots > 0)
            return _setting.Refuse($"{Formula.Spell(sign.Extent)} is not evaluated");

        if (marks is [])
            return WithoutIndex(symbol, squares, operand);

        return Repeat(squares ? 2 : 1, operand, inner => marks
                .Select(Formula.Counted)
                .Reverse()
                .Aggregate(inner, (value, mark) => mark.IsDigit || Formula.IsIndex(mark.Text)
                        ? Derivative(symbol, Indices([mark])[0], value)
                    : symbol.Head.Latex == @"\partial" && mark.Height == Core.Height.Lower && IsIndependent(mark.Text)
                        ? new RateOf(_setting.Vary(Fields.DirectionOf(mark.Text)), value)
                    : Derivation($"{symbol.Head} {mark.Height} {mark.Text}", value)));
    }

    private Computation WithoutIndex(StepSymbol symbol, bool squares, Computation operand)
    {
        var isNabla =
            symbol.Core == @"\nabla"
            && symbol.Head.IsBare
            && (symbol.Name == symbol.Core || StepLore.IsArrowed(symbol.Name) || StepLore.IsBold(symbol.Name));
        if (symbol.IsSlashed)
            return Repeat(squares ? 2 : 1, operand, inner =>
                Slashed(index => Derivative(symbol, index, inner), inner.FreeLetters));

        if (DefinitionOf(symbol.Key) is { } premise)
            return Repeat(squares ? 2 : 1, operand, inner =>
                Attempt(premise, translator => translator.Sum(premise.Body!, inner))
                ?? _setting.Refuse($"the definition of {symbol.Head} is not understood"));

        if (symbol.Head.Latex is @"\Box" or @"\square")
        {
            var head = new Head(Spaces.Main.IsCurved ? @"\nabla" : @"\partial");
            return Repeat(squares ? 2 : 1, operand, inner => Squared(new StepSymbol(head, [], []), Spaces.Main, inner));
        }

        var isCovariant = Reading.Framework is Frameworks.Chart { HasTime: false }
            || (squares && isNabla && Spaces.Main.IsCurved && (_setting.Hints & Hints.Indices) != 0);
        if (squares && isNabla && !isCovariant)
        {
            var isSpatial = (_setting.Hints & (Hints.GreekIndices | Hints.Time)) != 0 && Spaces.Main.IsLorentzian;
            return Squared(
                new StepSymbol(new Head(@"\partial"), [], []),
                isSpatial ? Spaces.Spatial(Spaces.Main) : Spaces.Vectors,
                operand);
        }

        return squares ? Squared(symbol, Spaces.Main, operand)
            : !isNabla ? Derivation(symbol.Key, operand)
            : HiddenIn(operand) is null ? Gradient(Hidden(Spaces.Vectors), operand)
            : _setting.Refuse("the gradient of a vector is not evaluated");
    }

    private Computation Squared(StepSymbol derivative, IndexSpace space, Computation operand)
    {
        var index = Spare(space, operand.FreeLetters);
        return Derivative(
            derivative,
            index with
            {
                IsUpper = space.Whole is null,
            },
            Derivative(derivative, index, operand));
    }

    private Computation Derivative(StepSymbol symbol, SpaceIndex index, Computation operand)
    {
        if (Array.FindIndex(operand.Free, other => other.Letter == index.Letter) is >= 0 and var partner)
            NotePair(index, operand.Free[partner]);

        if (Result.Obstacle is not null)
            return Constant.Zero;

        if (index.Space.Geometry == Geometry.Symplectic)
            return _setting.Refuse("a derivative with a spinor index is not evaluated");

        var kind = _setting.Declarations.DerivativeNamed(symbol.Head)?.Kind;
        if (kind != DerivativeKind.Partial && DefinitionOf(StepSymbol.KeyOf(symbol.Head, 1)) is { } premise
            && Attempt(premise, inner => inner.DefinedDerivative(premise, index, operand)) is { } defined)
        {
            return defined;
        }

        var isUsual =
            kind is null
            && symbol.Head.Latex == @"\nabla"
            && !Reading.Has(Departures.NoLore)
            && (index.Space.IsCurved || index.Space.Root.Name == "Latin");
        if (kind == DerivativeKind.Partial || kind == DerivativeKind.Covariant || isUsual)
            return kind == DerivativeKind.Partial || !index.Space.IsCurved
                ? Gradient(index, operand)
                : Covariant(index, operand, isUsual);

        // Any derivation is a partial derivative along some frame.
        var along = Spare(index.Space.Root, operand.FreeLetters | index.Bit);
        var frame = _fields.Named($"frame {symbol.Head} {along.Space.Name}", () =>
            new FreeField($"frame {symbol.Head}", Field.SlotsIn(along.Space, 2)));
        Result.Features |= Features.Doubt;
        return new ProductOf(
            frame.At(index, along with { IsUpper = along.Space.Geometry != Geometry.None }),
            Gradient(along, operand));
    }

    private Computation? DefinedDerivative(Premise premise, SpaceIndex index, Computation operand)
    {
        if (
            !IsOperator(premise.Body!)
            || Indices(premise.Defined!.Slots)[0] is var own && own.Space != index.Space.Root)
            return null;

        // Its letters must not meet those of the operand.
        var renamed = IndexBracket
            .MarksIn(premise.Body!.AndDescendants())
            .Select(mark => mark.Text)
            .Where(Formula.IsIndex)
            .Distinct()
            .ToDictionary(letter => letter, letter => Spaces.Alias(letter, operand.FreeLetters | index.Bit));
        _mode = _mode with { Renamed = renamed };
        var applied = Sum(premise.Body, operand);
        own = Indices(premise.Defined.Slots)[0];
        return applied.Free.Contains(own) ? Moved(applied, own, index) : null;
    }

    private GradientOf Gradient(SpaceIndex index, Computation operand) =>
        new(_setting.Vary(index.Space.Curvature.Coordinates), index, operand);

    private Computation Covariant(SpaceIndex index, Computation operand, bool isAssumed)
    {
        if (operand.IsNoTensor || (_testFunction is not null && _termNumbers is not null))
            return _setting.Refuse("a covariant derivative of components, of a density or of nothing is not evaluated");

        if (isAssumed)
            Result.Assume(@"\nabla is the covariant derivative of the metric");

        return new GradientOf(_standard.CurvatureOf(index.Space).Coordinates, index, operand, isCovariant: true);
    }
}
