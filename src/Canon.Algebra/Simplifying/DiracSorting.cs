using Canon.Algebra.Canonical;
using Canon.Algebra.Clifford;
using Canon.Algebra.Limits;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>Contracts the Dirac matrices of each term with each other, and puts the rest in one order.</summary>
internal sealed class DiracSorting(Simplifier simplifier)
{
    public NormalSum Sort(NormalSum sum)
    {
        // A round does one product of each term. Metrics that it leaves may join two matrices of another.
        while (true)
        {
            var products = sum.Terms.Select(term => FirstOutOfOrder(term.Form)).ToList();
            if (products.TrueForAll(product => product is null))
                return sum;

            var forms = new List<NormalForm>();
            foreach (var ((coefficient, form), product) in sum.Terms.Zip(products))
            {
                var multiple = coefficient / form.Coefficient;
                var terms = product is var (algebra, matrices) ? Sorted(algebra, matrices) : [form.Encoding.Term];
                forms.AddRange(terms.SelectMany(term => simplifier.FormsOf(term.Times(multiple))));
                TermCount.Check(forms.Count);
            }

            sum = NormalSum.Collect(forms);
        }
    }

    private (DiracAlgebra, DiracProduct)? FirstOutOfOrder(NormalForm.Nonzero form)
    {
        foreach (var algebra in simplifier.DiracAlgebras)
        {
            if (DiracProduct.In(form, algebra).FirstOrDefault(product => !product.IsInOrder) is { } product)
                return (algebra, product);
        }

        return null;
    }

    private IEnumerable<BoundTerm> Sorted(DiracAlgebra algebra, DiracProduct product)
    {
        var words = algebra.Sorts
            ? CliffordWords.Sorted(product.Word, simplifier.Budget)
            : [(new CliffordWord(0, "", product.Word, ""), Rational.One)];
        return words.Select(term => product.With(
            term.Word,
            term.Coefficient,
            simplifier.Theory.Invariants,
            gammas => product.Chirality is { } chirality ? gammas.Append(chirality) : gammas));
    }
}
