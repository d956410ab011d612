using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Context;

/// <summary>
/// What a paper has said so far, in reading order. Letters are used anew all the time, so most of it is forgotten after
/// a number of formulas that have a step.
/// </summary>
internal sealed class PaperMemory(ConventionSet conventions)
{
    private const int LifeOfASpecialCase = 15;
    private const int LifeOfAScalar = 40;
    private const int LifeOfAUsage = 60;
    private const int LifeOfAHint = 150;
    private const int MaxSymbolsInACondition = 8;
    private const int MaxListed = 4;
    private const int MaxFormulasInASentence = 4;

    private static readonly object Yes = true;
    private static readonly Usage[] Remembered = [Usage.Differentiated, Usage.AsMatrix, Usage.WithGreekIndex];
    private static readonly Hints[] RememberedHints =
    [
        Hints.Curvature,
        Hints.GreekIndices,
        Hints.MetricEta,
        Hints.Spin,
    ];

    private readonly Dictionary<(Topic, string), Premise> _latest = [];
    private readonly Dictionary<string, List<Premise>> _conditions = [];
    private readonly Dictionary<string, List<Step>> _byLeftSide = [];
    private readonly Dictionary<Premise, int> _stated = [];
    private readonly Dictionary<(string, int), int> _usages = [];
    private readonly Dictionary<string, List<Premise>> _labelled = [];
    private readonly Recollection _recollection = new();
    private readonly List<Wording> _wordings = [default];
    private List<Premise>? _cited;
    private (int Time, bool? IsFour) _dimension;

    public ConventionSet Conventions { get; private set; } = conventions;

    /// <summary>How many formulas with a step there have been.</summary>
    private int Now => _wordings.Count - 1;

    private Wording Wording => _wordings[^1];

    private List<Premise> Cited => _cited ??= _labelled.Count == 0
        ? []
        : [.. Wording.Citations().SelectMany(label => _labelled.GetValueOrDefault(label) ?? [])];

    public void Enter(Wording wording)
    {
        _cited = null;
        _wordings.Add(wording);
        _recollection.Hear(wording, Now);
    }

    public void Narrow(ConventionSet allowed) => Conventions = Conventions.Narrowed(allowed);

    public void Note(Step step)
    {
        var sketch = step.Sketch;
        _recollection.Note(step, Wording, Now);
        foreach (var (key, (_, _, usage)) in sketch.Symbols)
        {
            foreach (var flag in Remembered)
            {
                if ((usage & flag) != 0)
                    _usages[(key, (int)flag)] = Now;
            }
        }

        foreach (var hint in RememberedHints)
        {
            if ((sketch.Hints & hint) != 0)
                _usages[("", (int)hint)] = Now;
        }
    }

    public void NoteDisplay(string leftSide, Step step) => Push(_byLeftSide, leftSide, step);

    public void NoteStandard(string key, Premise premise)
    {
        _latest[(Topic.Standard, key)] = premise;
        _stated[premise] = Now;
    }

    public void State(Premise premise)
    {
        _stated[premise] = Now;
        foreach (var label in Wording.Labels())
            Push(_labelled, label, premise);

        // Nothing could be made of an integral, and a long law is no condition that a later step turns on.
        if (
            premise.Step.Sketch.Hints.HasFlag(Hints.Integrals)
            || (premise.Defined is null && premise.Step.Sketch.Symbols.Count > MaxSymbolsInACondition))
        {
            _latest.Remove((Topic.Definition, premise.Defined?.Key ?? ""));
        }
        else if (premise.SymmetrySign != 0)
        {
            _latest[(Topic.Symmetry, premise.Step.Sketch.Symbols.Keys.First())] = premise;
        }
        else if (premise.Defined is { } defined)
        {
            _latest[(Topic.Definition, defined.Key)] = premise;
            _latest.Remove((Topic.Symmetry, defined.Key));
        }
        else
        {
            foreach (var key in premise.Step.Sketch.Symbols.Keys)
                Push(_conditions, key, premise);
        }
    }

