namespace Canon.Analysis.Workspaces.Projects;

/// <summary>
/// Names a paper: a root with all that it includes, after the preamble of another document if it has none.
/// </summary>
/// <param name="Root">The file that is read first, preamble aside.</param>
/// <param name="Host">The document whose preamble is borrowed, if any.</param>
/// <param name="IsHostGuessed">
/// The root does not name its host, so it takes the macros but not the <c>canon:</c> comments.
/// </param>
internal sealed record PaperKey(string Root, string? Host = null, bool IsHostGuessed = false);
