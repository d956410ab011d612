using Canon.Algebra.Expressions;
using Canon.Analysis.Declarations;
using Canon.Analysis.Indices;
using Canon.Core;
using Canon.Ide.Declaring;
using Canon.Ide.Navigation;
using Canon.Syntax.Formulas;

namespace Canon.Ide.Proposing;

/// <summary>A head and a rank, which is all that tells tensors apart while there are no index sets.</summary>
internal readonly record struct TensorName(Head Head, int Rank);

/// <summary>One use of a symbol with indices.</summary>
internal sealed class TensorUse(Excerpt excerpt, Scripted node, TensorPattern pattern)
{
    public Excerpt Excerpt => excerpt;

    public Scripted Node => node;

    public TensorPattern Pattern => pattern;

    public TensorName Name => new(pattern.Head, pattern.Rank);

    /// <summary>Its letter without fonts and accents.</summary>
    public string Core => Alphabet.Split(pattern.Head.Symbol).Core;

    public Place Place => excerpt.PlaceOf(node.Tokens);

    /// <summary>Such as <c>^__</c>.</summary>
    public string Heights => string.Concat(pattern.Slots.Select(slot => slot.Height == Height.Upper ? '^' : '_'));

    public bool HasDistinctIndices =>
        pattern.Slots.All(slot => slot.Letter.CanPair)
        && pattern.Slots.DistinctBy(slot => slot.Letter.Name).Count() == pattern.Rank;

    public bool HasBrackets => pattern.Slots.Any(slot => slot.Before.Length + slot.After.Length > 0);

    /// <summary>The paper's evidence shows that each of its letters is an index.</summary>
    public bool IsSure => pattern.Slots.All(slot => excerpt.Account.HoldsIndex(slot.Tokens));

    /// <summary>One of its indices is summed by the summation convention, as a label never is.</summary>
    public bool IsContracted => excerpt.Account.Occurrences.Any(index =>
        index.Role == IndexRole.Dummy && pattern.Slots.Any(slot => slot.Tokens.Contains(index.Tokens)));

    /// <summary>What is declared outside the proposal already covers it.</summary>
    public bool IsDeclared => MatchIn(excerpt.Account.Context.Declarations) is not null;

    /// <summary>The tensor that it names under some declarations, if any.</summary>
    public TensorDeclaration? MatchIn(DeclarationSet declarations) =>
        Spelling.Read(node, declarations) is { } spelling ? TensorMatcher.Match(declarations, spelling)?.Tensor : null;

    /// <summary>Equal for uses whose slots run over the same values, and are stacked alike.</summary>
    public string ShapeIn(DeclarationSet declarations) =>
        string.Join(' ', AlphabetsIn(declarations)) + (pattern.IsStacked ? Heights : "");

    public IEnumerable<string> AlphabetsIn(DeclarationSet declarations) =>
        pattern.Slots.Select(slot => SetStatement.AlphabetOf(declarations.LetterOf(slot.Letter.Name)));

    /// <returns>-1 if the mark fills none of its slots.</returns>
    public int SlotOf(ScriptMark mark) =>
        pattern.Slots.Select(slot => slot.Tokens.Start).ToList().IndexOf(mark.Extent.Start);
}
