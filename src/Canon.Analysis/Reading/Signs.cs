using Canon.Algebra.Expressions;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Reading;

/// <summary>Recognises the signs of calculus by their spelling.</summary>
internal static class Signs
{
    /// <summary>Functions that authors also type as plain letters. A longer name comes before its own start.</summary>
    private static readonly string[] ItalicFunctions =
        ["sinh", "cosh", "tanh", "diag", "sin", "cos", "tan", "exp", "log", "det", "ln", "Tr", "tr"];

    public static Node? BaseOf(Node? node) => node is Scripted scripted ? scripted.Base : node;

    public static string? NameOf(Node? node) => (BaseOf(node) as Symbol)?.Name;

    /// <summary>True for <c>\partial</c>, <c>\nabla</c> and <c>\Box</c> in any font and under any accent.</summary>
    public static bool IsDerivativeOperator(string name) =>
        name is @"\partial" or @"\nabla" or @"\Box" or @"\square"
        || (name[^1] == '}'
            && !name.Contains("left", StringComparison.Ordinal)
            && name.AsSpan(name.LastIndexOf('{') + 1).TrimEnd('}') is @"\partial" or @"\nabla" or @"\Box");

    public static bool IsSmallD(string? name) => name is "d" or @"\mathrm{d}";

    public static bool IsCapitalD(string? name) => name is "D" or @"\mathrm{D}" or @"\mathcal{D}" or @"\mathscr{D}";

    /// <summary>What a sign below the bar of a derivative says; null for any other factor.</summary>
    public static LeibnizKind? KindBelowBar(Node? node) =>
        node is Scripted and not Scripted { Scripts: [{ IsUpper: true, Items: [{ Kind: ScriptItemKind.Digit }] }] }
            ? null
            : NameOf(node) switch
            {
                @"\partial" => LeibnizKind.Partial,
                @"\delta" => LeibnizKind.Functional,
                var name => IsSmallD(name) ? LeibnizKind.Total : null,
            };

    /// <summary>True for the sign above the bar of a derivative, with or without an order.</summary>
    public static bool IsSignAboveBar(Node node) =>
        node is Symbol or Scripted { Scripts: [{ IsUpper: true }] } && MayStandAboveBar(node);

    public static bool MayStandAboveBar(Node node) =>
        NameOf(node) is var name
        && (name is @"\partial" or @"\delta" or @"\nabla" || IsSmallD(name) || IsCapitalD(name));

    public static bool IsOrderSymbol(Node? node) =>
        node is Symbol { Name: "O" or "o" or @"\mathcal{O}" or @"\mathscr{O}" or @"\mathrm{O}" };

    public static bool IsHodgeStar(string name) => name is "*" or @"\star" or @"\ast";

    public static InfixKind? InfixKindOf(Node node) => InfixKindOf((node as Operator)?.Name);

    public static InfixKind? InfixKindOf(string? name) => name switch
    {
        @"\cdot" => InfixKind.Dot,
        @"\times" => InfixKind.Cross,
        @"\wedge" or @"\land" => InfixKind.Wedge,
        @"\otimes" => InfixKind.Tensor,
        _ => null,
    };

    /// <summary>True where an operand without brackets plainly ends.</summary>
    public static bool StartsOperator(Node node) => BaseOf(node) switch
    {
        Symbol symbol => IsDerivativeOperator(symbol.Name) || IsSmallD(symbol.Name),
        Word or BigOperator or Operator or Ellipsis => true,
        _ => false,
    };

    /// <summary>The function whose name the letters from a position on spell, as in <c>cos x</c>; or null.</summary>
    public static string? ItalicFunctionAt(IReadOnlyList<Node> nodes, int start, int end)
    {
        if (start + 2 >= end || nodes[start] is not Symbol { Name.Length: 1 } || NameOf(nodes[start + 1])?.Length != 1)
            return null;

        foreach (var name in ItalicFunctions)
        {
            // Two small letters are a product more often than not.
            var after = start + name.Length;
            if (after < end && Spell(name, nodes, start) && (name is not ("ln" or "tr") || nodes[after] is Fenced))
                return name;
        }

        return null;
    }

    private static bool Spell(string word, IReadOnlyList<Node> nodes, int start)
    {
        for (var i = 0; i < word.Length; i++)
        {
            var letter = i == word.Length - 1 ? BaseOf(nodes[start + i]) : nodes[start + i];
            if (letter is not Symbol { Name: [var only] } || only != word[i])
                return false;
        }

        return true;
    }
}
