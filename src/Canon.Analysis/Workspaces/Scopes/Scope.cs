using Canon.Analysis.Declarations;
using Canon.Analysis.Workspaces.Reading;
using Canon.Syntax.Macros;

namespace Canon.Analysis.Workspaces.Scopes;

/// <summary>
/// What a document starts with: the settings, then the <c>.tens</c> files of each folder from far to near.
/// </summary>
/// <param name="declarations">The declarations.</param>
/// <param name="macros">The macros. Only files that the settings use add any.</param>
/// <param name="errors">What is wrong in the files that gave the declarations.</param>
internal sealed class Scope(DeclarationSet declarations, MacroTable macros, IReadOnlyList<PlacedFinding> errors)
{
    public DeclarationSet Declarations => declarations;

    public MacroTable Macros => macros;

    public IReadOnlyList<PlacedFinding> Errors => errors;

    /// <summary>The weaker scope to which this one adds.</summary>
    public Scope? Outer { get; init; }

    /// <summary>The files that it adds.</summary>
    public IReadOnlyList<FileReading> Files { get; init; } = [];

    /// <summary>Held so that the <see cref="StatementCache"/> keeps them.</summary>
    public IReadOnlyList<AppliedStatement> Steps { get; init; } = [];

    /// <summary>Its files and those of the weaker scopes, with all that they use.</summary>
    public IEnumerable<FileReading> AllFiles =>
        Files.SelectMany(file => file.Flatten()).Concat(Outer?.AllFiles ?? []);

    public bool IsMadeOf(Scope outer, IReadOnlyList<FileReading> files) =>
        Outer == outer && Files.Count == files.Count && Files.Zip(files).All(pair => pair.First.IsSameAs(pair.Second));
}
