using Canon.Algebra.Evaluation.Models;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Context;

internal enum Topic : byte
{
    /// <summary>The <see cref="Premise"/> that defines a key.</summary>
    Definition,

    /// <summary>The one that states the symmetry of a key.</summary>
    Symmetry,

    /// <summary>The one that shows a key to be a standard object, as a Clifford relation does.</summary>
    Standard,

    /// <summary>The recent conditions that mention a key, latest first.</summary>
    Conditions,

    /// <summary>How near a premise is, as a <see cref="Nearness"/>.</summary>
    Nearness,

    /// <summary>What the text since a premise says, as a <see cref="Continuity"/>.</summary>
    Continuity,

    /// <summary>Whether the text so far shows four dimensions, and speaks of no other number.</summary>
    FourDimensions,

    /// <summary>Whether a premise was stated at a point.</summary>
    AtAPoint,

    /// <summary>Whether a recent step had this key with this <see cref="Usage"/>.</summary>
    Usage,

    /// <summary>Whether a recent step had this <see cref="Hints"/> flag.</summary>
    Hint,

    /// <summary>The <see cref="ConventionSet"/> that the paper allows so far.</summary>
    Conventions,

    /// <summary>Whether the words around the formula give this <see cref="Cue"/>.</summary>
    Cue,

    /// <summary>The latest displayed steps that have this left side.</summary>
    SameLeftSide,

    /// <summary>The steps on one of the <see cref="Themes"/> within so many formulas, latest first.</summary>
    Theme,

    /// <summary>Whether the text made one of the <see cref="Remarks"/> within so many formulas.</summary>
    Remark,

    /// <summary>The <see cref="Context.Order"/> to which the words around the formula say that it holds.</summary>
    Order,

    /// <summary>What the sentence before the formula says, as a <see cref="Context.LeadIn"/>.</summary>
    LeadIn,
}

internal enum Nearness : byte
{
    Far,
    Near,

    /// <summary>It is in the same formula, the one before or the same sentence, or is cited.</summary>
    Adjacent,
}

internal readonly record struct PaperQuestion(Topic Topic, object? Subject = null, int Detail = 0);

/// <summary>
/// What one step asks about the paper before it. The answers are kept, for the step's verdict stands as long as they
/// do.
/// </summary>
internal sealed class Inquiry(Func<PaperQuestion, object?> paper)
{
    private readonly Dictionary<PaperQuestion, object?> _answers = [];

    /// <summary>For a formula that stands in no paper.</summary>
    public static Inquiry Alone() => new(_ => null);

    public ConventionSet Conventions =>
        Ask(new PaperQuestion(Topic.Conventions)) as ConventionSet? ?? ConventionSet.All;

    public LeadIn LeadIn => (LeadIn?)Ask(new PaperQuestion(Topic.LeadIn)) ?? LeadIn.Unclear;

    public Order? StatedOrder => (Order?)Ask(new PaperQuestion(Topic.Order));

    public Answers Close() => new([.. _answers]);

    public Premise? DefinitionOf(string key) => (Premise?)Ask(new PaperQuestion(Topic.Definition, key));

    public Premise? SymmetryOf(string key) => (Premise?)Ask(new PaperQuestion(Topic.Symmetry, key));

    public Premise? ShowsStandard(string key) => (Premise?)Ask(new PaperQuestion(Topic.Standard, key));

    public Premise[] ConditionsOn(string key) => (Premise[]?)Ask(new PaperQuestion(Topic.Conditions, key)) ?? [];

    public Step[] StepsWithLeftSide(string side) => (Step[]?)Ask(new PaperQuestion(Topic.SameLeftSide, side)) ?? [];

    public Step[] StepsOn(string theme, int life) => (Step[]?)Ask(new PaperQuestion(Topic.Theme, theme, life)) ?? [];

    public bool HasSaid(string remark, int life) => Ask(new PaperQuestion(Topic.Remark, remark, life)) is not null;

    public Nearness NearnessOf(Premise premise) =>
        Ask(new PaperQuestion(Topic.Nearness, premise)) as Nearness? ?? Nearness.Near;

    public Continuity ContinuitySince(Premise premise) =>
        Ask(new PaperQuestion(Topic.Continuity, premise)) as Continuity? ?? Continuity.NewSentence;

    public bool IsInFourDimensions => Ask(new PaperQuestion(Topic.FourDimensions)) is not null;

    public bool IsAtAPoint(Premise premise) => Ask(new PaperQuestion(Topic.AtAPoint, premise)) is not null;

    public bool Shows(string key, Usage usage) => Ask(new PaperQuestion(Topic.Usage, key, (int)usage)) is not null;

    public bool Shows(Hints hint) => Ask(new PaperQuestion(Topic.Hint, null, (int)hint)) is not null;

    public bool Says(Cue cue) => Ask(new PaperQuestion(Topic.Cue, null, (int)cue)) is not null;

    private object? Ask(PaperQuestion question) =>
        _answers.TryGetValue(question, out var answer) ? answer : _answers[question] = paper(question);
}

/// <summary>All that a step was told about its paper.</summary>
internal readonly struct Answers(KeyValuePair<PaperQuestion, object?>[] answers)
{
    public bool HoldIn(Func<PaperQuestion, object?> paper)
    {
        foreach (var (question, answer) in answers)
        {
            var now = paper(question);
            if (!(answer is object[] list && now is object[] other ? list.SequenceEqual(other) : Equals(answer, now)))
                return false;
        }

        return true;
    }
}
