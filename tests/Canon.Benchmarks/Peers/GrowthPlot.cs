using System.Xml.Linq;

namespace Canon.Benchmarks;

/// <summary>Draws time against slots on logarithmic axes, one panel for each family, as SVG.</summary>
internal static class GrowthPlot
{
    private const int Columns = 3, PanelWidth = 300, PanelHeight = 220;
    private const int Left = 52, Right = 285, Top = 28, Bottom = 182;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static string Draw(IEnumerable<Comparison> rows)
    {
        var panels = rows.GroupBy(row => row.Family.Name).Select(Panel).Prepend(Legend()).ToArray();
        var (width, height) = (Columns * PanelWidth, (panels.Length + Columns - 1) / Columns * PanelHeight);
        var placed = panels.Select((panel, i) =>
            Element("g", [("transform", $"translate({i % Columns * PanelWidth} {i / Columns * PanelHeight})")], panel));
        return Element(
            "svg",
            [("viewBox", $"0 0 {width} {height}"), ("width", width), ("font-family", "sans-serif"), ("font-size", 11)],
            Element("rect", [("width", width), ("height", height), ("fill", "white")]),
            placed) + "\n";
    }

    private static IEnumerable<XElement> Legend()
    {
        yield return Title("CPU time for one term");
        foreach (var (i, tool) in Tools.All.Index())
        {
            yield return Line(tool.Colour, 2, (Left, 50 + 20 * i), (Left + 30, 50 + 20 * i));
            yield return Text(Left + 38, 54 + 20 * i, "start", tool.Name);
        }

        yield return Text(Left, 165, "start", "A line ends where its tool gave up.");
    }

    private static IEnumerable<XElement> Panel(IGrouping<string, Comparison> rows)
    {
        yield return Title(rows.Key);
        foreach (var seconds in new[] { 1e-6, 1e-4, 1e-2, 1 })
        {
            yield return Line("#dddddd", 1, (Left, Y(seconds)), (Right, Y(seconds)));
            yield return Text(Left - 5, Y(seconds) + 4, "end", Figures.Time(seconds));
        }

        for (var slots = 8; slots <= 256; slots *= 2)
        {
            yield return Line("#dddddd", 1, (X(slots), Top), (X(slots), Bottom));
            yield return Text(X(slots), Bottom + 14, "middle", $"{slots}");
        }

        yield return Text((Left + Right) / 2, Bottom + 28, "middle", "slots");
        foreach (var tool in Tools.All.Reverse())
        {
            var points = rows.Where(row => row.Seconds.ContainsKey(tool))
                .Select(row => (X(row.Slots), Y(row.Seconds[tool])))
                .ToArray();
            yield return Line(tool.Colour, tool == Tools.Canon ? 2.5 : 1.5, points);
            foreach (var (x, y) in points)
                yield return Element("circle", [("cx", x), ("cy", y), ("r", 2), ("fill", tool.Colour)]);
        }
    }

    private static int X(int slots) => (int)Math.Round(double.Lerp(Left, Right, (Math.Log2(slots) - 3) / 5));

    private static int Y(double seconds) => (int)Math.Round(double.Lerp(Bottom, Top, (Math.Log10(seconds) + 7) / 8));

    private static XElement Title(string text) =>
        Element("text", [("x", Left), ("y", Top - 9), ("font-weight", "bold")], text);

    private static XElement Text(int x, int y, string anchor, string text) =>
        Element("text", [("x", x), ("y", y), ("text-anchor", anchor)], text);

    private static XElement Line(string colour, double width, params (int X, int Y)[] points) => Element("polyline",
    [
        ("points", string.Join(' ', points.Select(point => $"{point.X},{point.Y}"))),
        ("fill", "none"), ("stroke", colour), ("stroke-width", width),
    ]);

    private static XElement Element(string name, (string Name, object Value)[] attributes, params object[] content) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)), content);
}
