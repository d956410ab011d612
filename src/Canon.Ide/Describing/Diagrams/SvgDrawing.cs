using System.Globalization;
using System.Security;
using System.Text;
using Canon.Core;

namespace Canon.Ide.Describing.Diagrams;

/// <summary>Draws a diagram as SVG, with Penrose's straight bar for antisymmetry and his zigzag for symmetry.</summary>
internal sealed class SvgDrawing
{
    // A picture in a hover cannot learn the editor's theme, so it brings its own paper.
    private const string Paper = "#f3f5f8";
    private const string Ink = "#22272e";
    private const string BoxColour = "#3574d4";
    private const string AntisymmetricColour = "#d2620f";
    private const string SymmetricColour = "#14916b";

    private const int Overhang = 8;
    private const int Corner = 5;
    private const int LegendHeight = 18;

    private readonly Diagram _diagram;
    private readonly DiagramLayout _layout;
    private readonly StringBuilder _svg = new();

    private SvgDrawing(Diagram diagram) => (_diagram, _layout) = (diagram, new DiagramLayout(diagram));

    private static CultureInfo Plain => CultureInfo.InvariantCulture;

    public static string Of(Diagram diagram) => new SvgDrawing(diagram).Draw();

    private string Draw()
    {
        foreach (var link in _diagram.Links)
            Line(_layout.RouteOf(link));

        foreach (var (position, leg) in _diagram.Legs.Index())
            DrawLeg(position, leg);

        foreach (var bar in _diagram.Bars)
            DrawBar(bar);

        foreach (var ((left, right), label) in _layout.Boxes.Zip(_diagram.Boxes))
        {
            const int Half = DiagramLayout.HalfBox;
            _svg.Append(
                Plain,
                $"<rect x='{left}' y='{-Half}' width='{right - left}' height='{2 * Half}' rx='6' fill='{BoxColour}'/>");
            Text(
                new Point((left + right) / 2, 5),
                label,
                "font-size='16' font-style='italic' text-anchor='middle' fill='#fff'");
        }

        var (top, bottom) = (_layout.Reach(Height.Upper) + 2, _layout.Reach(Height.Lower));
        var width = Math.Max(_layout.Width, DrawLegend(bottom + LegendHeight / 2));
        var height = top + bottom + (_diagram.Bars.Count > 0 ? LegendHeight : 0) + 2;
        return "<svg xmlns='http://www.w3.org/2000/svg' "
            + string.Create(Plain, $"width='{width}' height='{height}' viewBox='0 {-top} {width} {height}' ")
            + $"font-family='Cambria, Times New Roman, serif' fill='{Ink}' stroke-linejoin='round'>"
            + string.Create(Plain, $"<rect y='{-top}' width='{width}' height='{height}' rx='6' fill='{Paper}'/>")
            + $"{_svg}</svg>";
    }

    private void DrawLeg(int position, Leg leg)
    {
        var (root, isUpper) = (_layout.RootOf(position), leg.Height == Height.Upper);
        if (!_layout.IsOpen(position))
        {
            Text(new Point(root.X + 3, root.Y + (isUpper ? -4 : 12)), leg.Letter, "font-size='14' font-style='italic'");
            return;
        }

        var tip = _layout.TipOf(position);
        Line([root, tip]);
        Text(tip with { Y = tip.Y + (isUpper ? -5 : 13) }, leg.Letter,
            "font-size='15' font-style='italic' font-weight='bold' text-anchor='middle'");
    }

    /// <summary>
    /// A bar has one piece for each run of neighbouring legs on one side. A dotted thread ties its pieces together.
    /// </summary>
    private void DrawBar(Bar bar)
    {
        var pieces = new List<(Point From, Point To)>();
        foreach (var leg in bar.Legs)
        {
            var point = _layout.RootOf(leg) with { Y = _layout.HeightOf(bar, _layout.SideOf(leg)) };
            if (bar.Legs.Contains(leg - 1) && pieces[^1].To.Y == point.Y)
                pieces[^1] = (pieces[^1].From, point with { X = point.X + Overhang });
            else
                pieces.Add((point with { X = point.X - Overhang }, point with { X = point.X + Overhang }));
        }

        foreach (var ((_, from), (to, _)) in pieces.Zip(pieces.Skip(1)))
            Path(string.Create(Plain, $"M{from.X} {from.Y}L{to.X} {to.Y}"), ColourOf(bar.IsAntisymmetric),
                "stroke-width='1.5' stroke-dasharray='2 2'");

        pieces.ForEach(piece => Stroke(piece.From, piece.To.X, bar.IsAntisymmetric));
    }

    /// <returns>Where it ends.</returns>
    private int DrawLegend(int y)
    {
        var x = 6;
        foreach (var isAntisymmetric in _diagram.Bars.Select(bar => bar.IsAntisymmetric).Distinct().Order())
        {
            Stroke(new Point(x, y), x + 16, isAntisymmetric);
            Text(
                new Point(x + 21, y + 4),
                isAntisymmetric ? "antisymmetric" : "symmetric",
                "font-size='11' font-family='sans-serif'");
            x += isAntisymmetric ? 106 : 88;
        }

        return x;
    }

    private static string ColourOf(bool isAntisymmetric) => isAntisymmetric ? AntisymmetricColour : SymmetricColour;

    private void Stroke(Point from, int end, bool isAntisymmetric)
    {
        var zigzag = Enumerable.Range(0, (end - from.X + 2) / 4).Select(step => step % 2 == 0 ? "l4 -6" : "l4 6");
        var path = isAntisymmetric
            ? string.Create(Plain, $"M{from.X} {from.Y}H{end}")
            : string.Create(Plain, $"M{from.X} {from.Y + 3}{string.Concat(zigzag)}");
        Path(path, ColourOf(isAntisymmetric), isAntisymmetric ? "stroke-width='5'" : "stroke-width='2.2'");
    }

    private void Line(List<Point> corners)
    {
        var path = new StringBuilder().Append(Plain, $"M{corners[0].X} {corners[0].Y}");
        for (var i = 1; i < corners.Count - 1; i++)
        {
            var (before, corner, after) = (
                Toward(corners[i], corners[i - 1]),
                corners[i],
                Toward(corners[i], corners[i + 1]));
            path.Append(Plain, $"L{before.X} {before.Y}Q{corner.X} {corner.Y} {after.X} {after.Y}");
        }

        Path(path.Append(Plain, $"L{corners[^1].X} {corners[^1].Y}").ToString(), Ink, "stroke-width='1.6'");

        static Point Toward(Point from, Point to) =>
            new(from.X + Corner * Math.Sign(to.X - from.X), from.Y + Corner * Math.Sign(to.Y - from.Y));
    }

    private void Path(string path, string colour, string style) =>
        _svg.Append(Plain, $"<path d='{path}' fill='none' stroke='{colour}' {style}/>");

    private void Text(Point at, string text, string style) =>
        _svg.Append(Plain, $"<text x='{at.X}' y='{at.Y}' {style}>{SecurityElement.Escape(text)}</text>");
}
