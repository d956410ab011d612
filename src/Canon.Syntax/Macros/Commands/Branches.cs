using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros.Commands;

/// <summary>LaTeX's conditionals, which take their two branches as arguments.</summary>
internal static class Branches
{
    public static Primitive[] All =>
        [
            Branch(@"\IfBooleanTF", tex => tex.Input.ReadArgument() is [{ Text: Parameter.True }]),
            Branch(@"\IfNoValueTF", tex => tex.Input.ReadArgument() is [{ Text: Parameter.NoValue }]),
            Branch(@"\IfBlankTF", tex => tex.Input.ReadArgument() is []),
            Branch(@"\ifstrequal", tex => AreEqual(tex.Input.ReadArgument(), tex.Input.ReadArgument())),
            Branch(@"\ifdef", tex =>
                tex.Input.ReadArgument() is [var name] ? Conditional.IsDefined(tex, name.Text) : null),
            Branch(@"\@ifundefined", tex => !Conditional.IsDefined(tex, '\\' + ReadText(tex))),
            Branch(@"\@ifpackageloaded", tex => tex.Macros.Defines(Includes.MarkerOf(ReadText(tex)))),
            Branch(@"\ifthenelse", tex =>
                tex.Input.Accept("{") && ReadTest(tex) is { } holds && tex.Input.Accept("}") ? holds : null),
            new(@"\@ifnextchar", Job.Expansion, IfNextCharacter),
        ];

    private static Primitive Branch(string name, Func<Interpreter, bool?> test) =>
        new(name, Job.Expansion, (tex, call) =>
        {
            if (test(tex) is { } holds && tex.Input.ReadArgument() is { } yes && tex.Input.ReadArgument() is { } no)
                tex.Input.Insert(holds ? yes : no);
            else
                tex.GiveUp(call);
        });

    private static void IfNextCharacter(Interpreter tex, RawToken call)
    {
        if (
            tex.Input.ReadArgument() is [var wanted]
            && tex.Input.ReadArgument() is { } yes
            && tex.Input.ReadArgument() is { } no)
            tex.Input.Insert(tex.Input.Peek()?.Text == (wanted.Text == @"\bgroup" ? "{" : wanted.Text) ? yes : no);
        else
            tex.GiveUp(call);
    }

    // The tests of the ifthen and xifthen packages that need no counters.
    private static bool? ReadTest(Interpreter tex)
    {
        var isNegated = tex.Input.Accept(@"\NOT") || tex.Input.Accept(@"\not");
        var holds = tex.Input.Read()?.Text switch
        {
            @"\equal" => AreEqual(tex.ExpandFully(tex.Input.ReadArgument()), tex.ExpandFully(tex.Input.ReadArgument())),
            @"\isempty" => tex.Input.ReadArgument() is [],
            @"\isundefined" => tex.Input.ReadArgument() is [var name] ? !Conditional.IsDefined(tex, name.Text) : null,
            @"\boolean" => tex.Macros.MeaningOf(@"\if" + ReadText(tex))
                is Conditional { Name: @"\iftrue" or @"\iffalse" or @"\ifmmode" } flag
                ? flag.Test(tex)
                : null,
            _ => null,
        };
        return holds ^ isNegated;
    }

    private static bool? AreEqual(RawToken[]? first, RawToken[]? second) =>
        first is null || second is null ? null : RawToken.Spell(first) == RawToken.Spell(second);

    private static string ReadText(Interpreter tex) => RawToken.Spell(tex.ExpandFully(tex.Input.ReadArgument()));
}
