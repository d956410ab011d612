using System.Globalization;
using Canon.Core;

namespace Canon.Ide.Describing.Diagrams;

internal readonly record struct Point(int X, int Y);

/// <summary>
/// Places the boxes in a row along y = 0, with upper legs above and lower legs below. A line between the two sides
/// passes through the gap after its left box, and horizontal stretches take the innermost lane that is free.
/// </summary>
internal sealed class DiagramLayout
{
    public const int HalfBox = 12;
    public const int Column = 22;

    private const int Margin = 6;
    private const int Gap = 14;
    private const int Lane = 8;
    private const int FirstBar = 32;
    private const int BarStep = 11;
    private const int LetterWidth = 9;

    private readonly Diagram _diagram;
    private readonly int[] _legs;
    private readonly Dictionary<Wire, int> _channels = [];
    private readonly Dictionary<(Wire, Height), int> _lanes = [];
    private readonly Dictionary<(Bar, Height), int> _levels = [];

    public DiagramLayout(Diagram diagram)
    {
        (_diagram, _legs) = (diagram, new int[diagram.Legs.Count]);
        var x = Margin;
        for (var box = 0; box < diagram.Boxes.Count; box++)
            x = PlaceBox(box, x);

        Width = x;
        foreach (var side in Enum.GetValues<Height>())
        {
            var bars = diagram.Bars.Where(bar => bar.Legs.Any(leg => SideOf(leg) == side));
            foreach (var (bar, level) in Stack(bars, bar => (_legs[bar.Legs[0]], _legs[bar.Legs[^1]])))
                _levels[(bar, side)] = level;

            var links = diagram.Links.Where(link => SideOf(link.Left) == side || SideOf(link.Right) == side);
            foreach (var (link, lane) in Stack(links, link => StretchOf(link, side)))
                _lanes[(link, side)] = lane;
        }
    }

    public int Width { get; }

    public List<(int Left, int Right)> Boxes { get; } = [];

    /// <summary>Screen coordinates grow downward.</summary>
    public static int Outward(Height side, int distance) => side == Height.Upper ? -distance : distance;

    public static int WidthOf(string label) => new StringInfo(label).LengthInTextElements * LetterWidth;

    public Height SideOf(int leg) => _diagram.Legs[leg].Height;

    public bool IsOpen(int leg) => !_diagram.Links.Any(link => link.Left == leg || link.Right == leg);

    /// <summary>Where a leg leaves its box.</summary>
    public Point RootOf(int leg) => new(_legs[leg], Outward(SideOf(leg), HalfBox));

    /// <summary>Where an open leg ends, beyond all lanes.</summary>
    public Point TipOf(int leg) => new(_legs[leg], Outward(SideOf(leg), EndOfLanes(SideOf(leg)) + Lane / 2));

    public int HeightOf(Bar bar, Height side) => Outward(side, FirstBar + BarStep * _levels[(bar, side)]);

    /// <summary>How far the drawing reaches from the row of boxes, with the letters of open legs.</summary>
    public int Reach(Height side)
    {
        var legs = Enumerable.Range(0, _legs.Length).Where(leg => SideOf(leg) == side).ToList();
        return legs.Count == 0 ? HalfBox + Margin : EndOfLanes(side) + (legs.Exists(IsOpen) ? 22 : 0);
    }

    /// <summary>The corners of a contraction.</summary>
    public List<Point> RouteOf(Wire link)
    {
        var (start, end) = (RootOf(link.Left), RootOf(link.Right));
        var (first, second) = (LaneOf(link, SideOf(link.Left)), LaneOf(link, SideOf(link.Right)));
        Point[] across = _channels.TryGetValue(link, out var channel)
            ? [new(channel, first), new(channel, second)]
            : [];
        return [start, start with { Y = first }, .. across, end with { Y = second }, end];
    }

    /// <summary>Gives each item the lowest level above all shorter ones that it overlaps.</summary>
    private static IEnumerable<(T Item, int Level)> Stack<T>(
        IEnumerable<T> items,
        Func<T, (int Left, int Right)> stretchOf)
    {
        var placed = new List<(int Left, int Right, int Level)>();
        foreach (var item in items.OrderBy(item => stretchOf(item).Right - stretchOf(item).Left))
        {
            var (left, right) = stretchOf(item);
            var level = placed
                .Where(other => other.Left <= right && left <= other.Right)
                .Select(other => other.Level + 1)
                .DefaultIfEmpty()
                .Max();
            placed.Add((left, right, level));
            yield return (item, level);
        }
    }

    /// <returns>Where the next box starts.</returns>
    private int PlaceBox(int box, int left)
    {
        var legs = Enumerable.Range(0, _legs.Length).Where(leg => _diagram.Legs[leg].Box == box).ToList();
        var column = Math.Max(Column, legs.Max(leg => WidthOf(_diagram.Legs[leg].Letter)) + 6);
        var width = Math.Max(legs.Count * column + 8, WidthOf(_diagram.Boxes[box]) + 16);
        foreach (var (place, leg) in legs.Index())
            _legs[leg] = left + (width - (legs.Count - 1) * column) / 2 + place * column;

        Boxes.Add((left, left + width));
        var x = left + width + (column - Column) / 2 + 2;
        foreach (
            var link in _diagram
                .Links.Where(link => legs.Contains(link.Left) && SideOf(link.Left) != SideOf(link.Right))
                .OrderBy(link => -link.Left))
            _channels[link] = x += Lane;

        return x + Gap;
    }

    private (int Left, int Right) StretchOf(Wire link, Height side)
    {
        var (one, other) = _channels.TryGetValue(link, out var channel)
            ? (_legs[SideOf(link.Left) == side ? link.Left : link.Right], channel)
            : (_legs[link.Left], _legs[link.Right]);
        return (Math.Min(one, other), Math.Max(one, other));
    }

    private int StartOfLanes(Height side) =>
        FirstBar + 2 + BarStep * Count(_levels.Where(pair => pair.Key.Item2 == side).Select(pair => pair.Value));

    private int EndOfLanes(Height side) =>
        StartOfLanes(side) + Lane * Count(_lanes.Where(pair => pair.Key.Item2 == side).Select(pair => pair.Value));

    private int LaneOf(Wire link, Height side) => Outward(side, StartOfLanes(side) + Lane * _lanes[(link, side)]);

    private static int Count(IEnumerable<int> levels) => levels.DefaultIfEmpty(-1).Max() + 1;
}
