using Canon.Analysis.Statements;
using Canon.Analysis.Workspaces;
using Canon.Core;
using Canon.Syntax.Tens;
using Canon.Syntax.Text;

namespace Canon.Ide.Declaring;

/// <summary>Adds a symmetry to the statement that declares a tensor, for slots that have none yet.</summary>
internal static class AddedTraits
{
    /// <returns>Each trait with its edit. Every edited statement is valid.</returns>
    public static IEnumerable<(string Trait, TextEdit Edit)> For(
        TensorDeclaration tensor,
        LocatedStatement located,
        string fileText)
    {
        if (located.Statement is not TensorStatement statement)
            yield break;

        foreach (var trait in TraitsFor(tensor))
        {
            var edit = statement.Traits is [var first, ..]
                ? TextEdit.Insert(first.Name.Span.Start, $"{trait}, ")
                : TextEdit.Insert(statement.Formula.SpanOf(statement.Spellings[^1].Tokens).End, $": {trait}");
            var edited = StatementParser.Parse(TextEdit.Apply(located.Span.Slice(fileText), [edit]), located.Macros);
            if (located.Before.Apply(edited, tensor.Origin) is (_, []))
                yield return (trait, edit.Shift(located.Span.Start));
        }
    }

    private static IEnumerable<string> TraitsFor(TensorDeclaration tensor)
    {
        // Only slots of one set can be exchanged, and a stacked script has no place among the others.
        var alike = tensor.Symmetry.Orbits.Where(orbit => orbit.Length == 1)
            .Select(orbit => tensor.Slots[orbit[0]])
            .GroupBy(slot => (slot.Set, IsUpper: tensor.IsStacked && slot.Height == Height.Upper), slot => slot.Letter)
            .MaxBy(letters => letters.Count())?.ToList();
        if (alike is not { Count: > 1 })
            yield break;

        if (alike.Count == 4 && tensor.Rank == 4)
            yield return "riemann";

        var slots = alike.Count == tensor.Rank ? "" : $"({string.Join(' ', alike)})";
        yield return $"symmetric{slots}";
        yield return $"antisymmetric{slots}";
        if (tensor.Commutation == Commutation.Commuting)
            yield return "noncommuting";
    }
}
