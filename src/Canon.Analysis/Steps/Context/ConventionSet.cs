using Canon.Algebra.Evaluation.Models;

namespace Canon.Analysis.Steps.Context;

/// <summary>
/// Some of the 64 ways to choose all six conventions. Bit n stands for the choice whose minus signs are n.
/// </summary>
internal readonly record struct ConventionSet(ulong Choices)
{
    private const int Count = 64;

    public static ConventionSet All => new(ulong.MaxValue);

    public static IReadOnlyList<Convention> Each { get; } = [.. Enum.GetValues<Convention>().Skip(1)];

    public bool IsEmpty => Choices == 0;

    public static ConventionSet operator &(ConventionSet left, ConventionSet right) =>
        new(left.Choices & right.Choices);

    public static ConventionSet operator |(ConventionSet left, ConventionSet right) =>
        new(left.Choices | right.Choices);

    public static ConventionSet operator ~(ConventionSet set) => new(~set.Choices);

    /// <summary>All choices that, of some conventions, have just these as minus.</summary>
    public static ConventionSet Where(Convention among, Convention minus)
    {
        var choices = 0UL;
        for (var choice = 0; choice < Count; choice++)
            choices |= (choice & (int)among) == (int)minus ? 1UL << choice : 0;

        return new ConventionSet(choices);
    }

    public static string NameOf(Convention convention) => convention.ToString().ToLowerInvariant();

    /// <summary>The ways in which it chooses some conventions, each as those that are minus.</summary>
    public IEnumerable<Convention> ChoicesOf(Convention among)
    {
        for (var minus = 0; minus <= (int)among && !IsEmpty; minus++)
        {
            if ((minus & ~(int)among) == 0 && (among == 0 || !(this & Where(among, (Convention)minus)).IsEmpty))
                yield return (Convention)minus;
        }
    }

    /// <summary>Its narrowing by another set, unless they have nothing in common.</summary>
    public ConventionSet Narrowed(ConventionSet other) => (this & other).IsEmpty ? this : this & other;

    /// <summary>The conventions on whose sign it depends.</summary>
    public Convention Constrained()
    {
        var constrained = Convention.None;
        foreach (var convention in Each)
        {
            var plus = Where(convention, Convention.None).Choices;
            constrained |= (Choices & plus) == (Choices & ~plus) >> (int)convention ? 0 : convention;
        }

        return constrained;
    }

    /// <summary>One of its choices, as in "riemann: +, ricci: -".</summary>
    public string Describe(Convention among)
    {
        var minus = ChoicesOf(among).First();
        return string.Join(
            ", ",
            Each.Where(one => among.HasFlag(one)).Select(one => $"{NameOf(one)}: {(minus.HasFlag(one) ? '-' : '+')}"));
    }
}
