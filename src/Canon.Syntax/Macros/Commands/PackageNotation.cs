using System.Globalization;
using System.Runtime.InteropServices;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros.Commands;

/// <summary>Notations of packages that walk over a list, which a macro without loops cannot do.</summary>
internal static class PackageNotation
{
    public static Primitive[] All =>
    [
        new(@"\@indices", Job.Typesetting, Indices),
        new(@"\@derivative", Job.Typesetting, Derivative),
        new(@"\@name", Job.Typesetting, Name),
    ];

    /// <summary><c>\@name{m^2}</c> writes an upright word in which every character counts as a letter.</summary>
    private static void Name(Interpreter tex, RawToken call)
    {
        var spelling = string.Concat(
            RawToken.Spell(tex.Input.ReadArgument()).Where(character => !@"\{} ".Contains(character)));
        var letters = Array.ConvertAll(RawToken.Characters(spelling), letter =>
            letter with
            {
                Token = letter.Token with { Kind = TokenKind.Letter },
            });
        tex.Input.Insert(letters is [] ? [] : [RawToken.BuiltIn(@"\mathrm"), .. Group(letters)]);
    }

    /// <summary>
    /// <c>\@indices{stacked}{^a_b}</c> writes <c>^a{}_b</c>. Stacked scripts part only where one height repeats.
    /// </summary>
    private static void Indices(Interpreter tex, RawToken call)
    {
        var isStacked = tex.Input.ReadArgument() is [{ Text: Parameter.True }];
        if (tex.Input.ReadArgument() is not { } typed || ExpandScripts(tex, typed) is not { } scripts)
        {
            tex.GiveUp(call);
            return;
        }

        var result = new List<RawToken>();
        var column = tex.Output.EndsWithScript() ? "^_" : "";
        var depth = 0;
        foreach (var token in scripts)
        {
            if (depth == 0 && token.IsScript)
            {
                var parts = isStacked ? column.Contains(token.Text) : column.Length > 0;
                result.AddRange(parts ? [RawToken.BeginGroup, RawToken.EndGroup] : []);
                column = parts ? token.Text : column + token.Text;
            }

            depth += token.Nesting;
            if (depth > 0 || token.Text != "*" || result is [.., { IsScript: true }])
                result.Add(token);
        }

        tex.Input.Insert(CollectionsMarshal.AsSpan(result));
    }

    private static RawToken[]? ExpandScripts(Interpreter tex, RawToken[] scripts) =>
        scripts is [{ Kind: TokenKind.Command }, ..] ? tex.ExpandFully(scripts) : scripts;

    /// <summary><c>\@derivative{d}{orders}{f}{x,y}</c> writes the fraction, with the total order on top.</summary>
    private static void Derivative(Interpreter tex, RawToken call)
    {
        var input = tex.Input;
        if (input.ReadArgument() is not { } sign || input.ReadArgument() is not { } options
            || input.ReadArgument() is not { } function || input.ReadArgument() is not { } list)
        {
            tex.GiveUp(call);
            return;
        }

        var variables = SplitVariables(list);
        var orders = ReadOrders(options);
        if (variables.Count > 20)
        {
            tex.GiveUp(call);
            return;
        }

        while (orders.Count < variables.Count)
            orders.Add([]);
        List<RawToken> below = [];
        for (var i = 0; i < variables.Count; i++)
            below.AddRange([.. sign, .. Raise(variables[i], orders[i])]);

        input.Insert([
            RawToken.BuiltIn(@"\frac"),
            .. Group([.. Raise(sign, Total(orders)), .. function]),
            .. Group([.. below]),
        ]);
    }

    // Variables are parted by commas, or in esdiff each stands in its own braces.
    private static List<RawToken[]> SplitVariables(RawToken[] list)
    {
        var groups = new List<RawToken[]>();
        for (int i = 0, start = 0, depth = 0; i < list.Length && list[start].Nesting > 0; i++)
        {
            if ((depth += list[i].Nesting) != 0)
                continue;
            groups.Add(list[(start + 1)..i]);
            if (i == list.Length - 1)
                return groups;
            start = i + 1;
        }

        return RawToken.Split(list, ",");
    }

    // Either a plain list, or the derivative package's keys with order={..} among them.
    private static List<RawToken[]> ReadOrders(RawToken[] options)
    {
        var items = RawToken.Split(options, ",");
        if (!Array.Exists(options, token => token.Text == "="))
            return items;

        foreach (var item in items)
        {
            if (RawToken.Split(item, "=") is [var key, var value] && RawToken.Spell(key) is "order" or "ord")
                return RawToken.Split(Arguments.IsGroup(value) ? value[1..^1] : value, ",");
        }

        return [];
    }

    private static RawToken[] Total(List<RawToken[]> orders)
    {
        if (orders is [var only])
            return only;

        var number = 0;
        List<RawToken> symbolic = [];
        foreach (var order in orders)
        {
            if (order is [] or [{ Kind: TokenKind.Digit }])
                number += order is [var digit] ? digit.Text[0] - '0' : 1;
            else
                symbolic.AddRange([.. order, RawToken.BuiltIn("+")]);
        }

        return number == 0 && symbolic.Count > 0
            ? [.. symbolic[..^1]]
            : [.. symbolic, .. RawToken.Characters(number.ToString(CultureInfo.InvariantCulture))];
    }

    private static RawToken[] Raise(RawToken[] basis, RawToken[] power) =>
        power is [] or [{ Text: "1" }]
            ? basis
            :
            [
                .. Array.Exists(basis, token => token.Kind == TokenKind.Superscript) ? Group(basis) : basis,
                RawToken.BuiltIn("^"),
                .. Group(power),
            ];

    private static RawToken[] Group(RawToken[] content) => [RawToken.BeginGroup, .. content, RawToken.EndGroup];
}
