using Canon.Analysis.Declarations;
using Canon.Analysis.Workspaces;
using Canon.Ide.Declaring;
using Canon.Ide.Describing;
using Canon.Syntax.Documents;

namespace Canon.Ide.Proposing;

/// <summary>The declarations that a folder's papers support, as the text of a <c>.tens</c> file.</summary>
/// <param name="Path">Where the file belongs.</param>
/// <param name="Text">Its content.</param>
/// <param name="Declared">How many statements it makes.</param>
/// <param name="Suggested">How many more it leaves as comments.</param>
/// <param name="Preset">The preset that it suggests, if one fits.</param>
/// <param name="Formulas">How many formulas with scripts were read.</param>
internal sealed record Proposal(string Path, string Text, int Declared, int Suggested, string? Preset, int Formulas)
{
    public const string FileName = DeclarationHome.UsualFileName;

    // One definition may rest on the symmetry of another.
    private const int MaxRounds = 3;

    // If the draft still does harm after so many trials, all its lines are only suggested.
    private const int MaxTrials = 6;

    /// <summary>It is not worth a file.</summary>
    public bool IsEmpty => Declared + Suggested == 0 && Preset is null;

    public string NothingFound => Formulas == 0
        ? "Found no formula with indices, so nothing was written."
        : $"Found nothing new to declare in {Plural.Of(Formulas, "formula")} with scripts, so nothing was written.";

    /// <summary>What to tell the author once the file is written.</summary>
    public string Written(string name) =>
        $"Wrote {name} with {Plural.Of(Declared, "declaration")} and {Plural.Of(Suggested, "suggestion")}. "
        + "Read it before you rely on it."
        + (Preset is null ? "" : $" The preset {Preset} fits this paper: see the top of the file.");

    /// <summary>
    /// It takes no account of the file that it would replace, and repeats nothing that is declared elsewhere. A line
    /// that would hide a finding or raise a doubtful one is only suggested.
    /// </summary>
    public static Proposal For(Workspace workspace, string folder, CancellationToken cancellation)
    {
        var path = System.IO.Path.Join(folder, FileName);
        workspace = workspace.WithOpenDocument(path, "", DocumentLanguage.Tens);
        var survey = new Survey(workspace, folder, cancellation);
        var start = new Draft(workspace.SurroundingsAt(path, 0, cancellation).Declarations);
        var trial = new ProposalTrial(workspace, path, survey.Files, cancellation);
        var preset = PresetFit.Best(survey, start.Declarations, trial.DeclarationsOfPreset);

        var draft = Settle(start, trial, held => Fill(held, survey, preset?.Declarations, cancellation));
        var use = preset is not null && trial.Allows(preset.Line, draft.Declared) ? preset : null;
        var text = ProposalText.Of(draft, use?.Line, folder);
        return new Proposal(path, text, draft.Declared.Count, draft.Suggested.Count, use?.Name, survey.Excerpts.Count);
    }

    /// <summary>Other lines may rest on one that is held back, so the draft is made anew after each trial.</summary>
    private static Draft Settle(Draft start, ProposalTrial trial, Func<Draft, Draft> fill)
    {
        for (var trials = 1; ; trials++)
        {
            var draft = fill(start);
            if (trial.HarmfulLines(draft.Declared) is not [_, ..] harmful)
                return draft;

            start = harmful.Aggregate(start, (sofar, line) => sofar.HoldBack(line));
            if (trials == MaxTrials)
                return draft.Declared.Concat(draft.Suggested).Aggregate(start, (sofar, line) => sofar.Suggest(line));
        }
    }

    private static Draft Fill(Draft start, Survey survey, DeclarationSet? preset, CancellationToken cancellation)
    {
        var sets = SetProposer.Extend(start, survey, preset);
        var (commutation, definitions) = (new CommutationEvidence(survey), DefinedSymmetries.In(survey));
        var claims = survey.Excerpts.SelectMany(StatedSymmetries.In).ToList();
        var draft = new TensorProposer(survey, commutation, claims).Extend(sets, cancellation);
        for (var round = 0; round < MaxRounds; round++)
        {
            var derived = definitions.SelectMany(definition => definition.Claims(draft.Declarations, cancellation));
            var earlier = draft.Declared.Select(line => line.Statement);
            draft = new TensorProposer(survey, commutation, [.. claims, .. derived]).Extend(sets, cancellation);
            if (draft.Declared.Select(line => line.Statement).SequenceEqual(earlier))
                break;
        }

        return draft;
    }
}
