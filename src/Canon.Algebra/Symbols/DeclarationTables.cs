using System.Collections.Immutable;
using Canon.Core;

namespace Canon.Algebra.Symbols;

/// <summary>What a letter was declared to be. An index names its set.</summary>
internal readonly record struct LetterMeaning(LetterRole Role, string? Set = null)
{
    /// <summary>The sets that have named the letter, latest first. Some may have been replaced since.</summary>
    public ImmutableStack<SetDeclaration> Claims { get; init; } = [];
}

/// <summary>What the statements so far have said, and how a new declaration replaces an old one.</summary>
internal sealed record DeclarationTables
{
    public static IReadOnlyList<string> ConventionNames { get; } =
        ["signature", "riemann", "ricci", "epsilon", "clifford", "gamma5"];

    public ImmutableDictionary<string, SetDeclaration> Sets { get; init; } = [];

    public ImmutableDictionary<string, LetterMeaning> Letters { get; init; } = [];

    /// <summary>Labels of several letters, such as <c>eff</c>.</summary>
    public ImmutableHashSet<string> WordLabels { get; init; } = [];

    /// <summary>By head, latest first.</summary>
    public ImmutableDictionary<Head, ImmutableArray<TensorDeclaration>> Tensors { get; init; } = [];

    /// <summary>How many scalars and constants each symbol names. It spares a search through all tensors.</summary>
    public ImmutableDictionary<string, int> Scalars { get; private init; } = [];

    /// <summary>
    /// The latest tensor declared as a metric, by the name of its set. <see cref="LetterSet"/> knows if it still fits.
    /// </summary>
    public ImmutableDictionary<string, TensorDeclaration> Metrics { get; init; } = [];

    public ImmutableDictionary<Head, DerivativeDeclaration> Derivatives { get; init; } =
        ImmutableDictionary<Head, DerivativeDeclaration>.Empty.Add(
            DerivativeDeclaration.Partial.Head,
            DerivativeDeclaration.Partial);

    public ImmutableList<Identity> Identities { get; init; } = [];

    public ImmutableDictionary<TensorDeclaration, TensorDefinition> Definitions { get; init; } = [];

    /// <summary>The sign, 1 or -1, of each convention that a statement has fixed, by its name.</summary>
    public ImmutableDictionary<string, int> Conventions { get; init; } = [];

    /// <summary>The severity that statements give each rule, by its code. The algebra only carries it.</summary>
    public ImmutableDictionary<string, int> Rules { get; init; } = [];

    /// <summary>Never reset: it only spares a search through all tensors for each formula.</summary>
    public bool MayHaveConflicts { get; private init; }

    /// <inheritdoc cref="MayHaveConflicts"/>
    public bool MayHaveAnticommutingScalars { get; private init; }

    /// <summary>
    /// An index or a component brings its primed and numbered forms along; a label stands for itself.
    /// </summary>
    public LetterMeaning? MeaningOf(string letter)
    {
        if (Letters.TryGetValue(letter, out var meaning))
            return meaning;

        foreach (var plainer in Alphabet.PlainerForms(letter))
        {
            if (Letters.TryGetValue(plainer, out meaning))
                return meaning.Role == LetterRole.Label ? null : meaning;
        }

        return null;
    }

    public string HomeOf(DeclaredSlot slot) =>
        slot.Set ?? MeaningOf(slot.Letter)?.Set ?? Alphabet.ImplicitSetOf(slot.Letter);

    public DeclarationTables With(SetDeclaration set)
    {
        var others = WithoutSet(set.Name);
        var letters = others.Letters.ToBuilder();
        foreach (var letter in set.Letters)
        {
            var claims = letters.TryGetValue(letter, out var old) ? old.Claims : [];
            letters[letter] = new LetterMeaning(LetterRole.Index, set.Name) { Claims = claims.Push(set) };
        }

        var tables = others with { Sets = others.Sets.SetItem(set.Name, set), Letters = letters.ToImmutable() };

        // A metric that was declared before any set follows its letters into this one.
        var metric = set
            .Letters.Select(letter => Metrics.GetValueOrDefault(Alphabet.ImplicitSetOf(letter)))
            .Prepend(Metrics.GetValueOrDefault(set.Name))
            .FirstOrDefault(tensor => tensor is not null && tables.LiesIn(tensor, set.Name));
        return metric is null ? tables : tables with { Metrics = Metrics.SetItem(set.Name, metric) };
    }

