using System.Collections.Concurrent;
using System.Numerics;
using Canon.Algebra.Canonical;
using Canon.Algebra.Limits;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>Identities special to a dimension n: nothing is antisymmetric in n + 1 indices.</summary>
/// <remarks>
/// Each index is a line with two ends: two slots, or a slot and the outside. A relation cuts n + 1 lines, and joins one
/// end of each to the other ends in every order.
/// </remarks>
/// <param name="simplifier">Collects the relations.</param>
/// <param name="isWanted">Picks the monomials whose relations it gives.</param>
internal sealed class DimensionIdentities(Simplifier simplifier, Func<BoundTerm, bool> isWanted) : IRelationSource
{
    private const int MaxDimension = 4;
    private const int MaxUncutLines = 2;

    private static readonly ConcurrentDictionary<int, TensorDeclaration> Antisymmetrizers = [];

    private readonly HashSet<Monomial> _cuts = [];

    /// <summary>
    /// True for a scalar made of Riemann tensors. Other terms would only grow, as a product of four vectors in three
    /// dimensions would turn into 23.
    /// </summary>
    public static bool IsCurvatureScalar(BoundTerm term) =>
        term.Factors.Any(factor => Reduction.HasCyclicIdentity(factor.Innermost()))
        && term.Factors.All(factor => factor.IsScalar() || Reduction.HasCyclicIdentity(factor.Innermost()))
        && !IndexCensus.Of(term, LetterRules.None).Free.Any();

    public bool MayApply(BoundTerm term) => isWanted(term) && LinesOf(term).Any();

    public IEnumerable<NormalSum> RelationsOf(NormalForm.Nonzero form)
    {
        var term = form.Encoding.Term;
        foreach (var (set, lines, count) in LinesOf(term))
        {
            var taken = Factors.Letters(term.Factors);
            var letters = Enumerable.Range(0, 2 * count)
                .Select(_ => simplifier.Fresh.Take(lines[0].First.Index.Letter, taken)).ToList();
            foreach (var ends in Cuts(lines, count).Where(ends => !IsCyclicZero(ends) && IsNew(term, ends, letters)))
            {
                yield return NormalSum.Collect(TermCount.Orders(count)
                    .SelectMany(order => simplifier.FormsOf(Joined(term, set, ends, order, letters))));
            }
        }
    }

    /// <summary>The ways to cut so many lines, as one end of each and then their other ends.</summary>
    private static IEnumerable<End[]> Cuts(List<(End First, End Second)> lines, int count) =>
        from chosen in Enumerable.Range(0, 1 << lines.Count)
        where BitOperations.PopCount((uint)chosen) == count
        let cut = lines.Where((_, i) => (chosen >> i & 1) == 1).ToList()
        from turned in Enumerable.Range(0, 1 << (count - 1))
        let oriented = cut.Select((line, i) => (turned >> i & 1) == 1 ? (First: line.Second, Second: line.First) : line)
        select (End[])[.. oriented.Select(line => line.First), .. oriented.Select(line => line.Second)];

    /// <summary>Antisymmetry in three slots of a Riemann tensor says no more than its cyclic identity.</summary>
    private static bool IsCyclicZero(End[] ends) => ends.Chunk(ends.Length / 2).Any(side => side
        .Where(end => end.Site?.Owner is TensorFactor { Slots.Length: 4 } tensor && Reduction.HasCyclicIdentity(tensor))
        .CountBy(end => end.Site!.Value.Factor)
        .Any(factor => factor.Value > 2));

    private static BoundTerm Put(BoundTerm term, SlotSite site, BoundSlot index) =>
        SlotSite.In(term, site.Factor).First(now => (now.Depth, now.Position) == (site.Depth, site.Position))
            .Put(term, index.Letter, index.Height);

