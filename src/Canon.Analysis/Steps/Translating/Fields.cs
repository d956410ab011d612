using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Symbols;
using Canon.Analysis.Declarations;
using Canon.Analysis.Steps.Formulas;
using Canon.Core;

namespace Canon.Analysis.Steps.Translating;

/// <summary>Makes a random field of each symbol that is neither standard nor defined.</summary>
internal sealed class Fields(Setting setting)
{
    private readonly Dictionary<string, Field> _fields = [];
    private int _commuting;

    private Translation Result => setting.Result;

    private Interpretation Reading => setting.Reading;

    private bool MayDifferentiate => setting.Hints.HasFlag(Hints.Derivatives)
        || (setting.Premises.Count > 0 && setting.Step.Sketch.MayDifferentiate);

    public static Direction DirectionOf(string variable) => new("by " + variable);

    /// <summary>The field of that name, which is made only once.</summary>
    public Field Named(string name, Func<Field> make) =>
        _fields.TryGetValue(name, out var known) ? known : _fields[name] = make();

    public Field? Known(string name) => _fields.GetValueOrDefault(name);

    public bool IsMatrix(StepSymbol symbol, TensorDeclaration? declared) =>
        CommutationOf(symbol, declared) != Commutation.Commuting;

    public bool IsConstant(StepSymbol symbol, TensorDeclaration? declared)
    {
        var usage = setting.UsageOf(symbol.Key);
        if (declared?.Has(Traits.Constant) == true)
            return !usage.HasFlag(Usage.AsVariable);

        // The presets declare momenta, and do not say that they are constant.
        if (
            (declared is not null && !(declared.Origin.IsPreset && StepLore.IsMomentum(symbol.Name)))
            || Reading.Has(Departures.NoLore)
            || (usage & (Usage.Differentiated | Usage.AsVariable)) != 0)
        {
            return false;
        }

        // A dot is a derivative by t, though the step does not spell that out.
        return (Reading.Has(Departures.MostAreConstant) && symbol.Key != "t")
            || ((StepLore.IsUsuallyConstant(symbol) || IsParameterOfAFormula(symbol))
                && !usage.HasFlag(Usage.WithArguments)
                && !IsDifferentiatedElsewhere(symbol));
    }

    /// <param name="symbol">The symbol.</param>
    /// <param name="declared">Its declaration.</param>
    /// <param name="indices">Its indices in the order of its slots.</param>
    /// <param name="variant">
    /// What tells it from other fields of the symbol: arguments, a star, a point of an integral.
    /// </param>
    public Field Free(StepSymbol symbol, TensorDeclaration? declared, SpaceIndex[] indices, string variant)
    {
        var isFixed = declared is not null && setting.Declarations.IsFixed(declared);
        var isPosition = IsPosition(symbol, declared);
        var slots = new SpaceIndex[indices.Length];
        var name = symbol.Head.Latex + variant;
        for (var i = 0; i < slots.Length; i++)
        {
            var space = indices[i].Space.Root;
            var keepsHeight = space.Geometry == Geometry.None || (isFixed && space.Geometry != Geometry.Euclidean);
            slots[i] = new SpaceIndex(i, space, keepsHeight ? indices[i].IsUpper : isPosition);
            name += $"{(slots[i].IsUpper ? '^' : '_')}{space.Name}";
        }

        if (_fields.TryGetValue(name, out var known))
            return known;

        var isConstant = !isPosition && IsConstant(symbol, declared);
        var own = isPosition && variant.Length == 0 ? slots[0].Space.Curvature.Coordinates
            : slots.Length == 0 && variant.Length == 0 && IsIndependentVariable(symbol) ? DirectionOf(symbol.Key)
            : null;
        if (isConstant && declared?.Has(Traits.Constant) != true && MayDifferentiate)
        {
            Result.Assume($"{symbol.Head} is constant");
            Result.Features |= Features.UsualConstants;
        }

        var commutation = CommutationOf(symbol, declared);
        if (
            declared is null
            && commutation == Commutation.Commuting
            && !isConstant
            && (setting.Hints & Hints.Indices) != 0
            && ++_commuting > 1)
            Result.Assume("its undeclared symbols commute");

        if (
            declared is null
            && slots.Length > 0
            && symbol.Core is @"\psi" or @"\chi" or @"\theta"
            && Array.Exists(symbol.Slots, mark => mark.Text is @"\alpha" or @"\beta"))
            setting.Refuse("steps with spinor indices are not evaluated");

        Result.Features |= commutation == Commutation.Commuting ? 0 : Features.Matrices;
        return _fields[name] = new FreeField(name, slots)
        {
            Commutation = commutation,
            Dependence = isConstant ? Dependence.Nothing : own is null ? Dependence.Everything : Dependence.Itself,
            Own = setting.Hints.HasFlag(Hints.Derivatives) && !isConstant ? own : null,
            Rules = slots.Length < 2 ? null : RulesOf(symbol, declared, slots),
        };
    }

