using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros.Commands;

internal enum EnvironmentKind
{
    /// <summary>Stands inside math, as a matrix does.</summary>
    Inner,

    Display,
    Inline,
    Verbatim,
}

/// <summary>An environment that Canon knows by name. Its arguments leave no token.</summary>
internal sealed class KnownEnvironment(string name, EnvironmentKind kind, Signature signature)
    : Macro(Fingerprint.Combine(Fingerprint.Of(name), signature.Hash + (ulong)kind))
{
    public string Name { get; } = name;

    /// <summary>The name without a star.</summary>
    public string Family { get; } = name.TrimEnd('*');

    public EnvironmentKind Kind { get; } = kind;

    public Signature Signature { get; } = signature;

    public bool IsMath => Kind is EnvironmentKind.Display or EnvironmentKind.Inline;

    public override void Run(Interpreter tex, RawToken call)
    {
        Signature.ReadArguments(tex.Input);
        tex.EmitForCall(TokenKind.BeginEnvironment, NameFor(tex), call);
    }

    /// <summary>Markdown lets a display environment stand inside dollars, where it acts as its inner form.</summary>
    public string NameFor(Interpreter tex) => tex.IsReadingDocument || !IsMath
        ? Name
        : Family switch { "gather" => "gathered", "multline" => "multlined", _ => "aligned" };
}

/// <summary>
/// Begins, ends and defines environments. The table holds them under <c>\begin{name}</c> and <c>\end{name}</c>.
/// </summary>
internal static class Environments
{
    public static Primitive[] All =>
        [
            new(@"\begin", Job.Begin, (tex, call) => Run(tex, call, BeginKey, TokenKind.BeginEnvironment)),
            new(@"\end", Job.End, (tex, call) => Run(tex, call, EndKey, TokenKind.EndEnvironment)),
            DefiningCommands.Definer(@"\newenvironment", tex =>
                Define(tex, DefiningCommands.ReadCount, hasEndCode: true)),
            DefiningCommands.Definer(@"\NewDocumentEnvironment", tex =>
                Define(tex, DefiningCommands.ReadSpecification, hasEndCode: true)),
            DefiningCommands.Definer(@"\NewEnviron", tex => Define(tex, DefiningCommands.ReadCount, hasEndCode: false)),
            DefiningCommands.Definer(@"\@environments", DefineKnown),
        ];

    public static string BeginKey(string name) => $@"\begin{{{name}}}";

    public static string EndKey(string name) => $@"\end{{{name}}}";

    private static void Run(Interpreter tex, RawToken call, Func<string, string> key, TokenKind kind)
    {
        if (ReadName(tex) is not { } name)
            tex.GiveUp(call);
        else if (tex.Macros.MeaningOf(key(name)) is { } code)
            code.Run(tex, call);
        else
            tex.EmitForCall(
                kind,
                (tex.Macros.MeaningOf(BeginKey(name)) as KnownEnvironment)?.NameFor(tex) ?? name,
                call);
    }

    private static string? ReadName(Interpreter tex) =>
        tex.Input.Peek()?.Text == "{" && tex.ExpandFully(tex.Input.ReadArgument()) is [_, ..] name
            ? RawToken.Spell(name)
            : null;

    private static bool Define(Interpreter tex, Func<Interpreter, Signature?> readSignature, bool hasEndCode)
    {
        tex.Input.Accept("*");
        if (ReadName(tex) is not { } name)
            return false;

        var signature = readSignature(tex);
        if (tex.Input.ReadArgument() is not { } begin || (hasEndCode ? tex.Input.ReadArgument() : []) is not { } end)
            return false;
        if (
            signature is null
            || tex.Macros.MeaningOf(BeginKey(name)) is KnownEnvironment { Kind: not EnvironmentKind.Verbatim })
            return true;

        // Code that takes the content as an argument is cut in two where it uses it.
        var (at, length) = FindContent(begin, signature);
        if (at < 0 && !hasEndCode)
        {
            tex.Define(BeginKey(name), new KnownEnvironment(name, EnvironmentKind.Verbatim, Signature.Empty));
            return true;
        }

        tex.Define(BeginKey(name), new Template(signature, tex.Store(at < 0 ? begin : begin[..at])));
        tex.Define(
            EndKey(name),
            new Template(Signature.Empty, tex.Store(at < 0 ? end : [.. begin[(at + length)..], .. end])));
        return true;
    }

    private static (int At, int Length) FindContent(RawToken[] code, Signature signature)
    {
        for (var i = 0; i < code.Length; i++)
        {
            if (code[i].Text == @"\BODY")
                return (i, 1);
            if (
                i > 0
                && code[i - 1].Text == "#"
                && code[i].Text[0] == '1' + signature.Count
                && (i < 2 || code[i - 2].Text != "#"))
                return (i - 1, 2);
        }

        return (-1, 0);
    }

    // \@environments{kind}{xparse signature}{names}: each also in its starred form.
    private static bool DefineKnown(Interpreter tex)
    {
        var kind = RawToken.Spell(tex.Input.ReadArgument()) switch
        {
            "display" => EnvironmentKind.Display,
            "inline" => EnvironmentKind.Inline,
            "verbatim" => EnvironmentKind.Verbatim,
            _ => EnvironmentKind.Inner,
        };
        if (DefiningCommands.ReadSpecification(tex) is not { } signature || ReadName(tex) is not { } names)
            return false;

        foreach (var family in names.Split(' '))
        {
            foreach (var name in (string[])[family, family + "*"])
                tex.Define(BeginKey(name), new KnownEnvironment(name, kind, signature));
        }

        return true;
    }
}
