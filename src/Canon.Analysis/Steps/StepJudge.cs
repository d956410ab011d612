using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps;

/// <summary>Gives one step its verdict.</summary>
internal sealed class StepJudge(Step step, Inquiry paper, CancellationToken cancellation)
{
    public Judgement Judge()
    {
        cancellation.ThrowIfCancellationRequested();
        if (!step.IsWhole)
            return new Judgement(Verdict.Unread, "It is not clear where a side begins or ends.");

        if (step.Formula.Spell(step.Left.Extent) == step.Formula.Spell(step.Right.Extent))
            return new Judgement(Verdict.Holds, "The sides are the same.");

        return Premise.Of(step).Defined is { } defined && paper.DefinitionOf(defined.Key) is null
            ? new Judgement(Verdict.States, $"This defines {defined.Head}.")
            : new Judgement(Verdict.Open, "This does not follow from what Canon knows.");
    }
}
