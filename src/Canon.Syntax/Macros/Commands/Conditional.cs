using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros.Commands;

/// <summary>One of TeX's conditionals, which run up to <c>\else</c> and <c>\fi</c>.</summary>
/// <param name="name">Its usual name.</param>
/// <param name="test">Reads the operands; null if Canon cannot tell.</param>
internal sealed class Conditional(string name, Func<Interpreter, bool?> test) : Macro(~Fingerprint.Of(name))
{
    // Commands whose names only look like those of conditionals.
    private static readonly string[] Lookalikes =
    [
        @"\ifdef",
        @"\ifundef",
        @"\ifcsdef",
        @"\ifcsundef",
        @"\ifstr",
        @"\ifbool",
        @"\iftoggle",
    ];

    private static readonly string[] Undecidable =
        [@"\ifdim", @"\ifcase", @"\ifodd", @"\ifcat", @"\ifinner", @"\ifhmode", @"\ifvmode", @"\ifvoid", @"\ifeof"];

    public static Conditional False { get; } = new(@"\iffalse", _ => false);

    public static Conditional[] All =>
        [
            False,
            new(@"\iftrue", _ => true),
            new(@"\ifmmode", tex => tex.IsInMath),
            new(@"\ifx", HaveOneMeaning),
            new(@"\if", tex =>
                tex.ReadExpanded() is { } first && tex.ReadExpanded() is { } second
                    ? AreOneCharacter(first, second)
                    : null),
            new(@"\ifdefined", tex => tex.Input.Read() is { } name ? IsDefined(tex, name.Text) : null),
            new(@"\ifcsname", tex => ExpansionControl.ReadName(tex) is { } name ? IsDefined(tex, name) : null),
            new(@"\ifnum", CompareNumbers),
            new(@"\unless", tex =>
                tex.Input.Read() is { } next && tex.MeaningOf(next) is Conditional { Name: not @"\unless" } inner
                    ? !inner.Test(tex)
                    : null),
            .. Array.ConvertAll(Undecidable, name => new Conditional(name, _ => null)),
        ];

    public static Primitive[] Ends =>
    [
        new(@"\else", Job.Else, (tex, _) => SkipBranch(tex, stopAtElse: false)),
        new(@"\fi", Job.Fi, (_, _) => { }),
    ];

    public string Name { get; } = name;

    public override bool IsExpandable => true;

    /// <summary>
    /// True if the command awaits a <c>\fi</c>. One that Canon does not know is judged by its name and by what follows.
    /// </summary>
    public static bool Opens(ReadOnlySpan<char> command, Macro? meaning, bool beforeGroup)
    {
        if (meaning is not null || beforeGroup || !command.StartsWith(@"\if"))
            return meaning is Conditional { Name: not @"\unless" };

        foreach (var lookalike in Lookalikes)
        {
            if (command.StartsWith(lookalike))
                return false;
        }

        return true;
    }

    public static bool IsDefined(Interpreter tex, string name) =>
        tex.Macros.Defines(name) && !IsUndefined(tex.Macros.MeaningOf(name));

    public bool? Test(Interpreter tex) => test(tex);

    public override void Run(Interpreter tex, RawToken call)
    {
        var holds = Test(tex);
        if (holds is null)
            Primitives.Refuse(tex, call);
        else if (holds is false)
            SkipBranch(tex, stopAtElse: true);
    }

    private static bool IsUndefined(Macro? meaning) =>
        meaning is null or CoreWord { Text: @"\undefined" or @"\@undefined" } or Primitive { Name: @"\relax" };

    private static void SkipBranch(Interpreter tex, bool stopAtElse)
    {
        var depth = 0;
        while (tex.Input.Read() is { } token)
        {
            var meaning = tex.MeaningOf(token);
            if (Opens(token.Text, meaning, tex.Input.Peek()?.Text == "{"))
                depth++;
            else if (
                meaning is Primitive { Job: Job.Fi }
                    ? depth-- == 0
                    : meaning is Primitive { Job: Job.Else } && depth == 0 && stopAtElse)
                return;
        }
    }

    private static bool? HaveOneMeaning(Interpreter tex)
    {
        if (tex.Input.Read() is not { } first || tex.Input.Read() is not { } second)
            return null;

        // A command that the author passes in has a meaning, even if Canon does not know it.
        bool IsUnknown(RawToken token) =>
            token is { Kind: TokenKind.Command, Origin: TokenOrigin.Argument } && tex.MeaningOf(token) is null;
        if (!tex.IsReadingDocument && (IsUnknown(first) || IsUnknown(second)))
            return first.Text == second.Text;

        ulong Identity(RawToken token) =>
            !token.IsDefinable ? Fingerprint.Of(token.Text)
            : IsDefined(tex, token.Text) ? tex.Macros.MeaningOf(token.Text)!.Hash
            : 0;
        return Identity(first) == Identity(second);
    }

    private static bool AreOneCharacter(RawToken first, RawToken second) =>
        first.Text == second.Text || (first.Kind == TokenKind.Command && second.Kind == TokenKind.Command);

    private static bool? CompareNumbers(Interpreter tex)
    {
        if (
            ReadNumber(tex) is not { } left
            || tex.ReadExpanded() is not { } relation
            || ReadNumber(tex) is not { } right)
            return null;
        return relation.Text switch
        {
            "=" => left == right,
            "<" => left < right,
            ">" => left > right,
            _ => null,
        };
    }

    private static long? ReadNumber(Interpreter tex)
    {
        if (tex.ReadExpanded() is not { Kind: TokenKind.Digit } first)
            return null;

        long value = first.Text[0] - '0';
        while (
            value < int.MaxValue
            && tex.Input.Peek() is { Kind: TokenKind.Digit, AfterSpace: false } digit
            && tex.Input.Accept(digit.Text))
            value = (10 * value) + digit.Text[0] - '0';
        return value;
    }
}
