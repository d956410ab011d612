using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros;

/// <summary>The parameters of a macro, in whichever of TeX's, LaTeX's and xparse's notations they were given.</summary>
internal sealed class Signature
{
    private static readonly string[] Brackets = ["[", "]"];
    private static readonly string[] Braces = ["{", "}"];

    private readonly List<Parameter> _parameters;

    private Signature(List<Parameter> parameters)
    {
        _parameters = parameters;
        foreach (var parameter in parameters)
            Hash = Fingerprint.Combine(Hash, parameter.Hash);
    }

    public static Signature Empty { get; } = new([]);

    public ulong Hash { get; }

    public int Count => _parameters.Count;

    public bool IsEmpty => Count == 0;

    public bool NeedsArgument => _parameters.Contains(Parameter.Mandatory);

    /// <summary>As in <c>\newcommand\name[count][default]</c>.</summary>
    public static Signature FromCount(int count, RawToken[]? firstDefault)
    {
        var parameters = Enumerable.Repeat(Parameter.Mandatory, count).ToList();
        if (count > 0 && firstDefault is not null)
            parameters[0] = new Parameter(ParameterKind.Optional, Brackets, firstDefault);
        return new Signature(parameters);
    }

    /// <summary>As in <c>\def\name(#1,#2)</c>.</summary>
    public static Signature FromPattern(RawToken[] pattern)
    {
        var parameters = new List<Parameter>();
        for (var start = 0; start < pattern.Length;)
        {
            var isParameter = pattern[start].Text == "#";
            var first = Math.Min(isParameter ? start + 2 : start, pattern.Length);
            start = Array.FindIndex(pattern, first, token => token.Text == "#") is >= 0 and var next
                ? next
                : pattern.Length;
            var delimiters = Array.ConvertAll(pattern[first..start], token => token.Text);
            var endsAtBrace = start == pattern.Length - 1;
            parameters.Add(
                !isParameter ? new Parameter(ParameterKind.Literal, delimiters)
                : delimiters.Length > 0 ? new Parameter(ParameterKind.Until, delimiters)
                : endsAtBrace ? new Parameter(ParameterKind.UntilGroup, [])
                : Parameter.Mandatory);
            if (endsAtBrace)
                break;
        }

        return new Signature(parameters);
    }

    /// <summary>
    /// Reads xparse's <c>{s O{x} m}</c>; null for a type that Canon lacks. The body of an environment is left out.
    /// </summary>
    public static Signature? ReadSpecification(TokenInput input, Func<RawToken[], RawToken[]> store)
    {
        if (!input.Accept("{"))
            return input.Accept("m") ? FromCount(1, null) : null;

        var parameters = new List<Parameter>();
        while (!input.Accept("}"))
        {
            var isAdjacent = input.Accept("!");
            if (
                input.Read() is not { } type
                || ReadType(type.Text, input, store) is not { } read
                || parameters.Count > 9)
                return null;
            parameters.AddRange(isAdjacent ? read.Select(parameter => parameter with { IsAdjacent = true }) : read);
        }

        return new Signature(parameters);
    }

    /// <summary>Null if the input does not fit.</summary>
    public List<RawToken[]>? ReadArguments(TokenInput input)
    {
        var arguments = new List<RawToken[]>(Count);
        var late = -1;
        foreach (var parameter in _parameters)
        {
            var isEmbellishment = parameter.Kind == ParameterKind.Embellishment;
            late = isEmbellishment && !parameter.IsOffered(input) ? arguments.Count : isEmbellishment ? late : -1;
            if (parameter.ReadArgument(input) is not { } argument)
                return null;
            if (parameter.Kind != ParameterKind.Literal)
                arguments.Add(argument);

            // Embellishments come in any order, so one that was missing may follow now.
            if (late >= 0 && _parameters[late].IsOffered(input))
                arguments[late] = _parameters[late].ReadArgument(input) ?? [];
        }

        return arguments;
    }

    private static Parameter[]? ReadType(string type, TokenInput input, Func<RawToken[], RawToken[]> store)
    {
        string Next() => input.Read()?.Text ?? "";
        string[] List() => Array.ConvertAll(input.ReadArgument() ?? [], token => token.Text);
        RawToken[]? Default() => char.IsUpper(type[0]) ? store(input.ReadArgument() ?? []) : null;

        return type switch
        {
            "+" or "b" => [],
            "m" => [Parameter.Mandatory],
            "s" => [new(ParameterKind.Flag, ["*"])],
            "t" when List() is [var token] => [new(ParameterKind.Flag, [token])],
            "o" or "O" => [new(ParameterKind.Optional, Brackets, Default())],
            "g" or "G" => [new(ParameterKind.Optional, Braces, Default())],
            "d" or "D" => [new(ParameterKind.Optional, [Next(), Next()], Default())],
            "r" or "R" => [new(ParameterKind.Required, [Next(), Next()], Default())],
            "u" when List() is [_, ..] delimiters => [new(ParameterKind.Until, delimiters)],
            "l" => [new(ParameterKind.UntilGroup, [])],
            "p" => [new(ParameterKind.Position, Brackets)],
            "e" => Array.ConvertAll(List(), token => new Parameter(ParameterKind.Embellishment, [token])),
            "E" => ReadEmbellishments(List(), input, store),
            _ => null,
        };
    }

    private static Parameter[]? ReadEmbellishments(
        string[] tokens,
        TokenInput input,
        Func<RawToken[], RawToken[]> store)
    {
        if (!input.Accept("{"))
            return null;

        var parameters = Array.ConvertAll(tokens, token => new Parameter(
            ParameterKind.Embellishment,
            [token],
            input.ReadArgument() is { } value ? store(value) : null));
        return input.Accept("}") ? parameters : null;
    }
}
