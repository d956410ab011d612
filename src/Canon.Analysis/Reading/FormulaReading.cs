using Canon.Algebra.Expressions;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Reading;

/// <summary>
/// The likeliest reading of a formula, and the letters in its scripts. It depends on no declaration and on no other
/// formula. For another reading, give a <see cref="Chooser"/> to an <see cref="ExpressionReader"/>.
/// </summary>
internal sealed class FormulaReading
{
    private static readonly Dictionary<int, Carrier> NoCarriers = [];

    private readonly Formula _formula;
    private readonly Dictionary<int, Carrier> _carriers = NoCarriers;
    private readonly int[] _slotsBefore = [];
    private Equation[]? _equations;

    /// <remarks>Most formulas of a paper are a letter or two, and are only read if someone asks.</remarks>
    public FormulaReading(Formula formula)
    {
        _formula = formula;
        if (!MayShowNotation(formula))
            return;

        var reader = new ExpressionReader(formula);
        var finder = new SlotFinder(reader);
        var found = new List<(int Chain, Range Slots, Ambiguity[] Brackets, Unreadable? Obstacle)>();
        _equations = new Equation[formula.Chains.Count];
        for (var i = 0; i < _equations.Length; i++)
        {
            var first = finder.Slots.Count;
            var obstacle = finder.Search(_equations[i] = reader.Read(formula.Chains[i]));
            if (finder.Slots.Count > first)
                found.Add((i, first..finder.Slots.Count, [.. reader.DoubtfulBrackets], obstacle));

            reader.DoubtfulBrackets.Clear();
        }

        (Slots, Counters, Variables) = ([.. finder.Slots], [.. finder.Counters], [.. finder.Variables]);
        (Directions, Symbols) = ([.. finder.Directions], [.. finder.Symbols]);
        if (Slots.Length == 0)
            return;

        (_carriers, _slotsBefore) = (finder.Carriers, CountSlotsBefore(formula, Slots));
        SlotSurroundings.NoteFormula(Slots, formula, finder.Constrained, finder.Stepped);
        Statements = new StatementReading[found.Count];
        foreach (var (i, (chain, range, brackets, obstacle)) in found.Index())
        {
            var (offset, count) = range.GetOffsetAndLength(Slots.Length);
            var slots = new ArraySegment<ScriptSlot>(Slots, offset, count);
            SlotSurroundings.NoteStatement(slots);
            Statements[i] = new StatementReading(this, formula.Chains[chain], _equations[chain], slots)
            {
                DoubtfulBrackets = Array.FindAll(brackets, bracket => SlotsIn(bracket.Tokens.ToExtent()) > 0),
                Obstacle = obstacle,
            };
        }
    }

    /// <summary>One for each chain of the formula.</summary>
    public Equation[] Equations => _equations ??= [.. _formula.Chains.Select(new ExpressionReader(_formula).Read)];

    /// <summary>The statements that have a slot.</summary>
    public StatementReading[] Statements { get; } = [];

    /// <summary>All slots, by their number.</summary>
    public ScriptSlot[] Slots { get; } = [];

    /// <inheritdoc cref="SlotFinder.Counters"/>
    public string[] Counters { get; } = [];

    /// <inheritdoc cref="SlotFinder.Variables"/>
    public string[] Variables { get; } = [];

    /// <inheritdoc cref="SlotFinder.Directions"/>
    public string[] Directions { get; } = [];

    /// <inheritdoc cref="SlotFinder.Symbols"/>
    public (string Name, SymbolUse Use)[] Symbols { get; } = [];

    /// <summary>The slots of a <see cref="Quantity"/> or a <see cref="ScriptedExpression"/>, in any reading.</summary>
    public Carrier? CarrierOf(Expression factor) => _carriers.GetValueOrDefault(factor.Extent.End);

    public int SlotsIn(Extent extent) => Slots.Length == 0 ? 0 : _slotsBefore[extent.End] - _slotsBefore[extent.Start];

    private static bool MayShowNotation(Formula formula)
    {
        foreach (ref readonly var token in formula.Tokens)
        {
            if (token.Kind is TokenKind.Subscript or TokenKind.Superscript || token.Text is @"\frac" or @"\int")
                return true;
        }

        return false;
    }

    private static int[] CountSlotsBefore(Formula formula, ScriptSlot[] slots)
    {
        var counts = new int[formula.Tokens.Length + 1];
        foreach (var slot in slots)
            counts[slot.Tokens.Start + 1]++;

        for (var i = 1; i < counts.Length; i++)
            counts[i] += counts[i - 1];

        return counts;
    }
}
