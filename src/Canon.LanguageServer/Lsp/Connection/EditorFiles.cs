using System.Diagnostics.CodeAnalysis;
using Canon.Analysis.Workspaces;
using Canon.Ide.Files;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace Canon.LanguageServer.Lsp.Connection;

/// <summary>
/// The disk, and beside it the files that only the editor can read. Reading one waits for the editor's answer, so it
/// must never happen on the thread of the <see cref="MessageLoop"/>.
/// </summary>
internal sealed class EditorFiles(IFileSource disk, Func<IResponseRouter> client) : IFileSource
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    public FileContent Read(string path)
    {
        if (Places.InEditor(path) is not { } uri)
            return disk.Read(path);

        if (Ask("canon/readFile", uri)?["base64"] is not JValue { Value: string encoded })
            return FileContent.Failed(FileProblem.Missing);

        var bytes = new byte[encoded.Length / 4 * 3];
        return !Convert.TryFromBase64String(encoded, bytes, out var length) ? FileContent.Failed(FileProblem.Unreadable)
            : length > FileContent.MaxLength ? FileContent.Failed(FileProblem.TooLarge)
            : TextEncoding.Decode(bytes.AsSpan(0, length)) is var (text, _) ? new FileContent(text)
            : FileContent.Failed(FileProblem.Binary);
    }

    public FolderContent List(string folder)
    {
        if (Places.InEditor(folder) is not { } uri)
            return disk.List(folder);

        var answer = Ask("canon/readFolder", uri);
        return new FolderContent(Names("files"), Names("folders"), [], folder);

        List<string> Names(string kind) =>
        [
            .. (answer?[kind] as JArray ?? []).OfType<JValue>().Select(name => name.Value).OfType<string>()
                .Where(name => name is not ("" or "." or "..") && !name.AsSpan().ContainsAny("/\\\0")),
        ];
    }

    /// <summary>The editor's files are not polled: it reports their changes.</summary>
    public FileStamp StampOf(string path) => Places.InEditor(path) is null ? disk.StampOf(path) : default;

    [SuppressMessage("Usage", "VSTHRD002", Justification = "The analysis is synchronous, on threads of its own.")]
    private JObject? Ask(string method, DocumentUri uri)
    {
        var answer = client().TryRequestAsync(method, new { uri });
        return answer.Wait(Patience) ? answer.Result as JObject : null;
    }
}
