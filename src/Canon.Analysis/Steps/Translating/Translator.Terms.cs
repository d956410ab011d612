using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Evaluation.Trials;
using Canon.Algebra.Expressions;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Translating;

// Sums and products. An operand is what the operators at the end of a term go on to act on.
internal sealed partial class Translator
{
    private static readonly Constant[] UsualTrials = [Constant.MinusOne, new(2), Constant.Half];

    private Computation Side(Addition side, bool isRight, Computation? operand)
    {
        _mode = _mode with { IsOnTheRight = isRight, IsOutermost = true };
        var sum = Sum(side, operand);
        return side.Terms.Length > 1 ? Numbered(side.Extent with { End = -1 }, side.Terms, sum, side) : sum;
    }

    private Computation Sum(Addition sum, Computation? operand)
    {
        var (terms, outer) = (new Computation[sum.Terms.Length], _mode);
        var isNumbered = outer.IsOutermost || terms.Length > 1;
        for (var i = 0; i < terms.Length; i++)
        {
            var term = sum.Terms[i];
            _mode = outer.IsOutermost ? outer with { IsOutermost = false } : outer;
            terms[i] = (i > 0 ? Repeated(sum.Terms.AsSpan(0, i), term, operand) : null) ?? Unsigned(term, operand);
            terms[i] = IsNegative(term) ? Product(Constant.MinusOne, terms[i]) : terms[i];
            _mode = outer;
            terms[i] = isNumbered ? Numbered(term.Extent, [term], terms[i], sum) : terms[i];
        }

        CheckBalance(terms);
        return terms switch { [] => _setting.Refuse("a bracket is empty"), [var only] => only, _ => new SumOf(terms) };
    }

    private Computation Numbered(Extent extent, Summand[] terms, Computation computation, Expression sum)
    {
        if (_termNumbers is null || computation == Constant.Zero)
            return computation;

        if (!_termNumbers.TryGetValue(extent, out var number))
        {
            if (_termNumbers.Count == NumberedTerm.MaxCount)
                return computation;

            _termNumbers[extent] = number = _termNumbers.Count;
            var role = new TermRole(
                _mode.IsOnTheRight,
                _mode.IsNonlinear ? TrialsFor(terms[0]) : null,
                terms.Length > 1,
                sum.Extent.End);
            Result.Terms.Add(new TermPlace(terms, role, _mode.IsOutermost));
        }

        return new NumberedTerm(number, computation);
    }

    private static Constant[] TrialsFor(Summand term) =>
        term.Factors is [Numeral { Digits: [>= '2' and <= '9' and var digit] }, ..]
            ?
            [
                Constant.MinusOne,
                new(digit - '0' - 1, digit - '0'),
                new(digit - '0' + 1, digit - '0'),
                new(1, digit - '0'),
                new(2),
            ]
            : [.. UsualTrials, new(3)];

    private void CheckBalance(ReadOnlySpan<Computation> terms)
    {
        Computation? first = null;
        foreach (var term in terms)
        {
            if (term == Constant.Zero || (first ??= term) == term)
                continue;

            if (
                term.FreeLetters != first.FreeLetters
                || Array.Exists(term.Free, index => Partner(first, index).Space != index.Space))
            {
                Result.Features |= Result.Obstacle is null ? Features.Unbalanced : 0;
                _setting.Refuse("its terms have different free indices");
            }
            else if (
                Array.Exists(term.Free, index => Partner(first, index).IsUpper != index.IsUpper && HeightMatters(index))
            )
            {
                Result.Features |= Features.Doubt;
            }
        }

        static SpaceIndex Partner(Computation term, SpaceIndex index) =>
            Array.Find(term.Free, other => other.Letter == index.Letter);
    }

    private static bool HeightMatters(SpaceIndex index) =>
        index.Space.Geometry != Geometry.Euclidean && index.Space.Whole is null;

    private Computation Unsigned(Summand term, Computation? operand) =>
        term.Factors is [] ? _setting.Refuse("a sign has nothing after it")
        : Array.Exists(term.Factors, factor =>
            factor is OperatorSign or InfixProduct { Kind: InfixKind.Wedge or InfixKind.Tensor })
            ? operand is null ? Opaque(term)
                : Product(Opaque(term), operand)
        : _step.Sketch.Hints.HasFlag(Hints.Symmetrization) ? Symmetrized(term, operand)
        : Factors(term.Factors, operand);

