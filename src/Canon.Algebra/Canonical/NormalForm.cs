using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Canonical;

/// <summary>What a bound term comes to.</summary>
internal abstract class NormalForm
{
    /// <param name="witness">Why it vanishes; null if it has a factor that is zero by itself.</param>
    /// <param name="placed">The shapes that the witness points into.</param>
    public sealed class Zero(CanonicalResult.Zero? witness, List<Placed> placed) : NormalForm
    {
        /// <summary>A clause in the author's letters; null if a factor is zero by itself.</summary>
        public string? Reason => witness is null ? null : ZeroExplanation.Of(witness, placed);
    }

    /// <summary>The term is <see cref="Coefficient"/> times <see cref="Key"/>.</summary>
    public sealed class Nonzero(CanonicalResult.Canonical result, TermEncoding encoding, Normalizer normalizer)
        : NormalForm
    {
        public Rational Coefficient => Result.Coefficient;

        /// <summary>Equal for terms that are equal up to a number.</summary>
        public Monomial Key => Result.Monomial;

        public CanonicalResult.Canonical Result { get; } = result;

        public TermEncoding Encoding { get; } = encoding;

        public Normalizer Normalizer { get; } = normalizer;

        public bool IsMovable(Letter letter) => Encoding.IsMovable(letter);

        /// <summary>A multiple of the term as it was given.</summary>
        public BoundTerm Times(Rational number) =>
            Encoding.Term with { Coefficient = Encoding.Term.Coefficient * number };

        /// <summary>The form of that multiple of the term which has another coefficient.</summary>
        public Nonzero With(Rational coefficient) =>
            coefficient == Coefficient ? this : (Nonzero)Normalizer.Normalize(Times(coefficient / Coefficient));

        /// <summary>The canonical term, with dummies that avoid the given letters.</summary>
        public BoundTerm Spell(IEnumerable<string>? reserved = null) => new Speller(reserved).Spell(this, Coefficient);
    }
}
