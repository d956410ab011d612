using Canon.Algebra.Expressions;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Accounting;

// Brackets, whose free indices pass out to their term, and the scopes that close their dummies.
internal sealed partial class Accountant
{
    private void AddArguments(Expression arguments, bool isPower, TermIndices indices)
    {
        if (arguments is Bracketed only && Reading.SlotsIn(only.Extent) > 0)
        {
            AddSums(only.Extent, [only.Content], isPower, indices);
            return;
        }

        // f(0) is no zero, but f(1 + \dots) may be a product that hides indices.
        indices.IsOpen |= arguments is Bracketed plain
            ? OpenTerms.TrailsOff(plain.Content)
            : OpenTerms.ExchangesLetters((Listing)arguments);
        AddClosed(arguments, isScalar: false, indices);
    }

    private void AddBrackets(Expression brackets, bool isPower, TermIndices indices)
    {
        switch (brackets)
        {
            case Bracketed { Enclosure: Enclosure.Unprinted, Content.Terms: [var only] } when !isPower:
                AddAll(only.Factors, indices);
                break;
            case Bracketed { Enclosure: not (Enclosure.Bars or Enclosure.Bra or Enclosure.Ket) } bracket:
                AddSums(bracket.Extent, [bracket.Content], isPower, indices);
                break;
            case Commutator commutator:
                AddSums(commutator.Extent, [commutator.Left, commutator.Right], isPower, indices);
                break;
            case Listing { Enclosure: Enclosure.Angle, Items: [var bra, { Members: [var middle] }, var ket] }:
                AddClosed(bra, isScalar: false, indices);
                AddClosed(ket, isScalar: false, indices);
                AddSums(middle.Extent, [middle], isPower, indices);
                break;
            default:
                AddClosed(brackets, isScalar: false, indices);
                break;
        }
    }

    private void AddSums(Extent bracket, ReadOnlySpan<Addition> sums, bool isPower, TermIndices indices)
    {
        if (Reading.SlotsIn(bracket) == 0)
        {
            foreach (var sum in sums)
                indices.IsOpen |= OpenTerms.TrailsOff(sum) || Array.TrueForAll(sum.Terms, OpenTerms.IsOpen);

            return;
        }

        var doubt = _ledger.Statement.PositionAmongDoubtful(bracket);
        var isArgument = doubt is < MaxDoubtfulBrackets and var bit && (_arguments >> bit & 1) == 1;
        var isClosed = isPower || (doubt >= MaxDoubtfulBrackets && !_premises.IsStrict);
        indices.CountFactor(null);
        if (isArgument)
        {
            _ledger.Arguments.Add(bracket);
            indices.HidesIndices |= _ledger.Statement.DoubtfulBrackets[doubt!.Value].Likeliest != Choice.Argument;
        }

        foreach (var sum in sums)
        {
            var (terms, mismatches) = (new List<TermIndices>(sum.Terms.Length), _ledger.Mismatches.Count);
            CountSum(sum.Terms, 0, terms);
            Compare(terms);

            // One slip makes one finding: what a faulty bracket leaves free is not known.
            var isFaulty = _ledger.Mismatches.Count > mismatches;
            if (!isArgument)
                PassOut(terms, isClosed |= isFaulty, isFaulty, indices);
            else if (!isFaulty && terms.Exists(term => term.IndexedFactors > 1))
                Balance.ExpectArgument(terms, _ledger, _premises);
        }
    }

    private static void PassOut(List<TermIndices> terms, bool isClosed, bool isFaulty, TermIndices outer)
    {
        outer.IsOpen |= isFaulty || terms.TrueForAll(term => term.IsOpen);
        AddFree(terms, isClosed, outer);
        foreach (var term in terms)
        {
            if (!isClosed && term.Dummies.Count > 0)
            {
                outer.Dummies = outer.Dummies.Count == 0
                    ? term.Dummies
                    : [.. outer.Dummies.Concat(term.Dummies).DistinctBy(use => use.Letter)];
            }
        }
    }

    /// <summary>Adds a power, a root, a denominator or an argument, whose free letters may or may not count.</summary>
    /// <param name="scope">Its content.</param>
    /// <param name="isScalar">Only a number makes sense in it, as under a root.</param>
    /// <param name="indices">The term that it stands in.</param>
    private void AddClosed(Expression scope, bool isScalar, TermIndices indices)
    {
        if (Reading.SlotsIn(scope.Extent) == 0)
            return;

        indices.CountFactor(null);
        foreach (var equation in EquationsIn(scope))
        {
            var faults = _ledger.Faults;
            var terms = CountEquation(equation);
            if (isScalar && _premises.Compares && _ledger.Faults == faults)
                Balance.ExpectScalar(terms, _ledger, _premises);

            AddFree(terms, isClosed: true, indices);
        }
    }

    private static Equation[] EquationsIn(Expression scope)
    {
        return scope switch
        {
            Equation equation => [equation],
            Listing list => list.Items,
            Bracketed bracket => [Alone(bracket.Content)],
            Commutator commutator => [Alone(commutator.Left), Alone(commutator.Right)],
            _ => [Alone(new Addition([new Summand(TermSign.Plus, default, [scope], scope.Extent)], scope.Extent))],
        };

        static Equation Alone(Addition sum) => new([sum], [], sum.Extent);
    }

    /// <summary>A letter is surely free in a sum only if no term disputes it.</summary>
    private static void AddFree(List<TermIndices> terms, bool isClosed, TermIndices outer)
    {
        if (terms is [var only])
        {
            foreach (var use in only.Free)
                outer.Uses.Add(isClosed || only.IsOpen ? use.Enclosed : use);

            return;
        }

        var complete = terms.Count(term => !term.IsOpen);
        var letters = terms
            .SelectMany(term => term.Free, (term, use) => (term.IsOpen, Use: use))
            .GroupBy(free => free.Use.Letter);
        foreach (var letter in letters)
        {
            var first = letter.First().Use;
            var isSure = !isClosed
                && letter.Count(free => !free.IsOpen) == complete
                && letter.Any(free => !free.IsOpen && free.Use.IsSure);
            var height = letter.All(free => free.Use.Height == first.Height) ? first.Height : null;
            var merged = new Use(first.First, isSure, height) { Merged = [.. letter.Select(free => free.Use)] };
            outer.Uses.Add(isClosed || letter.All(free => free.Use.IsEnclosed) ? merged.Enclosed : merged);
        }
    }
}
