using Canon.Algebra.Expressions;
using Canon.Analysis.Reading;
using Canon.Core;

namespace Canon.Analysis.Steps.Formulas;

/// <summary>
/// What a step says, for later steps to use. There is one for each step, so it can be compared by reference.
/// </summary>
internal sealed class Premise
{
    public Premise(Step step)
    {
        Step = step;
        var (left, right) = (NameIn(step, step.Left), NameIn(step, step.Right));
        var isReversed = left is null || (right is not null && step.Names && step.Continues);
        if ((isReversed ? right : left) is var (symbol, parameters))
            (Defined, Parameters, Body) = (symbol, parameters, isReversed ? step.Left : step.Right);

        SymmetrySign = SymmetryIn(step);
    }

    public Step Step { get; }

    /// <summary>The symbol that stands alone on one side, and nowhere else; null for a condition.</summary>
    public StepSymbol? Defined { get; }

    /// <summary>The letters in the bracket of <c>f(x, y) = ...</c>.</summary>
    public string[] Parameters { get; } = [];

    /// <summary>The other side of a definition.</summary>
    public Addition? Body { get; }

    /// <summary>1 or -1 if it says that a tensor of rank 2 is symmetric or antisymmetric, and otherwise 0.</summary>
    public int SymmetrySign { get; }

    /// <summary>It gives a value in some case, as <c>k = 0</c> does, and so is soon out of date.</summary>
    public bool IsSpecialCase => Defined is null || Step.Sketch.Symbols.Count == 1;

    /// <summary>It gives a function by a formula in all of its parameters, without derivatives.</summary>
    public bool IsExplicit => Parameters is not [] && !Step.Sketch.Hints.HasFlag(Hints.Derivatives)
        && Array.TrueForAll(Parameters, Step.Sketch.Symbols.ContainsKey);

    /// <summary>What a prime on the defined symbol differentiates by: its one letter that is no constant.</summary>
    public StepSymbol? OnlyVariable =>
        Defined is { Rank: 0 } && (Step.Sketch.Hints & (Hints.Derivatives | Hints.Indices)) == 0
        && Step.Sketch.Symbols.Values.Select(entry => entry.Symbol).Where(IsVariable).ToList() is [var only]
            ? only
            : null;

    /// <summary>The operator and the field of <c>D_\mu \phi = ...</c>, which gives the one on the other.</summary>
    public (Quantity Operator, Quantity Field)? Action =>
        Step.Left.OnlyFactor is Differentiation { Operand: Quantity operand, Operator: var sign }
        && Signs.IsCapitalD(sign.Name)
        && Step.Formula.SymbolOf(sign) is { Rank: 1 } symbol
        && Step.Sketch.Symbols.GetValueOrDefault(symbol.Key).Count == 1
        && Step.Formula.SymbolOf(operand) is { Rank: 0, Dots: 0, Derivatives: [] }
        && Step.Right.Terms.Length > 1
            ? (sign, operand)
            : null;

    private bool IsVariable(StepSymbol symbol) => Parameters is []
        ? symbol.Key != Defined!.Key && symbol.Key is not ("i" or @"\pi") && !StepLore.IsUsuallyConstant(symbol)
        : Parameters is [var parameter] && parameter == symbol.Key;

    private static (StepSymbol, string[])? NameIn(Step step, Addition member)
    {
        var (quantity, arguments) = member.OnlyFactor switch
        {
            Quantity alone => (alone, null),
            Application { Head: Quantity head } call => (head, call.Arguments),
            _ => (null, null),
        };
        if (
            quantity is null
            || step.Formula.SymbolOf(quantity)
                is not { Dots: 0, Derivatives: [], IsSlashed: false, IsConjugate: false, IsAdjoint: false } symbol
            || step.Sketch.Symbols[symbol.Key].Count > 1
            || symbol.Key is "i" or @"\pi"
            || symbol.Slots.DistinctBy(mark => mark.Text).Count(IsPlainLetter) != symbol.Rank)
        {
            return null;
        }

        Addition[] items = arguments switch
        {
            Bracketed one => [one.Content],
            Listing list => [.. list.Items.SelectMany(item => item.Members)],
            _ => [],
        };
        string[] parameters =
        [
            .. items.Select(item => item.OnlyFactor is Quantity { IsBare: true } letter ? letter.Name : ""),
        ];
        return parameters.Contains("") ? null : (symbol, parameters);

        static bool IsPlainLetter(ScriptMark mark) => !mark.IsDigit && mark.Before.Length + mark.After.Length == 0;
    }

    private static int SymmetryIn(Step step)
    {
        Summand[] terms = step.Right.IsZero ? step.Left.Terms : [.. step.Left.Terms, .. step.Right.Terms];
        if (
            step.Sketch.Symbols.Count != 1
            || terms is not [{ Factors: [Quantity first] }, { Factors: [Quantity second] }]
            || step.Formula.SymbolOf(first) is not { Slots: [var a, var b], Derivatives: [], Dots: 0 } one
            || step.Formula.SymbolOf(second) is not { Slots: [var c, var d], Derivatives: [], Dots: 0 } other
            || a.IsDigit
            || b.IsDigit
            || a.Text == b.Text
            || (a.Text, b.Text) != (d.Text, c.Text)
            || (one.IsConjugate, one.IsAdjoint) != (other.IsConjugate, other.IsAdjoint)
            || Array.Exists([b, c, d], mark => mark.Height != a.Height)
            || Array.Exists(terms, term => term.Sign == TermSign.Either))
        {
            return 0;
        }

        return (terms[0].Sign == terms[1].Sign) != step.Right.IsZero ? 1 : -1;
    }
}
