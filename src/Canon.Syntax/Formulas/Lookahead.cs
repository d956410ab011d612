using System.Diagnostics.CodeAnalysis;
using Canon.Syntax.Formulas.Lexemes;
using Pidgin;

namespace Canon.Syntax.Formulas;

/// <summary>
/// Combinators that choose by the kind of the next lexeme. Pidgin's own try each alternative and gather what it
/// expected, which was a fifth of the time of a whole check.
/// </summary>
internal static class Lookahead
{
    /// <summary>The first alternative that starts with the next lexeme.</summary>
    public static Parser<Lexeme, T> Choose<T>(params (LexemeKind[] Starts, Parser<Lexeme, T> Parser)[] alternatives) =>
        new Choice<T>(alternatives);

    /// <summary>Repeats a parser for as long as the next lexeme is of one of these kinds.</summary>
    public static Parser<Lexeme, IReadOnlyList<T>> While<T>(this Parser<Lexeme, T> item, params LexemeKind[] starts) =>
        new Repetition<T>(item, starts.Aggregate(0, (mask, kind) => mask | 1 << (int)kind));

    private sealed class Choice<T>((LexemeKind[] Starts, Parser<Lexeme, T> Parser)[] alternatives) : Parser<Lexeme, T>
    {
        private readonly Parser<Lexeme, T>?[] _byKind = Array.ConvertAll(Enum.GetValues<LexemeKind>(), kind =>
            Array.Find(alternatives, alternative => alternative.Starts.Contains(kind)).Parser);

        public override bool TryParse(
            ref ParseState<Lexeme> state,
            ref PooledList<Expected<Lexeme>> expecteds,
            [MaybeNullWhen(false)] out T result)
        {
            if (state.HasCurrent && _byKind[(int)state.Current.Kind] is { } chosen)
                return chosen.TryParse(ref state, ref expecteds, out result);

            state.SetError(Maybe.Nothing<Lexeme>(), !state.HasCurrent, state.Location, message: null);
            result = default;
            return false;
        }
    }

    private sealed class Repetition<T>(Parser<Lexeme, T> item, int starts) : Parser<Lexeme, IReadOnlyList<T>>
    {
        public override bool TryParse(
            ref ParseState<Lexeme> state, ref PooledList<Expected<Lexeme>> expecteds, out IReadOnlyList<T> result)
        {
            List<T>? items = null;
            result = [];
            while (state.HasCurrent && (starts >> (int)state.Current.Kind & 1) != 0)
            {
                if (!item.TryParse(ref state, ref expecteds, out var next))
                    return false;

                // Most runs have one item, and a list for that would double the objects of a tree.
                if (result.Count == 0)
                    result = [next];
                else if (items is null)
                    result = items = new List<T>(4) { result[0], next };
                else
                    items.Add(next);
            }

            return true;
        }
    }
}
