using Canon.Analysis.Findings;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Rules.Malformed;

/// <summary>One slip of the keyboard, with its fix if there is only one way to mend it.</summary>
internal sealed record Malformation(TokenRange Tokens, string Message, Fix? Fix = null);
