using Canon.Algebra.Expressions;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Indices.Excuses;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>Walks one statement from the inside out, and finds the free indices of each term.</summary>
internal sealed partial class Accountant
{
    // Each further bracket that may be an argument doubles the readings.
    private const int MaxDoubtfulBrackets = 6;

    private readonly Ledger _ledger;
    private readonly Premises _premises;

    // One bit for each doubtful bracket, set if it is read as an argument.
    private readonly int _arguments;

    // The explicit sums whose reach the walk is in.
    private List<Summation>? _sums;

    private Accountant(StatementReading statement, Premises premises, int arguments)
    {
        _ledger = new Ledger(statement);
        _premises = premises;
        _arguments = arguments;
    }

    private FormulaReading Reading => _ledger.Statement.Formula;

    /// <summary>Accounts for a statement under the reading of its brackets that leaves the fewest faults.</summary>
    public static Ledger Settle(StatementReading statement, Premises premises)
    {
        var brackets = premises.IsStrict ? 0 : Math.Min(statement.DoubtfulBrackets.Length, MaxDoubtfulBrackets);
        var arguments = LikeliestArguments(statement, brackets);
        var likeliest = new Accountant(statement, premises, arguments).Run();
        var best = likeliest;
        for (var changed = 1; changed < 1 << brackets && best.Faults > 0; changed++)
        {
            var other = new Accountant(statement, premises, arguments ^ changed).Run();
            best = other.Faults < best.Faults ? other : best;
        }

        if (best.Faults == 0 && !premises.IsStrict)
            best.Stray = StrayFinder.Find(likeliest, premises);
        return best;
    }

    /// <summary>Pairs all letters as if they were indices, and compares nothing.</summary>
    public static Ledger AtFaceValue(StatementReading statement, Formula tree)
    {
        var brackets = Math.Min(statement.DoubtfulBrackets.Length, MaxDoubtfulBrackets);
        return new Accountant(statement, new Premises(tree, null), LikeliestArguments(statement, brackets)).Run();
    }

    private static int LikeliestArguments(StatementReading statement, int brackets)
    {
        var arguments = 0;
        for (var i = 0; i < brackets; i++)
            arguments |= statement.DoubtfulBrackets[i].Likeliest == Choice.Argument ? 1 << i : 0;
        return arguments;
    }

    private Ledger Run()
    {
        _ledger.Terms = CountEquation(_ledger.Statement.Equation);
        if (_premises.Compares)
        {
            _ledger.Mismatches.RemoveAll(found => _ledger.HoldsBack(Leniency.ForMatrixArgument(found, _ledger)));
            _ledger.Repeats.RemoveAll(found => _ledger.HoldsBack(new RepeatExcuses(found, _ledger, _premises).Find()));
        }

        return _ledger;
    }

    private List<TermIndices> CountEquation(Equation equation)
    {
        var (all, first) = (new List<TermIndices>(), 0);
        var sidesStandAlone = Leniency.ForSides(equation, _premises);
        for (var member = 0; member < equation.Members.Length; member++)
        {
            CountSum(equation.Members[member].Terms, member, all);
            var isLast = member == equation.Members.Length - 1;
            if (isLast || sidesStandAlone is not null || !equation.Links[member].Equates)
            {
                Compare(first == 0 && isLast ? all : all.GetRange(first, all.Count - first));
                first = all.Count;
            }
        }

        if (sidesStandAlone is not null && !Balance.AllAgree(all))
            _ledger.HoldsBack(sidesStandAlone);
        return all;
    }

    private void CountSum(Summand[] terms, int member, List<TermIndices> counted)
    {
        // An explicit sum may reach over the terms after it, but not past the bracket that it stands in.
        var outer = _sums;
        _sums = outer is null ? null : [.. outer];
        foreach (var term in terms)
        {
            var isLast = term.Extent.End == _ledger.Statement.Equation.Extent.End;
            var indices = new TermIndices(term) { Member = member, IsOpen = OpenTerms.IsIncomplete(term, isLast) };
            AddAll(term.Factors, indices);
            Pairing.Settle(indices, _sums, _ledger, _premises);
            indices.ExplicitSums = _sums is null ? [] : _sums.ToArray();
            counted.Add(indices);
            _ledger.AllTerms.Add(indices);
        }

        _sums = outer;
    }

    private void Compare(List<TermIndices> group)
    {
        if (group.Count < 2)
            return;

        _ledger.Groups.Add(group);
        group.ForEach(term => term.Group = group);
        if (_premises.Compares)
            Balance.Compare(group, _ledger, _premises);
    }
}
