using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Canonical;

/// <summary>Turns canonical forms back into bound terms, choosing the letters of their dummies.</summary>
/// <param name="reserved">Letters that no dummy may take.</param>
internal sealed class Speller(IEnumerable<string>? reserved)
{
    private HashSet<string> _used = reserved is null ? [] : [.. reserved];

    /// <summary>The sign that the brackets of the current term have given up.</summary>
    public int Sign { get; set; } = 1;

    /// <summary>The terms of a sum may reuse each other's dummies, but what follows the sum may not.</summary>
    public BoundSum Spell(NormalSum sum, int sign)
    {
        var (before, after, outerSign) = (_used, new HashSet<string>(_used), Sign);
        var terms = new List<BoundTerm>(sum.Terms.Count);
        foreach (var (coefficient, form) in sum.Terms)
        {
            _used = [.. before];
            terms.Add(Spell(form, coefficient * sign));
            after.UnionWith(_used);
        }

        (_used, Sign) = (after, outerSign);
        return new BoundSum([.. terms]);
    }

    public BoundTerm Spell(NormalForm.Nonzero form, Rational coefficient)
    {
        Reserve(form);
        var dummies = ChooseDummies(form);
        var (factors, shapes) = (new List<BoundFactor>(form.Key.Factors.Length), Shapes(form));
        Sign = 1;
        for (var i = 0; i < shapes.Length; i++)
        {
            var indices = form.Key.Factors[i].Indices;
            var slots = new BoundSlot[indices.Length];
            for (var slot = 0; slot < slots.Length; slot++)
            {
                var index = indices[slot];
                slots[slot] = new BoundSlot(
                    index.Kind == IndexKind.Dummy
                        ? dummies[index.Set!][index.Number]
                        : form.Encoding.LetterFor(index.Name!),
                    index.Height);
            }

            shapes[i].Spell(slots, this, factors);
        }

        return new BoundTerm(coefficient * Sign, [.. factors]);
    }

    private void Reserve(NormalForm.Nonzero form)
    {
        var (term, census) = (form.Encoding.Term, form.Encoding.Census);
        _used.UnionWith(census.Held);
        _used.UnionWith(census.Free.Select(slot => slot.Letter.Name));
        foreach (var factor in term.Descendants)
        {
            _used.UnionWith(Factors.NamesOf(factor));

            // In an edit the dummies within brackets are not chosen anew.
            if (form.Normalizer.KeepsLayout)
                _used.UnionWith(
                    factor
                        .OwnSlots.Where(slot => census.UseOf(slot.Letter) != IndexUse.Dummy)
                        .Select(slot => slot.Letter.Name));
        }
    }

    private Dictionary<IndexSet, Letter[]> ChooseDummies(NormalForm.Nonzero form)
    {
        var chosen = new Dictionary<IndexSet, Letter[]>();
        foreach (var own in form.Encoding.Census.Dummies.GroupBy(letter => letter.Set.Core))
        {
            var set = own.First().Set;
            chosen[own.Key] = set.IsImplicit
                ? [.. own.OrderBy(letter => letter.SortKey, StringComparer.Ordinal)]
                : [.. Unused(set, form.Normalizer.Declarations, _used).Take(own.Count())];
            _used.UnionWith(chosen[own.Key].Select(letter => letter.Name));
        }

        return chosen;
    }

    /// <summary>The letters of a set in order, and then their numbered forms.</summary>
    public static IEnumerable<Letter> Unused(LetterSet set, DeclarationSet declarations, HashSet<string> used)
    {
        var stems = set.Letters.Select(Alphabet.Unnumbered).Distinct();
        var numbered = Enumerable.Range(1, 2 * Canonicalizer.MaxSlots)
            .SelectMany(number => stems.Select(stem => Alphabet.Numbered(stem, number)));
        return set.Letters.Union(numbered)
            .Where(name => !used.Contains(name))
            .Select(declarations.LetterOf)
            .Where(letter => letter.CanPair && letter.Set.Name == set.Name);
    }

    /// <summary>
    /// The shape for each canonical factor. An edit prefers the typed factor that already has the right heights.
    /// </summary>
    private static Shape[] Shapes(NormalForm.Nonzero form)
    {
        var (placed, factors) = (form.Encoding.Placed, form.Key.Factors);
        Shape[] shapes = [.. form.Result.Sources.Select(source => placed[source].Shape)];
        if (!form.Normalizer.KeepsLayout)
            return shapes;

        foreach (var equal in Enumerable
                .Range(0, shapes.Length)
                .Where(i => factors[i].Tensor.Commutation != Commutation.Barrier)
                .GroupBy(i => factors[i].Tensor))
        {
            var typed = equal
                .Select(i => form.Result.Sources[i])
                .Order()
                .Select(source => placed[source].Shape)
                .ToList();
            foreach (var i in equal)
            {
                shapes[i] = typed.Find(shape =>
                    shape
                        .Slots.Select(slot => slot.Slot.Height)
                        .SequenceEqual(factors[i].Indices.Select(index => index.Height))) ?? typed[0];
                typed.Remove(shapes[i]);
            }
        }

        return shapes;
    }
}
