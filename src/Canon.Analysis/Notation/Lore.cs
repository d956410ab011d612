using System.Collections.Frozen;
using Canon.Analysis.Reading;
using static Canon.Analysis.Notation.SlotFacts;

namespace Canon.Analysis.Notation;

/// <summary>What a spelling usually means in some field.</summary>
/// <param name="Pattern">The spelling. One that lists no letters is about a head without scripts.</param>
/// <param name="Meaning">What it means.</param>
/// <param name="Reason">A clause that tells the author so.</param>
/// <param name="Example">A correct formula that relies on it. Each one runs as a test.</param>
internal sealed record LoreEntry(SlotPattern Pattern, Meaning Meaning, string Reason, string Example)
{
    /// <summary>What the paper must show about the letter to bear the entry out.</summary>
    public ClueKind? Needs { get; init; }

    /// <summary>No index is written so. With any other entry, a finding must hold for an index too.</summary>
    public bool IsCertain { get; init; }
}

/// <summary>
/// What letters usually mean, as one table. It is a prior: declarations and the paper's own use come first.
/// </summary>
internal static class Lore
{
    private const string Spacetime = @"\mu \nu";
    private const string UsualGreek = @"\mu \nu \rho \sigma \alpha \beta \lambda \kappa";
    private const string UsualLatin = "a b c d i j k l";
    private const string Usual = $"{UsualGreek} {UsualLatin}";
    private const string Particles = @"\mu \nu \tau \gamma";
    private const string Quarks = "u c t d s b i j q";
    private const string Harmonics = @"l \ell m n";
    private const string Derivatives = @"\partial \nabla";

    private const SlotFacts InTensor = Raised | SharesScript;

    private static readonly LoreEntry Coordinates = new(
        new(@"t r x y z \theta \vartheta \phi \varphi"),
        Meaning.Coordinate,
        "it usually names a coordinate",
        @"g_{tt} g_{rr} = u_\mu u^\mu \, g_{t\phi}");

    private static readonly FrozenSet<string> UsualIndices = new SlotPattern(Usual).Letters;

