namespace Canon.Core;

/// <summary>Unsigned permutations as plain arrays of images.</summary>
internal static class Permutations
{
    public static int[] Identity(int rank)
    {
        var map = new int[rank];
        for (var slot = 0; slot < map.Length; slot++)
            map[slot] = slot;
        return map;
    }

    /// <summary>Sets <c>product[i] = left[right[i]]</c>. The product may overwrite <paramref name="right"/>.</summary>
    public static void Compose(ReadOnlySpan<int> left, ReadOnlySpan<int> right, Span<int> product)
    {
        product = product[..right.Length];
        for (var i = 0; i < right.Length; i++)
            product[i] = left[right[i]];
    }

    /// <summary>
    /// Sorts a permutation by transpositions, and returns 1 if they were even in number and -1 if odd.
    /// </summary>
    public static int SortForParity(Span<int> map)
    {
        var parity = 1;
        for (var i = 0; i < map.Length; i++)
        {
            while (map[i] is var image && image != i)
            {
                (map[i], map[image]) = (map[image], image);
                parity = -parity;
            }
        }

        return parity;
    }
}
