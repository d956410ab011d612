using Canon.Algebra.Symbols;
using Canon.Core;

namespace Canon.Algebra.Terms;

/// <summary>What a letter becomes. Without a height, each occurrence keeps its own.</summary>
internal readonly record struct Replacement(Letter Letter, Height? Height = null);

/// <summary>Replaces indices in bound terms, and renames a dummy where it would capture a newcomer.</summary>
internal sealed class Substitution(DeclarationSet declarations, LetterRules rules)
{
    /// <summary>Replaces free indices of each term.</summary>
    public BoundSum ReplaceFree(BoundSum sum, IReadOnlyDictionary<string, Replacement> map) =>
        new([.. sum.Terms.Select(term => ReplaceFree(term, map))]);

    public BoundTerm ReplaceFree(BoundTerm term, IReadOnlyDictionary<string, Replacement> map)
    {
        var census = IndexCensus.Of(term, rules);
        var own = census
            .Free.Select(slot => slot.Letter.Name)
            .Where(map.ContainsKey)
            .ToDictionary(name => name, name => map[name]);
        var newcomers = own.Values.Select(replacement => replacement.Letter.Name).ToHashSet();
        AddFreshDummies(term, census, newcomers, own);
        return Replace(term, own);
    }

    /// <summary>Renames the dummies of a term that are among the given letters.</summary>
    public BoundTerm Avoid(BoundTerm term, IReadOnlySet<string> letters)
    {
        var map = new Dictionary<string, Replacement>();
        AddFreshDummies(term, IndexCensus.Of(term, rules), letters, map);
        return Replace(term, map);
    }

    /// <summary>
    /// Replaces the free and dummy indices of a term all at once. The caller sees to it that none collide.
    /// </summary>
    public BoundTerm Replace(BoundTerm term, IReadOnlyDictionary<string, Replacement> map) =>
        map.Count == 0 ? term : term with { Factors = [.. term.Factors.Select(factor => Replace(factor, map))] };

    /// <summary>The first numbered form of a letter that is not taken.</summary>
    public Letter Fresh(Letter letter, Func<string, bool> isTaken) =>
        declarations.LetterOf(
            Enumerable.Range(1, int.MaxValue - 1)
                .Select(number => Alphabet.Numbered(Alphabet.Unnumbered(letter.Name), number))
                .First(name => !isTaken(name)));

    private void AddFreshDummies(
        BoundTerm term,
        IndexCensus census,
        IReadOnlySet<string> avoided,
        Dictionary<string, Replacement> map)
    {
        HashSet<string>? taken = null;
        foreach (var dummy in census.Dummies.Where(dummy => avoided.Contains(dummy.Name)))
        {
            taken ??=
            [
                .. avoided,
                .. census.Held,
                .. term.Descendants.SelectMany(factor => factor.OwnSlots).Select(slot => slot.Letter.Name),
            ];
            map[dummy.Name] = new Replacement(Fresh(dummy, name => !taken.Add(name)));
        }
    }

    private BoundFactor Replace(BoundFactor factor, IReadOnlyDictionary<string, Replacement> map) => factor switch
    {
        TensorFactor tensor => tensor with
        {
            Slots = [.. tensor.Slots.Select(slot => Replace(slot, map))],
            Readings = [.. tensor.Readings.Select(reading => (TensorFactor)Replace(reading, map))],
        },
        DerivativeFactor derivative => derivative with
        {
            Index = derivative.Index is { } index ? Replace(index, map) : null,
            Operand = Replace(derivative.Operand, map),
        },
        BracketFactor bracket => bracket with { Content = ReplaceFree(bracket.Content, map) },
        CommutatorFactor => factor.MapParts(side => Replace(side, map)),
        _ => factor,
    };

    private static BoundSlot Replace(BoundSlot slot, IReadOnlyDictionary<string, Replacement> map) =>
        map.TryGetValue(slot.Letter.Name, out var replacement)
            ? slot with
            {
                Letter = replacement.Letter,
                Height = replacement.Height ?? slot.Height,
            }
            : slot;
}
