namespace Canon.Core.Tests;

public class ZeroReasonTests
{
    [Theory]
    [InlineData("V_p Z_qrs", ZeroReason.VanishingTensor, "1", "")]
    [InlineData("psi V_p psi", ZeroReason.RepeatedAnticommutingScalar, "0 2", "")]
    [InlineData("V_p A_1q1", ZeroReason.EqualComponents, "1", "1.0 1.2")]
    [InlineData("psi_1 x psi_1", ZeroReason.EqualComponents, "0 2", "0.0 2.0")]
    [InlineData("V_p R_qra^a", ZeroReason.AntisymmetricTrace, "1", "1.2 1.3")]
    [InlineData("S^A_pA", ZeroReason.SymmetricTrace, "0", "0.0 0.2")]
    [InlineData("S^bpa F_ab", ZeroReason.OppositeSymmetries, "0 1", "1.0 1.1 0.2 0.0")]
    [InlineData("V^a F_ab V^b", ZeroReason.OppositeSymmetries, "0 1 2", "1.0 1.1 0.0 2.0")]
    [InlineData("psi^a psi^b S_ab", ZeroReason.OppositeSymmetries, "0 1 2", "0.0 1.0 2.0 2.1")]
    [InlineData("V_p R_abc^b A^ac", ZeroReason.SignReversal, "1 2", "1.0 1.1 1.2 1.3 2.0 2.1")]
    public void Names_the_input_factors_and_slots(string term, ZeroReason reason, string factors, string slots)
    {
        var zero = Assert.IsType<CanonicalResult.Zero>(Canonicalizer.Canonicalize(Notation.Parse(term)));
        Assert.Equal(reason, zero.Reason);
        Assert.Equal(factors, string.Join(' ', zero.Factors));
        Assert.Equal(slots, string.Join(' ', zero.Slots.Select(slot => $"{slot.Factor}.{slot.Position}")));
    }

    [Fact]
    public void A_zero_coefficient_is_a_reason_of_its_own()
    {
        var result = Canonicalizer.Canonicalize(new Term(0, Notation.Parse("V_p").Factors));
        Assert.Equal(ZeroReason.ZeroCoefficient, Assert.IsType<CanonicalResult.Zero>(result).Reason);
    }

    [Fact]
    public void What_a_reason_says_of_two_slots_is_true()
    {
        var (terms, checkedPairs) = (new RandomTerms(5), 0);
        for (var i = 0; i < 2000; i++)
        {
            var term = terms.Term(16);
            if (
                Canonicalizer.Canonicalize(term)
                is not CanonicalResult.Zero { Reason: not ZeroReason.SignReversal } zero)
                continue;
            foreach (var (number, pair) in zero.Slots.Chunk(2).Index())
            {
                var sign = zero.Reason == ZeroReason.SymmetricTrace || number == 1 ? 1 : -1;
                Assert.True(CanExchange(term, pair[0], pair[1], sign), term.Describe());
                checkedPairs++;
            }
        }

        Assert.True(checkedPairs > 200);
    }

    private static bool CanExchange(Term term, Slot first, Slot second, int sign)
    {
        var (tensor, other) = (term.Factors[first.Factor].Tensor, term.Factors[second.Factor].Tensor);
        return first.Factor == second.Factor
            ? tensor.Symmetry.Contains(SignedPermutation.Cycle(tensor.Rank, [first.Position, second.Position], sign))
            : tensor.Rank == 1 && tensor.Equals(other) && ReferenceProblem.ExchangeSign(tensor, other) == sign;
    }
}
