using Canon.Analysis.Workspaces.Sources;
using Canon.Ide.Proposing;
using Canon.LanguageServer.Cli.Output;
using Canon.LanguageServer.Files;

namespace Canon.LanguageServer.Cli;

/// <summary><c>canon init</c>.</summary>
internal static class InitCommand
{
    /// <param name="session">The run.</param>
    /// <param name="argument">A folder, or a document that stands for its paper.</param>
    /// <param name="writer">Writes the file.</param>
    public static int Run(Session session, string argument, AtomicFile writer)
    {
        var terminal = session.Terminal;
        if (FolderFor(session, terminal.FullPath(argument)) is not { } folder)
            return ExitStatus.WrongCall;

        // The paper is checked several times, with and without the proposed lines.
        var proposal = Proposal.For(session.Workspace.ExpectingEdits(), folder, CancellationToken.None);
        var name = terminal.Show(proposal.Path);
        if (Path.Exists(proposal.Path))
        {
            terminal.Complain($"{name} exists and is left as it is; this is the proposal");
            foreach (var line in proposal.Text.TrimEnd('\n').Split('\n'))
                terminal.Output.WriteLine(Inert.Line(line));
            return ExitStatus.Success;
        }

        try
        {
            if (!proposal.IsEmpty)
                writer.Create(proposal.Path, proposal.Text);
        }
        catch (Exception exception) when (Disk.IsFailure(exception))
        {
            session.Refuse(proposal.Path, $"not written: {exception.Message}");
            return ExitStatus.WrongCall;
        }

        terminal.Output.WriteLine(Inert.Line(proposal.IsEmpty ? proposal.NothingFound : proposal.Written(name)));
        return ExitStatus.Success;
    }

    /// <summary>Opens the folder that the proposal goes into. Null, after a complaint, if it holds no paper.</summary>
    private static string? FolderFor(Session session, string named)
    {
        var isFile = File.Exists(named);
        var own = isFile ? Path.GetDirectoryName(named)! : named;
        if (!session.Open([own]).Any(ProposalFolder.IsDocument) && !session.HasBadPath)
            session.Refuse(own, "no LaTeX or Markdown file in this folder or below");
        if (session.HasBadPath)
            return null;

        var folder = isFile
            ? ProposalFolder.ForFile(session.Workspace, named, CancellationToken.None)
            : ProposalFolder.ForFolder(session.Workspace, named, CancellationToken.None);
        if (!Paths.Same(folder, own))
            session.Open([folder]);
        return session.HasBadPath ? null : folder;
    }
}
