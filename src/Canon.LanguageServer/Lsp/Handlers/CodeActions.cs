using Canon.Analysis.Findings;
using Canon.Ide.Acting;
using Canon.Ide.Describing;
using Canon.LanguageServer.Lsp.Edits;
using Canon.LanguageServer.Lsp.Publishing;
using Canon.LanguageServer.Lsp.State;
using Canon.Syntax.Text;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using static Canon.LanguageServer.Lsp.Edits.ActionKinds;
using TextEdit = Canon.Syntax.Text.TextEdit;

namespace Canon.LanguageServer.Lsp.Handlers;

/// <summary>Gathers the actions for one range. Kinds that the client did not ask for are not worked out.</summary>
internal sealed class CodeActions(Question question, TextSpan span, CodeActionContext? context)
{
    /// <summary>
    /// What changes the formula comes first. Of two actions that make the same edits, the first is kept.
    /// </summary>
    public List<CodeAction> All()
    {
        var offers = Gather()
            .OrderBy(offer => offer.Fix.Kind == FixKind.Declaration)
            .DistinctBy(offer => (offer.Path, string.Concat(offer.Fix.Edits)))
            .ToList();
        return [.. offers.Zip(DistinctTitles(offers), ToAction)];
    }

    private bool IsAutomatic => context?.TriggerKind == CodeActionTriggerKind.Automatic;

    private CodeAction ToAction(Offer offer, string title) => new()
    {
        Title = title,
        Kind = offer.Kind,
        Edit = offer.Obstacle is null
            ? question.Snapshot.EditOf(offer.Path, offer.Fix.Edits, offer.Confirmation)
            : null,
        Disabled = offer.Obstacle is { } reason ? new CodeActionDisabled { Reason = reason } : null,
        Diagnostics = offer.Finding is { } finding ? new(finding.ToDiagnostic(question.Pane, question.Client)) : null,
        IsPreferred =
            offer.Fix.Kind != FixKind.Declaration && offer.Finding?.Fixes is [var best, ..] && offer.Fix == best,
    };

    /// <summary>Actions with one title are told apart by their places and, failing that, by a number.</summary>
    private IEnumerable<string> DistinctTitles(List<Offer> offers)
    {
        var counts = offers.CountBy(offer => offer.Fix.Title).ToDictionary();
        var taken = new HashSet<string>();
        foreach (var offer in offers)
        {
            var title = counts[offer.Fix.Title] == 1 ? offer.Fix.Title : $"{offer.Fix.Title} ({PlaceOf(offer)})";
            yield return Enumerable.Range(2, offers.Count).Select(number => $"{title} ({number})").Prepend(title)
                .First(taken.Add);
        }
    }

    private string PlaceOf(Offer offer)
    {
        var offset = offer is { Fix.Kind: not FixKind.Correction, Finding: { } finding } && offer.Path == question.Path
            ? finding.Span.Start
            : offer.Fix.Edits.Select(edit => edit.Span.Start).FirstOrDefault();
        var (line, column) = question.Snapshot.PaneAt(offer.Path, offset).PositionOf(offset);
        return $"line {line + 1}, column {column + 1}";
    }

    private List<Offer> Gather()
    {
        // The last two can take long, so they wait to be asked for: the editor also asks each time the cursor moves.
        var offers = new List<Offer>();
        var here = new Offers(question.Workspace, question.Path, span, question.Cancellation)
        {
            Latest = question.LatestSteps,
        };
        if (Wants(CodeActionKind.QuickFix))
            offers.AddRange(As(CodeActionKind.QuickFix, here.QuickFixes()));
        if (Wants(Canonical))
            offers.AddRange(As(Canonical, here.CanonicalForms()));
        if (Wants(Simplify) && !IsAutomatic)
            offers.AddRange(As(Simplify, here.SimplifiedForms()));
        if (Names(WholeFile) && WholeFileRewrite() is { } rewrite)
            offers.Add(rewrite);
        return offers;
    }

    /// <summary>The user is asked first, unless the editor runs it by itself, as on saving.</summary>
    private Offer? WholeFileRewrite()
    {
        const string Title = "Rewrite every term in this file to canonical form";
        var (file, all, errors) = question.Workspace.Rewrite(question.Path, question.Cancellation);
        var edits = all.Where(edit => question.Pane.Span.Contains(edit.Span)).ToList();
        if (errors is [var error, ..] && question.Client.ShowsDisabledActions && !IsAutomatic)
            return RewriteOf(WholeFile, Title, []) with
            {
                Obstacle = $"Correct the error in {Path.GetFileName(error.File.Path)} first.",
            };

        if (errors.Count > 0 || edits.Count == 0)
            return null;

        var starts = question.Workspace
            .FormulasIn(question.Path, new TextSpan(0, file.Text.Length), question.Cancellation)
            .Select(formula => formula.OuterSpan.Start).Order().ToList();
        var count = edits.DistinctBy(edit => starts.BinarySearch(edit.Span.Start) is var at && at < 0 ? ~at - 1 : at)
            .Count();
        var formulas = Plural.Of(count, "formula");
        return RewriteOf(WholeFile, $"{Title} ({formulas})", edits) with
        {
            Confirmation = question.Client.ConfirmsEdits && !IsAutomatic ? $"Rewrite {formulas}" : null,
        };
    }

    private static IEnumerable<Offer> As(CodeActionKind kind, IEnumerable<FixOffer> offers) =>
        offers.Select(offer => new Offer(kind, offer.Path, offer.Fix, offer.Finding));

    private Offer RewriteOf(CodeActionKind kind, string title, IReadOnlyList<TextEdit> edits) =>
        new(kind, question.Path, new Fix(title, FixKind.Rewrite, edits));

    private bool Wants(CodeActionKind kind) => context?.Only?.Any() != true || Names(kind);

    /// <summary>Kinds are hierarchical: <c>refactor</c> names <c>refactor.rewrite</c> too.</summary>
    private bool Names(CodeActionKind kind) =>
        context?.Only?.Any(asked => $"{kind}.".StartsWith($"{asked}.", StringComparison.Ordinal)) == true;

    private sealed record Offer(CodeActionKind Kind, string Path, Fix Fix, Finding? Finding = null)
    {
        /// <summary>What to ask the user before the edits are applied.</summary>
        public string? Confirmation { get; init; }

        /// <summary>Why it cannot be applied now.</summary>
        public string? Obstacle { get; init; }
    }
}
