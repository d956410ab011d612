using Canon.Analysis.Declarations;

namespace Canon.Ide.Proposing;

/// <summary>A preset whose typical symbols a paper uses, with the letters that the preset expects on them.</summary>
/// <param name="Name">The preset.</param>
/// <param name="Declarations">What would be in force with it.</param>
/// <param name="Line">Its <c>use</c> statement, with the symbols that speak for it.</param>
internal sealed record PresetFit(string Name, DeclarationSet Declarations, ProposedLine Line)
{
    // One symbol may be chance.
    private const int FewestSymbols = 2;

    /// <summary>Heads with their ranks. One of a preset's marks must occur; common symbols only add.</summary>
    private static readonly (string Preset, string[] Marks, string[] Common)[] Symbols =
    [
        ("gr", ["R 4", "R 2", @"\Gamma 3"], ["g 2", "G 2", "T 2", "C 4"]),
        ("qft", [@"\gamma 1", "f 3", "F 2"], [@"\eta 2", @"\sigma 2", "A 1", "p 1"]),
        ("spinors", [@"\epsilon 2"], [@"\psi 1", @"\chi 1", @"\theta 1", @"\bar{\psi} 1", @"\bar{\theta} 1"]),
        ("cartesian", [@"\delta 2", @"\epsilon 3", @"\varepsilon 3"], ["x 1"]),
    ];

    /// <param name="survey">The paper.</param>
    /// <param name="inForce">What is declared already. A preset must replace none of its sets.</param>
    /// <param name="declarationsOf">What would be in force with a preset.</param>
    public static PresetFit? Best(Survey survey, DeclarationSet inForce, Func<string, DeclarationSet> declarationsOf)
    {
        var undeclared = survey.TensorUses
            .Where(use => use is { IsSure: true, HasDistinctIndices: true, IsDeclared: false })
            .ToLookup(use => $"{use.Pattern.Head.Latex} {use.Pattern.Rank}");
        var fits =
            from entry in Symbols
            where entry.Marks.Any(undeclared.Contains)
            let declarations = declarationsOf(entry.Preset)
            where !ReplacesSet(declarations, inForce)
            let found = entry.Marks.Concat(entry.Common)
                .Select(symbol => (Symbol: symbol, Uses: Matching(undeclared[symbol], declarations)))
                .Where(symbol => symbol.Uses.Count > 0)
                .ToList()
            where found.Count >= FewestSymbols && entry.Marks.Contains(found[0].Symbol)
            orderby found.Sum(symbol => symbol.Uses.Count) descending
            let note = $"for {string.Join(" and ", found.Take(FewestSymbols).Select(symbol => symbol.Uses[0].Pattern))}"
            select new PresetFit(entry.Preset, declarations, new($"use {entry.Preset}", note, found[0].Uses[0].Place));
        return fits.FirstOrDefault();
    }

    private static List<TensorUse> Matching(IEnumerable<TensorUse> uses, DeclarationSet preset) =>
        [.. uses.Where(use => use.MatchIn(preset) is not null)];

    private static bool ReplacesSet(DeclarationSet preset, DeclarationSet inForce) =>
        inForce.Tables.Letters.Any(letter => preset.Tables.Letters.GetValueOrDefault(letter.Key) != letter.Value)
        || inForce.Tables.Sets.Any(set => !ReferenceEquals(preset.Tables.Sets.GetValueOrDefault(set.Key), set.Value));
}
