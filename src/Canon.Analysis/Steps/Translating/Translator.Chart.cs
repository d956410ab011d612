using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Evaluation.Trials;
using Canon.Algebra.Expressions;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Frameworks;

namespace Canon.Analysis.Steps.Translating;

internal sealed partial class Translator
{
    /// <summary>The metric is that of a line element, and scalars are functions of its coordinates.</summary>
    private sealed class ChartDialect(Setting setting, Chart chart) : Dialect
    {
        private readonly ChartSymbols _symbols = new(chart, setting.Step, setting.Paper);
        private readonly Dictionary<string, Computation> _scalars = [];
        private bool _isInexact;

        public override IndexSpace Main { get; } =
            new("chart", chart.HasTime ? Geometry.Curved : Geometry.Riemannian, chart.Coordinates.Length);

        private Direction Coordinates => setting.Vary(Main.Curvature.Coordinates);

        public override IndexSpace SpaceOf(string letter)
        {
            var set = setting.Declarations.LetterOf(letter).Set;
            var isSpatial = set.IsImplicit ? letter is [>= 'i' and <= 'n'] : set.Declaration!.Parent is not null;
            return isSpatial && chart.HasTime ? Main.Spatial : Main;
        }

        public override void Prepare(Translator translator)
        {
            var size = chart.Coordinates.Length;
            var terms = new List<Computation>[size * size];
            var coefficients = chart.Pieces.SelectMany(piece => piece.Coefficients).Distinct()
                .ToDictionary(coefficient => coefficient, coefficient => ValueOf(translator, coefficient));
            foreach (var piece in chart.Pieces)
            {
                var (row, column, sign, parts) = chart.PlaceOf(piece);
                var times = chart.IsTimeALength ? (row == 0 ? 1 : 0) + (column == 0 ? 1 : 0) : 0;
                var term = new ProductOf(
                [
                    new Constant(sign, parts),
                    new PowerOf(times == 0 ? Constant.One : Parameter("c"), -times),
                    .. piece.Coefficients.Select(coefficient => coefficients[coefficient]),
                ]);
                foreach (var place in ((int[])[row * size + column, column * size + row]).Distinct())
                    (terms[place] ??= []).Add(term);
            }

            var table = new TableField(
                Field.SlotsIn(Main, 2), Array.ConvertAll(terms, list => list is null ? null : new SumOf([.. list])));
            (Main.Metric, _isInexact) = (new GivenMetric(Main, table), table.IsInexact);
            NoteWhatItRestsOn();
        }

        public override Computation? Factor(Translator translator, Expression factor) => factor switch
        {
            Application call when _symbols.IsProduct(call) => translator.Factors([call.Head, call.Arguments], null),
            Exponentiation { Base: Quantity { IsBare: true } root } power
                when FractionIn(power.Exponent) is (var even, 1) && even % 2 == 0
                && SquareOf(translator, root.Name) is { } square => new PowerOf(square, (int)even / 2),
            Differential or Variation => setting.Refuse("a differential or a variation of components is not evaluated"),
            _ => null,
        };

        public override Computation? Symbol(Translator translator, StepSymbol symbol, Expression? arguments)
        {
            var plain = symbol.Unprimed();
            if (symbol.Rank > 0 || symbol.IsSlashed || plain.Key is "i" or @"\pi" or "g"
                || (plain.Key == "R" && !_symbols.IsOfTheMetric("R")))
            {
                NoteDoubts(symbol);
                return null;
            }

            if ((arguments is not null && chart.CoordinatesIn(arguments) is null) || symbol.IsConjugate)
                return setting.Refuse($"{symbol.Head} is not taken at the coordinates");

            setting.Result.Known.Add(symbol.Key);
            if (chart.PositionOf(plain.Key) is >= 0 and var position)
                return symbol is { Dots: 0, Head.Primes: 0 }
                    ? CoordinateAt(position)
                    : setting.Refuse("it follows a path");

            var value = translator.Defined(plain, [], null)
                ?? (SquareOf(translator, plain.Key) is { } square ? Root(square) : Scalar(plain));
            value = Repeat(symbol.Dots, value, inner => By(chart.HasTime ? 0 : -1, inner));
            return Repeat(symbol.Head.Primes, value, inner => By(_symbols.VariableOfPrime(plain.Key), inner));
        }

        public override Func<Computation, Computation> RateBy(string? variable) =>
            value => By(variable is null ? _symbols.VariableOfPrime(null) : chart.PositionOf(variable), value);

