using Canon.Algebra.Canonical;
using Canon.Algebra.Clifford;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>
/// Dirac matrices of a term with only commuting factors between them, as a word for <see cref="CliffordWords"/>.
/// </summary>
/// <remarks>
/// Their order is by free index, and then by the factor that they are contracted with. No renaming of dummies changes
/// that order. Matrices that it cannot tell apart are left to <see cref="DiracExchanges"/>.
/// </remarks>
internal sealed class DiracProduct
{
    private readonly DiracAlgebra _algebra;
    private readonly NormalForm.Nonzero _form;
    private readonly List<int> _positions;
    private readonly List<(int Position, Standing Standing)> _gammas;

    private DiracProduct(DiracAlgebra algebra, NormalForm.Nonzero form, List<int> positions)
    {
        (_algebra, _form, _positions) = (algebra, form, positions);
        var gammas = positions.FindAll(position => algebra.IsGamma(Term.Factors[position]));
        _gammas = gammas.ConvertAll(position => (position, StandingOf(position, gammas)));

        var names = _gammas.OrderBy(gamma => gamma.Standing).Select(NameOf).Distinct().ToList();
        Word = string.Concat(_gammas.Select(gamma =>
            (char)((gamma.Standing.Role == Role.Summed ? CliffordWords.FirstDummy : 0) + Number(gamma))));

        // The chiralities go to the end, and two of them cancel.
        var chiralities = positions.Except(gammas).ToList();
        Chirality = chiralities.Count % 2 == 1 ? Term.Factors[chiralities[0]] : null;
        var crossings = chiralities.Sum(position => gammas.Count(gamma => gamma > position));
        Sign = crossings % 2 == 0 ? 1 : -1;
        var rises = Word.Zip(Word.Skip(1).Append(CliffordWords.FirstDummy)).All(pair => pair.First < pair.Second);
        IsInOrder = crossings == 0 && chiralities.Count < 2 && (rises || !algebra.Sorts);

        int Number((int, Standing) gamma) => names.IndexOf(NameOf(gamma));
    }

    private enum Role
    {
        Free,

        /// <summary>Contracted with a factor outside the product.</summary>
        Contracted,

        /// <summary>Contracted with another matrix of the product.</summary>
        Summed,
    }

    /// <summary>The product is <see cref="Sign"/> times this word times <see cref="Chirality"/>.</summary>
    public string Word { get; }

    public BoundFactor? Chirality { get; }

    public int Sign { get; }

    public bool IsInOrder { get; }

    /// <summary>Two of its matrices are contracted with each other.</summary>
    public bool HasContraction => _gammas.Exists(gamma => gamma.Standing.Role == Role.Summed);

    /// <summary>The positions of neighbours between which the order does not decide.</summary>
    public IEnumerable<(int First, int Second)> Ties =>
        _gammas.Zip(_gammas.Skip(1))
            .Where(pair => pair.First.Standing.CompareTo(pair.Second.Standing) == 0)
            .Select(pair => (pair.First.Position, pair.Second.Position));

    private BoundTerm Term => _form.Encoding.Term;

    public static IEnumerable<DiracProduct> In(NormalForm.Nonzero form, DiracAlgebra algebra)
    {
        var (term, positions) = (form.Encoding.Term, new List<int>());
        for (var i = 0; i <= term.Factors.Length; i++)
        {
            if (i < term.Factors.Length && algebra.Holds(term.Factors[i]) && !term.IsOperand(i))
            {
                positions.Add(i);
            }
            else if (positions.Count > 0 && (i == term.Factors.Length || !term.Factors[i].Mobility.Commutes()))
            {
                yield return new DiracProduct(algebra, form, positions);
                positions = [];
            }
        }
    }

