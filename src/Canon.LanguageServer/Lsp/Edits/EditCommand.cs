using Canon.LanguageServer.Lsp.State;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Serialization;

namespace Canon.LanguageServer.Lsp.Edits;

/// <summary>An edit that the client hands back when the user has chosen it, so that it can be checked then.</summary>
internal static class EditCommand
{
    public const string Name = "canon.applyEdit";

    // A file that is not open has no version, so a hash of its text stands in.
    private const string TextHash = "textHash";

    /// <param name="title">What the user sees.</param>
    /// <param name="edit">An edit of one file, with its version.</param>
    /// <param name="snapshot">What it was made for.</param>
    public static Command Of(string title, WorkspaceEdit edit, Snapshot snapshot)
    {
        var argument = JObject.FromObject(edit, LspSerializer.Instance.JsonSerializer);
        if (edit.Documents().Single().TextDocument is { Version: null } unversioned)
            argument[TextHash] = HashOf(unversioned, snapshot);
        return new Command { Title = title, Name = Name, Arguments = [argument] };
    }

    /// <summary>The edit in a command's argument; null if its file has changed since.</summary>
    public static WorkspaceEdit? Read(JToken argument, Snapshot current)
    {
        var edit = argument.ToObject<WorkspaceEdit>(LspSerializer.Instance.JsonSerializer)
            ?? throw new JsonException("The edit is missing.");
        return edit.Documents().All(change => IsCurrent(change.TextDocument)) ? edit : null;

        bool IsCurrent(OptionalVersionedTextDocumentIdentifier document) =>
            argument[TextHash] is { } hash
                ? (int?)hash == HashOf(document, current)
                : document.Version == current.Find(document.Uri)?.Pane.Version;
    }

    private static int HashOf(TextDocumentIdentifier document, Snapshot snapshot) =>
        snapshot.Workspace.FileAt(snapshot.PathOf(document.Uri)).Text.GetHashCode(StringComparison.Ordinal);
}
