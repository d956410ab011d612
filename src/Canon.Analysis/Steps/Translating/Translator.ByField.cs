using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Expressions;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Frameworks;

namespace Canon.Analysis.Steps.Translating;

// Derivatives by a field or by its gradient, as in the Euler-Lagrange equations.
internal sealed partial class Translator
{
    private bool? _isMechanics;

    /// <summary>The step differentiates by a velocity, so that each dot and each d/dt is the same derivative.</summary>
    private bool IsMechanics => _isMechanics ??= _setting.Step.Nodes.Exists(node =>
        node is DerivativeBy { Kind: LeibnizKind.Partial, Variables: [{ Variable: Quantity velocity }] }
        && velocity.Name.StartsWith(@"\dot{", StringComparison.Ordinal));

    /// <summary>The step varies fields one by one, so that a <c>V(\phi)</c> must be a function of its field.</summary>
    private bool VariesFieldsApart => IsMechanics || _setting.Step.Nodes.Exists(node =>
        node is DerivativeBy derivative
        && (derivative.Kind == LeibnizKind.Functional
            || Array.Exists(derivative.Variables, one => one.Variable is Bracketed or Differentiation)));

    /// <summary>The fields that a computation is made of, each with whether a derivative stands on it.</summary>
    private static IEnumerable<(Field Field, bool IsDifferentiated)> FieldsIn(Computation computation, bool isBelow) =>
        computation switch
        {
            FieldAt { Field: DefinedField { StandsFor: null } defined } => FieldsIn(defined.Body, isBelow),
            FieldAt at => [(at.Field, isBelow)],
            _ => computation.Parts.SelectMany(part => FieldsIn(part, isBelow || computation is GradientOf or RateOf)),
        };

    /// <summary>
    /// A letter such as <c>L</c> or <c>V</c> may depend on a field without showing it. Constants, sources and fields
    /// with a derivative of their own do not.
    /// </summary>
    private static bool ShowsItsDependence(Computation operand, Field target)
    {
        var fields = FieldsIn(operand, false).ToList();
        return (target is MetricField || fields.Exists(one => one.Field == target)) && fields.TrueForAll(one =>
            one.Field is not FreeField { Dependence: Dependence.Everything } free
            || free == target
            || (fields.Contains((free, true)) && free.Slots.Length <= 1
                && !free.Name.Contains(' ', StringComparison.Ordinal))
            || IsCompanion(free, target));
    }

    private static bool IsCompanion(FreeField field, Field target) =>
        field.Name is ['A', '_', ..] or ['J' or 'j', '_', ..] or "J" or "j" or @"\bar{\psi}" or @"\psi"
        || (target is FreeField { Name: var name } && field.Name.Split(' ')[0] == name.Split(' ')[0])
        || field.Name.EndsWith(" conjugate", StringComparison.Ordinal);

    /// <returns>
    /// Null unless it is a first derivative by a field, of something that shows how it depends on that.
    /// </returns>
    private Computation? ByField(DerivativeBy derivative, Computation? following)
    {
        var isFunctional = derivative.Kind == LeibnizKind.Functional;
        if (derivative is not { Kind: not LeibnizKind.Total, Variables: [{ Order: 1 } variable], Sign.IsBare: true }
            || _mode.Points is not [] || _mode.IsConjugated
            || Reading.Framework is not (null or ByParts { IsLocal: true })
            || (!IsMechanics && (_setting.Hints & Hints.Indices) == 0 && !isFunctional)
            || (derivative.Operand is null && following is null))
        {
            return null;
        }

        var by = Factor(variable.Variable);
        if ((by as FieldAt ?? (by is GradientOf or RateOf ? by.Parts[0] as FieldAt : null)) is not { } at
            || !MayBeVaried(at, by)
            || (derivative.Operand is { } own ? Factors([own], following) : following) is not { } operand
            || !ShowsItsDependence(operand, at.Field))
        {
            return null;
        }

        // Without an integral, a functional derivative of a gradient would be that of a delta function.
        var isOfAnAction = isFunctional && Reading.Framework is ByParts;
        if (isFunctional && (by != at || (!isOfAnAction && (operand.Depth > 0 || at.Field is not MetricField))))
            return null;

        var direction = (by as RateOf)?.Direction ?? (by as GradientOf)?.Index.Space.Curvature.Coordinates
            ?? (_setting.Directions.FirstOrDefault(one => one.Coordinates is not null) ?? Fields.DirectionOf("t"));
        _setting.Vary(UpToDivergence.Probe);
        Result.Features |= Features.Standard;
        Result.Assume("its fields do not depend on each other");
        var kind = isOfAnAction ? FieldDerivative.Functional
            : by == at ? FieldDerivative.Value
            : FieldDerivative.Gradient;
        SpaceIndex[] below =
            [.. at.Indices, .. by is GradientOf gradient ? [gradient.Index] : Array.Empty<SpaceIndex>()];
        var value = new DerivativeByField(operand, at.Field, kind, new Domain(_setting.Vary(direction)))
            .At([.. operand.Free, .. below.Select(index => index with { IsUpper = !index.IsUpper })]);

        // The inverse metric changes the other way.
        return at is { Field: MetricField, Indices: [{ IsUpper: true }, _] }
            ? Product(Constant.MinusOne, value)
            : value;
    }

    /// <summary>
    /// Authors differ on the sign for what anticommutes, and on the factor for a tensor with a symmetry.
    /// </summary>
    private static bool MayBeVaried(FieldAt at, Computation by) =>
        at.Free.Length == at.Indices.Length
        && by is not RateOf { Direction.MovesThePoint: true }
        && at.Field switch
        {
            FreeField free => free is { Rules: null, OddFactors: 0, Dependence: Dependence.Everything }
                && (by is not GradientOf { IsCovariant: true } || at.Indices is []),
            MetricField => by == at && at.Indices is [{ Space.IsCurved: true } first, var second]
                && first.IsUpper == second.IsUpper,
            _ => false,
        };
}
