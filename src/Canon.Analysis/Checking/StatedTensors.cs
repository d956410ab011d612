using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Declarations;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Macros;
using Canon.Syntax.Tens;

namespace Canon.Analysis.Checking;

/// <summary>A tensor of a formula with the declaration that would say what its paper states.</summary>
internal sealed record StatedTensor(PlainTensor Tensor, string Statement, bool HasAntisymmetry);

/// <summary>Finds the undeclared tensors of a formula whose symmetry its paper states and never doubts.</summary>
internal static class StatedTensors
{
    public static List<StatedTensor> In(IndexAccount account)
    {
        var stated = new List<StatedTensor>();
        if (
            account.Context.InTensFile
            || account.Premises.Notation is not { } notation
            || !Array.Exists(account.Reading.Slots, slot =>
                slot.Rank > 1 && notation.IsSeen(PlainTensor.MayHaveSymmetry(slot.Carrier.Head))))
        {
            return stated;
        }

        var tensors = account.Reading.Equations
            .SelectMany(equation => equation.AndDescendants())
            .OfType<Quantity>()
            .Select(PlainTensor.Of)
            .OfType<PlainTensor>();
        foreach (var uses in tensors.GroupBy(tensor => (tensor.Head, tensor.Indices.Length)))
        {
            var (tensor, declared) = (uses.First(), account.Context.Declarations.TensorsNamed(new Head(uses.Key.Head)));
            if (uses.All(use => use.Family == tensor.Family)
                && !declared.Any(other => other.Rank == tensor.Indices.Length)
                && IsStated(tensor, tensor.HasSymmetry, notation)
                && !notation.IsSeen(tensor.IsDoubted)
                && Declare(tensor, notation) is { } found)
            {
                stated.Add(found);
            }
        }

        return stated;
    }

    /// <summary>What would be in force after some <c>tensor</c> statements. Null if one of them has a fault.</summary>
    public static DeclarationSet? Assuming(this DeclarationSet declarations, IEnumerable<string> statements)
    {
        try
        {
            foreach (var text in statements)
            {
                if (StatementParser.Parse(text, MacroTable.Standard) is not TensorStatement statement)
                    return null;

                declarations = new(
                    declarations.Tables.With(TensorDeclarer.Read(declarations, statement, new Origin("", 0))));
            }

            return declarations;
        }
        catch (DeclarationException)
        {
            return null;
        }
    }

    /// <summary>A book gives most letters a new meaning in each chapter, but not those of its basic tensors.</summary>
    private static bool IsStated(PlainTensor tensor, Clue clue, PaperNotation notation) =>
        tensor.Head is "F" or "g" or @"\eta" or @"\delta"
        || (tensor.Indices.Length > 2 && tensor.Head is @"\epsilon" or @"\varepsilon")
            ? notation.IsSeen(clue)
            : notation.IsSeenNearby(clue);

    /// <returns>Null if the paper states both signs for a pair of slots.</returns>
    private static StatedTensor? Declare(PlainTensor tensor, PaperNotation notation)
    {
        var letters = (
            tensor.Family == Family.Greek ? @"\mu \nu \rho \sigma"
            : tensor.Indices[0].Text[0] < 'i' ? "a b c d"
            : "i j k l"
        ).Split(' ')[..tensor.Indices.Length];
        var exchanges = (
            from pair in tensor.Pairs()
            from sign in (int[])[1, -1]
            where IsStated(tensor, tensor.ClueOf(ClueKind.SymmetryStated, pair.First, pair.Second, sign), notation)
            select (pair.First, pair.Second, Sign: sign)
        ).ToList();
        if (
            exchanges is []
            || exchanges.Exists(one =>
                notation.IsSeen(tensor.ClueOf(ClueKind.SymmetryStated, one.First, one.Second, -one.Sign))))
        {
            return null;
        }

        var isTotal =
            exchanges.Count == tensor.Pairs().Count() && exchanges.TrueForAll(one => one.Sign == exchanges[0].Sign);
        var traits = isTotal
            ? TraitOf(exchanges[0].Sign)
            : string.Join(
                ", ",
                exchanges.Select(one => $"{TraitOf(one.Sign)}({letters[one.First]} {letters[one.Second]})"));
        var indices = string.Concat(letters);
        return new StatedTensor(
            tensor,
            $"tensor {tensor.Head}_{{{indices}}}: {traits}",
            exchanges.Exists(one => one.Sign < 0));

        static string TraitOf(int sign) => sign < 0 ? "antisymmetric" : "symmetric";
    }
}
