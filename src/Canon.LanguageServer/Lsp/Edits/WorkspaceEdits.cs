using Canon.LanguageServer.Lsp.State;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using Change = OmniSharp.Extensions.LanguageServer.Protocol.Models.TextEdit;
using TextEdit = Canon.Syntax.Text.TextEdit;

namespace Canon.LanguageServer.Lsp.Edits;

/// <summary>Puts edits into the protocol's form, with the version of the text that they were made for.</summary>
internal static class WorkspaceEdits
{
    private static readonly AnnotationId ConfirmationId = new() { Identifier = "confirm" };

    /// <param name="snapshot">What the edits were made for.</param>
    /// <param name="path">Their file.</param>
    /// <param name="edits">At file offsets. In a notebook they lie in one cell.</param>
    /// <param name="confirmation">What to ask the user before they are applied, if anything.</param>
    public static WorkspaceEdit EditOf(
        this Snapshot snapshot,
        string path,
        IReadOnlyList<TextEdit> edits,
        string? confirmation = null)
    {
        var pane = snapshot.PaneAt(path, edits is [var first, ..] ? first.Span.Start : 0);
        var changes = edits.Select(edit => new Change { Range = pane.RangeOf(edit.Span), NewText = edit.NewText });
        var document = new OptionalVersionedTextDocumentIdentifier { Uri = pane.Uri, Version = pane.Version };
        if (confirmation is null)
            return Of(new TextDocumentEdit { TextDocument = document, Edits = new(changes) });

        var annotated = changes.Select(change =>
            new AnnotatedTextEdit { Range = change.Range, NewText = change.NewText, AnnotationId = ConfirmationId });
        return Of(new TextDocumentEdit { TextDocument = document, Edits = new(annotated) }) with
        {
            ChangeAnnotations = new Dictionary<ChangeAnnotationIdentifier, ChangeAnnotation>
            {
                [ConfirmationId] = new() { Label = confirmation, NeedsConfirmation = true },
            },
        };

        static WorkspaceEdit Of(TextDocumentEdit change) => new() { DocumentChanges = new(change) };
    }

    /// <summary>The edit as a client can take it: an older one knows no versions.</summary>
    public static WorkspaceEdit For(this WorkspaceEdit edit, ClientProfile client) =>
        client.TakesVersionedEdits || edit.DocumentChanges is null
            ? edit
            : new WorkspaceEdit
            {
                Changes = edit.Documents()
                    .ToDictionary(change => change.TextDocument.Uri, change => change.Edits.AsEnumerable()),
            };

    public static IEnumerable<TextDocumentEdit> Documents(this WorkspaceEdit edit) =>
        edit.DocumentChanges?.Select(change => change.TextDocumentEdit).OfType<TextDocumentEdit>() ?? [];

    /// <summary>A dictionary's key is written with <c>ToString</c>, which OmniSharp does not override.</summary>
    private sealed record AnnotationId : ChangeAnnotationIdentifier
    {
        public override string ToString() => Identifier;
    }
}
