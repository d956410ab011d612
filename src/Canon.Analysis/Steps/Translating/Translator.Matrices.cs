using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Expressions;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Translating;

// Matrices that are typed out are multiplied entry by entry, if every term of the step is made of them.
internal sealed partial class Translator
{
    private const int MaxMatricesInATerm = 3;

    /// <summary>Both sides, each with the same random weights on its entries.</summary>
    /// <returns>Null unless they are made of matrices.</returns>
    private (Computation Left, Computation Right)? MatrixSides()
    {
        if (!_step.Sketch.Hints.HasFlag(Hints.Grid) || _termNumbers is null
            || !IsMadeOfMatrices(_step.Left) || !IsMadeOfMatrices(_step.Right))
        {
            return null;
        }

        var (left, right) = (MatrixSide(_step.Left, isRight: false), MatrixSide(_step.Right, isRight: true));
        if (left is null || right is null || !HaveOneShape(left, right))
            return (_setting.Refuse("the shapes of its matrices do not fit"), Constant.Zero);

        Result.Features |= Features.TypedMatrices | (MayBeACondition() ? Features.Doubt : 0);
        Computation[] entries = [.. left.SelectMany(row => row), .. right.SelectMany(row => row)];
        CheckBalance(entries);
        return Result.Obstacle is null ? (Weighted(left), Weighted(right)) : (Constant.Zero, Constant.Zero);

        Computation Weighted(Computation[][] matrix) => new SumOf([
            .. matrix.SelectMany(row => row).Select((entry, i) =>
                Product(AnyField($"weight of entry {i}", [], isMatrix: false, isConstant: true), entry)),
        ]);
    }

    private static bool HaveOneShape(Computation[][] one, Computation[][] other) =>
        (one.Length, one[0].Length) == (other.Length, other[0].Length);

    private static Computation[][] Tabulate(int rows, int columns, Func<int, int, Computation> entry) =>
        [.. Enumerable.Range(0, rows).Select(i => Enumerable.Range(0, columns).Select(j => entry(i, j)).ToArray())];

    private Addition?[][]? CellsOf(Expression factor) =>
        MatrixLayout.Of(factor, Formula) is { IsDeterminant: false } matrix ? matrix.Cells : null;

    private bool IsMadeOfMatrices(Addition side) => Array.TrueForAll(side.Terms, term =>
        term.Factors.Count(factor => CellsOf(factor) is not null) is > 0 and <= MaxMatricesInATerm
        && Array.TrueForAll(term.Factors, factor => CellsOf(factor) is not null || IsPlainlyANumber(factor)));

    /// <summary>A capital or a bold letter beside a matrix may be another matrix, and so may a Pauli matrix.</summary>
    private bool IsPlainlyANumber(StepSymbol symbol) =>
        _setting.UsageOf(symbol.Key).HasFlag(Usage.AsNumber)
        || (symbol is { Rank: 0, IsSlashed: false, Name: not (@"\sigma" or @"\tau") }
            && symbol.Name == symbol.Core
            && !StepLore.IsCapital(symbol.Name));

    private bool IsPlainlyANumber(Expression factor) =>
        !IsOperator(factor)
        && factor.AndDescendants().TrueForAll(node =>
            node is Quantity quantity ? IsPlainlyANumber(Formula.SymbolOf(quantity)) : node is not Listing);

    /// <summary>It compares two matrices, or has one vector on both sides as an eigenvalue problem does.</summary>
    private bool MayBeACondition()
    {
        var count = _step.Left.Terms.Concat(_step.Right.Terms).SelectMany(term => term.Factors)
            .Count(factor => CellsOf(factor) is not null);
        var showsNoOperation = _step.Continues ? _step is { Left.OnlyFactor: { }, Right.OnlyFactor: { } } : count < 3;
        return showsNoOperation
            || _step.Right.Terms.Any(term => _step.Left.Terms.Any(other =>
                Formula.Spell(term.Factors[^1].Extent) == Formula.Spell(other.Factors[^1].Extent)));
    }

    private Computation[][]? MatrixSide(Addition side, bool isRight)
    {
        _mode = _mode with { IsOnTheRight = isRight, IsOutermost = false };
        var terms = Array.ConvertAll(side.Terms, term => MatrixTerm(term, side));
        if (terms[0] is not { } first || Array.Exists(terms, term => term is null || !HaveOneShape(term, first)))
            return null;

        return Tabulate(first.Length, first[0].Length, (i, j) => Total([.. terms.Select(term => term![i][j])]));
    }

    private Computation[][]? MatrixTerm(Summand term, Addition side)
    {
        var (product, numbers) = ((Computation[][]?)null, new List<Computation>());
        foreach (var factor in term.Factors)
        {
            if (CellsOf(factor) is not { } cells)
            {
                numbers.Add(Factor(factor));
                continue;
            }

            var (left, right) = (product, Entries(cells));
            if (left is not null && left[0].Length != right.Length)
                return null;

            product = left is null ? right : Tabulate(left.Length, right[0].Length, (i, j) =>
                Total([.. left[i].Select((entry, k) => Product(entry, right[k][j]))]));
        }

        var number = Product([IsNegative(term) ? Constant.MinusOne : Constant.One, .. numbers]);
        if (!IsNumber(number))
            _setting.Refuse("a matrix that is typed out stands beside one that is not");

        return Tabulate(product!.Length, product[0].Length, (i, j) =>
            Numbered(term.Extent, [term], Product(number, product[i][j]), side));
    }

    private Computation[][] Entries(Addition?[][] cells) => Tabulate(cells.Length, cells[0].Length, (i, j) =>
        cells[i][j] switch
        {
            null => Constant.Zero,
            { Terms: [var only] } entry => Numbered(only.Extent, [only], Sum(entry, null), entry),
            var entry => Sum(entry, null),
        });

    private Computation Total(Computation[] terms)
    {
        CheckBalance(terms);
        return Result.Obstacle is not null || Array.TrueForAll(terms, term => term == Constant.Zero)
            ? Constant.Zero
            : new SumOf(terms);
    }

    private Computation DeterminantOf(Expression whole, MatrixLayout layout)
    {
        var entries = In(_mode with { IsNonlinear = true }, () => Entries(layout.Cells));
        if (!entries.SelectMany(row => row).All(IsNumber))
            return Opaque(whole);

        Result.Features |= Features.TypedMatrices;
        return Minor(0, [.. Enumerable.Range(0, entries.Length)]);

        Computation Minor(int row, int[] columns) => columns is [] ? Constant.One : Total([
            .. columns.Select((column, place) => Product(
                place % 2 == 0 ? Constant.One : Constant.MinusOne,
                entries[row][column],
                Minor(row + 1, [.. columns.Where(other => other != column)]))),
        ]);
    }
}
