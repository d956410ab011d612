namespace Canon.Core.Tests;

public class MonomialSumTests
{
    [Fact]
    public void Collects_equal_terms_exactly_and_drops_what_cancels()
    {
        var sum = new MonomialSum();
        Add(sum, new Rational(1, 3), "R_abcd R^abcd");
        Add(sum, 1, "F_pq");
        Add(sum, new Rational(1, 2), "R^fe_gh R_ef^gh");
        Add(sum, 2, "S_pq");
        Add(sum, 1, "F_qp");

        Assert.Equal([2, new Rational(-1, 6)], sum.ToSortedTerms().Select(term => term.Coefficient));
        Assert.Equal(0, sum.CoefficientOf(Form("F_pq").Monomial));
    }

    [Fact]
    public void Monomials_are_in_a_total_order_that_agrees_with_equality()
    {
        string[] rising =
        [
            "R_pqrs",
            "S_pq",
            "S_p^q",
            "S_pr",
            "S_p1",
            "S_11",
            "S_a^a",
            "S_a!^a",
            "T_pq",
            "V_p",
            "x",
            "U_p V_q",
        ];
        foreach (var (i, left) in rising.Index())
        {
            foreach (var (j, right) in rising.Index())
            {
                Assert.True(
                    i.CompareTo(j) == Math.Sign(Form(left).Monomial.CompareTo(Form(right).Monomial)),
                    $"{left} and {right}");
                Assert.Equal(i == j, Form(left).Monomial.Equals(Form(right).Monomial));
            }
        }
    }

    private static CanonicalResult.Canonical Form(string term) =>
        (CanonicalResult.Canonical)Canonicalizer.Canonicalize(Notation.Parse(term));

    private static void Add(MonomialSum sum, Rational coefficient, string term) =>
        sum.Add(coefficient * Form(term).Coefficient, Form(term).Monomial);
}
