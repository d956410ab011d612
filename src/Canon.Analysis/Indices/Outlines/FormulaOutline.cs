using Canon.Syntax.Formulas;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Indices.Outlines;

/// <summary>One statement of a formula with all that was found in it.</summary>
/// <param name="Chain">Its terms.</param>
/// <param name="Slots">Its slots, at any depth.</param>
/// <param name="Choices">The brackets that may be arguments.</param>
/// <param name="Unread">The first thing in it that could not be read, which silences it.</param>
internal sealed record StatementOutline(ChainOutline Chain, ArraySegment<Slot> Slots, Bracket[] Choices, Unread? Unread)
{
    /// <summary>Pairing is quadratic in the slots of a term, so a larger one is left alone.</summary>
    public const int MaxSlots = 2000;

    public bool IsTooLarge { get; } =
        Slots.Count > MaxSlots && Chain.Members.Any(member => member.Any(term => Width(term) > MaxSlots));

    public TokenRange Tokens
    {
        get
        {
            var terms = Chain.Source.Members.SelectMany(member => member.Terms).ToList();
            return terms[0].SignTokens.Through(terms[^1].Tokens);
        }
    }

    private Dictionary<string, int> Counts => field ??= Slots.CountBy(slot => slot.Letter).ToDictionary();

    public int CountOf(string letter) => Counts.GetValueOrDefault(letter);

    /// <summary>The most slots that a term has once its brackets are multiplied out.</summary>
    private static int Width(TermOutline term) => term.Parts.Sum(part => part switch
    {
        Carrier carrier => carrier.Slots.Length,
        Bracket bracket => bracket.Sums.Sum(Width),
        ClosedScope scope => scope.Chains.Sum(chain => chain.Members.Sum(Width)),
        _ => 0,
    });

    private static int Width(TermOutline[] sum) => sum.Length == 0 ? 0 : sum.Max(Width);
}

/// <summary>What a formula's tree says about possible indices, before any evidence or declaration is heard.</summary>
/// <param name="Statements">The statements that have a slot.</param>
/// <param name="Slots">All slots, by their number.</param>
/// <param name="Counters">The letters that it sums explicitly or does arithmetic with in a subscript.</param>
/// <param name="Variables">The letters that it differentiates or integrates by.</param>
internal sealed record FormulaOutline(
    StatementOutline[] Statements,
    Slot[] Slots,
    string[] Counters,
    string[] Variables)
{
    private static readonly FormulaOutline Empty = new([], [], [], []);

    public static FormulaOutline Read(Formula formula)
    {
        foreach (ref readonly var token in formula.Tokens)
        {
            if (token.Kind is TokenKind.Subscript or TokenKind.Superscript || token.Text is @"\frac" or @"\int")
                return new OutlineReader(formula).Read();
        }

        return Empty;
    }
}
