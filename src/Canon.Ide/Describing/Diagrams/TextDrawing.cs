using System.Globalization;
using System.Text;
using Canon.Core;

namespace Canon.Ide.Describing.Diagrams;

/// <summary>
/// Draws a diagram in monospaced text: the factors in a row, then a row for each bar and each contraction.
/// </summary>
internal static class TextDrawing
{
    public static string Of(Diagram diagram)
    {
        var (heading, columns) = (new StringBuilder(), new List<int>());
        foreach (var (position, leg) in diagram.Legs.Index())
        {
            if (position == 0 || diagram.Legs[position - 1].Box != leg.Box)
                heading.Append(position == 0 ? "" : "   ").Append(diagram.Boxes[leg.Box]);

            columns.Add(WidthOf(heading.Append(leg.Height == Height.Upper ? " ^" : " _")));
            heading.Append(leg.Letter);
        }

        var (rows, hanging) = (new List<string> { heading.ToString() }, columns.ToHashSet());
        foreach (var bar in diagram.Bars)
        {
            var (line, crossing, name) = bar.IsAntisymmetric ? ('━', '┿', "antisymmetric") : ('═', '╪', "symmetric");
            var legs = bar.Legs.Select(leg => columns[leg]).ToList();
            var row = Row(legs[0] - 1, legs[^1] + 1, x => legs.Contains(x) ? crossing
                : hanging.Contains(x) ? '│'
                : line);
            rows.Add($"{row}  {name}");
        }

        foreach (
            var (left, right) in diagram
                .Links.Select(link => (columns[link.Left], columns[link.Right]))
                .OrderBy(link => link.Item2 - link.Item1))
        {
            rows.Add(
                Row(left, right, x => x == left ? '└'
                        : x == right ? '┘'
                        : hanging.Contains(x) ? '│'
                        : '─')
                    .TrimEnd());
            hanging.ExceptWith([left, right]);
        }

        return string.Join('\n', rows);

        string Row(int from, int to, Func<int, char> within) =>
            string.Concat(Enumerable.Range(0, columns[^1] + 2)
                .Select(x => from <= x && x <= to ? within(x) : hanging.Contains(x) ? '│' : ' '));
    }

    private static int WidthOf(StringBuilder text) => new StringInfo(text.ToString()).LengthInTextElements;
}
