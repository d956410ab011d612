using Canon.Analysis.Checking;
using Canon.Analysis.Rewriting;
using Canon.Analysis.Workspaces;
using Canon.Syntax.Formulas;

namespace Canon.Ide.Navigation;

/// <summary>Renames an index within its scope. Both methods give null where no letter of a script stands.</summary>
internal static class IndexRename
{
    private const int MaxNameLength = 100;

    public static RenameResult? Prepare(Workspace workspace, string path, int offset, CancellationToken cancellation) =>
        InEveryReading(
            workspace,
            path,
            offset,
            (account, scope, start) =>
            {
                var context = account.Context;
                var span = scope
                    .Letters.Select(context.Tree.SpanOf)
                    .FirstOrDefault(span => span.Touches(offset - start), scope.Index.Span);
                return Rename(account, scope, scope.Index.Letter, start) as Refused
                    ?? (RenameResult)new Renamable(span.Shift(start), span.Slice(context.Formula.Text));
            },
            cancellation);

    public static RenameResult? To(
        Workspace workspace,
        string path,
        int offset,
        string newName,
        CancellationToken cancellation) =>
        InEveryReading(
            workspace,
            path,
            offset,
            (account, scope, start) =>
                LetterOf(newName.Trim(), account.Context) is { } letter
                    ? Rename(account, scope, letter, start, IsMacro(newName.Trim(), letter) ? newName.Trim() : null)
                    : new Refused(@"The new name must be one index letter, such as c, \rho, a' or a_1."),
            cancellation);

    private static RenameResult? InEveryReading(
        Workspace workspace,
        string path,
        int offset,
        Func<IndexAccount, IndexScope, int, RenameResult> work,
        CancellationToken cancellation)
    {
        if (MathPassage.At(workspace, path, offset, cancellation) is not { } passage)
            return null;

        var results = passage.Readings.Select(IndexAccount.Of)
            .Select(account => IndexScope.At(account, offset - passage.Span.Start) is { } scope
                ? work(account, scope, passage.Span.Start)
                : null)
            .ToList();
        return results.Find(result => result is Refused) ?? (results.TrueForAll(result => AreEqual(result, results[0]))
            ? results[0]
            : new Refused("The papers that include this file read this index differently."));
    }

    private static bool AreEqual(RenameResult? first, RenameResult? second) =>
        first is Renamed one && second is Renamed other ? one.Edits.SequenceEqual(other.Edits) : first == second;

    private static bool IsMacro(string name, string letter) =>
        name != letter && name is ['\\', _, ..] && name.Skip(1).All(char.IsAsciiLetter);

    private static RenameResult Rename(
        IndexAccount account,
        IndexScope scope,
        string letter,
        int start,
        string? spelling = null)
    {
        var obstacles = new RenameObstacles(account, scope);
        if ((obstacles.ToAnyName() ?? (letter == scope.Index.Letter ? null : obstacles.To(letter))) is { } reason)
            return new Refused(reason);

        var changes = scope.Letters.Select(tokens => (tokens, letter));
        return IndexEdits.Replace(account.Context.Formula, changes, spelling) is { } edits
            ? new Renamed(letter == scope.Index.Letter ? [] : [.. edits.Select(edit => edit.Shift(start))])
            : new Refused(
                $"A macro writes {scope.Index.Letter} here, or the scripts would read differently with another letter."
            );
    }

    /// <summary>The letter that a name spells, with the author's macros. <c>rho</c> is taken for <c>\rho</c>.</summary>
    private static string? LetterOf(string name, FormulaContext context)
    {
        if (name.Length > MaxNameLength)
            return null;

        var latex = name.Length > 1 && Alphabet.CharacterOf('\\' + name) is not null ? '\\' + name : name;
        var tree = ParsedFormula.Parse($"T_{{{latex}}}", context.Formula.Macros).Tree;
        return tree.Chains is [{ Members: [{ Terms: [{ Factors: [var only] }] }] }]
            && only is Scripted { Scripts: [{ Items: [{ Kind: ScriptItemKind.Letter } item] }] }
                ? item.Text
                : null;
    }
}
