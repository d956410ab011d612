using Canon.Syntax.Formulas;

namespace Canon.Syntax.Tens;

/// <summary>Reads what follows <c>tensor</c> or <c>derivative</c>: a symbol, a colon and traits.</summary>
internal static class TensorParser
{
    public static TensorStatement Tensor(StatementText text)
    {
        var (spellings, traits) = text.Cut(':');
        if (traits?.Text is ['=', ..])
            throw text.Error("A symmetry is written with a plain =, and an expansion with \"define\".");

        var formula = ParseSymbols(spellings);
        if (formula.Chains is not [var chain] || chain.Relations.Any(relation => relation.Kind != RelationKind.Equal)
            || !(chain.Members.All(IsSpelling) || HasArgument(chain)))
        {
            throw spellings.Error(WhyNoTensor(formula));
        }

        return new TensorStatement(formula, [.. chain.Members.Select(member => member.Terms[0])], Traits(traits));
    }

    public static DerivativeStatement Derivative(StatementText text)
    {
        var (head, traits) = text.Cut(':');
        var formula = ParseSymbols(head);
        return
            formula.Chains
                is [
                {
                    Members: [
                    { Terms: [{ SignTokens.Length: 0, Factors: [var node and (Symbol or Word or Scripted)] }] },
                        ]
                },
                ]
            ? new DerivativeStatement(formula, node, Traits(traits))
            : throw head.Error(@"Expected one symbol, as in ""derivative \nabla: covariant"".");
    }

    private static Formula ParseSymbols(StatementText text)
    {
        foreach (var word in text.BareWords())
        {
            if (word.Span.Start == text.Span.Start)
                throw BareWord.AsSymbol(word);

            if (char.IsWhiteSpace(text.Whole[word.Span.Start - 1]) && char.IsLower(word.Text[0]))
                throw word.Error($"A colon must stand before {Suggestion.Quote(word.Text)}.");
        }

        return text.Parse();
    }

    private static bool IsSpelling(Sum sum) =>
        sum.Terms is [{ Sign: not Sign.Either, Factors: [Symbol or Word or Scripted] }];

    // A tensor is the same whatever its arguments, so one pasted from a paper may keep them.
    private static bool HasArgument(Chain chain) =>
        chain.Members
            is [
            {
                Terms: [
                { SignTokens.Length: 0, Factors: [Symbol or Word or Scripted, Fenced { Fence: Fence.Round }] },
                    ]
            },
            ];

    private static string WhyNoTensor(Formula formula) =>
        formula.Chains switch
        {
            [_, _, ..] => "A statement declares one tensor. Give each a line of its own.",
            [{ Members: [{ Terms: [{ Factors: [Scripted, Symbol, ..] }] }, ..] }] =>
                "Expected one tensor. A script of several letters needs braces, as in F_{ab}.",
            [{ Members: [var first, _, ..] }] when IsSpelling(first) =>
                "Each side of = must be the tensor itself, with or without a minus. State any other relation with "
                    + "\"identity\" or \"define\".",
            _ => "Expected one tensor, as in \"tensor F_{ab}: antisymmetric\" or \"tensor F_{ab} = -F_{ba}\".",
        };

    private static List<Trait> Traits(StatementText? text) => text is { } list ? [.. list.Parts().Select(Trait)] : [];

    private static Trait Trait(StatementText text)
    {
        var (name, rest) = text.TakeWhile(character => char.IsAsciiLetter(character) || character == '-');
        if (name.IsEmpty)
            throw text.Error("Expected a word such as \"symmetric\" or \"symmetric(a b)\".");

        if (rest.IsEmpty)
            return new Trait(name.Named, null);

        if (rest.Text[0] != '(')
            throw rest.Error($"Expected a comma, or slots in round brackets, after {Suggestion.Quote(name.Text)}.");

        return rest.Between(rest.Span.Start + 1, rest.Span.End).Cut(')') switch
        {
            (_, null) => throw rest.Error("This bracket is not closed."),
            (_, { IsEmpty: false } more) => throw more.Error(
                "Expected a comma and another trait, as in \"symmetric(a b), symmetric(c d)\"."),
            var (slots, _) => new Trait(name.Named, LetterLists.ReadSlots(slots)),
        };
    }
}
