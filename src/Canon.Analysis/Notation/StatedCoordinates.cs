using System.Text.RegularExpressions;
using Canon.Algebra.Expressions;
using Canon.Syntax.Documents;

namespace Canon.Analysis.Notation;

/// <summary>Finds the letters that a paper names as its coordinates.</summary>
internal static partial class StatedCoordinates
{
    private const int Reach = 32;

    /// <summary>True for the formula in "with coordinates $(u, v)$".</summary>
    public static bool AreAnnounced(FormulaItem formula, string text)
    {
        var before = text.AsSpan(Math.Max(0, formula.OuterSpan.Start - Reach)..formula.OuterSpan.Start);
        return before.Contains("oord", StringComparison.Ordinal) && Announcement().IsMatch(before);
    }

    /// <summary>The letters of a formula that the prose announces as coordinates.</summary>
    public static IEnumerable<Clue> Announced(Equation[] statements) =>
        from statement in statements
        from letter in statement.Members[0].OnlyFactor switch
        {
            Quantity { IsBare: true } only => [only.Name],
            Listing list => LettersOf(list),
            _ => [],
        }
        select new Clue(ClueKind.LetterCoordinate, letter);

    /// <summary>The letters of <c>x^\mu = (t, \rho, \psi)</c>, or of the differentials of a line element.</summary>
    public static IEnumerable<string> In(Equation statement) =>
        statement.Members switch
        {
            [{ OnlyFactor: Quantity { Name: "x" or "X", Scripts.Marks: [_] } }, { OnlyFactor: Listing list }, ..] =>
                LettersOf(list),
            [{ OnlyFactor: { } first }, _, ..] when IsLineElement(first) =>
                statement.Members.Skip(1).SelectMany(member => member.AndDescendants()).OfType<Differential>()
                    .Select(VariableOf).OfType<string>(),
            _ => [],
        };

    public static bool IsLineElement(Expression? factor) =>
        factor is Differential { Operand: Exponentiation } square && VariableOf(square) is "s" or @"\tau" or "l";

    private static string? VariableOf(Differential differential) =>
        ((differential.Operand as Exponentiation)?.Base ?? differential.Operand) is Quantity { IsBare: true } variable
            ? variable.Name
            : null;

    private static IEnumerable<string> LettersOf(Listing list) =>
        from item in list.Items
        let letter = item.Members[0].OnlyFactor as Quantity
        where letter is { IsBare: true }
        select letter.Name;

    [GeneratedRegex(@"oord(inates?|inaten?|enadas?|onnées?)( are| is| as)?[\s~:]*$", RegexOptions.ExplicitCapture)]
    private static partial Regex Announcement();
}
