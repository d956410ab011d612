using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace Canon.LanguageServer.Lsp.State;

/// <summary>What the client said in <c>initialize</c>. Anything missing or malformed counts as not supported.</summary>
internal sealed class ClientProfile(JToken parameters)
{
    /// <summary>These read Markdown, but would print a picture's data.</summary>
    private static readonly string[] TextOnlyEditors =
    [
        "vim",
        "helix",
        "eglot",
        "emacs",
        "coc",
        "kakoune",
        "kak-lsp",
        "kate",
        "zed",
    ];

    private bool? _linksCodes;

    public int? ProcessId => At("processId") is JValue { Value: long id and > 0 and <= int.MaxValue } ? (int)id : null;

    public IEnumerable<string> Folders =>
        (At("workspaceFolders") is JArray { Count: > 0 } ? Texts("workspaceFolders[*].uri") : Texts("rootUri"))
            .Select(uri => DocumentUri.Parse(uri).ToPath(ReadsFiles))
            .DefaultIfEmpty(Texts("rootPath").FirstOrDefault(""))
            .Where(Path.IsPathFullyQualified);

    /// <summary>The settings that hold until the client sends others.</summary>
    public JToken? InitialSettings => At("initializationOptions.canon") ?? At("initializationOptions");

    public bool WantsFormulaCounts => IsTrue("initializationOptions.formulaCounts");

    public bool ShowsMarkdown => Texts("capabilities.textDocument.hover.contentFormat[*]")
        .FirstOrDefault(format => format is "markdown" or "plaintext") == "markdown";

    public bool ShowsPictures =>
        ShowsMarkdown
        && (At("initializationOptions.pictures") is JValue { Value: bool wanted }
                ? wanted
                : !Texts("clientInfo.name")
                    .Any(name =>
                        TextOnlyEditors.Any(editor => name.Contains(editor, StringComparison.OrdinalIgnoreCase))));

    /// <summary>Its hovers may hold raised and lowered text, and links that run <c>canon.followLink</c>.</summary>
    public bool ShowsRichHovers => ShowsMarkdown && IsTrue("initializationOptions.richHovers");

    /// <summary>The editor answers <c>canon/readFile</c> and <c>canon/readFolder</c>, for files on no disk.</summary>
    public bool ReadsFiles => IsTrue("initializationOptions.readsFiles");

    public bool SyncsNotebooks => IsTrue("capabilities.notebookDocument.synchronization.dynamicRegistration");

    public bool ExpandsSnippets => IsTrue("capabilities.textDocument.completion.completionItem.snippetSupport");

    public bool NestsSymbols => IsTrue("capabilities.textDocument.documentSymbol.hierarchicalDocumentSymbolSupport");

    public bool ShowsProgress => IsTrue("capabilities.window.workDoneProgress");

    // Asked for each finding, so it is looked up once.
    public bool LinksCodes =>
        _linksCodes ??= IsTrue("capabilities.textDocument.publishDiagnostics.codeDescriptionSupport");

    public bool TakesVersionedEdits => IsTrue("capabilities.workspace.workspaceEdit.documentChanges");

    /// <summary>
    /// An older client knows a code action only as a command, upon which the server asks it to apply the edit.
    /// </summary>
    public bool NeedsCommands =>
        At("capabilities.textDocument.codeAction.codeActionLiteralSupport") is not JObject
        && IsTrue("capabilities.workspace.applyEdit");

    /// <summary>
    /// VS Code drops the version from the edit of a code action, so it asks for a command, which the server checks.
    /// </summary>
    public bool WantsEditsAsCommands => IsTrue("initializationOptions.editsAsCommands");

    public bool ShowsDisabledActions => IsTrue("capabilities.textDocument.codeAction.disabledSupport");

    public bool ConfirmsEdits =>
        TakesVersionedEdits && At("capabilities.workspace.workspaceEdit.changeAnnotationSupport") is JObject;

    public bool AnswersForSettings => IsTrue("capabilities.workspace.configuration");

    public bool RegistersForSettings => IsTrue("capabilities.workspace.didChangeConfiguration.dynamicRegistration");

    public bool WatchesFiles => IsTrue("capabilities.workspace.didChangeWatchedFiles.dynamicRegistration");

    public bool RefreshesInlayHints => IsTrue("capabilities.workspace.inlayHint.refreshSupport");

    private JToken? At(string path) => parameters.SelectToken(path);

    private bool IsTrue(string path) => At(path) is JValue { Value: true };

    private IEnumerable<string> Texts(string path) =>
        parameters.SelectTokens(path).OfType<JValue>().Select(token => token.Value).OfType<string>();
}