    private Computation Factors(Expression[] factors, Computation? operand)
    {
        if (operand is null && _setting.Dialect.Product(this, factors) is { } product)
            return product;

        if (operand is not null && factors is [.., Differentiation { Operand: { } inner } last] && !IsOperator(last)
            && Reading.Has(Departures.DerivativesActThrough))
        {
            factors = [.. factors[..^1], last with { Operand = null }, inner];
        }

        var rest = operand is null ? [] : new List<Computation> { operand };
        for (var i = factors.Length - 1; i >= 0; i--)
        {
            if (IsOperator(factors[i]))
                rest = [Apply(factors[i], rest is [] ? null : Product([.. rest]))];
            else if (i > 0 && IsDifferenceOf(factors[i - 1], factors[i]))
                rest.Insert(
                    _mode.IsReversed ? rest.Count : 0,
                    Opaque(
                        new Multiplication(
                            factors[(i - 1)..(i + 1)],
                            factors[i - 1].Extent.Through(factors[i--].Extent))));
            else
                rest.Insert(_mode.IsReversed ? rest.Count : 0, Factor(factors[i]));
        }

        return Product([.. rest]);
    }

    /// <summary>True for <c>\Delta x</c>, which is one quantity and no product.</summary>
    private bool IsDifferenceOf(Expression sign, Expression next) => sign is Quantity { Name: @"\Delta", IsBare: true }
        && _setting.Declarations.TensorsNamed(new(@"\Delta")).IsEmpty
        && next is not (Numeral or Quantity { Name: @"\eta" or "g" or @"\delta", IsBare: false });

    /// <summary>Two vectors side by side are contracted, as in <c>p x</c>.</summary>
    private Computation Product(params Computation[] factors)
    {
        if (factors is [var only])
            return only;

        var (open, summed) = (new List<SpaceIndex>(), 0UL);
        for (var i = 0; i < factors.Length; i++)
        {
            if (factors[i] == Constant.Zero)
                return Constant.Zero;

            foreach (var index in factors[i].Free)
            {
                var partner = open.FindIndex(other => other.Letter == index.Letter);
                if ((summed & index.Bit) != 0)
                    return _setting.Refuse("an index occurs three times in one of its products");

                if (partner < 0)
                    open.Add(index);
                else if (IsHidden(index))
                    factors[i] = Moved(factors[i], index, index with { IsUpper = false });
                else
                    NotePair(open[partner], index);

                summed |= partner < 0 ? 0 : index.Bit;
            }
        }

        return new ProductOf(factors);
    }

    private void NotePair(SpaceIndex first, SpaceIndex second)
    {
        if (first.Space != second.Space)
            _setting.Refuse("a letter is an index of two sets");
        else if (HeightMatters(first))
            Result.Features |= first.IsUpper == second.IsUpper ? Features.LevelPair : Features.StaggeredPair;
    }

    private void NotePairs(SpaceIndex[] indices)
    {
        for (var i = 0; i < indices.Length; i++)
        {
            var twins = indices[i].Component is null
                ? Array.FindAll(indices, other => other.Letter == indices[i].Letter)
                : [];
            if (twins.Length > 2)
                _setting.Refuse("an index occurs three times on one of its factors");
            else if (twins is [var first, var second])
                NotePair(first, second);
        }
    }

    /// <summary>The same with one of its free indices given another letter, height or range, by the metric.</summary>
    private Computation Moved(Computation computation, SpaceIndex old, SpaceIndex to)
    {
        if (old == to || (old.Letter == to.Letter && old.Space.Geometry == Geometry.Euclidean))
            return computation;

        if (old.Letter == to.Letter)
        {
            var spare = old with { Letter = _setting.SpareLetter(computation.FreeLetters) };
            return Moved(Moved(computation, old, spare), spare, to);
        }

        return new ProductOf(old.Space.Metric.At(to, old with { IsUpper = !old.IsUpper }), computation);
    }
}
