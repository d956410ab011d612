using Canon.Algebra.Simplifying;
using Canon.Analysis.Binding;
using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Core;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tens;

namespace Canon.Analysis.Statements;

/// <summary>
/// Checks the equation of an identity or a definition. Its methods throw <see cref="DeclarationException"/>.
/// </summary>
internal static class EquationCheck
{
    public static Identity Of(Identity identity)
    {
        CheckIndices(identity.Statement.Formula, identity.Context);
        return identity;
    }

    /// <param name="definition">The definition.</param>
    /// <param name="after">The declarations with it.</param>
    public static void Of(TensorDefinition definition, DeclarationSet after)
    {
        var formula = definition.Statement.Formula;
        var span = formula.SpanOf(definition.Statement.Tensor.Tokens);
        if (CheckIndices(formula, definition.Context)[0].Terms[0].Factors[0] is TensorFactor defined
            && defined.Unstacked().Readings.Length > 0)
            throw new DeclarationException(
                span,
                "Stacked scripts leave the order of the slots open. Stagger them, as in T^a{}_{bc}.");

        var (seen, level) = (new HashSet<TensorDeclaration>(), new List<TensorDefinition> { definition });
        for (var depth = 0; depth < SumExpander.MaxNestedDefinitions && level.Count > 0; depth++)
        {
            var uses = level.ConvertAll(one => (Definition: one, Tensors: Uses(one, after).ToList()));
            if (uses.Find(one => one.Tensors.Contains(definition.Tensor)).Definition is { } last)
                throw new DeclarationException(
                    span,
                    $"{definition.Tensor} is defined by itself{(depth > 0 ? $", through {last.Tensor}" : "")}.");

            level =
            [
                .. uses
                    .SelectMany(one => one.Tensors)
                    .Where(seen.Add)
                    .Select(after.Tables.Definitions.GetValueOrDefault)
                    .OfType<TensorDefinition>(),
            ];
        }
    }

    /// <summary>A tensor that only a definition declares commutes as its expansion does.</summary>
    public static Commutation CommutationOf(DefineStatement statement, DeclarationSet declarations) =>
        Sides(statement.Formula, declarations)[1].Mobility switch
        {
            Mobility.Constant or Mobility.Commuting => Commutation.Commuting,
            Mobility.Anticommuting => Commutation.Anticommuting,
            _ => Commutation.Noncommuting,
        };

    private static IEnumerable<TensorDeclaration> Uses(TensorDefinition definition, DeclarationSet declarations) =>
        (RestatedEquation.Of(definition, declarations)?.Expansion.Terms ?? [])
            .SelectMany(term => term.Descendants)
            .OfType<TensorFactor>()
            .Where(tensor => tensor is { IsFamilyMember: false, Arguments: null })
            .Select(tensor => tensor.Declaration)
            .OfType<TensorDeclaration>();

    private static BoundSum[] CheckIndices(Formula formula, DeclarationSet declarations)
    {
        var sides = Sides(formula, declarations);
        var terms = formula
            .Chains[0]
            .Members.SelectMany(side => side.Terms)
            .Zip(sides.SelectMany(side => side.Terms))
            .Where(term => !term.Second.IsPlainZero)
            .Select(term => (term.First.Tokens, Census: IndexCensus.Of(term.Second, LetterRules.None)))
            .ToList();
        foreach (var (tokens, census) in terms.Skip(1))
        {
            if ((Unmatched(terms[0].Census, census) ?? Unmatched(census, terms[0].Census)) is { } letter)
                throw new DeclarationException(
                    formula.SpanOf(tokens),
                    "Each term needs the same free indices at the same heights, "
                        + $"but this one and the first differ in {letter}.");
        }

        return sides;
    }

    private static Letter? Unmatched(IndexCensus term, IndexCensus other) =>
        term.Free
            .Where(slot => !other.Held.Contains(slot.Letter.Name)
                && !other.Free.Any(same => IndexCensus.AreAlike(slot, same)))
            .Select(slot => slot.Letter)
            .FirstOrDefault();

    private static BoundSum[] Sides(Formula formula, DeclarationSet declarations)
    {
        try
        {
            return RestatedEquation.Sides(formula, declarations);
        }
        catch (BindingException unread)
        {
            throw new DeclarationException(
                formula.SpanOf(unread.Tokens),
                $"This equation cannot be read: {unread.Message}.");
        }
        catch (Exception limit) when (LimitException.IsLimit(limit))
        {
            var span = formula.SpanOf(new TokenRange(0, formula.Tokens.Length));
            throw new DeclarationException(span, LimitException.MessageOf(limit), isLimit: true);
        }
    }
}
