using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Evaluation.Trials;
using Canon.Algebra.Expressions;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Frameworks;

namespace Canon.Analysis.Steps.Translating;

internal sealed partial class Translator
{
    /// <summary>An integral stands for its integrand, perhaps up to a divergence.</summary>
    private sealed class ByPartsDialect(Setting setting, ByParts integrals) : Dialect
    {
        private readonly HashSet<Field> _named = [];
        private bool _hasExplicitPoint;

        public override Computation? Factor(Translator translator, Expression factor)
        {
            switch (factor)
            {
                case Integral integral:
                    var integrand = Array.FindAll(integral.Body.Factors, part => part is not Differential);
                    return integrand is [] ? Constant.One : translator.Factors(integrand, null);
                case var _ when Application.SymbolOf(factor) is { } letter
                    && translator.Formula.SymbolOf(letter) is var name
                    && integrals.Actions.TryGetValue(name.Key, out var action) && translator._step != action:
                    setting.Result.Known.Add(name.Key);
                    return translator.Attempt(action.Premise, inner => inner.Sum(action.Right, null))
                        ?? setting.Refuse($"the integral for {name.Head} is not understood");
                case Radical when integrals.Outside.Contains("g") && setting.Hints.HasFlag(Hints.Curvature):
                    return setting.Refuse("the metric stands outside an integral");
                case Variation variation:
                    var varied = translator.Varied(variation);
                    if (varied.Parts is [FieldAt { Field: var field }])
                        _named.Add(field);

                    return varied;
                default:
                    return null;
            }
        }

        public override Computation? Symbol(Translator translator, StepSymbol symbol, Expression? arguments)
        {
            _hasExplicitPoint |= symbol.Core == integrals.Variable;
            return integrals.Outside.Contains(symbol.Key) && !IsConstant(translator, symbol)
                ? setting.Refuse($"{symbol.Head} stands outside an integral, and may not be constant")
                : null;
        }

        public override Func<Computation, Computation>? RateBy(string? variable) =>
            variable == integrals.Variable || variable == "t"
                ? value => new RateOf(setting.Vary(Fields.DirectionOf(variable)), value)
                : null;

        public override Claim Finish(Claim claim)
        {
            if (!integrals.DropsBoundary)
                return claim;

            if (_hasExplicitPoint || claim.Left.Depth + claim.Right.Depth == 0 || DomainsOf() is not [_, ..] domains)
            {
                setting.Refuse("its integrands are not of a kind that is integrated by parts");
                return claim;
            }

            var isLinear =
                Array.TrueForAll([claim.Left, claim.Right], side => side == Constant.Zero || DegreeOf(side) == 1);
            var isSelective = integrals.VariesOnlyWhatIsNamed && isLinear && _named.Count > 0;
            var variation = isLinear ? VariationDirection : setting.Vary(UpToDivergence.Probe);
            Predicate<Field> varies = field => !isSelective || _named.Contains(field);
            setting.Result.Assume("a boundary term is dropped");
            if (isSelective)
                setting.Result.Assume(@"only the fields that stand right after a \delta are varied");

            // Parts that are moved from one factor to another make a calculation of any two terms.
            setting.Result.Features |= Features.Standard;
            return claim with
            {
                Left = new UpToDivergence(claim.Left, domains, variation, varies),
                Right = new UpToDivergence(claim.Right, domains, variation, varies),
            };
        }

        private bool IsConstant(Translator translator, StepSymbol symbol) =>
            symbol.Key is "i" or @"\pi"
            || (symbol.Core != integrals.Variable
                && translator._fields.IsConstant(symbol, translator.InSlotOrder(symbol).Item1));

        /// <summary>How many variations each term has; negative if the terms differ in that.</summary>
        private static int DegreeOf(Computation computation)
        {
            const int Mixed = -1000;
            var parts = computation is FieldAt { Field: DefinedField { StandsFor: null } defined }
                ? [defined.Body]
                : computation.Parts;
            var degrees = parts.Where(part => part != Constant.Zero).Select(DegreeOf).ToList();
            return computation switch
            {
                _ when degrees.Exists(degree => degree < 0) => Mixed,
                RateOf rate when rate.Direction == VariationDirection => degrees.Sum() + 1,
                SumOf => degrees.Distinct().Count() > 1 ? Mixed : degrees.FirstOrDefault(),
                PowerOf or ExpOf or LogOf or AnyFunctionOf => degrees.Sum() == 0 ? 0 : Mixed,
                _ => degrees.Sum(),
            };
        }

        /// <summary>The directions of the step that its measure spans.</summary>
        private Domain[] DomainsOf()
        {
            var (power, directions) = (integrals.Measure.Operator.Scripts.Marks, setting.Directions);
            var own = Fields.DirectionOf(integrals.Variable);
            if (integrals.Measure.Operator.IsBare && directions.Contains(own))
                return [new Domain(own)];

            var isOfSpace = power is [{ Text: "3" }] || integrals.Variable == "V";
            return integrals.Variable is not ("x" or "y" or "r" or "V" or @"\sigma") ? [] :
            [
                .. directions.Where(direction => direction.Coordinates is not null).Select(direction =>
                    new Domain(
                        direction, isOfSpace && direction.Coordinates is { IsLorentzian: true, Dimension: 4 } ? 1 : 0)),
                .. power is [{ Text: "4" }] && directions.Contains(Fields.DirectionOf("t"))
                    ? [new Domain(Fields.DirectionOf("t"))]
                    : Array.Empty<Domain>(),
            ];
        }
    }
}
