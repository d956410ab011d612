using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces.Reading;
using Canon.Analysis.Workspaces.Scopes;
using Canon.Syntax.Documents;
using Canon.Syntax.Macros;

namespace Canon.Analysis.Workspaces.Papers;

/// <summary>
/// One passage of a paper through a file. <see cref="PaperWalk"/> fills it, and then it never changes.
/// </summary>
internal sealed class FileVisit(FileReading reading, Scope scope)
{
    public FileReading Reading => reading;

    public Scope Scope => scope;

    /// <summary>Each include that led to a file, with the reading of that file.</summary>
    public IEnumerable<(IncludeItem Item, FileReading Reading)> Includes =>
        from pair in reading.Document.Items.OfType<IncludeItem>().Zip(reading.Inclusions)
        where pair.Second.Reading is not null
        select (pair.First, pair.Second.Reading!);

    public List<FormulaSite> Formulas { get; } = [];

    public List<LocatedStatement> Statements { get; } = [];

    /// <summary>The findings that belong to no formula.</summary>
    public List<Finding> Findings { get; } = [];

    /// <summary>What is in force at the start, and after each statement or include.</summary>
    public List<(int Offset, Surroundings Surroundings)> Changes { get; } = [];

    /// <summary>The declarations after the last of the changes.</summary>
    public DeclarationSet Declarations => Changes[^1].Surroundings.Declarations;

    /// <summary>The macros are those of the last formula or statement that starts before the offset.</summary>
    public Surroundings SurroundingsAt(int offset)
    {
        var (changed, surroundings) = Changes.FindLast(change => change.Offset <= Math.Max(offset, 0));
        var macros = reading.Document.Items.Where(item => changed <= item.Span.Start && item.Span.Start <= offset)
            .Select(item => (item as FormulaItem)?.Macros ?? (item as StatementItem)?.Macros)
            .LastOrDefault(table => table is not null);
        return surroundings with { Macros = macros ?? surroundings.Macros };
    }
}
