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
    private const int MaxKept = 4;

    private readonly (Answers Answers, Judgement Judgement)[]?[] _known = new (Answers, Judgement)[
        formula.Steps.Count
    ][];

    public StepFormula Formula => formula;

    public bool WasJudged => _known is [] or [.., not null];

    /// <summary>What was last made of a step, whatever the paper had said before it.</summary>
    public Judgement? Latest(Step step) => _known[step.Number]?[0].Judgement;

    public Judgement Judge(Step step, Func<PaperQuestion, object?> paper, CancellationToken cancellation)
    {
        var known = _known[step.Number] ?? [];
        foreach (var (answers, earlier) in known)
        {
            if (answers.HoldIn(paper))
                return earlier;
        }

        var inquiry = new Inquiry(paper);
        var judgement = new StepJudge(step, inquiry, cancellation).Judge();
        _known[step.Number] = [(inquiry.Close(), judgement), .. known.Take(MaxKept - 1)];
        return judgement;
    }
}
