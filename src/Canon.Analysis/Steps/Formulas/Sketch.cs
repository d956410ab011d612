using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Reading;
using Canon.Core;

namespace Canon.Analysis.Steps.Formulas;

/// <summary>What a step shows about the world that it speaks of.</summary>
[Flags]
internal enum Hints
{
    None = 0,
    GreekIndices = 1,
    UpperLatin = 2,
    LowerLatin = 4,

    /// <summary>The component 0.</summary>
    Time = 8,

    /// <summary>A connection, a curvature, a covariant derivative, or a derivative or determinant of g.</summary>
    Curvature = 16,

    MetricG = 32,
    MetricEta = 64,
    Delta = 128,

    /// <summary>Dirac or Pauli matrices.</summary>
    Spin = 256,

    /// <summary>A dot or a cross between vectors, or a bare nabla.</summary>
    VectorAlgebra = 512,

    Derivatives = 1024,

    /// <summary>A Riemann, Ricci or Weyl tensor.</summary>
    CurvatureTensor = 2048,

    /// <summary>A prime on a bracket.</summary>
    PrimesDifferentiate = 4096,

    /// <summary>A bracket among indices.</summary>
    Symmetrization = 8192,

    StructureConstants = 16384,
    TotalDerivative = 1 << 15,

    /// <summary>One in Leibniz's notation, by something without indices.</summary>
    PartialDerivative = 1 << 16,

    /// <summary>A power of e that is not a mere number.</summary>
    Exponential = 1 << 17,

    /// <summary>A star, or the imaginary unit.</summary>
    Conjugates = 1 << 18,

    Trace = 1 << 19,
    Integrals = 1 << 20,

    /// <summary>A matrix, cases or a binomial.</summary>
    Grid = 1 << 21,
    Latin = UpperLatin | LowerLatin,
    Indices = GreekIndices | Latin,
}

/// <summary>How a step uses one symbol.</summary>
[Flags]
internal enum Usage
{
    None = 0,
    Differentiated = 1,

    /// <summary>It stands in a commutator, under a trace or under a dagger.</summary>
    AsMatrix = 2,

    /// <summary>It is an operand of a dot or a cross.</summary>
    InDotProduct = 4,

    /// <summary>A derivative is taken by it.</summary>
    AsVariable = 8,

    WithArguments = 16,

    /// <summary>It has different arguments in different places.</summary>
    WithSeveralArguments = 32,

    /// <summary>It stands in a denominator or in a function, as only a number can.</summary>
    AsNumber = 64,

    WithGreekIndex = 128,

    /// <summary>A star or a dagger stands on the symbol itself.</summary>
    Conjugated = 256,
}

/// <summary>The symbols of a step and how it uses them, found without any arithmetic.</summary>
internal sealed class Sketch
{
    private readonly StepFormula _formula;
    private Dictionary<string, string>? _arguments;
    private bool _isUnderTrace;

    public Sketch(StepFormula formula, params ReadOnlySpan<Addition> members)
    {
        _formula = formula;
        foreach (var member in members)
            Visit(member, Usage.None);
    }

    /// <summary>By key: how often each stands there, and how.</summary>
    public Dictionary<string, (StepSymbol Symbol, int Count, Usage Usage)> Symbols { get; } = [];

    public Hints Hints { get; private set; }

    /// <summary>
    /// How many terms the sides have, counting those within brackets in place of the term that holds them.
    /// </summary>
    public int Terms { get; private set; }

    /// <summary>The letters on an epsilon, each with its rank.</summary>
    public List<(string Letter, int Rank)> Epsilons { get; } = [];

    /// <summary>It has a derivative, or a prime that may be one.</summary>
    public bool MayDifferentiate { get => field || Hints.HasFlag(Hints.Derivatives); private set; }

    public bool IsNumberAgainstNumber => Symbols.Count == 0 && Terms == 0 && !Hints.HasFlag(Hints.Grid);

    public Usage UsageOf(string key) => Symbols.GetValueOrDefault(key).Usage;

    public string? ArgumentsOf(string key) => _arguments?.GetValueOrDefault(key);

