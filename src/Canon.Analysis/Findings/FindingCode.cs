namespace Canon.Analysis.Findings;

/// <summary>
/// A kind of finding, with its default severities. Users script against the names, so none may change.
/// </summary>
/// <remarks>These are the codes that several parts of Canon name. A rule may keep its code to itself.</remarks>
internal sealed partial record FindingCode(string Name, Severity InPapers, Severity InTensFiles)
{
    public static readonly FindingCode VanishingTerm = new("vanishing-term", Severity.Warning);
    public static readonly FindingCode FreeIndexMismatch = new("free-index-mismatch", Severity.Warning);
    public static readonly FindingCode RepeatedIndex = new("repeated-index", Severity.Warning);
    public static readonly FindingCode SignMismatch = new("sign-mismatch", Severity.Warning);
    public static readonly FindingCode SymmetryMismatch = new("symmetry-mismatch", Severity.Warning);
    public static readonly FindingCode UndeclaredNotation = new("undeclared-notation", Severity.Hint);
    public static readonly FindingCode WrongStep = new("wrong-step", Severity.Warning);
    public static readonly FindingCode DiffersFromEarlier = new("differs-from-earlier", Severity.Info);
    public static readonly FindingCode CancellingTerms = new("cancelling-terms", Severity.Info);
    public static readonly FindingCode LikeTerms = new("like-terms", Severity.Hint);
    public static readonly FindingCode IndexHeight = new("index-height", Severity.Off, Severity.Warning);
    public static readonly FindingCode NotCanonical = new("not-canonical", Severity.Off, Severity.Hint);
    public static readonly FindingCode FailedAssertion = new("failed-assertion", Severity.Error);
    public static readonly FindingCode BadDeclaration = new("bad-declaration", Severity.Error);
    public static readonly FindingCode SyntaxError = new("syntax-error", Severity.Error);
    public static readonly FindingCode LimitExceeded = new("limit-exceeded", Severity.Info);

    public FindingCode(string name, Severity severity)
        : this(name, severity, severity)
    {
    }

    /// <summary>Those of the rules, and those that the steps and the limits raise, by name.</summary>
    public static IReadOnlyList<FindingCode> All =>
        field ??= [
            .. OfRules
                .Union([LimitExceeded, WrongStep, DiffersFromEarlier])
                .OrderBy(code => code.Name, StringComparer.Ordinal),
        ];

    public static FindingCode? Named(string name) => All.FirstOrDefault(code => code.Name == name);

    public override string ToString() => Name;
}