    /// <summary>Each letter of the set goes back to the last other set that names it, if one does.</summary>
    public DeclarationTables WithoutSet(string name)
    {
        if (!Sets.TryGetValue(name, out var old))
            return this;

        var (sets, letters) = (Sets.Remove(name), Letters.ToBuilder());
        foreach (var letter in old.Letters.Where(letter => Letters.GetValueOrDefault(letter).Set == name))
        {
            var claims = Letters[letter].Claims;
            while (!claims.IsEmpty
                && !ReferenceEquals(sets.GetValueOrDefault(claims.Peek().Name)?.Letters, claims.Peek().Letters))
                claims = claims.Pop();

            if (claims.IsEmpty)
                letters.Remove(letter);
            else
                letters[letter] = new LetterMeaning(LetterRole.Index, claims.Peek().Name) { Claims = claims };
        }

        return this with { Sets = sets, Letters = letters.ToImmutable() };
    }

    public DeclarationTables With(TensorDeclaration tensor)
    {
        var old = Tensors.GetValueOrDefault(tensor.Head, []).Where(other => AreOneTensor(tensor, other)).ToList();
        if (old.Count > 0)
            tensor = tensor with { Replaced = old[0].Replaced.Push(old[0].Origin) };

        var others = old.Aggregate(this, (tables, other) => tables.Without(other));
        return others with
        {
            Tensors = others.Tensors.SetItem(
                tensor.Head,
                others.Tensors.GetValueOrDefault(tensor.Head, []).Insert(0, tensor)),
            Scalars = others.CountScalar(tensor, 1),
            Metrics = tensor.Has(Traits.Metric)
                ? others.Metrics.SetItem(HomeOf(tensor.Slots[0]), tensor)
                : others.Metrics,
            MayHaveConflicts = MayHaveConflicts || tensor.Conflict is not null,
            MayHaveAnticommutingScalars =
                MayHaveAnticommutingScalars || tensor is { Rank: 0, Commutation: Commutation.Anticommuting },
        };
    }

    public DeclarationTables Without(TensorDeclaration tensor)
    {
        var rest = Tensors[tensor.Head].Remove(tensor);
        return this with
        {
            Tensors = rest.IsEmpty ? Tensors.Remove(tensor.Head) : Tensors.SetItem(tensor.Head, rest),
            Scalars = CountScalar(tensor, rest.Length - Tensors[tensor.Head].Length),
            Definitions = Definitions.Remove(tensor),
        };
    }

    /// <summary>True if the tensor is in force, and all its slots belong to the set.</summary>
    public bool LiesIn(TensorDeclaration tensor, string set) =>
        tensor.Slots.All(slot => HomeOf(slot) == set) && Tensors.GetValueOrDefault(tensor.Head, []).Contains(tensor);

    /// <summary>
    /// A tensor is known by its head, its rank and the sets of its slots; by its heights only if it matches no others.
    /// </summary>
    public bool AreOneTensor(TensorDeclaration first, TensorDeclaration second)
    {
        if (first.Rank != second.Rank || first.Head != second.Head)
            return false;

        var heightsCount = first.IsBoundToHeights && second.IsBoundToHeights;
        for (var i = 0; i < first.Rank; i++)
        {
            if (HomeOf(first.Slots[i]) != HomeOf(second.Slots[i])
                || (heightsCount && first.Slots[i].Height != second.Slots[i].Height))
                return false;
        }

        return true;
    }

    private ImmutableDictionary<string, int> CountScalar(TensorDeclaration tensor, int change) =>
        tensor.Rank == 0
            ? Scalars.SetItem(tensor.Head.Symbol, Scalars.GetValueOrDefault(tensor.Head.Symbol) + change)
            : Scalars;
}
