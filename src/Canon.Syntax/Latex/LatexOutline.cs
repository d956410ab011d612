using System.Text.RegularExpressions;
using Canon.Syntax.Documents;
using Canon.Syntax.Macros;

namespace Canon.Syntax.Latex;

/// <summary>What a LaTeX file says about its place in a project, read without any other file.</summary>
/// <param name="HasDocumentClass">It has a <c>\documentclass</c> or <c>\documentstyle</c>.</param>
/// <param name="HasBeginDocument">It has a <c>\begin{document}</c>.</param>
/// <param name="SubfilesParent">The main file named in <c>\documentclass[main]{subfiles}</c>.</param>
/// <param name="MagicRoot">The file named in a <c>% !TEX root = main.tex</c> comment.</param>
public sealed partial record LatexOutline(
    bool HasDocumentClass,
    bool HasBeginDocument,
    string? SubfilesParent,
    string? MagicRoot)
{
    // Editors look for magic comments only at the top of a file.
    private const int HeadLength = 4096;

    private Lazy<IReadOnlyList<IncludeItem>> _includes = new([]);

    /// <summary>
    /// The files that it asks for. The body of a document is read for them only on demand, as most edits never ask.
    /// </summary>
    public IReadOnlyList<IncludeItem> Includes => _includes.Value;

    public static LatexOutline Read(string text)
    {
        var (reading, reader) = Open(text);
        reader.ReadPreamble();

        List<IncludeItem> includes = [.. reading.Items.OfType<IncludeItem>()];
        var documentClass = includes.Find(include => include.Kind == IncludeKind.Class);
        var parent = documentClass?.Target == "subfiles" ? OptionBefore(text, documentClass.Span.Start) : null;
        var magic = MagicComment().Match(text, 0, Math.Min(text.Length, HeadLength));
        var root = magic.Success ? magic.Groups[1].Value.Trim().Trim('"') : null;
        return new LatexOutline(documentClass is not null, reader.HasBeginDocument, parent, root)
        {
            _includes = reader.HasBeginDocument ? new(() => AllIncludes(text)) : new(includes),
        };
    }

    /// <summary>True if both say the same, wherever their includes stand.</summary>
    public bool HasShapeOf(LatexOutline other) => ReferenceEquals(this, other)
        || (this with { _includes = other._includes } == other
            && Includes.Select(WithoutPlace).SequenceEqual(other.Includes.Select(WithoutPlace)));

    private static IncludeItem WithoutPlace(IncludeItem include) => include with { Span = default };

    private static (Reading Reading, LatexReader Reader) Open(string text)
    {
        var reading = new Reading(text, MacroTable.Standard, (_, macros) => macros);
        return (reading, new LatexReader(reading, findsFormulas: false));
    }

    private static List<IncludeItem> AllIncludes(string text)
    {
        var (reading, reader) = Open(text);
        reader.Read();
        return [.. reading.Items.OfType<IncludeItem>()];
    }

    private static string? OptionBefore(string text, int className)
    {
        var before = text.AsSpan(0, className).TrimEnd().TrimEnd('{').TrimEnd();
        return before.EndsWith(']') ? before[(before.LastIndexOf('[') + 1)..^1].Trim().Trim("{}").ToString() : null;
    }

    [GeneratedRegex(@"%[ \t]*![ \t]*TEX[ \t]+root[ \t]*=[ \t]*(\S[^\r\n]*)", RegexOptions.IgnoreCase)]
    private static partial Regex MagicComment();
}
