using Canon.Syntax.Formulas;

namespace Canon.Analysis.Findings;

internal static class LimitMessages
{
    extension(LimitException)
    {
        /// <summary>Names the limit. A full stack has no message of its own: it comes from deep nesting.</summary>
        public static string MessageOf(Exception limit) =>
            limit is LimitException ? limit.Message : FormulaParser.NestingMessage;
    }
}
