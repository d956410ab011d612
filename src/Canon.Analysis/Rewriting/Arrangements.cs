using Canon.Algebra.Canonical;
using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Analysis.Declarations;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Rewriting;

/// <summary>Chooses the arrangement of a term's own factors that an edit aims at. Null means that it stays.</summary>
internal static class Arrangements
{
    /// <summary>Canonical form, as far as a reader finds the same meaning in it.</summary>
    public static BoundTerm? Canonical(FormulaTerms terms, TermSite site)
    {
        if (Arrangeable(terms, site) is not { } typed)
            return null;

        var held = terms.UnsureSums.In(site.Term.Tokens).Union(terms.Dummies.NamedIn(typed));
        return Arrange(terms, site, typed, held);
    }

    /// <summary>
    /// Puts declared factors and slots in order, and leaves every letter on its factor. A term that is in order but for
    /// the spelling of its dummies stays, as <c>F^{cd} F_{cd}</c> and <c>\partial_a F^{ab}</c> do.
    /// </summary>
    public static BoundTerm? WithOwnLetters(FormulaTerms terms, TermSite site) =>
        Canonical(terms, site) is { } canonical
        && terms.Bind(site) is { } typed
        && !DifferOnlyInDummies(typed, canonical, terms.Rules)
        && Arrange(terms, site, typed, terms.Tree.LettersIn(site.Term.Tokens)) is { } ordered
        && !DifferOnlyInDummies(typed, ordered, terms.Rules)
        && !MovesUndeclared(typed, ordered)
        && !MovesHeightsOfPreset(typed, ordered)
            ? ordered
            : null;

    private static BoundTerm? Arrangeable(FormulaTerms terms, TermSite site) =>
        site.IsEditable
        && !site.IsRemarked(terms.Tree)
        && !Wildcards.StandsForOthers(site.Term)
        && terms.Bind(site) is { } typed
        && IsWorthArranging(typed, terms)
        && !new DoubtfulSpellings(terms).HasDoubtfulScript(typed)
        && !MayLackBraces(site, terms)
            ? typed
            : null;

    /// <summary>A paper's <c>x \pi 2</c> is no tensor expression, and is left as it is.</summary>
    private static bool IsWorthArranging(BoundTerm term, FormulaTerms terms) =>
        terms.Context.InTensFile
        || term.Descendants.Any(factor =>
            factor.OwnSlots.Length > 0 || factor is TensorFactor { Declaration: not null });

    /// <summary>The last digit of <c>K_33</c> is set as a factor, but was not meant as one.</summary>
    private static bool MayLackBraces(TermSite site, FormulaTerms terms) =>
        !terms.Context.InTensFile
        && site.Term.Factors.Skip(1).OfType<Number>().Any(number =>
            terms.Tree.Tokens[number.Tokens.Start - 1] is { Kind: TokenKind.Digit } digit
            && digit.Span.End == terms.Tree.Tokens[number.Tokens.Start].Span.Start);

    /// <summary>A number or a π stands where the step before left it, and moving it orders no tensor.</summary>
    private static bool MovesUndeclared(BoundTerm typed, BoundTerm wanted) =>
        wanted.Factors.Index().Any(factor =>
            !IsDeclared(factor.Item)
            && typed.Factors.Skip(factor.Index + 1).Any(later => later.Source == factor.Item.Source));

    private static bool IsDeclared(BoundFactor factor) =>
        factor.AndDescendants().Any(part => part is TensorFactor { Declaration: not null });

    /// <summary>Which slot of <c>R^\mu{}_{\nu\rho\sigma}</c> is the upper one is a paper's own convention.</summary>
    private static bool MovesHeightsOfPreset(BoundTerm typed, BoundTerm wanted) =>
        typed.Descendants.OfType<TensorFactor>()
            .Where(tensor => tensor.Declaration is { Origin.IsPreset: true })
            .Join(wanted.Descendants.OfType<TensorFactor>(), old => old.Source, fresh => fresh.Source, (old, fresh) =>
                old.Slots.Zip(fresh.Slots))
            .Any(slots => slots.Any(slot => slot.First.Height != slot.Second.Height));

