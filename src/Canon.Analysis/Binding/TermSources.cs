using Canon.Algebra.Expressions;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Binding;

/// <summary>Relates the tags that bound terms carry to the tokens of their formula.</summary>
internal static class TermSources
{
    public static Extent Tag(this TokenRange tokens) => new(tokens.Start, tokens.End);

    extension(BoundFactor factor)
    {
        public TokenRange Tokens => new(factor.Source.Start, factor.Source.End);
    }

    extension(BoundSlot slot)
    {
        public TokenRange Tokens => new(slot.Source.Start, slot.Source.End);
    }

    extension(OpaqueFactor)
    {
        public static OpaqueFactor Of(Formula formula, TokenRange tokens, Mobility mobility) =>
            new(formula.SpellBalanced(tokens), mobility)
            {
                Source = tokens.Tag(),
                Held = [.. formula.LettersInScripts(tokens).Distinct()],
                Mentioned = [.. formula.LettersIn(tokens).Distinct()],
            };
    }
}
