using System.Globalization;

namespace Canon.Core.Tests;

/// <summary>Random terms against the references, on every path through the engine.</summary>
/// <remarks>Set CANON_FUZZ to a whole number to run that many times more cases.</remarks>
public class ReferenceTests
{
    private const long Unlimited = long.MaxValue;

    private static readonly int Scale =
        int.Parse(Environment.GetEnvironmentVariable("CANON_FUZZ") ?? "1", CultureInfo.InvariantCulture);

    private readonly Engine _throughGraph = new() { Budgets = new(Direct: 0, Graph: Unlimited, Least: Unlimited) };
    private readonly Engine _greedy = new() { Budgets = new(Direct: 0, Graph: Unlimited, Least: 0) };

    [Fact]
    public void Small_terms_agree_with_brute_force() =>
        ForRandom(3000, seed: 1, terms => terms.Term(14, maxOrder: 600), (term, random) =>
            AssertEveryPathGives(BruteForce.Canonicalize(term), term, random));

    [Fact]
    public void The_two_references_agree() =>
        ForRandom(
            500,
            seed: 2,
            terms => terms.Term(12, maxOrder: 600),
            (term, _) => Assert.Equal(BruteForce.Canonicalize(term), ButlerPortugal.Canonicalize(term, maxTies: 600)));

    [Fact]
    public void Larger_terms_agree_with_Butler_Portugal()
    {
        var compared = 0;
        ForRandom(500, seed: 3, terms => terms.Term(26), (term, random) =>
        {
            if (ButlerPortugal.Canonicalize(term, maxTies: 200) is not { } expected)
                return;
            AssertEveryPathGives(expected, term, random);
            compared++;
        });
        Assert.InRange(compared, 400 * Scale, 500 * Scale);
    }

    [Fact]
    public void Huge_terms_print_alike_in_any_spelling() =>
        ForRandom(
            200,
            seed: 4,
            terms => terms.Term(90),
            (term, random) =>
            {
                var result = Canonicalizer.Canonicalize(term);
                Assert.IsNotType<CanonicalResult.LimitExceeded>(result);
                Assert.Equal(result.ToString(), Canonicalizer.Canonicalize(term.Respell(random)).ToString());
                AssertGreedyFormIsUniqueAndEqualTo(result.ToString()!, term, random);
            });

    private static void ForRandom(int cases, int seed, Func<RandomTerms, Term> next, Action<Term, Random> check)
    {
        var (terms, random) = (new RandomTerms(seed), new Random(seed));
        for (var i = 0; i < cases * Scale; i++)
        {
            var term = next(terms);
            if (Record.Exception(() => check(term, random)) is { } failure)
                Assert.Fail($"Case {i} of seed {seed}: {term.Describe()}\n{failure}");
        }
    }

    private void AssertEveryPathGives(string expected, Term term, Random random)
    {
        var result = Canonicalizer.Canonicalize(term);
        Assert.Equal(expected, result.ToString());
        Assert.Equal(expected, Canonicalizer.Canonicalize(term.Respell(random)).ToString());
        Assert.Equal(expected, _throughGraph.Canonicalize(term, default).ToString());
        AssertGreedyFormIsUniqueAndEqualTo(expected, term, random);
        if (result is not CanonicalResult.Canonical canonical)
            return;

        Assert.Equal(expected, Canonicalizer.Canonicalize(canonical.ToTerm()).ToString());
        Assert.Equal(Enumerable.Range(0, term.Factors.Length), canonical.Sources.Order());
        Assert.Equal(
            canonical.Monomial.Factors.Select(factor => factor.Tensor),
            canonical.Sources.Select(source => term.Factors[source].Tensor));
    }

    private void AssertGreedyFormIsUniqueAndEqualTo(string expected, Term term, Random random)
    {
        var greedy = _greedy.Canonicalize(term, default);
        Assert.Equal(greedy.ToString(), _greedy.Canonicalize(term.Respell(random), default).ToString());
        Assert.Equal(
            expected,
            (greedy is CanonicalResult.Canonical form ? Canonicalizer.Canonicalize(form.ToTerm()) : greedy).ToString());
    }
}
