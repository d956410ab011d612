using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices.Outlines;

/// <summary>A piece of a term that matters to its indices.</summary>
internal abstract class Part;

/// <summary>A factor with letters in its scripts.</summary>
internal sealed class Carrier(Scripted node, string head, bool isDerivative) : Part
{
    public Scripted Node { get; } = node;

    /// <summary>
    /// Its symbol without accents, primes and labels, so that <c>\dot{x}'</c> shares the evidence on <c>x</c>.
    /// </summary>
    public string Head { get; } = head;

    /// <summary>It is <c>\partial</c> or <c>\nabla</c>, or what a derivative is taken by.</summary>
    public bool IsDerivative { get; } = isDerivative;

    public Slot[] Slots { get; set; } = [];

    public bool IsTooLarge => Slots.Length > StatementOutline.MaxSlots;

    /// <summary>
    /// Its scripts are set off from each other to show the order of slots, which no one does for a label.
    /// </summary>
    public bool IsStaggered =>
        Node.Scripts.Count > 1
        && (Node.Scripts[1].IsStaggered
            || Node.Scripts.Any(script => script.Items is [{ Kind: ScriptItemKind.Padding }, ..]));
}

/// <summary>Sums whose free indices pass out to the term: a bracket, or the two halves of a commutator.</summary>
internal sealed class Bracket(TermOutline[][] sums) : Part
{
    public TermOutline[][] Sums { get; } = sums;

    /// <summary>If it may be an argument instead: its position among such brackets of the statement.</summary>
    public int? Choice { get; set; }

    /// <summary>It holds one indexed symbol, as in <c>f(x^\mu)</c>, and so is more likely an argument.</summary>
    public bool IsSimple => Sums is [[{ Parts: [Carrier { IsDerivative: false }] }]];

    /// <summary>Its terms are products of several indexed factors, which an argument hardly is.</summary>
    public bool HoldsProducts => Array.Exists(Sums, sum => Array.Exists(sum, term => term.Parts.Length > 1));

    /// <summary>The letter that makes it a power, unless that letter is an index.</summary>
    public Slot? Exponent { get; set; }
}

/// <summary>
/// A power, root, denominator, exponent or argument. It closes its dummies, and its free letters may or may not count.
/// </summary>
internal sealed class ClosedScope(ChainOutline[] chains, bool isScalar) : Part
{
    public ChainOutline[] Chains { get; } = chains;

    /// <summary>Only a number makes sense in it, as under a root.</summary>
    public bool IsScalar { get; } = isScalar;
}

/// <summary>
/// An explicit sum or product. With no letters it may bind any, but a sum over "spins" binds no Greek one.
/// </summary>
internal sealed class Binder(string[] letters, bool isOverWord = false) : Part
{
    public string[] Letters { get; } = letters;

    public bool Binds(Slot slot) =>
        Letters.Length == 0
            ? !(isOverWord && slot.Family == Family.Greek)
            : Array.IndexOf(Letters, slot.Shape.Core) >= 0;
}

/// <summary>A term, reduced to what matters to its indices.</summary>
/// <param name="Source">The term in the tree.</param>
/// <param name="Parts">Its parts in reading order.</param>
/// <param name="IsOpen">It matches any indices: zero, dots, a matrix, "h.c.", or a term that goes on elsewhere.</param>
internal sealed record TermOutline(Product Source, Part[] Parts, bool IsOpen)
{
    public TokenRange Tokens => Source.Tokens;
}

/// <summary>A statement, reduced to what matters to its indices.</summary>
internal sealed record ChainOutline(Chain Source, TermOutline[][] Members);
