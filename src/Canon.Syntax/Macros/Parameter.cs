using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros;

internal enum ParameterKind
{
    /// <summary>One token or one group.</summary>
    Mandatory,

    /// <summary>Everything up to the delimiters.</summary>
    Until,

    /// <summary>Everything up to the next opening brace.</summary>
    UntilGroup,

    /// <summary>The delimiters themselves, which give no argument.</summary>
    Literal,

    /// <summary>An optional token, such as a star.</summary>
    Flag,

    /// <summary>An optional argument between two delimiters.</summary>
    Optional,

    /// <summary>A mandatory argument between two delimiters.</summary>
    Required,

    /// <summary>An optional token with its argument, such as <c>^{..}</c>.</summary>
    Embellishment,

    /// <summary>The <c>[t]</c> of an alignment, which amsmath tells from a bracket that opens the first row.</summary>
    Position,
}

/// <summary>One parameter of a macro.</summary>
/// <param name="Kind">How its argument is found.</param>
/// <param name="Delimiters">The tokens that mark it.</param>
/// <param name="Default">What a missing argument stands for.</param>
/// <param name="IsAdjacent">An optional argument counts only if no space stands before it.</param>
internal sealed record Parameter(
    ParameterKind Kind,
    string[] Delimiters,
    RawToken[]? Default = null,
    bool IsAdjacent = false)
{
    public const string True = @"\BooleanTrue";
    public const string NoValue = @"\NoValue";

    private static readonly RawToken[] Present = [RawToken.BuiltIn(True)];
    private static readonly RawToken[] Absent = [RawToken.BuiltIn(@"\BooleanFalse")];
    private static readonly RawToken[] Missing = [RawToken.BuiltIn(NoValue)];

    public static Parameter Mandatory { get; } = new(ParameterKind.Mandatory, []);

    public ulong Hash => Fingerprint.Combine(
        Fingerprint.Of($"{(int)Kind} {IsAdjacent} {string.Join(' ', Delimiters)}"), Fingerprint.Of(Default ?? Missing));

    public bool IsOffered(TokenInput input) =>
        input.Peek() is { } next && next.Text == Delimiters[0] && !(IsAdjacent && next.AfterSpace);

    /// <summary>Null if the input does not fit.</summary>
    public RawToken[]? ReadArgument(TokenInput input) =>
        Kind switch
        {
            ParameterKind.Mandatory => input.ReadArgument(),
            ParameterKind.Until => input.ReadUntil(Delimiters),
            ParameterKind.UntilGroup => input.Find(["{"], 0) is >= 0 and var length ? input.Take(length) : null,
            ParameterKind.Literal => Array.TrueForAll(Delimiters, input.Accept) ? [] : null,
            ParameterKind.Flag => IsOffered(input) && input.Accept(Delimiters[0]) ? Present : Absent,
            ParameterKind.Required => input.ReadBetween(Delimiters[0], Delimiters[1]),
            _ when !IsOffered(input) => Default ?? Missing,
            ParameterKind.Embellishment => input.Accept(Delimiters[0]) ? input.ReadArgument() : null,
            ParameterKind.Position
                when input.Peek(1)?.Text is not ("t" or "b" or "c" or "l" or "r") || input.Peek(2)?.Text != "]" =>
                Missing,
            _ => input.ReadBetween(Delimiters[0], Delimiters[1]) ?? Default ?? Missing,
        };
}
