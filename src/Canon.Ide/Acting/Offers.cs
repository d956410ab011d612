using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Rewriting;
using Canon.Analysis.Workspaces;
using Canon.Ide.Declaring;
using Canon.Syntax.Text;

namespace Canon.Ide.Acting;

/// <summary>An action on offer: a fix, the file that it edits, and the finding that it answers, if any.</summary>
internal sealed record FixOffer(string Path, Fix Fix, Finding? Finding = null);

/// <summary>What can be done at one range of a file. Each kind is worked out only when asked for.</summary>
internal sealed class Offers(Workspace workspace, string path, TextSpan span, CancellationToken cancellation)
{
    /// <summary>The fixes of the findings there, and the declarations that could be added.</summary>
    public IEnumerable<FixOffer> QuickFixes() => FixesOfFindings().Concat(Declarations());

    public IEnumerable<FixOffer> CanonicalForms() => Rewrites(CanonicalRewrite.At);

    /// <summary>This can take long.</summary>
    public IEnumerable<FixOffer> SimplifiedForms() => Rewrites(SimplifyRewrite.At);

    private IEnumerable<FixOffer> FixesOfFindings() =>
        from finding in workspace.FindingsIn(path, span, cancellation)
        from fix in finding.Fixes
        select new FixOffer(path, fix, finding);

    private IEnumerable<FixOffer> Declarations() =>
        DeclaringActions.At(workspace, path, span.Start, cancellation)
            .Select(action => new FixOffer(action.Path, action.Fix));

    /// <summary>A selection of several formulas gets one action for them all.</summary>
    private IEnumerable<FixOffer> Rewrites(Func<FormulaContext, TextSpan, CancellationToken, IEnumerable<Fix>> rewrite) =>
        from formula in workspace.FormulasIn(path, span, cancellation)
        from fix in formula.Agreed(reading => rewrite(reading.Context, span.Shift(-formula.Span.Start), cancellation))
        group fix by fix.Title into alike
        select new FixOffer(path, new Fix(alike.Key, FixKind.Rewrite, [.. alike.SelectMany(fix => fix.Edits)]));
}
