using Canon.Analysis.Steps;
using Canon.Analysis.Workspaces;
using Canon.LanguageServer.Cli.Output;

namespace Canon.LanguageServer.Cli;

/// <summary><c>canon steps</c>.</summary>
internal static class StepsCommand
{
    public static int Run(Session session, IEnumerable<string> paths, bool asJson) =>
        CheckCommand.Run(session, paths, isStrict: false, needsAllSteps: true, write: (result, terminal) =>
        {
            var steps = result
                .StepReports.SelectMany(report =>
                    report.Steps.Select(step =>
                        (Place: Locate(new StepPlace(report.File, step.Relation), session), Step: step)))
                .OrderBy(listed => listed.Place.File, StringComparer.Ordinal)
                .ThenBy(listed => (listed.Place.Line, listed.Place.Column));
            if (asJson)
                WriteJson(steps, session);
            else
                WriteText(steps, result.Steps, session);
        });

    private static void WriteText(
        IEnumerable<(Location Place, CheckedStep Step)> steps,
        StepCounts counts,
        Session session)
    {
        var terminal = session.Terminal;
        foreach (var (place, step) in steps)
        {
            var uses = step.Uses.Select(use => Locate(use, session)).Select(use => $"{use.File}:{use.Line}").Distinct();
            var details =
                (step.Uses.Count == 0 ? "" : $" Uses {string.Join(", ", uses)}.")
                + (step.Assumes.Count == 0 ? "" : $" Assumes that {string.Join("; ", step.Assumes)}.");
            var where = terminal.Paint(Style.Bold, $"{Inert.Line(place.File)}:{place.Line}:{place.Column}:");
            var verdict = terminal.Paint(
                step.Verdict == Verdict.Slip ? Style.Yellow : Style.Cyan,
                step.Verdict.Name() + ":");
            terminal.Output.WriteLine($"{where} {verdict} {Inert.Line(step.Reason + details)}");
        }

        terminal.Output.WriteLine(counts.Total == 0 ? "No steps." : TextFormat.Summary(counts));
    }

    private static void WriteJson(IEnumerable<(Location Place, CheckedStep Step)> steps, Session session) =>
        JsonFormat.WriteObject(session.Terminal, json =>
        {
            json.WriteNumber("version", 1);
            json.WriteObjects("steps", steps, listed =>
            {
                json.WriteString("file", listed.Place.File);
                json.WriteNumber("line", listed.Place.Line);
                json.WriteNumber("column", listed.Place.Column);
                json.WriteString("verdict", listed.Step.Verdict.Name());
                json.WriteObjects("uses", listed.Step.Uses.Select(use => Locate(use, session)), use =>
                {
                    json.WriteString("file", use.File);
                    json.WriteNumber("line", use.Line);
                });
                json.WriteStartArray("assumes");
                foreach (var assumption in listed.Step.Assumes)
                    json.WriteStringValue(assumption);

                json.WriteEndArray();
                json.WriteString("reason", listed.Step.Reason);
            });
        });

    private static Location Locate(StepPlace place, Session session)
    {
        var notebook = session.NotebookAt(place.File.Path);
        var offset = notebook?.OffsetInFile(place.Relation.Start) ?? place.Relation.Start;
        var position = (notebook?.File ?? place.File).Lines.PositionOf(offset);
        return new Location(session.Terminal.Show(place.File.Path), position.Line + 1, position.Column + 1);
    }

    private readonly record struct Location(string File, int Line, int Column);
}
