using Canon.Algebra.Expressions;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices.Counts;

/// <summary>A letter that occurs more than once in a product.</summary>
internal sealed record RepeatedLetter(TermIndices Term, Use[] Uses)
{
    public string Letter => Uses[0].Letter;

    /// <summary>An explicit sum binds it.</summary>
    public bool IsBound { get; init; }

    /// <summary>The dummy of a bracket that it runs into.</summary>
    public Use? Enclosed { get; init; }

    /// <summary>
    /// A slip that makes a third use of one letter takes it from another, which is then missing or left over, as
    /// <c>j</c> is in <c>s = h_{ij} m^i m^i</c>.
    /// </summary>
    public bool LeavesAnotherLetterWrong(Predicate<Use> isIndex)
    {
        // A few terms tell as much as all those of a long sum, and asking all would cost the square of its length.
        const int MaxTerms = 32;
        return (Term.Group ?? []).Take(MaxTerms).Where(other => other != Term && !other.IsOpen).Any(other =>
            Free(Term).Count(use => other.FreeUseOf(use.Letter) is null or { IsLevelPair: true })
            + Free(other).Count(use => Term.FreeUseOf(use.Letter) is null) == 1);

        IEnumerable<Use> Free(TermIndices term) => term.Free.Where(use =>
            use is { IsLevelPair: false, IsEnclosed: false }
            && use.Letter != Letter
            && use.First.Shape.IsNear(Uses[0].First.Shape)
            && isIndex(use));
    }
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

/// <summary>A letter that occurs once in its formula, where another letter would make all indices agree.</summary>
/// <param name="Tokens">Where it stands.</param>
/// <param name="Letter">The letter.</param>
/// <param name="Kind">What shows that it is wrong.</param>
/// <param name="Meant">The other letter; null if it takes more than a new letter to mend the statement.</param>
internal sealed record StrayLetter(TokenRange Tokens, string Letter, StrayKind Kind, string? Meant);

internal enum StrayKind
{
    /// <summary>The other terms have another free index in its place.</summary>
    WrongFreeIndex,

    /// <summary>It is one end of a pair whose other end is left free too.</summary>
    BrokenPair,

    /// <summary>It stands under a sum over another letter.</summary>
    UnderSum,

    /// <summary>It stands below a sum sign, and the terms have another letter.</summary>
    UnusedBySum,

    /// <summary>It stands below a sum sign, but is free on the other side.</summary>
    FreeOutsideSum,

    /// <summary>Only one side of a definition has it, and only the other side has another letter.</summary>
    OneSided,

    /// <summary>Its symbol has another letter wherever else it stands.</summary>
    OddOneOut,

    /// <summary>It stands on one of two like factors that should give a scalar.</summary>
    Unpaired,
}

/// <summary>The account of one statement under one reading of its brackets.</summary>
internal sealed class Ledger(StatementReading statement)
{
    public StatementReading Statement { get; } = statement;

    /// <summary>The terms of the statement itself.</summary>
    public List<TermIndices> Terms { get; set; } = [];

    /// <summary>The terms at any depth. Inner ones come before those around them.</summary>
    public List<TermIndices> AllTerms { get; } = [];

    /// <summary>The runs of terms, at any depth, that should have the same free indices.</summary>
    public List<List<TermIndices>> Groups { get; } = [];

    /// <summary>Inner terms come before those around them.</summary>
    public List<RepeatedLetter> RepeatedLetters { get; } = [];

    public List<RepeatedLetter> Repeats { get; } = [];

    public List<Mismatch> Mismatches { get; } = [];

    /// <summary>The brackets that were read as arguments, whose free letters go no further.</summary>
    public List<Extent> Arguments { get; } = [];

    /// <summary>Only a statement with no other fault has one.</summary>
    public StrayLetter? Stray { get; set; }

    public int Faults => Repeats.Count + Mismatches.Count + (Stray is null ? 0 : 1);

    /// <summary>Why the first finding that was held back was, as a sentence for the author.</summary>
    public string? Excuse { get; private set; }

    /// <summary>The one door to silence: whatever holds a finding back comes through here with its reason.</summary>
    /// <returns>True if there is a reason.</returns>
    public bool HoldsBack(string? reason)
    {
        Excuse ??= reason;
        return reason is not null;
    }
}
