using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using Canon.Ide.Declaring;
using Canon.Ide.Describing;
using Canon.Ide.Navigation;
using Canon.LanguageServer.Lsp.State;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Canon.LanguageServer.Lsp.Handlers;

/// <summary>
/// Writes a description as Markdown or plain text. Nothing that a document says can become a link, a picture or HTML.
/// </summary>
/// <param name="client">What the editor can show.</param>
/// <param name="snapshot">What the description is of.</param>
internal sealed partial class HoverMarkup(ClientProfile client, Snapshot snapshot)
{
    private readonly HoverLinks _links = new(snapshot, client);

    public MarkupContent Of(IReadOnlyList<Block> blocks)
    {
        var text = new StringBuilder();
        foreach (var (position, block) in blocks.Index())
        {
            // Places with the same lead share a line.
            if (block is Source next && position > 0 && blocks[position - 1] is Source last && last.Text == next.Text)
                text.Append(", ").Append(client.ShowsMarkdown ? LinkTo(next.Place) : NameOf(next.Place));
            else if ((client.ShowsMarkdown ? AsMarkdown(block) : AsPlainText(block)) is { Length: > 0 } part)
                text.Append(text.Length > 0 ? "\n\n" : "").Append(part);
        }

        return new()
        {
            Kind = client.ShowsMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText,
            Value = text.ToString(),
        };
    }

    private string AsPlainText(Block block) => block switch
    {
        Heading heading => $"{heading.Code}  {heading.Text}".Trim(),
        Paragraph paragraph => paragraph.Text,
        Equations equations => Glyphs.Formula(equations.Latex),
        CodeBlock code => code.Latex,
        Source source => $"{source.Text} {NameOf(source.Place)}",
        Picture picture => picture.Text,
        _ => throw new UnreachableException(),
    };

    private string AsMarkdown(Block block) =>
        block switch
        {
            Heading heading =>
                $"{Formula(heading.Code)} {(heading.Text.Length > 0 ? $"**{Escape(heading.Text)}**" : "")}".Trim(),
            Corrections corrections when client.ShowsRichHovers =>
                $"Declare: {string.Join(" · ", corrections.Actions.Select(LinkTo))}",
            Paragraph paragraph => Prose(paragraph.Text),
            Equations equations when client.ShowsRichHovers => string.Join(
                "<br>",
                Glyphs.Formula(equations.Latex).Split('\n').Select(Prose)),
            Equations equations => Fenced(Glyphs.Formula(equations.Latex), "latex"),
            CodeBlock code => Fenced(code.Latex, "latex"),
            Source source => $"{Escape(source.Text)} {LinkTo(source.Place)}",
            Picture picture when client.ShowsPictures =>
                "![Penrose diagram](data:image/svg+xml;base64,"
                    + $"{Convert.ToBase64String(Encoding.UTF8.GetBytes(picture.Svg))})",
            Picture picture => Fenced(picture.Text, "text"),
            _ => throw new UnreachableException(),
        };

    private string Formula(string text) => client.ShowsRichHovers ? Prose(text) : CodeSpan(text);

    /// <summary>Where the editor can, scripts are raised and lowered, unless they are quoted.</summary>
    private string Prose(string text) =>
        !client.ShowsRichHovers ? Escape(text) : QuoteOrScript().Replace(Escape(text), match =>
            match.Groups["script"] is not { Success: true, Value: var script } ? match.Value
            : match.Value[0] == '^' ? $"<sup>{script}</sup>"
            : $"<sub>{script}</sub>");

    private string NameOf(Place place) =>
        place.IsPreset
            ? $"the preset {place.File.Path}"
            : $"{Path.GetFileName(place.File.Path)}:{_links.LineOf(place)}";

    private string LinkTo(Place place) =>
        client.ShowsPictures && _links.To(place) is { } target
            ? $"[{Escape(NameOf(place))}](<{target}>)"
            : Escape(NameOf(place));

    private string LinkTo(DeclaringAction action)
    {
        var (statement, claim) = action.Offer;
        return $"[{Prose(Glyphs.InProse(claim.Length > 0 ? claim : statement))}]({_links.To(action)})";
    }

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

    [GeneratedRegex(@"""[^""]*""|(?<=\S)(\\_|\^)(\{(?<script>[^{}]*)\}|(?<script>[\p{L}\p{N}]\p{M}*))")]
    private static partial Regex QuoteOrScript();

    [GeneratedRegex("`+")]
    private static partial Regex Ticks();

    [GeneratedRegex(@"[\s\p{Cc}]+")]
    private static partial Regex Spaces();
}
