using Canon.LanguageServer.Lsp.State;
using OmniSharp.Extensions.JsonRpc;

namespace Canon.LanguageServer.Lsp.Edits;

/// <summary>
/// Holds back an edit whose text has changed, since it would land in the wrong place. Not every client checks that.
/// </summary>
internal static class StaleEdits
{
    public const string Message = "The file changed meanwhile, so Canon edited nothing.";

    /// <summary>Editors pass over this error in silence.</summary>
    public const int ContentModified = -32801;

    /// <summary>Editors show the message of this error.</summary>
    public const int RequestFailed = -32803;

    /// <summary>Fails the request if one of the documents was edited after the snapshot was taken.</summary>
    public static void RefuseIfEdited(
        this EditorSession session,
        Snapshot snapshot,
        IEnumerable<string> paths,
        int errorCode)
    {
        var current = session.Current;
        if (paths.Any(path => current.HasEditedSince(snapshot, path)))
            throw new RpcErrorException(errorCode, Message, Message);
    }
}
