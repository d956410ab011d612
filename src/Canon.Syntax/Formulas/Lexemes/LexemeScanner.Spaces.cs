using System.Text;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Formulas.Lexemes;

// Narrow spaces, which some authors line up to part two statements, with or without an italic "and".
internal sealed partial class LexemeScanner
{
    // In math units, of which a quad has 18.
    private const int PartingWidth = 10;
    private const int QuadWidth = 18;

    private int ScanSpaces(int start, int end)
    {
        var (next, width) = (start, 0);
        for (; tokens.Is(next, end, TokenKind.Space); next++)
            width += WidthOf(tokens[next].Text);

        if (width > 0 && output is [.., { EndsOperand: true }] && EndOfConnective(next, end) is { } after)
        {
            Add(new(LexemeKind.Separator, new TokenRange(next, after)));
            return after;
        }

        if (width >= PartingWidth && next < end && StartsOperand(next))
            Add(new(LexemeKind.Gap, new TokenRange(start, next)) { Gap = Gap.Spaces, IsDoubtful = width < QuadWidth });

        return next;
    }

    private static int WidthOf(string space) => space switch
    {
        @"\," => 3,
        @"\:" or @"\>" => 4,
        @"\;" => 5,
        @"\ " or "~" => 6,
        @"\enspace" or @"\enskip" => 9,
        _ => 0,
    };

    private bool StartsOperand(int position) =>
        tokens[position].Kind is TokenKind.Letter or TokenKind.BeginGroup
        || (tokens[position].Kind == TokenKind.Command
            && Vocabulary.RoleOf(tokens[position])
                is Role.Letter or Role.Symbol or Role.Font or Role.Accent or Role.Fraction or Role.BigOperator);

    /// <returns>Null unless letters spell "and", "with" or "where" from a position up to another space.</returns>
    private int? EndOfConnective(int start, int end)
    {
        if (start == end || tokens[start].Text is not ("a" or "w"))
            return null;

        var (word, next) = (new StringBuilder(), start);
        for (; tokens.Is(next, end, TokenKind.Letter); next++)
            word.Append(tokens[next].Text);

        return tokens.Is(next, end, TokenKind.Space) && word.ToString() is "and" or "with" or "where" ? next : null;
    }
}
