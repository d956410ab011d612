using Canon.Syntax.Formulas;
using Canon.Syntax.Tens;

namespace Canon.Analysis.Declarations;

/// <summary>Carries out a <c>forget</c> statement.</summary>
internal static class Forgetting
{
    public static DeclarationTables Apply(DeclarationSet declarations, ForgetStatement statement)
    {
        var (tables, target) = (declarations.Tables, statement.Target);
        if (tables.Sets.ContainsKey(target.Text))
            return tables.WithoutSet(target.Text);

        if (tables.WordLabels.Contains(target.Text))
            return tables with { WordLabels = tables.WordLabels.Remove(target.Text) };

        if (statement.Names.Count == 0 || statement.Names.Any(name => name is not (Symbol or Word or Scripted)))
        {
            throw target.Text.All(character => char.IsLetterOrDigit(character) || character is '-' or '_')
                ? SetDeclarer.UnknownSet(tables, target)
                : new DeclarationException(
                    target.Span,
                    "Expected the name of one set, or a list of tensors and letters.");
        }

        foreach (var name in statement.Names)
            tables = Without(new DeclarationSet(tables), name)
                ?? throw NotDeclared(declarations, statement.Formula, name);

        return tables;
    }

    /// <returns>Null if nothing goes by that name.</returns>
    private static DeclarationTables? Without(DeclarationSet declarations, Node name)
    {
        var tables = declarations.Tables;
        if (Spelling.Read(name, declarations, NameScripts.Everything)?.Head is not { } whole)
            return null;

        var scalar = declarations.TensorsNamed(whole).FirstOrDefault(tensor => tensor.Rank == 0);
        if (scalar is null && !tables.Letters.ContainsKey(whole.Latex) && !tables.Derivatives.ContainsKey(whole))
            return TensorNamed(declarations, name) is { } tensor ? tables.Without(tensor) : null;

        return (scalar is null ? tables : tables.Without(scalar)) with
        {
            Letters = tables.Letters.Remove(whole.Latex),
            Derivatives = tables.Derivatives.Remove(whole),
        };
    }

    /// <summary>
    /// The tensor that a formula would find or, failing that, the one that differs only in its heights.
    /// </summary>
    private static TensorDeclaration? TensorNamed(DeclarationSet declarations, Node name) =>
        Spelling.Read(name, declarations, NameScripts.Digits) is not { } spelling
            ? null
            : TensorMatcher.Match(declarations, spelling, inFamilies: false)?.Tensor
                ?? declarations
                    .TensorsNamed(spelling.Head)
                    .FirstOrDefault(tensor =>
                        tensor
                            .Slots.Select(declarations.Tables.HomeOf)
                            .SequenceEqual(spelling.Slots.Select(slot => slot.Letter.Set.Name)));

    private static DeclarationException NotDeclared(DeclarationSet declarations, Formula formula, Node name)
    {
        var advice =
            Spelling.Read(name, declarations, NameScripts.Digits) is { } spelling
            && declarations.TensorsNamed(spelling.Head) is [var other, ..]
                ? $" Did you mean {Suggestion.Clip(other.ToString())}?"
                : "";
        return new DeclarationException(
            formula.SpanOf(name.Tokens),
            $"{Suggestion.Clip(formula.Spell(name.Tokens))} is not declared.{advice}");
    }
}
