using Canon.Syntax.Text;

namespace Canon.Ide.Completing;

internal enum CompletionKind
{
    Keyword,
    File,
    Trait,
    IndexSet,
    Tensor,
}

/// <summary>Something that may be typed at the cursor.</summary>
/// <param name="Text">What is shown, and written.</param>
/// <param name="Detail">A few words on it.</param>
/// <param name="Kind">What kind of thing it is.</param>
internal sealed record Completion(string Text, string Detail, CompletionKind Kind)
{
    /// <summary>The index letters within the text, which the author will want to replace.</summary>
    public IReadOnlyList<TextSpan> Slots { get; init; } = [];
}

/// <summary>The choices at a cursor, and the half-typed word that each would replace.</summary>
internal sealed record Choices(TextSpan Span, IReadOnlyList<Completion> Items);
