using Canon.Algebra.Canonical;
using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Core;
using Canon.Syntax.Formulas;
using Canon.Syntax.Macros;

namespace Canon.Ide.Proposing;

/// <summary>
/// An equation with a lone tensor on its left. Its symmetries are the exchanges that leave the right side's canonical
/// form alone.
/// </summary>
internal sealed record DefinedSymmetries(TensorUse Tensor, Sum Expansion, ClaimKind Kind)
{
    private const int MaxForOneTensor = 20;

    private Excerpt Excerpt => Tensor.Excerpt;

    private IReadOnlyList<WrittenSlot> Slots => Tensor.Pattern.Slots;

    public static List<DefinedSymmetries> In(Survey survey) =>
        [
            .. from excerpt in survey.Excerpts
            from equation in excerpt.Equations()
            where equation.Left.Terms.Count == 1 && equation.Right.Terms.Count > 0
            let tensor = excerpt.Alone(equation.Left.Terms[0])?.Tensor
            where tensor is { Pattern.Rank: > 1, HasBrackets: false }
            where
                !equation
                    .Right.Terms.SelectMany(term => excerpt.TensorsIn(term.Tokens))
                    .Any(part => part.Name == tensor.Name)
            let parts = equation
                .Right.Terms.SelectMany(term => term.Factors)
                .AndDescendants()
                .Where(node => node is Scripted && excerpt.Tree.LettersInScripts(node.Tokens).Any())
                .ToList()
            where parts.Count > 0
            group (tensor, equation, parts.Count) by tensor.Name into definitions
            from definition in definitions.Take(MaxForOneTensor).Index()
            let found = definition.Item
            let introduces = found.equation.Relation.Kind == RelationKind.Defined
                || (definition.Index == 0 && found.Count > 1)
            select new DefinedSymmetries(
                found.tensor,
                found.equation.Right,
                KindOf(found.tensor.Excerpt, introduces)),
        ];

    /// <param name="declarations">What is known of the tensors on the right.</param>
    /// <param name="cancellation">Stops the work.</param>
    public IEnumerable<SymmetryClaim> Claims(DeclarationSet declarations, CancellationToken cancellation)
    {
        if (Expansion.Terms is [_, { Sign: not Sign.Either } last] && Exchanged(last) is [var first, var second])
            return
            [
                new SymmetryClaim(
                    Tensor,
                    SignedPermutation.Cycle(Slots.Count, [first, second], last.Sign == Sign.Minus ? -1 : 1),
                    Kind),
            ];

        if (!HoldsItsIndices() || FormOf([], declarations, cancellation) is not { Terms.Count: > 0 } form)
            return [];

        return from move in Moves()
               let letters = move
                   .Images.Index()
                   .ToDictionary(image => Slots[image.Index].Letter.Name, image => Slots[image.Item].Letter.Name)
               let moved = FormOf(letters, declarations, cancellation)?.Key(1)
               let sign = moved == form.Key(1) ? 1
               : moved == form.Key(-1) ? -1
               : 0
               where sign != 0 || IsOuterProduct()
               select new SymmetryClaim(
                   Tensor,
                   new SignedPermutation(move.Images.AsSpan(), sign < 0 ? -1 : 1),
                   sign == 0 ? ClaimKind.Doubted : Kind);
    }

    private static ClaimKind KindOf(Excerpt excerpt, bool introduces) =>
        !introduces ? ClaimKind.Incidental
        : SymmetryPhrases.IsConditional(excerpt) ? ClaimKind.Conditional
        : ClaimKind.Defined;

    /// <summary>The slots of <c>(a \leftrightarrow b)</c>.</summary>
    private int[] Exchanged(Product term) =>
        term.Factors is [Fenced { Items: [{ Relations: [{ Kind: RelationKind.Swap }] } swap] }]
        && swap.Factors().Count() == 2
            ?
            [
                .. Enumerable
                    .Range(0, Slots.Count)
                    .Where(slot => swap.Factors().Any(node => (node as Symbol)?.Name == Slots[slot].Letter.Name)),
            ]
            : [];

    /// <summary>
    /// Each index stands in a script of each term, and never as a value, which an exchange would miss.
    /// </summary>
    private bool HoldsItsIndices() =>
        Expansion.Terms.All(term =>
            Slots
                .Select(slot => Alphabet.Split(Alphabet.Stem(slot.Letter.Name)).Core)
                .All(letter =>
                    Excerpt.Tree.LettersInScripts(term.Tokens).Contains(letter)
                    && !term
                        .Factors.AndDescendants()
                        .Any(node => node is Symbol { Name: not "i" } symbol && symbol.Name == letter)));

    /// <summary>A product of different vectors has no symmetry.</summary>
    private bool IsOuterProduct() =>
        Expansion.Terms is [var term]
        && term.Factors.Count == Slots.Count
        && Excerpt
            .TensorsIn(term.Tokens)
            .Where(part => part.Pattern.Rank == 1 && part.Core is not (@"\partial" or @"\nabla"))
            .DistinctBy(part => part.Name)
            .Count() == Slots.Count;

    /// <summary>Each exchange of two like slots, and that of the two pairs of four.</summary>
    private IEnumerable<SignedPermutation> Moves()
    {
        var exchanges =
            from first in Enumerable.Range(0, Slots.Count)
            from second in Enumerable.Range(0, first)
            select SignedPermutation.Cycle(Slots.Count, [second, first]);
        return exchanges.Concat(Slots.Count == 4 ? [new SignedPermutation([2, 3, 0, 1])] : [])
            .Where(move =>
                move.Images.Index()
                    .All(image =>
                        Slots[image.Index].Height == Slots[image.Item].Height
                        && Tensor.Pattern.KindOf(image.Index) == Tensor.Pattern.KindOf(image.Item)));
    }

    private NormalSum? FormOf(
        Dictionary<string, string> letters,
        DeclarationSet declarations,
        CancellationToken cancellation)
    {
        var formula = ParsedFormula.Parse(new Respelling(Excerpt.Tree, letters).Of(Expansion), MacroTable.Standard);
        if (formula.Tree.Chains is not [{ Members: [var sum] } chain])
            return null;

        try
        {
            var rules = Restrictions.Of(new FormulaContext(formula, declarations, FormulaSetting.None));
            return new Normalizer(declarations, rules, Budget.ForTerm(cancellation)).Normalize(
                new Binder(formula.Tree, declarations, isPaper: false).Bind(sum, chain));
        }
        catch (Exception unread)
            when (unread is BindingException or LimitException or InsufficientExecutionStackException)
        {
            return null;
        }
    }
}
