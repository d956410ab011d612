using Canon.Analysis.Indices;
using Canon.Analysis.Indices.Accounting;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Checking;

/// <summary>
/// The indices of one formula under its declarations and its paper's evidence. It feeds findings, never a rewrite.
/// </summary>
internal sealed class IndexAccount
{
    private IReadOnlyList<IndexOccurrence>? _occurrences;

    private IndexAccount(FormulaContext context, Premises premises, IReadOnlyList<Ledger> ledgers)
    {
        Context = context;
        Premises = premises;
        Ledgers = ledgers;
    }

    public FormulaContext Context { get; }

    public Premises Premises { get; }

    /// <summary>What has been read from the evidence so far, also for the fixes.</summary>
    public VerdictsRead Verdicts => Premises.Notation?.VerdictsRead ?? VerdictsRead.None;

    /// <summary>One for each statement that holds an index and could be read.</summary>
    public IReadOnlyList<Ledger> Ledgers { get; }

    public FormulaReading Reading => Context.Formula.Reading;

    public bool IsIndexed =>
        Ledgers.Count > 0 || Array.Exists(Premises.Verdicts!, verdict => verdict.Standing == Standing.Index);

    /// <summary>Every script letter that no declaration makes part of a name, in reading order.</summary>
    public IReadOnlyList<IndexOccurrence> Occurrences => _occurrences ??= OccurrenceLister.List(this);

    public int Faults => Ledgers.Sum(ledger => ledger.Faults);

    /// <summary>The letters that would unbalance it, and that the paper uses so in other formulas too.</summary>
    public ScriptSlot[] RepeatedOddities =>
        Array.FindAll(Reading.Slots, slot => slot.IsDisputed && Premises.VerdictOn(slot).Oddity is not null);

    public static IndexAccount Of(FormulaContext context) =>
        context.Formula.Reading.Slots.Length == 0 && LoneWord.Of(context.Tree) is null
            ? new IndexAccount(context, new Premises(context.Tree, []), [])
            : Of(context, new PaperNotation(context.EvidenceOrOwn, context.Declarations));

    /// <summary>The account of the formula if some of its letters were declared to be no indices.</summary>
    public IndexAccount Without(Predicate<ScriptSlot> isNoIndex) =>
        With([.. Reading.Slots.Select(slot => isNoIndex(slot) ? Reason.DeclaredName : Premises.VerdictOn(slot))]);

    /// <summary>The account of the formula if no other formula shared its oddities.</summary>
    public IndexAccount WithoutPrecedent() => Of(Context, Premises.Notation!.WithoutOddities());

    /// <summary>The account of the formula as an edit would leave it.</summary>
    public IndexAccount After(ParsedFormula edited) => Of(Context with { Formula = edited }, Premises.Notation!);

    /// <summary>True if some tokens, such as those of a term, hold a letter that surely is an index.</summary>
    public bool HoldsIndex(TokenRange range) =>
        Array.Exists(Reading.Slots, slot => range.Contains(slot.Tokens) && Premises.StandingOf(slot) == Standing.Index);

    /// <summary>How Canon reads the script letter or the symbol at an offset of the formula, and why.</summary>
    public NotationEntry? EntryAt(int offset) => new NotationLookup(Context, Premises).At(offset);

    public IndexOccurrence? At(int offset) =>
        Occurrences.FirstOrDefault(index => index.Span.Start <= offset && offset < index.Span.End)
            ?? Occurrences.FirstOrDefault(index => index.Span.End == offset);

    /// <summary>
    /// All occurrences of the same index, this one included: a dummy's partner, or a free index across the statement.
    /// </summary>
    public IEnumerable<IndexOccurrence> SameIndexAs(IndexOccurrence index) =>
        Occurrences.Where(other => other.Letter == index.Letter && other.Scope == index.Scope);

    /// <summary>
    /// The first occurrence of each index that some tokens, such as a term or a statement, hold and do not sum.
    /// </summary>
    public IEnumerable<IndexOccurrence> FreeIn(TokenRange range) => Occurrences
        .Where(index => range.Contains(index.Tokens)
            && (index.Role == IndexRole.Free || (index.Role != IndexRole.Unknown && !range.Contains(index.Scope))))
        .DistinctBy(index => index.Letter);

    public static bool HoldsIndex(StatementReading statement, Premises premises)
    {
        foreach (var slot in statement.Slots)
        {
            if (premises.StandingOf(slot) == Standing.Index)
                return true;
        }

        return false;
    }

    private static IndexAccount Of(FormulaContext context, PaperNotation notation)
    {
        // The rules on terms depend on these verdicts, so they are noted among those that were read.
        notation.Shows(OwnBrackets.Clue);
        foreach (var name in UsualConstants.Names)
            notation.Shows(new(ClueKind.UsedAsField, name));

        var judge = new LetterJudge(context.Formula.Reading.Slots, context.Declarations, notation, context.InTensFile);
        var premises = new Premises(context.Tree, judge.Judge())
        {
            Declarations = context.Declarations,
            Notation = notation,
            IsStrict = context.InTensFile,
            SaysNoSum = context.Setting.HasFlag(FormulaSetting.SaysNoSum) || NoSum.IsSaidIn(context.Formula.Text),
        };
        return Of(context, premises);
    }

    private static IndexAccount Of(FormulaContext context, Premises premises)
    {
        var ledgers = new List<Ledger>();
        foreach (var statement in context.Formula.Reading.Statements)
        {
            var holdsIndex = HoldsIndex(statement, premises);
            if (statement is { Obstacle: null, IsTooLarge: false }
                && (holdsIndex || StrayFinder.MayFindOneIn(statement))
                && Accountant.Settle(statement, premises) is var ledger
                && (holdsIndex || ledger.Stray is not null))
            {
                ledgers.Add(ledger);
            }
        }

        return new IndexAccount(context, premises, ledgers);
    }

    private IndexAccount With(SlotVerdict[] verdicts) => Of(Context, Premises with { Verdicts = verdicts });
}
