using System.Text;

namespace Canon.LanguageServer.Cli.Output;

/// <summary>
/// Keeps text from a document, or a file's name, from steering a terminal or forging a line of output.
/// </summary>
internal static class Inert
{
    /// <summary>The text on one line, with each character in its column.</summary>
    public static string Line(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
            return text;

        var result = new StringBuilder(text.Length);
        foreach (var character in text)
            result.Append(character is '\t' or '\n' or '\r' ? ' ' : IsActive(character) ? '\uFFFD' : character);
        return result.ToString();
    }

    // Control characters, line separators, and the marks that reverse the direction of writing.
    private static bool IsActive(char character) =>
        char.IsControl(character) || character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