    /// <summary>Of the entries that fit a letter, the first one counts.</summary>
    public static IReadOnlyList<LoreEntry> Table { get; } =
    [
        Coordinates,
        new(new(Particles, @"\bar{\nu} \overline{\nu}") { MaxRank = 1, Without = InTensor },
            Meaning.Label,
            "it names the flavour of an antineutrino",
            @"J^\mu = \bar\nu_\mu \gamma^\mu \mu") { IsCertain = true },
        new(new(Particles, @"m \nu \rho") { MaxRank = 1, Without = InTensor },
            Meaning.Label,
            "on a mass or a density it usually names a particle",
            @"p^\mu = m_\mu u^\mu"),
        new(new(Particles, @"M E T N I \Omega \tau \mathcal{L}")
            {
                MaxRank = 1,
                Without = InTensor | Anchored | Contracted | BesideComponent,
            },
            Meaning.Label,
            "on an energy or a rate it usually names a particle or a frequency",
            @"\frac{dN}{dE_\mu} = E_\nu u_\alpha u^\alpha"),
        new(new(Particles, "p k") { MinRank = 2, MaxRank = 2, Without = InTensor | Anchored | Contracted },
            Meaning.Label,
            "on a momentum that has an index it usually names a particle",
            @"q^\alpha = p_\mu^\alpha - p_\nu^\alpha"),
        new(new(@"\mu \tau", only: @"e \mu \tau") { With = SharesScript, Without = OnDerivative | Contracted },
            Meaning.Label,
            "the paper names the flavours of leptons with it",
            @"m_{\mu\tau} = m_{\mu\mu} + m_{e\tau}") { Needs = ClueKind.LetterFlavour },
        new(new("d s b", "V", only: Quarks) { MinRank = 2, MaxRank = 2, Without = Raised | Contracted },
            Meaning.Label,
            "on a mixing matrix it usually names a quark",
            @"V_{ud} V_{ub}^* + V_{cd} V_{cb}^* = z"),
        new(new(Harmonics, only: Harmonics) { Without = OnDerivative | Contracted },
            Meaning.Label,
            "the paper numbers spherical harmonics with it",
            @"h_{ij} = a_{lm} Y_{lm} \partial_i n_j") { Needs = ClueKind.LetterHarmonic },
        new(new("a b c d e f i j k l m n p q", @"P \mathcal{P}")
            {
                MinRank = 2,
                MaxRank = 2,
                With = SharesScript | Frequent,
                Without = Contracted,
            },
            Meaning.Label,
            "its factor may be the operator that exchanges two indices",
            @"r_{ij}^{ab} = v_{ij}^{ab} + P_{ab} f_c^b t_{ij}^{ac}"),

        // What only tensors are written like. One such factor shows that its paper uses such letters as indices.
        new(new($"{Spacetime} {UsualLatin}", Derivatives) { Without = AlsoSymbol },
            Meaning.Index,
            "it stands on a derivative",
            @"\nabla_a F^{ab} = J^b"),
        new(new(Spacetime, Derivatives) { With = AlsoSymbol, Without = OnlyOnDerivatives },
            Meaning.Index,
            "it stands on a derivative and on a tensor",
            @"\partial_\mu J^\mu = \mu"),
        new(new(Spacetime) { With = OnDerivative | Raised },
            Meaning.Index,
            "a derivative is taken by a vector that has it",
            @"p_\mu = \frac{\partial S}{\partial x^\mu}"),
        new(new(Spacetime, beside: Spacetime),
            Meaning.Index,
            @"\mu and \nu side by side are usually indices",
            @"F_{\mu\nu} = -F_{\nu\mu}"),
        new(new(@"\alpha \beta") { With = Dotted | SharesScript },
            Meaning.Index,
            "a dotted letter among others is usually a spinor index",
            @"p_{\alpha\dot\beta} = \sigma^\mu_{\alpha\dot\beta} \partial_\mu f"),
        new(new(Usual, @"\Gamma R") { MinRank = 3 },
            Meaning.Index,
            "it stands on a connection or a curvature",
            @"\Gamma_{abc} = \Gamma_{acb}"),
        new(new(Usual, "f") { MinRank = 3, MaxRank = 3, With = Raised },
            Meaning.Index,
            "it stands on the structure constants of a group",
            @"[T^a, T^b] = i f^{abc} T^c"),
        new(new(Usual) { MinRank = 2, With = Staggered },
            Meaning.Index,
            "scripts are staggered to show the order of indices",
            @"X^a{}_b = Y^a{}_b"),
        new(new(Usual) { MinRank = 3, With = FollowsComma | Traced },
            Meaning.Index,
            "after a comma it takes a divergence",
            @"\sigma_{ij,j} + f_i = 0"),

        // Symbols.
        new(new("", @"L \mathcal{L} \mathscr{L}"),
            Meaning.Scalar,
            "it usually stands for a Lagrangian",
            @"\mathcal{L} = \partial_\mu \phi \, \partial^\mu \phi"),
        new(new("", @"\pi \hbar"), Meaning.Constant, "it usually stands for a number", @"p_\mu = \hbar k_\mu"),
    ];

    private static ILookup<string, LoreEntry> ByLetter { get; } =
        Table.SelectMany(entry => entry.Pattern.Letters, (entry, letter) => (entry, letter))
            .ToLookup(pair => pair.letter, pair => pair.entry);

    public static bool IsCoordinate(string letter) => Coordinates.Pattern.Letters.Contains(letter);

    /// <summary>
    /// True for the letters that authors take first. Later ones are as often names, of a particle, a state or a number.
    /// </summary>
    public static bool IsUsualIndex(string letter) => UsualIndices.Contains(letter);

    /// <summary>True for the first two of each alphabet, which no one gives to a coordinate.</summary>
    public static bool IsFirstIndex(string letter) => letter is @"\mu" or @"\nu" or "i" or "j";

    /// <summary>The entry that takes a letter for something other than an index, if its paper bears that out.</summary>
    public static LoreEntry? Against(ScriptSlot slot, PaperNotation? notation)
    {
        foreach (var entry in ByLetter[slot.Shape.Core])
        {
            if (entry.Meaning != Meaning.Index && entry.Pattern.Matches(slot)
                && (ClueFor(entry, slot) is not { } needed || notation?.Shows(needed) == true))
            {
                return entry;
            }
        }

        return null;
    }

    /// <summary>The entry that takes a letter for an index.</summary>
    public static LoreEntry? For(ScriptSlot slot)
    {
        foreach (var entry in ByLetter[slot.Shape.Core])
        {
            if (entry.Meaning == Meaning.Index && entry.Pattern.Matches(slot))
                return entry;
        }

        return null;
    }

    public static LoreEntry? OfSymbol(string name) =>
        Table.FirstOrDefault(entry => entry.Pattern.Letters.Count == 0 && entry.Pattern.Heads.Contains(name));

    /// <summary>What the paper must show for an entry to hold of a slot; null if nothing.</summary>
    public static Clue? ClueFor(LoreEntry entry, ScriptSlot slot) =>
        entry.Needs is { } kind ? new Clue(kind, slot.Shape.Core) : null;
}
