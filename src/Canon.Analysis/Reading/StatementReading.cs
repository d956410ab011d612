using Canon.Algebra.Expressions;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Reading;

/// <summary>One statement of a formula, with its slots at any depth.</summary>
internal sealed class StatementReading(
    FormulaReading formula,
    Chain chain,
    Equation equation,
    ArraySegment<ScriptSlot> slots)
{
    /// <summary>Pairing is quadratic in the slots of a term, so a larger one is left alone.</summary>
    public const int MaxSlots = 2000;

    private bool? _isTooLarge;

    public FormulaReading Formula { get; } = formula;

    public Chain Chain { get; } = chain;

    public Equation Equation { get; } = equation;

    public ArraySegment<ScriptSlot> Slots { get; } = slots;

    /// <summary>The brackets that hold a slot and may be either an argument or a factor.</summary>
    public required Ambiguity[] DoubtfulBrackets { get; init; }

    /// <summary>The first thing in it that could not be read, which silences it.</summary>
    public required Unreadable? Obstacle { get; init; }

    public bool IsTooLarge => _isTooLarge ??= Slots.Count > MaxSlots && Width(Equation) > MaxSlots;

    /// <summary>From its first term to its last.</summary>
    public TokenRange Tokens =>
        Equation.Members.First(member => member.Terms.Length > 0).Extent
            .Through(Equation.Members.Last(member => member.Terms.Length > 0).Extent)
            .ToTokens();

    private Dictionary<TokenRange, int> Positions =>
        field ??= DoubtfulBrackets.Index().ToDictionary(bracket => bracket.Item.Tokens, bracket => bracket.Index);

    private Dictionary<string, int> Counts => field ??= Slots.CountBy(slot => slot.Letter).ToDictionary();

    /// <returns>Null unless the bracket is one of <see cref="DoubtfulBrackets"/>.</returns>
    public int? PositionAmongDoubtful(Extent bracket) =>
        DoubtfulBrackets.Length > 0 && Positions.TryGetValue(bracket.ToTokens(), out var position) ? position : null;

    public IEnumerable<ScriptSlot> SlotsIn(Extent extent) =>
        Slots.Where(slot => extent.Contains(slot.Tokens.ToExtent()));

    public int CountOf(string letter) => Counts.GetValueOrDefault(letter);

    /// <summary>The most slots that a term has once its brackets are multiplied out.</summary>
    private int Width(Expression expression) =>
        expression switch
        {
            Addition or Canon.Algebra.Expressions.Equation => expression.Parts.Select(Width).DefaultIfEmpty().Max(),
            Quantity or ScriptedExpression => (Formula.CarrierOf(expression)?.Slots.Length ?? 0)
                + expression.Parts.Sum(Width),
            _ => expression.Parts.Sum(Width),
        };
}
