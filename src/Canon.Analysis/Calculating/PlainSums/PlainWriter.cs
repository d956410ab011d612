using System.Text;
using Canon.Algebra.Canonical;
using Canon.Core;

namespace Canon.Analysis.Calculating.PlainSums;

/// <summary>Prints the terms of a plain sum as <see cref="TermPrinter"/> would, without binding them.</summary>
internal sealed class PlainWriter(PlainVocabulary vocabulary)
{
    private const int UsualLength = 4096;

    private readonly List<Dummies> _dummies = [];
    private readonly HashSet<string> _used = [];
    private StringBuilder _text = new(UsualLength);

    public PlainVocabulary Vocabulary => vocabulary;

    public string Print(ReadOnlySpan<(Rational Coefficient, Monomial Monomial)> terms)
    {
        _text.Clear();
        foreach (var (coefficient, monomial) in terms)
        {
            _text.Append(TermPrinter.SignOf(coefficient, isFirst: _text.Length == 0));
            if (Rational.Abs(coefficient) is var size && size != Rational.One)
                _text.Append(TermPrinter.Print(size)).Append(' ');

            ReserveLetters(monomial);
            foreach (var factor in monomial.Factors)
                Append(factor).Append(' ');

            _text.Length--;
        }

        var printed = terms.IsEmpty ? "0" : _text.ToString();
        _text = _text.Length > UsualLength ? new StringBuilder(UsualLength) : _text;
        return printed;
    }

    /// <summary>No dummy may take the letter of a head or of a free index.</summary>
    private void ReserveLetters(Monomial monomial)
    {
        _used.Clear();
        foreach (var dummies in _dummies)
            dummies.Reset();

        Tensor? previous = null;
        foreach (var factor in monomial.Factors)
        {
            if (!ReferenceEquals(factor.Tensor, previous))
                _used.Add(vocabulary.DeclarationOf(previous = factor.Tensor).Head.Symbol);

            foreach (ref readonly var index in factor.Indices.AsSpan())
            {
                if (index.Kind != IndexKind.Dummy)
                    _used.Add(vocabulary.LetterOf(index).Name);
            }
        }
    }

    private StringBuilder Append(Factor factor)
    {
        var tensor = vocabulary.DeclarationOf(factor.Tensor);
        var scripts = new ScriptWriter(_text.Append(tensor.Head.Latex), tensor.Head);
        for (var i = 0; i < factor.Indices.Length; i++)
        {
            var index = factor.Indices[i];
            var letter = index.Kind == IndexKind.Dummy
                ? DummiesOf(index.Set!).At(index.Number, _used)
                : vocabulary.LetterOf(index);
            scripts.Add(letter.Name, letter.Set.IsEuclidean ? tensor.Slots[i].Height : index.Height);
        }

        return scripts.Finish();
    }

    private Dummies DummiesOf(IndexSet set)
    {
        foreach (var dummies in _dummies)
        {
            if (ReferenceEquals(dummies.Set, set))
                return dummies;
        }

        var declarations = vocabulary.Declarations;
        _dummies.Add(new Dummies(set, Speller.Unused(declarations.SetNamed(set.Name), declarations, [])));
        return _dummies[^1];
    }

    /// <summary>Hands the letters of one set to the dummies of one term after another.</summary>
    private sealed class Dummies(IndexSet set, IEnumerable<Letter> letters)
    {
        private readonly List<Letter> _chosen = [];
        private Letter[] _known = [];
        private int _next;

        public IndexSet Set => set;

        public void Reset()
        {
            _chosen.Clear();
            _next = 0;
        }

        public Letter At(int number, HashSet<string> used)
        {
            for (; _chosen.Count <= number; _next++)
            {
                if (_next == _known.Length)
                    _known = [.. letters.Take(2 * _next + 16)];

                if (!used.Contains(_known[_next].Name))
                    _chosen.Add(_known[_next]);
            }

            return _chosen[number];
        }
    }
}
