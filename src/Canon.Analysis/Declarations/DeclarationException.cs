using Canon.Analysis.Findings;
using Canon.Syntax.Text;

namespace Canon.Analysis.Declarations;

/// <summary>Carries the first fault of a statement out to where it becomes a finding.</summary>
internal sealed class DeclarationException(TextSpan span, string message, bool isLimit = false) : Exception(message)
{
    public Finding Finding { get; } =
        new(isLimit ? FindingCode.LimitExceeded : FindingCode.BadDeclaration, span, message);
}
