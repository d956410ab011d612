using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros.Commands;

/// <summary>
/// The commands that cannot be defined in terms of others. Names with an @ serve the files in <c>Packages</c>.
/// </summary>
internal static class Primitives
{
    public static IEnumerable<(string Name, Macro Meaning)> All()
    {
        Primitive[] primitives =
        [
            .. DefiningCommands.All,
            .. Environments.All,
            .. Includes.All,
            .. Branches.All,
            .. ExpansionControl.All,
            .. Spacing.All,
            .. Boxes.All,
            .. PackageNotation.All,
            new(@"\@core", Job.Definition, DefineCore),
            new(@"\@lowlevel", Job.Definition, (tex, _) =>
                DefineEach(tex, name => new Primitive(name, Job.LowLevel, Refuse))),
            new(@"\@verbatim", Job.Definition, (tex, _) =>
                DefineEach(tex, name => new Primitive(name, Job.Verbatim, Refuse))),
            new(@"\@ignore", Job.Definition, DefineIgnored),
            new(@"\begingroup", Job.BeginScope, (tex, _) => tex.ChangeScope(+1)),
            new(@"\endgroup", Job.EndScope, (tex, _) => tex.ChangeScope(-1)),
        ];

        foreach (var primitive in primitives.Concat(Conditional.Ends))
            yield return (primitive.Name, primitive);
        foreach (var conditional in Conditional.All)
            yield return (conditional.Name, conditional);

        yield return (@"\sp", new CoreWord(TokenKind.Superscript, "^"));
        yield return (@"\sb", new CoreWord(TokenKind.Subscript, "_"));
        yield return (@"\bgroup", new CoreWord(TokenKind.BeginGroup, "{"));
        yield return (@"\egroup", new CoreWord(TokenKind.EndGroup, "}"));
    }

    /// <summary>Gives up in a formula. A document reader looks only for structure, and may go on.</summary>
    public static void Refuse(Interpreter tex, RawToken call)
    {
        if (tex.IsReadingDocument)
            tex.Emit(call.Token);
        else
            tex.GiveUp(call);
    }

    // \@core{kind or number of arguments}{names}
    private static void DefineCore(Interpreter tex, RawToken call)
    {
        var (kind, arity) = RawToken.Spell(tex.Input.ReadArgument()) switch
        {
            "space" => (TokenKind.Space, 0),
            "wide" => (TokenKind.WideSpace, 0),
            "row" => (TokenKind.RowBreak, 0),
            var count => (TokenKind.Command, count is ['1' or '2'] ? count[0] - '0' : 0),
        };
        DefineEach(tex, name => new CoreWord(kind, name, arity));
    }

    // \@ignore{xparse signature}{names}: the commands vanish with their arguments.
    private static void DefineIgnored(Interpreter tex, RawToken call)
    {
        var nothing = new Template(Signature.ReadSpecification(tex.Input, tex.Store) ?? Signature.Empty, []);
        DefineEach(tex, _ => nothing);
    }

    private static void DefineEach(Interpreter tex, Func<string, Macro> meaning)
    {
        foreach (var name in tex.Input.ReadArgument() ?? [])
            tex.Define(name.Text, meaning(name.Text));
    }
}
