using System.Collections.Immutable;
using System.Text;
using Canon.Analysis.Binding;
using Canon.Analysis.Declarations;
using Canon.Core;
using Canon.Ide.Describing.Components;

namespace Canon.Ide.Describing;

/// <summary>
/// Describes a declared tensor, in the letters that the author has written on it wherever those will do.
/// </summary>
internal sealed class TensorNotes
{
    private const int MaxEquations = 12;

    private readonly TensorFactor _factor;
    private readonly TensorDeclaration _tensor;
    private readonly DeclarationSet _declarations;
    private readonly ImmutableArray<DeclaredSlot> _slots;

    public TensorNotes(TensorFactor factor, DeclarationSet declarations)
    {
        (_factor, _tensor, _declarations) = (factor, factor.Declaration!, declarations);
        _slots = CanUseWrittenLetters() ? WrittenSlots() : _tensor.Slots;
    }

    /// <summary>The identities that a form of a family shares with its declared head: none.</summary>
    private bool HasIdentities => !_factor.IsFamilyMember;

    /// <summary>Such as "metric, symmetric, group S₂ of order 2".</summary>
    public static string Summary(TensorDeclaration tensor) => Summary(tensor, tensor.Traits, tensor.Slots);

    public IEnumerable<Block> Blocks(CancellationToken cancellation)
    {
        var unmoved = Enumerable.Range(0, _tensor.Rank).ToArray();
        yield return new Heading(
            Glyphs.Formula(Spell(unmoved)),
            Summary(_tensor, HasIdentities ? _tensor.Traits : Traits.None, _slots));

        var constraints = HasIdentities ? Constraints.Of(_tensor, _declarations) : Constraints.None;
        var generators = _tensor.Symmetry.Generators.Select(move =>
            $"{Spell(unmoved)} = {(move.Sign < 0 ? "-" : "")}{Spell(move.Images)}");
        if (Lines(generators) is { } symmetries)
            yield return symmetries;

        var cyclic = constraints.Cyclic.Select(relation =>
            $"{string.Join(" + ", relation.Select(term => Spell(term.Images)))} = 0");
        if (Lines(cyclic.Concat(constraints.Statements)) is { } identities)
        {
            yield return new Paragraph("Identities:");
            yield return identities;
        }

        var count = ComponentNote.Of(_tensor, constraints, SetsOfSlots(), cancellation);
        if (string.Join(' ', Properties().Append(count).OfType<string>()) is { Length: > 0 } text)
            yield return new Paragraph(text);
    }

    private static string Summary(TensorDeclaration tensor, Traits traits, ImmutableArray<DeclaredSlot> slots)
    {
        var kind = tensor.Commutation switch
        {
            Commutation.Anticommuting => "anticommuting ",
            Commutation.Noncommuting => "noncommuting ",
            _ => "",
        };
        if (tensor.Rank == 0)
            return traits.HasFlag(Traits.Constant)
                ? "constant"
                : kind + (tensor.Commutation == Commutation.Noncommuting ? "factor" : "scalar");

        var role = traits.HasFlag(Traits.Metric) ? traits.HasFlag(Traits.Constant) ? "constant metric, " : "metric, "
            : traits.HasFlag(Traits.Delta) ? "Kronecker delta, "
            : traits.HasFlag(Traits.Epsilon) ? "Levi-Civita tensor, "
            : kind.Replace(" ", ", ", StringComparison.Ordinal);
        return role + GroupName.Of(tensor.Symmetry, [.. slots.Select(slot => slot.Letter)]);
    }

    private static Equations? Lines(IEnumerable<string> equations) => equations.Take(MaxEquations + 1).ToList() switch
    {
        [] => null,
        { Count: > MaxEquations } many => new Equations(string.Join('\n', [.. many[..MaxEquations], "% and more"])),
        var all => new Equations(string.Join('\n', all)),
    };

    private IEnumerable<string> Properties()
    {
        if (_factor.IsFamilyMember)
            yield return $"A form of {Glyphs.Of(_tensor.Head.Latex)}, with its slot symmetries and no other trait.";

        foreach (var slots in HasIdentities ? _tensor.TracelessSlots : [])
            yield return slots.Length == _tensor.Rank
                ? "Traceless."
                : $"Traceless in {Glyphs.List(slots.Select(slot => _slots[slot].Letter))}.";

        if (_tensor.Has(Traits.Unsummed) && HasIdentities)
            yield return "Its indices are never summed.";
        else if (_factor.IsFixed && _tensor.Rank > 0 && !_tensor.Has(Traits.Delta))
            yield return "The metric does not move its indices.";
    }

    // A trace vanishes only over the set that it was declared with.
    private bool CanUseWrittenLetters() =>
        _factor.Readings.IsEmpty && _factor.Slots.DistinctBy(slot => slot.Letter.Name).Count() == _tensor.Rank
        && _factor.Slots.Zip(_tensor.Slots).All(pair => pair.First.Letter.Role == LetterRole.Index
            && (_tensor.TracelessSlots.IsEmpty || pair.First.Letter.Set == _declarations.HomeOf(pair.Second)));

    /// <summary>
    /// Mixed heights would make every equation harder to read, so those give way to the declared ones.
    /// </summary>
    private ImmutableArray<DeclaredSlot> WrittenSlots()
    {
        var isLevel = _factor.Slots.DistinctBy(slot => slot.Height).Count() == 1;
        return [.. _tensor.Slots.Zip(_factor.Slots, (declared, written) =>
            declared with { Letter = written.Letter.Name, Height = isLevel ? written.Height : declared.Height })];
    }

    /// <summary>A slot that takes any index runs over the set of the letter written in it.</summary>
    private List<LetterSet> SetsOfSlots() =>
        [
            .. _slots.Select(slot =>
                slot.Set is null ? _declarations.LetterOf(slot.Letter).Set : _declarations.SetNamed(slot.Set)),
        ];

    private string Spell(IReadOnlyList<int> order)
    {
        var scripts = new ScriptWriter(new StringBuilder(_factor.Head.Latex), _factor.Head);
        for (var i = 0; i < order.Count; i++)
            scripts.Add(
                _slots[i].Punctuation + _slots[order[i]].Letter,
                _slots[order[i]].Height,
                _tensor.IsStacked && KeepsHeights(order));

        return scripts.Finish().ToString();
    }

    private bool KeepsHeights(IReadOnlyList<int> order) =>
        order.Select(slot => _slots[slot].Height).SequenceEqual(_slots.Select(slot => slot.Height));
}