        public override Claim Finish(Claim claim)
        {
            // The line element shows its own signature.
            setting.Result.Conventions &= ~Convention.Signature;
            return claim with { HasInexactMetric = _isInexact };
        }

        private void NoteWhatItRestsOn()
        {
            _ = Coordinates;
            setting.Result.Use(chart.Source.Premise);
            if (setting.Result.Used.Remove(LineElement.UnitSphere.Value.Premise))
                setting.Result.Assume(@"d\Omega^2 is the metric of the unit sphere");

            setting.Result.Features |= Features.Standard;
            if (chart.IsTimeALength)
                setting.Result.Assume("the coordinate 0 is c t");
        }

        private void NoteDoubts(StepSymbol symbol)
        {
            var letters = Array.FindAll(symbol.Slots, mark => !mark.IsDigit);
            if (letters.Length < symbol.Rank)
                setting.Result.Assume($"the coordinates are {string.Join(", ", chart.Coordinates)}");

            // R_{ii} may be one entry or the sum of three, and a Riemann tensor may have its upper index last.
            var mayNotBeSummed = letters.Any(mark =>
                SpaceOf(mark.Text) != Main && letters.Count(other => other.Text == mark.Text) > 1);
            var isStackedLast =
                symbol.Slots is [{ Height: Core.Height.Lower } first, _, _, { Height: Core.Height.Upper } last]
                && first.Column == last.Column;

            // Authors put the odd index of a Christoffel symbol of the first kind at either end.
            var isOfTheFirstKind =
                symbol.Name == @"\Gamma" && symbol.Slots.All(mark => mark.Height == Core.Height.Lower);
            var hasUnknownOrder = !chart.HasUsualOrder && _symbols.CountsCoordinates;
            if (mayNotBeSummed || isStackedLast || isOfTheFirstKind || hasUnknownOrder)
                setting.Result.Features |= Features.Doubt;
        }

        private Computation ValueOf(Translator translator, Coefficient coefficient)
        {
            var value = translator.Attempt(coefficient.Source.Premise, inner => inner.Factor(coefficient.Factor));
            if (value is null || !IsNumber(value) || setting.Result.Opaque is not null)
                return setting.Refuse("its line element is not understood");

            return new DefinedField([], coefficient.IsBelow ? new PowerOf(value, -1) : value).At();
        }

        private Computation? SquareOf(Translator translator, string name) =>
            chart.SquareOf(name) is { } square && !translator._mode.Expanding.Contains(square)
                ? translator.Attempt(square, inner => inner.Sum(square.Step.Right, null))
                : null;

        private static ExpOf Root(Computation square) =>
            new(new ProductOf(Constant.Half, new LogOf(square, mayBeNegative: false)));

        private Computation CoordinateAt(int position)
        {
            var isAngle = chart.Coordinates[position] is @"\theta" or @"\vartheta" or @"\chi" or @"\psi";
            var value =
                Once(chart.Coordinates[position], () => new Coordinate(Coordinates, position) { IsAngle = isAngle });
            return position == 0 && chart.IsTimeALength ? new ProductOf(value, new PowerOf(Parameter("c"), -1)) : value;
        }

        private Computation Scalar(StepSymbol symbol)
        {
            if (_symbols.VariablesOf(symbol) is not [_, ..] variables)
            {
                setting.Result.Assume($"{symbol.Head} is constant");
                return Parameter(symbol.Key);
            }

            var names = string.Join(", ", variables.Select(position => chart.Coordinates[position]));
            if (variables.Length < chart.Coordinates.Length)
                setting.Result.Assume($"{symbol.Head} depends on {names} alone");

            return Once(symbol.Key, () => new FunctionOfCoordinates(symbol.Key, Coordinates, variables));
        }

        private Computation Parameter(string key) =>
            Once(key, () => new FreeField(key, []) { Dependence = Dependence.Nothing });

        private Computation Once(string key, Func<Field> make) =>
            _scalars.TryGetValue(key, out var known) ? known : _scalars[key] = make().At();

        private Computation By(int position, Computation value)
        {
            if (position < 0)
                return setting.Refuse("a derivative is not by one of the coordinates");

            var gradient = new GradientOf(Coordinates, SpaceIndex.Fixed(position, Main, isUpper: false), value);
            return position == 0 && chart.IsTimeALength ? new ProductOf(Parameter("c"), gradient) : gradient;
        }
    }
}
