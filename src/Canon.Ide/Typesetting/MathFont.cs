namespace Canon.Ide.Typesetting;

/// <summary>
/// A math alphabet. Browsers have no switch for these, so each letter becomes its character in Unicode's block of
/// mathematical letters. The numbers are the code points of A, of alpha's capital and of 0; zero if it has none.
/// </summary>
internal sealed record MathFont(int Latin, int Greek = 0, int Digits = 0)
{
    public static readonly MathFont Upright = new('A');

    private static readonly MathFont Bold = new(0x1D400, 0x1D6A8, 0x1D7CE);
    private static readonly MathFont BoldItalic = new(0x1D468, 0x1D71C, 0x1D7CE);
    private static readonly MathFont Script = new(0x1D49C) { Older = "BℬEℰFℱHℋIℐLℒMℳRℛeℯgℊoℴ" };
    private static readonly MathFont Fraktur = new(0x1D504) { Older = "CℭHℌIℑRℜZℨ" };
    private static readonly MathFont Blackboard = new(0x1D538, 0, 0x1D7D8) { Older = "CℂHℍNℕPℙQℚRℝZℤ" };
    private static readonly MathFont Italic = new(0x1D434) { Older = "hℎ" };

    /// <summary>Letters that Unicode had before that block, each followed by its character.</summary>
    private string Older { get; init; } = "";

    /// <summary>The font of a command such as <c>\mathbf</c>, or of a switch such as <c>\bf</c>.</summary>
    public static MathFont? Named(string command) => command switch
    {
        @"\mathrm" or @"\mathup" or @"\rm" or @"\operatorname" or @"\textsc" => Upright,
        @"\mathbf" or @"\bf" => Bold,
        @"\boldsymbol" or @"\mathbfit" => BoldItalic,
        @"\mathcal" or @"\mathscr" or @"\EuScript" or @"\cal" => Script,
        @"\mathbfcal" => new(0x1D4D0),
        @"\mathfrak" => Fraktur,
        @"\mathbb" or @"\mathds" or @"\mathbbm" => Blackboard,
        @"\mathit" or @"\mathnormal" or @"\it" => Italic,
        @"\mathsf" or @"\sf" => new(0x1D5A0, 0, 0x1D7E2),
        @"\mathsfit" => new(0x1D608),
        @"\mathtt" or @"\tt" => new(0x1D670, 0, 0x1D7F6),
        _ => null,
    };

    /// <summary>The letter or digit in this font, or as it is if the font lacks it.</summary>
    public string Draw(string text)
    {
        if (text is not [var character] || this == Upright)
            return text;
        if (char.IsAsciiLetter(character) && Older.IndexOf(character, StringComparison.Ordinal) is >= 0 and var older)
            return Older[older + 1].ToString();

        return char.ConvertFromUtf32(character switch
        {
            >= 'A' and <= 'Z' => Latin + character - 'A',
            >= 'a' and <= 'z' => Latin + 26 + character - 'a',
            >= '0' and <= '9' when Digits > 0 => Digits + character - '0',
            >= 'Α' and <= 'Ω' when Greek > 0 => Greek + character - 'Α',
            '∇' when Greek > 0 => Greek + 25,
            >= 'α' and <= 'ω' when Greek > 0 => Greek + 26 + character - 'α',
            _ when Greek > 0 && "∂ϵϑϰϕϱϖ".IndexOf(character, StringComparison.Ordinal) is >= 0 and var variant =>
                Greek + 51 + variant,
            _ => char.IsSurrogate(character) ? '\uFFFD' : character,
        });
    }
}