    public object? Answer(PaperQuestion question) =>
        (question.Topic, question.Subject) switch
        {
            (Topic.Definition, string key) => Cited.Find(premise => premise.Defined?.Key == key)
                ?? Latest(Topic.Definition, key),
            (Topic.Symmetry or Topic.Standard, string key) => Latest(question.Topic, key),
            (Topic.Conditions, string key) => ConditionsOn(key),
            (Topic.SameLeftSide, string side) => _byLeftSide.GetValueOrDefault(side)?.ToArray(),
            (Topic.Nearness, Premise premise) => NearnessOf(premise),
            (Topic.Continuity, Premise premise) => ContinuitySince(premise),
            (Topic.FourDimensions, _) => IsInFourDimensions() ? Yes : null,
            (Topic.AtAPoint, Premise premise) => _stated.TryGetValue(premise, out var at)
            && _wordings[at].Says(Cue.AtAPoint)
                ? Yes
                : null,
            (Topic.Usage, string key) => IsRecent(key, question.Detail, LifeOfAUsage),
            (Topic.Hint, _) => IsRecent("", question.Detail, LifeOfAHint),
            (Topic.Conventions, _) => Conventions,
            (Topic.Theme, string theme) => _recollection.StepsOn(theme, Now - question.Detail),
            (Topic.Remark, string remark) => _recollection.HasHeard(remark, Now - question.Detail) ? Yes : null,
            (Topic.Order, _) => Recollection.OrderIn(Wording),
            (Topic.LeadIn, _) => LeadIns.Of(Wording),
            (Topic.Cue, _) => Wording.Says((Cue)question.Detail) ? Yes : null,
            _ => null,
        };

    private static void Push<T>(Dictionary<string, List<T>> lists, string key, T item)
    {
        if (!lists.TryGetValue(key, out var list))
            lists[key] = list = [];

        list.Insert(0, item);
        if (list.Count > MaxListed)
            list.RemoveAt(MaxListed);
    }

    private object? IsRecent(string key, int flag, int life) =>
        _usages.TryGetValue((key, flag), out var time) && Now - time <= life ? Yes : null;

    private Premise? Latest(Topic topic, string key) =>
        _latest.TryGetValue((topic, key), out var premise)
        && Now - _stated[premise] <= (topic != Topic.Definition ? LifeOfAHint : LifeOf(premise))
            ? premise
            : null;

    private static int LifeOf(Premise premise) =>
        premise.IsSpecialCase ? LifeOfASpecialCase : premise.Defined!.Rank == 0 ? LifeOfAScalar : int.MaxValue;

    private Premise[]? ConditionsOn(string key)
    {
        var recent = _conditions
            .GetValueOrDefault(key)
            ?.FindAll(premise => Now - _stated[premise] <= LifeOfASpecialCase);
        var cited = Cited.FindAll(premise => premise.Defined is null && premise.Step.Sketch.Symbols.ContainsKey(key));
        return cited.Count + recent?.Count is > 0 || cited.Count > 0 ? [.. cited.Union(recent ?? [])] : null;
    }

    private Nearness? NearnessOf(Premise premise) => !_stated.TryGetValue(premise, out var stated) ? null
        : Now - stated <= 1 || Cited.Contains(premise) ? Nearness.Adjacent
        : Now - stated <= MaxFormulasInASentence && ContinuitySince(premise) == Continuity.SameSentence
            ? Nearness.Adjacent
        : Now - stated <= LifeOfASpecialCase ? Nearness.Near
        : Nearness.Far;

    /// <summary>Few steps ask, so the text is searched only then.</summary>
    private bool IsInFourDimensions()
    {
        while (_dimension is { IsFour: not false, Time: var time } && time < Now)
            _dimension = (time + 1, _wordings[time + 1].ShowsFourDimensions() ?? _dimension.IsFour);

        return _dimension.IsFour == true;
    }

    private Continuity? ContinuitySince(Premise premise) => !_stated.TryGetValue(premise, out var stated) ? null
        : stated == Now || Cited.Contains(premise) ? Continuity.SameSentence
        : Now - stated > LifeOfASpecialCase ? Continuity.NewCase
        : Enumerable.Range(stated + 1, Now - stated)
            .Min(time => _wordings[time].Since(_wordings[time - 1]));
}
