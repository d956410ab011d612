using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Checking;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;
using Canon.Syntax.Macros;

namespace Canon.Analysis.Steps.Frameworks;

/// <summary>A factor of a term of a line element, with the step in which it was typed.</summary>
internal sealed record Coefficient(Step Source, Expression Factor, bool IsBelow = false);

/// <summary>A term of a line element that is multiplied out as far as its differentials require.</summary>
internal sealed record Piece(string[] Differentials, Coefficient[] Coefficients, int Sign = 1)
{
    public static Piece operator *(Piece left, Piece right) => new(
        [.. left.Differentials, .. right.Differentials],
        [.. left.Coefficients, .. right.Coefficients],
        left.Sign * right.Sign);
}

/// <summary>Reads the metric from a line element or a matrix.</summary>
/// <param name="source">The step whose right side is read.</param>
/// <param name="paper">It may say what <c>d\Omega^2</c> and its kin stand for.</param>
/// <param name="depth">How many such parts this one lies in.</param>
internal sealed class LineElement(Step source, Inquiry paper, int depth = 0)
{
    private const int MaxPieces = 64;
    private const int MaxDepth = 2;
    private const int LifeOfAPart = 80;

    private static readonly string[] Cartesian = ["x", "y", "z"];

    public static readonly Lazy<Step> UnitSphere = new(() => StepFormula.OfStatement(
        ParsedFormula.Parse(@"d\Omega^2 = d\theta^2 + \sin^2\theta \, d\varphi^2", MacroTable.Standard).Tree,
        DeclarationSet.Empty).Steps[0]);

    private bool IsMatrix => source.Opening.OnlyFactor is Quantity;

    /// <returns>Null unless each term has just two differentials of coordinates.</returns>
    public List<Piece>? Read() =>
        source.IsWhole && (IsMatrix ? FromMatrix() : Expand(source.Right)) is { } pieces
        && pieces.TrueForAll(piece => piece.Differentials.Length == 2)
            ? pieces
            : null;

    private static bool HasDifferential(Expression expression) =>
        expression.AndDescendants().Exists(node => node is Differential);

    private static List<Piece>? Multiply(List<Piece>? left, List<Piece>? right) =>
        left is null || right is null || left.Count * right.Count > MaxPieces || Degree(left) + Degree(right) > 2
            ? null
            : [.. from first in left from second in right select first * second];

    private static List<Piece>? Squared(List<Piece>? pieces) => Multiply(pieces, pieces);

    private static int Degree(List<Piece> pieces) => pieces.Max(piece => (int?)piece.Differentials.Length) ?? 0;

    private static List<Piece> Flat() => [.. Cartesian.Select(name => new Piece([name, name], []))];

    private List<Piece>? Expand(Expression expression) => expression switch
    {
        _ when !HasDifferential(expression) => [new Piece([], [new Coefficient(source, expression)])],
        Addition sum => Add(sum.Terms),
        Bracketed { Enclosure: <= Enclosure.Curly or Enclosure.Unprinted } bracket => Expand(bracket.Content),
        Multiplication product => Multiply(product.Factors),
        InfixProduct { Kind: InfixKind.Dot } product => Multiply(product.Operands),
        Application call => Multiply([call.Head, call.Arguments]),
        Quotient quotient when !HasDifferential(quotient.Denominator) => Multiply(
            Expand(quotient.Numerator), [new Piece([], [new Coefficient(source, quotient.Denominator, true)])]),
        Differential { Operand: Application call } differential =>
            Multiply([differential with { Operand = call.Head }, call.Arguments]),
        _ when Themes.SquaredDifferential(expression) is { } variable => Square(variable),
        Differential { Operator.IsBare: true, Operand: Quantity variable } when NameOf(variable) is { } name =>
            [new Piece([name], [])],
        Exponentiation { Exponent: Numeral { Digits: "2" } } square => Squared(Expand(square.Base)),
        _ => null,
    };

