using Canon.Analysis.Binding;
using Canon.Analysis.Declarations;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Checking;

/// <summary>
/// Lists the terms of a formula, each before the one around it. A statement with something unread has none.
/// </summary>
internal sealed class TermFinder(Formula formula, DeclarationSet declarations)
{
    private readonly List<TermSite> _sites = [];
    private bool _isUnread;

    public static List<TermSite> Find(Formula formula, DeclarationSet declarations)
    {
        var finder = new TermFinder(formula, declarations);
        foreach (var chain in formula.Chains)
            finder.AddStatement(chain);

        return finder._sites;
    }

    private void AddStatement(Chain chain)
    {
        var start = _sites.Count;
        _isUnread = false;
        Add(chain, null, null, isEditable: true);
        if (_isUnread)
            _sites.RemoveRange(start, _sites.Count - start);
    }

    private void Add(Chain chain, TermSite? outer, Fenced? bracket, bool isEditable)
    {
        for (var member = 0; member < chain.Members.Count; member++)
        {
            var siblings = new TermSite[chain.Members[member].Terms.Count];
            for (var position = 0; position < siblings.Length; position++)
            {
                var site = siblings[position] = new TermSite(chain, member, position, outer, bracket)
                {
                    Siblings = siblings,
                    IsEditable = isEditable,
                };
                foreach (var factor in site.Term.Factors)
                    Enter(factor, site, isEditable);

                outer?.Inner.Add(site);
                _sites.Add(site);
            }
        }
    }

    private void Enter(Node node, TermSite outer, bool isEditable)
    {
        switch (node)
        {
            case Unread:
                _isUnread = true;
                break;
            case Scripted scripted:
                Enter(scripted.Base, outer, isEditable);
                foreach (var script in scripted.Scripts)
                {
                    if (IsExponentWithIndices(scripted, script))
                        AddItems(formula.ReadAsExpression(script), outer, isEditable);
                }

                break;
            case Fenced fenced:
                AddItems(
                    fenced,
                    outer,
                    isEditable && fenced.Fence is Fence.Round or Fence.Square or Fence.Curly or Fence.Bars or Fence.Grid
                );
                break;
            case Fraction fraction:
                isEditable &= !Calculus.IsDerivative(fraction, declarations);
                AddItems(fraction.Numerator, outer, isEditable);
                AddItems(fraction.Denominator, outer, isEditable);
                break;
            case Root root:
                AddItems(root.Radicand, outer, isEditable);
                break;
            case Decorated decorated:
                AddItems(decorated.Body, outer, isEditable: false);
                break;
        }
    }

    private void AddItems(Fenced bracket, TermSite outer, bool isEditable)
    {
        foreach (var item in bracket.Items)
            Add(item, outer, bracket, isEditable);
    }

    /// <summary>In any other script, <c>a_b</c> may be one index with a variable number.</summary>
    private bool IsExponentWithIndices(Scripted node, Script script) =>
        script.IsUpper
        && node.Base is Symbol { Name: "e" or @"\mathrm{e}" }
        && formula.LettersInScripts(script.Content).Any();
}
