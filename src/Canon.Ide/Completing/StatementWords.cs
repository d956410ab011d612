using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Ide.Describing;

namespace Canon.Ide.Completing;

/// <summary>The words that may come next in a statement.</summary>
/// <param name="declarations">Those in force before it.</param>
/// <param name="files">The <c>.tens</c> files that it could use.</param>
internal sealed class StatementWords(DeclarationSet declarations, IEnumerable<string> files)
{
    private static IEnumerable<Completion> Codes => Traits(FindingCode.All.Select(code => code.Name));

    private IEnumerable<Completion> Sets =>
        declarations
            .Tables.Sets.Values.OrderBy(set => set.Name, StringComparer.Ordinal)
            .Select(set => new Completion(set.Name, DeclarationNotes.Summary(set), CompletionKind.IndexSet));

    /// <returns>The length of the half-typed word, and the choices. Null where math comes next.</returns>
    public (int Typed, IEnumerable<Completion> Words)? After(string statement)
    {
        var keyword = string.Concat(statement.TakeWhile(char.IsAsciiLetter));
        if (keyword.Length == statement.Length)
            return (
                keyword.Length,
                [.. Listed(Glossary.Keywords, CompletionKind.Keyword), .. TensorNames.All(declarations)]);

        var rest = statement[keyword.Length..];
        var word = rest[(rest.AsSpan().LastIndexOfAny(" \t:,") + 1)..];
        return Following(keyword, rest[..^word.Length]) is { } words ? (word.Length, words) : null;
    }

    private IEnumerable<Completion>? Following(string keyword, string rest)
    {
        var hasColon = rest.Contains(':');
        var clause = rest[(rest.AsSpan().LastIndexOfAny(":,") + 1)..].Trim();
        var opensTrait = hasColon && clause.Length == 0 && rest.Count('(') == rest.Count(')');
        return keyword switch
        {
            "use" when clause.Length == 0 =>
            [
                .. Presets.Names.Select(name => new Completion(name, "preset", CompletionKind.File)),
                .. files.Select(name => new Completion(name, "", CompletionKind.File)),
            ],
            "tensor" when opensTrait => Listed(Glossary.Traits, CompletionKind.Trait),
            "derivative" when opensTrait => Listed(Glossary.DerivativeKinds, CompletionKind.Trait),
            "indices" when !hasColon && clause.Length == 0 => Sets,
            "indices" when rest.Contains(',') => Options(clause),
            "convention" when !hasColon => DeclarationTables.ConventionNames.Select(name => new Completion(
                name,
                "a convention",
                CompletionKind.Trait)),
            "rule" when clause.Length == 0 => hasColon
                ? Traits(Enum.GetNames<Severity>().Select(name => name.ToLowerInvariant()))
                : Codes,
            "ignore" => Codes,
            "forget" when clause.Length == 0 => [.. Sets, .. TensorNames.All(declarations)],
            "assert" or "identity" or "define" or { Length: < 3 } => null,
            _ => [],
        };
    }

    private IEnumerable<Completion> Options(string clause) =>
        clause switch
        {
            "" => SetDeclarer.Options.Select(name => new Completion(
                name,
                Glossary.SetOptions[name.Split(' ')[0]],
                CompletionKind.Trait)),
            "metric" => Traits(SetDeclarer.Metrics),
            "within" => Sets,
            "upper" or "lower" => Traits(["first"]),
            _ => [],
        };

    private static IEnumerable<Completion> Traits(IEnumerable<string> words) =>
        words.Select(word => new Completion(word, "", CompletionKind.Trait));

    private static IEnumerable<Completion> Listed(IReadOnlyDictionary<string, string> meanings, CompletionKind kind) =>
        meanings.Select(entry => new Completion(entry.Key, entry.Value, kind));
}
