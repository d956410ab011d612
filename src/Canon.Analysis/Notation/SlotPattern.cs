using System.Collections.Frozen;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Notation;

/// <summary>What a formula shows about one of its script letters, whatever its paper does.</summary>
[Flags]
internal enum SlotFacts
{
    None = 0,
    Raised = 1,
    SharesScript = 2,
    OnDerivative = 4,
    Contracted = 8,
    Anchored = 16,
    AlsoSymbol = 32,
    OnlyOnDerivatives = 64,
    FollowsComma = 128,
    Staggered = 256,

    /// <summary>Its factor has the same letter again.</summary>
    Traced = 512,

    /// <summary>Its statement has the letter four times or more.</summary>
    Frequent = 1024,

    /// <summary>Its factor also has a 0, an i or a j, as <c>T^0_\mu</c> does.</summary>
    BesideComponent = 2048,
    Dotted = 4096,
}

/// <summary>A way of writing a script letter. Spaces separate a list, and an empty one allows anything.</summary>
internal sealed class SlotPattern(string letters, string heads = "", string beside = "", string only = "")
{
    private readonly FrozenSet<string> _beside = Words(beside);
    private readonly FrozenSet<string> _only = Words(only);

    /// <summary>Without accents, primes and numbers.</summary>
    public FrozenSet<string> Letters { get; } = Words(letters);

    /// <summary>With an accent, or without to allow any.</summary>
    public FrozenSet<string> Heads { get; } = Words(heads);

    /// <summary>A letter of a word or of arithmetic has the rank 0, and fits no pattern.</summary>
    public int MinRank { get; init; } = 1;

    public int MaxRank { get; init; } = int.MaxValue;

    public SlotFacts With { get; init; }

    public SlotFacts Without { get; init; }

    /// <summary>For a slot that has one of the <see cref="Letters"/>.</summary>
    /// <remarks>
    /// Of the other letters at its height, one must be listed as "beside", and none may be missing from "only".
    /// </remarks>
    public bool Matches(ScriptSlot slot) =>
        slot.Rank >= MinRank
        && slot.Rank <= MaxRank
        && (Heads.Count == 0 || Heads.Contains(slot.Carrier.Head) || Heads.Contains(slot.Carrier.Name))
        && FactsOf(slot, With | Without) == With
        && (_beside.Count == 0 || Neighbours(slot).Any(other => other.Letter != slot.Letter && IsIn(_beside, other)))
        && (_only.Count == 0 || Neighbours(slot).All(other => IsIn(_only, other)));

    private static bool IsIn(FrozenSet<string> letters, ScriptSlot slot) => letters.Contains(slot.Shape.Core);

    private static IEnumerable<ScriptSlot> Neighbours(ScriptSlot slot) =>
        slot.Carrier.Slots.Where(other => other != slot && other.IsRaised == slot.IsRaised);

    private static SlotFacts FactsOf(ScriptSlot slot, SlotFacts asked)
    {
        var facts = SlotFacts.None;
        for (var rest = (int)asked; rest != 0; rest &= rest - 1)
        {
            var fact = (SlotFacts)(rest & -rest);
            facts |= Holds(fact, slot) ? fact : SlotFacts.None;
        }

        return facts;
    }

    private static bool Holds(SlotFacts fact, ScriptSlot slot) =>
        fact switch
        {
            SlotFacts.Raised => slot.IsRaised,
            SlotFacts.SharesScript => slot.SharesScript,
            SlotFacts.OnDerivative => slot.Carrier.IsDerivative,
            SlotFacts.Contracted => slot.IsContracted,
            SlotFacts.Anchored => slot.IsAnchored,
            SlotFacts.AlsoSymbol => slot.IsAlsoSymbol,
            SlotFacts.OnlyOnDerivatives => slot.IsOnlyOnDerivatives,
            SlotFacts.FollowsComma => slot.FollowsComma,
            SlotFacts.Staggered => slot.Carrier.Node.Scripts is [_, { IsStaggered: true }, ..],
            SlotFacts.Traced => IsTraced(slot),
            SlotFacts.Dotted => slot.Letter.StartsWith(@"\dot", StringComparison.Ordinal),
            SlotFacts.Frequent => slot.Occurrences >= 4,
            _ => slot.Carrier.Node.Scripts.Any(script => script.Items.Any(item => item.Text is "0" or "i" or "j")),
        };

    private static bool IsTraced(ScriptSlot slot) => Neighbours(slot).Any(other => other.Letter == slot.Letter);

    private static FrozenSet<string> Words(string words) =>
        words.Split(' ', StringSplitOptions.RemoveEmptyEntries).ToFrozenSet();
}
