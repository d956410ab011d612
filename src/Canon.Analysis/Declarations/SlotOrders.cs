using Canon.Core;

namespace Canon.Analysis.Declarations;

/// <summary>The orders in which stacked scripts, as in <c>W^a_{bc}</c>, may fill a tensor's slots.</summary>
internal static class SlotOrders
{
    private const int MaxOrders = 128;

    public static bool IsStacked(Spelling spelling)
    {
        for (var i = 1; i < spelling.Slots.Length; i++)
        {
            if (spelling.Slots[i].Column == spelling.Slots[i - 1].Column
                && spelling.Slots[i].Height != spelling.Slots[i - 1].Height)
                return true;
        }

        return false;
    }

    /// <summary>Each order lists, slot by slot, which typed index stands there.</summary>
    /// <returns>Null if there are too many.</returns>
    public static List<int[]>? Of(Spelling spelling, bool heedPadding = true)
    {
        List<int[]> orders = [[]];
        foreach (var column in spelling.Slots.Index().GroupBy(slot => slot.Item.Column))
        {
            int[] upper = [.. column.Where(slot => slot.Item.Height == Height.Upper).Select(slot => slot.Index)];
            int[] lower = [.. column.Where(slot => slot.Item.Height == Height.Lower).Select(slot => slot.Index)];
            List<int[]> ways = upper.Length == 0 || lower.Length == 0 ? [[.. upper, .. lower]]
                : heedPadding && Padded(spelling, upper, lower) is { } padded ? [padded]
                : [.. Interleavings(upper, lower).Take(MaxOrders + 1)];
            orders = [.. orders.SelectMany(order => ways.Select(way => (int[])[.. order, .. way])).Take(MaxOrders + 1)];
            if (orders.Count > MaxOrders)
                return null;
        }

        return orders;
    }

    /// <summary>The typed order, with the upper script of each column first.</summary>
    public static int[] UpperFirst(Spelling spelling) =>
        [
            .. Enumerable
                .Range(0, spelling.Slots.Length)
                .OrderBy(i => spelling.Slots[i].Column)
                .ThenByDescending(i => spelling.Slots[i].Height),
        ];

    /// <summary>
    /// The one order in which every padding stands opposite indices of the other script, if there is one.
    /// </summary>
    private static int[]? Padded(Spelling spelling, int[] upper, int[] lower)
    {
        if (spelling.Slots[upper[0]].IsPadded == spelling.Slots[lower[0]].IsPadded)
            return null;

        var (first, second) = spelling.Slots[lower[0]].IsPadded
            ? (Runs(upper), Runs(lower))
            : (Runs(lower), Runs(upper));
        return first.Count - second.Count is 0 or 1
            ? [.. first.SelectMany((run, i) => i < second.Count ? run.Concat(second[i]) : run)]
            : null;

        List<List<int>> Runs(int[] script)
        {
            var runs = new List<List<int>>();
            foreach (var slot in script)
            {
                if (runs.Count == 0 || spelling.Slots[slot].IsPadded)
                    runs.Add([]);

                runs[^1].Add(slot);
            }

            return runs;
        }
    }

    private static IEnumerable<int[]> Interleavings(int[] upper, int[] lower)
    {
        // Where each upper index stands, counted up like an odometer.
        var (places, length) = (Enumerable.Range(0, upper.Length).ToArray(), upper.Length + lower.Length);
        while (true)
        {
            var (u, l) = (0, 0);
            yield return
            [
                .. Enumerable
                    .Range(0, length)
                    .Select(place => u < upper.Length && places[u] == place ? upper[u++] : lower[l++]),
            ];

            var last = upper.Length - 1;
            while (last >= 0 && places[last] == lower.Length + last)
                last--;

            if (last < 0)
                yield break;

            for (var (i, place) = (last, places[last] + 1); i < upper.Length; i++)
                places[i] = place++;
        }
    }
}
