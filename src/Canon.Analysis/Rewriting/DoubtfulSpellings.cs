using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Analysis.Declarations;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Rewriting;

/// <summary>Finds the spellings in a paper that have a second meaning, under which a rewrite would be wrong.</summary>
internal sealed class DoubtfulSpellings(FormulaTerms terms)
{
    /// <summary>True if the term has a script that may mean something else altogether.</summary>
    public bool HasDoubtfulScript(BoundTerm term) =>
        !terms.Context.InTensFile
        && (Tensors(term).Any(tensor => HasBracketedScript(tensor) || IsAtOtherHeight(tensor, term))
            || HasMixedBracket(term));

    /// <summary>
    /// True for a head with an argument such as <c>(1 + p_a p^a)</c>, which the author may have meant as a factor.
    /// </summary>
    public bool HasDoubtfulArgument(TermSite site) =>
        !terms.Context.InTensFile
        && site.InnermostFirst().Any(inner =>
            inner is { Outer: { } outer, Bracket: { Fence: Fence.Round or Fence.Square, OnlySum: not null } bracket }
            && inner != site
            && terms.Tree.LettersInScripts(inner.Term.Tokens).Any()
            && terms.Bind(outer)?.Descendants.Any(factor =>
                factor is TensorFactor or OpaqueFactor
                && factor.Tokens.Start < bracket.Tokens.Start
                && factor.Tokens.Contains(bracket.Tokens)) != false);

    /// <summary>A bracket that reaches over two alphabets mostly passes over the letters of one.</summary>
    private static bool HasMixedBracket(BoundTerm term) =>
        term.Descendants.SelectMany(factor => factor.OwnSlots)
            .Where(slot => slot is { Symmetrizer: not null, Letter.CanPair: true })
            .GroupBy(slot => slot.Symmetrizer)
            .Any(bracket => bracket.DistinctBy(slot => Alphabet.IsGreek(slot.Letter.Name)).Skip(1).Any());

    private static IEnumerable<TensorFactor> Tensors(BoundTerm term) => term.Descendants.OfType<TensorFactor>();

    /// <summary>
    /// Round brackets within one script may hold a label, an argument or frame indices, whose order matters.
    /// </summary>
    private static bool HasBracketedScript(TensorFactor tensor) => tensor.Declaration is null
        && tensor.Slots.Select(slot => slot.Symmetrizer).OfType<Symmetrizer>()
            .CountBy(bracket => bracket).Any(bracket => bracket is { Key.Sign: 1, Value: > 1 });

    /// <summary>
    /// Where heights mean nothing, <c>x^n</c> is still a power and <c>t_0</c> a time, unless a declared factor sums it.
    /// </summary>
    private bool IsAtOtherHeight(TensorFactor tensor, BoundTerm term) =>
        tensor is { Declaration.Slots: [var declared], Slots: [var typed] }
        && typed.Height != declared.Height
        && (typed.Letter.Set.IsEuclidean || terms.Declarations.HomeOf(declared).IsEuclidean)
        && !(typed.Letter.CanPair
            && !terms.Rules.Restricted.Contains(typed.Letter.Name)
            && Tensors(term)
                .Any(other =>
                    !ReferenceEquals(other, tensor)
                    && other.Declaration is not null
                    && other.Slots.Any(slot => slot.Letter == typed.Letter)));
}
