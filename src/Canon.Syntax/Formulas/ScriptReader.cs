using Canon.Syntax.Tokens;

namespace Canon.Syntax.Formulas;

/// <summary>Reads the content of a script as a flat list of letters, digits, labels and punctuation.</summary>
internal static class ScriptReader
{
    public static ScriptItem[] Read(TokenList tokens, TokenRange content)
    {
        var items = new ScriptItem[content.Length];
        var count = 0;
        for (var position = content.Start; position < content.End;)
        {
            var followsLetter = count > 0 && items[count - 1].Kind == ScriptItemKind.Letter;
            if (AccentedLetters.Read(tokens, position, content.End) is var (letters, next))
            {
                letters.CopyTo(items, count);
                (count, position) = (count + letters.Length, next);
            }
            else if (ReadItem(tokens, position, content.End, followsLetter) is { } item)
                (items[count++], position) = (item, item.Tokens.End);
            else
                position++;
        }

        return count == items.Length ? items : items[..count];
    }

    private static ScriptItem? ReadItem(TokenList tokens, int start, int end, bool followsLetter)
    {
        ref readonly var token = ref tokens[start];
        var one = new TokenRange(start, start + 1);
        var role = Vocabulary.RoleOf(token);
        if (role == Role.Letter)
            return WithSuffixes(tokens, token.Text, one, end);

        return token.Kind switch
        {
            TokenKind.Digit => new(ScriptItemKind.Digit, token.Text, one),
            TokenKind.Space or TokenKind.WideSpace => new(ScriptItemKind.Padding, token.Text, one),
            TokenKind.Prose => UprightLabel(token.Text.Trim(), one),
            TokenKind.BeginGroup => ReadName(tokens, start, end),
            TokenKind.EndGroup => null,
            TokenKind.Superscript or TokenKind.Subscript => new(
                ScriptItemKind.Other,
                token.Text,
                new TokenRange(start, tokens.Argument(start + 1, end)?.End ?? start + 1)),

            // In x^{a\prime} the prime may belong to the letter or to the head.
            _ when token.Text is @"\prime" or "'" => new(
                followsLetter ? ScriptItemKind.Other : ScriptItemKind.Label,
                "'",
                one),
            _ => ReadSign(tokens, start, end, role),
        };
    }

    private static ScriptItem? ReadSign(TokenList tokens, int start, int end, Role role)
    {
        var text = tokens[start].Text;
        var one = new TokenRange(start, start + 1);
        return role switch
        {
            Role.Size => null,
            Role.Mark => new(ScriptItemKind.Label, text, one),
            Role.Ellipsis => new(ScriptItemKind.Ellipsis, text, one),
            Role.Function => UprightLabel(text[1..], one),
            Role.BigOperator when text is @"\max" or @"\min" => UprightLabel(text[1..], one),
            Role.FontSwitch
                when text != @"\bf"
                    && text != @"\cal"
                    && NameReader.WordIn(tokens, new TokenRange(start + 1, end)) is { } word => UprightLabel(
                word,
                new TokenRange(start, end),
                Vocabulary.FontOf(text)),
            Role.Font or Role.UprightFont or Role.Accent => ReadName(tokens, start, end)
                ?? new(ScriptItemKind.Other, text, one),
            _ => ReadPunctuation(tokens, start, end),
        };
    }

    private static ScriptItem? ReadPunctuation(TokenList tokens, int start, int end)
    {
        var text = tokens[start].Text;
        var one = new TokenRange(start, start + 1);
        return text switch
        {
            "," => new(ScriptItemKind.Comma, text, one),
            ";" => new(ScriptItemKind.Semicolon, text, one),
            "|" or @"\vert" or @"\lvert" or @"\rvert" or @"\mid" => new(ScriptItemKind.Bar, "|", one),
            "(" => ReadOrderLabel(tokens, start, end) ?? new(ScriptItemKind.OpenRound, text, one),
            ")" => new(ScriptItemKind.CloseRound, text, one),
            "[" or @"\lbrack" => new(ScriptItemKind.OpenSquare, "[", one),
            "]" or @"\rbrack" => new(ScriptItemKind.CloseSquare, "]", one),
            "*" or @"\ast" => new(ScriptItemKind.Label, "*", one),
            @"\star" or @"\circ" or @"\odot" or @"\oplus" or @"\times" or @"\infty" => new(
                ScriptItemKind.Label,
                text,
                one),
            "-"
                when tokens.Is(start + 1, end, TokenKind.Digit)
                    && tokens[start + 1].Text == "1"
                    && !tokens.Is(start + 2, end, TokenKind.Digit) => new(
                ScriptItemKind.Label,
                "-1",
                new TokenRange(start, start + 2)),
            "." when tokens.Is(start + 1, end, ".") => new(
                ScriptItemKind.Ellipsis,
                @"\dots",
                new TokenRange(start, AfterDots(tokens, start, end))),

            // What \left. and \right. leave behind.
            "." when start > 0 && Vocabulary.RoleOf(tokens[start - 1]) == Role.Size => null,
            _ => new(ScriptItemKind.Other, text, one),
        };
    }

