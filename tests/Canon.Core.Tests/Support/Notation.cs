using System.Text.RegularExpressions;

namespace Canon.Core.Tests;

/// <summary>
/// A small notation for tests: <c>-R_ab^ab V_p!</c>, with one character for each index and <c>!</c> for a lock.
/// </summary>
/// <remarks>
/// Digits are components. The sets are a-h and p-z with a symmetric metric, i-n euclidean, A-H with an antisymmetric
/// metric and upper first, and I-N with no metric. A tensor's name says what it is: see <see cref="TensorNamed"/>.
/// </remarks>
internal static partial class Notation
{
    private static readonly IndexSet Spacetime = new("a"),
        Space = new("i", Metric.Euclidean);
    private static readonly IndexSet Spinor = new("A", Metric.Antisymmetric, upperFirst: true),
        Bundle = new("I", Metric.None);

    public static Term Parse(string text) =>
        new(text[0] == '-' ? -1 : 1, [.. text.TrimStart('-').Split(' ').Select(ParseFactor)]);

    /// <summary>The canonical form of a term, with the first letters of each set as its dummies.</summary>
    public static string Canonical(string text) => Canonicalizer.Canonicalize(Parse(text)) switch
    {
        CanonicalResult.Canonical result =>
            (result.Coefficient.Sign < 0 ? "-" : "") + string.Join(' ', result.Monomial.Factors.Select(Print)),
        var other => other.ToString()!,
    };

    private static Tensor TensorNamed(string name, int rank) => name switch
    {
        "S" or "h" => new(name, SlotSymmetry.Symmetric(rank)),
        "A" or "F" => new(name, SlotSymmetry.Antisymmetric(rank)),
        "R" => new(name, SlotSymmetry.Riemann),
        "C" => new(name, SlotSymmetry.Cyclic(rank)),
        "P" => new(name, SlotSymmetry.Generate(rank, new([4, 1, 2, 3, 0, 5], -1), new([0, 1, 3, 2, 4, 5], -1))),
        "Z" => new(name, SlotSymmetry.Generate(rank, SignedPermutation.Cycle(rank, [0, 1, 2], -1))),
        "psi" or "chi" => new(name, SlotSymmetry.None(rank), Commutation.Anticommuting),
        "gamma" or "sigma" => new(name, SlotSymmetry.None(rank), Commutation.Noncommuting),
        "D" => new(name, SlotSymmetry.None(rank), Commutation.Barrier),
        _ => new(name, SlotSymmetry.None(rank)),
    };

    private static Factor ParseFactor(string text)
    {
        var name = text.Split('_', '^')[0];
        var indices = IndexPattern().Matches(text, name.Length).Select(match =>
        {
            var height = text[text.LastIndexOfAny(['_', '^'], match.Index)] == '_' ? Height.Lower : Height.Upper;
            var set = match.Value[0] switch
            {
                <= '9' => null,
                <= 'H' => Spinor,
                <= 'N' => Bundle,
                >= 'i' and <= 'n' => Space,
                _ => Spacetime,
            };
            return set is null
                ? TensorIndex.Component(match.Value, height)
                : TensorIndex.Named(set, match.Value[..1], height, match.Length > 1);
        }).ToArray();
        return new(TensorNamed(name, indices.Length), indices);
    }

    private static string Print(Factor factor) =>
        factor.Tensor.Name
        + string.Concat(
            factor.Indices.Select(
                (index, slot) =>
                    (
                        slot > 0 && factor.Indices[slot - 1].Height == index.Height ? ""
                        : index.Height == Height.Lower ? "_"
                        : "^")
                    + (index.Name ?? $"{(char)(index.Set!.Name[0] + index.Number)}")
                    + (index.IsLocked ? "!" : "")));

    [GeneratedRegex("[0-9A-Za-z]!?")]
    private static partial Regex IndexPattern();
}
