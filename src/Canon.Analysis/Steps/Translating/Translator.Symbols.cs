using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Declarations;
using Canon.Analysis.Reading;
using Canon.Analysis.Steps.Formulas;
using Canon.Core;

namespace Canon.Analysis.Steps.Translating;

// Symbols with their indices.
internal sealed partial class Translator
{
    private const int MaxScalars = 12;
    private const int MaxRank = 12;

    private Computation Named(Quantity quantity, Expression? arguments)
    {
        if (Array.Find(quantity.Scripts.Formulas, part => part is Unreadable) is Unreadable unreadable)
            return _setting.Refuse(unreadable.Reason);

        var symbol = Formula.SymbolOf(quantity);
        if (symbol.Name is @"\infty")
            return _setting.Refuse("it holds an infinity");

        if (HasIndexInLabel(quantity) || symbol.Rank > MaxRank)
            return Opaque(
                arguments is null
                    ? quantity
                    : new Application(quantity, arguments, quantity.Extent.Through(arguments.Extent)));

        var value = _setting.Dialect.Symbol(this, symbol, arguments) ?? Dotted(symbol, quantity.IsBare, arguments);
        if (_termNumbers is not null && symbol is { Rank: 0, Dots: 0, Derivatives: [] } && arguments is null)
            NoteScalar(symbol, value);

        return ByScripts(symbol.Derivatives, value);
    }

    private Computation Dotted(StepSymbol symbol, bool isBare, Expression? arguments)
    {
        var plain = arguments is null && isBare && symbol is { Dots: 0, IsSlashed: false } ? Plain(symbol) : null;
        var mode =
            !symbol.IsConjugate && !symbol.IsAdjoint
                ? _mode
                : _mode with
                {
                    IsConjugated = _mode.IsConjugated != (symbol.IsConjugate != symbol.IsAdjoint),
                    IsReversed = _mode.IsReversed != symbol.IsAdjoint,
                };
        var value = plain ?? (mode == _mode ? Primed(symbol, arguments) : In(mode, () => Primed(symbol, arguments)));
        return Repeat(symbol.Dots, value, ByTime);
    }

    private bool HasIndexInLabel(Quantity quantity) =>
        Array.Exists(quantity.Scripts.Formulas, label => FreeMarks(label) is not []);

    private void NoteScalar(StepSymbol symbol, Computation value)
    {
        if (
            Result.Scalars.Count < MaxScalars
            && !value.IsMatrix
            && value is not (Constant or ModelNumber)
            && _mode is { Points: [], IsConjugated: false }
            && !symbol.IsConjugate
            && !StepLore.IsUnit(symbol.Key)
            && !StepLore.IsUnitMatrix(symbol.Name))
        {
            Result.Scalars.TryAdd(
                symbol.Head.Latex + (value.Free is [] ? "" : "^2"),
                value.Free is [] ? value : Product(value, value));
        }
    }

    /// <summary>A symbol that names a number, or null.</summary>
    private Computation? Plain(StepSymbol symbol)
    {
        if (_mode.Arguments?.GetValueOrDefault(symbol.Key) is { } argument)
            return argument;

        var isFree =
            _setting.UsageOf(symbol.Key).HasFlag(Usage.Differentiated)
            || Array.Exists(_mode.Points, point => point.Binds(symbol));
        Computation? number = symbol.Key switch
        {
            "i" or @"\mathrm{i}" or @"\imath" when !isFree => _mode.IsConjugated
                ? new Constant(-1, 1, isImaginary: true)
                : Constant.I,
            @"\pi" when !isFree => new Pi(),
            var name when StepLore.IsUnitMatrix(name) => Constant.One,
            var name when Spaces.WithDimension(name) is { } space => new ModelNumber(model => model.SizeOf(space)),
            _ => null,
        };
        if (number is not null)
            Result.Known.Add(symbol.Key);

        return number;
    }

    private Computation Unprimed(StepSymbol symbol, Expression? arguments)
    {
        if (symbol.IsSlashed && symbol.Rank == 0)
            return Slashed(index => Tensor(symbol.WithSlot(), [index], arguments));

        if (symbol.Rank == 0 && HiddenSpaceOf(symbol) is { } space)
        {
            Result.Features |= Features.HiddenIndices;
            return Defined(symbol, [Hidden(space)], arguments) ?? Tensor(symbol.WithSlot(), [Hidden(space)], arguments);
        }

        var (declared, ordered) = InSlotOrder(symbol);
        return symbol.IsSlashed
            ? _setting.Refuse("a slashed symbol has an index")
            : Tensor(ordered, Indices(ordered.Slots, declared), arguments, declared);
    }

