namespace Canon.Core.Tests;

/// <summary>Rewrites a term at random by moves that keep its value.</summary>
internal static class Respelling
{
    public static Term Respell(this Term term, Random random) =>
        RenameDummies(ExchangeFactors(PermuteSlots(term, random), random), random);

    private static Term PermuteSlots(Term term, Random random)
    {
        var (coefficient, factors) = (term.Coefficient, new List<Factor>());
        foreach (var factor in term.Factors)
        {
            var generators = factor.Tensor.Symmetry.Generators;
            var move = SignedPermutation.Cycle(factor.Tensor.Rank, []);
            for (
                var steps = generators.IsEmpty ? 0 : 4 * move.Rank + random.Next(2 * move.Rank + 2);
                steps > 0;
                steps--)
                move *= generators[random.Next(generators.Length)];
            factors.Add(new Factor(factor.Tensor, [.. move.Images.Select(slot => factor.Indices[slot])]));
            coefficient *= move.Sign;
        }

        return new(coefficient, [.. factors]);
    }

    private static Term ExchangeFactors(Term term, Random random)
    {
        var (coefficient, factors) = (term.Coefficient, term.Factors.ToArray());
        for (var placed = 1; placed < factors.Length; placed++)
        {
            for (int i = placed, stop = random.Next(placed + 1); i > stop; i--)
            {
                if (ReferenceProblem.ExchangeSign(factors[i - 1].Tensor, factors[i].Tensor) is not (var sign and not 0))
                    break;
                (factors[i - 1], factors[i], coefficient) = (factors[i], factors[i - 1], coefficient * sign);
            }
        }

        return new(coefficient, factors);
    }

    private static Term RenameDummies(Term term, Random random)
    {
        var coefficient = term.Coefficient;
        var indices = term.Factors.SelectMany(factor => factor.Indices).ToArray();
        var pairs = Enumerable
            .Range(0, indices.Length)
            .Where(slot => indices[slot].Set is not null)
            .GroupBy(slot => (indices[slot].Set, indices[slot].Name, indices[slot].Number))
            .Where(ends => ends.Count() == 2)
            .ToArray();
        random.Shuffle(pairs);
        foreach (var (number, ends) in pairs.Index())
        {
            var (set, isLocked) = (ends.Key.Set!, ends.Any(slot => indices[slot].IsLocked));
            var flips = !isLocked && set.Metric != Metric.None && random.Next(2) == 0;
            coefficient *= flips && set.Metric == Metric.Antisymmetric ? -1 : 1;
            foreach (var slot in ends)
            {
                var height = indices[slot].Height == Height.Upper != flips ? Height.Upper : Height.Lower;
                indices[slot] = TensorIndex.Named(set, $"d{number}'", height, isLocked);
            }
        }

        return new(coefficient, Terms.Fill(term.Factors.Select(factor => factor.Tensor), indices).Factors);
    }
}
