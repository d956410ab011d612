using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Expressions;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Translating;

// Symbols that the paper defines, and functions with their arguments.
internal sealed partial class Translator
{
    private const int MaxNestedDefinitions = 8;

    private Premise? DefinitionOf(string key) =>
        _mode.Expanding.Length >= MaxNestedDefinitions
            ? null
            : _setting.Premises.FirstOrDefault(premise =>
                premise.Defined?.Key == key && !_mode.Expanding.Contains(premise));

    /// <returns>Null if no definition applies.</returns>
    private Computation? Defined(StepSymbol symbol, SpaceIndex[] indices, Expression? arguments)
    {
        if (DefinitionOf(symbol.Key) is { } own)
            return Expanded(own, symbol, indices, arguments);

        var isLower = symbol.Head.LowerLabel is "-" || symbol.Head.UpperLabel is "-";
        return symbol.KeyOfBothSigns is { } key && DefinitionOf(key) is { } both
            ? In(_mode with { IsLowerSign = isLower }, () => Expanded(both, symbol, indices, arguments))
            : null;
    }

    private Computation? Expanded(Premise premise, StepSymbol symbol, SpaceIndex[] indices, Expression? arguments)
    {
        var items = Application.ItemsOf(arguments);
        var isAsDefined =
            items.Length == 0
            || items.Select(item => Formula.Spell(item.Extent)).SequenceEqual(premise.Parameters)
                && _mode.Arguments is null
            || (premise.Parameters is [] && ArgumentsVariant(symbol, arguments) is "");
        if (!isAsDefined)
            return indices is [] && items.Length == premise.Parameters.Length ? Substituted(premise, items) : null;

        var name =
            $"defined {symbol.Key} {_mode.IsConjugated} {_mode.IsReversed} {_mode.Place}";
        var field = _fields.Known(name) ?? Attempt(premise, inner => inner.DefinedField(premise, indices));
        if (
            field is null
            || field.Slots.Length != indices.Length
            || !field.Slots.Zip(indices).All(pair => Fills(pair.Second, pair.First)))
            return null;

        return _fields.Named(name, () => field).At(indices);

        static bool Fills(SpaceIndex index, SpaceIndex slot) =>
            (index.Space == slot.Space || index.Space.Whole == slot.Space)
            && (index.IsUpper == slot.IsUpper
                || !(slot.Space.Geometry == Geometry.None || slot.Space is { Whole.IsCurved: true }));
    }

    private DefinedField? DefinedField(Premise premise, SpaceIndex[] asUsed)
    {
        var (declared, symbol) = InSlotOrder(premise.Defined!);
        var slots = symbol.Rank == asUsed.Length ? Indices(symbol.Slots, declared) : asUsed;
        if (IsOperator(premise.Body!))
            return null;

        var body = Sum(premise.Body!, null);
        var fits =
            body == Constant.Zero
            || (body.Free.Length == slots.Length
                && Array.TrueForAll(slots, slot =>
                    Array.Exists(body.Free, index =>
                        index == slot
                        || (index == slot with { IsUpper = index.IsUpper } && index.Space.Geometry == Geometry.Euclidean
                        ))));
        return fits ? new DefinedField(slots, body) : null;
    }

    private Computation? Substituted(Premise premise, Addition[] items)
    {
        var arguments = new Dictionary<string, Computation>();
        foreach (var (parameter, item) in premise.Parameters.Zip(items))
            arguments[parameter] = Nonlinear(item);

        if (
            arguments.Values.Any(argument => argument.Free is not [] || argument.IsMatrix)
            || !premise.Parameters.All(premise.Step.Sketch.Symbols.ContainsKey)
            || premise.Step.Sketch.Hints.HasFlag(Hints.Derivatives))
        {
            return null;
        }

        var value = Attempt(premise, inner =>
            inner.In(inner._mode with { Arguments = arguments }, () => inner.Sum(premise.Body!, null)));
        return value is { Free: [] } ? value : null;
    }

    private Computation Called(Application call) => call.Head switch
    {
        _ when FreeMarks(call.Arguments) is not [] || _mode.Arguments is not null => Opaque(call),
        Quantity head => Named(head, call.Arguments),
        Exponentiation { Base: Quantity head } power => Raised(power with { Base = call with { Head = head } }),
        _ => Opaque(call),
    };

