using System.Text;

namespace Canon.Ide.Proposing;

/// <summary>Writes a draft as a <c>.tens</c> file, with the place that supports each line beside it.</summary>
internal sealed class ProposalText(string folder)
{
    private const int MaxAlignment = 56;

    private readonly StringBuilder _text = new(
        "% Proposed by canon init. Read each line against the place that it names: Canon trusts this file.\n"
        + "% A declared tensor commutes with the others, unless it says that it does not.\n");

    public static string Of(Draft draft, ProposedLine? preset, string folder)
    {
        var file = new ProposalText(folder);

        // It comes first, so that what the paper says overrides it.
        file.Add(
            preset is null ? [] : [preset],
            "% This preset fits the paper. To use it, remove the first %. The lines below it take precedence.");
        file.Add(draft.Declared, null);
        file.Add(draft.Suggested, "% The paper does not settle these. Remove the first % from those that hold.");
        return file._text.ToString();
    }

    /// <summary>Adds a paragraph. Under a heading, its lines are comments.</summary>
    private void Add(IReadOnlyList<ProposedLine> lines, string? heading)
    {
        if (lines.Count == 0)
            return;

        _text.Append(heading is null ? "\n" : $"\n{heading}\n");
        var width = lines.Max(line => line.Statement.Length <= MaxAlignment ? line.Statement.Length : 0);
        foreach (var (statement, note, place) in lines)
        {
            var file = Path.GetRelativePath(folder, place.File.Path)
                .Replace(Path.DirectorySeparatorChar, '/')
                .ReplaceLineEndings(" ");
            _text.Append(heading is null ? "" : "% ").Append(statement.PadRight(width));
            _text.Append("  % ").Append(note).Append(", ").Append(file).Append(':').Append(place.Line).Append('\n');
        }
    }
}