    private void Visit(Expression expression, Usage usage)
    {
        // Only what a derivative or a dot acts on directly is marked by it.
        var deep = usage & (Usage.AsMatrix | Usage.AsNumber);
        switch (expression)
        {
            case Quantity quantity:
                Note(quantity, usage);
                break;
            case Application { Head: Quantity head } call:
                NoteArguments(
                    Note(head, usage | Usage.WithArguments),
                    _formula
                        .Spell(call.Arguments.Extent)
                        .Replace(@"\left", "", StringComparison.Ordinal)
                        .Replace(@"\right", "", StringComparison.Ordinal));
                break;
            case Differentiation derivative:
                NoteOperator(derivative.Operator, derivative.Operand);
                VisitOperand(derivative.Operand, deep, NoteVariables(derivative.Operator));
                break;
            case Variation or Differential:
                Hints |= Hints.Derivatives;
                VisitOperand(expression.Parts.Last(), deep);
                break;
            case DerivativeBy derivative:
                NoteLeibniz(derivative, deep);
                break;
            case FunctionCall or Radical:
                Hints |=
                    expression is Radical && _formula.Spell(expression.Extent).AsSpan().Trim(@"\sqrt{}-|de ") is "g"
                        ? Hints.Curvature
                        : 0;
                Visit(expression.Parts.Last(), Usage.AsNumber);
                break;
            case Quotient or Exponentiation:
                Hints |= expression is Exponentiation { Base: Quantity { Name: "e" }, Exponent: not Numeral }
                    ? Hints.Exponential
                    : 0;
                Visit(expression.Parts.First(), expression is Quotient ? deep : deep | (usage & Usage.Differentiated));
                Visit(expression.Parts.Last(), Usage.AsNumber);
                break;
            case Equation { Links: [{ Kind: LinkKind.Exchange }] }:
                break;
            case MatrixTrace trace:
                Hints |= Hints.Trace;
                (var wasUnderTrace, _isUnderTrace) = (_isUnderTrace, HasDiracMatrix(trace));
                Visit(trace.Operand, Usage.AsMatrix);
                _isUnderTrace = wasUnderTrace;
                break;
            case Commutator commutator:
                Visit(commutator.Left, Usage.AsMatrix);
                Visit(commutator.Right, Usage.AsMatrix);
                break;
            case ScriptedExpression scripted:
                NoteScripts(scripted, deep);
                break;
            case InfixProduct { Kind: InfixKind.Dot or InfixKind.Cross } product:
                Array.ForEach(product.Operands, operand => Visit(operand, deep | Usage.InDotProduct));
                break;
            case Summand term when Array.Exists(term.Factors, IsTypedMatrix):
                foreach (var factor in term.Factors)
                    Visit(factor, factor is Quantity { Name: [>= 'A' and <= 'Z'] } ? deep | Usage.AsMatrix : deep);

                break;
            case Integral integral when PolynomialIntegral.Of(integral) is { } polynomial:
                Array.ForEach([polynomial.Lower, polynomial.Upper], limit => Visit(limit, Usage.AsNumber));
                Array.ForEach(polynomial.Integrand, factor => Visit(factor, deep));
                Hints |= Hints.Integrals;

                // It counts once more, for it is no factor that would have to cancel.
                Note(new Quantity(polynomial.Variable, ScriptContent.None, integral.Extent), Usage.AsNumber);
                break;
            default:
                Hints |= expression is BigOperation ? Hints.Integrals : 0;
                Hints |= expression is Listing { Enclosure: Enclosure.Grid } ? Hints.Grid : 0;
                Terms += expression is Addition { Terms.Length: var count } ? Math.Max(count - 1, 0) : 0;
                foreach (var part in expression.Parts)
                    Visit(part, expression is Bracketed or Addition or Summand { Factors.Length: 1 } ? usage : deep);

                break;
        }
    }

    private bool IsTypedMatrix(Expression factor) =>
        factor is Listing or Bracketed && MatrixLayout.Of(factor, _formula) is { IsDeterminant: false };

    private static bool HasDiracMatrix(MatrixTrace trace) =>
        trace.AndDescendants().Exists(node => node is Quantity { Name: var name }
            && (name == @"\gamma" || name.StartsWith(@"\slashed", StringComparison.Ordinal)));

