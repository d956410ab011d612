using Canon.Analysis.Statements;

namespace Canon.Ide.Proposing;

/// <summary>The lines of a proposal that have not been found harmful yet.</summary>
internal sealed class SuspectLines(IEnumerable<ProposedLine> declared)
{
    private readonly List<ProposedLine> _lines = [.. declared];

    // For the declarations of a formula, what they become with each further line.
    private readonly Dictionary<DeclarationSet, List<DeclarationSet>> _stages = [];

    /// <summary>Bisects for a count at which a condition holds, as it does for all and not for one fewer.</summary>
    public static int FewestThat(int all, Func<int, bool> holds)
    {
        var (fails, enough) = (0, all);
        while (enough - fails > 1)
        {
            var middle = (fails + enough) / 2;
            (fails, enough) = holds(middle) ? (fails, middle) : (middle, enough);
        }

        return enough;
    }

    /// <summary>Takes out a line such that those before it do the formula no harm, and do with it.</summary>
    public (ProposedLine Line, Harm Harm)? RemoveFirstHarmful(TriedFormula formula)
    {
        if (_lines is [] || HarmBy(_lines.Count) is null)
            return null;

        var count = FewestThat(_lines.Count, some => HarmBy(some) is not null);
        var found = (_lines[count - 1], HarmBy(count)!);
        _lines.RemoveAt(count - 1);
        foreach (var stages in _stages.Values.Where(stages => stages.Count > count))
            stages.RemoveRange(count, stages.Count - count);

        return found;

        Harm? HarmBy(int some) => formula.HarmUnder(declarations => After(declarations, some));
    }

    private DeclarationSet After(DeclarationSet start, int count)
    {
        if (!_stages.TryGetValue(start, out var stages))
            _stages[start] = stages = [start];

        while (stages.Count <= count)
            stages.Add(stages[^1].Trying(_lines[stages.Count - 1].Statement) ?? stages[^1]);

        return stages[count];
    }
}
