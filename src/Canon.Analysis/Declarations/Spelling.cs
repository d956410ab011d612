using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Declarations;

/// <summary>What to take as part of a name, besides primes, marks, upright words and declared labels.</summary>
internal enum NameScripts
{
    Declared,

    /// <summary>Also the digits that open a script, as in <c>p_1^\mu</c>.</summary>
    Digits,

    /// <summary>All scripts, as in <c>g_s</c>.</summary>
    Everything,
}

/// <summary>One index as it was typed.</summary>
/// <param name="Letter">The letter or digit.</param>
/// <param name="Height">Its height.</param>
/// <param name="Column">Scripts that stand above each other share a column.</param>
/// <param name="Tokens">Its tokens.</param>
internal readonly record struct WrittenSlot(Letter Letter, Height Height, int Column, TokenRange Tokens)
{
    /// <summary>A space or a phantom stands before it.</summary>
    public bool IsPadded { get; init; }

    /// <summary>The commas, semicolons, bars and brackets between it and the index before.</summary>
    public string Before { get; init; } = "";

    /// <summary>Those that end the script after it.</summary>
    public string After { get; init; } = "";

    /// <summary>What stands before it, brackets aside.</summary>
    public string Punctuation =>
        Before.Length == 0 ? "" : string.Concat(Before.Where(mark => mark is ',' or ';' or '|'));
}

/// <summary>A symbol with its scripts, sorted into a head and indices. The slots are in typed order.</summary>
internal sealed record Spelling(Head Head, WrittenSlot[] Slots)
{
    /// <summary>It has a bracket, or a bar that may exclude slots from one.</summary>
    public bool HasBrackets =>
        Array.Exists(Slots, slot => slot.After.Length > 0 || slot.Before.AsSpan().ContainsAny("()[]"));

    /// <returns>
    /// Null unless the node is a symbol or a word whose scripts hold only labels, indices and punctuation.
    /// </returns>
    public static Spelling? Read(Node node, DeclarationSet declarations, NameScripts labels = NameScripts.Declared) =>
        new SpellingReader(declarations, labels).Read(node);
}
