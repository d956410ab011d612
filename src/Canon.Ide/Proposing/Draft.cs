using System.Collections.Immutable;
using Canon.Algebra.Symbols;
using Canon.Analysis.Findings;
using Canon.Analysis.Indices;
using Canon.Analysis.Rules;
using Canon.Analysis.Statements;
using Canon.Ide.Navigation;
using Canon.Syntax.Formulas;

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
        if (
            Declarations.Trying(line.Statement) is not { } after
            || after.Tensors.Any(tensor => Replaces(tensor, after)))
            return this;

        if (HeldBack.TryGetValue(line.Statement, out var harmful))
            return Suggest(harmful);

        var doubtful = affected
            .Distinct()
            .Where(excerpt => excerpt.Account.Occurrences.Any(index => index.Role == IndexRole.Unknown));
        var odd = doubtful.FirstOrDefault(excerpt =>
            Alarms(excerpt, after) is > 0 and var count && count > Alarms(excerpt, Declarations));
        return odd is not null
            ? Suggest(line with { Note = "the indices would not balance", Place = odd.PlaceOf(new TokenRange(0, 1)) })
            : this with
            {
                Declarations = after,
                Declared = Declared.Add(line),
            };
    }

    private bool Replaces(TensorDeclaration tensor, DeclarationSet after) =>
        !tensor.Replaced.IsEmpty && after.TensorsNamed(tensor.Head) != Declarations.TensorsNamed(tensor.Head);

    private static int Alarms(Excerpt excerpt, DeclarationSet declarations) => FormulaChecker
        .Check(excerpt.Account.Context with { Declarations = declarations }, CancellationToken.None).Findings
        .Count(finding => finding.Code == FindingCode.FreeIndexMismatch || finding.Code == FindingCode.RepeatedIndex);
}
