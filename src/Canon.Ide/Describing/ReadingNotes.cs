using Canon.Analysis.Notation;
using Canon.Analysis.Workspaces;
using Canon.Ide.Navigation;

namespace Canon.Ide.Describing;

/// <summary>Says how Canon read a symbol or a script letter, why, and where the paper shows it.</summary>
internal sealed class ReadingNotes(Workspace workspace, CancellationToken cancellation)
{
    public static Heading HeadingOf(NotationEntry entry) =>
        new(
            Glyphs.Formula(entry.Subject),
            entry is { Meaning: Meaning.Tensor, Ground: not Ground.Declared }
                ? $"not declared, read as {entry.Description}"
                : $"read as {entry.Description}");

    public IEnumerable<Block> Grounds(NotationEntry entry)
    {
        var range = entry.Range is null ? ""
            : entry.Range.Value.Title is { } title ? $" This holds in \"{title}\"."
            : " This holds in this part of the paper.";
        yield return new Paragraph($"{LeadOf(entry.Ground)}: {Glyphs.InProse(entry.Reason)}.{range}");

        if (entry.Origin is { } origin && Place.Of(workspace, origin, cancellation) is { } declared)
            yield return new Source("Declared in", declared);
        else if (entry.Place is var (path, span))
            yield return new Source("First shown in", new Place(workspace.FileAt(path), span));
    }

    private static string LeadOf(Ground ground) => ground switch
    {
        Ground.Declared => "By declaration",
        Ground.Stated => "Stated by the paper",
        Ground.ShownByUse => "Shown by use",
        Ground.Usual => "By custom",
        _ => "In doubt",
    };
}
