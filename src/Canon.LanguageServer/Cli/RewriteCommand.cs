using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.Ide.Describing;
using Canon.LanguageServer.Cli.Output;
using Canon.LanguageServer.Files;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Cli;

/// <summary><c>canon rewrite</c>.</summary>
internal static class RewriteCommand
{
    public static int Run(Session session, IEnumerable<string> paths, bool showsOnly, AtomicFile writer)
    {
        // Every file is analysed before any is written, so that all see the same snapshot.
        var documents = Open(session, paths, showsOnly);
        var rewrites = Progress.Map(session.Terminal, documents, path =>
            session.Workspace.RewriteOnce(path, CancellationToken.None));
        if (session.HasBadPath)
            return ExitStatus.WrongCall;

        // With a declaration missing, an earlier and different one may be in force.
        if (session.Report(rewrites.SelectMany(rewrite => rewrite.Errors)))
        {
            session.Terminal.Complain("nothing was rewritten, because of the errors in declarations");
            return ExitStatus.Failure;
        }

        var changed = 0;
        var settled = Settling.Of(
            session.Workspace,
            rewrites.Where(rewrite => !IsSkipped(session, rewrite)),
            CancellationToken.None);
        foreach (var rewrite in settled.Where(rewrite => rewrite.Edits.Count > 0))
        {
            if (showsOnly)
                new UnifiedDiff(rewrite.File, session.Terminal).Write(rewrite.Edits);
            else if (TryWrite(session, rewrite, writer))
                changed++;
        }

        if (!showsOnly)
            session.Terminal.Output.WriteLine($"Rewrote {changed} of {Plural.Of(documents.Count, "file")}.");
        return session.HasBadPath ? ExitStatus.WrongCall : ExitStatus.Success;
    }

    private static List<string> Open(Session session, IEnumerable<string> paths, bool showsOnly)
    {
        var documents = session.Open(paths);
        foreach (var notebook in documents.Where(path => Paths.IsNotebook(path) && session.IsNamed(path)))
            session.Terminal.Complain($"skipped {session.Terminal.Show(notebook)}: a notebook is never rewritten");

        List<string> texts = [.. documents.Where(path => !Paths.IsNotebook(path))];
        if (!showsOnly && !session.HasBadPath)
            ClearLeftovers(session, texts);
        return texts;
    }

    private static void ClearLeftovers(Session session, List<string> documents)
    {
        var mayHaveChanged = false;
        var folders = documents.Select(path => Paths.FolderOf(session.RealPath(path))!);
        foreach (var folder in folders.Distinct(Paths.Comparer))
        {
            Leftovers.Clear(folder, (path, news) =>
            {
                session.Terminal.Complain($"{session.Terminal.Show(path)}: {news}");
                mayHaveChanged = true;
            });
        }

        // A restored file may have been read already, under any of its names.
        if (mayHaveChanged)
            documents.ForEach(session.Forget);
    }

    private static bool IsSkipped(Session session, DocumentRewrite rewrite)
    {
        if (rewrite.File.Problem is { } problem)
            session.Skip(rewrite.File.Path, problem);
        return rewrite.File.Problem is not null;
    }

    private static bool TryWrite(Session session, DocumentRewrite rewrite, AtomicFile writer)
    {
        var file = rewrite.File;
        try
        {
            writer.Replace(file.Path, file.Text, TextEdit.Apply(file.Text, rewrite.Edits));
            session.Terminal.Output.WriteLine(Inert.Line(session.Terminal.Show(file.Path)));
            return true;
        }
        catch (Exception exception) when (Disk.IsFailure(exception))
        {
            session.Refuse(file.Path, $"left as it was: {exception.Message}");
            return false;
        }
    }
}
