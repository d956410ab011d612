using Canon.Analysis.Declarations;
using Canon.Analysis.Reading;
using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Binding;

/// <summary>Decides whether a bracket after a head is its argument or the next factor.</summary>
/// <remarks>
/// An argument stays with its head and nothing is moved out of it, so that reading is the safe one in doubt.
/// </remarks>
internal sealed class BracketReading(Binder binder)
{
    private readonly Dictionary<Chain, HashSet<string>?> _expected = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<object, Dictionary<string, int>> _counts = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<int> _endsOfArguments = [];

    public bool IsArgument(Ambiguity doubt)
    {
        var isArgument = doubt.Site is { } site && Signs.BaseOf(doubt.Head) switch
        {
            Symbol or Word => !IsDimension(doubt.Head) && !IsSumOfScalars(doubt.Head, site.Bracket)
                && !IsSumOfMatrices(doubt.Head, site.Bracket) && IsArgument(site),
            Fenced => _endsOfArguments.Contains(doubt.Head.Tokens.End) && IsArgument(site),
            Fraction => doubt.Likeliest == Choice.Argument && !HoldsIndex(binder, (Fenced)Signs.BaseOf(site.Bracket)!),
            _ => false,
        };
        if (isArgument)
            _endsOfArguments.Add(doubt.Site!.Bracket.Tokens.End);

        return isArgument;
    }

    /// <summary>In a paper, a d before a bracket may be a differential.</summary>
    private bool IsDimension(Node head) =>
        Spelling.Read(WithoutPower(head), binder.Declarations, NameScripts.Everything) is { } typed
        && DimensionSymbols.Named(typed.Head, binder.Declarations) is not null
        && !(binder.IsPaper && typed.Head.Symbol == "d");

    /// <summary>
    /// True for <c>g_{ab}(\phi + 1)</c> and <c>m(\phi + 1)</c>. But <c>g_{ab}(\phi)</c>, <c>D_{ab}(x - y)</c> and
    /// <c>V(\phi + 1)</c> of a scalar V are values of functions.
    /// </summary>
    private bool IsSumOfScalars(Node head, Node node)
    {
        if (Signs.BaseOf(node) is not Fenced { OnlySum.Terms.Count: > 1 } bracket)
            return false;

        var declarations = binder.Declarations;
        var takesNoArgument = HeadBinder.LabelledScalar(declarations, WithoutPower(head)) is { } scalar
            ? scalar.Has(Traits.Constant)
            : head is Symbol symbol ? symbol.Name == @"\pi"
            : Spelling.Read(head, declarations) is { Slots: [_, ..] } typed
                && TensorMatcher.Match(declarations, typed) is not null;
        return takesNoArgument && bracket.Children().All(IsKnownScalar);
    }

    /// <summary>True for <c>\gamma^\mu (\slashed{p} + m)</c> and <c>\slashed{p} (1 - \gamma_5)</c>.</summary>
    private bool IsSumOfMatrices(Node head, Node node) =>
        Signs.BaseOf(node) is Fenced { OnlySum: not null } bracket
        && (IsDiracMatrix(head) || IsConstant(head))
        && bracket.Children().All(inner => IsDiracMatrix(inner) || IsKnownScalar(inner))
        && bracket.Children().Any(IsDiracMatrix);

    private bool IsConstant(Node head) => head is Symbol { Name: "i" }
        || HeadBinder.LabelledScalar(binder.Declarations, WithoutPower(head))?.Has(Traits.Constant) == true;

    private bool IsDiracMatrix(Node node) =>
        HeadBinder.Slash(binder.Declarations, node) is not null
        || HeadBinder.LabelledScalar(binder.Declarations, node)?.Has(Traits.Chirality) == true
        || (Spelling.Read(node, binder.Declarations) is { Slots: [_] } typed
            && TensorMatcher.Match(binder.Declarations, typed)?.Tensor.Has(Traits.Dirac) == true);

    private bool IsKnownScalar(Node node) => Signs.BaseOf(node) switch
    {
        Number => true,
        Symbol { Name: "t" or "r" or "x" or "y" or "z" } => false,
        Symbol symbol => HeadBinder.LabelledScalar(binder.Declarations, WithoutPower(node)) is not null
            || (WithoutPower(node) is Symbol && symbol.Name is @"\pi" or "i"),
        Fenced or Fraction or Root => node.Children().All(IsKnownScalar),
        _ => false,
    };