    private void VisitOperand(Expression? operand, Usage deep, string? variable = null)
    {
        // A derivative of a formula in its own variable says nothing about the other symbols.
        var isExplicit = variable is not null && operand is not Application
            && operand?.AndDescendants().Exists(node => node is Quantity quantity && quantity.Name == variable) == true;
        if (operand is not null)
            Visit(operand, isExplicit ? deep : deep | Usage.Differentiated);
    }

    private void NoteLeibniz(DerivativeBy derivative, Usage deep)
    {
        var hasIndices =
            derivative.Variables[0].Variable is Quantity { Scripts.Marks: [var mark, ..] }
            && _formula.IsIndex(mark.Text);
        Hints |=
            Hints.Derivatives
            | (
                derivative.Kind == LeibnizKind.Total ? Hints.TotalDerivative
                : hasIndices ? 0
                : Hints.PartialDerivative);
        VisitOperand(derivative.Operand, deep, (derivative.Variables[0].Variable as Quantity)?.Name);
        foreach (var variable in derivative.Variables.Concat(derivative.Variables))
            Visit(variable.Variable, Usage.AsVariable);
    }

    /// <summary>Notes the t of <c>\partial_t</c>, and gives it back.</summary>
    private string? NoteVariables(Quantity sign)
    {
        var variables = Array.FindAll(sign.Scripts.Marks, mark =>
            sign.Name == @"\partial" && !mark.IsDigit && !_formula.IsIndex(mark.Text));
        foreach (var variable in variables)
        {
            // It counts twice, for it is no factor that would have to cancel.
            Note(new Quantity(variable.Text, ScriptContent.None, variable.Extent), Usage.AsVariable);
            Note(new Quantity(variable.Text, ScriptContent.None, variable.Extent), Usage.AsVariable);
        }

        return variables is [var first, ..] ? first.Text : null;
    }

    private void NoteScripts(ScriptedExpression scripted, Usage deep)
    {
        var labels = scripted.Scripts.Labels;
        var isPrimed = Array.Exists(labels, label => label.Text == "'");
        Hints |= isPrimed ? Hints.PrimesDifferentiate | Hints.Derivatives : 0;
        NoteIndices(Array.FindAll(scripted.Scripts.Marks, mark => _formula.IsIndex(mark.Text)));
        var isMatrix = Array.Exists(labels, label => label.Text is @"\dagger" or @"\dag" or @"\top" or @"\intercal");
        Hints |= Array.Exists(labels, label => label.Text is "*" or @"\ast") ? Hints.Conjugates : 0;
        var isComponent =
            labels is [] && scripted.Scripts.Marks is [{ Before: "" } mark] && _formula.IsIndex(mark.Text);
        var isDifferentiated =
            isPrimed || (scripted.Scripts.Marks is [var first, ..] && first.Before.AsSpan().ContainsAny(',', ';'));
        Hints |= isDifferentiated ? Hints.Derivatives : 0;
        Visit(
            scripted.Base,
            isMatrix
                ? Usage.AsMatrix
                : deep
                    | (
                        isComponent ? Usage.InDotProduct
                        : isDifferentiated ? Usage.Differentiated
                        : 0));
    }

    private void NoteOperator(Quantity sign, Expression? operand)
    {
        var symbol = _formula.SymbolOf(sign);
        Hints |= Hints.Derivatives | (sign.Scripts.Marks is [{ Text: "0" }] ? Hints.Time : 0);
        NoteIndices(symbol.Slots);
        if (!Signs.IsDerivativeOperator(symbol.Name))
            Note(sign, Usage.None);
        else if (
            symbol.Name == @"\nabla"
            && symbol.Slots is [var slot, ..]
            && (Alphabet.IsGreek(slot.Text) || slot.Text[0] < 'i'))
            Hints |= Hints.Curvature;
        else if (symbol.Core == @"\nabla" && sign.IsBare && operand is null)
            Hints |= Hints.VectorAlgebra;

        Hints |= symbol.IsSlashed ? Hints.Spin | Hints.GreekIndices : 0;
    }

