using System.Collections.Immutable;
using System.Runtime.InteropServices;
using Canon.Algebra.Symbols;

namespace Canon.Algebra.Terms;

internal enum IndexUse
{
    Free,
    Dummy,

    /// <summary>A component, or a letter that may not be renamed or exchanged and so behaves like one.</summary>
    Held,
}

/// <summary>
/// Sorts the indices of a term into free, dummy and held ones. Those that a bracket or a power closes are not seen.
/// </summary>
internal sealed class IndexCensus
{
    private readonly LetterRules _rules;
    private readonly List<BoundSlot> _slots;
    private readonly Dictionary<string, (int First, IndexUse Use)> _letters = [];
    private HashSet<string>? _held;

    private IndexCensus(LetterRules rules, int slots) => (_rules, _slots) = (rules, new List<BoundSlot>(slots));

    public IEnumerable<BoundSlot> Free =>
        _letters.Values.Where(letter => letter.Use == IndexUse.Free).Select(letter => _slots[letter.First]);

    public IEnumerable<Letter> Dummies =>
        _letters.Values.Where(letter => letter.Use == IndexUse.Dummy).Select(letter => _slots[letter.First].Letter);

    /// <summary>The letters that nothing around the term may rename or exchange either.</summary>
    public IEnumerable<string> Held =>
        _letters.Where(letter => letter.Value.Use == IndexUse.Held).Select(letter => letter.Key).Concat(_held ?? []);

    public static IndexCensus Of(BoundTerm term, LetterRules rules)
    {
        var slots = 0;
        foreach (var factor in term.Factors)
            slots += factor is TensorFactor tensor ? tensor.Slots.Length : 2;

        var census = new IndexCensus(rules, slots);
        foreach (var factor in term.Factors)
            census.Add(factor);

        census.Count();
        return census;
    }

    /// <summary>
    /// The free indices of a sum by letter, if all its terms agree on them. Otherwise it has none, and holds them.
    /// </summary>
    public static (ImmutableArray<BoundSlot> Free, List<string> Held) Of(BoundSum sum, LetterRules rules)
    {
        var terms = sum.Terms.Where(term => !term.IsPlainZero).Select(term => Of(term, rules)).ToList();
        var free = terms.ConvertAll(term =>
            term.Free.OrderBy(slot => slot.Letter.SortKey, StringComparer.Ordinal).ToImmutableArray());
        var held = terms.SelectMany(term => term.Held).Distinct().ToList();
        var agree = free.TrueForAll(slots =>
            slots.Length == free[0].Length && slots.Zip(free[0]).All(pair => AreAlike(pair.First, pair.Second)));
        return agree
            ? (free.Count == 0 ? [] : free[0], held)
            : ([], [.. held.Union(free.SelectMany(slots => slots).Select(slot => slot.Letter.Name))]);
    }

    /// <summary>True if no letter is left open in a factor. Two copies of such a letter would read as a sum.</summary>
    public static bool IsClosed(BoundFactor factor, LetterRules rules)
    {
        var census = Of(BoundTerm.Of(factor), rules);
        var letters = factor.AndDescendants().SelectMany(inner => inner.OwnSlots).Select(slot => slot.Letter)
            .Where(letter => letter.Role != LetterRole.Component);
        return !census.Free.Any() && !letters.Select(letter => letter.Name).Intersect(census.Held).Any();
    }

    public IndexUse UseOf(Letter letter) =>
        _letters.TryGetValue(letter.Name, out var entry) ? entry.Use : IndexUse.Held;

    public static bool AreAlike(BoundSlot first, BoundSlot second) =>
        first.Letter.Name == second.Letter.Name && (first.Height == second.Height || first.Letter.Set.IsEuclidean);

    private void Add(BoundFactor factor)
    {
        switch (factor)
        {
            case TensorFactor tensor:
                _slots.AddRange(tensor.Slots.AsSpan());
                Hold(tensor.Arguments?.Held ?? []);
                if (tensor.Declaration?.Has(Traits.Unsummed) == true)
                    Hold([.. tensor.Slots.Select(slot => slot.Letter.Name)]);

                break;
            case DerivativeFactor derivative:
                if (derivative.Index is { } index)
                    _slots.Add(index);

                Add(derivative.Operand);
                break;
            case BracketFactor bracket:
                var (free, held) = Of(bracket.Content, _rules);
                _slots.AddRange(free.AsSpan());
                Hold([.. held, .. bracket.Denominator?.Held ?? []]);
                break;
            case CommutatorFactor commutator:
                Add(commutator.Left);
                Add(commutator.Right);
                break;
            case ClosedFactor:
                foreach (var inside in factor.Parts.Select(part => Of(BoundTerm.Of(part), _rules)))
                    Hold([.. inside.Held, .. inside.Free.Select(slot => slot.Letter.Name)]);

                break;
            case OpaqueFactor opaque:
                Hold(opaque is SumSign ? opaque.Held.RemoveAll(_rules.Summed.Contains) : opaque.Held);
                break;
        }
    }

    private void Hold(ImmutableArray<string> letters)
    {
        if (letters.Length > 0)
            (_held ??= []).UnionWith(letters);
    }

    private void Count()
    {
        _letters.EnsureCapacity(_slots.Count);
        for (var i = 0; i < _slots.Count; i++)
        {
            var slot = _slots[i];
            ref var entry = ref CollectionsMarshal.GetValueRefOrAddDefault(_letters, slot.Letter.Name, out var isSeen);
            if (!isSeen)
            {
                entry = (i, IsHeld(slot.Letter) ? IndexUse.Held : IndexUse.Free);
                continue;
            }

            var pairs =
                entry.Use == IndexUse.Free
                && !_rules.NothingIsSummed
                && (_slots[entry.First].Height != slot.Height || _rules.SumsAtOneHeight(slot.Letter));
            entry.Use = pairs ? IndexUse.Dummy : IndexUse.Held;
        }
    }

    private bool IsHeld(Letter letter)
    {
        if (!letter.CanPair || (_held is null && _rules.Restricted.Count == 0))
            return !letter.CanPair;

        // What is not looked into gives only bare letters, so a held a also holds \hat a and a_1.
        var core = Alphabet.Split(Alphabet.Stem(letter.Name)).Core;
        return _held?.Contains(letter.Name) == true
            || _held?.Contains(core) == true
            || (_rules.Restricted.Contains(core) && !_rules.Summed.Contains(core));
    }
}
