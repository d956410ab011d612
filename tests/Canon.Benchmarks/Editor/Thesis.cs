using System.Text;

namespace Canon.Benchmarks;

/// <summary>
/// A generated LaTeX project on the disk. It has about 10,000 formulas to the megabyte, a third of them displays,
/// and no two displays are alike.
/// </summary>
internal sealed class Thesis
{
    public const string Root = "main.tex";
    public const string Declarations = "canon.tens";

    // The lines that the benchmarks edit. In either state of each, the number of vanishing terms is known.
    public const int MacroLine = 1;
    public const int DeclarationLine = 0;

    private static readonly string[] Letters =
    [
        @"\mu",
        @"\nu",
        @"\rho",
        @"\sigma",
        @"\alpha",
        @"\beta",
        @"\kappa",
        @"\lambda",
    ];

    // {0} to {3} are distinct indices, and {4} is a number.
    private static readonly string[] Displays =
    [
        @"G_{{{0}{1}}} = R_{{{0}{1}}} - \frac{{1}}{{2}} g_{{{0}{1}}} R + {4} \Lambda \, \Riem_{{{0}{2}{1}{3}}} "
            + @"T^{{{2}{3}}}",
        @"\nabla_{0} F^{{{0}{1}}} = {4} \pi J^{1} + m^2 A^{1} - \Riem^{{{1}{0}{2}{3}}} u_{0} F_{{{2}{3}}}",
        @"\mathcal{{L}} = -\frac{{1}}{{{4}}} F_{{{0}{1}}} F^{{{0}{1}}} + \pd{{{2}}} \phi \, \partial^{2} \phi - "
            + @"V(\phi)",
        @"\Gamma^{0}_{{{1}{2}}} = \frac{{1}}{{{4}}} g^{{{0}{3}}} \left( \pd{{{1}}} g_{{{3}{2}}} + \pd{{{2}}} "
            + @"g_{{{3}{1}}} - \pd{{{3}}} g_{{{1}{2}}} \right)",
        @"E = \int_0^{{{4}}} \mathrm{{d}}r \, r^2 \sqrt{{1 - \frac{{2M}}{{r}}}} \, T_{{{0}{1}}} u^{0} u^{1}",
    ];

    private static readonly string[] Inlines =
    [
        @"T_{{{0}{1}}}",
        @"r = {4} M",
        @"u^{0} u_{0} = -1",
        @"\phi",
        @"\Riem_{{{0}{1}{2}{3}}}",
    ];

    private readonly Random _random = new(1);

    /// <param name="name">The folder among the artifacts.</param>
    /// <param name="chapters">The number of files that the root includes; with none it holds all the text.</param>
    /// <param name="size">The characters of all files together.</param>
    public Thesis(string name, int chapters, int size)
    {
        Folder = Scratch.Folder(name);
        var names = Enumerable.Range(0, chapters).Select(chapter => $"chapter{chapter}.tex").ToList();
        var bodies = Enumerable
            .Range(0, Math.Max(chapters, 1))
            .Select(_ => Body(size / Math.Max(chapters, 1)))
            .ToList();
        bodies[bodies.Count / 2]
            .InsertRange(
                bodies[bodies.Count / 2].Count / 8 * 4,
                ["Prose.", Formula(0), @"$x = \Probe + K^\mu{}_\mu$", ""]);

        string[] preamble =
        [
            @"\documentclass{book}",
            Macro(0),
            @"\newcommand{\Riem}{R}",
            @"\newcommand{\pd}[1]{\partial_{#1}}",
            @"\begin{document}",
        ];
        Write(
            Root,
            [
                .. preamble,
                .. chapters == 0 ? bodies[0] : names.Select(chapter => $@"\include{{{chapter}}}"),
                @"\end{document}",
            ]);
        foreach (var (chapter, body) in names.Zip(bodies))
            Write(chapter, body);
        Write(
            Declarations,
            [
                Declaration(0),
                "use gr",
                @"tensor F_{\mu\nu}: antisymmetric",
                @"tensor T_{\mu\nu}: symmetric",
                @"tensor u^\mu",
            ]);

        Chapter = chapters == 0 ? Root : names[chapters / 2];
        ProseLine = Array.IndexOf(File.ReadAllLines(Path.Combine(Folder, Chapter)), "Prose.");
    }

    public string Folder { get; }

    /// <summary>The file with the prose and the formula that are edited, half way through the text.</summary>
    public string Chapter { get; }

    public int ProseLine { get; }

    public int FormulaLine => ProseLine + 1;

    /// <summary>Each odd edit makes one term vanish, and each edit gives a text that the server has not seen.</summary>
    public static string Formula(int edit) =>
        $@"$x = F_{{\nu\mu}} {(edit % 2 == 1 ? 'T' : 'F')}^{{\mu\nu}} + {edit + 1} y$";

    public static string Slip(int edit) =>
        $@"\[ (w + {edit + 2} z)^2 = w^2 - {2 * (edit + 2)} w z + {(edit + 2) * (edit + 2)} z^2 \]";

    public static string Macro(int edit) =>
        $@"\newcommand{{\Probe}}{{{edit + 1} {(edit % 2 == 1 ? 'F' : 'T')}^\mu{{}}_\mu}}";

    public static string Declaration(int edit) =>
        $@"tensor K_{{\mu_{{{edit}}}\nu}}: {(edit % 2 == 1 ? "antisymmetric" : "symmetric")}";

    private List<string> Body(int size)
    {
        var lines = new List<string>();
        for (var length = 0; length < size; length += lines[^4..].Sum(line => line.Length + 1))
        {
            lines.Add(
                $"The quantity ${Fill(Inlines)}$ is conserved along the flow, and where ${Fill(Inlines)}$ the field "
                    + $"equations become"
            );
            lines.Add(@"\begin{equation}");
            lines.Add($@"  {Fill(Displays)} \end{{equation}}");
            lines.Add("as a short calculation shows.");
        }

        return lines;
    }

    private string Fill(string[] templates)
    {
        var letters = Letters.ToArray();
        _random.Shuffle(letters);
        var arguments = letters[..4].Select(letter => (object)(letter + " ")).Append(_random.Next(2, 100_000));
        return new StringBuilder()
            .AppendFormat(null, templates[_random.Next(templates.Length)], [.. arguments])
            .ToString();
    }

    private void Write(string name, IEnumerable<string> lines) =>
        File.WriteAllText(Path.Combine(Folder, name), string.Join('\n', lines) + "\n");
}
