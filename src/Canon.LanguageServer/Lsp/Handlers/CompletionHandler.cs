using System.Text;
using Canon.Ide.Completing;
using Canon.LanguageServer.Lsp.State;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using Range = OmniSharp.Extensions.LanguageServer.Protocol.Models.Range;

namespace Canon.LanguageServer.Lsp.Handlers;

internal sealed class CompletionHandler(EditorSession session) : ICompletionHandler
{
    public async Task<CompletionList> Handle(CompletionParams request, CancellationToken cancellationToken) =>
        await session.AskAsync(request, (question, offset) =>
        {
            if (Completions.At(question.Workspace, question.Path, offset, cancellationToken) is not var (span, choices))
                return null;

            return new CompletionList(
                choices.Select(choice => ItemOf(choice, question.Pane.RangeOf(span), question.Client)));
        },
            cancellationToken) ?? new CompletionList();

    public CompletionRegistrationOptions GetRegistrationOptions(
        CompletionCapability capability,
        ClientCapabilities clientCapabilities) => new() { TriggerCharacters = new("\\") };

    private static CompletionItem ItemOf(Completion choice, Range range, ClientProfile client)
    {
        var isSnippet = client.ExpandsSnippets && choice.Slots.Count > 0;
        return new CompletionItem
        {
            Label = choice.Text,
            Detail = choice.Detail.Length > 0 ? choice.Detail : null,
            InsertTextFormat = isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
            TextEdit = new TextEdit { Range = range, NewText = isSnippet ? SnippetOf(choice) : choice.Text },
            Kind = choice.Kind switch
            {
                CompletionKind.Keyword => CompletionItemKind.Keyword,
                CompletionKind.File => CompletionItemKind.File,
                CompletionKind.IndexSet => CompletionItemKind.Enum,
                CompletionKind.Tensor => CompletionItemKind.Variable,
                _ => CompletionItemKind.Property,
            },
        };
    }

    /// <summary>Each slot becomes a tab stop.</summary>
    private static string SnippetOf(Completion choice)
    {
        var (snippet, position) = (new StringBuilder(), 0);
        foreach (var (index, slot) in choice.Slots.Index())
        {
            snippet.Append(Escape(choice.Text[position..slot.Start])).Append("${").Append(index + 1).Append(':');
            snippet.Append(Escape(slot.Slice(choice.Text))).Append('}');
            position = slot.End;
        }

        return snippet.Append(Escape(choice.Text[position..])).ToString();
    }

    private static string Escape(string text) => text.Replace(@"\", @"\\").Replace("$", @"\$").Replace("}", @"\}");
}
