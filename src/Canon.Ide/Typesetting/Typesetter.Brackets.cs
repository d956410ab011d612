using Canon.Syntax.Tokens;

namespace Canon.Ide.Typesetting;

/// <summary>Brackets that grow, and the environments that make rows and matrices.</summary>
internal sealed partial class Typesetter
{
    private List<MathNode> ReadBrackets()
    {
        var (opening, content) = (Take(), ReadRow());
        if (Take().Text != @"\right")
            throw new UndrawableException();

        var closing = Take();
        var tallness = MathNode.Row(content).Tallness;
        if (tallness > 1)
        {
            MathNode[] parts = [Stretchy(opening), .. content, Stretchy(closing)];
            return [MathNode.Of("mrow", parts)];
        }

        // Where the height is known, the brackets need no element around their content, in which no line could break.
        var size = tallness == 0 ? null : "2.2em";
        return [Delimiter(opening, AtomKind.Opening, size), .. content, Delimiter(closing, AtomKind.Closing, size)];

        MathNode Stretchy(Token token) => Marked(Atoms.Stretchy(CharacterOf(token)), token);
    }

    private MathNode ReadDelimiter(AtomKind kind, string? size) => Delimiter(Take(), kind, size);

    private MathNode Delimiter(Token token, AtomKind kind, string? size) =>
        Marked(Atoms.Delimiter(CharacterOf(token), kind, size), token);

    private static string CharacterOf(Token delimiter) =>
        Atoms.DelimiterOf(delimiter) ?? throw new UndrawableException();

    private List<MathNode> ReadEnvironment(string name)
    {
        var isWholeFormula = _depth == 1 && _position == 1;
        var content = ReadRow();
        if (Take().Kind != TokenKind.EndEnvironment)
            throw new UndrawableException();

        return name.TrimEnd('*') switch
        {
            "aligned" or "alignedat" or "split" or "gathered" or "lgathered" or "rgathered" or "multlined"
                or "IEEEeqnarraybox" =>
                isWholeFormula ? content : [Table(content, "class=\"left\" displaystyle=\"true\"")],
            "cases" or "dcases" => [Enclosed("{", Table(content, "class=\"left\""), "")],
            "rcases" or "drcases" => [Enclosed("", Table(content, "class=\"left\""), "}")],
            "pmatrix" => [Enclosed("(", Table(content, ""), ")")],
            "bmatrix" => [Enclosed("[", Table(content, ""), "]")],
            "Bmatrix" => [Enclosed("{", Table(content, ""), "}")],
            "vmatrix" => [Enclosed("|", Table(content, ""), "|")],
            "Vmatrix" => [Enclosed("‖", Table(content, ""), "‖")],
            "matrix" or "smallmatrix" or "array" or "subarray" or "tabular" => [Table(content, "")],
            _ => throw new UndrawableException(),
        };
    }

    private static MathNode Enclosed(string opening, MathNode content, string closing) =>
        MathNode.Of("mrow", Atoms.Stretchy(opening), content, Atoms.Stretchy(closing)) with
        {
            IsMarked = content.IsMarked,
        };

    private static MathNode Table(List<MathNode> atoms, string attributes)
    {
        var rows = Rows.Split(atoms, AtomKind.RowBreak).Where(row => row.Count > 0).Select(row =>
            MathNode.Of("mtr", [.. Rows.Split(row, AtomKind.Tab).Select(cell => MathNode.Of("mtd", cell))]));
        return MathNode.Of("mtable", [.. rows]) with { Attributes = attributes, Tallness = 2 };
    }
}
