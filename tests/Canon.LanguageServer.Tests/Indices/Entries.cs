using Canon.Analysis.Checking;
using Canon.Analysis.Notation;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Tests.Indices;

/// <summary>Asks the table of notation about the place that a scene marks with ‸.</summary>
internal static class Entries
{
    public static NotationEntry At(string source)
    {
        var (account, offset) = AccountAt(source);
        return Assert.IsType<NotationEntry>(account.EntryAt(offset));
    }

    public static (IndexAccount Account, int Offset) AccountAt(string source)
    {
        var scene = new Scene(source);
        var (path, cursor) = scene.Cursor;
        var formula = scene.Workspace.FormulasIn(path, new TextSpan(cursor, cursor), CancellationToken.None)[0];
        return (IndexAccount.Of(formula.Readings[0].Context), cursor - formula.Span.Start);
    }
}
