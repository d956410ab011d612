namespace Canon.Core.Tests;

public class RiemannCountTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 4)]
    [InlineData(3, 13)]
    [InlineData(4, 57)]
    [InlineData(5, 288)]
    public void Finds_the_known_number_of_Riemann_scalars(int degree, int expected)
    {
        // Rejoining two contractions the other way, starting from a power of the Ricci scalar, reaches every non-zero
        // scalar.
        var tensors = Families.Copies(Families.Riemann, degree);
        var slots = Enumerable.Range(0, degree).SelectMany(i => new[] { 4 * i, 4 * i + 2, 4 * i + 1, 4 * i + 3 });
        var start = Families.Contract(tensors, [.. slots]);
        var found = new HashSet<Monomial>();
        var pending = new Queue<Term>([start]);
        while (pending.TryDequeue(out var term))
        {
            if (Canonicalizer.Canonicalize(term) is not CanonicalResult.Canonical result || !found.Add(result.Monomial))
                continue;
            var indices = result.Monomial.Factors.SelectMany(factor => factor.Indices).ToArray();
            for (var i = 0; i < indices.Length; i++)
            {
                for (var j = 0; j < i && indices[i].Height == Height.Upper; j++)
                {
                    (indices[i], indices[j]) = (indices[j], indices[i]);
                    pending.Enqueue(Terms.Fill(tensors, indices));
                    (indices[i], indices[j]) = (indices[j], indices[i]);
                }
            }
        }

        Assert.Equal(expected, found.Count);
    }
}
