using Canon.Analysis.Steps;
using Canon.Ide.Typesetting;

namespace Canon.Ide.Reporting;

/// <summary>One page of cards that needs no other file, runs no script and loads nothing.</summary>
internal static class ReportPage
{
    private static readonly (Verdict Verdict, string Meaning)[] Groups =
    [
        (Verdict.Slip, "False as typed, and true after one small change"),
        (Verdict.Holds, "The sides are equal"),
        (Verdict.Open, "Understood, but it does not follow from what Canon knows"),
        (Verdict.States, "A definition, a law or a condition"),
        (Verdict.Unread, "Not understood, and so not checked"),
    ];

    /// <param name="page">Where the HTML goes.</param>
    /// <param name="title">What was checked, as plain text.</param>
    /// <param name="summary">The counts, as plain text.</param>
    /// <param name="findings">A card for each finding.</param>
    /// <param name="steps">A card for each step, by its verdict.</param>
    public static void Write(
        TextWriter page, string title, string summary, IReadOnlyList<string> findings, ILookup<Verdict, string> steps)
    {
        page.WriteLine($"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>Canon: {Html.Escape(title)}</title>
            <style>
            {StyleSheet("cards.css")}
            {StyleSheet("report.css")}</style>
            </head>
            <body>
            <header>
            <p class="maker">Checked by Canon</p>
            <h1>{Html.Escape(title)}</h1>
            <p>{Html.Escape(summary)}</p>
            </header>
            <main>
            <h2>Findings</h2>
            """);
        foreach (var card in findings.DefaultIfEmpty("<p class=\"note\">None in the formulas that were checked.</p>"))
            page.WriteLine(card);

        if (steps.Count > 0)
            page.WriteLine("<h2>Steps</h2>");
        foreach (var (verdict, meaning) in Groups.Where(group => steps.Contains(group.Verdict)))
        {
            var name = verdict.Name();
            var badge = $"<span class=\"badge\">{steps[verdict].Count()} {name}</span>";
            page.WriteLine($"<details><summary class=\"{name}\">{badge} {meaning}</summary>");
            foreach (var card in steps[verdict])
                page.WriteLine(card);
            page.WriteLine("</details>");
        }

        page.WriteLine("</main>\n</body>\n</html>");
    }

    private static string StyleSheet(string name)
    {
        using var sheet = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream(name)!);
        return sheet.ReadToEnd();
    }
}
