using Canon.Analysis.Indices.Inference;
using Canon.Analysis.Indices.Outlines;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices;

/// <summary>What a formula says about indices by itself, whatever paper and declarations it stands under.</summary>
internal sealed record FormulaIndices(FormulaOutline Outline, Clue[] Clues)
{
    public static FormulaIndices Read(Formula tree)
    {
        var outline = FormulaOutline.Read(tree);
        return new FormulaIndices(outline, ClueFinder.Find(tree, outline));
    }
}
