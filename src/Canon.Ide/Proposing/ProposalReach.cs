using System.Text.RegularExpressions;

namespace Canon.Ide.Proposing;

/// <summary>
/// The formulas that some proposed statements can change: those that hold a tensor's symbol and, if one of them is a
/// set or a metric, all that have a letter in a script.
/// </summary>
internal sealed partial class ProposalReach
{
    private readonly HashSet<string> _symbols = [];
    private readonly bool _changesLetters;

    public ProposalReach(IEnumerable<string> statements)
    {
        foreach (var statement in statements)
        {
            var head = Head().Match(statement);
            _symbols.UnionWith(head.Groups["symbol"].Captures.Select(symbol => symbol.Value));
            _changesLetters |= !head.Success || Geometry().IsMatch(statement);
        }
    }

    public bool Includes(TriedFormula formula)
    {
        if (_changesLetters && formula.HasScriptLetters)
            return true;

        foreach (var tree in formula.Trees)
        {
            foreach (ref readonly var token in tree.Tokens)
            {
                if (_symbols.Contains(token.Text))
                    return true;
            }
        }

        return false;
    }

    /// <summary>The letters and commands before the first script, such as <c>\bar</c> and <c>h</c>.</summary>
    [GeneratedRegex(@"^(?:tensor|derivative) (?:(?<symbol>\\[a-zA-Z]+|\p{L})|[{}' ])+")]
    private static partial Regex Head();

    [GeneratedRegex(@"[:,] (metric|delta|epsilon)\b")]
    private static partial Regex Geometry();
}
