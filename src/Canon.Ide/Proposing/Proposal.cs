using System.Text;
using Canon.Analysis.Workspaces;
using Canon.Syntax.Documents;

namespace Canon.Ide.Proposing;

/// <summary>The declarations that a folder's papers support, as the text of a <c>.tens</c> file.</summary>
/// <param name="Text">The file.</param>
/// <param name="Declared">How many statements it makes.</param>
/// <param name="Suggested">How many more it leaves as comments.</param>
internal sealed record Proposal(string Text, int Declared, int Suggested)
{
    public const string FileName = "canon.tens";

    // One definition may rest on the symmetry of another.
    private const int MaxRounds = 3;
    private const int MaxAlignment = 56;

    /// <summary>
    /// It takes no account of the file that it would replace, and repeats nothing that is declared elsewhere.
    /// </summary>
    public static Proposal For(Workspace workspace, string folder, CancellationToken cancellation)
    {
        var path = Path.Join(folder, FileName);
        workspace = workspace.WithOpenDocument(path, "", DocumentLanguage.Tens);
        var survey = new Survey(workspace, folder, cancellation);
        var sets = SetProposer.Extend(new Draft(workspace.SurroundingsAt(path, 0, cancellation).Declarations), survey);

        var (conduct, definitions) = (new Conduct(survey), DefinedSymmetries.In(survey));
        var claims = survey.Excerpts.SelectMany(StatedSymmetries.In).ToList();
        var draft = new TensorProposer(survey, conduct, claims).Extend(sets);
        for (var round = 0; round < MaxRounds; round++)
        {
            var derived = definitions.SelectMany(definition => definition.Claims(draft.Declarations, cancellation));
            var earlier = draft;
            draft = new TensorProposer(survey, conduct, [.. claims, .. derived]).Extend(sets);
            if (
                draft
                    .Declared.Select(line => line.Statement)
                    .SequenceEqual(earlier.Declared.Select(line => line.Statement)))
                break;
        }

        return new Proposal(Write(draft, folder), draft.Declared.Count, draft.Suggested.Count);
    }

    private static string Write(Draft draft, string folder)
    {
        var text = new StringBuilder(
            "% Proposed by canon init. Read each line against the place that it names: Canon trusts this file.\n");
        text.Append("% A declared tensor commutes with the others, unless it says that it does not.\n");
        Append(draft.Declared, "");
        if (draft.Suggested.Count > 0)
            text.Append("\n% The paper does not settle these. Remove the first % from those that hold.");
        Append(draft.Suggested, "% ");
        return text.ToString();

        void Append(IReadOnlyList<Line> lines, string prefix)
        {
            var width = lines
                .Select(line => line.Statement.Length)
                .Where(length => length <= MaxAlignment)
                .DefaultIfEmpty()
                .Max();
            text.Append(lines.Count > 0 ? "\n" : "");
            foreach (var (statement, note, place) in lines)
            {
                var file = Path.GetRelativePath(folder, place.File.Path)
                    .Replace(Path.DirectorySeparatorChar, '/')
                    .ReplaceLineEndings(" ");
                text.Append(prefix).Append(statement.PadRight(width)).Append("  % ").Append(note).Append(", ");
                text.Append(file).Append(':').Append(place.Line).Append('\n');
            }
        }
    }
}
