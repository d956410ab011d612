using Canon.Analysis.Declarations;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Checking;

/// <summary>What the surroundings of a formula say about it.</summary>
[Flags]
internal enum FormulaSetting
{
    None = 0,

    /// <summary>It stands in a .tens file or on the command line, where a formula means exactly what it says.</summary>
    InTensFile = 1,

    Inline = 2,

    /// <summary>An <c>assert</c> stands before it.</summary>
    Asserted = 4,

    /// <summary>The prose beside it says that a repeated index is not summed.</summary>
    SaysNoSum = 8,

    /// <summary>The rest of its sentence says why something vanishes.</summary>
    SaysItVanishes = 16,

    /// <summary>It holds a square bracket, and stands within a sentence.</summary>
    BracketsInSentence = 32,

    /// <summary>The text after this display says that one of its terms vanishes.</summary>
    SaysATermVanishes = 64,

    /// <summary>The word "coordinates" stands just before it.</summary>
    NamesCoordinates = 1 << 12,
}

/// <summary>All that the findings of a formula depend on.</summary>
internal sealed record FormulaContext(ParsedFormula Formula, DeclarationSet Declarations, FormulaSetting Setting)
{
    /// <summary>What the formula's paper shows about its notation; null if the formula stands alone.</summary>
    public Evidence? Evidence { get; init; }

    /// <summary>The last few lines before the formula. Only edits read them, never findings.</summary>
    public ReadOnlyMemory<char> TextBefore { get; init; }

    /// <summary>Likewise, the first few lines after it.</summary>
    public ReadOnlyMemory<char> TextAfter { get; init; }

    public Formula Tree => Formula.Tree;

    /// <summary>A formula that stands alone is all of its paper.</summary>
    public Evidence EvidenceOrOwn => Evidence ?? Evidence.Of(Formula.Indices.Clues);

    /// <summary>
    /// Its paper gives brackets on indices a meaning of its own. In a .tens file they always have Canon's.
    /// </summary>
    public bool HasOwnBrackets => !InTensFile && Evidence?.Shows(OwnBrackets.Clue) == true;

    /// <summary>The letters that are usually numbers, and that its paper uses as fields.</summary>
    public string[] FieldsOfPaper => InTensFile || Evidence is null
        ? []
        : [.. UsualConstants.Names.Where(name => Evidence.Shows(new(ClueKind.UsedAsField, name)))];

    public bool InTensFile => Setting.HasFlag(FormulaSetting.InTensFile);
}