    private static int AfterDots(TokenList tokens, int position, int end)
    {
        while (tokens.Is(position, end, "."))
            position++;

        return position;
    }

    /// <summary>Round brackets around digits, a word, a sign or one letter symmetrize nothing.</summary>
    private static ScriptItem? ReadOrderLabel(TokenList tokens, int start, int end)
    {
        var next = start + 1;
        while (tokens.Is(next, end, TokenKind.Digit))
            next++;

        if (next == start + 1 && next < end)
        {
            next =
                tokens[next].Kind == TokenKind.Prose || Vocabulary.RoleOf(tokens[next]) == Role.Sign
                    ? next + 1
                    : ((Node?)NameReader.ReadWord(tokens, next, end) ?? NameReader.ReadSymbol(tokens, next, end))
                        ?.Tokens
                        .End
                        ?? next;
        }

        var close = next < end && Vocabulary.RoleOf(tokens[next]) == Role.Size ? next + 1 : next;
        return next > start + 1 && tokens.Is(close, end, ")")
            ? new(
                ScriptItemKind.Label,
                TokenSpeller.Spell(tokens.All[start..next]) + ")",
                new TokenRange(start, close + 1))
            : null;
    }

    private static ScriptItem? ReadName(TokenList tokens, int start, int end)
    {
        var symbol = NameReader.ReadSymbol(tokens, start, end);
        if (NameReader.ReadWord(tokens, start, end) is { } word && symbol?.Name != word.Text)
            return UprightLabel(
                word.Text,
                word.Tokens,
                tokens.IsGroup(start, end) ? Vocabulary.FontOf(tokens[start + 1].Text) : tokens[start].Text);

        return symbol is null ? null
            : symbol.Name.StartsWith(@"\mathrm", StringComparison.Ordinal)
                ? new(ScriptItemKind.Label, symbol.Name, symbol.Tokens)
            : Vocabulary.RoleOf(tokens[start]) == Role.Unknown && Vocabulary.RoleOf(tokens[start + 1]) == Role.Symbol
                ? null
            : WithSuffixes(tokens, symbol.Name, symbol.Tokens, end);
    }

    /// <summary>A roman label is one name however it was typed. In another typeface it is another name.</summary>
    private static ScriptItem UprightLabel(string text, TokenRange range, string font = @"\mathrm") => new(
        text.Length == 0 ? ScriptItemKind.Padding : ScriptItemKind.Label,
        $"{(font is @"\mathsf" or @"\mathtt" or @"\textsc" ? font : @"\mathrm")}{{{text}}}",
        range);

    /// <summary>Takes a letter's own primes and number into its name.</summary>
    private static ScriptItem WithSuffixes(TokenList tokens, string name, TokenRange range, int end)
    {
        var (next, primes, number) = (range.End, 0, "");
        while (next < end && tokens[next].Kind is TokenKind.Other or TokenKind.Superscript or TokenKind.Subscript)
        {
            if (tokens.Is(next, end, "'"))
            {
                (next, primes) = (next + 1, primes + 1);
                continue;
            }

            if (!tokens.IsScript(next, end) || tokens.Argument(next + 1, end) is not { } argument)
                break;

            var inside = tokens.Inside(argument);
            if (tokens[next].Kind == TokenKind.Subscript && number.Length == 0)
                number = inside.Length == 1
                    ? "_" + tokens[inside.Start].Text
                    : $"_{{{TokenSpeller.Spell(tokens.All[inside.Start..inside.End])}}}";
            else if (AreAllPrimes(tokens, inside))
                primes += inside.Length;
            else
                break;

            next = argument.End;
        }

        return new(
            ScriptItemKind.Letter,
            next == range.End ? name : name + new string('\'', primes) + number,
            range with
            {
                End = next,
            });
    }

    private static bool AreAllPrimes(TokenList tokens, TokenRange range)
    {
        for (var position = range.Start; position < range.End; position++)
        {
            if (tokens[position].Text is not (@"\prime" or "'"))
                return false;
        }

        return true;
    }
}