    /// <summary>A field that has the same plain arguments throughout is just that field.</summary>
    private string ArgumentsVariant(StepSymbol symbol, Expression? arguments)
    {
        if (arguments is null)
            return "";

        var items = Application.ItemsOf(arguments);
        var isPlain = Array.TrueForAll(items, item => item.OnlyFactor is Quantity { IsBare: true });
        var isOnly = !_setting.UsageOf(symbol.Key).HasFlag(Usage.WithSeveralArguments);
        return isPlain && isOnly
            ? ""
            : $"({string.Join(',', items.Select(item => Formula.Spell(item.Extent)))})";
    }

    /// <summary>A symbol whose primes may be derivatives.</summary>
    private Computation Primed(StepSymbol symbol, Expression? arguments)
    {
        var (primes, plain) = (symbol.Head.Primes, symbol.Head.Primes == 0 ? symbol : symbol.Unprimed());
        if (symbol.Rank > 0 || Reading.Has(Departures.NoLore) || _mode.IsConjugated)
            return Unprimed(symbol, arguments);

        if (primes > 0 && _setting.Hints.HasFlag(Hints.PrimesDifferentiate) && _setting.Mentions(plain.Key))
            return Repeat(primes, Unprimed(plain, arguments), AlongThePath);

        if (primes > 0 && arguments is null && VariableOf(symbol) is { } variable)
        {
            Result.Assume($"a prime on {plain.Head} is the derivative by {variable.Head}");
            return Repeat(primes, Unprimed(plain, null), value => By(Unprimed(variable, null), value));
        }

        var isDifferentiated = primes > 0 || _setting.Mentions(plain.Key + "'") || _setting.Mentions(plain.Key + "''");
        if (Application.ItemsOf(arguments) is not [var item] || _setting.Hints.HasFlag(Hints.PrimesDifferentiate)
            || !(isDifferentiated || (plain.Key is "V" or "U" && VariesFieldsApart)))
        {
            return Unprimed(symbol, arguments);
        }

        var spelled = Formula.Spell(item.Extent);
        if (DefinitionOf(plain.Key) is { } definition)
        {
            var isByItsParameter = primes > 0 && definition.Parameters is [var parameter] && parameter == spelled;
            return isByItsParameter
                ? Repeat(primes, Unprimed(plain, arguments), value => By(Sum(item, null), value))
                : Unprimed(symbol, arguments);
        }

        // Beside indices, the x of f(x) is a point and no number.
        if (
            (StepLore.IsPlace(spelled) && (_setting.Hints & Hints.Indices) != 0)
            || _mode.Points is not []
            || DefinitionOf(symbol.Key) is not null
            || Nonlinear(item) is not { Free: [], IsMatrix: false } argument)
        {
            return Unprimed(symbol, arguments);
        }

        return new AnyFunctionOf($"{plain.Key}({spelled})", primes, argument);
    }

    /// <summary>Where the variable has a prime too, primes mark another frame or another derivative.</summary>
    private StepSymbol? VariableOf(StepSymbol primed) =>
        DefinitionOf(primed.Key) is null
        && DefinitionOf(primed.Unprimed().Key)?.OnlyVariable is { } variable
        && !_setting.Mentions(variable.Key + "'")
        && (_setting.Hints & (Hints.Derivatives | Hints.Indices)) == 0
            ? variable
            : null;

    /// <summary>The value of <c>D_\mu \phi</c>, if the paper gives it for this very field.</summary>
    private FieldAt? StatedAction(Differentiation derivative)
    {
        if (derivative.Operand is not Quantity operand || Formula.SymbolOf(derivative.Operator) is not { Rank: 1 } sign)
            return null;

        var premise = _setting.Premises.FirstOrDefault(one =>
            one.Action is var (own, target) && !_mode.Expanding.Contains(one)
            && one.Step.Formula.SymbolOf(own).Key == sign.Key
            && one.Step.Formula.Spell(target.Extent) == Formula.Spell(operand.Extent));
        var index = premise is null ? default : Indices(sign.Slots)[0];
        return premise is null ? null : Attempt(premise, inner =>
            inner.Indices(premise.Action!.Value.Operator.Scripts.Marks) is [var slot]
            && inner.Sum(premise.Step.Right, null) is { Free: [var free] } body
            && free == slot
            && slot.Space == index.Space.Root
                ? new DefinedField([slot], body).At(index)
                : null);
    }

    private static Computation Repeat(int times, Computation value, Func<Computation, Computation> operation) =>
        Enumerable.Range(0, times).Aggregate(value, (inner, _) => operation(inner));
}