    private Node WithoutPower(Node node) =>
        node is Scripted { LeftScripts: [], Scripts: [.., var last] } scripted
        && Numbers.Exponent(binder.Formula, last) is not null
            ? scripted.Scripts is [_] ? scripted.Base : scripted with { Scripts = [.. scripted.Scripts.SkipLast(1)] }
            : node;

    private bool IsArgument(BracketSite site)
    {
        var bracket = (Fenced)Signs.BaseOf(site.Bracket)!;
        if (!HoldsIndex(binder, bracket))
            return !IsCommutatorOfMatrices(bracket) && (site.Bracket is Fenced || !Indices(binder, site.Bracket).Any());

        if (bracket.OnlySum is not { } sum)
            return bracket.Fence == Fence.Round || binder.IsPaper;

        return binder.IsPaper && !IsFactorInPaper(site, sum);
    }

    /// <summary>True for the bracket of <c>m [P, Q]</c>. In a paper it may hold arguments.</summary>
    private bool IsCommutatorOfMatrices(Fenced bracket) =>
        !binder.IsPaper && bracket is { Fence: not Fence.Round, Items.Count: 2 } && bracket.Children().All(node =>
            HeadBinder.LabelledScalar(binder.Declarations, node)?.Commutation == Commutation.Noncommuting);

    /// <summary>True if the indices of the term balance those of its chain only with the bracket as a factor.</summary>
    private bool IsFactorInPaper(BracketSite site, Sum content)
    {
        if (!_counts.TryGetValue(site.Factors, out var counts))
            _counts[site.Factors] = counts =
                site.Factors.SelectMany(factor => Indices(binder, factor)).CountBy(letter => letter).ToDictionary();

        var own = Indices(binder, site.Bracket).CountBy(letter => letter).Where(one => one.Value % 2 == 1).ToList();
        var outside = own.ConvertAll(letter => counts[letter.Key] - letter.Value);
        if (own.Count == 0 || outside.Exists(count => count > 0 && count % 2 == 0))
            return false;

        var asFactor = counts.Where(letter => letter.Value % 2 == 1).Select(letter => letter.Key).ToHashSet();
        if (ExpectedIn(site.Chain) is { } expected && Math.Abs(expected.Count - asFactor.Count) <= own.Count)
        {
            var asArgument = asFactor.ToHashSet();
            asArgument.SymmetricExceptWith(own.Select(letter => letter.Key));
            if (expected.SetEquals(asFactor) || expected.SetEquals(asArgument))
                return expected.SetEquals(asFactor);
        }

        // No function takes a sum or a product with several free indices and has them contracted with its own.
        return own.Count > 1 && outside.Exists(count => count > 0) && content.Terms is not [{ Factors: [_] }];
    }

    /// <summary>The free letters of the first term of a chain that has no such bracket, if there is one.</summary>
    private HashSet<string>? ExpectedIn(Chain? chain)
    {
        if (chain is null)
            return null;

        if (_expected.TryGetValue(chain, out var known))
            return known;

        var peer = chain.Members.SelectMany(member => member.Terms).FirstOrDefault(term =>
            !term.Factors.All(factor => factor is Number) && !term.Factors.Skip(1).Any(factor => factor is Fenced)
            && !Wildcards.StandsForOthers(term));
        return _expected[chain] = peer is null ? null : Free(binder, peer.Factors);
    }

    private static bool HoldsIndex(Binder binder, Fenced bracket) =>
        bracket.Children().AndDescendants().Any(node => node is Scripted && Indices(binder, node).Any());

    /// <summary>The letters that occur an odd number of times.</summary>
    private static HashSet<string> Free(Binder binder, IEnumerable<Node> factors)
    {
        var free = new HashSet<string>();
        foreach (var letter in factors.SelectMany(factor => Indices(binder, factor)).Where(letter => !free.Add(letter)))
            free.Remove(letter);

        return free;
    }

    private static IEnumerable<string> Indices(Binder binder, Node node) =>
        node switch
        {
            Scripted scripted when !IsScalar(binder, scripted) => scripted
                .Scripts.SelectMany(script => script.Items)
                .Where(item =>
                    item.Kind == ScriptItemKind.Letter
                    && binder.Declarations.LetterOf(item.Text).Role != LetterRole.Label)
                .Select(item => item.Text),
            Fenced { Items: [{ Members: [{ Terms: [var first, ..] }] }] } => Free(binder, first.Factors),
            Fraction fraction => Indices(binder, fraction.Numerator),
            _ => [],
        };

    private static bool IsScalar(Binder binder, Scripted node) =>
        HeadBinder.LabelledScalar(binder.Declarations, node) is not null;
}
