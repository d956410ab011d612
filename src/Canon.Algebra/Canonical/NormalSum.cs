using System.Runtime.InteropServices;
using Canon.Algebra.Limits;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Canonical;

/// <summary>
/// A sum with equal terms collected, in canonical order. Each term is its coefficient times the key of its form.
/// </summary>
internal sealed class NormalSum(IReadOnlyList<(Rational Coefficient, NormalForm.Nonzero Form)> terms)
{
    public static NormalSum Empty { get; } = new([]);

    public IReadOnlyList<(Rational Coefficient, NormalForm.Nonzero Form)> Terms { get; } = terms;

    /// <summary>The sign of the first term; zero if there is none.</summary>
    public int Sign => Terms.Count == 0 ? 0 : Terms[0].Coefficient.Sign;

    public static NormalSum Collect(IEnumerable<NormalForm> forms)
    {
        var collected = new Dictionary<Monomial, (Rational Coefficient, NormalForm.Nonzero Form)>();
        foreach (var form in forms.OfType<NormalForm.Nonzero>())
        {
            ref var term = ref CollectionsMarshal.GetValueRefOrAddDefault(collected, form.Key, out _);
            term = (ExactNumbers.Checked(term.Coefficient + form.Coefficient), term.Form ?? form);
        }

        return Of(collected.Values);
    }

    /// <summary>Puts terms with different keys in order.</summary>
    public static NormalSum Of(IEnumerable<(Rational Coefficient, NormalForm.Nonzero Form)> distinct)
    {
        var terms = distinct.Where(term => !term.Coefficient.IsZero).ToList();
        return new NormalSum(InOrder(terms, term => term.Form.Key));
    }

    public static List<T> InOrder<T>(List<T> terms, Func<T, Monomial> key) =>
        terms.Count < 2 ? terms : [.. terms.OrderBy(term => Rank(key(term))).ThenBy(key)];

    /// <summary>A text that is equal for equal sums, of this sum times a sign.</summary>
    public string Key(int sign) =>
        string.Join(" + ", Terms.Select(term => $"{term.Coefficient * sign} {term.Form.Key}"));

    public NormalSum Plus(Rational multiple, NormalSum other) => Of(
        from term in Terms.Concat(other.Terms.Select(term => (Coefficient: multiple * term.Coefficient, term.Form)))
        group term by term.Form.Key into equal
        select (equal.Aggregate(Rational.Zero, (total, term) => total + term.Coefficient), equal.First().Form));

    public BoundSum Spell() => new Speller(null).Spell(this, 1);

    /// <summary>
    /// The number that another sum must be multiplied by to give this one; null if there is none, or both are zero.
    /// </summary>
    public Rational? Over(NormalSum other)
    {
        if (Terms.Count == 0 || Terms.Count != other.Terms.Count)
            return null;

        var ratio = Terms[0].Coefficient / other.Terms[0].Coefficient;
        return Terms
            .Zip(other.Terms)
            .All(pair =>
                pair.First.Form.Key.Equals(pair.Second.Form.Key)
                && pair.First.Coefficient == ratio * pair.Second.Coefficient)
            ? ratio
            : null;
    }

    /// <summary>The sum with each term arranged as the first of its kind was given.</summary>
    public BoundSum AsGiven() =>
        new([.. Terms.Select(term => term.Form.Times(term.Coefficient / term.Form.Coefficient))]);

    /// <summary>Short terms come first, then those with fewer traces. A bare number comes last.</summary>
    private static (int Factors, int Traces) Rank(Monomial monomial)
    {
        var traces = 0;
        foreach (var factor in monomial.Factors)
        {
            var indices = factor.Indices.AsSpan();
            for (var i = 1; i < indices.Length; i++)
            {
                foreach (ref readonly var earlier in indices[i].Kind == IndexKind.Dummy ? indices[..i] : [])
                {
                    if (earlier.Number == indices[i].Number && earlier.Kind == IndexKind.Dummy
                        && earlier.Set!.Equals(indices[i].Set))
                        traces++;
                }
            }
        }

        return (monomial.Factors.IsEmpty ? int.MaxValue : monomial.Factors.Length, traces);
    }
}
