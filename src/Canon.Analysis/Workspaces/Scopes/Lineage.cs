using System.Runtime.CompilerServices;
using Canon.Analysis.Declarations;
using Canon.Syntax.Formulas;
using Canon.Syntax.Macros;
using Canon.Syntax.Tens;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Workspaces.Scopes;

/// <summary>
/// The statements that led to some declarations. Editing one <c>tensor</c> line makes all later declarations anew,
/// and their lineage shows that most formulas cannot tell the difference.
/// </summary>
internal sealed class Lineage
{
    private static readonly ConditionalWeakTable<DeclarationSet, Lineage> Known = [];

    private readonly ConditionalWeakTable<Lineage, StrongBox<string[]?>> _changesSince = [];
    private readonly Lineage? _before;
    private readonly Entry? _last;

    private Lineage(Lineage? before, Entry? last) => (_before, _last) = (before, last);

    public static void Note(AppliedStatement step, string text, MacroTable macros)
    {
        if (step.After != step.Before)
            Known.AddOrUpdate(step.After, new Lineage(Of(step.Before), Entry.Of(step.Statement, text, macros)));
    }

    /// <summary>
    /// True if both give the formula the same meaning. False may only mean that it is not plain to see.
    /// </summary>
    public static bool AgreeOn(Formula formula, DeclarationSet earlier, DeclarationSet later)
    {
        if (earlier == later)
            return true;

        var (old, fresh) = (Of(earlier), Of(later));
        if (earlier.HasTensors != later.HasTensors
            || fresh._changesSince.GetValue(old, _ => new(ChangedLetters(old, fresh))).Value is not { } letters)
            return false;

        foreach (ref readonly var token in formula.Tokens)
        {
            foreach (var letter in letters)
            {
                if (Shows(token, letter))
                    return false;
            }
        }

        return true;
    }

    private static Lineage Of(DeclarationSet declarations) =>
        Known.GetValue(declarations, _ => new Lineage(null, null));

    private static bool Shows(in Token token, string letter) =>
        token.Kind == TokenKind.Prose ? token.Text.Contains(letter, StringComparison.Ordinal) : token.Text == letter;

    /// <returns>The letters of the tensors that are declared differently; null if anything else may differ.</returns>
    private static string[]? ChangedLetters(Lineage earlier, Lineage later)
    {
        var ((oldStart, old), (start, fresh)) = (earlier.Unroll(), later.Unroll());
        var leading = old.Zip(fresh).TakeWhile(Same).Count();
        var trailing = old[leading..].Reverse().Zip(fresh[leading..].Reverse()).TakeWhile(Same).Count();
        Entry[] changed = [.. old[leading..^trailing], .. fresh[leading..^trailing]];
        if (oldStart != start || changed.Any(entry => entry.Letter is null))
            return null;

        string[] letters = [.. changed.Select(entry => entry.Letter!).Distinct()];
        return fresh.Any(entry => letters.Any(entry.BuildsOn)) ? null : letters;

        static bool Same((Entry Old, Entry New) pair) =>
            pair.Old.Text == pair.New.Text && pair.Old.Macros.Equals(pair.New.Macros);
    }

    private (Lineage Start, Entry[] Entries) Unroll()
    {
        var (start, entries) = (this, new Stack<Entry>());
        for (; start._before is not null; start = start._before)
            entries.Push(start._last!);
        return (start, [.. entries]);
    }

    /// <summary>One statement.</summary>
    /// <param name="Text">Its text.</param>
    /// <param name="Macros">The macros that it was read with.</param>
    /// <param name="Letter">If it declares an ordinary tensor, a token that every spelling of that tensor has.</param>
    /// <param name="BuildsOn">Whether it may bring the tensors of a letter into formulas that do not show it.</param>
    private sealed record Entry(string Text, MacroTable Macros, string? Letter, Func<string, bool> BuildsOn)
    {
        public static Entry Of(Statement statement, string text, MacroTable macros) =>
            statement switch
            {
                TensorStatement tensor
                    when !tensor.Traits.Any(trait => trait.Name.Text is "metric" or "delta" or "epsilon") => new(
                    text,
                    macros,
                    LetterOf(tensor),
                    _ => false),
                TensorStatement geometry => new(text, macros, null, letter =>
                    LetterOf(geometry) is not { } own || own == letter),
                IdentityStatement identity => new(text, macros, null, letter => Mentions(identity.Formula, letter)),
                DefineStatement define => new(text, macros, null, letter => Mentions(define.Formula, letter)),
                IndicesStatement set => new(text, macros, null, letter =>
                    set.Options.Any(option =>
                        option.Name.Text == "dimension"
                        && option.Value.Text.Contains(letter, StringComparison.Ordinal))),
                _ => new(text, macros, null, _ => false),
            };

        private static bool Mentions(Formula formula, string letter) =>
            formula.Tokens.ToArray().Any(token => Shows(token, letter));

        // Fonts and accents have several spellings, but the letter inside them has one.
        private static string? LetterOf(TensorStatement tensor)
        {
            var node = tensor.Spellings[0].Factors[0];
            if (((node as Scripted)?.Base ?? node) is not Symbol symbol)
                return null;

            var tokens = tensor.Formula.Tokens[symbol.Tokens.Start..symbol.Tokens.End].ToArray();
            return
                tokens.LastOrDefault(token => token.Kind != TokenKind.EndGroup)
                    is { Kind: TokenKind.Letter or TokenKind.Command } last
                && symbol.Name.TrimEnd('}').EndsWith(last.Text, StringComparison.Ordinal)
                ? last.Text
                : null;
        }
    }
}