    private List<Piece>? Add(Summand[] terms)
    {
        var sum = new List<Piece>();
        foreach (var term in terms)
        {
            var sign = new Piece([], [], term.Sign == TermSign.Minus ? -1 : 1);
            if (term.Sign == TermSign.Either || Multiply([sign], Multiply(term.Factors)) is not { } pieces)
                return null;

            sum.AddRange(pieces);
        }

        return sum;
    }

    private List<Piece>? Multiply(Expression[] factors) =>
        factors is [.. var rest, Quantity { Name: @"\delta", Scripts.Marks: [var i, var j] }, var first, var second]
        && IsCartesian(first, i) && IsCartesian(second, j)
            ? Multiply(Multiply(rest), Flat())
            : factors.Aggregate((List<Piece>?)[new Piece([], [])], (product, next) => Multiply(product, Expand(next)));

    private static bool IsCartesian(Expression factor, ScriptMark index) =>
        factor is Differential { Operand: Quantity { Name: "x", Scripts.Marks: [var own] } }
        && own.Text == index.Text && index.Text is "i" or "j";

    private List<Piece>? Square(Quantity variable)
    {
        if (StepLore.IsArrowed(variable.Name) || StepLore.IsBold(variable.Name))
            return Flat();

        var isSphere = variable is { Name: @"\Omega", Scripts.Marks: [] or [{ Text: "2" }] };
        var part =
            variable.Name is @"\Omega" or @"\Sigma" or @"\sigma" or @"\ell" or "l" && (isSphere || variable.IsBare)
            ? paper.StepsOn(Themes.Square("d" + variable.Name), LifeOfAPart).FirstOrDefault()
                ?? (isSphere ? UnitSphere.Value : null)
            : null;
        if (part is not null)
            return depth < MaxDepth ? new LineElement(part, paper, depth + 1).Read() : null;

        return variable.Name is not (@"\Omega" or @"\Sigma" or "s") && NameOf(variable) is { } name
            ? [new Piece([name, name], [])]
            : null;
    }

    private string? NameOf(Quantity variable) =>
        source.Formula.SymbolOf(variable) is { Rank: 0, Dots: 0, Head.UpperLabel: "" } symbol ? symbol.Key : null;

    private List<Piece>? FromMatrix()
    {
        var (factor, isDiagonal) = source.Right.OnlyFactor switch
        {
            FunctionCall { Function.Name: "diag" } call => (call.Argument, true),
            Application { Head: Quantity { Name: "diag" } } call => (call.Arguments, true),
            var only => (only, false),
        };
        while (factor is Bracketed { Enclosure: Enclosure.Round or Enclosure.Square } bracket)
            factor = bracket.Content.OnlyFactor;

        if (factor is not Listing { Items: var cells } list || (!isDiagonal && list.Enclosure != Enclosure.Grid))
            return null;

        var size = isDiagonal ? cells.Length : (int)Math.Sqrt(cells.Length);
        if (cells.Length != (isDiagonal ? size : size * size) || UsualCoordinates(list, size) is not { } names)
            return null;

        return
        [
            .. from cell in cells.Index()
               let entry = cell.Item.Members[0]
               let row = isDiagonal ? cell.Index : cell.Index / size
               where entry.Terms is not [] && !entry.IsZero
               select new Piece([names[row], names[cell.Index % size]], [new Coefficient(source, entry)]),
        ];
    }

    private static string[]? UsualCoordinates(Listing matrix, int size)
    {
        var names = matrix.AndDescendants().OfType<Quantity>().Select(quantity => quantity.Name).ToHashSet();
        var angle = names.Contains(@"\vartheta") ? @"\vartheta" : @"\theta";
        return (size, names.Contains("r"), names.Contains(angle)) switch
        {
            (4, true, true) => ["t", "r", angle, @"\varphi"],
            (4, false, false) when names.Contains("a") && !names.Overlaps([@"\eta", @"\tau"]) => ["t", .. Cartesian],
            (3, true, true) => ["r", angle, @"\varphi"],
            (2, true, false) when names.Count == 1 => ["r", angle],
            (2, _, true) => [angle, @"\varphi"],
            _ => null,
        };
    }
}
