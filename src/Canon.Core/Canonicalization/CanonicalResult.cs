namespace Canon.Core;

/// <summary>
/// What became of a term: <see cref="Canonical"/>, <see cref="Zero"/> or <see cref="LimitExceeded"/>.
/// </summary>
public abstract class CanonicalResult
{
    private CanonicalResult()
    {
    }

    /// <summary>The term equals <see cref="Coefficient"/> times <see cref="Monomial"/>.</summary>
    public sealed class Canonical : CanonicalResult
    {
        internal Canonical(Rational coefficient, Monomial monomial, ImmutableArray<int> sources, bool isLeast)
        {
            Coefficient = coefficient;
            Monomial = monomial;
            Sources = sources;
            IsLeast = isLeast;
        }

        /// <summary>The coefficient of the input, or its negative.</summary>
        public Rational Coefficient { get; }

        /// <summary>The canonical product.</summary>
        public Monomial Monomial { get; }

        /// <summary>
        /// For each factor of <see cref="Monomial"/>, the position of the input factor that it came from.
        /// </summary>
        public ImmutableArray<int> Sources { get; }

        /// <summary>
        /// Whether the search for the lexicographically least form finished. If not, the form is just as unique.
        /// </summary>
        public bool IsLeast { get; }

        /// <summary>The result as a term.</summary>
        public Term ToTerm() => new(Coefficient, Monomial.Factors);

        /// <summary>Writes the term, for logs and tests.</summary>
        public override string ToString() => ToTerm().ToString();
    }

    /// <summary>The term vanishes.</summary>
    public sealed class Zero : CanonicalResult
    {
        internal Zero(ZeroReason reason, ImmutableArray<int> factors, ImmutableArray<Slot> slots)
        {
            Reason = reason;
            Factors = factors;
            Slots = slots;
        }

        /// <summary>Why it vanishes.</summary>
        public ZeroReason Reason { get; }

        /// <summary>The positions of the input factors involved, in rising order.</summary>
        public ImmutableArray<int> Factors { get; }

        /// <summary>The input slots involved, as each <see cref="ZeroReason"/> describes.</summary>
        public ImmutableArray<Slot> Slots { get; }

        /// <summary>Writes <c>0</c>.</summary>
        public override string ToString() => "0";
    }

    /// <summary>Nothing is known: the term has too many slots, or took more than a fixed number of steps.</summary>
    public sealed class LimitExceeded : CanonicalResult
    {
        internal LimitExceeded(string message) => Message = message;

        /// <summary>A sentence that names the limit.</summary>
        public string Message { get; }

        /// <summary>The message.</summary>
        public override string ToString() => Message;
    }
}
