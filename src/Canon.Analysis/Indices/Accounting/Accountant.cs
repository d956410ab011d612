using Canon.Algebra.Expressions;
using Canon.Analysis.Indices.Inference;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>Walks one statement from the inside out, and finds the free indices of each term.</summary>
internal sealed partial class Accountant
{
    // Each further bracket that may be an argument doubles the readings.
    private const int MaxDoubtfulBrackets = 6;

    private readonly Ledger _ledger;
    private readonly Ground _ground;

    // One bit for each doubtful bracket, set if it is read as an argument.
    private readonly int _arguments;

    // The explicit sums whose reach the walk is in.
    private List<Summation>? _sums;

    private Accountant(StatementReading statement, Ground ground, int arguments)
    {
        _ledger = new Ledger(statement);
        _ground = ground;
        _arguments = arguments;
    }

    private FormulaReading Reading => _ledger.Statement.Formula;

    /// <summary>Accounts for a statement under the reading of its brackets that leaves the fewest faults.</summary>
    public static Ledger Settle(StatementReading statement, Ground ground)
    {
        var brackets = ground.IsStrict ? 0 : Math.Min(statement.DoubtfulBrackets.Length, MaxDoubtfulBrackets);
        var likeliest = 0;
        for (var i = 0; i < brackets; i++)
            likeliest |= statement.DoubtfulBrackets[i].Likeliest == Choice.Argument ? 1 << i : 0;

        var best = new Accountant(statement, ground, likeliest).Run();
        for (var changed = 1; changed < 1 << brackets && best.Faults > 0; changed++)
        {
            var other = new Accountant(statement, ground, likeliest ^ changed).Run();
            best = other.Faults < best.Faults ? other : best;
        }

        return best;
    }

    /// <summary>Pairs all letters as if they were indices, and compares nothing.</summary>
    public static Ledger AtFaceValue(StatementReading statement, Formula tree) =>
        new Accountant(statement, new Ground(tree, null), 0).Run();

    private Ledger Run()
    {
        _ledger.Terms = CountEquation(_ledger.Statement.Equation);
        _ledger.Mismatches.RemoveAll(mismatch =>
            mismatch.Reference is null && Leniency.IsMatrixArgument(mismatch, _ledger));
        _ledger.Repeats.RemoveAll(repeat => !_ground.Compares || RepeatExcuses.Excuse(repeat, _ledger, _ground));
        return _ledger;
    }

    private List<Tally> CountEquation(Equation equation)
    {
        var (all, first) = (new List<Tally>(), 0);
        var compares = Leniency.ComparesSides(equation, _ground);
        for (var member = 0; member < equation.Members.Length; member++)
        {
            CountSum(equation.Members[member].Terms, member, all);
            var isLast = member == equation.Members.Length - 1;
            if (isLast || !compares || !equation.Links[member].Equates)
            {
                Compare(first == 0 && isLast ? all : all.GetRange(first, all.Count - first));
                first = all.Count;
            }
        }

        return all;
    }

    private void CountSum(Summand[] terms, int member, List<Tally> tallies)
    {
        // An explicit sum may reach over the terms after it, but not past the bracket that it stands in.
        var outer = _sums;
        _sums = outer is null ? null : [.. outer];
        foreach (var term in terms)
        {
            var tally = new Tally(term) { Member = member, IsOpen = OpenTerms.IsIncomplete(term) };
            AddAll(term.Factors, tally);
            Pairing.Settle(tally, _sums, _ledger, _ground);
            tallies.Add(tally);
        }

        _sums = outer;
    }

    private void Compare(List<Tally> group)
    {
        if (group.Count < 2)
            return;

        _ledger.Groups.Add(group);
        if (_ground.Compares)
            Balance.Compare(group, _ledger, _ground);
    }

    private void AddAll(Expression[] factors, Tally tally)
    {
        foreach (var factor in factors)
            Add(factor, tally);
    }

    private void Add(Expression factor, Tally tally)
    {
        tally.IsOpen |= OpenTerms.MatchesAnyIndices(factor);
        switch (factor)
        {
            case Quantity quantity:
                AddScripts(quantity, quantity.Scripts, tally);
                break;
            case ScriptedExpression scripted:
                AddScripted(scripted, tally);
                break;
            case Exponentiation power:
                AddPower(power, tally);
                break;
            case Quotient quotient:
                Add(quotient.Numerator, tally);
                AddClosed(quotient.Denominator, isScalar: true, tally);
                break;
            case Radical root:
                AddClosed(root.Radicand, isScalar: true, tally);
                break;
            case FunctionCall call when Conventions.ClosesItsArgument(call.Function.Name):
                Add(call.Function, tally);
                AddClosed(call.Argument, isScalar: call.Function.Name is not ("det" or "Det" or "diag"), tally);
                break;
            case MatrixTrace trace when Leniency.MayTraceShownIndices(trace):
                AddClosed(trace.Operand, isScalar: false, tally);
                break;
            case Omission { Order: { } order }:
                AddClosed(order, isScalar: false, tally);
                break;
            case Application application:
                Add(application.Head, tally);
                AddArguments(application.Arguments, isPower: false, tally);
                break;
            case Bracketed or Commutator or Listing:
                AddBrackets(factor, isPower: false, tally);
                break;
            case Summation sum:
                AddSum(sum, tally);
                break;
            case not Numeral:
                foreach (var part in factor.Parts)
                    Add(part, tally);

                break;
        }
    }

    private void AddScripts(Expression factor, ScriptContent scripts, Tally tally)
    {
        if (Reading.CarrierOf(factor) is { } carrier)
        {
            tally.CountFactor(carrier);
            tally.IsOpen |= carrier.HasVariableRank;
            foreach (var slot in carrier.Slots)
            {
                if (_ground.StandingOf(slot) is not Standing.NoIndex and var standing)
                    tally.Uses.Add(new Use(slot, standing == Standing.Index, slot.Height));
            }
        }

        foreach (var formula in scripts.Formulas)
            AddClosed(formula, isScalar: false, tally);
    }

    private void AddScripted(ScriptedExpression scripted, Tally tally)
    {
        // The letter of (x_a)^n makes the bracket a power, unless it is an index.
        var isPower = Reading.CarrierOf(scripted)?.Slots is [{ MayBePower: true } letter]
            && _ground.StandingOf(letter) != Standing.Index;
        if (isPower && scripted.Base is Application application)
        {
            Add(application.Head, tally);
            AddArguments(application.Arguments, isPower, tally);
        }
        else if (isPower && scripted.Base is Bracketed or Commutator)
        {
            AddBrackets(scripted.Base, isPower, tally);
        }
        else
        {
            Add(scripted.Base, tally);
        }

        AddScripts(scripted, scripted.Scripts, tally);
    }

    /// <summary>The letters of <c>p_k^2</c> are in doubt already, so such a base needs no scope of its own.</summary>
    private void AddPower(Exponentiation power, Tally tally)
    {
        if (power.Base is Quantity)
            Add(power.Base, tally);
        else
            AddClosed(power.Base, isScalar: false, tally);

        AddClosed(power.Exponent, isScalar: true, tally);
    }

    private void AddSum(Summation sum, Tally tally)
    {
        var bindsLetters = sum.Name is @"\sum" or @"\prod" || sum.Limits is not { Lower: null, Upper: null };
        if (bindsLetters)
            tally.CountFactor(null);

        if (bindsLetters && !(_sums ??= []).Exists(other => other.Letters.AsSpan().SequenceEqual(sum.Letters)))
            _sums.Add(sum);

        AddAll(sum.Body.Factors, tally);
    }
}
