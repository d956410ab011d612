using Canon.Syntax.Tens;

namespace Canon.Ide.Describing;

/// <summary>The words of the declaration language, each in one line.</summary>
internal static class Glossary
{
    public static IReadOnlyDictionary<string, string> Keywords { get; } = new Dictionary<string, string>
    {
        ["use"] = "takes the declarations of a preset or a .tens file",
        ["indices"] = "declares an index set",
        ["components"] = "declares letters that are fixed values, never summed",
        ["labels"] = "declares letters that are part of a name, never an index",
        ["scalars"] = "declares commuting symbols with no hidden index",
        ["constants"] = "declares scalars that pass every operator",
        ["tensor"] = "declares a tensor and its symmetries",
        ["derivative"] = "declares a derivative",
        ["identity"] = "states a linear identity of several terms",
        ["define"] = "gives the expansion of a tensor",
        ["forget"] = "withdraws a tensor, a set or a letter",
        ["convention"] = "fixes a sign on which authors differ",
        ["rule"] = "sets the severity of a finding",
        ["assert"] = "checks an equation, or each step of the next formula",
        ["ignore"] = "silences this or the next formula",
        ["off"] = "silences everything up to \"on\"",
        ["on"] = "ends a region that \"off\" began",
    };

    public static IReadOnlyDictionary<string, string> Traits { get; } = new Dictionary<string, string>
    {
        ["symmetric"] = "unchanged by exchanging any two slots, or two of those named",
        ["antisymmetric"] = "changes sign on exchanging any two slots, or two of those named",
        ["cyclic"] = "unchanged by rotating its slots, or those named",
        ["riemann"] = "the slot symmetries of the Riemann tensor, and its cyclic identity",
        ["traceless"] = "has no trace over any two slots, or two of those named",
        ["commuting"] = "commutes with every declared factor",
        ["anticommuting"] = "changes sign on passing another anticommuting factor",
        ["noncommuting"] = "a matrix or an operator: only commuting factors pass it",
        ["matrix"] = "noncommuting, with entries that commute, so that a trace of such is cyclic",
        ["scalar"] = "has no hidden index",
        ["fixed"] = "the metric does not move its indices",
        ["family"] = "its accented, primed and labelled forms share its slot symmetries",
        ["connection"] = "the Levi-Civita connection of the metric",
        ["curvature"] = "the Riemann tensor, the Ricci tensor or the curvature scalar, by its rank",
        ["einstein"] = "in steps, the Einstein tensor",
        ["weyl"] = "in steps, the Weyl tensor",
        ["dirac"] = "the Dirac matrices",
        ["chirality"] = "the product of the four Dirac matrices that squares to 1",
        ["pauli"] = "in steps, the Pauli matrices",
        ["position"] = "in steps, the coordinates",
        ["generator"] = "in steps, the generators of a Lie algebra",
        ["structure"] = "in steps, the structure constants of a Lie algebra",
        ["unsummed"] = "its indices make no pairs and no repeats",
        ["metric"] = "the metric of its index set",
        ["constant"] = "passes every operator",
        ["delta"] = "the Kronecker delta of its index set",
        ["epsilon"] = "the Levi-Civita tensor of its index set",
    };

    public static IReadOnlyDictionary<string, string> DerivativeKinds { get; } = new Dictionary<string, string>
    {
        ["partial"] = "two of them commute if both indices are lower, or the metric is constant",
        ["variation"] = "it leaves the coordinates alone, and so commutes with partial derivatives",
        ["covariant"] = "Levi-Civita: it passes the metric, and two commute only on a scalar",
    };

    public static IReadOnlyDictionary<string, string> SetOptions { get; } = new Dictionary<string, string>
    {
        ["dimension"] = "the number of values, as a number or a symbol",
        ["signature"] = "the signs of the metric, such as -+++",
        ["metric"] = "symmetric, antisymmetric, euclidean or none",
        ["within"] = "makes it a subrange of another set",
        ["upper"] = "in canonical form the upper index of a pair comes first",
        ["lower"] = "in canonical form the lower index of a pair comes first",
    };

    /// <summary>The keyword, trait or option at an offset in a statement, and what it means.</summary>
    public static (Named Word, string Meaning)? EntryAt(Statement statement, string text, int offset)
    {
        var (words, meanings) = statement switch
        {
            _ when statement.Keyword.Touches(offset) => (
                new[] { new Named(statement.Keyword.Slice(text), statement.Keyword) },
                Keywords),
            TensorStatement tensor => (tensor.Traits.Select(trait => trait.Name), Traits),
            DerivativeStatement derivative => (derivative.Traits.Select(trait => trait.Name), DerivativeKinds),
            IndicesStatement set => (set.Options.Select(option => option.Name), SetOptions),
            _ => (Enumerable.Empty<Named>(), Keywords),
        };
        return
            words.FirstOrDefault(word => word.Span.Touches(offset)) is { Text: { } name } found
            && meanings.TryGetValue(name, out var meaning)
            ? (found, meaning)
            : null;
    }
}
