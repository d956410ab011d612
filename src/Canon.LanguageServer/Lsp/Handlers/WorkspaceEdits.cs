using Canon.LanguageServer.Lsp.State;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TextEdit = Canon.Syntax.Text.TextEdit;

namespace Canon.LanguageServer.Lsp.Handlers;

internal static class WorkspaceEdits
{
    /// <summary>Names the version that the edits were made for, where the client can check it.</summary>
    public static WorkspaceEdit EditOf(this Question question, string path, IEnumerable<TextEdit> edits)
    {
        var snapshot = question.Snapshot;
        var (uri, lines) = (snapshot.UriOf(path), snapshot.Workspace.FileAt(path).Lines);
        var changes = new TextEditContainer(edits.Select(lines.ToTextEdit));
        if (!question.Client.TakesVersionedEdits)
            return new WorkspaceEdit { Changes = new[] { uri }.ToDictionary(key => key, _ => changes.AsEnumerable()) };

        var version = snapshot.Documents.GetValueOrDefault(path)?.Version;
        var document = new OptionalVersionedTextDocumentIdentifier { Uri = uri, Version = version };
        return new WorkspaceEdit
        {
            DocumentChanges = new(new TextDocumentEdit { TextDocument = document, Edits = changes }),
        };
    }
}
