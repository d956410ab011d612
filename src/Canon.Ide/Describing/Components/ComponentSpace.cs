using System.Collections.Immutable;
using Canon.Algebra.Canonical;
using Canon.Core;

namespace Canon.Ide.Describing.Components;

/// <summary>
/// All components of a tensor, numbered, with one unknown for each orbit of its slot symmetry that does not vanish.
/// </summary>
internal sealed class ComponentSpace
{
    private readonly IReadOnlyList<int> _dimensions;
    private readonly Budget _budget;
    private readonly int[] _strides;

    // A component is its sign times the first one of its orbit. The sign is 0 if the symmetry makes it vanish.
    private readonly (int First, int Sign)[] _orbits;

    // Invariant: each row has the coefficient 1 at its key, and no lower unknown.
    private readonly Dictionary<int, Dictionary<int, Rational>> _echelon = [];

    public ComponentSpace(SlotSymmetry symmetry, IReadOnlyList<int> dimensions, Budget budget)
    {
        (_dimensions, _budget, _strides) = (dimensions, budget, new int[dimensions.Count]);
        var size = 1L;
        for (var slot = 0; slot < _strides.Length; slot++)
        {
            _strides[slot] = (int)size;
            budget.Spend(size *= dimensions[slot]);
        }

        budget.Spend(size * symmetry.Generators.Length);
        _orbits = new (int, int)[size];
        var seen = new bool[size];
        for (var component = 0; component < size; component++)
        {
            if (!seen[component])
                AddOrbit(component, symmetry, seen);
        }
    }

    /// <summary>The number of unknowns, less the rank of the equations that the constraints make of them.</summary>
    public int DimensionUnder(Constraints constraints)
    {
        List<Reordering[]> relations = [.. constraints.Cyclic, .. constraints.Stated];
        for (var component = 0; component < _orbits.Length; component++)
        {
            var here = component;
            _budget.Spend(constraints.Traces.Count);
            foreach (var relation in relations)
                AddEquation(relation.Select(term => (Reordered(here, term.Images), term.Coefficient)));

            foreach (
                var (first, second) in constraints.Traces.Where(pair =>
                    ValueAt(here, pair.First) + ValueAt(here, pair.Second) == 0))
                AddEquation(
                    Enumerable
                        .Range(0, _dimensions[first])
                        .Select(value => (here + value * (_strides[first] + _strides[second]), Rational.One)));
        }

        return _orbits.Where((orbit, component) => orbit.First == component && orbit.Sign != 0).Count()
            - _echelon.Count;
    }

    private int ValueAt(int component, int slot) => component / _strides[slot] % _dimensions[slot];

    private int Reordered(int component, ImmutableArray<int> images)
    {
        var result = 0;
        for (var slot = 0; slot < images.Length; slot++)
            result += ValueAt(component, images[slot]) * _strides[slot];

        return result;
    }

    private void AddOrbit(int first, SlotSymmetry symmetry, bool[] seen)
    {
        var (orbit, vanishes) = (new List<int> { first }, false);
        (_orbits[first], seen[first]) = ((first, 1), true);
        for (var i = 0; i < orbit.Count; i++)
        {
            foreach (var generator in symmetry.Generators)
            {
                var (image, sign) = (Reordered(orbit[i], generator.Images), _orbits[orbit[i]].Sign * generator.Sign);
                vanishes |= seen[image] && _orbits[image].Sign != sign;
                if (seen[image])
                    continue;

                (_orbits[image], seen[image]) = ((first, sign), true);
                orbit.Add(image);
            }
        }

        if (vanishes)
            orbit.ForEach(component => _orbits[component].Sign = 0);
    }

    private void AddEquation(IEnumerable<(int Component, Rational Coefficient)> terms)
    {
        var row = new Dictionary<int, Rational>();
        foreach (var (component, coefficient) in terms)
            Add(row, _orbits[component].First, coefficient * _orbits[component].Sign);

        while (row.Count > 0)
        {
            var lead = row.Keys.Min();
            var factor = row[lead];
            if (!_echelon.TryGetValue(lead, out var pivot))
            {
                _echelon[lead] = row.ToDictionary(entry => entry.Key, entry => entry.Value / factor);
                return;
            }

            foreach (var (unknown, coefficient) in pivot)
                Add(row, unknown, -factor * coefficient);
        }
    }

    private void Add(Dictionary<int, Rational> row, int unknown, Rational amount)
    {
        _budget.Spend(1);
        if ((row[unknown] = row.GetValueOrDefault(unknown) + amount).IsZero)
            row.Remove(unknown);
    }
}
