using Canon.Algebra.Canonical;
using Canon.Algebra.Simplifying;
using Canon.Algebra.Symbols;
using Canon.Analysis.Binding;
using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Analysis.Notation;
using Canon.Syntax.Formulas;
using Canon.Syntax.Text;

namespace Canon.Analysis.Checking;

/// <summary>
/// The terms of one formula, each bound and normalized at most once and under one budget. For one thread.
/// </summary>
/// <remarks>After the first limit it answers null to all, so a formula costs at most one exhausted search.</remarks>
internal sealed class FormulaTerms(FormulaContext context, Budget budget)
{
    private const int MaxTokensRead = 500_000;

    private readonly Dictionary<TermSite, BoundTerm?> _bound = [];
    private readonly Dictionary<TermSite, NormalForm?> _forms = [];
    private long _tokensRead;
    private Finding? _limit;
    private Finding? _identityLimit;
    private Budget? _identityBudget;

    public FormulaContext Context { get; } = context;

    public Budget Budget { get; } = budget;

    public Formula Tree => Context.Tree;

    public DeclarationSet Declarations => Context.Declarations;

    /// <summary>Each term comes before the one around it.</summary>
    public IReadOnlyList<TermSite> Sites => field ??= TermFinder.Find(Tree, Declarations);

    public IndexAccount Account => field ??= IndexAccount.Of(Context);

    public UnsureSums UnsureSums => field ??= new UnsureSums(Account);

    public DummyLetters Dummies => field ??= new DummyLetters(this);

    public PresetDoubts Doubts => field ??= new PresetDoubts(Context);

    public LetterRules Rules => field ??= Restrictions.Of(Context);

    public Normalizer Normalizer => field ??= new Normalizer(Declarations, Rules, Budget);

    public Binder Binder => field ??=
        new Binder(Tree, Declarations, isPaper: !Context.InTensFile) { FieldsOfPaper = Context.FieldsOfPaper };

    /// <summary>The limit that stopped the work, if one did.</summary>
    public Finding? Limit => _limit ?? _identityLimit;

    /// <summary>The first reason for which a finding was held back. The formula then counts as not checked.</summary>
    public string? Withheld { get; private set; }

    /// <summary>Holds a finding back, or gives up on a term. Every rule that does so comes through here.</summary>
    /// <param name="reason">Sentences for the author, which the hover shows.</param>
    public void Withhold(string reason) => Withheld ??= reason;

    /// <summary>
    /// Pays for an edit that looks at the whole formula. Of thousands of faults in one, only the first get a fix.
    /// </summary>
    public bool AffordsEdit() => (_tokensRead += Tree.Tokens.Length) <= MaxTokensRead;

    public TextSpan SpanOf(TermSite site) => Tree.SpanOf(site.Term.Tokens);

    /// <returns>Null if the term cannot be read for sure.</returns>
    public BoundTerm? Bind(TermSite site) =>
        _bound.TryGetValue(site, out var bound) ? bound : _bound[site] = BindIfSure(site);

    /// <returns>Null if the term cannot be read for sure.</returns>
    public NormalForm? FormOf(TermSite site) => _forms.TryGetValue(site, out var form)
        ? form
        : _forms[site] = Bind(site) is { } term ? Guard(site, () => Normalizer.Normalize(term)) : null;

    /// <summary>Does some work on a term. The result is null if the term cannot be read or a limit is met.</summary>
    public T? Guard<T>(TermSite site, Func<T?> work)
        where T : class => Guard(site, work, ref _limit);

    /// <summary>
    /// Does some work with the identities. They have a budget of their own, so canonical forms are found without it
    /// too.
    /// </summary>
    public T? GuardAlgebra<T>(TermSite site, Func<Simplifier, T?> work)
        where T : class
    {
        _identityBudget ??= Budget.ForIdentities(Budget.Cancellation);
        var simplifier = new Simplifier(Theory.Of(Declarations), Rules, _identityBudget) { Log = new ZeroLog() };
        return _limit is null ? Guard(site, () => work(simplifier), ref _identityLimit) : null;
    }

    private BoundTerm? BindIfSure(TermSite site)
    {
        if (Context.HasOwnBrackets && OwnBrackets.StandIn(site.Term))
        {
            Withhold("This paper gives brackets on indices a meaning of its own.");
            return null;
        }

        var term = Guard(site, () => Binder.Bind(site.Term, site.Chain));
        if (term is null || Doubts.About(term) is not { } doubt)
            return term;

        Withhold(doubt);
        return null;
    }

    private T? Guard<T>(TermSite site, Func<T?> work, ref Finding? stop)
        where T : class
    {
        try
        {
            return stop is null ? work() : null;
        }
        catch (BindingException unread)
        {
            Withhold($"A term could not be read for sure: {unread.Message}.");
            return null;
        }
        catch (Exception limit) when (LimitException.IsLimit(limit))
        {
            stop = new Finding(FindingCode.LimitExceeded, SpanOf(site), LimitException.MessageOf(limit));
            Withhold(stop.Message);
            return null;
        }
    }
}
