using Canon.Algebra.Evaluation.Numbers;

namespace Canon.LanguageServer.Tests.Algebra;

public class ResidueTests
{
    [Fact]
    public void A_row_gets_the_same_bits_as_its_entries_one_by_one()
    {
        var random = new Random(1);

        // The extremes, both as numbers and as stored bits.
        Residue[] edges =
            [default, Residue.One, -Residue.One, Residue.Of(2), Residue.Signed(1), -Residue.Signed(1), Residue.I];
        for (var round = 0; round < 20_000; round++)
        {
            var (from, factor) = (Row(round % 19), Next());
            var into = Row(from.Length + round % 3);
            var expected = into.Select((sum, i) => i < from.Length ? sum + from[i] * factor : sum).ToArray();
            Residue.AddMultiple(into, from, factor);
            Assert.True(expected.SequenceEqual(into), $"Round {round} of seed 1");
        }

        Residue Next() =>
            random.Next(3) == 0 ? edges[random.Next(edges.Length)] : Residue.Signed((ulong)random.NextInt64());

        Residue[] Row(int length) => [.. Enumerable.Range(0, length).Select(_ => Next())];
    }
}
