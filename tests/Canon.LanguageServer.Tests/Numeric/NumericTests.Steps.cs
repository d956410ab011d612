using System.Text.RegularExpressions;
using Canon.Analysis.Steps;
using Canon.LanguageServer.Tests.Steps;

namespace Canon.LanguageServer.Tests.Numeric;

// A random expression equals its simplified form. The tests' own evaluator says which slips leave that true.
public partial class NumericTests
{
    [Theory]
    [MemberData(nameof(Themes))]
    public void No_false_step_holds_and_no_true_step_is_a_slip(string theme)
    {
        var (faults, judged) = (new List<string>(), 0);
        for (var seed = 0; seed < Cases / 4; seed++)
        {
            var random = new Random(seed);
            var (latex, free) = new RandomExpressions(random, theme).Next();
            var right = Results(latex).Select(result => result.Latex).LastOrDefault() ?? latex;
            foreach (var side in Slipped(right, random).Prepend(right))
            {
                // Only some components are compared, so a difference proves more than its absence.
                var isFalse = Components(side, free, seed) != Components(latex, free, seed);
                var step = new Scene($"%% canon.tens\n{World.Declarations}\n%% main.tex\n\\[ {latex} = {side} \\]")
                    .Steps()
                    .Steps.Single();
                judged++;
                if (isFalse ? step.Verdict == Verdict.Holds : side == right && step.Verdict == Verdict.Slip)
                    faults.Add($"seed {seed}: {step.Verdict}: {latex} = {side}");
            }
        }

        Assert.True(judged > Cases / 4, "No step was slipped.");
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static IEnumerable<string> Slipped(string sum, Random random)
    {
        yield return $"2 ({sum})";
        if (Regex.Matches(sum, " [+-] ") is { Count: > 0 } signs && signs[random.Next(signs.Count)] is var sign)
            yield return sum.Remove(sign.Index, 3).Insert(sign.Index, sign.Value == " + " ? " - " : " + ");

        if (
            Regex.Matches(sum, @"(?<=[_^]\{)([a-z])([a-z])(?=\})") is { Count: > 0 } pairs
            && pairs[random.Next(pairs.Count)] is var pair)
            yield return sum.Remove(pair.Index, 2).Insert(pair.Index, pair.Result("$2$1"));
    }
}