    private static BoundTerm? Arrange(FormulaTerms terms, TermSite site, BoundTerm typed, IEnumerable<string> held)
    {
        var rules = terms.Rules with { Restricted = held.Union(terms.Rules.Restricted).ToHashSet() };
        var normalizer = new Normalizer(terms.Declarations, rules, terms.Budget) { KeepsLayout = true };
        var wanted = terms.Guard(site, () =>
            (normalizer.Normalize(WithDerivativesInPlace(typed, site)) as NormalForm.Nonzero)
                ?.Spell(terms.Dummies.ReservedAt(site)));
        return wanted is not null
            && wanted.ToString() != typed.ToString()
            && terms.FormOf(site) is NormalForm.Nonzero
            && NumbersSideBySide(wanted) <= NumbersSideBySide(typed)
            && !new TermEditor(terms, site).AlreadyShows(wanted)
                ? wanted
                : null;
    }

    /// <summary>
    /// A reader may take <c>\nabla_a u^b u^a</c> for the derivative of a product, so only constants pass a derivative
    /// that stands before its operand. One after a comma is part of its factor.
    /// </summary>
    private static BoundTerm WithDerivativesInPlace(BoundTerm term, TermSite site)
    {
        var nodes = site.Term.Factors.Select(node => node.Tokens).ToHashSet();
        return term with { Factors = [.. term.Factors.Select(Pinned)] };

        BoundFactor Pinned(BoundFactor factor) =>
            factor is DerivativeFactor && factor.Mobility.IsKnown() && !nodes.Contains(factor.Tokens)
                ? factor with { Mobility = Mobility.Unknown }
                : factor;
    }

    /// <summary><c>2 x \frac{1}{2}</c> must not become <c>2 \frac{1}{2} x</c>, which reads as two and a half.</summary>
    private static int NumbersSideBySide(BoundTerm term) =>
        term.Factors.Zip(term.Factors.Skip(1)).Count(pair =>
            pair.First.Mobility == Mobility.Constant && HasNumber(pair.First) && HasNumber(pair.Second)
            && pair.Second.Mobility == Mobility.Constant);

    private static bool HasNumber(BoundFactor factor) => factor.AndDescendants().Any(part => part is NumberFactor);

    private static bool DifferOnlyInDummies(BoundTerm first, BoundTerm second, LetterRules rules) =>
        first.Coefficient == second.Coefficient && Skeleton(first, rules).SequenceEqual(Skeleton(second, rules));

    /// <summary>The heads and indices in order, with dummies numbered and without idle heights.</summary>
    private static IEnumerable<string> Skeleton(BoundTerm term, LetterRules rules)
    {
        var dummies = term.Descendants.SelectMany(factor => factor.OwnSlots)
            .CountBy(slot => slot.Letter)
            .Where(letter => letter.Value > 1 && letter.Key.CanPair)
            .Select(letter => letter.Key)
            .Except(IndexCensus.Of(term, rules).Free.Select(slot => slot.Letter))
            .ToHashSet();
        var met = new Dictionary<Letter, int>();
        foreach (var factor in term.Descendants)
        {
            yield return factor switch
            {
                TensorFactor tensor => tensor.Head.Latex + tensor.Arguments?.Latex,
                DerivativeFactor derivative => derivative.Derivative.Head.Latex,
                BracketFactor => "(",
                _ => factor.ToString(),
            };
            foreach (var (letter, height) in factor.OwnSlots)
            {
                met.TryAdd(letter, met.Count);
                yield return dummies.Contains(letter) ? $"#{met[letter]}"
                    : letter.Set.IsEuclidean ? letter.Name
                    : $"{letter} {height}";
            }
        }
    }
}
