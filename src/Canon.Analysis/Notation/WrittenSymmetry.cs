using Canon.Algebra.Expressions;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Notation;

/// <summary>A permutation of a tensor's indices that a formula speaks of, for or against.</summary>
/// <param name="Tensor">One use of the tensor, to which the marks belong.</param>
/// <param name="Moves">Each index that moves, and the one that takes its place.</param>
/// <param name="Sign">What the permutation multiplies the tensor by.</param>
internal sealed record WrittenSymmetry(Quantity Tensor, (ScriptMark Index, ScriptMark Image)[] Moves, int Sign)
{
    /// <summary>
    /// Reads <c>K_{ab} = -K_{ba}</c>, <c>K_{ab} + K_{ba} = 0</c>, <c>K_{(ab)} = 0</c> and <c>K_{ab} = K_{[ab]}</c>.
    /// </summary>
    public static IEnumerable<WrittenSymmetry> StatedBy(Addition left, Addition right, Formula tree) =>
        (left.Terms, right.Terms) switch
        {
            ([var only], _) when right.IsZero && Alone(only) is { } tensor && Averaged(tensor) is [var exchange] =>
                [exchange with { Sign = -exchange.Sign }],
            ([var one, var other], _) when right.IsZero => Between(one, other, -1, tree),
            ([var one], [var other]) when AsOneTensor(one, other, tree) is not null =>
                [.. Between(one, other, 1, tree), .. OwnPart(one, other, tree), .. OwnPart(other, one, tree)],
            _ => [],
        };

    /// <summary>
    /// No one writes <c>K_{[ab]}</c>, <c>K_{ab} - K_{ba}</c> or <c>K_{ab} \neq K_{ba}</c> of a tensor that is known to
    /// be symmetric or antisymmetric. The signs of these mean nothing.
    /// </summary>
    public static IEnumerable<WrittenSymmetry> DoubtedBy(Equation equation, Formula tree) =>
        equation.AndDescendants().SelectMany(part => part switch
        {
            Quantity tensor when HasBrackets(tensor) && Averaged(tensor) is [var exchange] => [exchange],
            Addition { Terms: [var one, var other] } => Between(one, other, 1, tree),
            Equation { Links: [{ Kind: LinkKind.Inequality }], Members: [{ Terms: [var one] }, { Terms: [var other] }] }
                => Between(one, other, 1, tree),
            _ => [],
        });

    /// <summary>The pairs of sides that a statement sets equal, unless one may go on in another row.</summary>
    public static IEnumerable<(Addition Left, Addition Right)> EqualSides(StatementReading statement)
    {
        var (chain, equation) = (statement.Chain, statement.Equation);
        for (var i = chain.MayContinuePrevious ? 1 : 0; i < equation.Links.Length - (chain.MayContinue ? 1 : 0); i++)
        {
            if (equation.Links[i].Kind is LinkKind.Equal or LinkKind.Defined)
                yield return (equation.Members[i], equation.Members[i + 1]);
        }
    }

    /// <summary>The tensor of a term that is nothing else, but for a sign and arguments.</summary>
    public static Quantity? Alone(Summand term) =>
        term is { Sign: not TermSign.Either, Factors: [var only] }
        && (only is Application applied ? applied.Head : only) is Quantity { Scripts.Marks.Length: > 1 } tensor
            ? tensor
            : null;

    public static bool HasBrackets(Quantity tensor) =>
        Array.Exists(tensor.Scripts.Marks, mark => mark.Before.Length + mark.After.Length > 0);

    private static WrittenSymmetry Exchange(Quantity tensor, ScriptMark one, ScriptMark other, int sign) =>
        new(tensor, [(one, other), (other, one)], sign);

    /// <summary>The two uses, if the terms differ at most in their signs, letters and brackets.</summary>
    private static (Quantity One, Quantity Other)? AsOneTensor(Summand one, Summand other, Formula tree)
    {
        return Alone(one) is { } first && Alone(other) is { } second && first.Name == second.Name
            && first.Scripts.Labels.SequenceEqual(second.Scripts.Labels)
            && Places(first).SequenceEqual(Places(second))
            && ArgumentsOf(one) == ArgumentsOf(other)
            ? (first, second)
            : null;

        static IEnumerable<(int, Core.Height)> Places(Quantity tensor) =>
            InOrder(tensor).Select(mark => (mark.Column, mark.Height));

        string ArgumentsOf(Summand term) =>
            term.Factors[0] is Application applied ? tree.Spell(applied.Arguments.Extent.ToTokens()) : "";
    }

    /// <summary>It does not matter which of two stacked scripts was typed first.</summary>
    private static IEnumerable<ScriptMark> InOrder(Quantity tensor) =>
        tensor.Scripts.Marks.OrderBy(mark => (mark.Column, mark.Height));

    /// <summary>From a term that is <paramref name="sign"/> times another, with the same indices permuted.</summary>
    private static IEnumerable<WrittenSymmetry> Between(Summand one, Summand other, int sign, Formula tree)
    {
        if (AsOneTensor(one, other, tree) is not var (tensor, twin) || HasBrackets(tensor) || HasBrackets(twin))
            return [];

        // A digit or a repeated letter names one component, which says nothing of the others.
        var changed = InOrder(tensor).Zip(InOrder(twin)).Where(pair => pair.First.Text != pair.Second.Text).ToList();
        (ScriptMark Index, ScriptMark Image)[] moves =
        [
            .. from pair in changed
               from image in changed.Select(source => source.First)
               where (image.Text, image.Height) == (pair.Second.Text, pair.Second.Height)
               where !image.IsDigit && tensor.Scripts.Marks.Count(mark => mark.Text == image.Text) == 1
               select (pair.First, image),
        ];
        var isPermutation = changed.Count > 0 && moves.DistinctBy(move => move.Image).Count() == changed.Count;
        return isPermutation ? [new WrittenSymmetry(tensor, moves, one.Sign == other.Sign ? sign : -sign)] : [];
    }

    /// <summary>From a tensor that equals its own symmetric or antisymmetric part.</summary>
    private static List<WrittenSymmetry> OwnPart(Summand whole, Summand part, Formula tree) =>
        AsOneTensor(whole, part, tree) is var (tensor, bracketed) && !HasBrackets(tensor) && whole.Sign == part.Sign
        && InOrder(tensor).Select(mark => mark.Text).SequenceEqual(InOrder(bracketed).Select(mark => mark.Text))
            ? Averaged(bracketed)
            : [];

    /// <summary>
    /// The exchanges that the brackets among a tensor's own indices average over. None if a bracket is left open, or
    /// if there is a comma, a semicolon or a bar.
    /// </summary>
    private static List<WrittenSymmetry> Averaged(Quantity tensor)
    {
        var (exchanges, open) = (new List<WrittenSymmetry>(), (ScriptMark?)null);
        foreach (var mark in tensor.Scripts.Marks)
        {
            if (mark.Before.AsSpan().ContainsAny(",;|"))
                return [];

            if (mark.Before is [')' or ']', ..])
                open = null;

            if (open is { } first && first.Height == mark.Height)
                exchanges.Add(Exchange(tensor, first, mark, first.Before[^1] == '[' ? -1 : 1));
            else if (mark.Before is [.., '(' or '['])
                open = mark;

            if (mark.After.Length > 0)
                open = null;
        }

        return open is null ? exchanges : [];
    }
}
