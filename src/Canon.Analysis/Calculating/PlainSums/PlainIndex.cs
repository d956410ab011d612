using Canon.Core;

namespace Canon.Analysis.Calculating.PlainSums;

/// <summary>A letter that a plain sum may use as an index, and how the term that is being read has used it.</summary>
internal sealed class PlainIndex(Letter letter)
{
    private long _term;

    // Null once it has been used twice.
    private Height? _first;

    public Letter Letter => letter;

    public TensorIndex At(Height height) => TensorIndex.Named(letter.Set.Core, letter.SortKey, height);

    /// <returns>False if the letter is now neither free nor summed in the term with that number.</returns>
    public bool TryUse(long term, Height height)
    {
        var isNew = _term != term;
        var isFreeOrSummed = isNew || (_first is { } first && (first != height || letter.Set.IsEuclidean));
        (_term, _first) = (term, isNew ? height : null);
        return isFreeOrSummed;
    }
}
