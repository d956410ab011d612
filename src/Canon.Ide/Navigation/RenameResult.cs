using Canon.Syntax.Text;

namespace Canon.Ide.Navigation;

internal abstract record RenameResult;

/// <summary>An index that may be renamed, and the text that it has.</summary>
internal sealed record Renamable(TextSpan Span, string Letter) : RenameResult;

/// <summary>The edits, at offsets in the index's file.</summary>
internal sealed record Renamed(IReadOnlyList<TextEdit> Edits) : RenameResult;

internal sealed record Refused(string Reason) : RenameResult;
