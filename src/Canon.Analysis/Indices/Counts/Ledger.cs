using Canon.Algebra.Expressions;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Counts;

/// <summary>A letter that occurs more than once in a product.</summary>
internal sealed record RepeatedLetter(TermIndices Term, Use[] Uses)
{
    public string Letter => Uses[0].Letter;

    /// <summary>An explicit sum binds it.</summary>
    public bool IsBound { get; init; }

    /// <summary>The dummy of a bracket that it runs into.</summary>
    public Use? Enclosed { get; init; }
}

/// <summary>Terms with the same free indices that others of their sum or equation do not have.</summary>
/// <param name="Odd">The terms that are most likely wrong.</param>
/// <param name="Reference">A term that they should agree with; null where a number is due.</param>
/// <param name="Extra">The free indices of the first odd term that the reference lacks.</param>
/// <param name="Missing">The free indices of the reference that it lacks.</param>
internal sealed record Mismatch(
    IReadOnlyList<TermIndices> Odd,
    TermIndices? Reference,
    IReadOnlyList<Use> Extra,
    IReadOnlyList<Use> Missing)
{
    public IEnumerable<Use> Disputed => Extra.Concat(Missing);

    /// <summary>The term has the right number of free indices, only under other names.</summary>
    public bool KeepsRank => Extra.Count == Missing.Count;
}

/// <summary>The account of one statement under one reading of its brackets.</summary>
internal sealed class Ledger(StatementReading statement)
{
    public StatementReading Statement { get; } = statement;

    /// <summary>The terms of the statement itself.</summary>
    public List<TermIndices> Terms { get; set; } = [];

    /// <summary>The runs of terms, at any depth, that should have the same free indices.</summary>
    public List<List<TermIndices>> Groups { get; } = [];

    /// <summary>Inner terms come before those around them.</summary>
    public List<RepeatedLetter> RepeatedLetters { get; } = [];

    public List<RepeatedLetter> Repeats { get; } = [];

    public List<Mismatch> Mismatches { get; } = [];

    /// <summary>The brackets that were read as arguments, whose free letters go no further.</summary>
    public List<Extent> Arguments { get; } = [];

    public int Faults => Repeats.Count + Mismatches.Count;
}
