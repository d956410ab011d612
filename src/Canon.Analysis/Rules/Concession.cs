using Canon.Analysis.Binding;
using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Metric = Canon.Core.Metric;

namespace Canon.Analysis.Rules;

/// <summary>
/// What vanishing-term assumes about letters that no set names, and the statement that would make it a fact.
/// </summary>
internal sealed class Concession
{
    private readonly List<BoundSlot[]> _pairs;

    private Concession(List<BoundSlot[]> pairs) => _pairs = pairs;

    /// <summary>A sentence that names the assumptions.</summary>
    public string Sentence
    {
        get
        {
            var letters = _pairs.ToLookup(IsAtOneHeight, pair => pair[0].Letter);
            string?[] assumptions =
            [
                Of(letters[false].Where(letter => letter.Set.Metric == Metric.None), "a symmetric metric for {0}"),
                Of(letters[true], "a sum over {0} at one height"),
                _pairs.Select(pair => pair[0].Letter).Where(IsPlainGreek).DistinctBy(letter => letter.Set.Name).Count()
                > 1
                    ? "that all Greek letters form one set"
                    : null,
            ];
            return $"This assumes {string.Join(" and ", assumptions.OfType<string>())}.";

            static string? Of(IEnumerable<Letter> letters, string clause) =>
                letters.Any() ? clause.Replace("{0}", string.Join(", ", letters)) : null;
        }
    }

    /// <returns>
    /// Null if there is nothing to assume, or if the term may hold spinors, whose metric is antisymmetric.
    /// </returns>
    public static Concession? For(BoundTerm term)
    {
        if (
            !term.Descendants.Any(factor =>
                factor is not TensorFactor { Declaration: null }
                && factor.OwnSlots.Any(slot => slot.Letter.Set.IsImplicit)))
            return null;

        var pairs = term
            .Descendants.SelectMany(factor => factor.OwnSlots)
            .Where(slot => slot.Letter is { CanPair: true, Set.IsImplicit: true })
            .GroupBy(slot => slot.Letter.Name)
            .Where(slots => slots.Count() > 1)
            .Select(slots => slots.ToArray())
            .ToList();
        return pairs.Count == 0 || term.Descendants.Any(factor => factor.Mobility == Mobility.Anticommuting)
            ? null
            : new Concession(pairs);
    }

    /// <summary>An action for each alphabet in the term, which declares its letters that are still in no set.</summary>
    public IEnumerable<Fix> Declarations(DeclarationSet declarations) =>
        from pair in _pairs
        group pair by SetStatement.AlphabetOf(pair[0].Letter) into alphabet
        let letters = SetStatement.Around([.. alphabet.Select(pair => pair[0].Letter)], declarations)
        let statement = SetStatement.For(letters, alphabet.Any(IsAtOneHeight), declarations)
        select new Fix($"Declare {statement}", FixKind.Declaration, []) { Statement = statement };

    private static bool IsAtOneHeight(BoundSlot[] pair) => pair[0].Height == pair[1].Height;

    private static bool IsPlainGreek(Letter letter) =>
        Alphabet.IsGreek(letter.Name) && Alphabet.Split(Alphabet.Stem(letter.Name)).Prefix.Length == 0;
}