    public bool IsPosition(StepSymbol symbol, TensorDeclaration? declared) =>
        symbol.Rank == 1
        && (declared?.Has(Traits.Position)
            ?? (!Reading.Has(Departures.NoLore) && StepLore.RoleOf(symbol) == Traits.Position));

    public static SlotRules Total(int rank, int sign) =>
        new((sign > 0 ? SlotSymmetry.Symmetric(rank) : SlotSymmetry.Antisymmetric(rank)).Generators);

    /// <summary>True for the L of <c>V(r) = L^2 / r^2</c>, which shows all that V depends on.</summary>
    private bool IsParameterOfAFormula(StepSymbol symbol) =>
        symbol is { Rank: 0, Head.Primes: 0 }
        && MayDifferentiate
        && (setting.Hints & (Hints.Indices | Hints.Integrals)) == 0
        && !StepLore.IsPlace(symbol.Key)
        && !setting.Mentions(symbol.Key + "'")
        && setting.Premises.Any(premise =>
            ShowsItsVariables(premise) && premise.Step.Sketch.Symbols.ContainsKey(symbol.Key))
        && !setting.Premises.Any(premise => premise.Parameters.Contains(symbol.Key));

    /// <summary>A partial derivative by a temperature or a coupling holds the other letters fixed.</summary>
    private bool ShowsItsVariables(Premise premise) =>
        premise.IsExplicit
        || (premise.Defined is not null
            && (setting.Hints & (Hints.PartialDerivative | Hints.TotalDerivative)) == Hints.PartialDerivative
            && !premise.Step.Sketch.Hints.HasFlag(Hints.Derivatives)
            && premise.Step.Sketch.Symbols.Keys.Any(key =>
                setting.Step.Sketch.UsageOf(key).HasFlag(Usage.AsVariable) && !StepLore.MayBeCoordinate(key)));

    private bool IsDifferentiatedElsewhere(StepSymbol symbol) =>
        setting.Hints.HasFlag(Hints.Derivatives) && setting.Paper.Shows(symbol.Key, Usage.Differentiated);

    private bool IsIndependentVariable(StepSymbol symbol) => setting.UsageOf(symbol.Key) is var usage
        && !usage.HasFlag(Usage.Differentiated)
        && (usage.HasFlag(Usage.AsVariable) || (StepLore.IsPlace(symbol.Key) && !Reading.Has(Departures.NoLore)));

