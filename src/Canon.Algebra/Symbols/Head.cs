using System.Text;

namespace Canon.Algebra.Symbols;

/// <summary>What names a tensor: its symbol with fonts and accents, and the primes and labels around it.</summary>
internal sealed record Head(
    string Symbol,
    int Primes = 0,
    string UpperLabel = "",
    string LowerLabel = "",
    string LeftLabel = "")
{
    private static readonly string[] Fonts = [@"\math", @"\boldsymbol", @"\slashed"];

    public bool IsBare => Primes == 0 && !HasLabel;

    public string Latex =>
        IsBare
            ? Symbol
            : LeftLabel + Symbol + new string('\'', Primes) + Script('^', UpperLabel) + Script('_', LowerLabel);

    private bool HasLabel => UpperLabel.Length + LowerLabel.Length + LeftLabel.Length > 0;

    /// <summary>A script with braces unless it is one character or one command.</summary>
    public static string Script(char sign, string content) =>
        content.Length == 0 ? ""
        : content.Length == 1 || (content[0] == '\\' && !content.AsSpan(1).ContainsAnyExceptInRange('a', 'z'))
            ? sign + content
        : $"{sign}{{{content}}}";

    public static string Join(string label, string more) =>
        label.Length == 0 ? more : new StringBuilder(label).AppendLatex(more).ToString();

    /// <summary>The heads that this one is an accented, primed or labelled form of, nearest first.</summary>
    public IEnumerable<Head> Ancestors()
    {
        for (var symbol = Symbol; symbol is not null; symbol = WithoutAccent(symbol))
        {
            if (symbol != Symbol)
                yield return this with { Symbol = symbol };

            if (Primes > 0 && HasLabel)
            {
                yield return this with { Symbol = symbol, Primes = 0 };
                yield return new Head(symbol, Primes);
            }

            if (!IsBare)
                yield return new Head(symbol);
        }
    }

    public override string ToString() => Latex;

    // A font makes another letter, and a slash makes a matrix: neither is an accent.
    private static string? WithoutAccent(string symbol)
    {
        var open = symbol.IndexOf('{', StringComparison.Ordinal);
        if (open < 0
            || (Fonts.Any(font => symbol.StartsWith(font, StringComparison.Ordinal)) && symbol[..open] != @"\mathring"))
            return null;

        // The last argument: \overset{(1)}{h} has two.
        var (start, depth) = (symbol.Length - 1, 1);
        while (depth > 0 && start > open)
            depth += symbol[--start] switch { '}' => 1, '{' => -1, _ => 0 };

        return symbol[(start + 1)..^1];
    }
}