    private StepSymbol Note(Quantity quantity, Usage usage)
    {
        var symbol = _formula.SymbolOf(quantity);
        if (symbol.Dots > 0 || symbol.Derivatives.Length > 0)
            (usage, Hints) = (usage | Usage.Differentiated, Hints | Hints.Derivatives);

        MayDifferentiate |= symbol is { Rank: 0, Head.Primes: > 0 };
        NoteIndices(symbol.Slots);
        NoteIndices(symbol.Derivatives);
        usage |=
            symbol.IsSlashed || (symbol.Slots is [var slot] && Alphabet.IsGreek(slot.Text)) ? Usage.WithGreekIndex : 0;

        // What is slashed or stands under a trace of Dirac matrices is a momentum, and no operator.
        usage &= symbol.IsSlashed || (_isUnderTrace && symbol.Name is "p" or "q" or "k" or @"\ell")
            ? ~Usage.AsMatrix
            : usage;
        usage |= symbol.IsConjugate || symbol.IsAdjoint ? Usage.Conjugated : 0;
        Hints |=
            HintsOf(symbol, usage)
            | (symbol.IsConjugate || symbol.Key == "i" ? Hints.Conjugates : 0)
            | (
                Signs.IsCapitalD(symbol.Name) && (symbol.Rank == 1 || symbol.IsSlashed)
                || (symbol.Name != @"\delta" && _formula.Declarations.DerivativeNamed(symbol.Head) is not null)
                    ? Hints.Derivatives
                    : 0);
        if (StepLore.RoleOf(symbol) == Traits.Epsilon)
            Epsilons.AddRange(symbol.Slots.Select(mark => (mark.Text, symbol.Rank)));

        var (first, count, before) = Symbols.GetValueOrDefault(symbol.Key);
        Symbols[symbol.Key] = (first ?? symbol, count + 1, before | usage);
        return symbol;
    }

    private static Hints HintsOf(StepSymbol symbol, Usage usage) =>
        StepLore.RoleOf(symbol) switch
        {
            Traits.Metric when symbol.Name != "g" => Hints.MetricEta,
            Traits.Metric => Hints.MetricG | (usage.HasFlag(Usage.Differentiated) ? Hints.Curvature : 0),
            Traits.Delta => Hints.Delta,
            Traits.Connection when symbol.Slots.Count(mark => mark.Height == Height.Upper) == 1 => Hints.Curvature,
            Traits.Curvature when symbol.Rank == 4 => Hints.Curvature | Hints.CurvatureTensor,
            Traits.Curvature when symbol.Rank == 2 => Hints.CurvatureTensor,
            Traits.Dirac or Traits.Chirality or Traits.Pauli => Hints.Spin,
            Traits.Structure => Hints.StructureConstants,
            _ when symbol.IsSlashed => Hints.Spin | Hints.GreekIndices,
            _ => usage.HasFlag(Usage.InDotProduct) && (StepLore.IsBold(symbol.Name) || StepLore.IsArrowed(symbol.Name))
                ? Hints.VectorAlgebra
                : 0,
        };

    private void NoteIndices(ScriptMark[] marks)
    {
        foreach (var mark in marks)
        {
            Hints |=
                mark.IsDigit ? (mark.Text == "0" ? Hints.Time : 0)
                : Alphabet.IsGreek(mark.Text) ? Hints.GreekIndices
                : mark.Height == Height.Upper ? Hints.UpperLatin
                : Hints.LowerLatin;
            Hints |= mark.Before.Contains(';', StringComparison.Ordinal) ? Hints.Curvature : 0;
            Hints |=
                mark.Before.AsSpan().ContainsAny("([") || mark.After.AsSpan().ContainsAny("([")
                    ? Hints.Symmetrization
                    : 0;
        }
    }

    private void NoteArguments(StepSymbol symbol, string arguments)
    {
        if (!(_arguments ??= []).TryAdd(symbol.Key, arguments) && _arguments[symbol.Key] != arguments)
            Symbols[symbol.Key] = Symbols[symbol.Key] with { Usage = UsageOf(symbol.Key) | Usage.WithSeveralArguments };
    }
}
