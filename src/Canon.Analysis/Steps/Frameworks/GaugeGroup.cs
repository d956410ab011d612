using Canon.Algebra.Evaluation.Models;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Frameworks;

/// <summary>The generators are those of SU(N) in its fundamental representation.</summary>
/// <param name="Colours">Null if N is a letter.</param>
internal sealed record GaugeGroup(int? Colours) : Framework
{
    private const int LifeOfAGroup = 150;
    private const int LifeOfARepresentation = 3;

    /// <param name="step">The step.</param>
    /// <param name="paper">What its paper has shown.</param>
    /// <param name="holdsIn">Whether an earlier step is true in a framework.</param>
    public static Proposal? Propose(Step step, Inquiry paper, Func<Step, Framework, bool> holdsIn)
    {
        var mayHaveAlgebra = ColourLore.MayHaveGenerators(step) || ColourLore.HasAlgebra(step.Sketch);
        if (!mayHaveAlgebra || step.Sketch.Hints.HasFlag(Hints.Integrals))
            return null;

        var named = "N23456789".Where(colours => paper.HasSaid(Remarks.Group(colours), LifeOfAGroup)).ToList();
        step = named is [] ? step : ColourLore.WithGenerators(step);
        if (!ColourLore.HasAlgebra(step.Sketch))
            return null;

        var hasLetter = step.Sketch.Symbols.Keys.Any(ColourLore.IsColours);
        var stated = Array.ConvertAll(paper.StepsOn(Themes.Colour, LifeOfAGroup), ColourLore.WithGenerators);
        List<GaugeGroup> groups =
        [
            .. (hasLetter || named.Contains('N') ? (int?[])[null] : [])
                .Concat(named.Select(digit => (int?)(digit - '0')).Where(size => size <= SpecialUnitary.MaxColours))
                .Select(colours => new GaugeGroup(colours)),
        ];

        // A paper that normalizes otherwise is not checked. One that has not said how may do so.
        if (groups is [] || !Array.TrueForAll(stated, other => groups.Exists(group => holdsIn(other, group))))
            return null;

        // The trace of two generators with another number is that of another representation.
        var isSettled = Array.Exists(stated, ColourLore.FixesTheScale)
            && !(step.Sketch.Hints.HasFlag(Hints.Trace) && ColourLore.FixesTheScale(step))
            && (hasLetter ? named.Contains('N') : named.Count == 1)
            && !paper.HasSaid(Remarks.Representations, LifeOfARepresentation);
        return new Proposal(step, groups)
        {
            Definitions = Definitions.For([step], paper, symbol => ColourLore.IsOfTheGroup(symbol.Key)),
            MayAccuse = group => isSettled && ReferenceEquals(group, groups[0]),
        };
    }
}
