using Canon.Syntax.Formulas;
using Canon.Syntax.Macros;

namespace Canon.Syntax.Tens;

/// <summary>Reads one statement. Whether it makes sense is for the declarations to decide.</summary>
public static class StatementParser
{
    private const int ShortestKeyword = 3;

    public static IReadOnlyList<string> Keywords { get; } =
    [
        "use",
        "indices",
        "components",
        "labels",
        "scalars",
        "constants",
        "tensor",
        "derivative",
        "identity",
        "define",
        "forget",
        "convention",
        "rule",
        "assert",
        "ignore",
        "off",
        "on",
    ];

    /// <returns>A <see cref="BadStatement"/> for the first fault, if there is one.</returns>
    public static Statement Parse(string text, MacroTable macros)
    {
        var whole = StatementText.Of(text, macros);
        var (keyword, rest) = whole.TakeWhile(char.IsAsciiLetter);
        var isFormula = keyword.Span.Length < ShortestKeyword && !(keyword.Text == "on" && rest.IsEmpty);
        try
        {
            RejectIndentedStatement(whole);
            return isFormula ? new FormulaStatement() : Parse(keyword, rest) with { Keyword = keyword.Span };
        }
        catch (StatementException fault)
        {
            return fault.Statement with { Keyword = isFormula ? default : keyword.Span };
        }
    }

    // It would otherwise pass for a product of letters in the statement above.
    private static void RejectIndentedStatement(StatementText text)
    {
        foreach (var line in text.LaterLines())
        {
            var word = line.TakeWhile(char.IsAsciiLetter).Taken;
            if (word.Text is not ("on" or "off") && Keywords.Contains(word.Text))
                throw word.Error(
                    $"An indented line continues the statement above. Remove the indentation before \"{word.Text}\".");
        }
    }

    private static Statement Parse(StatementText keyword, StatementText rest) => keyword.Text switch
    {
        "indices" => IndicesParser.Parse(rest),
        "components" => new ComponentsStatement(LetterLists.ReadComponents(AfterColon(rest, "components: t r"))),
        "labels" => new LabelsStatement(LetterLists.ReadLabels(AfterColon(rest, "labels: H L"))),
        "scalars" => Scalars(AfterColon(rest, @"scalars: \phi R"), areConstants: false),
        "constants" => Scalars(AfterColon(rest, "constants: m c"), areConstants: true),
        "tensor" => TensorParser.Tensor(rest),
        "derivative" => TensorParser.Derivative(rest),
        "identity" => Identity(rest),
        "define" => Define(rest),
        "forget" => Forget(rest),
        "convention" => Convention(rest),
        "rule" => Rule(rest),
        "assert" => Assert(rest),
        "ignore" => Ignore(rest),
        "on" or "off" when rest.IsEmpty => keyword.Text == "on" ? new OnStatement() : new OffStatement(),
        "off" => throw rest.Error("Nothing may follow \"off\". To silence one code, write \"rule CODE: off\"."),
        "use" => throw rest.Error("Name one preset or one .tens file, as in \"use gr\"."),
        var word => throw keyword.Error(Suggestion.Unknown("a statement", word, Keywords)),
    };

    private static StatementText AfterColon(StatementText text, string example) =>
        text.Cut(':') is ({ IsEmpty: true }, { IsEmpty: false } list)
            ? list
            : throw text.Error($"Expected a colon and a list, as in \"{example}\".");

    private static ScalarsStatement Scalars(StatementText text, bool areConstants)
    {
        foreach (var word in text.BareWords())
            throw BareWord.AsSymbol(word);

        var formula = text.Parse();
        return new ScalarsStatement(
            areConstants,
            formula,
            Names(formula) ?? throw text.Error("Expected a list of symbols."));
    }

    /// <summary>The factors of a formula that is only a list; null if it has a sign or a relation.</summary>
    private static List<Node>? Names(Formula formula) =>
        formula.Chains.Count > 0
        && formula.Chains.All(chain => chain.Members is [{ Terms: [{ SignTokens.Length: 0 }] }])
            ? [.. formula.Chains.SelectMany(chain => chain.Factors())]
            : null;

    private static IdentityStatement Identity(StatementText text) => Equation(text) is var (formula, equation)
        ? new IdentityStatement(formula, equation)
        : throw text.Error("Expected one equation, as in \"identity T_{abc} + T_{bca} + T_{cab} = 0\".");

    private static DefineStatement Define(StatementText text) =>
        Equation(text) is var (formula, equation)
        && equation.Members[0].Terms
            is [{ SignTokens.Length: 0, Factors: [var tensor and (Symbol or Word or Scripted)] }]
            ? new DefineStatement(formula, tensor, equation.Members[1])
            : throw text.Error("Expected a tensor, = and its expansion, as in \"define R_{ab} = R^c{}_{acb}\".");

    private static (Formula Formula, Chain Equation)? Equation(StatementText text) =>
        text.Parse()
            is { Chains: [{ Relations: [{ Kind: RelationKind.Equal or RelationKind.Defined }] } equation] } formula
        && equation.Members.All(member => member.Terms.Count > 0 && member.Terms.All(term => term.Factors.Count > 0))
            ? (formula, equation)
            : null;

    private static ForgetStatement Forget(StatementText text)
    {
        if (text.IsEmpty)
            throw text.Error("Name the tensor, the set or the letter to forget.");

        // The name of a set need not be readable as math.
        var formula = FormulaParser.Parse(text.Expand());
        return new ForgetStatement(text.Named, formula, text.BareWords().Any() ? [] : Names(formula) ?? []);
    }

    private static ConventionStatement Convention(StatementText text) =>
        text.Cut(':') is ({ IsEmpty: false } name, { Text: "+" or "-" } sign)
            ? new ConventionStatement(name.Named, sign.Text == "+" ? 1 : -1)
            : throw text.Error("Expected a name, a colon and a sign, as in \"convention ricci: +\".");

    private static RuleStatement Rule(StatementText text) =>
        text.Cut(':') is ({ IsEmpty: false } code, { IsEmpty: false } severity)
            ? new RuleStatement(code.Named, severity.Named)
            : throw text.Error("Expected a code, a colon and a severity, as in \"rule like-terms: off\".");

    private static AssertStatement Assert(StatementText text) =>
        new(WithoutColon(text) is { IsEmpty: false } formula ? formula.Span : null);

    private static IgnoreStatement Ignore(StatementText text) =>
        new([.. WithoutColon(text).Parts().SelectMany(part => part.Words()).Select(code => code.Named)]);

    private static StatementText WithoutColon(StatementText text) =>
        text.Cut(':') is ({ IsEmpty: true }, { } rest) ? rest : text;
}
