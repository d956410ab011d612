using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Expressions;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Translating;

// Terms that stand for several with their indices permuted.
internal sealed partial class Translator
{
    private const int MaxSymmetrized = 5;

    private List<IndexBracket>? _brackets;

    private static IEnumerable<(int[] Order, int Sign)> Permutations(int count) =>
        count == 0
            ? [([], 1)]
            : Permutations(count - 1)
                .SelectMany(shorter =>
                    Enumerable
                        .Range(0, count)
                        .Select(place =>
                            (
                                (int[])[.. shorter.Order[..place], count - 1, .. shorter.Order[place..]],
                                (count - 1 - place) % 2 == 0 ? shorter.Sign : -shorter.Sign)));

    private Computation Symmetrized(Summand term, Computation? operand)
    {
        _brackets ??= IndexBracket.In(_step);
        if (_brackets is null)
            return _setting.Refuse("its brackets on indices do not match");

        return Symmetrized(term, operand, _brackets.FindAll(bracket => bracket.Term == term.Extent));
    }

    private Computation Symmetrized(Summand term, Computation? operand, List<IndexBracket> brackets)
    {
        if (brackets is not [var (marks, isAntisymmetric, _), ..])
            return Factors(term.Factors, operand);

        if (marks.Length > MaxSymmetrized)
            return _setting.RefuseAsTooLarge($"a bracket holds more indices than the limit of {MaxSymmetrized}");

        var (letters, terms) = (Array.ConvertAll(marks, TypedLetterOf), new List<Computation>());
        foreach (var (order, sign) in Permutations(marks.Length))
        {
            var permuted = new Dictionary<int, string>(_mode.Permuted ?? []);
            for (var i = 0; i < marks.Length; i++)
                permuted[marks[i].Extent.Start] = letters[order[i]];

            var one = In(_mode with { Permuted = permuted }, () => Symmetrized(term, operand, brackets[1..]));
            terms.Add(isAntisymmetric && sign < 0 ? Product(Constant.MinusOne, one) : one);
        }

        CheckBalance([.. terms]);
        var divides = !Reading.Has(Departures.PlainBrackets);
        if (divides && Formula.Context?.HasOwnBrackets == true)
            Result.Assume("brackets on indices divide by the number of terms");

        return Product(new Constant(1, divides ? terms.Count : 1), new SumOf([.. terms]));
    }

    /// <summary>
    /// What <c>(a \leftrightarrow b)</c> or "cyclic" stands for after some terms; null for any other term.
    /// </summary>
    private Computation? Repeated(ReadOnlySpan<Summand> before, Summand term, Computation? operand)
    {
        var last = term.Factors is [var only] ? only : null;
        last = last is Bracketed { Content.OnlyFactor: Phrase inner } ? inner : last;
        var isCyclic = last is Phrase phrase && phrase.Text.Contains("cyc", StringComparison.OrdinalIgnoreCase);
        var pairs = last is Listing list ? Array.ConvertAll(list.Items, ExchangedIn) : [];
        if (!isCyclic && (pairs is [] || Array.Exists(pairs, pair => pair is null)))
            return null;

        Result.Features |= Features.Exchange;
        var repeated = new Addition(
            [.. Reading.Has(Departures.ExchangeTakesOneTerm) ? before[^1..] : before],
            term.Extent);
        if (!isCyclic)
            return Renamed(
                repeated,
                operand,
                [
                    .. pairs.SelectMany(pair =>
                        (IEnumerable<(string, string)>)[pair!.Value, (pair.Value.Item2, pair.Value.Item1)]),
                ]);

        return FreeMarks(repeated) is [{ Text: var a }, { Text: var b }, { Text: var c }]
            ? new SumOf(
                Renamed(repeated, operand, [(a, b), (b, c), (c, a)]),
                Renamed(repeated, operand, [(a, c), (b, a), (c, b)]))
            : _setting.Refuse("it is not clear which indices are permuted");
    }

    private (string, string)? ExchangedIn(Equation item) =>
        item
            is
        {
            Links: [{ Kind: LinkKind.Exchange }],
            Members: [{ OnlyFactor: Quantity first }, { OnlyFactor: Quantity second }]
        }
        && first.IsBare
        && second.IsBare
        && Formula.IsIndex(first.Name)
        && Formula.IsIndex(second.Name)
            ? (first.Name, second.Name)
            : null;

    private Computation Renamed(Addition sum, Computation? operand, (string From, string To)[] letters)
    {
        var renamed = new Dictionary<string, string>(_mode.Renamed ?? []);
        foreach (var (from, to) in letters)
            renamed[from] = _mode.Renamed?.GetValueOrDefault(to) ?? to;

        return In(_mode with { Renamed = renamed }, () => Sum(sum, operand));
    }

    private string LetterOf(ScriptMark mark) =>
        TypedLetterOf(mark) is var letter && _mode.Renamed is { } renamed
            ? renamed.GetValueOrDefault(letter, letter)
            : letter;

    private string TypedLetterOf(ScriptMark mark) =>
        _mode.Permuted?.GetValueOrDefault(mark.Extent.Start)
        ?? (_termNumbers is null || Reading.Exchange is not var (first, second) ? mark.Text
            : mark.Extent == first.Extent ? second.Text
            : mark.Extent == second.Extent ? first.Text
            : mark.Text);
}
