using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Declarations;

/// <summary>
/// Settles what the .tens files of one folder disagree on. They have no order, so a third file gets neither's word.
/// </summary>
internal static class Conflicts
{
    /// <summary>
    /// Marks the disputed tensors, so that a formula that uses one is told so, and drops disputed facts about sets.
    /// </summary>
    /// <param name="merged">The declarations after all the files.</param>
    /// <param name="alone">The declarations after each file by itself.</param>
    public static DeclarationSet Mark(DeclarationSet merged, IReadOnlyList<DeclarationSet> alone)
    {
        if (alone.Count < 2)
            return merged;

        var files = alone.Select(set => set.Tables).ToList();
        var tables = SettleMetrics(SettleSets(SettleTensors(merged.Tables, files), files), files);
        return ReferenceEquals(tables, merged.Tables) ? merged : new DeclarationSet(tables);
    }

    private static DeclarationTables SettleTensors(DeclarationTables tables, List<DeclarationTables> files)
    {
        var claims = files.SelectMany(file =>
            file.Tensors.Values.SelectMany(tensors => tensors)
                .Select(tensor => new FileClaim(tensor, file.Definitions.GetValueOrDefault(tensor))));
        foreach (var named in claims
                .DistinctBy(claim => (claim.Tensor.Key, claim.Tensor.Origin, claim.Definition?.Origin))
                .GroupBy(claim => claim.Tensor.Head))
        {
            // What one file overrides, in a preset or a farther folder, is no word of the file that only inherits it.
            var overridden = named.SelectMany(claim => claim.Tensor.Replaced).ToHashSet();
            var standing = named.Where(claim => !overridden.Contains(claim.Tensor.Origin)).ToList();
            foreach (var tensor in tables.Tensors.GetValueOrDefault(named.Key, []))
                tables = Settle(tables, tensor, standing.FindAll(claim => tables.AreOneTensor(tensor, claim.Tensor)));
        }

        return tables;
    }

    private static DeclarationTables Settle(DeclarationTables tables, TensorDeclaration tensor, List<FileClaim> claims)
    {
        if (claims is not [{ Tensor: var first }, ..] || !tables.Tensors[tensor.Head].Contains(tensor))
            return tables;

        if (claims.Find(claim => !claim.Tensor.SaysTheSameAs(first)) is { Tensor: var rival })
            return tables.With(
                Disputed(
                    tensor,
                    first.Origin,
                    rival.Origin,
                    $"disagree on {tensor}",
                    (first.Traits | rival.Traits) & Traits.Family));

        var definitions = claims.Select(claim => claim.Definition).OfType<TensorDefinition>().ToList();
        var overridden = definitions.SelectMany(Predecessors).ToHashSet();
        definitions = [.. definitions.Where(definition => !overridden.Contains(definition.Origin)).DistinctBy(Pattern)];
        if (definitions is [var one, var other, ..])
            return tables.With(
                Disputed(tensor, one.Origin, other.Origin, $"define {tensor} in different ways", Traits.None));

        if (!first.SaysTheSameAs(tensor))
        {
            tables = tables.With(first);
            tensor = tables.Tensors[tensor.Head][0];
        }

        // A file that only declares the tensor again does not take away another's definition.
        return definitions is [var only] && only.Origin != tables.Definitions.GetValueOrDefault(tensor)?.Origin
            ? tables with { Definitions = tables.Definitions.SetItem(tensor, only with { Tensor = tensor }) }
            : tables;
    }

    private static IEnumerable<Origin> Predecessors(TensorDefinition definition)
    {
        for (
            var later = definition;
            later.Context.Tables.Definitions.GetValueOrDefault(later.Tensor) is { } earlier;
            later = earlier)
            yield return earlier.Origin;
    }

    private static TensorDeclaration Disputed(
        TensorDeclaration tensor,
        Origin first,
        Origin second,
        string dispute,
        Traits traits) =>
        new(tensor.Head, tensor.Slots, tensor.Origin)
        {
            Traits = traits,
            Conflict = $"{Path.GetFileName(first.Path)} and {Path.GetFileName(second.Path)} {dispute}, "
                + "so neither applies here.",
        };

    /// <summary>A definition as it was typed, but for the names of its indices.</summary>
    private static string Pattern(TensorDefinition definition)
    {
        var formula = definition.Statement.Formula;
        var indices = formula.LettersInScripts(new TokenRange(0, formula.Tokens.Length)).Distinct().ToList();
        return string.Join(' ', formula.Tokens.ToArray().Where(token => token.Text is not ("{" or "}"))
            .Select(token => indices.IndexOf(token.Text) is >= 0 and var number ? $"#{number}" : token.Text));
    }

    private static DeclarationTables SettleSets(DeclarationTables tables, List<DeclarationTables> files)
    {
        foreach (var rival in files.SelectMany(file => file.Sets.Values))
        {
            if (tables.Sets.GetValueOrDefault(rival.Name) is { } set
                && Agreed(set, rival) is var agreed
                && agreed != set)
                tables = tables with { Sets = tables.Sets.SetItem(set.Name, agreed) };
        }

        return tables;
    }

    private static SetDeclaration Agreed(SetDeclaration set, SetDeclaration rival) => set with
    {
        Metric = (set.Metric, rival.Metric) switch
        {
            (Metric.Symmetric, Metric.Euclidean) or (Metric.Euclidean, Metric.Symmetric) => Metric.Symmetric,
            var (one, other) => one == other ? one : Metric.None,
        },
        Dimension = set.Dimension == rival.Dimension ? set.Dimension : null,
        Signature = set.Signature == rival.Signature ? set.Signature : null,
    };

    /// <summary>Of two metrics for one set, one wins only if its file has seen the other.</summary>
    private static DeclarationTables SettleMetrics(DeclarationTables tables, List<DeclarationTables> files)
    {
        foreach (var set in tables.Metrics.Keys)
        {
            var claims = files.Where(file => file.Metrics.ContainsKey(set))
                .Select(file => (File: file, Metric: file.Metrics[set]))
                .ToList();
            var heads = claims.Select(claim => claim.Metric.Head).Distinct().ToList();
            if (heads.Count < 2)
                continue;

            var winner = claims
                .Where(claim => heads.TrueForAll(head => Find(claim.File, head, set) is not null))
                .Select(claim => claim.Metric.Head)
                .Distinct()
                .ToList()
                is [var only]
                ? Find(tables, only, set)
                : null;
            tables = tables with
            {
                Metrics = winner is null ? tables.Metrics.Remove(set) : tables.Metrics.SetItem(set, winner),
            };
        }

        return tables;

        static TensorDeclaration? Find(DeclarationTables file, Head head, string set) =>
            file
                .Tensors.GetValueOrDefault(head, [])
                .FirstOrDefault(tensor => tensor.Has(Traits.Metric) && file.LiesIn(tensor, set));
    }

    private sealed record FileClaim(TensorDeclaration Tensor, TensorDefinition? Definition);
}
