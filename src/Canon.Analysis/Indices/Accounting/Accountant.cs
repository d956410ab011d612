using Canon.Algebra.Expressions;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Indices.Excuses;
using Canon.Analysis.Notation;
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
            best.Stray = new StrayFinder(likeliest, premises).Find();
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

    private void AddAll(Expression[] factors, TermIndices indices)
    {
        foreach (var factor in factors)
            Add(factor, indices);
    }

    private void Add(Expression factor, TermIndices indices)
    {
        indices.IsOpen |= OpenTerms.MatchesAnyIndices(factor);
        switch (factor)
        {
            case Quantity quantity:
                AddScripts(quantity, quantity.Scripts, indices);
                break;
            case ScriptedExpression scripted:
                AddScripted(scripted, indices);
                break;
            case Exponentiation power:
                AddPower(power, indices);
                break;
            case Quotient quotient:
                Add(quotient.Numerator, indices);
                AddClosed(quotient.Denominator, isScalar: true, indices);
                break;
            case Radical root:
                AddClosed(root.Radicand, isScalar: true, indices);
                break;
            case FunctionCall call when Conventions.ClosesItsArgument(call.Function.Name):
                Add(call.Function, indices);
                AddClosed(call.Argument, isScalar: call.Function.Name is not ("det" or "Det" or "diag"), indices);
                break;
            case MatrixTrace trace when Leniency.MayTraceShownIndices(trace):
                AddClosed(trace.Operand, isScalar: false, indices);
                break;
            case Omission { Order: { } order }:
                AddClosed(order, isScalar: false, indices);
                break;
            case Application application:
                Add(application.Head, indices);
                AddArguments(application.Arguments, isPower: false, indices);
                break;
            case Bracketed or Commutator or Listing:
                AddBrackets(factor, isPower: false, indices);
                break;
            case Summation sum:
                AddSum(sum, indices);
                break;
            case not Numeral:
                foreach (var part in factor.Parts)
                    Add(part, indices);

                break;
        }
    }

    private void AddScripts(Expression factor, ScriptContent scripts, TermIndices indices)
    {
        if (Reading.CarrierOf(factor) is { } carrier)
        {
            indices.CountFactor(carrier);
            indices.IsOpen |= carrier.HasVariableRank;
            foreach (var slot in carrier.Slots)
            {
                if (_premises.StandingOf(slot) is not Standing.NoIndex and var standing)
                    indices.Uses.Add(new Use(slot, standing == Standing.Index, slot.Height));
            }
        }

        foreach (var formula in scripts.Formulas)
            AddClosed(formula, isScalar: false, indices);
    }

    private void AddScripted(ScriptedExpression scripted, TermIndices indices)
    {
        // The letter of (x_a)^n makes the bracket a power, unless it is an index.
        var isPower = Reading.CarrierOf(scripted)?.Slots is [{ MayBePower: true } letter]
            && _premises.StandingOf(letter) != Standing.Index;
        if (isPower && scripted.Base is Application application)
        {
            Add(application.Head, indices);
            AddArguments(application.Arguments, isPower, indices);
        }
        else if (isPower && scripted.Base is Bracketed or Commutator)
        {
            AddBrackets(scripted.Base, isPower, indices);
        }
        else
        {
            Add(scripted.Base, indices);
        }

        AddScripts(scripted, scripted.Scripts, indices);
    }

    /// <summary>The letters of <c>p_k^2</c> are in doubt already, so such a base needs no scope of its own.</summary>
    private void AddPower(Exponentiation power, TermIndices indices)
    {
        if (power.Base is Quantity)
            Add(power.Base, indices);
        else
            AddClosed(power.Base, isScalar: false, indices);

        AddClosed(power.Exponent, isScalar: true, indices);
    }

    private void AddSum(Summation sum, TermIndices indices)
    {
        var bindsLetters = sum.Name is @"\sum" or @"\prod" || sum.Limits is not { Lower: null, Upper: null };
        if (bindsLetters)
            indices.CountFactor(null);

        if (bindsLetters && !(_sums ??= []).Exists(other => other.Letters.AsSpan().SequenceEqual(sum.Letters)))
            _sums.Add(sum);

        AddAll(sum.Body.Factors, indices);
    }
}
