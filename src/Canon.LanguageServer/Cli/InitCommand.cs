using Canon.Ide.Proposing;
using Canon.LanguageServer.Cli.Output;
using Canon.LanguageServer.Files;

namespace Canon.LanguageServer.Cli;

/// <summary><c>canon init</c>.</summary>
internal static class InitCommand
{
    /// <param name="session">The run.</param>
    /// <param name="argument">A folder, or a document that stands for its folder.</param>
    /// <param name="writer">Writes the file.</param>
    public static int Run(Session session, string argument, AtomicFile writer)
    {
        var (terminal, named) = (session.Terminal, session.Terminal.FullPath(argument));
        var folder = File.Exists(named) ? Path.GetDirectoryName(named)! : named;
        if (
            session.Open([folder]).All(document => document.EndsWith(".tens", StringComparison.OrdinalIgnoreCase))
            && !session.HasBadPath)
            session.Refuse(folder, "no LaTeX or Markdown file in this folder or below");
        if (session.HasBadPath)
            return ExitStatus.WrongCall;

        var (path, proposal) = (
            Path.Join(folder, Proposal.FileName),
            Proposal.For(session.Workspace, folder, CancellationToken.None));
        if (Path.Exists(path))
        {
            terminal.Complain($"{terminal.Show(path)} exists and is left as it is; this is the proposal");
            foreach (var line in proposal.Text.TrimEnd('\n').Split('\n'))
                terminal.Output.WriteLine(Inert.Line(line));
            return ExitStatus.Success;
        }

        try
        {
            writer.Create(path, proposal.Text);
        }
        catch (Exception exception) when (Disk.IsFailure(exception))
        {
            session.Refuse(path, $"not written: {exception.Message}");
            return ExitStatus.WrongCall;
        }

        terminal.Output.WriteLine(
            $"Wrote {Inert.Line(terminal.Show(path))} with {TextFormat.Count(proposal.Declared, "declaration")} "
                + $"and {TextFormat.Count(proposal.Suggested, "suggestion")}. Read it before you rely on it.");
        return ExitStatus.Success;
    }
}
