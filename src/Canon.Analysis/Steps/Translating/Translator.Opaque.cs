using System.Text;
using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Steps.Formulas;
using Canon.Core;

namespace Canon.Analysis.Steps.Translating;

// What is not understood is a symbol of its own, known by its spelling. Of an integral, only that it is linear.
internal sealed partial class Translator
{
    private const int MaxNestedIntegrals = 3;
    private const int MaxShown = 40;

    private Computation Opaque(Expression expression)
    {
        var nodes = expression.AndDescendants();
        if (nodes.Find(node => node is Unreadable or Omission) is { } obstacle)
            return Factor(obstacle);

        var spelled = Formula.Spell(expression.Extent);
        var shown = spelled.Length > MaxShown ? spelled[..MaxShown] + "…" : spelled;
        var free = FreeMarks(expression);
        if (
            _mode.Arguments is not null
            || free.Count > MaxRank
            || spelled.Contains(@"\pm", StringComparison.Ordinal) && expression is Summand)
            return _setting.Refuse($"{shown} is not evaluated");

        Result.Opaque ??= shown;
        var isMatrix = !Reading.Has(Departures.AllCommute) && nodes.Exists(IsOrdered) && !IsSurelyANumber(expression);
        var name =
            $"{Skeleton(expression, nodes, free)} {_mode.IsConjugated} {_mode.IsReversed && isMatrix} {_mode.Place}";
        var indices = Indices([.. free]);
        NotePairs(indices);
        return Result.Obstacle is null ? AnyField(name, indices, isMatrix) : Constant.Zero;
    }

    private static bool IsSurelyANumber(Expression expression) =>
        expression is MatrixTrace or FunctionCall { Function.Name: "det" } or Differential or Factorial
            or Bracketed { Enclosure: Enclosure.Bars or Enclosure.Angle } or Listing { Enclosure: Enclosure.Angle };

    private bool IsOrdered(Expression node) =>
        node switch
        {
            OperatorSign
            or Listing { Enclosure: not Enclosure.Round }
            or Bracketed { Enclosure: Enclosure.Bra or Enclosure.Ket } => true,
            InfixProduct { Kind: InfixKind.Wedge or InfixKind.Tensor }
            or Differentiation { Operand: null }
            or Accented => true,
            Quantity quantity when Formula.SymbolOf(quantity) is var symbol => symbol.IsSlashed
                || _fields.IsMatrix(
                    symbol,
                    _setting.Declarations.TensorsNamed(symbol.Head).FirstOrDefault(tensor => tensor.Rank == symbol.Rank)
                ),
            _ => false,
        };

    /// <summary>Its spelling with each index replaced by a number, so that their letters do not matter.</summary>
    private string Skeleton(Expression expression, List<Expression> nodes, List<ScriptMark> free)
    {
        var (text, letters, start) = (new StringBuilder(), new List<string>(), expression.Extent.Start);
        foreach (
            var mark in IndexBracket
                .MarksIn(nodes)
                .Where(mark => Formula.IsIndex(mark.Text) && mark.Extent.Start >= start))
        {
            if (!letters.Contains(LetterOf(mark)))
                letters.Add(LetterOf(mark));

            var isFree = free.Exists(other => other.Text == mark.Text);
            text.Append(Formula.Spell(new Extent(start, mark.Extent.Start)))
                .Append(isFree ? '#' : '@')
                .Append(letters.IndexOf(LetterOf(mark)));
            text.Append(isFree ? "" : Spaces.Of(LetterOf(mark)).Name);
            start = mark.Extent.End;
        }

        return text.Append(Formula.Spell(new Extent(Math.Min(start, expression.Extent.End), expression.Extent.End)))
            .ToString();
    }

