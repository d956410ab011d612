using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Evaluation.Trials;
using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Frameworks;

namespace Canon.Analysis.Steps.Translating;

internal sealed partial class Translator
{
    /// <summary>
    /// What is small carries a parameter that is 0 at the point, and the first derivatives by that are compared. For a
    /// weak field the flat metric moves all indices but those of the full metric and of what is made of it.
    /// </summary>
    private sealed class ExpansionDialect(Setting setting, Expansion expansion) : Dialect
    {
        private static readonly Direction Parameter = new("expansion");

        private readonly FieldAt _small = new Coordinate(Parameter, 0) { IsSmall = true }.At();
        private IndexSpace? _curved;

        public override IndexSpace? Main { get; } =
            expansion.WeakField is null ? null : new IndexSpace("Greek", Geometry.Flat, 4);

        public override IndexSpace? SpaceOf(string letter) =>
            Main is null ? null : letter is [>= 'i' and <= 'n'] ? setting.Spaces.Spatial(Main) : Main;

        public override void Prepare(Translator translator)
        {
            var (small, highest) = expansion.Order;
            setting.Vary(Parameter);
            setting.Result.Features |= Features.Standard;
            setting.Result.Assume($"terms of order {small}^{highest + 1} are dropped");
            if (setting.UsageOf(small).HasFlag(Usage.AsVariable))
                setting.Refuse($"it differentiates by the small {small}");

            if (expansion.WeakField is not { Premise: var premise })
                return;

            setting.Result.Assume(@"\eta moves the indices of the perturbation and of derivatives, in 4 dimensions");
            _curved = new IndexSpace("weak field", Geometry.Curved, Main!.Dimension) { Background = Main };
            var slots = Field.SlotsIn(Main, 2);
            if (premise.Defined is not null
                && translator.Attempt(premise, inner => inner.DefinedField(premise, slots)) is { } metric)
            {
                _curved.Metric = new GivenMetric(_curved, metric) { IsFlatAtThePoint = true };
                return;
            }

            setting.Refuse("its weak field is not understood");
        }

        public override Computation? Factor(Translator translator, Expression factor) => factor switch
        {
            Omission { Order: not null } => Constant.Zero,
            Radical root when _curved is not null && !root.HasDegree && translator.Under(root) is "g" =>
                _curved.Metric.Volume.At(),
            Differentiation { Operator.Name: @"\nabla" } or Variation when _curved is not null =>
                setting.Refuse("a covariant derivative or a variation of a weak field is not evaluated"),
            _ => null,
        };

        public override Computation? Tensor(
            Translator translator, StepSymbol symbol, SpaceIndex[] indices, TensorDeclaration? declared)
        {
            // The trace of a perturbation that the paper defines is as small as that is.
            if (_curved is not null && symbol is { Core: "h", Rank: 0 }
                && translator.DefinitionOf(StepSymbol.KeyOf(symbol.Head, 2)) is not null)
                return translator.Defined(new StepSymbol(symbol.Head, [default, default], []), Pair(translator), null);

            var known = _curved is null ? null : OfTheWeakField(translator, symbol, indices);
            if (known is not null)
                setting.Result.Known.Add(symbol.Key);

            // It is not clear which metric moves the indices of any other tensor.
            if (known is null && _curved is not null && symbol.Rank > 0)
                setting.Result.Features |= Features.Doubt;

            return symbol.Core == expansion.Order.Small
                ? new ProductOf(_small, known ?? translator._fields.Free(symbol, declared, indices, "").At(indices))
                : known;
        }

        public override Claim Finish(Claim claim) =>
            claim with { Left = Series(claim.Left), Right = Series(claim.Right) };

        private Computation? OfTheWeakField(Translator translator, StepSymbol symbol, SpaceIndex[] indices) =>
            symbol is { Core: "h", Rank: 0 or 2 } ? Perturbation(translator, symbol, indices)
            : symbol.Key == @"\eta/2" ? Main!.Metric.At(indices)
            : symbol.Key == @"\delta/2" ? new DeltaField(Main!).At(indices)
            : FullField(translator, symbol) is { } field
                ? new TransplantedField(
                    field, [.. indices.Select((index, i) => new SpaceIndex(i, Main!, index.IsUpper))]).At(indices)
            : null;

        private Field? FullField(Translator translator, StepSymbol symbol) =>
            symbol.Key == "g/2" ? _curved!.Metric
            : symbol.Key == "g"
                ? new DefinedField([], new ProductOf(Constant.MinusOne, new PowerOf(_curved!.Metric.Volume.At(), 2)))
            : translator._standard.CurvedField(StepLore.RoleOf(symbol), symbol.Rank, _curved!);

        private SpaceIndex[] Pair(Translator translator) =>
            [translator.Spare(Main!, 0), translator.Spare(Main!, 0, isUpper: true)];

        /// <summary>Without indices it is the trace.</summary>
        private Computation Perturbation(Translator translator, StepSymbol symbol, SpaceIndex[] indices)
        {
            var key = StepSymbol.KeyOf(symbol.Head, 2);
            if (indices is [])
            {
                setting.Result.Assume($"{symbol.Head} is the trace of the perturbation");
                return Perturbation(translator, symbol, Pair(translator));
            }

            var rules = Fields.Total(2, 1);
            return translator._fields.Named(
                key, () => new FreeField(key, Field.SlotsIn(Main!, 2)) { Rules = rules }).At(indices);
        }

        /// <summary>A random combination of the coefficients that are kept.</summary>
        private Computation Series(Computation side) => Repeat(expansion.Order.Highest, side, inner => new SumOf(
            side,
            new ProductOf(
                new FreeField("weight", []) { Dependence = Dependence.Nothing }.At(), new RateOf(Parameter, inner))));
    }
}
