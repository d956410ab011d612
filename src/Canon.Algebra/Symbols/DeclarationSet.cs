using System.Collections.Concurrent;
using System.Collections.Immutable;
using Canon.Core;

namespace Canon.Algebra.Symbols;

/// <summary>The declarations in force at one place. Immutable, and safe to share between threads.</summary>
internal sealed class DeclarationSet
{
    private static readonly string[] Coordinates = ["t", "r", "x", "y", "z", @"\theta", @"\phi", @"\varphi"];

    private ConcurrentDictionary<string, Letter>? _letters;
    private ConcurrentDictionary<string, LetterSet>? _sets;
    private HashSet<string>? _derivativeSymbols;

    public DeclarationSet(DeclarationTables tables) => Tables = tables;

    public static DeclarationSet Empty { get; } = new(new DeclarationTables());

    public DeclarationTables Tables { get; }

    public bool HasTensors => !Tables.Tensors.IsEmpty;

    public IEnumerable<TensorDeclaration> Tensors => Tables.Tensors.Values.SelectMany(tensors => tensors);

    /// <summary>What a letter or a digit means in a script.</summary>
    public Letter LetterOf(string name) => LazyInitializer.EnsureInitialized(ref _letters, static () => new())
        .GetOrAdd(name, static (name, self) => self.Resolve(name), this);

    /// <summary>The declared set of that name or, for a name such as <c>a..h</c>, the implicit one.</summary>
    public LetterSet SetNamed(string name) => LazyInitializer.EnsureInitialized(ref _sets, static () => new())
        .GetOrAdd(name, static (name, self) => self.ResolveSet(name), this);

    /// <summary>
    /// The set that a slot was declared with: the only one for which traces, metrics and epsilons hold.
    /// </summary>
    public LetterSet HomeOf(DeclaredSlot slot) => SetNamed(Tables.HomeOf(slot));

    /// <summary>The tensors of all ranks and sets with this head, latest first.</summary>
    public ImmutableArray<TensorDeclaration> TensorsNamed(Head head) => Tables.Tensors.GetValueOrDefault(head, []);

    public DerivativeDeclaration? DerivativeNamed(Head head) => Tables.Derivatives.GetValueOrDefault(head);

    /// <summary>True if some scalar or constant is written with this symbol, perhaps with labels.</summary>
    public bool NamesScalar(string symbol) => Tables.Scalars.GetValueOrDefault(symbol) > 0;

    /// <summary>True if some derivative is written with this symbol, perhaps with labels.</summary>
    public bool NamesDerivative(string symbol) =>
        (_derivativeSymbols ??= [.. Tables.Derivatives.Keys.Select(head => head.Symbol)]).Contains(symbol);

    /// <summary>
    /// The derivative that a comma or a semicolon in a script stands for: the only partial or covariant one.
    /// </summary>
    public DerivativeDeclaration? DerivativeFor(string punctuation)
    {
        var (kind, usual) =
            punctuation == "," ? (DerivativeKind.Partial, @"\partial") : (DerivativeKind.Covariant, @"\nabla");
        var candidates = Tables.Derivatives.Values.Where(derivative => derivative.Kind == kind).ToList();
        return candidates is [var only] ? only : candidates.Find(derivative => derivative.Head == new Head(usual));
    }

    /// <summary>True if the metric does not move the tensor's indices.</summary>
    public bool IsFixed(TensorDeclaration tensor) =>
        tensor.Has(Traits.Fixed | Traits.Delta | Traits.Unsummed)
        || (tensor.Has(Traits.Metric | Traits.Epsilon) && HomeOf(tensor.Slots[0]).Metric == Metric.Antisymmetric)
        || (tensor.Has(Traits.Metric) && !ReferenceEquals(HomeOf(tensor.Slots[0]).MetricTensor, tensor));

    /// <summary>
    /// False for a digit that is no value of a slot: one above the dimension or, where that is left open, an odd
    /// one from 5 on a matrix. <c>\gamma_5</c> names the chirality in any dimension.
    /// </summary>
    public bool MayFill(Letter letter, TensorDeclaration tensor, DeclaredSlot slot)
    {
        if (letter.Name is not [>= '2' and <= '9' and var digit])
            return true;

        return HomeOf(slot).Declaration?.Dimension?.Number is { } dimension
            ? digit - '0' <= dimension
            : !(tensor is { Rank: 1, Commutation: not Commutation.Commuting } && digit is '5' or '7' or '9');
    }

    /// <summary>How many steps lead from a set up to the named one through <c>within</c>; null if none do.</summary>
    public int? StepsUp(LetterSet set, string ancestor)
    {
        var name = set.Name;
        for (var steps = 0; name is not null; steps++)
        {
            if (name == ancestor)
                return steps;

            name = Tables.Sets.GetValueOrDefault(name)?.Parent;
        }

        return null;
    }

    private Letter Resolve(string name)
    {
        if (Tables.MeaningOf(name) is { } meaning)
            return new Letter(name, meaning.Role, SetNamed(meaning.Set ?? Alphabet.ImplicitSetOf(name)));

        var role = char.IsAsciiDigit(name[0]) ? LetterRole.Component
            : Coordinates.Contains(Alphabet.Split(Alphabet.Stem(name)).Core) ? LetterRole.IndexOrComponent
            : LetterRole.Index;
        return new Letter(name, role, SetNamed(Alphabet.ImplicitSetOf(name)));
    }

    private LetterSet ResolveSet(string name)
    {
        var declaration = Tables.Sets.GetValueOrDefault(name);
        var metric =
            Tables.Metrics.GetValueOrDefault(name) is { } latest && Tables.LiesIn(latest, name) ? latest : null;

        // A set that was declared again may no longer fit its metric tensor.
        var wanted =
            declaration?.Metric == Metric.Antisymmetric ? SlotSymmetry.Antisymmetric(2) : SlotSymmetry.Symmetric(2);
        var fits = declaration?.Metric != Metric.None && wanted.Equals(metric?.Symmetry);
        string[] letters = [.. declaration?.Letters.Where(letter => Tables.MeaningOf(letter)?.Set == name) ?? []];
        return new LetterSet(name, declaration, letters, fits ? metric : null);
    }
}
