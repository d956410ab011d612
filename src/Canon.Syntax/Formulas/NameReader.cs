using System.Text;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Formulas;

/// <summary>
/// Reads a letter with its fonts and accents, or an upright word, and spells it one way however it was typed.
/// </summary>
internal static class NameReader
{
    private const int MaxDecorations = 8;

    /// <summary>Reads <c>x</c>, <c>\bar\psi</c>, <c>{\cal L}</c> or <c>\hat{\mathbf n}</c>.</summary>
    public static Symbol? ReadSymbol(TokenList tokens, int start, int end) =>
        Read(tokens, start, end, 0) is var (name, next) ? new Symbol(name, new TokenRange(start, next)) : null;

    /// <summary>Reads <c>\mathrm{eff}</c> or <c>{\rm eff}</c>.</summary>
    public static Word? ReadWord(TokenList tokens, int start, int end)
    {
        var role = Vocabulary.RoleOf(tokens[start]);
        if (
            role is Role.UprightFont or Role.Font
            && tokens.Argument(AfterStar(tokens, start + 1, end), end) is { } argument)
        {
            // Bold or script letters in a row are more likely a product than a word.
            var text =
                role == Role.UprightFont || tokens[start].Text == @"\mathit"
                    ? WordIn(tokens, tokens.Inside(argument))
                    : null;
            return text is null ? null : new Word(text, new TokenRange(start, argument.End));
        }

        if (!tokens.IsGroup(start, end) || tokens[start + 1].Text is not (@"\rm" or @"\sf" or @"\tt" or @"\it"))
            return null;

        var next = tokens.AfterGroup(start);
        return WordIn(tokens, new TokenRange(start + 2, next - 1)) is { } word
            ? new Word(word, new TokenRange(start, next))
            : null;
    }

    /// <summary>The text of tokens that hold only letters, digits, dots, hyphens and spaces.</summary>
    public static string? WordIn(TokenList tokens, TokenRange range)
    {
        var text = new StringBuilder();
        foreach (ref readonly var token in tokens.All[range.Start..range.End])
        {
            if (token.Kind is TokenKind.Letter or TokenKind.Digit or TokenKind.Prose
                || token is { Kind: TokenKind.Other, Text: "." or "-" })
                text.Append(token.Text);
            else if (token.Kind is not (TokenKind.Space or TokenKind.BeginGroup or TokenKind.EndGroup))
                return null;
        }

        return text.Length > 0 ? text.ToString() : null;
    }

    private static int AfterStar(TokenList tokens, int position, int end) =>
        tokens[position - 1].Text == @"\operatorname" && tokens.Is(position, end, "*") ? position + 1 : position;

    private static (string Name, int Next)? Read(TokenList tokens, int start, int end, int depth)
    {
        if (start >= end || depth > MaxDecorations)
            return null;

        ref readonly var token = ref tokens[start];
        if (tokens.IsGroup(start, end))
            return ReadGroup(tokens, new TokenRange(start + 1, tokens.AfterGroup(start) - 1), depth);

        if (token.Kind == TokenKind.Prose)
            return token.Text is [var letter] && char.IsLetter(letter)
                ? (Decorate(@"\mathrm", token.Text), start + 1)
                : null;

        return Vocabulary.RoleOf(token) switch
        {
            Role.Letter or Role.Symbol => (token.Text, start + 1),
            Role.Font or Role.UprightFont or Role.Accent => Decorate(
                token.Text,
                Read(tokens, start + 1, end, depth + 1)),
            Role.Stack when tokens.Argument(start + 1, end) is { } mark => Decorate(
                $"{token.Text}{{{Spell(tokens, tokens.Inside(mark))}}}",
                Read(tokens, mark.End, end, depth + 1)),
            Role.Unknown when token.Kind == TokenKind.Digit && depth > 0 && IsDecoration(tokens, start) => (
                token.Text,
                start + 1),
            Role.Unknown when token.Text == @"\not" => Decorate(
                @"\slashed",
                Read(tokens, SkipSpace(tokens, start + 1, end), end, depth + 1)),
            _ => null,
        };
    }

    private static (string Name, int Next)? ReadGroup(TokenList tokens, TokenRange inside, int depth)
    {
        var switched = inside.Length > 0 && Vocabulary.RoleOf(tokens[inside.Start]) == Role.FontSwitch;
        var name = Read(tokens, switched ? inside.Start + 1 : inside.Start, inside.End, depth + 1);
        if (name?.Next != inside.End)
            return null;

        return (
            switched ? Decorate(Vocabulary.FontOf(tokens[inside.Start].Text), name.Value.Name) : name.Value.Name,
            inside.End + 1);
    }

    // A digit is a name only in a font or under an accent, as the unit matrix \mathbb{1} is.
    private static bool IsDecoration(TokenList tokens, int position)
    {
        var before = tokens[position - 1].Kind == TokenKind.BeginGroup ? position - 2 : position - 1;
        return before >= 0 && Vocabulary.RoleOf(tokens[before]) is Role.Font or Role.Accent;
    }

    private static int SkipSpace(TokenList tokens, int position, int end)
    {
        while (tokens.Is(position, end, TokenKind.Space))
            position++;

        return position;
    }

    private static string Spell(TokenList tokens, TokenRange range) =>
        TokenSpeller.Spell(tokens.All[range.Start..range.End]);

    private static (string Name, int Next)? Decorate(string command, (string Name, int Next)? inner) =>
        inner is var (name, next) ? (Decorate(command, name), next) : null;

    private static string Decorate(string command, string name) => command switch
    {
        // Capital Greek letters are upright unless a font slants them.
        @"\mathnormal" or @"\mathit" =>
            name is ['\\', >= 'A' and <= 'Z', ..] && Vocabulary.IsLetter(@"\var" + name[1..])
                ? @"\var" + name[1..]
                : name,
        @"\operatorname" or @"\mathup" => $"\\mathrm{{{name}}}",
        _ => $"{command}{{{name}}}",
    };
}
