using System.Globalization;
using System.Runtime.InteropServices;
using Canon.Core;

namespace Canon.Analysis.Calculating.PlainSums;

/// <summary>
/// Reads terms such as <c>- \frac{1}{2} R_{ab}{}^{cd} F_{cd}</c> straight from their text, and gives up on anything
/// else.
/// </summary>
internal ref struct PlainReader(ReadOnlySpan<char> text, PlainVocabulary vocabulary)
{
    private readonly List<Factor> _factors = [];
    private readonly List<(PlainIndex Index, Height Height)> _slots = [];
    private ReadOnlySpan<char> _rest = text.TrimStart(' ');
    private long _term;

    public readonly bool IsAtEnd => _rest.IsEmpty;

    /// <returns>Null if the next term is not plain.</returns>
    public Term? ReadTerm()
    {
        _factors.Clear();
        _term = vocabulary.NextTerm();
        var isNegative = !Skip('+') && Skip('-');
        if (ReadCoefficient() is not { } size)
            return null;

        do
        {
            if (ReadFactor() is not { } factor)
                return null;
            _factors.Add(factor);
        }
        while (_rest is not ([] or ['+' or '-', ..]));

        return new Term(isNegative ? -size : size, CollectionsMarshal.AsSpan(_factors));
    }

    private Rational? ReadCoefficient()
    {
        if (!_rest.StartsWith(@"\frac{"))
            return CountDigits(_rest) == 0 ? Rational.One : ReadNumber();

        Take(@"\frac{".Length);
        return
            vocabulary.HasFractions
            && ReadNumber() is { } above
            && Skip('}')
            && Skip('{')
            && ReadNumber() is > 0 and var below
            && Skip('}')
            ? new Rational(above, below)
            : null;
    }

    private long? ReadNumber() =>
        long.TryParse(Take(CountDigits(_rest)), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    private Factor? ReadFactor()
    {
        var head = Take(LengthOfWord());
        _slots.Clear();
        while (ReadScript())
        {
            if (!Skip('{'))
                return vocabulary.Tensor(head, _slots.Count) is { } tensor ? Fill(tensor) : null;
            if (!Skip('}'))
                break;
        }

        return null;
    }

    private bool ReadScript()
    {
        var height = Skip('^') ? Height.Upper : Height.Lower;
        if (height == Height.Lower && !Skip('_'))
            return false;
        if (!Skip('{'))
            return ReadIndex(LengthOfWord(), height);

        while (ReadIndex(LengthOfNumberedWord(), height))
        {
            if (Skip('}'))
                return true;
        }

        return false;
    }

    private bool ReadIndex(int length, Height height)
    {
        if (vocabulary.Index(Take(length)) is not { } index)
            return false;

        _slots.Add((index, height));
        return index.TryUse(_term, height);
    }

    private readonly Factor? Fill(Tensor tensor)
    {
        var declared = vocabulary.DeclarationOf(tensor).Slots;
        var indices = new TensorIndex[_slots.Count];
        for (var i = 0; i < indices.Length; i++)
        {
            var (index, height) = _slots[i];
            if (declared[i].Set is { } set && set != index.Letter.Set.Name)
                return null;
            indices[i] = index.At(height);
        }

        return new Factor(tensor, ImmutableCollectionsMarshal.AsImmutableArray(indices));
    }

    /// <summary>Measures a letter or a command. Zero if neither comes next.</summary>
    private readonly int LengthOfWord()
    {
        if (_rest is not ['\\', ..])
            return _rest is [var letter, ..] && char.IsAsciiLetter(letter) ? 1 : 0;

        var length = 1;
        while (length < _rest.Length && char.IsAsciiLetter(_rest[length]))
            length++;
        return length;
    }

    private readonly int LengthOfNumberedWord()
    {
        var word = LengthOfWord();
        return word
            + _rest[word..] switch
            {
                ['_', >= '0' and <= '9', ..] => 2,
                ['_', '{', .. var inside]
                    when CountDigits(inside) is > 0 and var digits && inside[digits..] is ['}', ..] => digits + 3,
                _ => 0,
            };
    }

    private static int CountDigits(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : text.Length;

    private bool Skip(char expected) => _rest is [var next, ..] && next == expected && !Take(1).IsEmpty;

    private ReadOnlySpan<char> Take(int length)
    {
        var taken = _rest[..length];
        while (length < _rest.Length && _rest[length] == ' ')
            length++;
        _rest = _rest[length..];
        return taken;
    }
}
