namespace Canon.Analysis.Findings;

/// <summary>The severities that settings and <c>rule</c> statements give to kinds of findings.</summary>
internal static class RuleSeverities
{
    extension(DeclarationSet declarations)
    {
        public DeclarationSet WithRule(FindingCode code, Severity severity) =>
            new(declarations.Tables with { Rules = declarations.Tables.Rules.SetItem(code.Name, (int)severity) });

        /// <summary>True if a setting or a <c>rule</c> statement gives the code a severity.</summary>
        public bool HasRuleFor(FindingCode code) => declarations.Tables.Rules.ContainsKey(code.Name);

        public Severity SeverityOf(FindingCode code, bool inTensFile) =>
            declarations.Tables.Rules.TryGetValue(code.Name, out var severity) ? (Severity)severity
            : inTensFile ? code.InTensFiles
            : code.InPapers;

        /// <summary>A rule wins over the finding's own default, and that over its code's.</summary>
        public Severity SeverityOf(Finding finding, bool inTensFile) =>
            finding.OwnDefault is { } own && !declarations.HasRuleFor(finding.Code)
                ? own
                : declarations.SeverityOf(finding.Code, inTensFile);
    }
}
