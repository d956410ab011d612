using Canon.Algebra.Symbols;
using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Analysis.Declarations;
using Canon.Analysis.Indices;
using Canon.Analysis.Statements;
using Canon.Core;
using Canon.Ide.Navigation;
using Canon.Syntax.Formulas;

namespace Canon.Ide.Declaring;

/// <summary>
/// The statements that an author may want for the symbol or the letter at the cursor. Each is valid as it stands.
/// </summary>
internal sealed class Candidates(IndexAccount account, int offset)
{
    private static readonly string[] Derivatives = ["D", @"\nabla", @"\mathcal{D}", @"\mathscr{D}"];

    private Formula Tree => account.Context.Tree;

    private DeclarationSet Declarations => account.Context.Declarations;

    public static IEnumerable<string> At(IndexAccount account, int offset)
    {
        var candidates = new Candidates(account, offset);
        return candidates.ForHead().Concat(candidates.ForLetter()).Distinct()
            .Where(statement => account.Context.Declarations.Trying(statement) is not null);
    }

    private IEnumerable<string> ForHead()
    {
        var node = HeadUse.NodesOf(Tree).LastOrDefault(head => Tree.SpanOf(head.Tokens).Touches(offset));
        if (
            node is null
            || HeadUse.BaseOf(node) is not Symbol
            || HeadUse.Of(Tree, Declarations, node) is { IsDeclared: true })
            return [];

        var spelling = Spelling.Read(node, Declarations);
        var isTensor =
            spelling is { Slots: [_, ..] slots }
            && (account.HoldsIndex(node.Tokens)
                || (slots.Length > 1 && slots.DistinctBy(slot => SetStatement.AlphabetOf(slot.Letter)).Count() == 1));
        return !isTensor ? ForScalar(node)
            : TensorPattern.Of(spelling!, Declarations) is { } pattern ? ForTensor(pattern)
            : [];
    }

    private static IEnumerable<string> ForTensor(TensorPattern pattern)
    {
        if (pattern.Rank == 1 && Derivatives.Contains(pattern.Head.Symbol))
            return [$"derivative {pattern.Head}", $"derivative {pattern.Head}: covariant"];

        // Only slots of one set can be exchanged, and a stacked script has no place among the others.
        int[] alike = [.. Enumerable.Range(0, pattern.Rank).GroupBy(pattern.KindOf).MaxBy(slots => slots.Count())!];
        List<SlotSymmetry> symmetries = alike.Length > 1
            ? [SlotSymmetry.Symmetric(pattern.Rank, alike), SlotSymmetry.Antisymmetric(pattern.Rank, alike)]
            : [];
        var named = symmetries.Select(pattern.Declare).ToList();
        if (pattern.Rank == 4 && (alike.Length == 4 || pattern.IsStacked))
            named.Add($"tensor {pattern}: riemann");

        var plain = pattern.Declare(SlotSymmetry.None(pattern.Rank));
        named.Add(plain);
        return
        [
            .. named,
            .. named.Select(statement => TensorPattern.With(statement, "noncommuting")),
            TensorPattern.With(plain, "anticommuting"),
        ];
    }

    /// <summary>An undeclared symbol may be an operator, so it holds the tensors around it in place.</summary>
    private IEnumerable<string> ForScalar(Node node)
    {
        var name =
            node is Scripted { Scripts: [.., { IsUpper: true } last] } power && Numbers.Exponent(Tree, last) is not null
                ? power with
                {
                    Scripts = [.. power.Scripts.SkipLast(1)],
                }
                : node;
        var blocks =
            !account.HoldsIndex(node.Tokens)
            && HeadUse.Of(Tree, Declarations, name) is { IsDeclared: false, Factor.Mobility: Mobility.Unknown }
            && EnclosingTerm.Around(Tree, node.Tokens) is [var outermost, ..]
            && account.HoldsIndex(outermost.Term.Tokens);
        return blocks && Spelling.Read(name, Declarations, NameScripts.Everything) is { Head: var head }
            ? [$"constants: {head}", $"scalars: {head}"]
            : [];
    }

    private IEnumerable<string> ForLetter()
    {
        if (
            account.At(offset) is not { } index
            || Declarations.LetterOf(index.Letter) is not { Set.IsImplicit: true } letter
            || letter.Role is LetterRole.Component or LetterRole.Label)
        {
            yield break;
        }

        var stem = Alphabet.Stem(letter.Name);
        List<string> letters = [.. SetStatement.Around([letter], Declarations).Union([stem])
            .OrderBy(Alphabet.SortKey, StringComparer.Ordinal)];
        yield return SetStatement.For(letters, isEuclidean: false, Declarations);
        yield return SetStatement.For(letters, isEuclidean: true, Declarations);
        if (index.Role == IndexRole.Unknown)
            yield return $"labels: {letter}";
    }
}