    private Computation Tensor(
        StepSymbol symbol,
        SpaceIndex[] indices,
        Expression? arguments,
        TensorDeclaration? declared = null)
    {
        declared ??= symbol.Slots is [{ Text: "" }]
            ? _setting.Declarations.TensorsNamed(symbol.Head).FirstOrDefault(tensor => tensor.Rank == 1)
            : null;
        if (declared?.Has(Traits.Unsummed) == true || declared?.Conflict is not null)
            return _setting.Refuse(
                $"{symbol.Head} is {(declared.Conflict is null ? "unsummed" : "declared in two ways")}");

        NotePairs(indices);

        // g_{ii} is an entry on the diagonal.
        if (symbol.Name is "g" or @"\eta" && indices is [{ Component: null } first, var second] && first == second)
            Result.Features |= Features.Doubt;

        if (Result.Obstacle is not null)
            return Constant.Zero;

        if ((Defined(symbol, indices, arguments) ?? _setting.Dialect.Tensor(this, symbol, indices, declared))
            is { } known)
            return known;

        var variant = ArgumentsVariant(symbol, arguments) + (symbol.HasDoubtfulOrder ? " stacked" : "");
        var standard = variant is "" or " stacked"
            ? _standard.Find(symbol, declared, indices) ?? Determinant(symbol, declared)
            : null;
        if (standard is not null && !(standard.IsMatrix && (_mode.IsConjugated || _mode.IsReversed)))
        {
            Result.Known.Add(symbol.Key);
            return standard.At(indices);
        }

        if ((standard is null ? Projector(symbol, declared) : Adjoint(standard, indices, declared)) is { } matrix)
        {
            Result.Known.Add(symbol.Key);
            return matrix;
        }

        var isMatrix = _fields.IsMatrix(symbol, declared);
        variant +=
            (_mode.IsConjugated && !IsReal(symbol, declared) ? " conjugate" : "")
            + (_mode.IsReversed && isMatrix ? " transposed" : "");
        return standard is not null
            ? AnyField($"{symbol.Key}{variant} {_mode.IsConjugated} {_mode.IsReversed}", indices, isMatrix: true)
            : _fields.Free(symbol, declared, indices, variant + PointVariant(symbol, declared)).At(indices);
    }

    private bool IsReal(StepSymbol symbol, TensorDeclaration? declared)
    {
        Result.Features |= Features.Conjugates;
        var isReal =
            !_setting.UsageOf(symbol.Key).HasFlag(Usage.Conjugated)
            && (Reading.Has(Departures.AllReal)
                || _fields.IsPosition(symbol, declared)
                || ((StepLore.IsUsuallyReal(symbol) || IsARealOrImaginaryPart(symbol))
                    && !Reading.Has(Departures.NoLore)));
        if (isReal)
            Result.Assume($"{symbol.Head} is real");

        return isReal;
    }

    /// <summary>True for the x and the y within the definition <c>z = x + i y</c>.</summary>
    private bool IsARealOrImaginaryPart(StepSymbol symbol) =>
        _mode.Expanding is [.., { Body: { } body }]
        && body.AndDescendants().Exists(node =>
            node is Addition
            {
                Terms: [{ Factors: [Quantity real] }, { Factors: [Quantity { Name: "i" }, Quantity imaginary] }],
            }
            && (Formula.SymbolOf(real).Key == symbol.Key || Formula.SymbolOf(imaginary).Key == symbol.Key));

    /// <summary>The <c>g</c> beside a curved <c>g_{ab}</c>.</summary>
    private DefinedField? Determinant(StepSymbol symbol, TensorDeclaration? declared)
    {
        if (
            symbol.Key != "g"
            || declared is not null
            || !(_setting.Hints.HasFlag(Hints.Curvature) || Reading.Framework is Frameworks.Chart)
            || Spaces.Main is not { IsCurved: true } space)
            return null;

        Result.Assume("g is the determinant of the metric");
        Result.Features |= Features.Doubt;
        return new DefinedField(
            [],
            Product(space.IsLorentzian ? Constant.MinusOne : Constant.One, new PowerOf(space.Metric.Volume.At(), 2)));
    }

