using System.Diagnostics;

namespace Canon.Benchmarks;

/// <summary>Times the language server as an editor sees it, from sending a message to reading the answer.</summary>
internal static class Typing
{
    private const int Megabyte = 1_000_000;
    private const int ThirtyPages = 100_000;

    public static void Run(Options options)
    {
        var columns = new Dictionary<string, Dictionary<string, List<double>>>();
        if (options.Wants("file"))
            columns["One file of 1 MB"] = Edit(new Thesis("file", 0, Megabyte), options);
        if (options.Wants("project"))
            columns["100 files of 20 kB"] = Edit(new Thesis("project", 100, 2 * Megabyte), options);
        if (columns.Count > 0)
        {
            Console.WriteLine(Figures.Header(["Work", .. columns.Keys]));
            foreach (var work in columns.Values.First().Keys)
                Console.WriteLine(Figures.Row([work, .. columns.Values.Select(times => Percentiles(times[work]))]));
        }

        if (options.Wants("start"))
            Start(new Thesis("start", 0, ThirtyPages), options);
        if (options.Wants("memory"))
            Memory(new Thesis("memory", 0, ThirtyPages), options);
    }

    private static Dictionary<string, List<double>> Edit(Thesis thesis, Options options)
    {
        using var editor = new EditorClient(thesis.Folder);
        foreach (var name in new[] { Thesis.Declarations, Thesis.Root, thesis.Chapter }.Distinct())
            editor.AwaitVanishingTerms(name, editor.Open(name));

        var (many, few) = options.IsQuick ? (40, 6) : (200, 20);
        var times = new Dictionary<string, List<double>>
        {
            ["Edit of a formula, to its index findings"] =
                Time(many, edit => Change(thesis.Chapter, thesis.FormulaLine, Thesis.Formula(edit), edit % 2)),
            ["Edit of prose"] = Time(many, edit => Change(thesis.Chapter, thesis.ProseLine, $"Prose {edit}.", 0)),
            ["Edit of a macro"] =
                Time(few, edit => Change(Thesis.Root, Thesis.MacroLine, Thesis.Macro(edit), edit % 2)),
            ["Edit of a declaration"] = Time(few, edit =>
                Change(Thesis.Declarations, Thesis.DeclarationLine, Thesis.Declaration(edit), edit % 2)),
        };
        (times["Hover during a check"], times["Code actions during a check"]) = Query(thesis, editor, few);
        times["Edit of a formula, to its verdicts"] = Judge(thesis, editor, many / 2);
        return times;

        void Change(string name, int line, string text, int vanishing)
        {
            var version = editor.ReplaceLine(name, line, text);
            if (editor.AwaitVanishingTerms(thesis.Chapter, name == thesis.Chapter ? version : null) != vanishing)
                throw new BenchmarkException($"Wrong findings after typing {text}");
        }
    }

    /// <summary>
    /// Each edit of the macro has every formula checked anew, and the questions follow it within 60 ms.
    /// </summary>
    private static (List<double> Hovers, List<double> Actions) Query(Thesis thesis, EditorClient editor, int rounds)
    {
        List<double> hovers = [],
            actions = [];
        for (var round = 1; round <= 2 * rounds; round++)
        {
            editor.ReplaceLine(Thesis.Root, Thesis.MacroLine, Thesis.Macro(1000 + round));
            for (var question = 0; question < 3; question++)
            {
                Thread.Sleep(20);
                if ((round + question) % 2 == 0)
                    hovers.AddRange(
                        Time(1, _ =>
                            Require(editor.Hover(thesis.Chapter, thesis.FormulaLine, 5) is not null, "a hover")));
                else
                    actions.AddRange(
                        Time(1, _ =>
                            Require(
                                editor.CodeActions(thesis.Chapter, thesis.FormulaLine, 5)?.AsArray().Count > 0,
                                "an action")));
            }
        }

        return (hovers, actions);
    }

    /// <summary>Each edit writes a new slip. An edited formula has no verdict until it is judged again.</summary>
    private static List<double> Judge(Thesis thesis, EditorClient editor, int rounds)
    {
        // The first also waits for the verdicts of all other formulas.
        Slip(0);
        return Time(rounds, Slip);

        void Slip(int edit)
        {
            var version = editor.ReplaceLine(thesis.Chapter, thesis.FormulaLine, Thesis.Slip(edit));
            editor.AwaitFinding(thesis.Chapter, version, thesis.FormulaLine, "wrong-step");
        }
    }

    private static void Start(Thesis thesis, Options options)
    {
        _ = Repository.PublishedProgram;
        var seconds = Enumerable.Range(0, options.IsQuick ? 3 : 10).Select(_ =>
        {
            var start = Stopwatch.GetTimestamp();
            using var editor = new EditorClient(thesis.Folder);
            editor.AwaitVanishingTerms(Thesis.Root, editor.Open(Thesis.Root));
            return Stopwatch.GetElapsedTime(start).TotalSeconds;
        }).Order().ToList();
        Console.WriteLine($"\nFrom the start to the first diagnostics: {Figures.Time(seconds[seconds.Count / 2])}");
    }

    private static void Memory(Thesis thesis, Options options)
    {
        using var editor = new EditorClient(thesis.Folder);
        editor.Open(Thesis.Root);
        Console.WriteLine($"\n{Figures.Header("Edits", "Resident memory")}");
        for (var edit = 1; edit <= (options.IsQuick ? 4_000 : 10_000); edit++)
        {
            var (line, text) =
                edit % 100 == 0 ? (Thesis.MacroLine, Thesis.Macro(edit)) : (thesis.FormulaLine, Thesis.Formula(edit));
            editor.AwaitVanishingTerms(Thesis.Root, editor.ReplaceLine(Thesis.Root, line, text));
            if (edit % 2000 == 0)
                Console.WriteLine(Figures.Row($"{edit:N0}", $"{editor.ResidentMegabytes:0} MB"));
        }
    }

    private static void Require(bool isThere, string what)
    {
        if (!isThere)
            throw new BenchmarkException($"The server did not offer {what}.");
    }

    private static List<double> Time(int count, Action<int> work) => [.. Enumerable.Range(1, count).Select(number =>
    {
        var start = Stopwatch.GetTimestamp();
        work(number);
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    })];

    /// <summary>The median and the 95th percentile, in milliseconds.</summary>
    private static string Percentiles(List<double> seconds)
    {
        seconds.Sort();
        var (median, high) = (seconds[seconds.Count / 2], seconds[(int)Math.Ceiling(0.95 * seconds.Count) - 1]);
        return $"{Figures.Rounded(1000 * median)}, {Figures.Rounded(1000 * high)}";
    }
}
