using Canon.Analysis.Checking;
using Canon.Ide.Declaring;
using Canon.Analysis.Findings;
using Canon.Analysis.Rewriting;
using Canon.LanguageServer.Lsp.Publishing;
using Canon.LanguageServer.Lsp.State;
using Canon.Syntax.Text;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TextEdit = Canon.Syntax.Text.TextEdit;

namespace Canon.LanguageServer.Lsp.Handlers;

/// <summary>Gathers the actions for one range. Kinds that the client did not ask for are not worked out.</summary>
internal sealed class CodeActions(Question question, TextSpan span, CodeActionContext? context)
{
    // Users bind keys to these.
    private static readonly CodeActionKind Canonical = new("refactor.rewrite.canonical");
    private static readonly CodeActionKind Simplify = new("refactor.rewrite.simplify");
    private static readonly CodeActionKind WholeFile = new("source.canonical");

    public static Container<CodeActionKind> Kinds { get; } =
        new(CodeActionKind.QuickFix, Canonical, Simplify, WholeFile);

    /// <summary>
    /// What changes the formula comes first. Of two actions that make the same edits, the first is kept.
    /// </summary>
    public IEnumerable<CodeAction> All() =>
        Offers()
            .OrderBy(offer => offer.Fix.Kind == FixKind.Declaration)
            .DistinctBy(offer => (offer.Path, string.Concat(offer.Fix.Edits)))
            .Select(offer => new CodeAction
            {
                Title = offer.Fix.Title,
                Kind = offer.Kind,
                Edit = question.EditOf(offer.Path, offer.Fix.Edits),
                Diagnostics = offer.Finding is { } finding
                    ? new(finding.ToDiagnostic(question.Lines, question.Client))
                    : null,
                IsPreferred = offer.Fix.Kind != FixKind.Declaration && offer.Fix == offer.Finding?.Fixes[0],
            });

    private List<Offer> Offers()
    {
        // The last two can take long, so they wait to be asked for: the editor also asks each time the cursor moves.
        var offers = new List<Offer>();
        if (Wants(CodeActionKind.QuickFix))
            offers.AddRange(FixesOfFindings().Concat(Declarations()));
        if (Wants(Canonical))
            offers.AddRange(Rewrites(Canonical, CanonicalRewrite.At));
        if (Wants(Simplify) && context?.TriggerKind != CodeActionTriggerKind.Automatic)
            offers.AddRange(Rewrites(Simplify, SimplifyRewrite.At));
        if (
            Names(WholeFile)
            && question.Workspace.Rewrite(question.Path, question.Cancellation) is { Errors: [], Edits: [_, ..] edits })
            offers.Add(RewriteOf(WholeFile, "Rewrite every term in this file to canonical form", edits));
        return offers;
    }

    private IEnumerable<Offer> FixesOfFindings() =>
        from finding in question.Workspace.FindingsIn(question.Path, span, question.Cancellation)
        from fix in finding.Fixes
        select new Offer(CodeActionKind.QuickFix, question.Path, fix, finding);

    private IEnumerable<Offer> Declarations() =>
        DeclaringActions
            .At(question.Workspace, question.Path, span.Start, question.Cancellation)
            .Select(action => new Offer(CodeActionKind.QuickFix, action.Path, action.Fix));

    /// <summary>A selection of several formulas gets one action for them all.</summary>
    private IEnumerable<Offer> Rewrites(
        CodeActionKind kind,
        Func<FormulaContext, TextSpan, CancellationToken, IEnumerable<Fix>> rewrite) =>
        from formula in question.Workspace.FormulasIn(question.Path, span, question.Cancellation)
        from fix in formula.Agreed(reading =>
            rewrite(reading.Context, span.Shift(-formula.Span.Start), question.Cancellation))
        group fix by fix.Title into alike
        select RewriteOf(kind, alike.Key, [.. alike.SelectMany(fix => fix.Edits)]);

    private Offer RewriteOf(CodeActionKind kind, string title, IReadOnlyList<TextEdit> edits) =>
        new(kind, question.Path, new Fix(title, FixKind.Rewrite, edits));

    private bool Wants(CodeActionKind kind) => context?.Only?.Any() != true || Names(kind);

    /// <summary>Kinds are hierarchical: <c>refactor</c> names <c>refactor.rewrite</c> too.</summary>
    private bool Names(CodeActionKind kind) =>
        context?.Only?.Any(asked => $"{kind}.".StartsWith($"{asked}.", StringComparison.Ordinal)) == true;

    private sealed record Offer(CodeActionKind Kind, string Path, Fix Fix, Finding? Finding = null);
}
