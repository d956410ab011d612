using System.Text;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros.Commands;

/// <summary>Text inside math, and wrappers that only change how their content looks.</summary>
internal static class Boxes
{
    private static readonly HashSet<string> Signs = ["+", "-", @"\pm", @"\mp", @"\times", @"\cdot"];

    private static readonly HashSet<string> Separators =
    [
        "=",
        "<",
        ">",
        "&",
        @"\\",
        @"\equiv",
        @"\approx",
        @"\sim",
        @"\simeq",
        @"\propto",
        @"\neq",
        @"\ne",
        @"\leq",
        @"\geq",
        @"\le",
        @"\ge",
        @"\to",
        @"\rightarrow",
        @"\Rightarrow",
        @"\implies",
        @"\iff",
        @"\coloneqq",
        @"\quad",
        @"\qquad",
    ];

    private static readonly HashSet<string> FontSwitches =
    [
        @"\rm",
        @"\bf",
        @"\it",
        @"\sf",
        @"\tt",
        @"\cal",
        @"\over",
        @"\choose",
    ];

    public static Primitive[] All =>
    [
        new(@"\text", Job.Typesetting, (tex, call) => Text(tex, call, null)),
        new(@"\textbf", Job.Typesetting, (tex, call) => Text(tex, call, @"\mathbf")),
        new(@"\textit", Job.Typesetting, (tex, call) => Text(tex, call, @"\mathit")),
        new(@"\textsf", Job.Typesetting, (tex, call) => Text(tex, call, @"\mathsf")),
        new(@"\texttt", Job.Typesetting, (tex, call) => Text(tex, call, @"\mathtt")),
        new(@"\textsc", Job.Typesetting, SmallCapitals),
        new(@"\ensuremath", Job.Typesetting, EnsureMath),
        new(@"\@unwrap", Job.Typesetting, Unwrap),
    ];

    /// <param name="tex">The interpreter.</param>
    /// <param name="call">The command.</param>
    /// <param name="font">
    /// The math font that sets a single letter the same way, for authors who write vectors as <c>\textbf{v}</c>.
    /// </param>
    private static void Text(Interpreter tex, RawToken call, string? font)
    {
        // \hbox to and \hbox spread build a box of a given width.
        if (
            (call.Text == @"\hbox" && tex.Input.Peek() is { Text: "t" or "s" })
            || tex.Input.ReadArgument() is not { } argument)
        {
            Primitives.Refuse(tex, call);
            return;
        }

        var content = Array.FindAll(argument, token =>
            tex.MeaningOf(token) is not Template { Body: [], Signature.IsEmpty: true });
        if (tex.IsReadingDocument && !tex.IsInMath)
            tex.Input.Insert(content);
        else if (MathIn(content) is { } math)
            tex.Input.Insert(
                Apply(Array.Exists(argument, token => token.Text == @"\boldmath") ? @"\boldsymbol" : @"\@unwrap", math)
            );
        else if (font is not null && content is [{ Kind: TokenKind.Letter } or { Text: "(" or ")" or "[" or "]" }])
            tex.Input.Insert(Apply(font, content));
        else if (Array.Exists(content, token => IsDrawing(tex, token)))
            Primitives.Refuse(tex, call);
        else if (Words(tex, content) is [_, ..] words)
            tex.EmitForCall(TokenKind.Prose, words, call);
        else
            tex.EmitForCall(TokenKind.Space, call.Text, call);
    }

    // No math font has small capitals, so the command stays on a name: m_\textsc{p} is not m_\text{p}.
    private static void SmallCapitals(Interpreter tex, RawToken call)
    {
        var length = 1;
        while (tex.Input.Peek(length) is { Kind: TokenKind.Letter, AfterSpace: false })
            length++;

        if (tex.IsInMath && length > 1 && tex.Input.Peek()?.Text == "{" && tex.Input.Peek(length)?.Text == "}")
            tex.Emit(call.Token with { Text = @"\textsc" });
        else
            Text(tex, call, null);
    }

    // A space typed at the start is kept, since it marks prose; one at the end often only follows a name, as in
    // \mbox{Tr }.
    private static string Words(Interpreter tex, RawToken[] content)
    {
        var text = new StringBuilder();
        foreach (var token in content)
        {
            var isSpace =
                token.Kind == TokenKind.Space
                || tex.MeaningOf(token) is CoreWord { Kind: TokenKind.Space or TokenKind.WideSpace };
            if (
                (token.AfterSpace || isSpace)
                && (text.Length > 0 ? text[^1] != ' ' : token == content[0] && token.Origin == TokenOrigin.Typed))
                text.Append(' ');
            if (!isSpace && token.Text != @"\rm")
                text.Append(token.Text);
        }

        return text.ToString().TrimEnd();
    }

    private static void EnsureMath(Interpreter tex, RawToken call)
    {
        if (tex.Input.ReadArgument() is { } math)
            tex.Input.Insert(
                tex.IsInMath || math is [] ? math : [RawToken.BuiltIn(@"\("), .. math, RawToken.BuiltIn(@"\)")]);
        else
            tex.GiveUp(call);
    }

    /// <summary>The formula in a box that holds nothing else.</summary>
    private static RawToken[]? MathIn(RawToken[] content)
    {
        while (Arguments.IsGroup(content))
            content = content[1..^1];

        return content switch
        {
            [{ Text: "$" }, .. var math, { Text: "$" }] when RawToken.Split(math, "$").Count == 1 => math,
            [{ Text: @"\(" }, .. var math, { Text: @"\)" }] when RawToken.Split(math, @"\)").Count == 1 => math,
            [{ Text: @"\ensuremath" }, .. var group] when Arguments.IsGroup(group) => group[1..^1],
            _ => null,
        };
    }

    // A macro that puts such things in a box draws a symbol, which must not be taken for words that end a statement.
    private static bool IsDrawing(Interpreter tex, RawToken token) =>
        token.Origin == TokenOrigin.Macro
        && (token.Text == "$" || (token.Kind == TokenKind.Command && tex.MeaningOf(token) is null or Primitive));

    /// <summary>
    /// Leaves the content of a wrapper: in a group, unless that would hide a relation or a sign from its neighbours.
    /// </summary>
    private static void Unwrap(Interpreter tex, RawToken call)
    {
        if (tex.Input.ReadArgument() is not { } content)
        {
            tex.GiveUp(call);
            return;
        }

        var isOperand = tex.Output.AwaitsScript() || tex.Output.AwaitsArgument();
        var isBare =
            !isOperand
            && (content is [] or [{ Kind: not TokenKind.Command }] || IsSymbol(tex, content) || JoinsNeighbours(content)
            );
        tex.Input.Insert(isBare ? content : [RawToken.BeginGroup, .. content, RawToken.EndGroup]);
    }

    private static bool IsSymbol(Interpreter tex, RawToken[] content) =>
        content is [var only] && tex.MeaningOf(only) is null or CoreWord && !FontSwitches.Contains(only.Text);

    private static bool JoinsNeighbours(RawToken[] content)
    {
        var joins = Signs.Contains(content[0].Text) || Signs.Contains(content[^1].Text);
        var depth = 0;
        foreach (var token in content)
        {
            depth += token.Nesting;
            if (depth == 0 && FontSwitches.Contains(token.Text))
                return false;
            joins |= depth == 0 && Separators.Contains(token.Text);
        }

        return joins;
    }

    private static RawToken[] Apply(string command, RawToken[] argument) =>
        [RawToken.BuiltIn(command), RawToken.BeginGroup, .. argument, RawToken.EndGroup];
}
