using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Statements;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.Ide.Navigation;
using Canon.Syntax.Text;

namespace Canon.Ide.Declaring;

/// <summary>A declaration to add.</summary>
/// <param name="Path">The file that it goes into.</param>
/// <param name="Fix">Its edit there.</param>
/// <param name="Offer">What it declares. The claim is empty where the statement speaks for itself.</param>
internal sealed record DeclaringAction(string Path, Fix Fix, OfferedDeclaration Offer);

/// <summary>Offers declarations for one formula, in the place where the author keeps the others.</summary>
internal sealed class DeclaringActions(Workspace workspace, FormulaInPaper reading, CancellationToken cancellation)
{
    /// <summary>A longer list would hide the repair of a plain typo.</summary>
    public const int MaxOffers = 3;

    private readonly DeclarationHome _home = new(workspace, reading.Site, cancellation);

    private IndexAccount Account => field ??= IndexAccount.Of(reading.Context);

    /// <returns>Null outside a formula.</returns>
    public static DeclaringActions? In(Workspace workspace, string path, int offset, CancellationToken cancellation) =>
        workspace.FormulasIn(path, TextSpan.At(offset), cancellation) is [var formula, ..]
            ? new DeclaringActions(workspace, formula.Readings[0], cancellation)
            : null;

    /// <summary>
    /// What would let Canon check more of the symbol or the letter at a file offset, likeliest first.
    /// </summary>
    public IReadOnlyList<DeclaringAction> At(int offset) => Guarded(() =>
        CandidateStatements.At(Account, offset - reading.Site.Span.Start).Select(Add).Concat(Symmetries(offset)));

    /// <summary>The same or, failing that, whatever else would change how that symbol is read.</summary>
    public IReadOnlyList<DeclaringAction> Corrections(int offset) =>
        At(offset) is [_, ..] helpful
            ? helpful
            : Guarded(() => CandidateStatements.Corrections(Account, offset - reading.Site.Span.Start).Select(Add));

    /// <summary>The declarations that would clear a finding of the formula, or settle what it assumed.</summary>
    public IReadOnlyList<DeclaringAction> For(Finding finding) => Guarded(() =>
        finding.Fixes.Where(IsDeclaration)
            .Select(fix => new OfferedDeclaration(fix.Statement!, ""))
            .Prepend(finding.Declaration)
            .OfType<OfferedDeclaration>()
            .Where(offer => reading.Site.Analysis.Key.Declarations.Trying(offer.Statement) is not null)
            .Select(Add));

    /// <summary>A fix that does nothing but declare, and so may go wherever the other declarations are.</summary>
    public static bool IsDeclaration(Fix fix) =>
        fix is { Kind: FixKind.Declaration, Statement: { } statement, Edits.Count: 1 }
        && !statement.StartsWith("ignore", StringComparison.Ordinal);

    private List<DeclaringAction> Guarded(Func<IEnumerable<DeclaringAction?>> offer) =>
        reading.Guard(() => offer().OfType<DeclaringAction>().Take(MaxOffers).ToList()) ?? [];

    private DeclaringAction? Add(OfferedDeclaration offer) =>
        _home.Add(offer.Statement) is var (file, edit) ? ActionOf(offer, file, edit) : null;

    private IEnumerable<DeclaringAction> Symmetries(int offset)
    {
        var use = HeadUse.At(reading.Context.Tree, reading.Context.Declarations, offset - reading.Site.Span.Start);
        if (use?.Factor is not { Declaration: { } tensor, IsFamilyMember: false }
            || workspace.Locate(tensor.Origin, cancellation) is not var (file, statement)
            || new Place(file, statement.Span).IsPreset)
        {
            return [];
        }

        return AddedTraits.For(tensor, statement, file.Text)
            .Select(added => ActionOf(new($"tensor {tensor}: {added.Trait}", ""), file, added.Edit));
    }

    private DeclaringAction ActionOf(OfferedDeclaration offer, SourceFile file, TextEdit edit)
    {
        var where = Paths.Same(file.Path, reading.Site.File.Path) ? "" : $"in {Path.GetFileName(file.Path)}";
        var title = offer.Claim.Length > 0
            ? $"Declare that {offer.Claim} ({offer.Statement}{(where.Length > 0 ? ", " : "")}{where})"
            : $"Declare {offer.Statement}{(where.Length > 0 ? $" ({where})" : "")}";
        return new DeclaringAction(file.Path, new Fix(title, FixKind.Declaration, [edit]), offer);
    }
}
