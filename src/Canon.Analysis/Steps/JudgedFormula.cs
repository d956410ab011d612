using System.Collections.Concurrent;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps;

/// <summary>
/// A formula with the judgements that its steps have had. One is made again only if the paper before it now answers
/// one of its questions otherwise. Equal formulas share it, on any thread.
/// </summary>
internal sealed class JudgedFormula(StepFormula formula)
{
    // The same formula may stand in several places, with another paper before each.
    private const int MaxRecent = 4;

    private readonly Known[]?[] _recent = new Known[formula.Steps.Count][];

    // A formula that stands in more places than that would otherwise be judged anew in each, after every edit.
    private ConcurrentDictionary<(int Step, int Copy), Known>? _byCopy;

    public StepFormula Formula => formula;

    public bool WasJudged => _recent is [] or [.., not null];

    /// <summary>What was last made of a step, whatever the paper had said before it.</summary>
    public Judgement? Latest(Step step) => _recent[step.Number]?[0].Judgement;

    /// <param name="step">One of its steps.</param>
    /// <param name="copy">How often the formula has stood in the paper before.</param>
    /// <param name="paper">What the paper has said so far.</param>
    /// <param name="cancellation">Stops the work.</param>
    public Judgement Judge(Step step, int copy, Func<PaperQuestion, object?> paper, CancellationToken cancellation)
    {
        if (_byCopy?.GetValueOrDefault((step.Number, copy)) is { } own && own.Answers.HoldIn(paper))
            return own.Judgement;

        var known = Recall(step, paper) ?? JudgeAnew(step, paper, cancellation);
        if (copy >= MaxRecent || _byCopy is not null)
            LazyInitializer.EnsureInitialized(ref _byCopy, () => new())[(step.Number, copy)] = known;
        return known.Judgement;
    }

    private Known? Recall(Step step, Func<PaperQuestion, object?> paper)
    {
        foreach (var known in _recent[step.Number] ?? [])
        {
            if (known.Answers.HoldIn(paper))
                return known;
        }

        return null;
    }

    private Known JudgeAnew(Step step, Func<PaperQuestion, object?> paper, CancellationToken cancellation)
    {
        var inquiry = new Inquiry(paper);
        var judgement = new StepJudge(step, inquiry, cancellation).Judge();
        var known = new Known(inquiry.Close(), judgement);
        _recent[step.Number] = [known, .. _recent[step.Number]?.Take(MaxRecent - 1) ?? []];
        return known;
    }

    private sealed record Known(Answers Answers, Judgement Judgement);
}
