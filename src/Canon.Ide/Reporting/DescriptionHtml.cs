using System.Diagnostics;
using System.Text;
using Canon.Analysis.Checking;
using Canon.Analysis.Workspaces.Sources;
using Canon.Ide.Describing;
using Canon.Ide.Navigation;
using Canon.Ide.Typesetting;
using Canon.Syntax.Macros;

namespace Canon.Ide.Reporting;

/// <summary>Writes a hover as HTML, with its LaTeX typeset.</summary>
internal static class DescriptionHtml
{
    public static string Of(IEnumerable<Block> blocks, Func<SourceFile, int, string> nameOfPlace)
    {
        return string.Concat(blocks.Select(block => block switch
        {
            Heading heading => $"<h3><span>{Html.Escape(heading.Code)}</span> {Html.Escape(heading.Text)}</h3>",
            Paragraph paragraph => $"<p>{Html.Escape(paragraph.Text)}</p>",
            CodeBlock code => string.Concat(code.Latex.Split('\n').Select(Typeset)),
            Source source => $"<p class=\"note\">{Html.Escape($"{source.Text} {NameOf(source.Place)}")}</p>",
            Picture picture => $"<img alt=\"Penrose diagram\" src=\"{AddressOf(picture.Svg)}\">",
            _ => throw new UnreachableException(),
        }));

        string NameOf(Place place) =>
            place.IsPreset ? $"the preset {place.File.Path}" : nameOfPlace(place.File, place.Span.Start);
    }

    private static string Typeset(string line) => line.StartsWith('%')
        ? $"<p class=\"note\">{Html.Escape(line.AsSpan(1))}</p>"
        : FormulaHtml.Of(ParsedFormula.Parse(line, MacroTable.Standard), null);

    private static string AddressOf(string svg) =>
        $"data:image/svg+xml;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(svg))}";
}
