using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using Canon.Ide.Describing;
using Canon.Ide.Navigation;
using Canon.LanguageServer.Lsp.State;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Canon.LanguageServer.Lsp.Handlers;

/// <summary>
/// Writes a description as Markdown or plain text. Nothing that a document says can become a link, a picture or HTML.
/// </summary>
internal static partial class HoverMarkup
{
    public static MarkupContent Of(IEnumerable<Block> blocks, ClientProfile client) => new()
    {
        Kind = client.ShowsMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText,
        Value = string.Join("\n\n", blocks
            .Select(block => client.ShowsMarkdown ? AsMarkdown(block, client.ShowsPictures) : AsPlainText(block))
            .Where(text => text.Length > 0)),
    };

    private static string AsPlainText(Block block) => block switch
    {
        Heading heading => $"{heading.Code}  {heading.Text}".Trim(),
        Paragraph paragraph => paragraph.Text,
        CodeBlock code => code.Latex,
        Source source => $"{source.Text} {NameOf(source.Place)}",
        Picture picture => picture.Text,
        _ => throw new UnreachableException(),
    };

    private static string AsMarkdown(Block block, bool showsPictures) =>
        block switch
        {
            Heading heading =>
                $"{CodeSpan(heading.Code)} {(heading.Text.Length > 0 ? $"**{Escape(heading.Text)}**" : "")}".Trim(),
            Paragraph paragraph => Escape(paragraph.Text),
            CodeBlock code => Fenced(code.Latex, "latex"),
            Source source =>
                $"{Escape(source.Text)} {(showsPictures ? LinkTo(source.Place) : Escape(NameOf(source.Place)))}",
            Picture picture when showsPictures =>
                $"![Penrose diagram](data:image/svg+xml;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(picture.Svg))})",
            Picture picture => Fenced(picture.Text, "text"),
            _ => throw new UnreachableException(),
        };

    private static string NameOf(Place place) =>
        place.IsPreset ? $"the preset {place.File.Path}" : $"{Path.GetFileName(place.File.Path)}:{place.Line}";

    private static string LinkTo(Place place) => place.File.Folder is null && !place.IsPreset
        ? Escape(NameOf(place))
        : $"[{Escape(NameOf(place))}](<{place.ToUri()}#L{place.Line}>)";

    private static string Escape(string text) => Markup().Replace(OneLine(text), @"\$0");

    private static string CodeSpan(string code)
    {
        var (ticks, padding) = (TicksAround(code, 1), code.Contains('`') ? " " : "");
        return code.Length == 0 ? "" : ticks + padding + OneLine(code) + padding + ticks;
    }

    private static string Fenced(string code, string language) =>
        code.Length == 0 ? "" : $"{TicksAround(code, 3)}{language}\n{code}\n{TicksAround(code, 3)}";

    private static string TicksAround(string code, int least) =>
        new('`', Ticks().Matches(code).Select(run => run.Length + 1).Append(least).Max());

    private static string OneLine(string text) => Spaces().Replace(text, " ").Trim();

    // No more than is needed, since terminal editors show the backslashes: inline marks, what opens a block, and bare
    // addresses.
    [GeneratedRegex(@"[\\`*_\[\]<&~$@]|^[-+#>=|]|(?<=^\d+)[.)]|:(?=//)|(?<=www)\.", RegexOptions.IgnoreCase)]
    private static partial Regex Markup();

    [GeneratedRegex("`+")]
    private static partial Regex Ticks();

    [GeneratedRegex(@"[\s\p{Cc}]+")]
    private static partial Regex Spaces();
}
