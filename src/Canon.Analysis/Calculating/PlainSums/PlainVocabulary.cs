using Canon.Algebra.Symbols;
using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Core;
using Canon.Syntax.Formulas;
using Canon.Syntax.Macros;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Calculating.PlainSums;

/// <summary>
/// The words that a plain sum may use. The general reader is asked about each one once. Not for sharing between
/// threads.
/// </summary>
internal sealed class PlainVocabulary(MacroTable macros, DeclarationSet declarations)
{
    private readonly Dictionary<string, PlainIndex?> _indices = [];
    private readonly PlainIndex?[] _byCharacter = new PlainIndex?[128];
    private readonly Dictionary<string, PlainIndex> _bySortKey = [];
    private readonly Dictionary<string, Tensor[]> _heads = [];
    private readonly Dictionary<Tensor, TensorDeclaration> _declarations = new(ReferenceEqualityComparer.Instance);
    private bool? _hasFractions;
    private long _terms;

    public MacroTable Macros => macros;

    public DeclarationSet Declarations => declarations;

    /// <summary>False if a macro has taken the place of <c>\frac</c>.</summary>
    public bool HasFractions =>
        _hasFractions ??= Parse(@"\frac{2}{3}") is Fraction fraction && Numbers.Of(fraction) == new Rational(2, 3);

    /// <summary>
    /// The letter that a word such as <c>a</c> or <c>\mu_1</c> stands for, if it is surely an index of a declared set.
    /// </summary>
    public PlainIndex? Index(ReadOnlySpan<char> word) =>
        word is [< (char)128 and var only] ? _byCharacter[only] ??= FindIndex(word) : FindIndex(word);

    /// <summary>
    /// The tensor of a head and rank, if there is only one, and no rule but its symmetry and commutation applies to it.
    /// </summary>
    public Tensor? Tensor(ReadOnlySpan<char> head, int rank)
    {
        if (!_heads.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(head, out var tensors))
            tensors = LearnHead(head.ToString());
        foreach (var tensor in tensors)
        {
            if (tensor.Rank == rank)
                return tensor;
        }

        return null;
    }

    public TensorDeclaration DeclarationOf(Tensor tensor) => _declarations[tensor];

    public Letter LetterOf(TensorIndex free) => _bySortKey[free.Name!].Letter;

    /// <summary>A number that no earlier term had, for <see cref="PlainIndex.TryUse"/>.</summary>
    public long NextTerm() => ++_terms;

    private PlainIndex? FindIndex(ReadOnlySpan<char> word) =>
        _indices.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out var index)
            ? index
            : LearnIndex(word.ToString());

    private PlainIndex? LearnIndex(string word)
    {
        if (
            Parse($"T_{{{word}}}") is not Scripted { Scripts: [{ Items: [{ Kind: ScriptItemKind.Letter } item] }] }
            || !IsNoMacro(word)
            || declarations.LetterOf(item.Text) is not { CanPair: true, Set.IsImplicit: false } letter)
        {
            return _indices[word] = null;
        }

        _bySortKey.TryAdd(letter.SortKey, new PlainIndex(letter));
        return _indices[word] = _bySortKey[letter.SortKey];
    }

    private Tensor[] LearnHead(string word)
    {
        var named =
            IsNoMacro(word) && Parse(word) is Symbol symbol ? declarations.TensorsNamed(new Head(symbol.Name)) : [];
        var tensors = new List<Tensor>();
        foreach (var declaration in named)
        {
            if (
                !IsPlain(declaration)
                || named.Any(other => other.Rank == declaration.Rank && !ReferenceEquals(other, declaration)))
                continue;

            tensors.Add(new Tensor(declaration.Key, declaration.Symmetry, declaration.Commutation));
            _declarations[tensors[^1]] = declaration;
        }

        return _heads[word] = [.. tensors];
    }

    // A single index may be a label or belong to a derivative.
    private bool IsPlain(TensorDeclaration tensor) =>
        tensor is { Rank: > 1, Conflict: null }
        && !declarations.IsFixed(tensor)
        && tensor.Slots.All(slot => slot.Punctuation.Length == 0);

    // A macro may take what follows it as an argument, so it cannot be judged alone.
    private bool IsNoMacro(string word)
    {
        var spelled = "";
        foreach (var token in Expander.Expand(word, macros).Tokens)
            spelled += token.Origin == TokenOrigin.Typed ? token.Text : "";
        return spelled == word;
    }

    private Node? Parse(string text) =>
        ParsedFormula.Parse(text, macros).Tree.Chains is [{ Members: [{ Terms: [{ Factors: [var only] }] }] }]
            ? only
            : null;
}
