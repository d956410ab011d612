using System.Globalization;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros.Commands;

/// <summary>The commands that define commands.</summary>
internal static class DefiningCommands
{
    // Documents redefine these to change numbering, spacing or draft marks, which a formula's meaning does not depend
    // on.
    private static readonly HashSet<string> Fixed =
    [
        @"\\",
        @"\begin",
        @"\end",
        @"\label",
        @"\tag",
        @"\nonumber",
        @"\notag",
        @"\eqno",
        @"\left",
        @"\right",
        @"\par",
        @"\relax",
        @"\input",
        @"\include",
        @"\usepackage",
        @"\RequirePackage",
        @"\documentclass",
        @"\def",
        @"\let",
        @"\newcommand",
        @"\renewcommand",
        @"\else",
        @"\fi",
        @"\iffalse",
        @"\iftrue",
        @"\verb",
        @"\url",
        @"\href",
        @"\ensuremath",
    ];

    public static Primitive[] All =>
    [
        Definer(@"\def", tex => Def(tex, expand: false)),
        Definer(@"\edef", tex => Def(tex, expand: true)),
        Definer(@"\let", Let),
        Definer(@"\newcommand", tex => NewCommand(tex, ReadCount, onlyIfNew: false)),
        Definer(@"\providecommand", tex => NewCommand(tex, ReadCount, onlyIfNew: true)),
        Definer(@"\NewDocumentCommand", tex => NewCommand(tex, ReadSpecification, onlyIfNew: false)),
        Definer(@"\ProvideDocumentCommand", tex => NewCommand(tex, ReadSpecification, onlyIfNew: true)),
        Definer(@"\newif", NewIf),
        Definer(@"\DeclareUnicodeCharacter", DeclareCharacter),
        new(@"\global", Job.Definition, (tex, _) => tex.IsNextGlobal = tex.Input.Peek()?.Kind == TokenKind.Command),
    ];

    /// <summary>Makes a primitive from a method that returns false for a malformed definition.</summary>
    public static Primitive Definer(string name, Func<Interpreter, bool> define) =>
        new(name, Job.Definition, (tex, call) =>
        {
            if (!define(tex))
                tex.GiveUp(call);
            tex.IsNextGlobal = false;
        });

    /// <summary>Reads LaTeX's <c>[count][default]</c>.</summary>
    public static Signature? ReadCount(Interpreter tex) => tex.Input.ReadOptional() switch
    {
        null or [] => Signature.Empty,
        [{ Kind: TokenKind.Digit } count] =>
            Signature.FromCount(count.Text[0] - '0', tex.Input.ReadOptional() is { } value ? tex.Store(value) : null),
        _ => null,
    };

    /// <summary>
    /// Reads xparse's list of argument types. A list that Canon cannot follow is skipped, and gives null.
    /// </summary>
    public static Signature? ReadSpecification(Interpreter tex)
    {
        if (tex.Input.ReadArgument() is not { } specification)
            return null;

        var input = new TokenInput();
        input.Insert([RawToken.BeginGroup, .. specification, RawToken.EndGroup]);
        return Signature.ReadSpecification(input, tex.Store);
    }

    private static bool Def(Interpreter tex, bool expand)
    {
        if (ReadName(tex) is not { } name || tex.Input.Find(["{"], 0) is not (>= 0 and < 100 and var length))
            return false;

        var signature = Signature.FromPattern(tex.Input.Take(length));
        var body = tex.Input.ReadArgument();
        return Define(tex, name, signature, expand ? tex.ExpandFully(body) : body);
    }

    private static bool NewCommand(Interpreter tex, Func<Interpreter, Signature?> readSignature, bool onlyIfNew)
    {
        tex.Input.Accept("*");
        if (ReadName(tex) is not { } name)
            return false;

        var signature = readSignature(tex);
        var body = tex.Input.ReadArgument();
        return onlyIfNew && Conditional.IsDefined(tex, name) ? body is not null : Define(tex, name, signature, body);
    }

    private static bool Let(Interpreter tex)
    {
        if (ReadName(tex) is not { } name)
            return false;

        tex.Input.Accept("=");
        if (tex.Input.Read() is not { } target)
            return false;

        var meaning = tex.MeaningOf(target);
        var hidesInternals = IsInternal(tex, target) && IsStandard(name);
        if (!hidesInternals && (tex.DefinesBuiltIns || !Fixed.Contains(name)))
            tex.Define(name, meaning ?? new CoreWord(target.Kind, target.Text));
        return true;
    }

    private static bool NewIf(Interpreter tex)
    {
        if (ReadName(tex) is not ['\\', 'i', 'f', .. var flag] name)
            return false;

        tex.Define(name, Conditional.False);
        foreach (var value in (string[])["true", "false"])
        {
            RawToken[] body = [RawToken.BuiltIn(@"\let"), RawToken.BuiltIn(name), RawToken.BuiltIn(@"\if" + value)];
            tex.Define($@"\{flag}{value}", new Template(Signature.Empty, body));
        }

        return true;
    }

    private static bool DeclareCharacter(Interpreter tex)
    {
        var digits = RawToken.Spell(tex.Input.ReadArgument());
        var body = tex.Input.ReadArgument();
        return ushort.TryParse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var code)
            && Define(tex, ((char)code).ToString(), Signature.Empty, body);
    }

    private static string? ReadName(Interpreter tex) =>
        tex.Input.ReadArgument() is [{ IsDefinable: true } name] ? name.Text : null;

    /// <summary>
    /// Without a signature the name becomes unknown, so that no earlier meaning is taken for the new one.
    /// </summary>
    private static bool Define(Interpreter tex, string name, Signature? signature, RawToken[]? body)
    {
        if (body is null || tex.HasFailed)
            return false;

        // A standard command that is rebuilt from boxes and registers only looks different.
        var keepsItsMeaning =
            !tex.DefinesBuiltIns
            && (Fixed.Contains(name)
                || (IsStandard(name) && Array.Exists(body, token => IsInternal(tex, token)))
                || (signature is { IsEmpty: true } && OnlyRestyles(tex, name, body)));
        if (!keepsItsMeaning)
            tex.Define(
                name,
                signature is null ? new CoreWord(TokenKind.Command, name) : new Template(signature, tex.Store(body)));
        return true;
    }

    /// <summary>True for <c>\let\oldmu\mu \def\mu{\unknown{\oldmu}}</c>, which still sets the same letter.</summary>
    private static bool OnlyRestyles(Interpreter tex, string name, RawToken[] body) =>
        tex.Macros.MeaningOf(name) is CoreWord { Arity: 0 } letter
        && letter.Text == name
        && Array.FindAll(body, token => token.Nesting == 0 && token.Text is not (@"\ensuremath" or @"\xspace"))
            is [{ Kind: TokenKind.Command } wrapper, var inner]
        && tex.MeaningOf(wrapper) is null
        && tex.MeaningOf(inner) == letter;

    private static bool IsStandard(string name) =>
        MacroTable.Standard.Defines(name) && MacroTable.Standard.MeaningOf(name) is not Primitive { Job: Job.LowLevel };

    private static bool IsInternal(Interpreter tex, RawToken token) =>
        !tex.DefinesBuiltIns
        && tex.MeaningOf(token) switch
        {
            null => token.Kind == TokenKind.Command && token.Text.Contains('@'),
            var meaning => meaning is Primitive { Job: Job.LowLevel },
        };
}
