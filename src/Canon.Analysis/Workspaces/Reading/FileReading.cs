using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;
using Canon.Syntax.Macros;

namespace Canon.Analysis.Workspaces.Reading;

/// <summary>A file as it reads at one place in a paper, with the files that it includes.</summary>
/// <param name="File">The file.</param>
/// <param name="Document">What it holds under the macros in force there.</param>
/// <param name="Inclusions">One for each of the document's includes, in order.</param>
internal sealed record FileReading(SourceFile File, Document Document, IReadOnlyList<Inclusion> Inclusions)
{
    /// <summary>This reading and all inside it.</summary>
    public IEnumerable<FileReading> Flatten() =>
        Inclusions.SelectMany(inclusion => inclusion.Reading?.Flatten() ?? []).Prepend(this);

    /// <summary>
    /// True if nothing had to be read anew for the other, so that all that follows from this one holds for it.
    /// </summary>
    public bool IsSameAs(FileReading? other) =>
        ReferenceEquals(Document, other?.Document)
        && Inclusions.Zip(other.Inclusions).All(pair => pair.First.IsSameAs(pair.Second));
}

/// <summary>What came of an include: a reading, a finding, or neither if the file is absent.</summary>
internal sealed record Inclusion(FileReading? Reading, Finding? Finding = null)
{
    public static Inclusion Absent { get; } = new(Reading: null);

    public MacroTable MacrosAfter(MacroTable before) => Reading?.Document.Macros ?? before;

    public bool IsSameAs(Inclusion other) =>
        Finding?.Message == other.Finding?.Message && (Reading?.IsSameAs(other.Reading) ?? other.Reading is null);
}
