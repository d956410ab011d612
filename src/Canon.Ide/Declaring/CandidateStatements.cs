using Canon.Algebra.Symbols;
using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Analysis.Indices;
using Canon.Analysis.Notation;
using Canon.Analysis.Statements;
using Canon.Core;
using Canon.Ide.Navigation;
using Canon.Syntax.Formulas;

namespace Canon.Ide.Declaring;

/// <summary>
/// The statements that an author may want for the symbol or the letter at the cursor. Each is valid as it stands.
/// </summary>
internal sealed class CandidateStatements(IndexAccount account, int offset)
{
    private static readonly string[] Derivatives = ["D", @"\nabla", @"\mathcal{D}", @"\mathscr{D}"];

    private Formula Tree => account.Context.Tree;

    private DeclarationSet Declarations => account.Context.Declarations;

    /// <summary>
    /// The likeliest come first. On a letter they speak of the letter, if there is anything to say of it.
    /// </summary>
    public static IEnumerable<OfferedDeclaration> At(IndexAccount account, int offset)
    {
        var candidates = new CandidateStatements(account, offset);
        return candidates.Valid(candidates.ForLetter()) is [_, ..] ofLetter
            ? ofLetter
            : candidates.Valid(candidates.ForHead().Select(statement => new OfferedDeclaration(statement, "")));
    }

    /// <summary>What the paper's notation offers in place of its own reading.</summary>
    public static IEnumerable<OfferedDeclaration> Corrections(IndexAccount account, int offset) =>
        new CandidateStatements(account, offset).Valid(
            account.EntryAt(offset)?.Corrections.Where(offer => !DeclaresSet(offer)) ?? []);

    private static bool DeclaresSet(OfferedDeclaration offer) =>
        offer.Statement.StartsWith("indices", StringComparison.Ordinal);

    private List<OfferedDeclaration> Valid(IEnumerable<OfferedDeclaration> offers) =>
        [
            .. offers
                .DistinctBy(offer => offer.Statement)
                .Where(offer => Declarations.Trying(offer.Statement) is not null),
        ];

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
        var named = symmetries.ConvertAll(pattern.Declare);
        var plain = pattern.Declare(SlotSymmetry.None(pattern.Rank));

        // Once it is declared, the light bulb offers the traits that there is no room for here.
        return pattern.Rank == 4 && (alike.Length == 4 || pattern.IsStacked)
            ? [$"tensor {pattern}: riemann", .. named.TakeLast(1), plain]
            : [.. named, plain, TensorPattern.With(plain, "noncommuting"), TensorPattern.With(plain, "anticommuting")];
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

    private IEnumerable<OfferedDeclaration> ForLetter()
    {
        if (
            account.At(offset) is not { } index
            || Declarations.LetterOf(index.Letter) is not { Set.IsImplicit: true } letter
            || letter.Role is LetterRole.Component or LetterRole.Label)
        {
            return [];
        }

        // The set is written anew here, for the name that the notation gives it may be taken.
        var entry = account.EntryAt(index.Span.Start) is { } found && found.Tokens == index.Tokens ? found : null;
        List<string> letters = [.. SetStatement.Around([letter], Declarations).Union([Alphabet.Stem(letter.Name)])
            .OrderBy(Alphabet.SortKey, StringComparer.Ordinal)];
        var isEuclidean = entry?.Meaning is Meaning.Index or Meaning.Unknown && PairsAtOneHeight(letters);
        var set = new OfferedDeclaration(
            SetStatement.For(letters, isEuclidean, Declarations),
            index.Role == IndexRole.Unknown ? $"{letter} is an index" : "");
        return entry?.Meaning switch
        {
            Meaning.Label or Meaning.Power => [new($"labels: {letter}", $"{letter} is a label"), set],
            Meaning.Coordinate => [new($"components: {letter}", $"{letter} is a coordinate"), set],
            _ => [set, .. entry?.Corrections.Where(offer => !DeclaresSet(offer)) ?? []],
        };
    }

    /// <summary>The formula pairs some of these letters, and never an upper with a lower one.</summary>
    private bool PairsAtOneHeight(List<string> letters)
    {
        var pairs = account.Occurrences
            .Where(index => letters.Contains(Alphabet.Stem(index.Letter)))
            .GroupBy(index => (index.Letter, TermAround(index)), index => index.Height)
            .Where(heights => heights.Count() == 2)
            .ToList();
        return pairs.Count > 0 && pairs.TrueForAll(heights => heights.First() == heights.Last());
    }

    private TokenRange TermAround(IndexOccurrence index) =>
        EnclosingTerm.Around(Tree, index.Tokens) is [.., var innermost] ? innermost.Term.Tokens : index.Tokens;
}
