using System.Text;

namespace Canon.Ide.Typesetting;

/// <summary>The one door through which a paper's text, or a file's name, gets into a page.</summary>
internal static class Html
{
    /// <summary>Text that is safe between tags and in a quoted attribute.</summary>
    public static string Escape(ReadOnlySpan<char> text)
    {
        var html = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            html.Append(rune.Value switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '"' => "&quot;",
                '\'' => "&#39;",
                '\t' or '\n' or '\r' => rune.ToString(),
                _ when Rune.IsControl(rune) || ReversesWriting(rune.Value) => "\uFFFD",
                _ => rune.ToString(),
            });
        }

        return html.ToString();
    }

    private static bool ReversesWriting(int character) =>
        character is (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069);
}
