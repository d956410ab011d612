using Canon.Core;

namespace Canon.Algebra.Symbols;

/// <summary>
/// A declared or implicit index set under the declarations in force. Those hand out one instance for each set.
/// </summary>
internal sealed class LetterSet(
    string name,
    SetDeclaration? declaration,
    IReadOnlyList<string> letters,
    TensorDeclaration? metricTensor)
{
    public string Name { get; } = name;

    /// <summary>Null for an implicit set.</summary>
    public SetDeclaration? Declaration { get; } = declaration;

    public bool IsImplicit => Declaration is null;

    /// <summary>
    /// The letters that dummies take, in order. Empty for an implicit set, where a term keeps its own.
    /// </summary>
    public IReadOnlyList<string> Letters { get; } = letters;

    public TensorDeclaration? MetricTensor { get; } = metricTensor;

    public IndexSet Core { get; } =
        new(
            name,
            declaration?.Metric ?? (metricTensor is null ? Metric.None : Metric.Symmetric),
            declaration?.UpperFirst ?? false);

    public Metric Metric => Core.Metric;

    public bool IsEuclidean => Metric == Metric.Euclidean;

    /// <summary>The metric passes every operator.</summary>
    public bool IsFlat => IsEuclidean || MetricTensor?.Has(Traits.Constant) == true;

    public override string ToString() => Name;
}
