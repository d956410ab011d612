using System.Collections.Immutable;
using Canon.Algebra.Symbols;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Indices;
using Canon.Analysis.Statements;
using Canon.Ide.Navigation;

namespace Canon.Ide.Proposing;

/// <summary>One line of a proposal.</summary>
/// <param name="Statement">A valid statement.</param>
/// <param name="Note">A few words on what stands at the place.</param>
/// <param name="Place">What supports the statement, or speaks against it.</param>
internal sealed record ProposedLine(string Statement, string Note, Place Place);

/// <summary>
/// The lines proposed so far. Those that are declared load without a finding, and the others stay comments.
/// </summary>
internal sealed record Draft(DeclarationSet Declarations)
{
    public ImmutableList<ProposedLine> Declared { get; private init; } = [];

    public ImmutableList<ProposedLine> Suggested { get; private init; } = [];

    /// <summary>By statement, the lines that did harm when they were tried, each with the reason as its note.</summary>
    private ImmutableDictionary<string, ProposedLine> HeldBack { get; init; } = [];

    /// <summary>Shared by all drafts from one start, which mostly try the same lines in the same order.</summary>
    private Dictionary<(DeclarationSet Before, string Statement), Outcome?> Outcomes { get; } = [];

    /// <summary>From now on this statement is only suggested.</summary>
    public Draft HoldBack(ProposedLine line) => this with { HeldBack = HeldBack.SetItem(line.Statement, line) };

    public Draft Suggest(ProposedLine line) =>
        Declarations.Trying(line.Statement) is null || Suggested.Exists(other => other.Statement == line.Statement)
        ? this
        : this with { Suggested = Suggested.Add(line) };

    /// <summary>
    /// A declaration makes indices of letters that may be labels. If that raises an alarm, the line is only suggested.
    /// </summary>
    /// <param name="line">The line.</param>
    /// <param name="affected">The formulas that it bears on.</param>
    public Draft Declare(ProposedLine line, IEnumerable<Excerpt> affected)
    {
        if (!Outcomes.TryGetValue((Declarations, line.Statement), out var outcome))
            Outcomes[(Declarations, line.Statement)] = outcome = Try(line.Statement, affected);

        return outcome is not var (after, unbalanced) ? this
            : HeldBack.TryGetValue(line.Statement, out var harmful) ? Suggest(harmful)
            : unbalanced is null ? this with { Declarations = after, Declared = Declared.Add(line) }
            : Suggest(line with { Note = "the indices would not balance", Place = unbalanced.PlaceOf(new(0, 1)) });
    }

    /// <returns>Null if the statement has a fault, or would replace a declaration.</returns>
    private Outcome? Try(string statement, IEnumerable<Excerpt> affected)
    {
        if (Declarations.Trying(statement) is not { } after || after.Tensors.Any(tensor => Replaces(tensor, after)))
            return null;

        var unbalanced = affected
            .Distinct()
            .Where(excerpt => excerpt.Account.Occurrences.Any(index => index.Role == IndexRole.Unknown))
            .FirstOrDefault(excerpt =>
                Faults(excerpt, after) is > 0 and var count && count > Faults(excerpt, Declarations));
        return new Outcome(after, unbalanced);
    }

    private bool Replaces(TensorDeclaration tensor, DeclarationSet after) =>
        !tensor.Replaced.IsEmpty && after.TensorsNamed(tensor.Head) != Declarations.TensorsNamed(tensor.Head);

    private static int Faults(Excerpt excerpt, DeclarationSet declarations) =>
        IndexAccount.Of(excerpt.Account.Context with { Declarations = declarations }).Faults;

    /// <summary>
    /// The declarations after a statement, and the first formula whose indices it throws out of balance.
    /// </summary>
    private sealed record Outcome(DeclarationSet After, Excerpt? Unbalanced);
}
