using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Rewriting;

namespace Canon.Analysis.Rules;

/// <summary>Finds terms of a sum, or sides of an equation, whose free indices differ.</summary>
/// <remarks>The usual cause is one wrong letter, so the finding marks that letter and offers the right one.</remarks>
internal sealed class FreeIndexMismatch : IRule
{
    public static FindingCode[] Codes { get; } = [FindingCode.FreeIndexMismatch];

    public static IEnumerable<Finding> Check(FormulaTerms terms) => Check(terms.Account);

    private static IEnumerable<Finding> Check(IndexAccount account) =>
        account.Ledgers.SelectMany(ledger =>
            ledger.Stray is { } stray
                ? [Describe(stray, account)]
                : ledger.Mismatches.Select(mismatch => Describe(mismatch, ledger, account)));

    private static Finding Describe(Mismatch mismatch, Ledger ledger, IndexAccount account)
    {
        var (fixes, suspect, best) = MismatchFixes.For(mismatch, ledger, account);
        var marked = suspect ?? (mismatch.Extra.Count > 0 ? mismatch.Extra[0] : null);
        var span = account.Context.Tree.SpanOf(marked?.First.Tokens ?? mismatch.Odd[0].Tokens);
        var advice = best is null ? "" : $" Should {best.Uses[0].Letter} be {best.Letter}?";
        return new Finding(FindingCode.FreeIndexMismatch, span, Message(mismatch) + advice)
        {
            Fixes = fixes,
            Declaration = ClearingDeclaration.For(mismatch.Disputed, account),
        };
    }

    private static Finding Describe(StrayLetter stray, IndexAccount account)
    {
        var (tokens, letter, kind, meant) = stray;
        var message = kind switch
        {
            StrayKind.WrongFreeIndex =>
                $"{letter} is free in this term, where the other terms have {meant ?? "another letter"}.",
            StrayKind.BrokenPair => $"{meant} and {letter} are free in this term, but not in the others.",
            StrayKind.UnderSum => $"{letter} occurs nowhere else in this formula, and the sum runs over {meant}.",
            StrayKind.UnusedBySum => $"The sum runs over {letter}, which occurs nowhere else, and leaves {meant} free.",
            StrayKind.FreeOutsideSum => $"The sum runs over {letter}, which is free on the other side.",
            StrayKind.OneSided => $"{letter} occurs only on this side, and {meant} only on the other.",
            StrayKind.OddOneOut => $"{letter} occurs nowhere else in this formula, which has {meant} in such places.",
            _ => $"{letter} is free in this term, where a scalar is due. The factor beside it may have lost it.",
        };
        var edits = meant is null ? null : IndexEdits.Replace(account.Context.Formula, [(tokens, meant)]);
        var slot = Array.Find(account.Reading.Slots, slot => slot.Tokens == tokens);
        var advice = meant is null ? "" : $" Should {letter} be {meant}?";
        return new Finding(FindingCode.FreeIndexMismatch, account.Context.Tree.SpanOf(tokens), message + advice)
        {
            Fixes = edits is null ? [] : [new Fix($"Replace {letter} with {meant}", FixKind.Correction, edits)],
            Declaration = slot is not null && account.Premises.MayBeLabel(slot) ? DeclarationOffers.Label(slot) : null,
        };
    }

    private static string Message(Mismatch mismatch)
    {
        var (extra, missing) = (List(mismatch.Extra), List(mismatch.Missing));
        if (mismatch.Reference is not { } reference)
            return $"{extra} are left free where a scalar is due.";

        var isOneSum = reference.Member == mismatch.Odd[0].Member;
        var other = isOneSum ? "another term of the sum" : "the other side";
        var indices = mismatch.Missing.Count == 1 ? "index" : "indices";
        if (mismatch.Extra.Count == 0)
            return $"This term lacks the free {indices} {missing}, which {other} has.";

        var isFree = mismatch.Extra.Count == 1 ? "is free" : "are free";
        return mismatch.Missing.Count == 0
            ? $"{extra} {isFree} in this term, but not {(isOneSum ? "in" : "on")} {other}."
            : $"{extra} {isFree} in this term, where {other} has {missing}.";
    }

    private static string List(IReadOnlyList<Use> uses) => uses.Count < 2
        ? string.Concat(uses.Select(use => use.Letter))
        : $"{string.Join(", ", uses.SkipLast(1).Select(use => use.Letter))} and {uses[^1].Letter}";
}
