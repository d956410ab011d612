using System.Globalization;
using System.Numerics;
using System.Text;
using Canon.Algebra.Canonical;
using Canon.Algebra.Limits;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>
/// Prints a lone trace of Dirac matrices whose indices are all free and at one height. Its terms are the pairings of
/// the indices, and come out in canonical order, so that none has to be built, collected or sorted.
/// </summary>
/// <remarks>Tests hold it to the general way, letter for letter.</remarks>
internal sealed class FreeTrace
{
    // 135,135 terms. Two more give two million.
    private const int MaxMatrices = 14;

    private readonly int[] _places;
    private readonly string[,] _metrics;
    private readonly string _number;
    private readonly char[] _term;
    private readonly StringBuilder _text = new();

    private FreeTrace(List<BoundSlot> slots, Rational size, Func<BoundSlot, BoundSlot, string> metric)
    {
        _places = [.. Enumerable.Range(0, slots.Count).OrderBy(i => slots[i].Letter.SortKey, StringComparer.Ordinal)];
        _metrics = new string[slots.Count, slots.Count];
        var longest = 0;
        for (var i = 0; i < slots.Count; i++)
        {
            for (var j = i + 1; j < slots.Count; j++)
            {
                _metrics[i, j] = metric(slots[_places[i]], slots[_places[j]]) + " ";
                longest = Math.Max(longest, _metrics[i, j].Length);
            }
        }

        _number = size == 1 ? "" : TermPrinter.Print(size) + " ";
        _term = new char[longest * slots.Count / 2];
    }

    /// <returns>Null if the sum is anything else.</returns>
    /// <exception cref="LimitException">The trace is too long.</exception>
    public static string? Print(BoundSum sum, Simplifier simplifier)
    {
        if (sum.Terms is not [{ Factors: [.., BracketFactor { Operation: LinearOperation.Trace } trace] } term]
            || trace.Content.Terms is not [{ Factors: [TensorFactor { Slots: [var first] }, ..] } product]
            || !term.Factors.SkipLast(1).All(factor => factor is NumberFactor)
            || simplifier.DiracAlgebras.FirstOrDefault(one => product.Factors.All(one.IsGamma))
                is not { Size: { } size } algebra
            || simplifier.Theory.DefinitionOf(algebra.Gamma) is not null)
            return null;

        var slots = IndexCensus.Of(product, simplifier.Rules).Free.ToList();
        var sign = slots.Count % 2 == 1 ? 0 : slots.Count % 4 == 0 ? 1 : algebra.Sign;
        var number = term.Factors.OfType<NumberFactor>()
            .Aggregate(term.Coefficient * product.Coefficient * size * sign, (all, one) => all * one.Value);
        if (number.IsZero || slots.Count != product.Factors.Length
            || !slots.TrueForAll(slot => slot.Height == first.Height && Invariants.IsIndexOf(slot.Letter, algebra.Set)))
            return null;

        if (slots.Count > MaxMatrices)
        {
            throw new LimitException(string.Create(
                CultureInfo.InvariantCulture, $"A trace has more free indices than the limit of {MaxMatrices}."));
        }

        slots = [.. product.Factors.Select(factor => factor.OwnSlots[0])];
        var printer = new FreeTrace(slots, Rational.Abs(ExactNumbers.Checked(number)), Metric);
        var all = (1u << slots.Count) - 1;
        printer.Pair(all, all, 0, isNegative: number.Sign < 0);
        return printer._text.ToString();

        string Metric(BoundSlot a, BoundSlot b)
        {
            var metric = BoundTerm.Of(simplifier.Theory.Invariants.Between(algebra.Set, a, b));
            return ((NormalForm.Nonzero)simplifier.Normalizer.Normalize(metric)).Spell().ToString();
        }
    }

    /// <summary>Pairs the first of the indices that are left with each of the others.</summary>
    /// <param name="left">Those indices as bits, in alphabetical order.</param>
    /// <param name="standing">The same in the order of the trace. Each one between a pair gives a minus sign.</param>
    /// <param name="length">How much of the term is written.</param>
    /// <param name="isNegative">Its sign so far.</param>
    private void Pair(uint left, uint standing, int length, bool isNegative)
    {
        if (left == 0)
        {
            _text.Append(_text.Length == 0 ? (isNegative ? "-" : "") : (isNegative ? " - " : " + "))
                .Append(_number).Append(_term, 0, length - 1);
            return;
        }

        var first = BitOperations.TrailingZeroCount(left);
        left &= left - 1;
        for (var others = left; others != 0; others &= others - 1)
        {
            var second = BitOperations.TrailingZeroCount(others);
            var metric = _metrics[first, second];
            metric.CopyTo(_term.AsSpan(length));
            var (one, other) = (1u << _places[first], 1u << _places[second]);
            var rest = standing & ~(one | other);
            var isOdd = BitOperations.PopCount(rest & ((one - 1) ^ (other - 1))) % 2 == 1;
            Pair(left & ~(1u << second), rest, length + metric.Length, isNegative != isOdd);
        }
    }
}
