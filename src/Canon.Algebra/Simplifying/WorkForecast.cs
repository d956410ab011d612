using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>
/// Tells how many steps the waiting monomials will take, from what earlier ones with the same tensors took.
/// </summary>
/// <remarks>Work is refused on its word, so it errs low, and leaves out the monomials that are yet to come.</remarks>
internal sealed class WorkForecast
{
    private const int FewestSamples = 64;

    // Monomials of the same tensors differ too, so each counts for less than their mean.
    private const double Share = 2.0 / 3;

    private readonly Dictionary<string, Tally> _byTensors = [];
    private readonly Dictionary<Monomial, Tally> _waiting = [];
    private long _steps;

    public long Steps => (long)(Share * _steps);

    public void Add(Monomial monomial)
    {
        var tensors = string.Join('\n', monomial.Factors.Select(factor => factor.Tensor.Name));
        var tally = _waiting[monomial] = _byTensors[tensors] = _byTensors.GetValueOrDefault(tensors) ?? new Tally();
        tally.Waiting++;
        _steps += tally.Mean;
    }

    /// <summary>Does nothing for a monomial that was never added.</summary>
    public void Finish(Monomial monomial, long steps)
    {
        if (!_waiting.Remove(monomial, out var tally))
            return;

        _steps -= tally.Mean * tally.Waiting;
        (tally.Waiting, tally.Done, tally.Steps) = (tally.Waiting - 1, tally.Done + 1, tally.Steps + steps);
        _steps += tally.Mean * tally.Waiting;
    }

    private sealed class Tally
    {
        public int Waiting { get; set; }

        public int Done { get; set; }

        public long Steps { get; set; }

        public long Mean => Done < FewestSamples ? 0 : Steps / Done;
    }
}
