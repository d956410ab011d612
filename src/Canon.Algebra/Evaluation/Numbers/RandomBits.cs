namespace Canon.Algebra.Evaluation.Numbers;

/// <summary>
/// Random bits that depend only on what they are drawn for, so that the order of the draws never matters.
/// </summary>
internal readonly record struct RandomBits(ulong Bits)
{
    /// <summary>One round of SplitMix64.</summary>
    public RandomBits For(long number)
    {
        var bits = (Bits ^ (ulong)number) + 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return new RandomBits(bits ^ (bits >> 31));
    }

    public RandomBits For(string name)
    {
        var bits = this;
        foreach (var character in name)
            bits = bits.For(character);

        return bits.For(-1);
    }
}
