using Canon.Algebra.Symbols;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps;

/// <summary>Collects the definitions that a step's symbols lead to, and the conditions on what is left.</summary>
internal sealed class PremiseFinder
{
    private const int MaxDefinitions = 10;
    private const int MaxConditions = 3;

    private readonly Step _step;
    private readonly Inquiry _paper;
    private readonly Declared _declared;

    // The symbols of the step and of the definitions.
    private readonly List<StepSymbol> _symbols;

    public PremiseFinder(Step step, Inquiry paper)
    {
        (_step, _paper, _declared) = (step, paper, Declared.Of(step.Formula.Declarations));
        _symbols = [.. step.Sketch.Symbols.Values.Select(entry => entry.Symbol)];
        if (step.Sketch.Hints.HasFlag(Hints.Integrals) && !step.Continues)
            return;

        Follow(_symbols, Definitions);
        Conditions = step.Sketch.Hints.HasFlag(Hints.Integrals) ? [] : FindConditions();
    }

    public List<Premise> Definitions { get; } = [];

    /// <summary>The nearest first.</summary>
    public List<Premise> Conditions { get; } = [];

    /// <summary>The definitions that only the conditions lead to.</summary>
    public List<Premise> ForConditions { get; } = [];

    /// <summary>Some symbol stands once in the step, and nothing there can cancel it.</summary>
    public bool HasSingleSymbol(Func<string, bool> isKnown) => Singles(_step).Any(symbol => !isKnown(symbol.Key));

    /// <summary>
    /// Nor can a premise cancel it: there is none, or only a definition that brings in another such symbol.
    /// </summary>
    public bool HasLonelySymbol(Func<string, bool> isKnown) =>
        Singles(_step)
            .Any(symbol =>
                !isKnown(symbol.Key)
                && Definitions.Concat(Conditions).Where(premise => Mentions(premise, symbol)).ToList() switch
                {
                    [] => true,
                    [var only] when only.Defined?.Key == symbol.Key && only.Parameters is [] => Singles(only.Step)
                        .Any(inner =>
                            StepLore.RoleOf(inner) == Traits.None
                            && inner.Key is not ("i" or "e" or @"\pi" or "D" or "d")
                            && !Mentions(_step.Premise, inner)
                            && !Definitions.Concat(Conditions).Any(other => other != only && Mentions(other, inner))),
                    _ => false,
                });

    private static IEnumerable<StepSymbol> Singles(Step step) =>
        from entry in step.Sketch.Symbols.Values
        where
            entry.Count == 1
            && !step.Sketch.Symbols.Values.Any(other =>
                !ReferenceEquals(other.Symbol, entry.Symbol)
                && (other.Symbol.IsAkinTo(entry.Symbol)
                    || StepLore.IsVectorOf(other.Symbol, entry.Symbol)
                    || StepLore.IsVectorOf(entry.Symbol, other.Symbol)))
        select entry.Symbol;

    private static bool Mentions(Premise premise, StepSymbol symbol) =>
        premise.Step.Sketch.Symbols.Values.Any(other => other.Symbol.IsAkinTo(symbol));

    private void Follow(List<StepSymbol> symbols, List<Premise> found)
    {
        for (var next = 0; next < symbols.Count && found.Count < MaxDefinitions; next++)
        {
            if (DefinitionOf(symbols[next]) is not { } premise || found.Contains(premise))
                continue;

            found.Add(premise);
            foreach (var (symbol, _, _) in premise.Step.Sketch.Symbols.Values)
            {
                if (!symbols.Exists(other => other.Key == symbol.Key))
                    symbols.Add(symbol);
            }
        }
    }

    private Premise? DefinitionOf(StepSymbol symbol)
    {
        // A formula for the metric or the Dirac matrices would have to change all that is made of them.
        var role = StepLore.RoleOf(symbol);
        if (role is Traits.Metric or Traits.Delta or Traits.Epsilon or Traits.Dirac or Traits.Position
            || _step.Sketch.UsageOf(symbol.Key).HasFlag(Usage.AsVariable))
        {
            return null;
        }

        var premise = _paper.DefinitionOf(symbol.Key)
            ?? _declared.DefinitionOf(symbol.Key)
            ?? (symbol.KeyOfBothSigns is { } both ? _paper.DefinitionOf(both) : null)
            ?? (symbol is { Head.Primes: > 0, Rank: 0 } ? FunctionBehind(symbol) : null);
        var mayBeLocal =
            premise is not null
            && _step.Sketch.Hints.HasFlag(Hints.Derivatives)
            && ((role == Traits.Connection && premise.IsSpecialCase) || _paper.IsAtAPoint(premise));
        return mayBeLocal ? null : premise;
    }

    /// <summary>The definition of f, for an <c>f'</c> that may be its derivative.</summary>
    private Premise? FunctionBehind(StepSymbol primed) =>
        _paper.DefinitionOf(primed.Unprimed().Key) is { } premise
        && (_step.Sketch.UsageOf(primed.Key).HasFlag(Usage.WithArguments) || premise.OnlyVariable is not null)
            ? premise
            : null;

    private List<Premise> FindConditions()
    {
        var found = new List<Premise>();
        foreach (var symbol in _symbols)
        {
            var conditions = _paper.ConditionsOn(symbol.Key).Concat(_declared.IdentitiesOf(symbol.Key));
            conditions =
                symbol.Rank == 1 || symbol.IsSlashed
                    ? conditions.Concat(_paper.ConditionsOn(symbol.Head.Latex))
                    : conditions;
            found.AddRange(conditions.Except(found).Where(Bears).ToList());
        }

        // Solving a condition is costly, and a law that merely stands near it was not drawn from it.
        if (found.Count > 0 && !_step.Continues && !_paper.Says(Cue.Follows))
            found.RemoveAll(premise =>
                premise.Step.Formula.Context is not null && _paper.NearnessOf(premise) != Nearness.Adjacent);

        List<Premise> nearest = [.. found.OrderByDescending(_paper.NearnessOf).Take(MaxConditions)];
        if (nearest.Count > 0)
            Follow(
                [.. nearest.SelectMany(premise => premise.Step.Sketch.Symbols.Values.Select(entry => entry.Symbol))],
                ForConditions);

        ForConditions.RemoveAll(Definitions.Contains);
        return nearest;
    }

    /// <summary>A condition with a symbol that the step does not lead to could be met by that symbol alone.</summary>
    private bool Bears(Premise condition) =>
        condition.Step.Sketch.Symbols.Values.All(entry =>
            _symbols.Exists(entry.Symbol.IsAkinTo)
            || entry.Symbol.Key is "i" or @"\pi"
            || StepLore.RoleOf(entry.Symbol) != Traits.None
            || (_paper.DefinitionOf(entry.Symbol.Key) is { IsSpecialCase: false } definition
                && definition.Step.Sketch.Symbols.Values.All(inner =>
                    inner.Symbol.IsAkinTo(entry.Symbol)
                    || _symbols.Exists(inner.Symbol.IsAkinTo)
                    || StepLore.RoleOf(inner.Symbol) != Traits.None)));
}
