using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Rewriting;
using Canon.Analysis.Workspaces;
using Canon.Ide.Declaring;
using Canon.Ide.Stepping;
using Canon.Syntax.Text;

namespace Canon.Ide.Acting;

/// <summary>An action on offer: a fix, the file that it edits, and the finding that it answers, if any.</summary>
internal sealed record FixOffer(string Path, Fix Fix, Finding? Finding = null);

/// <summary>What can be done at one range of a file. Each kind is worked out only when asked for.</summary>
internal sealed class Offers(Workspace workspace, string path, TextSpan span, CancellationToken cancellation)
{
    /// <summary>The verdicts of a check that runs in the background. Without it, the steps are judged here.</summary>
    public LatestSteps? Latest { get; init; }

    /// <summary>The repairs of the findings there, then a few declarations, and last the ways to ignore them.</summary>
    public IEnumerable<FixOffer> QuickFixes()
    {
        List<Finding> findings = [.. workspace.FindingsIn(path, span, cancellation), .. StepFindings()];
        var fixes = (
            from finding in findings
            from fix in finding.Fixes
            where !DeclaringActions.IsDeclaration(fix)
            select new FixOffer(path, fix, finding)).ToLookup(offer => offer.Fix.Kind != FixKind.Declaration);
        var room = DeclaringActions.MaxOffers - (fixes.Contains(true) ? 1 : 0);
        return [.. fixes[true], .. Declarations(findings).Take(room), .. fixes[false]];
    }

    public IEnumerable<FixOffer> CanonicalForms() => Rewrites(CanonicalRewrite.At);

    /// <summary>This can take long.</summary>
    public IEnumerable<FixOffer> SimplifiedForms() => Rewrites(SimplifyRewrite.At);

    private IEnumerable<Finding> StepFindings()
    {
        if (workspace.FormulasIn(path, span, cancellation) is [] || !workspace.WantsStepFindings(path, cancellation))
            return [];

        var report = Latest is null
            ? workspace.StepsOf(path, cancellation)
            : Latest.WithoutWaiting(workspace, path, cancellation)?.Report;
        return report?.Findings.Where(finding => finding.Span.Touches(span)) ?? [];
    }

    /// <summary>Those that would clear a finding come before those for what is at the cursor.</summary>
    private IEnumerable<FixOffer> Declarations(List<Finding> findings)
    {
        var clearing =
            from finding in findings
            from action in Declaring(finding.Span.Start)?.For(finding) ?? []
            select new FixOffer(action.Path, action.Fix, finding);
        var atCursor =
            from action in Declaring(span.Start)?.At(span.Start) ?? []
            select new FixOffer(action.Path, action.Fix);
        return clearing.Concat(atCursor).DistinctBy(offer => (offer.Path, offer.Fix.Edits[0]));
    }

    private DeclaringActions? Declaring(int offset) => DeclaringActions.In(workspace, path, offset, cancellation);

    /// <summary>A selection of several formulas gets one action for them all.</summary>
    private IEnumerable<FixOffer> Rewrites(
        Func<FormulaContext, TextSpan, CancellationToken, IEnumerable<Fix>> rewrite) =>
        from formula in workspace.FormulasIn(path, span, cancellation)
        from fix in formula.Agreed(reading => rewrite(reading.Context, span.Shift(-formula.Span.Start), cancellation))
        group fix by fix.Title into alike
        select new FixOffer(path, new Fix(alike.Key, FixKind.Rewrite, [.. alike.SelectMany(fix => fix.Edits)]));
}
