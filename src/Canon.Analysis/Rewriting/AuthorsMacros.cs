using System.Text;
using System.Text.RegularExpressions;
using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Rewriting;

/// <summary>Prints a new sum with the macros and characters that its formula uses for the same things.</summary>
/// <remarks>A macro may mean more than it did where it was typed, so the caller reads the result back.</remarks>
internal sealed partial class AuthorsMacros(FormulaTerms terms, IReadOnlyList<TermSite> replaced)
{
    private const int MaxTriesForFactor = 4;
    private const int MaxSizeOfFactor = 20;

    private ParsedFormula Formula => terms.Context.Formula;

    public string Print(BoundSum sum)
    {
        var phrases = Unchanged().Concat(Factors(sum)).Concat(Letters()).Concat(Calls())
            .Where(phrase => !SourceMap.HoldsLayout(phrase.Typed))
            .Select(phrase => (Words: WordsOf(phrase.Printed), phrase.Typed))
            .Where(phrase => phrase.Words.Length > 0)
            .OrderByDescending(phrase => phrase.Words.Length)
            .ToLookup(phrase => phrase.Words[0]);

        var printed = sum.ToString();
        var (words, text, position) = (Word().Matches(printed), new StringBuilder(), 0);
        for (var i = 0; i < words.Count;)
        {
            var (matched, typed) = phrases[words[i].Value].FirstOrDefault(
                phrase => StandsAt(phrase.Words, words, i),
                ([words[i].Value], words[i].Value));
            TokenSpeller.Append(text.Append(printed[position..words[i].Index]), typed);
            i += matched.Length;
            position = words[i - 1].Index + words[i - 1].Length;
        }

        return text.ToString();
    }

    private static string[] WordsOf(string latex) => [.. Word().Matches(latex).Select(word => word.Value)];

    private static bool StandsAt(string[] phrase, MatchCollection words, int start) =>
        start + phrase.Length <= words.Count
        && phrase.Index().All(word => words[start + word.Index].Value == word.Item);

    /// <summary>The typed factors that a macro helped to write, should they come through as they are.</summary>
    private IEnumerable<Phrase> Unchanged() =>
        from site in replaced
        from factor in terms.Bind(site)!.Descendants
        where factor.Size() < MaxSizeOfFactor && Holds(factor, TokenOrigin.Macro)
        let span = SourceMap.Whole(Formula, factor.Tokens)
        where span is not null && Prints(span.Value.Slice(Formula.Text), factor, site)
        select new Phrase(factor.ToString(), span.Value.Slice(Formula.Text));

    /// <summary>Each new factor as an edit of a typed one with the same head, such as <c>\field{a}{b}</c>.</summary>
    private IEnumerable<Phrase> Factors(BoundSum sum)
    {
        var models = (
            from site in replaced
            from factor in terms.Bind(site)!.Descendants
            where ShapeOf(factor) is not null && Holds(factor, TokenOrigin.Argument)
            select (Site: site, Factor: factor)).ToLookup(model => ShapeOf(model.Factor));
        return
            from fresh in sum.Terms.SelectMany(term => term.Descendants).DistinctBy(factor => factor.ToString())
            from model in models[ShapeOf(fresh)].Take(MaxTriesForFactor)
            let typed = Edited(model.Site, model.Factor, fresh)
            where typed is not null && Prints(typed, fresh, model.Site)
            select new Phrase(fresh.ToString(), typed);
    }

    private static string? ShapeOf(BoundFactor factor) => factor switch
    {
        TensorFactor tensor => $"{tensor.Head} {tensor.Slots.Length}",
        DerivativeFactor derivative when ShapeOf(derivative.Operand) is { } operand =>
            $"{derivative.Derivative.Head} {derivative.OwnSlots.Length} {operand}",
        _ => null,
    };

    private bool Holds(BoundFactor factor, TokenOrigin origin) =>
        Enumerable.Range(factor.Tokens.Start, factor.Tokens.Length).Any(i => terms.Tree.Tokens[i].Origin == origin);

    private string? Edited(TermSite site, BoundFactor typed, BoundFactor fresh) =>
        SourceMap.Whole(Formula, typed.Tokens) is { } span
        && new IndexEditor(terms.Context, site.Term, keepsStyle: true).Edits(typed, fresh) is { } edits
            ? Splicing.Apply(Formula.Text, span, edits)
            : null;

    private bool Prints(string typed, BoundFactor fresh, TermSite site) =>
        ParsedFormula.Parse(typed, Formula.Macros).Tree is { Chains: [{ Members: [{ Terms: [var term] }] }] } tree
        && terms.Guard(site, () => new Binder(tree, terms.Declarations, terms.Binder.IsPaper).Bind(term, site.Chain))
            ?.ToString() == fresh.ToString();

    /// <summary>Heads and indices. The spelling in the replaced terms wins over any other.</summary>
    private IEnumerable<Phrase> Letters() =>
        from node in replaced.Concat(TermRewriter.Tops(terms)).SelectMany(site => site.Term.Factors).AndDescendants()
        from letter in node switch
        {
            Symbol symbol => [(symbol.Name, symbol.Tokens)],
            Scripted scripted => scripted.Scripts.SelectMany(script => script.Items)
                .Where(item => item.Kind == ScriptItemKind.Letter)
                .Select(item => (Name: item.Text, item.Tokens)),
            _ => [],
        }
        let span = SourceMap.Tight(Formula, letter.Tokens)
        where span is not null
        select new Phrase(letter.Name, span.Value.Slice(Formula.Text));

    /// <summary>Whole calls, such as <c>\mn</c> for <c>\mu\nu</c>.</summary>
    private IEnumerable<Phrase> Calls() =>
        from token in terms.Tree.Tokens.ToArray()
        where token.Origin != TokenOrigin.Typed
        group token by token.Extent into call
        where call.Skip(1).Any()
        select new Phrase(TokenSpeller.Spell([.. call]), call.Key.Slice(Formula.Text));

    [GeneratedRegex(@"\\[A-Za-z]+|\\.|\S")]
    private static partial Regex Word();

    /// <summary>Something as Canon prints it, and as the author types it.</summary>
    private sealed record Phrase(string Printed, string Typed);
}
