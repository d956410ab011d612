using System.Text;

namespace Canon.Ide.Typesetting;

/// <summary>
/// What a piece of a formula is to its neighbours, which decides its spacing and where a line may break.
/// </summary>
internal enum AtomKind
{
    Ordinary,
    Sign,
    Operator,
    Relation,
    Opening,
    Closing,
    Punctuation,
    Function,

    /// <summary>Takes its scripts above and below, as a sum does.</summary>
    WithLimits,

    Space,
    Tab,
    RowBreak,
}

/// <summary>An element of MathML Core. Only its text may come from a paper.</summary>
internal sealed record MathNode(string Tag, string Text, IReadOnlyList<MathNode> Children)
{
    public static MathNode Empty { get; } = new("mrow", "", []);

    public string Attributes { get; init; } = "";

    public AtomKind Kind { get; init; }

    /// <summary>All of it is highlighted.</summary>
    public bool IsMarked { get; init; }

    /// <summary>
    /// Roughly how many lines of text it rises above and below one: 1 for a fraction, more for a matrix.
    /// </summary>
    public int Tallness { get; init; }

    public bool HoldsMark => IsMarked || Children.Any(child => child.HoldsMark);

    private bool IsBlank => Tag is "mspace" or "mphantom" || (Text.Length == 0 && Children.All(child => child.IsBlank));

    public static MathNode Leaf(string tag, string text, string attributes = "") =>
        new(tag, text, []) { Attributes = attributes };

    public static MathNode Of(string tag, params IReadOnlyList<MathNode> children) => new(tag, "", children)
    {
        IsMarked = children.Any(child => child.IsMarked) && children.All(child => child.IsMarked || child.IsBlank),
        Tallness = children.Count == 0 ? 0 : children.Max(child => child.Tallness),
    };

    public static MathNode Row(IReadOnlyList<MathNode> nodes) => nodes is [var only] ? only : Of("mrow", nodes);

    /// <summary>Writes neighbours, with one highlight around each run of marked ones.</summary>
    public static void WriteRow(StringBuilder html, IReadOnlyList<MathNode> nodes)
    {
        for (var position = 0; position < nodes.Count;)
        {
            var end = EndOfHighlight(nodes, position);
            if (end == position)
            {
                nodes[position++].Write(html, isInHighlight: false);
                continue;
            }

            html.Append("<mrow class=\"mark\">");
            while (position < end)
                nodes[position++].Write(html, isInHighlight: true);
            html.Append("</mrow>");
        }
    }

    private static int EndOfHighlight(IReadOnlyList<MathNode> nodes, int start)
    {
        var end = start;
        for (var next = start; next < nodes.Count; next++)
        {
            if (nodes[next].IsMarked)
                end = next + 1;
            else if (end == start || !nodes[next].IsBlank)
                break;
        }

        return end;
    }

    private void Write(StringBuilder html, bool isInHighlight)
    {
        html.Append('<').Append(Tag).Append(Attributes.Length > 0 ? " " : "").Append(Attributes).Append('>');
        html.Append(Html.Escape(Text));
        if (!isInHighlight && Tag is "mrow" or "mtd" or "msqrt")
        {
            WriteRow(html, Children);
        }
        else
        {
            // These count their children, so a highlight may wrap only one. Nothing may wrap the parts of a table.
            foreach (var child in Children)
            {
                if (isInHighlight || child.Tag is "mtr" or "mtd")
                    child.Write(html, isInHighlight);
                else
                    WriteRow(html, [child]);
            }
        }

        html.Append("</").Append(Tag).Append('>');
    }
}
