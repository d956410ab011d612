using System.Collections.Immutable;
using Canon.Algebra.Limits;
using Canon.Algebra.Symbols;
using Canon.Core;

namespace Canon.Algebra.Terms;

/// <summary>Takes bound factors apart and puts them together.</summary>
internal static class Factors
{
    /// <summary>What a row of derivatives acts on; any other factor is its own operand.</summary>
    public static BoundFactor Innermost(this BoundFactor factor) =>
        factor is DerivativeFactor derivative ? derivative.Operand.Innermost() : factor;

    /// <summary>The derivatives that open a factor, outermost first.</summary>
    public static List<DerivativeFactor> Row(this BoundFactor factor)
    {
        var row = new List<DerivativeFactor>();
        for (; factor is DerivativeFactor derivative; factor = derivative.Operand)
            row.Add(derivative);

        return row;
    }

    public static BoundFactor Under(this BoundFactor operand, IEnumerable<DerivativeFactor> row) =>
        row.Reverse().Aggregate(operand, (inner, outer) => new DerivativeFactor(outer.Derivative, outer.Index, inner));

    /// <summary>True for a derivative with nothing to act on, as in <c>(\partial_a + A_a)</c>.</summary>
    public static bool IsDangling(this BoundFactor factor) => factor.Innermost() is MissingOperand;

    public static BracketFactor Bracket(params IEnumerable<BoundTerm> terms) =>
        new(new BoundSum([.. terms]));

    public static BoundTerm Times(this BoundTerm term, Rational number) =>
        term with { Coefficient = ExactNumbers.Checked(term.Coefficient * number) };

    public static BoundTerm With(this BoundTerm term, int position, BoundFactor factor) =>
        term with { Factors = term.Factors.SetItem(position, factor) };

    public static BoundSum Minus(this BoundSum left, BoundSum right) =>
        new([.. left.Terms, .. right.Terms.Select(term => term.Times(-1))]);

    /// <summary>All letters that some factors use, in any role.</summary>
    public static HashSet<string> Letters(IEnumerable<BoundFactor> factors)
    {
        var letters = new HashSet<string>();
        foreach (var factor in factors)
            AddLetters(factor, letters);
        return letters;
    }

    /// <summary>The letters that one factor uses, without those of the factors within it.</summary>
    public static IEnumerable<string> LettersOf(BoundFactor factor) =>
        factor.OwnSlots.Select(slot => slot.Letter.Name).Concat(NamesOf(factor));

    /// <summary>Those of them that are no indices.</summary>
    public static IEnumerable<string> NamesOf(BoundFactor factor) =>
        factor switch
        {
            TensorFactor { Arguments: null, Head.IsBare: true } tensor => [Alphabet.Split(tensor.Head.Symbol).Core],
            TensorFactor tensor =>
            [
                Alphabet.Split(tensor.Head.Symbol).Core,
                tensor.Head.UpperLabel.Trim('(', ')'),
                tensor.Head.LowerLabel.Trim('(', ')'),
                .. tensor.Arguments?.Mentioned ?? [],
            ],
            DerivativeFactor derivative => [derivative.Derivative.Head.Symbol],
            BracketFactor bracket => bracket.Denominator?.Mentioned ?? [],
            DotProductFactor product => [product.Left.Symbol, product.Right.Symbol],
            ExponentialFactor { Base: null, NeedsFunctionName: false } => ["e"],
            OpaqueFactor opaque => opaque.Mentioned,
            _ => [],
        };

    /// <summary>A stacked tensor whose readings are all equal, as one of them.</summary>
    public static TensorFactor Unstacked(this TensorFactor tensor) =>
        tensor.Readings is [var first, ..] && tensor.HasEqualReadings() ? first : tensor;

    /// <summary>Puts other indices into a tensor, and into each reading of its stacked scripts.</summary>
    public static TensorFactor WithSlots(this TensorFactor tensor, ImmutableArray<BoundSlot> slots)
    {
        return tensor with { Slots = slots, Readings = tensor.Readings.IsEmpty ? [] : Reread(tensor.Readings, slots) };

        static ImmutableArray<TensorFactor> Reread(ImmutableArray<TensorFactor> old, ImmutableArray<BoundSlot> slots) =>
            [.. old.Select(reading => reading with { Slots = [.. reading.Slots.Select(slot => Moved(slot, slots))] })];
    }

    /// <summary>Changes every slot of a factor, at any depth, with no regard to the scope of dummies.</summary>
    public static BoundFactor MapSlots(this BoundFactor factor, Func<BoundSlot, BoundSlot> map) =>
        factor switch
        {
            TensorFactor tensor => tensor.WithSlots([.. tensor.Slots.Select(map)]),
            DerivativeFactor derivative => derivative with
            {
                Index = derivative.Index is { } index ? map(index) : null,
                Operand = derivative.Operand.MapSlots(map),
            },
            _ => factor.MapParts(part => part.MapSlots(map)),
        };

    public static BoundTerm MapSlots(this BoundTerm term, Func<BoundSlot, BoundSlot> map) =>
        term with { Factors = [.. term.Factors.Select(factor => factor.MapSlots(map))] };

    private static void AddLetters(BoundFactor factor, HashSet<string> letters)
    {
        // Rows of derivatives on a bare tensor are most factors, and need no lists.
        for (; factor is DerivativeFactor derivative; factor = derivative.Operand)
        {
            letters.Add(derivative.Derivative.Head.Symbol);
            if (derivative.Index is { } index)
                letters.Add(index.Letter.Name);
        }

        if (factor is TensorFactor { Arguments: null, Head.IsBare: true } tensor)
        {
            letters.Add(Alphabet.Split(tensor.Head.Symbol).Core);
            foreach (ref readonly var slot in tensor.Slots.AsSpan())
                letters.Add(slot.Letter.Name);
            return;
        }

        letters.UnionWith(LettersOf(factor));
        foreach (var part in factor.Parts)
            AddLetters(part, letters);
    }

    private static BoundSlot Moved(BoundSlot slot, ImmutableArray<BoundSlot> slots)
    {
        var moved = slots.First(other => other.Source == slot.Source);
        return slot.Holding(moved) with { Symmetrizer = moved.Symmetrizer };
    }
}
