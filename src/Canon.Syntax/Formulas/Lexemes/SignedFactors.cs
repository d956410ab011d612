namespace Canon.Syntax.Formulas.Lexemes;

/// <summary>The minus of <c>a \cdot -b c</c> starts no term, so the factors after it are put in a group.</summary>
internal static class SignedFactors
{
    public static List<Lexeme> Group(List<Lexeme> input)
    {
        var position = 0;
        while (position < input.Count && !IsSignOfFactor(input, position))
            position++;
        if (position == input.Count)
            return input;

        var output = input.GetRange(0, position);

        // For each group that is open, the depth of the brackets around it.
        var groups = new Stack<int>();
        for (var depth = 0; position <= input.Count; position++)
        {
            if (groups.TryPeek(out var around) && around == depth && EndsFactors(input, position))
            {
                groups.Pop();
                output.Add(Lexeme.Close(Fence.Group, output[^1].Tokens with { Start = output[^1].Tokens.End }));
            }

            if (position == input.Count)
                break;

            var lexeme = input[position];
            if (IsSignOfFactor(input, position))
            {
                groups.Push(depth);
                output.Add(Lexeme.Open(Fence.Group, lexeme.Tokens with { End = lexeme.Tokens.Start }));
            }

            depth += lexeme.Kind switch { LexemeKind.Open => 1, LexemeKind.Close => -1, _ => 0 };
            output.Add(lexeme);
        }

        return output;
    }

    // The dot of f(\cdot - y) follows no operand, and only holds a place.
    private static bool IsSignOfFactor(List<Lexeme> input, int position) =>
        input[position] is { Kind: LexemeKind.Sign, Sign: not Sign.Plus }
        && position >= 2
        && input[position - 1].Value is Operator { Name: @"\cdot" or @"\times" or @"\otimes" or @"\wedge" or "/" }
        && input[position - 2].EndsOperand
        && !EndsFactors(input, position + 1);

    private static bool EndsFactors(List<Lexeme> input, int position) =>
        position == input.Count
        || input[position].IsInfix
        || input[position].Kind
            is LexemeKind.Sign or LexemeKind.Relation or LexemeKind.Separator or LexemeKind.Close or LexemeKind.Over;
}
