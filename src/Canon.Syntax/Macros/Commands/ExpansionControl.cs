using System.Text;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros.Commands;

/// <summary>The commands that build names and change the order of expansion.</summary>
internal static class ExpansionControl
{
    public static Primitive[] All =>
        [
            new(@"\relax", Job.Typesetting, (_, _) => { }),
            new(@"\expandafter", Job.Expansion, ExpandAfter),
            new(@"\csname", Job.Expansion, BuildCommand),
            new(@"\string", Job.Expansion, (tex, _) => tex.Input.Insert(Spell(tex.Input.Read()?.Text ?? ""))),
            new(@"\detokenize", Job.Expansion, (tex, _) =>
                tex.Input.Insert(Spell(RawToken.Spell(tex.Input.ReadArgument())))),
            new(@"\@for", Job.Expansion, ForEach),
        ];

    /// <summary>Reads up to <c>\endcsname</c>, and returns the command with its backslash.</summary>
    public static string? ReadName(Interpreter tex)
    {
        var name = new StringBuilder(@"\");
        for (; tex.ReadExpanded() is { } token && name.Length < 200; name.Append(token.Text))
        {
            if (token.Kind == TokenKind.Command)
                return token.Text == @"\endcsname" ? name.ToString() : null;
        }

        return null;
    }

    private static void BuildCommand(Interpreter tex, RawToken call)
    {
        if (ReadName(tex) is { } name)
            tex.Input.Insert(RawToken.BuiltIn(name) with { IsBuiltIn = false });
        else
            tex.GiveUp(call);
    }

    private static void ExpandAfter(Interpreter tex, RawToken call)
    {
        if (tex.Input.Read() is not { } held)
            return;

        if (
            tex.Input.Peek() is { } next
            && tex.MeaningOf(next) is { IsExpandable: true } macro
            && tex.Input.Accept(next.Text))
            tex.Call(macro, next);

        // What is held is no argument: a document reader must still run the \def of \expandafter\def\csname.
        tex.Input.Insert(held.Origin == TokenOrigin.Typed && held.IsDefinable ? held with { Depth = -1 } : held);
    }

    // \@for\item:=a,b\do{body}
    private static void ForEach(Interpreter tex, RawToken call)
    {
        if (
            tex.Input.ReadUntil([":", "="]) is not [var item]
            || tex.ExpandFully(tex.Input.ReadUntil([@"\do"])) is not { } list
            || tex.Input.ReadArgument() is not { } body)
        {
            tex.GiveUp(call);
            return;
        }

        // The body is code, which a document reader must run and not take for prose.
        body = tex.IsReadingDocument ? tex.Store(body) : body;
        var values = RawToken.Split(list, ",");
        for (var i = values.Count - 1; i >= 0 && !tex.HasFailed; i--)
            tex.Input.Insert([
                RawToken.BuiltIn(@"\def"),
                item,
                RawToken.BeginGroup,
                .. values[i],
                RawToken.EndGroup,
                .. body,
            ]);
    }

    // Every character comes out as an ordinary one, also a backslash or a brace.
    private static RawToken[] Spell(string text) =>
        Array.ConvertAll(RawToken.Characters(text), token => token.Kind is TokenKind.Letter or TokenKind.Digit
            ? token
            : token with { Token = token.Token with { Kind = TokenKind.Other } });
}
