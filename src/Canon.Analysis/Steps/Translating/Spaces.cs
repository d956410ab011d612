using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Symbols;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;
using Canon.Core;

namespace Canon.Analysis.Steps.Translating;

/// <summary>Gives each index letter of a step its space: the declared one, or the one that the step suggests.</summary>
internal sealed class Spaces(Setting setting)
{
    private const string Greek = "Greek";
    private const string Latin = "Latin";
    private const string Inner = "inner";

    private static readonly string[] DimensionLetters = ["D", "d", "n", "N"];

    private readonly Dictionary<string, IndexSpace> _spaces = [];
    private readonly Dictionary<string, IndexSpace> _byDimensionLetter = [];
    private IndexSpace? _generators;

    public IEnumerable<IndexSpace> InUse => _spaces.Values;

    /// <summary>That of <c>\Box</c>, of slashes and of components.</summary>
    public IndexSpace Main => field ??= setting.Dialect.Main is { } own ? own
        : DeclaredMain() is { } set ? Of(set)
        : Hints.HasFlag(Hints.GreekIndices) || (Hints & Hints.Latin) == 0 || IsLatinSpatial ? Guess(Greek)
        : Guess(Latin);

    /// <summary>That of arrows, bold letters and a bare nabla.</summary>
    public IndexSpace Vectors =>
        field ??=
            Declarations.LetterOf("i").Set is { IsEuclidean: true } set ? Of(set)
            : (Hints & Hints.Latin) != 0
            && Declarations.LetterOf("i").Set.IsImplicit
            && Of("i") is { Geometry: Geometry.Euclidean } latin
                ? latin
            : _spaces["vectors"] = new IndexSpace("vectors", Geometry.Euclidean, 3);

    /// <summary>The step speaks of a curved space, and not of a perturbation of a flat one.</summary>
    public bool IsCurved =>
        !Hints.HasFlag(Hints.Spin)
        && (!Hints.HasFlag(Hints.MetricEta) || Hints.HasFlag(Hints.MetricG))
        && (Hints.HasFlag(Hints.Curvature)
            || Hints.HasFlag(Hints.CurvatureTensor | Hints.MetricG)
            || (!setting.Reading.Has(Departures.Flat) && setting.Paper.Shows(Hints.Curvature)));

    private Hints Hints => setting.Hints;

    private DeclarationSet Declarations => setting.Declarations;

    private Translation Result => setting.Result;

    /// <summary>Latin letters run through the space of a spacetime that Greek ones run through.</summary>
    private bool IsLatinSpatial =>
        !setting.Reading.Has(Departures.Euclidean)
            ? (Hints & (Hints.GreekIndices | Hints.Time)) != 0
                || (setting.Paper.Shows(Hints.GreekIndices)
                    && !Hints.HasFlag(Hints.Curvature)
                    && !Hints.HasFlag(Hints.CurvatureTensor)
                    && (Hints.HasFlag(Hints.Latin)
                        || setting.Mentions(@"\gamma/1")
                        || (Hints & (Hints.MetricEta | Hints.MetricG)) != 0))
            : (Hints & (Hints.GreekIndices | Hints.Time)) != 0;

    public static bool IsGuessed(IndexSpace space) =>
        space.Root.Name is Greek or Latin or Inner or "vectors" or "capital";

    public bool HasGenerators(IndexSpace space) => space == _generators;

    public IndexSpace Of(string letter)
    {
        if (setting.Dialect.SpaceOf(letter) is { } own)
            return own;

        var set = Declarations.LetterOf(letter).Set;
        if (!set.IsImplicit || set.MetricTensor is not null || setting.Reading.Has(Departures.NoLore))
            return Of(set);

        if (Alphabet.IsGreek(letter))
            return letter.StartsWith(@"\dot", StringComparison.Ordinal) ? Unsupported("spinor indices") : Guess(Greek);

        var first = Alphabet.Split(Alphabet.Stem(letter)).Core[0];
        return char.IsAsciiLetterUpper(first) && Hints.HasFlag(Hints.GreekIndices) ? Guess("capital")
            : first is >= 'a' and <= 'h'
            && (IsLatinSpatial && !Hints.HasFlag(Hints.MetricEta) || Hints.HasFlag(Hints.GreekIndices) || HasLieAlgebra)
                ? Guess(Inner)
            : IsLatinSpatial && first > 'h' ? Spatial(Guess(Greek))
            : Guess(Latin);
    }

    /// <summary>A primed form of a letter, which so has the same space, that is not among some letters.</summary>
    public string Alias(string letter, ulong taken)
    {
        var alias = letter + "'''";
        while ((taken >> setting.Letter(alias) & 1) != 0 && Result.Obstacle is null)
            alias += "'";

        return alias;
    }

    /// <summary>The space whose dimension a symbol stands for, if any.</summary>
    public IndexSpace? WithDimension(string key)
    {
        if (key.Length > 1)
            return null;

        if (
            Declarations
                .Tables.Sets.Values.Where(set => set.Dimension?.Latex == key)
                .MinBy(set => set.Name, StringComparer.Ordinal) is
            { } declared)
            return Of(Declarations.SetNamed(declared.Name));

        return key == DimensionLetter && Main is var main && IsGuessed(main)
            ? _byDimensionLetter.GetValueOrDefault(key)
            : null;
    }

    private bool HasLieAlgebra => Hints.HasFlag(Hints.StructureConstants) && !setting.Mentions(@"\epsilon/3");

