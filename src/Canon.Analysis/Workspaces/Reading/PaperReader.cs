using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;
using Canon.Syntax.Macros;

namespace Canon.Analysis.Workspaces.Reading;

/// <summary>
/// Reads one paper from its root, through every include, within the limits. An instance serves one paper once.
/// </summary>
internal sealed class PaperReader(
    FileSet files,
    ReadingCache cache,
    Action<AnalysisFault> onFault,
    CancellationToken cancellation)
{
    private const int MaxDepth = 64;

    // Files that each include the next one twice would otherwise take 2^64 readings.
    private const int MaxRepeatedText = 2_000_000;
    private const int LeastCostOfRepeat = 500;

    private readonly IncludeLocator _locator = new(files.Layout);
    private readonly HashSet<string> _open = new(Paths.Comparer);
    private readonly HashSet<string> _seen = new(Paths.Comparer);
    private int _repeatedText;

    public FileReading Read(SourceFile file, DocumentLanguage language, MacroTable macros, SearchPath search)
    {
        cancellation.ThrowIfCancellationRequested();
        _seen.Add(file.Path);
        _open.Add(file.Path);
        try
        {
            return cache.Read(file, language, macros, (include, before) => Include(include, before, search));
        }
        catch (Exception exception) when (AnalysisFault.IsFault(exception))
        {
            onFault(new AnalysisFault(file, 0, exception));
            return new FileReading(file, new Document([], macros), []);
        }
        finally
        {
            _open.Remove(file.Path);
        }
    }

    public Inclusion Include(IncludeItem include, MacroTable macros, SearchPath search)
    {
        var isUse = include.Kind == IncludeKind.Use;
        if (isUse && FileSet.Preset(include.Target) is { } preset)
            return Enter(include, preset, macros, default);
        if (_locator.Locate(include, search) is var (path, inner))
            return Enter(include, files[path], macros, inner);

        // A missing \input is no mistake of notation: it may be generated, or come with TeX.
        return isUse
            ? Refuse(
                include,
                FindingCode.BadDeclaration,
                $"There is no preset or file \"{include.Target}\". {PresetNames}")
            : Inclusion.Absent;
    }

    private static string PresetNames => $"The presets are {string.Join(", ", Presets.Names)}.";

    private Inclusion Enter(IncludeItem include, SourceFile file, MacroTable macros, SearchPath search)
    {
        var isPackage = include.Kind is IncludeKind.Package or IncludeKind.Class;
        if (isPackage && _seen.Contains(file.Path))
            return Inclusion.Absent;
        if (LimitReachedBy(file) is { } limit)
            return Refuse(include, FindingCode.LimitExceeded, $"\"{include.Target}\" is not read here: {limit}.");
        if (file.Problem is { } problem)
        {
            return include.Kind == IncludeKind.Use
                ? Refuse(include, FindingCode.BadDeclaration, $"\"{include.Target}\": {problem.Describe()}.")
                : Inclusion.Absent;
        }

        var language = include.Kind == IncludeKind.Use ? DocumentLanguage.Tens
            : isPackage ? DocumentLanguage.LatexPackage
            : file.Language == DocumentLanguage.Tens ? DocumentLanguage.Latex
            : file.Language;
        return new Inclusion(Read(file, language, macros, search));
    }

    private string? LimitReachedBy(SourceFile file)
    {
        if (_open.Contains(file.Path))
            return "it is already being read, so the cycle is cut";
        if (_open.Count > MaxDepth)
            return $"files are nested deeper than the limit of {MaxDepth}";
        if (file.Problem == FileProblem.TooLarge)
            return $"it is {FileProblem.TooLarge.Describe()}";
        if (!_seen.Contains(file.Path))
            return null;
        if (_repeatedText > MaxRepeatedText)
            return "this paper has reached the limit for reading its files again and again";

        _repeatedText += Math.Max(file.Text.Length, LeastCostOfRepeat);
        return null;
    }

    private static Inclusion Refuse(IncludeItem include, FindingCode code, string message) =>
        new(null, new Finding(code, include.Span, message));
}
