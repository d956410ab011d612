using Canon.Algebra.Expressions;
using Canon.Analysis.Binding;
using Canon.Analysis.Reading;
using Canon.Analysis.Statements;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Rules;

/// <summary>Finds the symbols that a residue may be stuck on, each with a statement that would declare it.</summary>
internal static class UndeclaredSymbols
{
    private const int MaxNamed = 3;

    public static List<(string Symbol, string Statement)> In(BoundSum residue, Binder binder)
    {
        var factors = residue.Terms.SelectMany(term => term.Descendants).ToList();
        var heads = factors.OfType<TensorFactor>()
            .Where(tensor => tensor is { Declaration: null, Mobility: Mobility.Unknown })
            .DistinctBy(tensor => (tensor.Head, tensor.Slots.Length))
            .Select(Declaring);
        return
        [
            .. heads.Concat(Hidden(factors, binder).Select(name => (Symbol: name, Statement: $"scalars: {name}")))
                .Distinct().Where(offer => binder.Declarations.Trying(offer.Statement) is not null).Take(MaxNamed),
        ];
    }

    private static (string Symbol, string Statement) Declaring(TensorFactor tensor)
    {
        var head = tensor.Head.Latex;
        if (Signs.IsDerivativeOperator(tensor.Head.Symbol))
            return (head, head == @"\nabla" ? @"derivative \nabla: covariant" : $"derivative {head}");

        if (tensor.Slots.IsEmpty)
            return (head, $"scalars: {head}");

        var slots = tensor.Slots.Select(slot => new BoundSlot(slot.Letter, slot.Height));
        var spelling = new TensorFactor(tensor.Head, null, [.. slots], tensor.Mobility).ToString();
        return (spelling, $"tensor {spelling}");
    }

    /// <summary>The bare letters that keep a power, a function or a denominator from being understood.</summary>
    private static IEnumerable<string> Hidden(List<BoundFactor> factors, Binder binder)
    {
        var letters = factors.Select(factor => (factor as BracketFactor)?.Denominator ?? factor as OpaqueFactor)
            .Where(opaque => opaque is { Mobility: >= Mobility.Unknown } and not (IntegralSign or SumSign or Measure))
            .SelectMany(opaque => opaque!.Mentioned).ToHashSet();
        if (letters.Count == 0)
            return [];

        return binder.Formula.Chains.Select(new ExpressionReader(binder.Formula).Read)
            .SelectMany(equation => equation.AndDescendants()).OfType<Quantity>()
            .Where(quantity => quantity is { IsBare: true, Name: not "e" } && letters.Contains(quantity.Name))
            .Select(quantity => quantity.Name)
            .Where(name => !binder.IsUsualConstant(name)
                && HeadBinder.LabelledScalar(binder.Declarations, new Symbol(name, default)) is null);
    }
}
