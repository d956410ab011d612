using Canon.Syntax.Formulas;

namespace Canon.Analysis.Reading;

/// <summary>A factor with letters in its scripts.</summary>
internal sealed class Carrier(Scripted node, string head, bool isDerivative)
{
    public Scripted Node { get; } = node;

    /// <summary>
    /// Its symbol without accents, primes and labels, so that <c>\dot{x}'</c> shares the evidence on <c>x</c>.
    /// </summary>
    public string Head { get; } = head;

    /// <summary>It is <c>\partial</c> or <c>\nabla</c>, or what a derivative is taken by.</summary>
    public bool IsDerivative { get; } = isDerivative;

    public ScriptSlot[] Slots { get; set; } = [];

    /// <summary>Its symbol with its accents, or else the same as its head.</summary>
    public string Name => (Node.Base as Symbol)?.Name ?? Head;

    /// <summary>Dots stand for some of its indices.</summary>
    public bool HasVariableRank { get; set; }

    public bool IsTooLarge => Slots.Length > StatementReading.MaxSlots;

    /// <summary>
    /// Its scripts are set off from each other to show the order of slots, which no one does for a label.
    /// </summary>
    public bool IsStaggered =>
        Node.Scripts.Count > 1
        && (Node.Scripts[1].IsStaggered
            || Node.Scripts.Any(script => script.Items is [{ Kind: ScriptItemKind.Padding }, ..]));

    /// <summary>The head of a symbol. A font makes another head, and an accent does not.</summary>
    public static string HeadOf(string symbol) =>
        symbol[^1] != '}' || symbol.StartsWith(@"\math", StringComparison.Ordinal)
            ? symbol
            : Alphabet.Split(symbol).Core;
}
