using Canon.Core;

namespace Canon.Algebra.Symbols;

/// <summary>
/// An <c>indices</c> statement as it was made. <see cref="LetterSet"/> is the set as it stands later.
/// </summary>
internal sealed record SetDeclaration(string Name, IReadOnlyList<string> Letters, Origin Origin)
{
    public Metric Metric { get; init; }

    public bool UpperFirst { get; init; }

    public Dimension? Dimension { get; init; }

    /// <summary>The signs of the metric's diagonal, such as <c>-+++</c>.</summary>
    public string? Signature { get; init; }

    /// <summary>The name of the set that this is a subrange of.</summary>
    public string? Parent { get; init; }
}

/// <summary>A dimension as it was typed, with its value if it is a number.</summary>
internal sealed record Dimension(string Latex, int? Number);