    /// <summary>A tensor that is antisymmetric in each half of its slots, and symmetric in the halves.</summary>
    private static TensorDeclaration Antisymmetrizer(int half) => Antisymmetrizers.GetOrAdd(half, static half =>
    {
        var halves = Subgroups.Product(SlotSymmetry.Antisymmetric(half), SlotSymmetry.Antisymmetric(half));
        var exchange = new SignedPermutation([.. Enumerable.Range(half, half), .. Enumerable.Range(0, half)]);
        var slots = Enumerable.Repeat(new DeclaredSlot("a", Height.Lower, null, ""), 2 * half);
        return new TensorDeclaration(new Head(@"\mathrm{cut}"), [.. slots], new Origin("", 0))
        {
            Symmetry = Subgroups.Generate(2 * half, halves.Generators.Append(exchange)),
        };
    });

    /// <summary>For each set with few values: the lines that may be cut, and how many must be.</summary>
    private IEnumerable<(LetterSet Set, List<(End First, End Second)> Lines, int Count)> LinesOf(BoundTerm term)
    {
        if (!term.Mobility.IsKnown())
            return [];

        var (census, invariants) = (IndexCensus.Of(term, simplifier.Rules), simplifier.Theory.Invariants);
        return
            from site in SlotSite.In(term)
            where site.IsMovable || invariants.KindOf(term.Factors[site.Factor]) == Invariant.Kronecker
            group new End(site, site.Slot) by site.Slot.Letter.Name into ends
            let letter = ends.First().Index.Letter
            let use = census.UseOf(letter)
            where use == IndexUse.Free || (use == IndexUse.Dummy && ends.Count() == 2)
            group (ends.First(), use == IndexUse.Free ? ends.First() with { Site = null } : ends.Last())
                by letter.Set into lines
            where lines.Key is { Metric: Metric.Symmetric or Metric.Euclidean, Declaration.Parent: null }
            let count = lines.Key.Declaration!.Dimension?.Number + 1 ?? int.MaxValue
            where count is > 1 and <= MaxDimension + 1 && lines.Count() - count is >= 0 and <= MaxUncutLines
            select (lines.Key, lines.ToList(), count);
    }

    /// <summary>Many cuts give one relation. They are those that give one term with a tensor across the cut.</summary>
    private bool IsNew(BoundTerm term, End[] ends, List<Letter> letters)
    {
        var slots = new BoundSlot[ends.Length];
        foreach (var (i, end) in ends.Index())
        {
            slots[i] = end.Site is null ? end.Index : new BoundSlot(letters[i], Height.Upper);
            term = end.Site is { } site ? Put(term, site, slots[i].Opposite()) : term;
        }

        var across = TensorFactor.Of(Antisymmetrizer(ends.Length / 2), [.. slots], simplifier.Theory.Declarations);
        return simplifier.Normalizer.Normalize(term with { Factors = term.Factors.Add(across) })
            is NormalForm.Nonzero cut && _cuts.Add(cut.Key);
    }

    private BoundTerm Joined(BoundTerm term, LetterSet set, End[] ends, SignedPermutation order, List<Letter> letters)
    {
        var (invariants, count) = (simplifier.Theory.Invariants, ends.Length / 2);
        var joined = term.Times(order.Sign);
        for (var i = 0; i < count; i++)
        {
            var (one, other, dummy) = (ends[i], ends[count + order.Images[i]], new BoundSlot(letters[i], Height.Lower));
            joined = (one.Site, other.Site) switch
            {
                ({ } first, { } second) => Put(Put(joined, first, dummy), second, dummy.Opposite()),
                ({ } first, null) => Put(joined, first, other.Index),
                (null, { } second) => Put(joined, second, one.Index),
                _ => joined with { Factors = joined.Factors.Add(invariants.Between(set, one.Index, other.Index)) },
            };
        }

        // A delta whose indices have come to one height is the metric.
        foreach (var position in ends.Select(end => end.Site?.Factor).OfType<int>().Distinct())
        {
            if (invariants.KindOf(term.Factors[position]) == Invariant.Kronecker
                && joined.Factors[position].OwnSlots is [var first, var second])
                joined = joined.With(position, invariants.Between(set, first, second));
        }

        return joined;
    }

    /// <param name="Site">Null for the outer end of a free index.</param>
    /// <param name="Index">The index as it stands in the term.</param>
    private readonly record struct End(SlotSite? Site, BoundSlot Index);
}
