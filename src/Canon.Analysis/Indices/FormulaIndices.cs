using Canon.Analysis.Indices.Surveying;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices;

/// <summary>What a formula says about indices by itself, whatever paper and declarations it stands under.</summary>
internal sealed record FormulaIndices(FormulaReading Reading, Clue[] Clues)
{
    /// <summary>What it says about symmetries, which counts only once its sentence has been read.</summary>
    public SymmetryClues? Symmetries { get; private init; }

    public static FormulaIndices Read(Formula tree)
    {
        var reading = new FormulaReading(tree);
        return new FormulaIndices(reading, [.. ClueFinder.Find(tree, reading), .. GreekSymbols.In(tree, reading)])
        {
            Symmetries = SymmetryClues.In(tree, reading),
        };
    }
}
