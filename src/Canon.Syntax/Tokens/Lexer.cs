using System.Globalization;
using Canon.Syntax.Text;

namespace Canon.Syntax.Tokens;

/// <summary>Cuts text into tokens by TeX's usual category codes.</summary>
internal static class Lexer
{
    private static readonly string[] Spellings = SpellAscii();
    private static readonly TokenKind[] Kinds = ClassifyAscii();

    /// <summary>The token of one printable ASCII character.</summary>
    public static Token Character(char character, int position) =>
        new(Kinds[character], Spellings[character], new TextSpan(position, position + 1));

    public static TokenKind KindOf(string spelling) =>
        char.IsAscii(spelling[0]) ? Kinds[spelling[0]]
        : char.IsLetter(spelling, 0) ? TokenKind.Letter
        : TokenKind.Other;

    /// <summary>The first token in the range, after any white space and comments.</summary>
    public static RawToken? Read(string text, TextSpan range, bool atIsLetter)
    {
        var afterSpace = false;
        for (var position = range.Start; position < range.End;)
        {
            var character = text[position];
            if (character == '%')
                position = Lines.SkipBlanks(text, Lines.Next(text, position));
            else if (IsInvisible(character))
                (position, afterSpace) = (position + 1, true);
            else
                return new RawToken(ReadToken(text, position, range.End, atIsLetter), afterSpace);
        }

        return null;
    }

    /// <summary>The end of the command whose backslash stands at <paramref name="start"/>.</summary>
    public static int EndOfCommand(string text, int start, int limit, bool atIsLetter)
    {
        var end = start + 1;
        while (end < limit && (char.IsAsciiLetter(text[end]) || (atIsLetter && text[end] == '@')))
            end++;
        return end > start + 1 || end == limit ? end : EndOfCharacter(text, end, limit);
    }

    /// <summary>
    /// The offset of the first percent sign in the range that is not escaped, or the end of the range.
    /// </summary>
    public static int FindComment(string text, TextSpan range)
    {
        for (var position = range.Start; position < range.End; position += 2)
        {
            var distance = text.AsSpan(position, range.End - position).IndexOfAny('%', '\\');
            if (distance < 0)
                break;
            if (text[position += distance] == '%')
                return position;
        }

        return range.End;
    }

    /// <summary>True for a zero-width space and its kin, which come with text copied from a web page.</summary>
    public static bool HasNoWidth(char character) => char.GetUnicodeCategory(character) == UnicodeCategory.Format;

    private static Token ReadToken(string text, int start, int limit, bool atIsLetter)
    {
        var character = text[start];
        if (character != '\\' && char.IsAscii(character))
            return Character(character, start);

        var end = character == '\\' ? EndOfCommand(text, start, limit, atIsLetter) : EndOfCharacter(text, start, limit);
        var spelling = char.IsWhiteSpace(text[end - 1]) ? @"\ " : text[start..end];
        return new Token(KindOf(spelling), spelling, new TextSpan(start, end));
    }

    private static int EndOfCharacter(string text, int start, int limit) =>
        start + 1 < limit && char.IsSurrogatePair(text[start], text[start + 1]) ? start + 2 : start + 1;

    private static bool IsInvisible(char character) =>
        character <= ' ' || (!char.IsAscii(character) && (char.IsWhiteSpace(character) || HasNoWidth(character)));

    private static string[] SpellAscii()
    {
        var spellings = new string[128];
        for (var code = 0; code < spellings.Length; code++)
            spellings[code] = string.Intern(((char)code).ToString());
        return spellings;
    }

    private static TokenKind[] ClassifyAscii()
    {
        var kinds = new TokenKind[128];
        for (var code = 0; code < kinds.Length; code++)
        {
            kinds[code] = (char)code switch
            {
                '\\' => TokenKind.Command,
                '{' => TokenKind.BeginGroup,
                '}' => TokenKind.EndGroup,
                '^' => TokenKind.Superscript,
                '_' => TokenKind.Subscript,
                '&' => TokenKind.Tab,
                '~' => TokenKind.Space,
                >= '0' and <= '9' => TokenKind.Digit,
                (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') => TokenKind.Letter,
                _ => TokenKind.Other,
            };
        }

        return kinds;
    }
}
