using Canon.Syntax.Tokens;

namespace Canon.Syntax.Formulas.Lexemes;

// Braces that hold the argument of a function or of an unknown command, and so do more than group.
internal sealed partial class LexemeScanner
{
    /// <summary>
    /// True for the braces of <c>\exp{a + b}</c>, <c>\sin^2{x}</c> and <c>\operatorname{Tr}{A B}</c>.
    /// </summary>
    private bool IsFunctionArgument(TokenRange group, int end)
    {
        var position = output.Count - 1;
        while (position >= 0 && output[position].Kind == LexemeKind.Script)
            position--;

        // In \det{g}_{ab} the braces are the base of a script.
        return position >= 0
            && IsFunction(output[position])
            && !tokens.IsScript(group.End, end)
            && !StartsWithScript(tokens.Inside(group))
            && IsWrittenFor(output[position], group)
            && HoldsWholeBrackets(tokens.Inside(group));
    }

    private bool IsFunction(Lexeme lexeme) => lexeme.Value switch
    {
        Word word => !word.Text.Contains('.'),
        Symbol symbol => tokens[symbol.Tokens.Start].Text == @"\operatorname" && symbol.Name != @"\mathrm{d}",
        BigOperator big => big.Name is @"\max" or @"\min" or @"\sup" or @"\inf" or @"\lim" or @"\limsup" or @"\liminf",
        string text => lexeme.Kind == LexemeKind.Prose && text.All(char.IsLetter) && !Vocabulary.IsConnective(text),
        _ => false,
    };

    /// <summary>False in <c>\Tr \F \F</c>, where each macro wraps its own body in braces.</summary>
    private bool IsWrittenFor(Lexeme function, TokenRange group) =>
        tokens[group.Start] is var brace
        && (brace.Origin != TokenOrigin.Macro || brace.Span.Contains(tokens[function.Tokens.Start].Span));

    /// <summary>False in <c>\Tr{\big[} A {\big]}</c>, where the braces only wrap a bracket.</summary>
    private bool HoldsWholeBrackets(TokenRange inside)
    {
        var (depth, hasOperand) = (0, false);
        foreach (ref readonly var token in tokens.All[inside.Start..inside.End])
        {
            hasOperand |= Vocabulary.RoleOf(token) is not (Role.Delimiter or Role.Size);
            depth += token.Text switch { "(" or "[" or @"\{" => 1, ")" or "]" or @"\}" => -1, _ => 0 };
        }

        return hasOperand && depth == 0;
    }

    private int AddFunctionArgument(TokenRange group)
    {
        if (output[^1] is { Kind: LexemeKind.Prose, Value: string name })
            output[^1] = Lexeme.Of(new Word(name, output[^1].Tokens));

        var open = output.Count;
        AddArgument(group);
        output[open] = output[open] with { IsArgument = true };
        return group.End;
    }

    /// <summary>The groups after it stay closed, or the comma of <c>\odd{a,b}</c> would end its statement.</summary>
    private int ScanUnknownCommand(int start, int end)
    {
        var next = Add(Lexeme.Unread($"{tokens[start].Text} is not a known command", new TokenRange(start, start + 1)));
        while (AfterOption(next, end) is var brace && tokens.IsGroup(brace, end))
        {
            Scan(new TokenRange(next, brace));
            next = tokens.AfterGroup(brace);
            AddArgument(new TokenRange(brace, next));
        }

        return next;
    }
}
