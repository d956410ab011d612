using Canon.Analysis.Declarations;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Text;

namespace Canon.Ide.Navigation;

/// <summary>A range of a file.</summary>
internal sealed record Place(SourceFile File, TextSpan Span)
{
    /// <summary>The file is built into the program, and its path is the preset's name.</summary>
    public bool IsPreset => Presets.Names.Contains(File.Path);

    /// <summary>Counted from 1.</summary>
    public int Line => File.Lines.PositionOf(Span.Start).Line + 1;

    /// <summary>The statement that made a declaration.</summary>
    public static Place? Of(Workspace workspace, Origin origin, CancellationToken cancellation) =>
        workspace.Locate(origin, cancellation) is var (file, statement) ? new Place(file, statement.Span) : null;
}
