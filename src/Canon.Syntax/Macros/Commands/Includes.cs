using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros.Commands;

/// <summary>The commands that read other files.</summary>
internal static class Includes
{
    public static Primitive[] All =>
    [
        Includer(@"\input", tex => Include(tex, IncludeKind.Input, "")),
        Includer(@"\subfile", tex => Include(tex, IncludeKind.Subfile, "")),
        Includer(@"\import", tex => Import(tex, IncludeKind.Import)),
        Includer(@"\subimport", tex => Import(tex, IncludeKind.Subimport)),
        Includer(@"\usepackage", tex => Load(tex, IncludeKind.Package)),
        Includer(@"\documentclass", tex => Load(tex, IncludeKind.Class)),
    ];

    /// <summary>The name that is defined once a package has been loaded.</summary>
    public static string MarkerOf(string package) => $@"\ver@{package}.sty";

    private static Primitive Includer(string name, Action<Interpreter> include) => new(name, Job.Include, (tex, call) =>
    {
        if (tex.IsReadingDocument && !tex.IsInMath)
            include(tex);
        else
            tex.GiveUp(call);
    });

    private static void Import(Interpreter tex, IncludeKind kind)
    {
        tex.Input.Accept("*");
        if (tex.Input.ReadArgument() is { } directory && PathOf(tex, directory) is { } path)
            Include(tex, kind, path);
    }

    private static void Include(Interpreter tex, IncludeKind kind, string directory)
    {
        var name = tex.Input.Peek()?.Text == "{" ? tex.Input.ReadArgument() : ReadBareName(tex.Input);
        if (name is [_, ..] && PathOf(tex, name) is [_, ..] target)
            tex.Include(new IncludeItem(SpanOf(name), kind, target, directory));
    }

    private static void Load(Interpreter tex, IncludeKind kind)
    {
        tex.Input.ReadOptional();
        foreach (var name in RawToken.Split(tex.Input.ReadArgument() ?? [], ","))
        {
            if (
                PathOf(tex, name) is not [_, ..] package
                || (kind == IncludeKind.Package && tex.Macros.Defines(MarkerOf(package))))
                continue;

            if (kind == IncludeKind.Package)
                tex.Define(MarkerOf(package), new Template(Signature.Empty, []));
            var known = PackageKnowledge.Find(package);
            var include = new IncludeItem(SpanOf(name), kind, package);
            if (known is not null && kind == IncludeKind.Package)
            {
                LoadKnown(tex, include with { IsKnown = true }, known);
                continue;
            }

            foreach (var definition in known ?? [])
                tex.Define(definition.Name, definition.Meaning);
            tex.Include(include);
        }
    }

    /// <summary>
    /// A project's own file wins over the package of its name. A copy of that package, known by defining most of
    /// its commands, does not: it is written in TeX's internals, which Canon cannot follow.
    /// </summary>
    private static void LoadKnown(Interpreter tex, IncludeItem include, Definition[] known)
    {
        var before = tex.Macros;
        tex.Include(include);
        var after = tex.Macros;
        bool IsRedefined(Definition definition) =>
            after.Find(definition.Name)?.Hash != before.Find(definition.Name)?.Hash;

        if (after != before)
        {
            foreach (var standard in MacroTable.Standard.Definitions.Where(IsRedefined))
            {
                if (!standard.IsAssumed && UsesInternals(after.MeaningOf(standard.Name)))
                    tex.Define(standard.Name, before.MeaningOf(standard.Name) ?? standard.Meaning);
            }

            var commands = Array.FindAll(known, definition => !definition.Name.Contains('@'));
            var isCopy = 3 * commands.Count(IsRedefined) > 2 * commands.Length;
            if (!isCopy)
                return;
        }

        foreach (var definition in known)
            tex.Define(definition.Name, definition.Meaning);
    }

    private static bool UsesInternals(Macro? meaning) =>
        meaning is Template template && Array.Exists(template.Body, token => token.Text.Contains('@'));

    // Plain TeX's "\input name" ends at a space or at a command.
    private static RawToken[] ReadBareName(TokenInput input)
    {
        var length = 0;
        while (
            input.Peek(length) is { Nesting: 0 } next
            && (length == 0 || !(next.AfterSpace || next.Kind == TokenKind.Command)))
            length++;
        return input.Take(length);
    }

    /// <summary>Null if the name depends on a command that Canon does not know.</summary>
    private static string? PathOf(Interpreter tex, RawToken[] name)
    {
        // TeX skips the space that ends the name of a command, as in \input{\folder intro}.
        var joined = (RawToken[])name.Clone();
        for (var i = 1; i < joined.Length; i++)
            joined[i] = joined[i] with { AfterSpace = joined[i].AfterSpace && joined[i - 1].Kind != TokenKind.Command };

        return
            tex.ExpandFully(joined) is { } path
            && !Array.Exists(path, token => token.Kind == TokenKind.Command || token.Text == "#")
            ? RawToken.Spell(Array.FindAll(path, token => token.Nesting == 0 && token.Text != "\""))
            : null;
    }

    private static TextSpan SpanOf(RawToken[] name)
    {
        var span = name[0].Span;
        foreach (var token in name)
            span = span.Union(token.Span);
        return span;
    }
}
