using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Symbols;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Translating;

/// <summary>What a step and its premises have in common while they are translated.</summary>
internal sealed class Setting
{
    private readonly List<Sketch> _sketches;
    private readonly Dictionary<string, int> _letters = [];
    private readonly List<Direction> _directions = [];
    private ulong _hidden;

    public Setting(Step step, IReadOnlyList<Premise> premises, Interpretation reading, Inquiry paper)
    {
        premises = reading.Framework is { Premises: [_, ..] own } ? [.. own, .. premises] : premises;
        (Step, Premises, Reading, Paper) = (step, premises, reading, paper);
        _sketches = [step.Sketch, .. premises.Select(premise => premise.Step.Sketch)];
        foreach (var sketch in _sketches)
            Hints |= sketch.Hints;

        Hints |= reading.Dirac is null ? 0 : Hints.Spin;
        Hints |= Mentions("G/2") && Mentions("R") ? Hints.CurvatureTensor : 0;
        Spaces = new Spaces(this);
    }

    public Step Step { get; }

    public IReadOnlyList<Premise> Premises { get; }

    public Interpretation Reading { get; }

    public Inquiry Paper { get; }

    public Hints Hints { get; }

    public Spaces Spaces { get; }

    public Dialect Dialect { get; set; } = Dialect.Plain;

    public Translation Result { get; } = new();

    public DeclarationSet Declarations => Step.Formula.Declarations;

    public IReadOnlyList<Direction> Directions => _directions;

    /// <summary>How many nodes have been translated.</summary>
    public int Size { get; set; }

    public int HighestRank =>
        _sketches.SelectMany(sketch => sketch.Symbols.Values).Max(entry => (int?)entry.Symbol.Rank) ?? 0;

    public bool Mentions(string key) => _sketches.Exists(sketch => sketch.Symbols.ContainsKey(key));

    public Usage UsageOf(string key)
    {
        var (usage, arguments) = (Usage.None, (string?)null);
        foreach (var sketch in _sketches)
        {
            usage |= sketch.UsageOf(key);
            var own = sketch.ArgumentsOf(key);
            usage |= own is not null && (arguments ??= own) != own ? Usage.WithSeveralArguments : 0;
        }

        return usage;
    }

    public int? EpsilonRank(Func<string, bool> isOfTheSpace) => _sketches
        .SelectMany(sketch => sketch.Epsilons).Where(slot => isOfTheSpace(slot.Letter)).Max(slot => (int?)slot.Rank);

    public bool HasLieAlgebraIn(LetterSet set) =>
        Declarations.Tensors.Any(tensor =>
            tensor.Has(Traits.Structure)
            && Declarations.HomeOf(tensor.Slots[0]) == set
            && Mentions(StepSymbol.KeyOf(tensor.Head, 3)));

    /// <summary>The number of an index letter.</summary>
    public int Letter(string name)
    {
        if (_letters.TryGetValue(name, out var letter))
            return letter;

        if (_letters.Count < SpaceIndex.MaxLetters)
            return _letters[name] = _letters.Count;

        RefuseAsTooLarge($"it has more index letters than the limit of {SpaceIndex.MaxLetters}");
        return 0;
    }

    /// <summary>The letter of the index that the vectors of a space have where none is typed.</summary>
    public int HiddenLetter(IndexSpace space)
    {
        var letter = Letter("hidden " + space.Name);
        _hidden |= 1UL << letter;
        return letter;
    }

    public bool IsHidden(int letter) => (_hidden >> letter & 1) != 0;

    /// <summary>A letter that some computations do not leave free, for a sum that joins them.</summary>
    public int SpareLetter(ulong taken)
    {
        for (var number = 0; number < SpaceIndex.MaxLetters; number++)
        {
            if (Letter($"spare {number}") is var letter && (taken >> letter & 1) == 0)
                return letter;
        }

        return 0;
    }

    public Direction Vary(Direction direction)
    {
        if (!_directions.Contains(direction))
            _directions.Add(direction);

        return direction;
    }

    /// <summary>
    /// Notes why the step cannot be evaluated. What it returns only lets the translation run to its end.
    /// </summary>
    public Computation Refuse(string obstacle)
    {
        Result.Obstacle ??= obstacle;
        return Constant.Zero;
    }

    public Computation RefuseAsTooLarge(string limit)
    {
        Result.IsPastLimit |= Result.Obstacle is null;
        return Refuse(limit);
    }
}
