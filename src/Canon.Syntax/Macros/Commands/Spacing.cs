using System.Globalization;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros.Commands;

/// <summary>Spaces, phantoms and the ends of rows.</summary>
internal static class Spacing
{
    // A space of nearly a quad parts two statements; a narrower one only pads.
    private const double WideInPoints = 8;
    private const double BackspaceInPoints = -3.5;

    public static Primitive[] All =>
    [
        new(@"\\", Job.Typesetting, BreakRow),
        new(@"\phantom", Job.Typesetting, Phantom),
        new(@"\hspace", Job.Typesetting, SpaceOfArgument),
        new(@"\kern", Job.Typesetting, (tex, call) => EmitSpace(tex, call, ReadGlue(tex))),
        new(@"\vskip", Job.Typesetting, (tex, _) => ReadGlue(tex)),
        new(@"\rule", Job.Typesetting, Rule),
        new(@"\eqno", Job.Typesetting, SkipEquationNumber),
    ];

    private static void Phantom(Interpreter tex, RawToken call)
    {
        if (tex.Input.ReadArgument() is { } content)
            tex.EmitForCall(TokenKind.Space, RawToken.Spell(content), call);
        else
            tex.GiveUp(call);
    }

    // A rule without width or without height is a strut. Any other is a mark on the page.
    private static void Rule(Interpreter tex, RawToken call)
    {
        tex.Input.ReadOptional();
        var width = MeasureDimension(tex.Input, 1).Points;
        tex.Input.ReadArgument();
        var height = MeasureDimension(tex.Input, 1).Points;
        if (tex.Input.ReadArgument() is not null && (width == 0 || height == 0))
            EmitSpace(tex, call, 0);
        else
            Primitives.Refuse(tex, call);
    }

    private static void BreakRow(Interpreter tex, RawToken call)
    {
        if (tex.Input.Peek() is { Text: "*", AfterSpace: false })
            tex.Input.Read();

        // After a space, a bracket more often opens a commutator than gives a length.
        if (tex.Input.Peek() is { Text: "[" } bracket && (!bracket.AfterSpace || IsLengthInBrackets(tex.Input)))
            tex.Input.ReadOptional();
        tex.EmitForCall(TokenKind.RowBreak, @"\\", call);
    }

    private static bool IsLengthInBrackets(TokenInput input)
    {
        var (length, points) = MeasureDimension(input, 1);
        return points is not null && input.Peek(1 + length)?.Text == "]";
    }

    private static void SpaceOfArgument(Interpreter tex, RawToken call)
    {
        tex.Input.Accept("*");
        var points = MeasureDimension(tex.Input, 1).Points;
        if (tex.Input.ReadArgument() is null)
            tex.GiveUp(call);
        else
            EmitSpace(tex, call, points);
    }

    private static void EmitSpace(Interpreter tex, RawToken call, double? points) =>
        tex.EmitForCall(
            points < WideInPoints ? TokenKind.Space : TokenKind.WideSpace,
            points < BackspaceInPoints ? Overstrikes.Backspace : call.Text,
            call);

    // A length that depends on a register is taken to be small: kerns adjust, and seldom part.
    private static double ReadGlue(Interpreter tex)
    {
        tex.Input.Accept("=");
        var points = ReadDimension(tex.Input);
        foreach (var keyword in (string[])["plus", "minus"])
        {
            if (SpellAhead(tex.Input, 0, keyword.Length) != keyword)
                continue;
            tex.Input.Take(keyword.Length);
            ReadDimension(tex.Input);
        }

        return points ?? 0;
    }

    private static double? ReadDimension(TokenInput input)
    {
        var (length, points) = MeasureDimension(input, 0);
        input.Take(length);
        return points;
    }

    /// <summary>
    /// How many tokens a dimension such as <c>-1.5em</c> or <c>2\jot</c> takes, and its size if that is known.
    /// </summary>
    private static (int Length, double? Points) MeasureDimension(TokenInput input, int start)
    {
        var digits = 0;
        while (
            digits < 20 && input.Peek(start + digits) is { Kind: TokenKind.Digit } or { Text: "-" or "+" or "." or "," }
        )
            digits++;

        var number = SpellAhead(input, start, digits).Replace(',', '.');
        if (input.Peek(start + digits) is { Kind: TokenKind.Command } register)
            return (
                digits + 1 + (register.Text is @"\wd" or @"\ht" or @"\dp" ? 1 : 0),
                number.StartsWith('-') ? 0 : null);

        var prefix = SpellAhead(input, start + digits, 4) == "true" ? 4 : 0;
        if (SpellAhead(input, start + digits, 4) is ['f', 'i', 'l', .. var more])
            return (digits + (more == "l" ? 4 : 3), null);
        return PointsPer(SpellAhead(input, start + digits + prefix, 2)) is { } unit
            && double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? (digits + prefix + 2, value * unit)
            : (digits, null);
    }

    private static double? PointsPer(string unit) => unit switch
    {
        "pt" or "bp" or "dd" or "px" => 1,
        "em" => 10,
        "ex" => 4.3,
        "mu" => 10.0 / 18,
        "mm" => 2.845,
        "cm" => 28.45,
        "in" => 72.27,
        "pc" or "cc" => 12,
        "sp" => 0,
        _ => null,
    };

    private static string SpellAhead(TokenInput input, int start, int count)
    {
        var text = "";
        for (var i = 0; i < count; i++)
            text += input.Peek(start + i)?.Text;
        return text;
    }

    // The number runs to the end of the display.
    private static void SkipEquationNumber(Interpreter tex, RawToken call)
    {
        while (tex.Input.Peek() is { Kind: not TokenKind.EndGroup, Text: not ("$" or @"\]" or @"\end") }
            && (tex.Input.HasWritten || !tex.IsReadingDocument))
        {
            if (tex.Input.ReadArgument() is null)
                return;
        }
    }
}
