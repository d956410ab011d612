namespace Canon.Core.Tests;

/// <summary>Bad input, limits, cancellation and batches.</summary>
public class CanonicalizerTests
{
    [Theory]
    [InlineData("T_a^a V_a", "The index a occurs more than twice.")]
    [InlineData("T_iii", "The index i occurs more than twice.")]
    [InlineData("U_a V_a", "Both ends of the pair a stand at one height, but the set a is not euclidean.")]
    public void Rejects_a_malformed_term(string term, string message) =>
        Assert.Equal(message, Assert.Throws<ArgumentException>(() => Notation.Canonical(term)).Message);

    [Fact]
    public void Rejects_malformed_factors()
    {
        var vector = new Tensor("V", SlotSymmetry.None(1));
        var lonely = TensorIndex.Dummy(new IndexSet("s"), 3, Height.Lower);
        Assert.StartsWith(
            "V has 1 slots but was given 0",
            Assert.Throws<ArgumentException>(() => new Factor(vector)).Message);
        Assert.Contains("s#3 occurs only once", MessageFor(new Factor(vector, lonely)));
        Assert.Contains("default", MessageFor(new Factor(vector, default(TensorIndex))));

        static string MessageFor(Factor factor) =>
            Assert.Throws<ArgumentException>(() => Canonicalizer.Canonicalize(new Term(1, factor))).Message;
    }

    [Fact]
    public void A_bare_number_is_canonical() =>
        Assert.Equal("3/2", Canonicalizer.Canonicalize(new Term(new Rational(3, 2))).ToString());

    [Fact]
    public void Tensors_of_one_name_are_the_same_only_if_their_groups_are()
    {
        var (a, b) = (new IndexSet("s").Lower("a"), new IndexSet("s").Lower("b"));
        var (c, d) = (new IndexSet("s").Upper("a"), new IndexSet("s").Upper("b"));
        var odd = new Factor(new("T", SlotSymmetry.Symmetric(2), Commutation.Anticommuting), a, b);
        var respelled = new Factor(new("T", SlotSymmetry.Cyclic(2), Commutation.Anticommuting), c, d);
        var other = new Factor(new("T", SlotSymmetry.None(2), Commutation.Anticommuting), c, d);
        Assert.IsType<CanonicalResult.Zero>(Canonicalizer.Canonicalize(new Term(1, odd, respelled)));
        Assert.Equal(
            Assert.IsType<CanonicalResult.Canonical>(Canonicalizer.Canonicalize(new Term(1, odd, other))).Monomial,
            Assert.IsType<CanonicalResult.Canonical>(Canonicalizer.Canonicalize(new Term(1, other, odd))).Monomial);
    }

    [Fact]
    public void Takes_two_thousand_slots_and_no_more()
    {
        var matrix = new Tensor("M", SlotSymmetry.None(2));
        var symmetric = new Tensor("S", SlotSymmetry.Symmetric(1000));
        Assert.IsType<CanonicalResult.Canonical>(
            Canonicalizer.Canonicalize(Families.Frustrated([symmetric, symmetric], new Random(1))));
        Assert.IsType<CanonicalResult.Canonical>(
            Canonicalizer.Canonicalize(Families.RandomlyContracted(Families.Copies(matrix, 1000), new Random(1))));
        var limit = Assert.IsType<CanonicalResult.LimitExceeded>(
            Canonicalizer.Canonicalize(Families.Traces(matrix, 1001)));
        Assert.Equal("The term has 2002 slots; the limit is 2000.", limit.Message);
    }

    [Fact]
    public void A_spent_budget_gives_a_limit_or_the_right_answer()
    {
        var (terms, limits) = (new RandomTerms(11), 0);
        for (var i = 0; i < 1000; i++)
        {
            var term = terms.Term(20);
            var result = new Engine { Budgets = new(Direct: 0, Graph: i, Least: 0) }.Canonicalize(term, default);
            if (result is CanonicalResult.LimitExceeded)
            {
                limits++;
                continue;
            }

            var value = result is CanonicalResult.Canonical form ? Canonicalizer.Canonicalize(form.ToTerm()) : result;
            Assert.Equal(Canonicalizer.Canonicalize(term).ToString(), value.ToString());
            Assert.Equal(result is CanonicalResult.Zero, value is CanonicalResult.Zero);
        }

        Assert.InRange(limits, 50, 950);
    }

    [Fact]
    public void Stops_when_cancelled_and_works_afterwards()
    {
        var (term, engine) = (Families.Squares(Families.Riemann, 4), new Engine());
        var cancelled = new CancellationToken(canceled: true);
        Assert.Throws<OperationCanceledException>(() => engine.Canonicalize(term, cancelled));
        Assert.Throws<OperationCanceledException>(() => Canonicalizer.CanonicalizeAll([term], cancelled));
        Assert.Equal(Canonicalizer.Canonicalize(term).ToString(), engine.Canonicalize(term, default).ToString());
    }

    [Fact]
    public void A_batch_keeps_its_order()
    {
        var source = new RandomTerms(12);
        var terms = Enumerable.Range(0, 500).Select(_ => source.Term(20)).ToArray();
        Assert.Equal(
            terms.Select(term => Canonicalizer.Canonicalize(term).ToString()),
            Canonicalizer.CanonicalizeAll(terms).Select(result => result.ToString()));
        Assert.Throws<ArgumentException>(() => Canonicalizer.CanonicalizeAll([.. terms, Notation.Parse("U_a V_a")]));
    }
}
