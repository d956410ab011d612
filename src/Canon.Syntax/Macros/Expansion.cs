using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros;

/// <summary>The tokens of a formula. If a limit stopped the expansion, there are none.</summary>
public readonly record struct Expansion(Token[] Tokens, ReadingLimit? Limit);

/// <summary>A limit that stopped the reading, and where.</summary>
public sealed record ReadingLimit(TextSpan Span, string Message)
{
    internal const int MaxNesting = 200;
    internal const int MaxTokens = 100_000;

    internal static ReadingLimit DeepGroups(TextSpan span) => new(span, "Groups are nested more than 200 deep.");

    internal static ReadingLimit DeepCalls(TextSpan span) =>
        new(span, "Macro calls are nested more than 200 deep; a macro may be calling itself.");

    internal static ReadingLimit ManyTokens(TextSpan span) =>
        new(span, "Macros produce more than 100,000 tokens here.");
}
