using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Canon.LanguageServer.Lsp.Edits;

/// <summary>The kinds of Canon's code actions. Users bind keys to them.</summary>
internal static class ActionKinds
{
    public static CodeActionKind Canonical { get; } = new("refactor.rewrite.canonical");

    public static CodeActionKind Simplify { get; } = new("refactor.rewrite.simplify");

    public static CodeActionKind WholeFile { get; } = new("source.canonical");

    public static Container<CodeActionKind> All { get; } = new(CodeActionKind.QuickFix, Canonical, Simplify, WholeFile);
}
