using Canon.Algebra.Limits;

namespace Canon.Algebra.Coefficients;

/// <summary>The components of a metric, of its connection and of its curvature, as formulas.</summary>
/// <param name="functions">What the components are made of.</param>
/// <param name="metric">Its rows.</param>
/// <param name="derivative">That of a function by a coordinate.</param>
internal sealed class SymbolicMetric(
    FunctionField functions, RationalFunction[][] metric, Func<RationalFunction, int, RationalFunction> derivative)
{
    private readonly RationalFunction[]?[] _inverse = new RationalFunction[]?[metric.Length];
    private readonly Dictionary<(int, int, int), RationalFunction> _connection = [];
    private readonly Dictionary<(int, int), RationalFunction> _ricci = [];
    private readonly RationalFunction _minus = functions.Number(-1);
    private readonly RationalFunction _half = functions.Number(new Core.Rational(1, 2));

    private IEnumerable<int> All => Enumerable.Range(0, metric.Length);

    private RationalFunction Scalar => field ??= Sum(a => Contract(Inverse(a), b => Ricci(a, b)));

    /// <param name="name">One of g, \Gamma, R and G. The upper index of a \Gamma comes first.</param>
    /// <param name="slots">The coordinate and the height of each index.</param>
    /// <returns>Null for any other tensor.</returns>
    public RationalFunction? Component(string name, (int Coordinate, bool IsUpper)[] slots) =>
        (name, slots) switch
        {
            ("g", [_, _]) => Moved(at => metric[at[0]][at[1]], slots, 0),
            (@"\Gamma", [(var a, true), (var b, false), (var c, false)]) => Connection(a, b, c),
            ("R", []) => Scalar,
            ("R", [_, _]) => Moved(at => Ricci(at[0], at[1]), slots, 0),
            ("R", [_, _, _, _]) => Moved(at => Contract(metric[at[0]], e => Riemann(e, at[1], at[2], at[3])), slots, 0),
            ("G", [_, _]) => Moved(at => Einstein(at[0], at[1]), slots, 0),
            _ => null,
        };

    /// <summary>Raises the indices of a tensor that has all of them below, from one slot on.</summary>
    private RationalFunction Moved(
        Func<int[], RationalFunction> lowered, (int Coordinate, bool IsUpper)[] slots, int first) =>
        Array.FindIndex(slots, first, slot => slot.IsUpper) is >= 0 and var upper
            ? Contract(
                Inverse(slots[upper].Coordinate),
                other => Moved(lowered, [.. slots[..upper], (other, false), .. slots[(upper + 1)..]], upper + 1))
            : lowered(Array.ConvertAll(slots, slot => slot.Coordinate));

    private RationalFunction Connection(int a, int b, int c) =>
        _connection.TryGetValue((a, b, c), out var known)
            ? known
            : _connection[(a, b, c)] = _connection[(a, c, b)] = _half * Contract(
                Inverse(a),
                d => derivative(metric[d][c], b) + derivative(metric[d][b], c) + _minus * derivative(metric[b][c], d));

    private RationalFunction Riemann(int a, int b, int c, int d)
    {
        return c == d ? functions.Number(0) : Half(c, d) + _minus * Half(d, c);

        RationalFunction Half(int by, int other) =>
            derivative(Connection(a, other, b), by) + Sum(e => Connection(a, by, e) * Connection(e, other, b));
    }

    private RationalFunction Ricci(int a, int b) =>
        _ricci.TryGetValue((a, b), out var known) ? known : _ricci[(a, b)] = Sum(c => Riemann(c, a, c, b));

    private RationalFunction Einstein(int a, int b) => Ricci(a, b) + _minus * _half * Scalar * metric[a][b];

    private RationalFunction Contract(RationalFunction[] row, Func<int, RationalFunction> vector) =>
        Sum(i => row[i].IsZero ? row[i] : row[i] * vector(i));

    private RationalFunction Sum(Func<int, RationalFunction> term) =>
        All.Select(term).Where(value => !value.IsZero).Aggregate(functions.Number(0), (sum, value) => sum + value);

    /// <summary>One row of the inverse metric, by Cramer's rule. Rows that are not asked for cost nothing.</summary>
    private RationalFunction[] Inverse(int row)
    {
        if (_inverse[row] is { } known)
            return known;

        List<int> block = [row];
        for (var next = 0; next < block.Count; next++)
            block.AddRange([.. All.Where(other => !metric[block[next]][other].IsZero).Except(block)]);

        var scale = Determinant(block, block).Pow(-1) ?? throw new LimitException("The metric is degenerate.");
        return _inverse[row] = [.. All.Select(column => block.IndexOf(column) is >= 0 and var place
            ? scale * Cofactor(block, block, place)
            : functions.Number(0))];
    }

    private RationalFunction Determinant(List<int> rows, List<int> columns) => rows is []
        ? functions.Number(1)
        : Contract(metric[rows[0]], column => columns.IndexOf(column) is >= 0 and var place
            ? Cofactor(rows, columns, place)
            : functions.Number(0));

    /// <summary>That of an entry of the first row.</summary>
    private RationalFunction Cofactor(List<int> rows, List<int> columns, int place) =>
        functions.Number(place % 2 == 0 ? 1 : -1) * Determinant(rows[1..], [.. columns.Except([columns[place]])]);
}
