using System.Text;
using Canon.Analysis.Declarations;
using Canon.Core;

namespace Canon.Ide.Declaring;

/// <summary>
/// A tensor as an author wrote it, with a letter of its own in each slot, so that a <c>tensor</c> statement can name
/// it.
/// </summary>
/// <param name="Head">Its head.</param>
/// <param name="Slots">In slot order.</param>
/// <param name="IsStacked">One script stands above another, in no known order.</param>
internal sealed record TensorPattern(Head Head, IReadOnlyList<WrittenSlot> Slots, bool IsStacked)
{
    private const int MaxRank = 8;

    public int Rank => Slots.Count;

    public bool HasBothHeights => Slots.Any(slot => slot.Height != Slots[0].Height);

    /// <summary>The spelling in slot order, with its letters as they are.</summary>
    /// <returns>Null if a comma or a semicolon may mean a derivative.</returns>
    public static TensorPattern? AsWritten(Spelling spelling)
    {
        if (spelling.Slots.Length is 0 or > MaxRank || spelling.Slots.Any(slot => slot.Punctuation.Length > 0))
            return null;

        var orders = SlotOrders.Of(spelling);
        var order = orders is [var only] ? only : SlotOrders.UpperFirst(spelling);
        return new TensorPattern(
            spelling.Head,
            [.. order.Select(i => spelling.Slots[i])],
            IsStacked: orders is not [_]);
    }

    /// <summary>A component or a repeated letter gives way to a spare letter of the same set.</summary>
    /// <returns>Null if there is none.</returns>
    public static TensorPattern? Of(Spelling spelling, DeclarationSet declarations)
    {
        if (AsWritten(spelling) is not { } pattern || pattern.Slots.FirstOrDefault(IsIndex).Letter is not { } model)
            return null;

        var slots = new List<WrittenSlot>();
        foreach (var slot in pattern.Slots)
        {
            var like = IsIndex(slot) ? slot.Letter : model;
            var spare = (like.Set.IsImplicit ? SetStatement.Around([like], declarations) : like.Set.Letters)
                .Select(declarations.LetterOf)
                .SkipWhile(letter => letter.Set != like.Set)
                .Except(pattern.Slots.Concat(slots).Select(other => other.Letter));
            var letter = IsIndex(slot) && !slots.Exists(other => other.Letter == like) ? like : spare.FirstOrDefault();
            if (letter is null)
                return null;

            slots.Add(slot with { Letter = letter });
        }

        return pattern with { Slots = slots };

        static bool IsIndex(WrittenSlot slot) => slot.Letter.Role != LetterRole.Component;
    }

    /// <summary>Adds a trait to a <c>tensor</c> statement.</summary>
    public static string With(string statement, string trait) =>
        $"{statement}{(statement.Contains(": ") ? ", " : ": ")}{trait}";

    /// <summary>Equal for the slots that a symmetry may exchange.</summary>
    public string KindOf(int slot) =>
        SetStatement.AlphabetOf(Slots[slot].Letter) + (IsStacked ? Slots[slot].Height : null);

    /// <summary>
    /// The statement that declares it with a symmetry: in words if there are any, and else as equalities.
    /// </summary>
    public string Declare(SlotSymmetry symmetry)
    {
        if (!symmetry.IsMadeOfSubsets())
        {
            var others = symmetry.Generators.Select(move => $" = {(move.Sign < 0 ? "-" : "")}{Spell(move.Images)}");
            return $"tensor {this}{string.Concat(others)}";
        }

        return symmetry.Subsets.Aggregate($"tensor {this}", (statement, subset) =>
            With(
                statement,
                (subset.Sign < 0 ? "antisymmetric" : "symmetric")
                    + (
                        subset.Slots.Length == Rank
                            ? ""
                            : $"({string.Join(' ', subset.Slots.Select(slot => Slots[slot].Letter))})")));
    }

    public override string ToString() => Spell([.. Enumerable.Range(0, Rank)]);

    private string Spell(IReadOnlyList<int> order)
    {
        var scripts = new ScriptWriter(new StringBuilder(Head.Latex), Head);
        foreach (var slot in order)
            scripts.Add(Slots[slot].Letter.Name, Slots[slot].Height, IsStacked);

        return scripts.Finish().ToString();
    }
}
