using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Frameworks;

/// <summary>Each term is a constant times an integral over one region, so that the integrands are compared.</summary>
/// <param name="Measure">That of all its integrals.</param>
/// <param name="Outside">The keys of the symbols that stand outside them.</param>
/// <param name="Actions">The steps that say which integral a letter stands for, by its key.</param>
internal sealed record ByParts(Differential Measure, HashSet<string> Outside, Dictionary<string, Step> Actions)
    : Framework
{
    private const int LifeOfAnAction = 25;

    /// <summary>The integrands may differ by a divergence.</summary>
    public bool DropsBoundary { get; init; }

    /// <summary>A variation changes only the fields that somewhere stand right after its sign.</summary>
    public bool VariesOnlyWhatIsNamed { get; init; }

    /// <summary>The sides are no integrals, but hold a functional derivative of one.</summary>
    public bool IsLocal { get; init; }

    public string Variable => VariableOf(Measure)!;

    public static Proposal? Propose(Step step, Inquiry paper)
    {
        var namesAction = step.Sketch.Symbols.Values.Any(entry =>
            Themes.MayNameAnAction(entry.Symbol.Name) && entry.Usage.HasFlag(Usage.Differentiated));
        if (!step.Sketch.Hints.HasFlag(Hints.Integrals) && !namesAction)
            return null;

        var survey = new Survey(step, paper);
        var degree = Survey.Common([survey.DegreeOf(step, step.Left), survey.DegreeOf(step, step.Right)]);
        if (degree != (survey.HasFunctionalDerivative ? 0 : 1) || survey.Measure is not { } measure)
            return null;

        var plain = new ByParts(measure, survey.HasFunctionalDerivative ? [] : survey.Outside, survey.Actions)
        {
            IsLocal = survey.HasFunctionalDerivative,
            Premises = Definitions.For(survey.Actions.Values, paper, IsVariable),
        };
        var isVaried = step.Nodes.Exists(node => node is Variation);
        List<ByParts> frameworks = [plain];

        // Between two given ends a boundary term vanishes only because a variation does.
        if (!plain.IsLocal && (isVaried || !survey.HasEnds))
            frameworks.Add(plain with { DropsBoundary = true });

        if (!plain.IsLocal && survey.VariesAWholeIntegral)
            frameworks.Add(plain with { DropsBoundary = true, VariesOnlyWhatIsNamed = true });

        return new Proposal(step, frameworks)
        {
            Definitions = [.. Definitions.For([step], paper, IsVariable).Except(plain.Premises)],
            MayAccuse = framework => framework is ByParts { DropsBoundary: true } or ByParts { IsLocal: true },
        };

        bool IsVariable(StepSymbol symbol) => symbol.Key == VariableOf(measure);
    }

    private static string? VariableOf(Differential measure) =>
        measure.Operand is Quantity { IsBare: true } variable ? Alphabet.Split(variable.Name).Core : null;

    /// <summary>Counts the integrals in each term, and gathers what they have in common.</summary>
    private sealed class Survey(Step root, Inquiry paper)
    {
        private const int Zero = -1;
        private const int Mixed = -2;

        private string? _region;

        public Differential? Measure { get; private set; }

        public HashSet<string> Outside { get; } = [];

        public Dictionary<string, Step> Actions { get; } = [];

        public bool HasEnds { get; private set; }

        public bool VariesAWholeIntegral { get; private set; }

        public bool HasFunctionalDerivative { get; private set; }

        public static int Common(IEnumerable<int> degrees) =>
            degrees.Where(degree => degree != Zero).Distinct().ToList() switch
            {
                [] => Zero,
                [var one] => one,
                _ => Mixed,
            };

        public int DegreeOf(Step step, Expression expression)
        {
            switch (expression)
            {
                case Addition sum:
                    return sum.IsZero ? Zero : Common(sum.Terms.Select(term => DegreeOf(step, term)));
                case Integral integral:
                    return Note(step, integral) ? 1 : Mixed;
                case Variation variation:
                    var degree = OfVaried(step, variation.Operand);
                    VariesAWholeIntegral |= degree == 1;
                    return degree;
                case DerivativeBy { Kind: LeibnizKind.Functional, Operand: { } operand }:
                    HasFunctionalDerivative = true;
                    return OfVaried(step, operand) == 1 ? 0 : Mixed;
                case Quantity quantity:
                    Outside.Add(step.Formula.SymbolOf(quantity).Key);
                    return 0;
                case Summand or Multiplication or Bracketed or Quotient:
                    var degrees = expression.Parts.Select(part => DegreeOf(step, part)).ToList();
                    return degrees.Exists(one => one < 0) || (expression is Quotient && degrees[1] > 0)
                        ? Mixed
                        : degrees.Sum();
                default:
                    return expression is not BigOperation && expression.Parts.All(part => DegreeOf(step, part) == 0)
                        ? 0
                        : Mixed;
            }
        }

        private int OfVaried(Step step, Expression operand)
        {
            var inner = (operand as Bracketed)?.Content.OnlyFactor ?? operand;
            if (step != root || Application.SymbolOf(inner) is not { } name)
                return DegreeOf(step, operand);

            var key = step.Formula.SymbolOf(name).Key;
            if (paper.StepsOn(Themes.Action(key), LifeOfAnAction) is not [var action, ..])
                return DegreeOf(step, operand);

            Actions[key] = action;
            return DegreeOf(action, action.Right);
        }

        private bool Note(Step step, Integral integral)
        {
            var (limits, factors) = (integral.Limits, integral.Body.Factors);
            if (integral.Name != @"\int" || factors.OfType<Differential>().ToList() is not [var measure]
                || VariableOf(measure) is null
                || integral.Body.AndDescendants().Exists(node => node is BigOperation))
            {
                return false;
            }

            var ends = step.Formula.Spell(limits.Extent);
            HasEnds |= limits.Upper is not null && ends.Split(@"\infty").Length < 3;
            VariesAWholeIntegral |= factors is [Differential, Variation] or [Variation, Differential];
            var region = ends + step.Formula.Spell(measure.Extent);
            Measure ??= measure;
            return (_region ??= region) == region && !ends.Contains(@"\partial", StringComparison.Ordinal);
        }
    }
}
