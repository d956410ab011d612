using System.Collections.Frozen;

namespace Canon.Analysis.Reading;

/// <summary>The spellings that mean the same in every field: functions, derivatives, and words in scripts.</summary>
internal static class Conventions
{
    private static readonly FrozenSet<string> LabelWords = Words(
        "in out min max kin pot eff int ext tot rel obs rad mat vac crit eq cl em gf ad adj ref ret adv reg ren "
            + "net lab cm ind inc el pl th dev vol mac mic mag elec had lep lin nl loc new old ini fin inf sup lim "
            + "bg gh fl diff dm cdm bh gw bdy field ideal mech chem diag edge face cell high lambda Lambda");

    private static readonly FrozenSet<string> ClosingFunctions = Words(
        "sin cos tan cot sec csc sinh cosh tanh coth sech arcsin arccos arctan exp log ln lg det Det dim ker deg "
            + "arg sgn sign diag rank span Pf sen senh");

    public static bool IsLabelWord(string word) => LabelWords.Contains(word);

    /// <summary>
    /// True for a function whose argument is a closed scope. Indices pass through a trace or a real part.
    /// </summary>
    public static bool ClosesItsArgument(string function) => ClosingFunctions.Contains(function);

    /// <summary>True for the letters that are spacetime indices more often than anything else.</summary>
    public static bool IsSpacetimeLetter(string core) => core is @"\mu" or @"\nu";

    public static bool IsEpsilon(ScriptSlot slot) => slot is { Rank: > 2, Carrier.Head: @"\epsilon" or @"\varepsilon" };

    public static bool IsVector(string symbol) => symbol.Split('{')[0] is @"\vec" or @"\mathbf" or @"\boldsymbol";

    public static bool IsTrace(string function) => function is "tr" or "Tr" or "STr" or "Str";

    /// <summary>True for a word that acts on what follows it, where another word names a quantity.</summary>
    public static bool IsFunction(string word) => ClosesItsArgument(word) || IsTrace(word) || word is "Re" or "Im";

    public static bool IsDerivative(string symbol) => symbol is @"\partial" or @"\nabla";

    public static bool IsConjugation(string label) => label is "*" or @"\star" or @"\dagger" or @"\dag";

    private static FrozenSet<string> Words(string words) => words.Split(' ').ToFrozenSet();
}