    private Commutation CommutationOf(StepSymbol symbol, TensorDeclaration? declared)
    {
        if (declared is not null)
            return declared.Commutation;

        var usage = setting.UsageOf(symbol.Key);
        if (Reading.Has(Departures.AllCommute) || usage.HasFlag(Usage.AsNumber))
            return Commutation.Commuting;

        var isNumber =
            symbol.Rank == 1
                ? StepLore.IsMomentum(symbol.Name) && setting.Hints.HasFlag(Hints.Spin)
                : StepLore.IsUsuallyConstant(symbol)
                    && symbol.Name is not ("a" or "b" or "c" or "q" or "C" or "K" or "M" or "N" or "Q" or "G");
        isNumber &= !(
            symbol.Name is @"\alpha" or @"\beta"
            && (setting.Mentions(@"\alpha/1") || setting.Paper.Shows(@"\alpha/1", Usage.AsMatrix)));
        var isVector = usage.HasFlag(Usage.InDotProduct) && !usage.HasFlag(Usage.AsMatrix);
        var isMatrix =
            Reading.Has(Departures.NoLore)
            || (!isNumber
                && !isVector
                && (usage.HasFlag(Usage.AsMatrix)
                    || StepLore.IsUsuallyMatrix(symbol)
                    || StepLore.IsSpinor(symbol, setting.Hints.HasFlag(Hints.Spin))
                    || (Reading.Has(Departures.FewCommute) && StepLore.MayBeOrdered(symbol))
                    || setting.Paper.Shows(symbol.Key, Usage.AsMatrix)));
        return isMatrix ? Commutation.Noncommuting : Commutation.Commuting;
    }

    private SlotRules? RulesOf(StepSymbol symbol, TensorDeclaration? declared, SpaceIndex[] slots)
    {
        if (declared is not null && (!declared.Symmetry.Generators.IsEmpty || !declared.TracelessSlots.IsEmpty))
        {
            Result.Known.Add(symbol.Key);
            var generators = declared.Symmetry.Generators.RemoveAll(generator => !Keeps(generator, slots));
            var isWhole = generators.Length == declared.Symmetry.Generators.Length;
            return new SlotRules(generators)
            {
                Cyclic = isWhole ? declared.RiemannSlots : [],
                Traceless =
                    isWhole
                    && Array.TrueForAll(slots, slot => !slot.IsUpper && slot.Space.Geometry != Geometry.None)
                    && !setting.Declarations.IsFixed(declared)
                        ? declared.TracelessSlots
                        : [],
            };
        }

        if (!Array.TrueForAll(slots, slot => slot.Space == slots[0].Space && slot.IsUpper == slots[0].IsUpper))
            return null;

        if (Reading.Symmetry is var (key, sign) && key == symbol.Key)
            return Total(slots.Length, sign);

        if (setting.Paper.SymmetryOf(symbol.Key) is { } stated)
        {
            Result.Use(stated);
            return Total(2, stated.SymmetrySign);
        }

        if (
            declared is null
            && !Reading.Has(Departures.NoLore)
            && UsualRules(symbol, slots[0].Space) is var (rules, meaning))
        {
            Result.Assume($"{symbol.Head} {meaning}");
            Result.Customary.Add(symbol.Key);
            Result.Known.Add(symbol.Key);
            return rules;
        }

        if (declared is null)
            Result.Unknown.Add(symbol.Key);

        return null;
    }

    private static (SlotRules, string)? UsualRules(StepSymbol symbol, IndexSpace space) =>
        symbol.Key switch
        {
            "F/2" when space.IsLorentzian => (Total(2, -1), "is antisymmetric"),
            "h/2" or @"\eta/2" or "g/2" when space.IsLorentzian => (Total(2, 1), "is symmetric"),
            "R/4" => (
                new SlotRules(SlotSymmetry.Riemann.Generators)
                {
                    Cyclic =
                    [
                        [0, 1, 2, 3],
                    ],
                },
                "has the symmetries of the Riemann tensor"),
            _ => null,
        };

    private static bool Keeps(SignedPermutation generator, SpaceIndex[] slots) =>
        Enumerable
            .Range(0, slots.Length)
            .All(i =>
                slots[generator.Images[i]] is var image
                && image.Space == slots[i].Space
                && image.IsUpper == slots[i].IsUpper);
}
