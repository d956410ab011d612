using Canon.Syntax.Macros;
using Canon.Syntax.Macros.Commands;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Latex;

/// <summary>Something that opens or closes math. Dollars do both.</summary>
internal sealed record MathDelimiter(bool Opens, bool Closes, bool IsDisplay, string? Environment = null)
{
    public static MathDelimiter Dollar { get; } = new(Opens: true, Closes: true, IsDisplay: false);

    public static MathDelimiter DoubleDollar { get; } = new(Opens: true, Closes: true, IsDisplay: true);

    private static readonly MathDelimiter OpenDisplay = new(Opens: true, Closes: false, IsDisplay: true);
    private static readonly MathDelimiter CloseDisplay = new(Opens: false, Closes: true, IsDisplay: true);
    private static readonly MathDelimiter OpenInline = new(Opens: true, Closes: false, IsDisplay: false);
    private static readonly MathDelimiter CloseInline = new(Opens: false, Closes: true, IsDisplay: false);

    /// <summary>For a shorthand whose definition Canon has not seen, the command that closes it.</summary>
    public string? Partner { get; private init; }

    public static MathDelimiter? Of(string symbol) => symbol switch
    {
        "$" => Dollar,
        @"\[" => OpenDisplay,
        @"\]" => CloseDisplay,
        @"\(" => OpenInline,
        @"\)" => CloseInline,
        _ => null,
    };

    public static MathDelimiter? Of(Macro? environment, bool begins) =>
        environment is KnownEnvironment { IsMath: true } math
            ? new MathDelimiter(begins, !begins, math.Kind == EnvironmentKind.Display, math.Family)
            : null;

    /// <summary>
    /// The shorthands that are so common that a chapter opened without its preamble may be taken to have them.
    /// </summary>
    public static MathDelimiter? OfShorthand(ReadOnlySpan<char> command) =>
        command switch
        {
            @"\be" or @"\beq" => OpenDisplay with { Environment = "equation", Partner = $@"\e{command[2..]}" },
            @"\bea" or @"\beqa" or @"\beqn" => OpenDisplay with
            {
                Environment = "eqnarray",
                Partner = $@"\e{command[2..]}",
            },
            _ => null,
        };

    /// <summary>The next delimiter that a macro wrote, from the index on. The index ends up behind it.</summary>
    public static MathDelimiter? Next(ReadOnlySpan<Token> tokens, ref int index, MacroTable macros)
    {
        while (index < tokens.Length)
        {
            var token = tokens[index++];
            var delimiter = token switch
            {
                { Origin: TokenOrigin.Argument } => null,
                { Kind: TokenKind.BeginEnvironment or TokenKind.EndEnvironment } =>
                    Of(macros.MeaningOf(Environments.BeginKey(token.Text)), token.Kind == TokenKind.BeginEnvironment),
                { Kind: TokenKind.Command or TokenKind.Other } => Of(token.Text),
                _ => null,
            };
            if (delimiter is null)
                continue;
            if (delimiter != Dollar || tokens[index..] is not [{ Text: "$", Origin: TokenOrigin.Macro }, ..])
                return delimiter;

            index++;
            return DoubleDollar;
        }

        return null;
    }

    /// <summary>Authors mix <c>\be</c> with <c>\end{equation}</c>, so any closer of the same style will do.</summary>
    public bool Ends(MathDelimiter opener) =>
        Closes && IsDisplay == opener.IsDisplay && (!Opens || opener.Environment is null);
}
