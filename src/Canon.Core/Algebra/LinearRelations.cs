using System.Runtime.InteropServices;

namespace Canon.Core;

/// <summary>Sums of monomials that are known to vanish, such as instances of a Bianchi identity.</summary>
/// <remarks>
/// Each relation eliminates its greatest monomial, so what <see cref="Reduce"/> returns depends only on the span of the
/// relations, never on the order in which they came. Not safe for use by several threads at once.
/// </remarks>
/// <param name="order">A total order in which the monomials to keep come first; by default their own.</param>
public sealed class LinearRelations(IComparer<Monomial>? order = null)
{
    private readonly Dictionary<Monomial, Column> _columns = [];

    /// <summary>The number of independent relations.</summary>
    public int Rank { get; private set; }

    /// <summary>The multiplications done so far, for a caller that limits its work.</summary>
    public long Steps { get; private set; }

    /// <summary>States that a sum is zero.</summary>
    /// <returns>False if that follows from the earlier relations.</returns>
    public bool Add(MonomialSum relation)
    {
        var row = Eliminate(relation);
        if (row.Keys.MaxBy(column => column.Monomial, order) is not { } pivot)
            return false;

        row.Remove(pivot, out var leading);
        pivot.Value = row.ToDictionary(entry => entry.Key, entry => -entry.Value / leading);
        foreach (var user in pivot.Users.Append(pivot))
        {
            if (user.Value!.Remove(pivot, out var multiple))
                AddMultiple(user.Value, multiple, pivot.Value);
            else if (user != pivot)
                continue;

            foreach (var column in pivot.Value.Keys)
                column.Users.Add(user);
        }

        pivot.Users.Clear();
        Rank++;
        return true;
    }

    /// <summary>
    /// The normal form of a sum: two sums get the same one exactly when the relations make them equal.
    /// </summary>
    public MonomialSum Reduce(MonomialSum sum)
    {
        var reduced = new MonomialSum();
        foreach (var (column, coefficient) in Eliminate(sum))
            reduced.Add(coefficient, column.Monomial);
        return reduced;
    }

    private Dictionary<Column, Rational> Eliminate(MonomialSum sum)
    {
        ArgumentNullException.ThrowIfNull(sum);
        var row = new Dictionary<Column, Rational>();
        foreach (var (coefficient, monomial) in sum.ToSortedTerms())
        {
            var column = CollectionsMarshal.GetValueRefOrAddDefault(_columns, monomial, out _) ??= new Column(monomial);
            AddMultiple(row, coefficient, column.Value ?? new() { [column] = Rational.One });
        }

        return row;
    }

    private void AddMultiple(Dictionary<Column, Rational> row, Rational multiple, Dictionary<Column, Rational> other)
    {
        Steps += other.Count;
        foreach (var (column, coefficient) in other)
        {
            ref var total = ref CollectionsMarshal.GetValueRefOrAddDefault(row, column, out _);
            total += multiple * coefficient;
            if (total.IsZero)
                row.Remove(column);
        }
    }

    // Invariant: a value holds only lesser monomials that have no value themselves, so one substitution is enough.
    private sealed class Column(Monomial monomial)
    {
        public Monomial Monomial { get; } = monomial;

        /// <summary>What the monomial equals, once a relation has eliminated it.</summary>
        public Dictionary<Column, Rational>? Value { get; set; }

        /// <summary>The columns whose values hold this one, or once did.</summary>
        public HashSet<Column> Users { get; } = [];
    }
}
