using Canon.Syntax.Macros;
using Canon.Syntax.Tens;

namespace Canon.Analysis.Statements;

internal static class TentativeStatements
{
    /// <summary>
    /// What would be in force after a statement that Canon has written itself. Null if it has a fault.
    /// </summary>
    public static DeclarationSet? Trying(this DeclarationSet declarations, string statement) =>
        declarations.Apply(StatementParser.Parse(statement, MacroTable.Standard), new Origin("", 0)) is (var after, [])
        && after != declarations
            ? after
            : null;
}