    private string? DimensionLetter =>
        setting.Reading.Has(Departures.NoDimensionLetter | Departures.NoLore) || setting.Reading.Dimension is not null
        || (Hints & (Hints.MetricG | Hints.MetricEta | Hints.Delta | Hints.Spin | Hints.CurvatureTensor)) == 0
            ? null
            : Array.Find(DimensionLetters, letter => setting.Mentions(letter) && !setting.Mentions(letter + "/1"));

    private LetterSet? DeclaredMain()
    {
        var sets = Declarations.Tables.Sets;
        var name =
            sets.ContainsKey("spacetime") ? "spacetime"
            : sets
                .Values.Where(set => set.Parent is null && set.Metric is Metric.Symmetric or Metric.Euclidean)
                .Take(2)
                .ToList()
                is [var only]
                ? only.Name
            : null;
        return name is null ? null : Declarations.SetNamed(name);
    }

    public IndexSpace Spatial(IndexSpace whole)
    {
        Result.Features |= Features.SpatialIndices;
        Result.Conventions |= whole.IsLorentzian ? Convention.Signature : 0;
        return whole.Spatial;
    }

    public IndexSpace Of(LetterSet set)
    {
        var declared = set.Declaration;
        if (declared is { Parent: { } parent, Metric: Metric.None or Metric.Symmetric })
        {
            var whole = Of(Declarations.SetNamed(parent));
            return
                whole is { IsLorentzian: true, Whole: null }
                && (declared.Dimension is null || declared.Dimension.Number == whole.Dimension - 1)
                ? Spatial(whole)
                : Unsupported($"the set {set.Name}");
        }

        if (_spaces.TryGetValue("set " + set.Name, out var known))
            return known;

        var signs = declared?.Signature ?? "-+";
        var (minus, plus) = (signs.Count(sign => sign == '-'), signs.Count(sign => sign == '+'));
        if (
            set.Metric == Metric.Antisymmetric
            || (minus > 0 && Math.Min(minus, plus) != 1)
            || declared?.Dimension?.Number is < 2 or > 11)
            return Unsupported($"the set {set.Name}");

        var geometry = set.Metric == Metric.None ? Geometry.None
            : set.IsEuclidean || (set.IsFlat && minus == 0) ? Geometry.Euclidean
            : set.IsFlat ? Geometry.Flat
            : minus == 0 ? Geometry.Riemannian
            : Geometry.Curved;
        if (geometry == Geometry.Euclidean && declared?.Dimension?.Number is null && setting.HasLieAlgebraIn(set))
            return _generators = Add("set " + set.Name, geometry, GeneratorField.Count);

        return Add(
            "set " + set.Name,
            geometry,
            declared?.Dimension?.Number ?? declared?.Signature?.Length * (declared?.Dimension is null ? 1 : null));
    }

    private IndexSpace Guess(string family)
    {
        if (_spaces.TryGetValue(family, out var known))
            return known;

        if (family == Inner && HasLieAlgebra)
            return _generators = Add(family, Geometry.Euclidean, GeneratorField.Count);

        var isEuclidean = setting.Reading.Has(Departures.Euclidean);
        var geometry = family switch
        {
            Greek when isEuclidean => Geometry.Euclidean,
            Greek => IsCurved ? Geometry.Curved : Geometry.Flat,
            Latin when isEuclidean => Geometry.Euclidean,
            Latin when Hints.HasFlag(Hints.MetricEta) => Geometry.Flat,
            Latin when Hints.HasFlag(Hints.Curvature) || Hints.HasFlag(Hints.CurvatureTensor | Hints.MetricG) =>
                Geometry.Curved,
            Latin
                when Hints.HasFlag(Hints.MetricG)
                    || (Hints.HasFlag(Hints.Latin)
                        && (Hints & (Hints.Spin | Hints.VectorAlgebra)) == 0
                        && setting.EpsilonRank(_ => true) is null) => Geometry.Riemannian,
            _ => Geometry.Euclidean,
        };
        var epsilon = setting.EpsilonRank(letter =>
            family == Greek
                ? Alphabet.IsGreek(letter)
                : !Alphabet.IsGreek(letter) && !char.IsAsciiDigit(letter[0]) && (family == Latin || letter[0] < 'i'));
        var letter = family is Greek or Latin && epsilon is null ? DimensionLetter : null;
        var usual =
            family == Greek
            || (family == Latin
                && (geometry is Geometry.Curved or Geometry.Flat || Hints.HasFlag(Hints.CurvatureTensor)))
                ? 4
            : family == Latin ? 3
            : (int?)null;
        var space = Add(family, geometry, epsilon ?? setting.Reading.Dimension ?? (letter is null ? usual : null));
        Result.Features |= Features.GuessedSpace | (letter is null ? 0 : Features.DimensionLetter);
        if (letter is not null)
            _byDimensionLetter.TryAdd(letter, space);

        if (family is Greek or Latin)
            Result.Assume($"{family} indices run through {Describe(space, letter)}");

        return space;
    }

    private static string Describe(IndexSpace space, string? letter) =>
        $"{(object?)space.Dimension ?? letter} " + space.Geometry switch
        {
            Geometry.Euclidean => "Euclidean dimensions",
            Geometry.Flat => "dimensions of flat spacetime",
            _ => "dimensions with a metric",
        };

    private IndexSpace Add(string name, Geometry geometry, int? dimension) =>
        _spaces[name] = new IndexSpace(name, geometry, dimension)
        {
            Surplus = 2 * _spaces.Values.Count(space => space.Dimension is null),
        };

    private IndexSpace Unsupported(string what)
    {
        setting.Refuse($"steps with {what} are not evaluated");
        return new IndexSpace(what, Geometry.None, 2);
    }
}
