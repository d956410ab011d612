namespace Canon.Algebra.Symbols;

internal enum LetterRole
{
    Index,

    /// <summary>A usual name of a coordinate that no set claims: an index or a fixed value.</summary>
    IndexOrComponent,

    Component,
    Label,
}

/// <summary>What a letter or a digit means in a script, under the declarations in force.</summary>
/// <param name="Name">Its LaTeX spelling.</param>
/// <param name="Role">What it is declared to be.</param>
/// <param name="Set">Its declared set, or else its implicit one.</param>
internal sealed record Letter(string Name, LetterRole Role, LetterSet Set)
{
    public string SortKey { get; } = Alphabet.SortKey(Name);

    /// <summary>True if it is surely an index, which two occurrences sum.</summary>
    public bool CanPair { get; } = Role == LetterRole.Index && !Alphabet.HasVariableNumber(Name);

    public override string ToString() => Name;
}
