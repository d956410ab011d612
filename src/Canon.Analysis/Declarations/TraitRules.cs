using Canon.Core;
using Canon.Syntax.Tens;

namespace Canon.Analysis.Declarations;

/// <summary>Which traits go with each other, with a rank and with a set.</summary>
internal static class TraitRules
{
    private static readonly Dictionary<string, int[]> RanksOfStandardObjects = new()
    {
        ["connection"] = [3],
        ["curvature"] = [0, 2, 4],
        ["einstein"] = [2],
        ["weyl"] = [4],
        ["dirac"] = [1],
        ["chirality"] = [0],
        ["pauli"] = [1],
        ["position"] = [1],
        ["generator"] = [1],
        ["structure"] = [3],
    };

    private static readonly string[][] Exclusive =
    [
        ["commuting", "anticommuting", "noncommuting"],
        ["metric", "delta", "epsilon", "anticommuting", "noncommuting"],
        ["metric", "delta", "epsilon", "unsummed"],
        ["metric", "delta", "traceless"],
        ["constant", "anticommuting", "noncommuting"],
        ["commuting", "anticommuting", "matrix"],
        ["constant", "matrix"],
        ["metric", "delta", "epsilon", .. RanksOfStandardObjects.Keys],
    ];

    /// <exception cref="DeclarationException">A trait does not fit.</exception>
    public static void Check(DeclarationSet declarations, TensorDeclaration tensor, IReadOnlyList<Trait> traits)
    {
        var names = traits.Select(trait => trait.Name).DistinctBy(name => name.Text).ToList();
        foreach (var group in Exclusive)
        {
            if (names.FindAll(name => group.Contains(name.Text)) is [var first, var second, ..])
                throw new DeclarationException(
                    second.Span,
                    $"A tensor cannot be both \"{first.Text}\" and \"{second.Text}\".");
        }

        var sets = tensor.Slots.Select(declarations.HomeOf).Distinct().ToList();
        foreach (var name in names)
        {
            if (Fault(name.Text, tensor, sets) is { } fault)
                throw new DeclarationException(name.Span, fault);
        }
    }

    /// <summary>A field without indices may still have hidden ones, as a Dirac spinor does.</summary>
    public static Commutation CommutationOf(TensorDeclaration tensor, IReadOnlyList<Trait> traits)
    {
        return Has("noncommuting") || Has("matrix")
            || Has("dirac") || Has("chirality") || Has("pauli") || Has("generator")
            ? Commutation.Noncommuting
            : !Has("anticommuting") ? Commutation.Commuting
            : tensor.Rank > 0 || Has("scalar") ? Commutation.Anticommuting
            : Commutation.Noncommuting;

        bool Has(string name) => traits.Any(trait => trait.Name.Text == name);
    }

    private static string? Fault(string trait, TensorDeclaration tensor, List<LetterSet> sets) =>
        trait switch
        {
            "constant" when tensor.Rank > 0 && !tensor.Has(Traits.Metric) =>
                "Only a metric or a scalar can be \"constant\".",
            "scalar" when tensor.Rank > 0 => "A tensor with slots is no \"scalar\".",
            "metric" or "delta" when tensor.Rank != 2 => $"A {trait} has two slots, not {tensor.Rank}.",
            _ when RanksOfStandardObjects.TryGetValue(trait, out var ranks) && !ranks.Contains(tensor.Rank) =>
                $"\"{trait}\" needs {string.Join(" or ", ranks)} slots, not {tensor.Rank}.",
            "epsilon" when tensor.Rank < 2 => "An epsilon has at least two slots.",

            // An epsilon needs so many letters that they often span two implicit sets.
            "metric"
            or "delta"
            or "epsilon" when sets.Count > 1 && !(trait == "epsilon" && sets.TrueForAll(set => set.IsImplicit)) =>
                $"The letters of \"{trait}\" must come from one set, but these come from {sets[0]} and {sets[1]}.",
            "metric" when sets[0].Declaration?.Metric == Metric.None =>
                $"The set {sets[0]} has no metric. Add \"metric symmetric\" to it.",
            "epsilon" when sets[0].Declaration?.Dimension?.Number is { } dimension && dimension != tensor.Rank =>
                $"An epsilon of {sets[0]} has {dimension} slots, not {tensor.Rank}.",
            "antisymmetric" when IsMetricOfSymmetricKind(tensor, sets) =>
                "A metric has the symmetry of its set. Declare that with \"metric antisymmetric\".",
            "fixed" when IsMetricOfSymmetricKind(tensor, sets) =>
                "The metric that moves indices cannot be \"fixed\". Declare a second metric as \"symmetric, fixed\".",
            _ => null,
        };

    private static bool IsMetricOfSymmetricKind(TensorDeclaration tensor, List<LetterSet> sets) =>
        tensor.Has(Traits.Metric) && sets is [{ Metric: not Metric.Antisymmetric }];
}
