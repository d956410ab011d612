using Canon.Algebra.Expressions;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Indices.Excuses;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices.Accounting;

// The factors of a term, and what each adds to its indices.
internal sealed partial class Accountant
{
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
