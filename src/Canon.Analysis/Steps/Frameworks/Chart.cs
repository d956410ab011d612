using Canon.Algebra.Expressions;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Frameworks;

/// <summary>Coordinates, and the metric in them.</summary>
/// <param name="Source">The line element.</param>
/// <param name="Pieces">Its terms.</param>
/// <param name="Coordinates">In the order in which digits count them.</param>
internal sealed record Chart(Step Source, List<Piece> Pieces, string[] Coordinates) : Framework
{
    private const int MaxCoordinates = 6;

    private static readonly string[] Times = ["t", @"\tau", @"\eta", "v", "u"];

    private static readonly string[] UsualOrder =
        ["r", @"\rho", @"\chi", @"\theta", @"\varphi", "x", "y", "z"];

    public bool HasTime => Times.Contains(Coordinates[0]);

    /// <summary>What a digit stands for is beyond doubt.</summary>
    public bool HasUsualOrder { get; private init; }

    /// <summary>The author counts its coordinates from 0, though none is a time.</summary>
    public bool CountsFromZero { get; init; }

    /// <summary>The metric is minus the right side, as it may be for <c>d\tau^2</c>.</summary>
    public bool IsNegated { get; init; }

    /// <summary>The coordinate 0 is <c>c t</c>.</summary>
    public bool IsTimeALength { get; init; }

    public IEnumerable<Expression> Nodes =>
        Pieces.SelectMany(piece => piece.Coefficients).Distinct().SelectMany(one => one.Factor.AndDescendants());

    public static Chart? Of(Step source, Inquiry paper)
    {
        if (new LineElement(source, paper).Read() is not { } pieces)
            return null;

        var names = pieces.SelectMany(piece => piece.Differentials).DistinctBy(Spelled).ToList();
        if (names.Count is < 2 or > MaxCoordinates)
            return null;

        // Of two null coordinates neither is the time.
        var time = Array.Find(Times, names.Contains);
        time = time is "u" or "v" && names.Contains("u") && names.Contains("v") ? null : time;
        var others = names.FindAll(name => name != time);
        var isUsual = others.TrueForAll(name => UsualOrder.Contains(Spelled(name)));
        IEnumerable<string> ordered = isUsual
            ? others.OrderBy(name => Array.IndexOf(UsualOrder, Spelled(name)))
            : others;
        return new Chart(source, pieces, time is null ? [.. ordered] : [time, .. ordered]) { HasUsualOrder = isUsual };
    }

    /// <summary>The entry of the metric that a term adds to, with its sign. Off the diagonal it adds half.</summary>
    public (int Row, int Column, int Sign, int Parts) PlaceOf(Piece piece)
    {
        var (row, column) = (PositionOf(piece.Differentials[0]), PositionOf(piece.Differentials[1]));
        return (row, column, IsNegated ? -piece.Sign : piece.Sign, row == column ? 1 : 2);
    }

    /// <summary>The premise that says what the square of a letter is.</summary>
    public Premise? SquareOf(string name) =>
        Premises.FirstOrDefault(premise => premise.Step.Theme == Themes.Square(name));

    /// <returns>-1 if it is no coordinate.</returns>
    public int PositionOf(string name) => Array.FindIndex(Coordinates, own => Spelled(own) == Spelled(name));

    /// <summary>The number of a coordinate in a script, where 0 is a time; null for a mark that needs none.</summary>
    public string? DigitOf(string mark) =>
        PositionOf(mark) is >= 0 and var position ? $"{position + (HasTime ? 0 : 1)}"
        : CountsFromZero && mark is [>= '0' and < '9' and var digit] ? $"{(char)(digit + 1)}"
        : null;

    /// <summary>The coordinates in the bracket of <c>f(t, r)</c>; null if it holds anything else.</summary>
    public int[]? CoordinatesIn(Expression arguments)
    {
        var positions = Array.ConvertAll(
            Application.ItemsOf(arguments),
            item => item.OnlyFactor is Quantity { IsBare: true } letter ? PositionOf(letter.Name) : -1);
        return positions is [] || positions.Contains(-1) ? null : positions;
    }

    /// <summary>Authors type an angle now in one shape and now in the other.</summary>
    private static string Spelled(string name) =>
        name switch { @"\vartheta" => @"\theta", @"\phi" => @"\varphi", _ => name };
}
