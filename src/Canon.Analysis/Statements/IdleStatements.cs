using Canon.Algebra.Simplifying;
using Canon.Analysis.Binding;
using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tens;
using Canon.Syntax.Text;

namespace Canon.Analysis.Statements;

/// <summary>Finds a statement that is well formed, and that no formula could make use of.</summary>
/// <remarks>
/// It gets a warning and no error, since an error keeps <c>--use</c> from loading the rest of its file.
/// </remarks>
internal static class IdleStatements
{
    /// <param name="statement">A statement without a fault.</param>
    /// <param name="after">The declarations with it.</param>
    /// <param name="origin">Where it stands.</param>
    public static Finding? Check(Statement statement, DeclarationSet after, Origin origin)
    {
        try
        {
            return statement switch
            {
                IdentityStatement identity => Warning(identity.Formula, WhyIdle(after.Tables.Identities[^1], after)),
                DefineStatement define => Warning(
                    define.Formula,
                    WhyIdle(
                        after.Tables.Definitions.Values.First(one => ReferenceEquals(one.Statement, define)), after)),
                TensorStatement tensor => Warning(tensor.Formula, WhyIdle(tensor, after, origin)),
                DerivativeStatement derivative => Warning(derivative.Formula, WhyIdle(derivative, after)),
                IndicesStatement set => UnusableDimension(set, after),
                _ => null,
            };
        }
        catch (Exception fault) when (fault is BindingException || LimitException.IsLimit(fault))
        {
            // The formula that meets the same limit is told so.
            return null;
        }
    }

    /// <summary>An identity works if it derives its own equation.</summary>
    private static string? WhyIdle(Identity identity, DeclarationSet after)
    {
        var theory = Theory.Of(new DeclarationSet(after.Tables with { Identities = [identity] }));
        if (theory.Statements.Read(identity) is not { } sum)
            return null;

        var left = new Simplifier(theory, LetterRules.None, Budget.ForTerm(CancellationToken.None))
            .Simplify(sum).AsGiven();
        return left.Terms.IsEmpty ? null
            : left.Terms.All(term => term.Factors.IsEmpty) ? "it equates two different numbers"
            : "Canon cannot look for its longest term. That must be a product of tensors and their derivatives, "
                + "and an undeclared factor may keep a bracket from being multiplied out";
    }

    private static string? WhyIdle(TensorDefinition definition, DeclarationSet after) =>
        Theory.Of(after).CanSubstitute(definition)
            ? null
            : "each of its indices must be a letter of an index set, and stand free in every term, "
                + "outside powers, functions and arguments";

    private static string? WhyIdle(TensorStatement statement, DeclarationSet after, Origin origin)
    {
        var node = statement.Spellings[0].Factors[0];
        var tensor = TensorDeclarer.ReadBare(after, statement.Formula, node, origin);
        var isNumbered = tensor.Head.Latex.Any(char.IsAsciiDigit);
        var binder = new Binder(statement.Formula, after, isPaper: false);
        return isNumbered && new HeadBinder(binder, new SymmetrizerTracker()).Bind(node) is OpaqueFactor
            ? $"{tensor} is also a component of another declared tensor"
            : null;
    }

    private static string? WhyIdle(DerivativeStatement statement, DeclarationSet after) =>
        after.TensorsNamed(Spelling.Read(statement.Head, after, NameScripts.Digits)!.Head)
            .FirstOrDefault(tensor => tensor.Slots is [{ Set: null }]) is { } vector
            ? $"{vector} is declared as a tensor. Write \"forget {vector}\" first"
            : null;

    private static Finding? UnusableDimension(IndicesStatement statement, DeclarationSet after) =>
        after.SetNamed(statement.Name.Text) is { Declaration.Dimension.Number: null } set
        && statement.Options.FirstOrDefault(option => option.Name.Text == "dimension") is { } option
        && DimensionSymbols.ValueOf(set, after) is null
            ? Warning(option.Value.Span, "a dimension must be a formula of numbers and scalars")
            : null;

    private static Finding? Warning(Formula formula, string? reason) =>
        reason is null ? null : Warning(formula.SpanOf(new TokenRange(0, formula.Tokens.Length)), reason);

    private static Finding Warning(TextSpan span, string reason) =>
        new(FindingCode.BadDeclaration, span, $"This can never apply: {reason}.") { MaxSeverity = Severity.Warning };
}
