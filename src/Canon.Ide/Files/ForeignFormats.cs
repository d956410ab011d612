namespace Canon.Ide.Files;

/// <summary>
/// Formats that are plainly not LaTeX or Markdown. Checking one would find nothing, and look like a pass.
/// </summary>
internal static class ForeignFormats
{
    /// <summary>
    /// The name of a file's format, by its first characters or its extension; null if Canon may read it.
    /// </summary>
    public static string? NameOf(string path, ReadOnlySpan<char> text) => text switch
    {
        ['%', 'P', 'D', 'F', '-', ..] => "PDF",
        ['%', '!', 'P', 'S', '-', ..] => "PostScript",
        ['{', '\\', 'r', 't', 'f', '1', ..] => "RTF",
        _ => OfExtension(Path.GetExtension(path).ToLowerInvariant()),
    };

    private static string? OfExtension(string extension) => extension switch
    {
        ".typ" => "Typst",
        ".pdf" or ".dvi" or ".rtf" or ".epub" or ".xml" or ".svg" or ".json" or ".csv" =>
            extension[1..].ToUpperInvariant(),
        ".ps" or ".eps" => "PostScript",
        ".doc" or ".docx" or ".odt" or ".pages" or ".ppt" or ".pptx" or ".odp" or ".xls" or ".xlsx" =>
            "an office document",
        ".html" or ".htm" or ".xhtml" => "HTML",
        ".rst" => "reStructuredText",
        ".adoc" or ".asciidoc" => "AsciiDoc",
        ".lyx" => "LyX",
        ".tm" => "TeXmacs",
        ".nb" => "a Mathematica notebook",
        ".py" or ".c" or ".cpp" or ".h" or ".cs" or ".js" or ".ts" or ".jl" or ".m" or ".f90" or ".sh" => "source code",
        _ => null,
    };
}