    /// <summary>
    /// The indices that an expression leaves open, with the heights turned over below a derivative's bar.
    /// </summary>
    private List<ScriptMark> FreeMarks(Expression expression)
    {
        if (expression is Addition sum)
            return sum.Terms.Select(FreeMarks).MaxBy(marks => marks.Count) ?? [];

        var own = (expression as Quantity)?.Scripts.Marks ?? (expression as ScriptedExpression)?.Scripts.Marks ?? [];
        var all = new List<ScriptMark>(own.Where(mark => Formula.IsIndex(mark.Text)));
        foreach (var part in expression.Parts)
        {
            var isBelowBar =
                expression is DerivativeBy derivative
                && Array.Exists(derivative.Variables, variable => ReferenceEquals(variable.Variable, part));
            all.AddRange(
                FreeMarks(part)
                    .Select(mark =>
                        isBelowBar
                            ? mark with
                            {
                                Height = mark.Height == Height.Upper ? Height.Lower : Height.Upper,
                            }
                            : mark));
        }

        // The cells of a matrix or a list repeat their free indices.
        return expression is Listing or Equation
            ? [.. all.DistinctBy(mark => mark.Text)]
            :
            [
                .. all.Where(mark => all.Count(other => other.Text == mark.Text) % 2 == 1)
                    .DistinctBy(mark => mark.Text)
                    .OrderBy(mark => mark.Extent.Start),
            ];
    }

    /// <summary>An integral or a sum, as a weighted sum of its body at two points of which nothing is known.</summary>
    private Computation Integrated(BigOperation operation)
    {
        var letters = (operation as Summation)?.Letters ?? [];
        if (
            operation is Summation { Name: not @"\sum" }
            || operation.Body.Factors is []
            || _mode.Points.Length == MaxNestedIntegrals
            || _mode.Arguments is not null
            || IsOperator(operation.Body))
        {
            return Opaque(operation);
        }

        if (letters.Any(Formula.IsIndex))
            return IsPlainContraction(operation, letters)
                ? Factor(operation.Body)
                : _setting.Refuse("an explicit sum runs over an index");

        Result.Features |= Features.Integrals;
        Result.Opaque ??= operation.Name;
        var variables = operation
            .Body.AndDescendants()
            .OfType<Differential>()
            .Select(measure => Formula.Spell(measure.Operand.Extent));
        var points = ((string[])["first", "second"]).Select(which => new SamplePoint(
            $" at the {which} point of {Formula.Spell(operation.Limits.Extent)}",
            [.. letters, .. variables],
            letters is []));
        return new SumOf([
            .. points.Select(point =>
                In(_mode with { Points = [.. _mode.Points, point] }, () =>
                    Product(
                        AnyField("weight" + string.Concat(_mode.Points.Select(one => one.Name)), [], isMatrix: false),
                        Factor(operation.Body)))),
        ]);
    }

    /// <summary>True for <c>\sum_k \epsilon_{ijk} a_k</c>, which says no more than the repeated index does.</summary>
    private bool IsPlainContraction(BigOperation sum, string[] letters) =>
        letters.All(Formula.IsIndex)
        && !FreeMarks(sum.Body).Exists(mark => letters.Contains(mark.Text))
        && letters.All(letter => IndexBracket.MarksIn(sum.Body.AndDescendants()).Any(mark => mark.Text == letter))
        && sum.Limits.Lower!.AndDescendants()
            .TrueForAll(node =>
                node is not (Equation { Links: [{ Kind: not LinkKind.Equal }, ..] } or Numeral { Digits: not "1" }))
        && sum.Limits.Upper is null or Numeral { Digits: "3" };

    private string PointVariant(StepSymbol symbol, TensorDeclaration? declared) => _mode.Points is []
        ? ""
        : string.Concat(_mode.Points
            .Where(point => point.Binds(symbol) || _setting.UsageOf(symbol.Key).HasFlag(Usage.WithArguments)
                || (point.ChangesAllFields && !(symbol.Rank == 0 && _fields.IsConstant(symbol, declared))))
            .Select(point => point.Name));

    /// <param name="Name">It tells the point from all others.</param>
    /// <param name="Variables">What the integral or the sum runs over.</param>
    /// <param name="ChangesAllFields">A symbol may depend on those without showing it.</param>
    private sealed record SamplePoint(string Name, string[] Variables, bool ChangesAllFields)
    {
        public bool Binds(StepSymbol symbol) =>
            Array.Exists(Variables, variable =>
                variable.Contains(symbol.Core, StringComparison.Ordinal)
                    && (variable.Length == symbol.Core.Length
                        || symbol.Core.Length > 1
                        || variable.Contains($"{{{symbol.Core}}}", StringComparison.Ordinal)
                        || variable[0] == symbol.Core[0])
                || (symbol.Head.LowerLabel + symbol.Head.UpperLabel).Contains(variable, StringComparison.Ordinal));
    }
}