    /// <summary>The term with a multiple of a word in place of the product.</summary>
    /// <param name="word">One of those that the product's own word was reduced to.</param>
    /// <param name="coefficient">Its coefficient, as it is for an anticommutator with a plus sign.</param>
    /// <param name="invariants">Makes the metrics.</param>
    /// <param name="ending">Makes the last factors, from the matrices that are left.</param>
    public BoundTerm With(
        CliffordWord word,
        Rational coefficient,
        Invariants invariants,
        Func<List<BoundFactor>, IEnumerable<BoundFactor>> ending)
    {
        // Matrices of one name are equal, so that any of them may stand for it, and each does once.
        var unused = Word.Zip(_gammas, (name, gamma) => (Name: name, Factor: Term.Factors[gamma.Position])).ToList();
        var metrics = word.Dots
            .Concat(Word.Where(name => name >= CliffordWords.FirstDummy).Order().Take(2 * word.Dimensions))
            .Select(name => Take(name).OwnSlots[0])
            .Chunk(2)
            .Select(pair => invariants.Between(_algebra.Set, pair[0], pair[1]))
            .ToList();
        var isOpposite = _algebra.Sign < 0 && (Word.Length - word.Done.Length) % 4 == 2;
        var others = Term.Factors.Where((_, position) => !_positions.Contains(position)).ToList();
        others.InsertRange(_positions[0], [.. metrics, .. ending([.. word.Done.Select(Take)])]);
        return new BoundTerm(Term.Coefficient * coefficient * (isOpposite ? -Sign : Sign), [.. others]);

        BoundFactor Take(char name)
        {
            var place = unused.FindIndex(gamma => gamma.Name == name);
            var factor = unused[place].Factor;
            unused.RemoveAt(place);
            return factor;
        }
    }

    private BoundSlot SlotAt(int position) => Term.Factors[position].OwnSlots[0];

    private string NameOf((int Position, Standing Standing) gamma) => gamma.Standing switch
    {
        { Role: Role.Free } => $"{SlotAt(gamma.Position).Letter} {SlotAt(gamma.Position).Height}",
        { IsSlash: true } => $"/{gamma.Standing.Name}",
        _ => SlotAt(gamma.Position).Letter.Name,
    };

    private Standing StandingOf(int position, List<int> gammas)
    {
        var letter = SlotAt(position).Letter;
        if (_form.Encoding.Census.UseOf(letter) != IndexUse.Dummy)
            return new Standing(Role.Free, 0, 0, letter.SortKey);

        var isOfSet = Invariants.IsIndexOf(letter, _algebra.Set);
        if (gammas.Count(other => SlotAt(other).Letter.Name == letter.Name) == 2)
            return new Standing(isOfSet ? Role.Summed : Role.Contracted, 0, 0, "");

        var placed = _form.Encoding.Placed;
        var (shape, commutation, _) = placed
            .Where(one => Array.Exists(one.Shape.Slots, slot => slot.Slot.Letter.Name == letter.Name))
            .MaxBy(one => !one.Shape.Name.StartsWith(_algebra.Gamma.Key, StringComparison.Ordinal));
        var copies = placed.Count(one => one.Shape.Name == shape.Name);
        return new Standing(Role.Contracted, shape.Slots.Length, copies, shape.Name)
        {
            IsSlash = isOfSet && shape is TensorShape { Slots: [{ IsFixed: false }] }
                && commutation == Commutation.Commuting && Term.Mobility.IsKnown(),
        };
    }

    /// <summary>Where a matrix belongs. Its partners are ordered as canonical form orders factors.</summary>
    private readonly record struct Standing(Role Role, int Rank, int Copies, string Name) : IComparable<Standing>
    {
        /// <summary>It is contracted with a commuting vector.</summary>
        public bool IsSlash { get; init; }

        public int CompareTo(Standing other) =>
            (Role, other.Rank, Copies).CompareTo((other.Role, Rank, other.Copies)) is not 0 and var order
                ? order
                : string.CompareOrdinal(Name, other.Name);
    }
}
