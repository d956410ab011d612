using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Steps.Formulas;
using Canon.Core;

namespace Canon.Analysis.Steps.Translating;

// Vectors that are written without an index. Each has a hidden one, with one letter for each space.
internal sealed partial class Translator
{
    private SpaceIndex Hidden(IndexSpace space) => new(_setting.HiddenLetter(space), space, IsUpper: true);

    private bool IsHidden(SpaceIndex index) => _setting.IsHidden(index.Letter);

    private SpaceIndex Spare(IndexSpace space, ulong taken, bool isUpper = false) =>
        new(_setting.SpareLetter(taken), space, isUpper);

    private SpaceIndex? HiddenIn(Computation computation) =>
        Array.FindAll(computation.Free, IsHidden) is [var only] ? only : null;

    /// <returns>Null if the symbol is no vector.</returns>
    private IndexSpace? HiddenSpaceOf(StepSymbol symbol)
    {
        var (hints, isInDot) = (_setting.Hints, _setting.UsageOf(symbol.Key).HasFlag(Usage.InDotProduct));
        if (Reading.Has(Departures.NoHiddenIndices) || _setting.UsageOf(symbol.Key).HasFlag(Usage.AsVariable))
            return null;

        if (StepLore.IsArrowed(symbol.Name) || StepLore.IsBold(symbol.Name))
            return
                StepLore.IsArrowed(symbol.Name)
                || hints.HasFlag(Hints.VectorAlgebra)
                || symbol.Core is [>= 'a' and <= 'z']
                ? Spaces.Vectors
                : null;

        var declared = _setting.Declarations.TensorsNamed(symbol.Head);
        if (symbol.Name is @"\gamma" or @"\sigma" || declared.Any(tensor => tensor.Rank == 0) || symbol.IsSlashed)
            return null;

        var key = StepSymbol.KeyOf(symbol.Head, 1);
        var isRelativistic = hints.HasFlag(Hints.GreekIndices) || (isInDot && _setting.Paper.Shows(Hints.GreekIndices));
        var isVector = _setting.Mentions(key)
            ? _setting.UsageOf(key).HasFlag(Usage.WithGreekIndex) || !hints.HasFlag(Hints.GreekIndices)
            : (isInDot
                && (StepLore.IsMomentum(symbol.Name)
                    || (isRelativistic && StepLore.MayBeFourVector(symbol.Name))
                    || declared.Any(tensor => tensor.Rank == 1)))
                || (isRelativistic
                    && StepLore.IsMomentum(symbol.Name)
                    && (declared.Any(tensor => tensor.Rank == 1) || _setting.Paper.Shows(key, Usage.WithGreekIndex)));
        return isVector && Spaces.Main is { Geometry: not Geometry.None } main ? main : null;
    }

    /// <summary>The <c>\vec v</c> whose length a plain <c>v</c> is, unless that may be a four-vector.</summary>
    private Quantity? AsVector(Expression expression)
    {
        if (expression is not Quantity plain || (_setting.Hints & (Hints.GreekIndices | Hints.Time)) != 0)
            return null;

        var length = Formula.SymbolOf(plain);
        var vector = _step.Sketch.Symbols.Values.Select(entry => entry.Symbol)
            .FirstOrDefault(symbol => StepLore.IsVectorOf(symbol, length));
        if (
            vector is null
            || length.Dots > 0
            || HiddenSpaceOf(vector) is null
            || (StepLore.MayBeFourVector(length.Name) && _setting.Paper.Shows(Hints.GreekIndices)))
        {
            return null;
        }

        Result.Assume($"{length.Head} is the length of {vector.Head}");
        return plain with { Name = vector.Name };
    }

    /// <summary>The Dirac matrices contracted with a vector, or with a derivative.</summary>
    private Computation Slashed(Func<SpaceIndex, Computation> vector, ulong taken = 0)
    {
        var index = Spare(Spaces.Main, taken);
        return _standard.Dirac(Spaces.Main) is { } dirac && _mode is { IsConjugated: false, IsReversed: false }
            ? new ProductOf(dirac.At(index with { IsUpper = true }), vector(index))
            : _setting.Refuse("a slash is read only in flat spacetime, and not under a dagger");
    }

    private static bool IsNabla(Expression expression) =>
        expression is Differentiation { Operand: null, Operator: { IsBare: true, Name: var name } }
        && Alphabet.Split(name).Core == @"\nabla";

