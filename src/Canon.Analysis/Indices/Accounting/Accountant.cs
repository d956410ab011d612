using Canon.Analysis.Indices.Inference;
using Canon.Analysis.Indices.Outlines;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>Walks one statement from the inside out, and finds the free indices of each term.</summary>
internal sealed class Accountant
{
    // Each further bracket that may be an argument doubles the readings.
    private const int MaxChoices = 6;

    private readonly Ledger _ledger;
    private readonly Ground _ground;
    private readonly int _arguments;

    private Accountant(StatementOutline statement, Ground ground, int arguments)
    {
        _ledger = new Ledger(statement);
        _ground = ground;
        _arguments = arguments;
    }

    /// <summary>Accounts for a statement under the reading of its brackets that leaves the fewest faults.</summary>
    public static Ledger Settle(StatementOutline statement, Ground ground)
    {
        var (choices, likeliest) = (ground.IsStrict ? 0 : Math.Min(statement.Choices.Length, MaxChoices), 0);
        for (var i = 0; i < choices; i++)
            likeliest |= statement.Choices[i].IsSimple ? 1 << i : 0;

        var best = new Accountant(statement, ground, likeliest).Run();
        for (var changed = 1; changed < 1 << choices && best.Faults > 0; changed++)
        {
            var other = new Accountant(statement, ground, likeliest ^ changed).Run();
            best = other.Faults < best.Faults ? other : best;
        }

        return best;
    }

    /// <summary>Pairs all letters as if they were indices, and compares nothing.</summary>
    public static Ledger AtFaceValue(StatementOutline statement, Formula tree) =>
        new Accountant(statement, new Ground(tree, null), 0).Run();

    private Ledger Run()
    {
        _ledger.Terms = CountChain(_ledger.Statement.Chain, null);
        _ledger.Mismatches.RemoveAll(mismatch =>
            mismatch.Reference is null && Leniency.IsMatrixArgument(mismatch, _ledger));
        _ledger.Repeats.RemoveAll(repeat => !_ground.Compares || RepeatExcuses.Excuse(repeat, _ledger, _ground));
        return _ledger;
    }

    private List<Tally> CountChain(ChainOutline chain, List<Binder>? binders)
    {
        var (all, first) = (new List<Tally>(), 0);
        var compares = Leniency.ComparesSides(chain, _ground);
        for (var member = 0; member < chain.Members.Length; member++)
        {
            CountSum(chain.Members[member], member, all, binders);
            var isLast = member == chain.Members.Length - 1;
            if (isLast || !compares || !Leniency.Balances(chain.Source.Relations[member].Kind))
            {
                Compare(first == 0 && isLast ? all : all.GetRange(first, all.Count - first));
                first = all.Count;
            }
        }

        return all;
    }

    private void CountSum(TermOutline[] terms, int member, List<Tally> tallies, List<Binder>? outer)
    {
        // An explicit sum may reach over the terms after it.
        List<Binder>? binders = outer is null ? null : [.. outer];
        foreach (var term in terms)
        {
            var tally = CountTerm(term, ref binders);
            tally.Member = member;
            tallies.Add(tally);
        }
    }

    private void Compare(List<Tally> group)
    {
        if (group.Count < 2)
            return;

        _ledger.Groups.Add(group);
        if (_ground.Compares)
            Balance.Compare(group, _ledger, _ground);
    }

    private Tally CountTerm(TermOutline term, ref List<Binder>? binders)
    {
        var tally = new Tally(term);
        foreach (var part in term.Parts)
        {
            switch (part)
            {
                case Carrier carrier:
                    AddSlots(carrier, tally);
                    break;
                case Bracket bracket:
                    AddBracket(bracket, tally, binders);
                    break;
                case ClosedScope scope:
                    AddClosed(scope, tally, binders);
                    break;
                case Binder binder
                    when !(binders ??= []).Exists(other => other.Letters.AsSpan().SequenceEqual(binder.Letters)):
                    binders.Add(binder);
                    break;
            }
        }

        Pairing.Settle(tally, binders, _ledger, _ground);
        return tally;
    }

    private void AddSlots(Carrier carrier, Tally tally)
    {
        foreach (var slot in carrier.Slots)
        {
            if (_ground.StandingOf(slot) is not Standing.NoIndex and var standing)
                tally.Uses.Add(new Use(slot, standing == Standing.Index, slot.Height));
        }
    }

    private void AddBracket(Bracket bracket, Tally tally, List<Binder>? binders)
    {
        var isArgument = bracket.Choice is < MaxChoices and var choice && (_arguments >> choice & 1) == 1;
        var isClosed = (bracket.Choice >= MaxChoices && !_ground.IsStrict)
            || (bracket.Exponent is { } power && _ground.StandingOf(power) != Standing.Index);
        if (isArgument)
            _ledger.Arguments.Add(bracket);

        tally.HidesIndices |= isArgument && !bracket.IsSimple;
        foreach (var sum in bracket.Sums)
        {
            var (terms, mismatches) = (new List<Tally>(sum.Length), _ledger.Mismatches.Count);
            CountSum(sum, 0, terms, binders);
            Compare(terms);
            if (isArgument && bracket.HoldsProducts && _ledger.Mismatches.Count == mismatches)
                Balance.ExpectArgument(terms, _ledger, _ground);

            if (isArgument)
                continue;

            // One slip makes one finding: what a faulty bracket leaves free is not known.
            isClosed |= _ledger.Mismatches.Count > mismatches;
            tally.IsOpen |= _ledger.Mismatches.Count > mismatches || terms.TrueForAll(term => term.IsOpen);
            AddFree(terms, isClosed, tally);
            foreach (var term in terms)
            {
                if (!isClosed && term.Dummies.Count > 0)
                    tally.Dummies = tally.Dummies.Count == 0
                        ? term.Dummies
                        : [.. tally.Dummies.Concat(term.Dummies).DistinctBy(use => use.Letter)];
            }
        }
    }

    private void AddClosed(ClosedScope scope, Tally tally, List<Binder>? binders)
    {
        foreach (var chain in scope.Chains)
        {
            var faults = _ledger.Faults;
            var terms = CountChain(chain, binders);
            if (scope.IsScalar && _ground.Compares && _ledger.Faults == faults)
                Balance.ExpectScalar(terms, _ledger, _ground);

            AddFree(terms, isClosed: true, tally);
        }
    }

    /// <summary>A letter is surely free in a sum only if no term disputes it.</summary>
    private static void AddFree(List<Tally> terms, bool isClosed, Tally outer)
    {
        if (terms is [var only])
        {
            foreach (var use in only.Free)
                outer.Uses.Add(isClosed || only.IsOpen ? use.Doubted : use);

            return;
        }

        var complete = terms.Count(term => !term.IsOpen);
        foreach (
            var letter in terms
                .SelectMany(term => term.Free, (term, use) => (term.IsOpen, Use: use))
                .GroupBy(free => free.Use.Letter))
        {
            var first = letter.First().Use;
            var isSure =
                !isClosed
                && letter.Count(free => !free.IsOpen) == complete
                && letter.Any(free => !free.IsOpen && free.Use.IsSure);
            var height = letter.All(free => free.Use.Height == first.Height) ? first.Height : null;
            outer.Uses.Add(new Use(first.First, isSure, height) { Merged = [.. letter.Select(free => free.Use)] });
        }
    }
}
