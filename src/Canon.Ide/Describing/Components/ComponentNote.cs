using System.Globalization;
using Canon.Algebra.Canonical;
using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;

namespace Canon.Ide.Describing.Components;

/// <summary>Says how many independent components a tensor has in the declared dimension.</summary>
internal static class ComponentNote
{
    // Enough for the Weyl tensor in eleven dimensions.
    private const int Steps = 250_000;
    private const int MaxRankForFormula = 6;
    private const int MaxDigits = 30;

    /// <param name="tensor">The tensor.</param>
    /// <param name="constraints">Its identities and traces.</param>
    /// <param name="sets">The set that each slot runs over.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>Null if a dimension is not declared, or the count takes too many steps.</returns>
    public static string? Of(
        TensorDeclaration tensor,
        Constraints constraints,
        List<LetterSet> sets,
        CancellationToken cancellation)
    {
        var reorderings = tensor
            .Symmetry.Generators.Select(generator => generator.Images)
            .Concat(
                constraints
                    .Cyclic.Concat(constraints.Stated)
                    .SelectMany(relation => relation.Select(term => term.Images)));
        var dimensions = sets.Select(set => set.Declaration?.Dimension).OfType<Dimension>().ToList();
        if (
            tensor.Rank == 0
            || tensor.Has(Traits.Delta)
            || dimensions.Count < tensor.Rank
            || !reorderings.All(images => images.Select(slot => sets[slot]).SequenceEqual(sets)))
        {
            return null;
        }

        try
        {
            var count = new ComponentCount(
                tensor.Symmetry,
                constraints,
                new Budget(Steps, "a count of components", cancellation));
            if (Evaluate(count, dimensions, constraints) is not var (number, where))
                return null;

            var text = $"{number} independent component{(number == "1" ? "" : "s")} in {where}.";
            return constraints.IsComplete ? text : $"At most {text}";
        }
        catch (LimitException)
        {
            return null;
        }
    }

    private static (string Number, string Where)? Evaluate(
        ComponentCount count,
        List<Dimension> dimensions,
        Constraints constraints)
    {
        var names = dimensions.Select(dimension => Glyphs.Of(dimension.Latex)).Distinct().ToList();
        var where = names is [var only] ? $"dimension {only}" : $"dimensions {string.Join(" and ", names)}";
        if (dimensions.TrueForAll(dimension => dimension.Number is not null))
        {
            var number = count
                .In([.. dimensions.Select(dimension => dimension.Number!.Value)])
                .ToString(CultureInfo.InvariantCulture);
            return number.Length <= MaxDigits ? (number, where) : null;
        }

        if (names is not [var name] || constraints.Traces.Count > 0 || dimensions.Count > MaxRankForFormula)
            return null;

        var variable = name.Length == 1 ? name : name.Contains('n', StringComparison.Ordinal) ? "x" : "n";
        return (count.InAnyDimension().Write(variable), variable == name ? where : $"dimension {variable} = {name}");
    }
}
