using Canon.Syntax.Macros.Commands;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros;

/// <summary>What running a macro might do that a document reader must know of.</summary>
[Flags]
internal enum Effect
{
    None = 0,

    /// <summary>Defines macros or reads a file.</summary>
    Defines = 1,

    /// <summary>Opens or closes math.</summary>
    Delimits = 2,

    /// <summary>Changes how the text after it is read: hides it, or makes it math.</summary>
    Redirects = 4,
}

/// <summary>Tells from their bodies which macros a document reader has to run. It passes over all others.</summary>
internal sealed class MacroEffects
{
    private const int MaxDepth = 12;

    private readonly Dictionary<Macro, Effect> _known = [];
    private MacroTable? _macros;

    public Effect Of(Macro macro, MacroTable macros)
    {
        if (macro is Template && !ReferenceEquals(macros, _macros))
        {
            _known.Clear();
            _macros = macros;
        }

        return macro is Template { Body: [], Signature.IsEmpty: false } ? Effect.Redirects : Of(macro, 0);
    }

    private Effect Of(Macro? macro, int depth) => macro switch
    {
        CoreWord word => word.Text is "$" or @"\[" or @"\]" or @"\(" or @"\)" ? Effect.Delimits : Effect.None,
        Template template when depth < MaxDepth => OfTemplate(template, depth),
        Primitive { Job: Job.Definition or Job.Include } => Effect.Defines,
        Primitive { Name: @"\ensuremath" } or KnownEnvironment { Kind: EnvironmentKind.Verbatim } => Effect.Redirects,
        Primitive { Name: @"\expandafter" or @"\@for" } when depth == 0 => Effect.Defines,
        KnownEnvironment { IsMath: true } => Effect.Delimits,
        Conditional { Name: @"\iffalse" } => Effect.Redirects,
        _ => Effect.None,
    };

    private Effect OfTemplate(Template template, int depth)
    {
        if (_known.TryGetValue(template, out var effect))
            return effect;

        // Entered first, so that a macro that calls itself is walked once.
        _known[template] = Effect.None;
        var body = template.Body;
        for (var i = 0; i < body.Length; i++)
        {
            var meaning =
                body[i].Kind == TokenKind.Command
                    ? (body[i].IsBuiltIn ? MacroTable.Standard : _macros!).MeaningOf(body[i].Text)
                    : null;
            effect |=
                body[i].Text == "$" ? Effect.Delimits
                : meaning is Primitive { Job: Job.Begin or Job.End } ? OfEnvironment(body.AsSpan(i + 1), depth)
                : Of(meaning, depth + 1);
        }

        return _known[template] = effect;
    }

    private Effect OfEnvironment(ReadOnlySpan<RawToken> rest, int depth)
    {
        var length = 1;
        while (
            length < rest.Length
            && rest[length].Kind is TokenKind.Letter or TokenKind.Digit or TokenKind.Other
            && rest[length].Text != "#")
            length++;

        // A name that is not spelled out may be any.
        if (length >= rest.Length || rest[length].Kind != TokenKind.EndGroup)
            return Effect.Delimits;
        return Of(_macros!.MeaningOf(Environments.BeginKey(RawToken.Spell(rest[1..length]))), depth + 1);
    }
}