    /// <summary>
    /// Finds the declaration, and puts the indices in the order of its slots or else in one fixed order.
    /// </summary>
    private (TensorDeclaration?, StepSymbol) InSlotOrder(StepSymbol symbol)
    {
        var (declarations, marks) = (_setting.Declarations, symbol.Slots);
        if (declarations.HasTensors)
        {
            var written = Array.ConvertAll(marks, mark => new WrittenSlot(
                declarations.LetterOf(LetterOf(mark)),
                mark.Height,
                mark.Column,
                mark.Extent.ToTokens())
            {
                IsPadded = mark.IsPadded,
            });
            if (
                TensorMatcher.Match(declarations, new Spelling(symbol.Head, written))
                is var (tensor, orders, isFamilyMember))
            {
                var ordered = orders is [var order, ..]
                    ? symbol with
                    {
                        Slots = Array.ConvertAll(order, i => marks[i]),
                    }
                    : symbol;
                var isSymmetric =
                    tensor.Has(Traits.Metric | Traits.Delta | Traits.Curvature)
                    || tensor.Symmetry.Equals(SlotSymmetry.Symmetric(tensor.Rank));
                var isDoubtful = orders is [_, _, ..] && !isSymmetric && !(marks is [var a, var b] && a.Text == b.Text);
                return (
                    isFamilyMember ? tensor with { Traits = Traits.Fixed, TracelessSlots = [] } : tensor,
                    ordered with
                    {
                        HasDoubtfulOrder = isDoubtful,
                    });
            }
        }

        if (marks.Length < 2)
            return (null, symbol);

        // The one upper index of a connection is its first, even where it is typed last.
        if (symbol.Key == @"\Gamma/3" && marks is [{ Height: Height.Lower }, { Height: Height.Lower }, var last])
            marks = last.Height == Height.Upper ? [last, .. marks[..2]] : marks;

        var isStacked = Array.Exists(marks, mark =>
            Array.Exists(marks, other =>
                other.Column == mark.Column && other.Height != mark.Height && !other.IsPadded && !mark.IsPadded));
        var ofDigits = _setting.Dialect.Main?.Name ?? "Greek";
        ScriptMark[] sorted =
        [
            .. marks
                .OrderBy(mark => mark.IsDigit ? ofDigits : Spaces.Of(LetterOf(mark)).Root.Name, StringComparer.Ordinal)
                .ThenBy(mark => isStacked && mark.Height == Height.Lower),
        ];
        var mixes =
            isStacked
            && marks.Select(mark => Alphabet.IsGreek(mark.Text)).Distinct().Count() == 1
            && !(marks is [var first, var second] && first.Text == second.Text);
        var hasOneOrder = StepLore.RoleOf(symbol) != Traits.None || symbol.Key is "h/2";
        return (
            null,
            symbol with
            {
                Slots = Array.Exists(marks, mark => mark.IsDigit) && !isStacked ? marks : sorted,
                HasDoubtfulOrder = mixes && !hasOneOrder,
            });
    }

    private SpaceIndex[] Indices(ScriptMark[] marks, TensorDeclaration? declared = null)
    {
        var indices = new SpaceIndex[marks.Length];
        for (var i = 0; i < marks.Length; i++)
        {
            var (letter, isUpper) = (LetterOf(marks[i]), marks[i].Height == Height.Upper);
            indices[i] = !char.IsAsciiDigit(letter[0])
                ? new SpaceIndex(_setting.Letter(letter), Spaces.Of(letter), isUpper)
                : Component(letter[0] - '0', isUpper, SpaceOfDigit(i));
        }

        return indices;

        IndexSpace SpaceOfDigit(int slot) =>
            declared is not null && _setting.Dialect.Main is null
                ? Spaces.Of(_setting.Declarations.HomeOf(declared.Slots[slot])).Root
            : Array.FindLast(marks, mark => !char.IsAsciiDigit(LetterOf(mark)[0])) is { Text: not null } other
                ? Spaces.Of(LetterOf(other)).Root
            : Spaces.Main;
    }

    private SpaceIndex Component(int digit, bool isUpper, IndexSpace space)
    {
        Result.Conventions |= space.IsLorentzian ? Convention.Signature : 0;
        var countsFromZero = space.IsLorentzian || (space.Name == "Greek" && _setting.Hints.HasFlag(Hints.Time));
        var component = countsFromZero ? digit : digit - 1;
        if (component < 0 || component >= space.Dimension)
            _setting.Refuse($"its set has no component {digit}");

        return SpaceIndex.Fixed(component, space, isUpper);
    }

    private FieldAt AnyField(string name, SpaceIndex[] indices, bool isMatrix, bool isConstant = false)
    {
        SpaceIndex[] slots =
        [
            .. indices.Select(
                (index, i) =>
                    new SpaceIndex(i, index.Space.Root, index.IsUpper && index.Space.Geometry != Geometry.Euclidean)),
        ];
        name += string.Concat(slots.Select(slot => $"{(slot.IsUpper ? '^' : '_')}{slot.Space.Name}"));
        Result.Features |= isMatrix ? Features.Matrices : 0;
        var field = _fields.Named(name, () =>
            new FreeField(name, slots)
            {
                Commutation = isMatrix ? Commutation.Noncommuting : Commutation.Commuting,
                Dependence = isConstant ? Dependence.Nothing : Dependence.Everything,
            });
        return field.At(indices);
    }
}
