using System.Collections.Immutable;
using Canon.Ide.Navigation;
using Canon.LanguageServer.Lsp.State;
using Canon.Syntax.Documents;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Canon.LanguageServer.Lsp.Handlers;

/// <summary>
/// Colours <c>.tens</c> files. For a paper it gives no answer, which leaves the colours to the LaTeX tools.
/// </summary>
internal sealed class SemanticTokensHandler(EditorSession session) : ISemanticTokensFullHandler
{
    /// <summary>Standard types, so that every theme has a colour for them.</summary>
    private static readonly (TokenRole Role, SemanticTokenType Type)[] Legend =
    [
        (TokenRole.Keyword, SemanticTokenType.Keyword),
        (TokenRole.Trait, SemanticTokenType.Macro),
        (TokenRole.IndexSet, SemanticTokenType.Enum),
        (TokenRole.Tensor, SemanticTokenType.Class),
        (TokenRole.Constant, SemanticTokenType.EnumMember),
        (TokenRole.Derivative, SemanticTokenType.Function),
        (TokenRole.Index, SemanticTokenType.Parameter),
        (TokenRole.Component, SemanticTokenType.Number),
        (TokenRole.Label, SemanticTokenType.Property),
        (TokenRole.Preset, SemanticTokenType.Namespace),
        (TokenRole.Code, SemanticTokenType.String),
    ];

    public Task<SemanticTokens?> Handle(SemanticTokensParams request, CancellationToken cancellationToken) =>
        session.AskAsync(
            request.TextDocument,
            question =>
                question.Workspace.FileAt(question.Path).Language == DocumentLanguage.Tens
                    ? new SemanticTokens
                    {
                        Data = Encode(TensTokens.In(question.Workspace, question.Path, cancellationToken), question),
                    }
                    : null,
            cancellationToken);

    public SemanticTokensRegistrationOptions GetRegistrationOptions(
        SemanticTokensCapability capability,
        ClientCapabilities clientCapabilities) =>
        new()
        {
            Full = true,
            Legend = new() { TokenTypes = new(Legend.Select(entry => entry.Type)), TokenModifiers = new() },
        };

    /// <summary>Five numbers for each token, its place counted from the token before.</summary>
    private static ImmutableArray<int> Encode(IEnumerable<TensToken> tokens, Question question)
    {
        var data = ImmutableArray.CreateBuilder<int>();
        var (lastLine, lastColumn) = (0, 0);
        foreach (var token in tokens)
        {
            var (line, column) = question.Pane.PositionOf(token.Span.Start);
            var type = Array.FindIndex(Legend, entry => entry.Role == token.Role);
            data.AddRange(line - lastLine, line == lastLine ? column - lastColumn : column, token.Span.Length, type, 0);
            (lastLine, lastColumn) = (line, column);
        }

        return data.ToImmutable();
    }
}
