using System.Text;
using Canon.Algebra.Expressions;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Notation;

/// <summary>
/// Finds the symmetry of an expression such as <c>\frac12 (u_{i,j} - u_{j,i})</c> from its spelling alone: exchanging
/// two letters turns each term into another. So it needs to know nothing of the factors.
/// </summary>
internal sealed class MirroredSums(Formula tree, string first, string second)
{
    // A definition with more terms was not written to show a symmetry.
    private const int MaxTerms = 12;

    /// <returns>What the exchange multiplies the sum by; null if the spelling does not show that.</returns>
    public int? SignOf(Addition sum)
    {
        if (sum.Terms.Length is 0 or > MaxTerms || Array.Exists(sum.Terms, term => !IsKnownToHaveBoth(term)))
            return null;

        var signs = sum.Terms.Select(term => OwnSignOf(term) ?? SignAgainstMirror(term, sum)).Distinct().ToList();
        return signs is [var sign] ? sign : null;
    }

    /// <summary>It has both letters as indices, and neither in an argument or a ket.</summary>
    private bool IsKnownToHaveBoth(Summand term) =>
        term.Sign != TermSign.Either
        && LettersOf(term).Count == 2
        && MarksOf(term).Count == Enumerable.Range(term.Extent.Start, term.Extent.Length)
            .Count(i => IsExchanged(tree.Tokens[i].Text))
        && !term.AndDescendants().Exists(part => part is Unreadable or Omission or Phrase);

    private bool IsExchanged(string letter) => letter == first || letter == second;

    /// <summary>Where the two letters stand as indices.</summary>
    private HashSet<int> MarksOf(Summand term) =>
    [
        .. term.AndDescendants().OfType<Quantity>().SelectMany(factor => factor.Scripts.Marks)
            .Where(mark => IsExchanged(mark.Text))
            .Select(mark => mark.Extent.Start),
    ];

    private List<string> LettersOf(Expression part) =>
        [.. tree.LettersInScripts(part.Extent.ToTokens()).Intersect([first, second])];

    private int? SignAgainstMirror(Summand term, Addition sum) =>
        Array.FindAll(sum.Terms, other => Spell(other) == Spell(term, mirrored: true)) is [var mirror]
            ? mirror.Sign == term.Sign ? 1 : -1
            : null;

    /// <summary>For a term that has both letters in one bracket, commutator or Levi-Civita symbol.</summary>
    private int? OwnSignOf(Summand term) =>
        Array.FindAll(term.Factors, factor => LettersOf(factor).Count > 0) switch
        {
            [Bracketed { Enclosure: Enclosure.Round or Enclosure.Square or Enclosure.Unprinted } bracket] =>
                SignOf(bracket.Content),
            [Quotient fraction] when LettersOf(fraction.Denominator) is [] && fraction.Numerator is Bracketed above =>
                SignOf(above.Content),
            [Commutator { Left.Terms: [var left], Right.Terms: [var right] } bracket]
                when left.Sign == right.Sign && Spell(left, mirrored: true) == Spell(right) =>
                bracket.IsAnticommutator ? 1 : -1,
            [Quantity { Name: @"\epsilon" or @"\varepsilon" } symbol] when IsLeviCivita(symbol.Scripts) => -1,
            _ => SignOfBrackets(term),
        };

    /// <summary>False for a polarization or a strain with a label, such as <c>\epsilon^p_{ij}</c>.</summary>
    private static bool IsLeviCivita(ScriptContent scripts) =>
        scripts is { Labels: [], Marks: { Length: > 2 } marks }
        && Array.TrueForAll(marks, mark => mark is { Before: "", After: "" })
        && (marks.Length > 3 || Array.TrueForAll(marks, mark => mark.Height == marks[0].Height));

    /// <summary>Reads <c>\partial_{[a} A_{b]}</c>.</summary>
    private static int? SignOfBrackets(Summand term) =>
        term.AndDescendants().OfType<Quantity>().SelectMany(factor => factor.Scripts.Marks).ToList() switch
        {
            [{ Before: "[", After: "" }, { Before: "", After: "]" }] => -1,
            [{ Before: "(", After: "" }, { Before: "", After: ")" }] => 1,
            _ => null,
        };

    /// <summary>Without its sign and its braces. Only letters in scripts are exchanged.</summary>
    private string Spell(Summand term, bool mirrored = false)
    {
        var marks = mirrored ? MarksOf(term) : [];
        var spelling = new StringBuilder();
        for (var i = term.Factors[0].Extent.Start; i < term.Extent.End; i++)
        {
            var text = tree.Tokens[i].Text;
            if (text is not ("{" or "}"))
                spelling.Append(!marks.Contains(i) ? text : text == first ? second : first).Append(' ');
        }

        return spelling.ToString();
    }
}