    private Computation Infix(InfixProduct product, Computation? operand)
    {
        if (product.Kind is InfixKind.Wedge or InfixKind.Tensor)
            return Opaque(product);

        if (product.Operands is [var direction, var nabla] && IsNabla(nabla))
        {
            var along = Factor(direction);
            if (operand is null || product.Kind != InfixKind.Dot || HiddenIn(along) is not { } hidden)
                return _setting.Refuse("it is not clear what a nabla acts on");

            var index = Spare(hidden.Space, along.FreeLetters | operand.FreeLetters);
            return new ProductOf(Moved(along, hidden, index with { IsUpper = true }), Gradient(index, operand));
        }

        if (product.Operands is [var first, .. var rest] && IsNabla(first))
            return FromNabla(
                product.Kind,
                rest is [var only] ? Factors([only], operand) : Infix(product with { Operands = rest }, operand));

        if (product.Kind == InfixKind.Dot || operand is not null)
            return Factors(product.Operands, operand);

        var factors = Array.ConvertAll(product.Operands, Factor);
        if (factors is [var left, var right] && HiddenIn(left) is { } own && HiddenIn(right) == own)
            return Cross(own, left.FreeLetters | right.FreeLetters, (a, b) =>
                new ProductOf(Moved(left, own, a), Moved(right, own, b)));

        var isPlain =
            Array.TrueForAll(factors[..^1], factor => HiddenIn(factor) is null)
            && !_setting.Hints.HasFlag(Hints.VectorAlgebra);
        return isPlain ? Product(factors) : _setting.Refuse("it is not clear which vectors a cross joins");
    }

    private Computation FromNabla(InfixKind kind, Computation field) =>
        HiddenIn(field) is not { } hidden || hidden.Space != Spaces.Vectors
            ? _setting.Refuse("a divergence or a curl is not taken of a vector")
        : kind == InfixKind.Dot ? Gradient(hidden with { IsUpper = false }, field)
        : Cross(hidden, field.FreeLetters, (a, b) => Gradient(a, Moved(field, hidden, b)));

    private Computation Cross(SpaceIndex hidden, ulong taken, Func<SpaceIndex, SpaceIndex, Computation> pair)
    {
        if (hidden.Space is not { Dimension: 3, Geometry: Geometry.Euclidean })
            return _setting.Refuse("a cross product is not in three dimensions");

        var first = Spare(hidden.Space, taken);
        var second = Spare(hidden.Space, taken | first.Bit);
        Result.Features |= Features.Standard;
        return new ProductOf(new EpsilonField(hidden.Space, 3).At(hidden, first, second), pair(first, second));
    }

    /// <summary>Scripts on a bracket: a component, derivatives, a prime, a star or a dagger.</summary>
    private Computation WithScripts(ScriptedExpression scripted)
    {
        var (marks, labels) = (scripted.Scripts.Marks, scripted.Scripts.Labels);
        if (
            scripted.Base is Bracketed { Enclosure: Enclosure.Evaluated or Enclosure.Bars or Enclosure.Angle }
            || IsOperator(scripted.Base))
            return Opaque(scripted);

        if (
            marks is []
            && labels
                is [{ Height: Height.Upper, IsOnTheLeft: false, Text: "*" or @"\ast" or @"\dagger" or @"\dag" } star])
            return In(
                _mode with
                {
                    IsConjugated = !_mode.IsConjugated,
                    IsReversed = _mode.IsReversed != (star.Text is @"\dagger" or @"\dag"),
                },
                () => Factor(scripted.Base));

        if (
            marks is []
            && labels is [_, ..]
            && Array.TrueForAll(labels, label => label.Text == "'")
            && !Reading.Has(Departures.NoLore))
            return Repeat(labels.Length, Factor(scripted.Base), AlongThePath);

        if (labels is not [] || marks is [] || !Array.TrueForAll(marks, mark => Formula.IsIndex(mark.Text)))
            return Opaque(scripted);

        if (marks[0].Before.AsSpan().ContainsAny(',', ';'))
            return ByScripts(marks, Factor(scripted.Base));

        if (marks is not [_] || scripted.Base is not Bracketed)
            return Opaque(scripted);

        var (vector, index) = (Factor(scripted.Base), Indices(marks)[0]);
        return HiddenIn(vector) is { } hidden && hidden.Space == index.Space.Root
            ? Moved(vector, hidden, index)
            : Opaque(scripted);
    }
}
