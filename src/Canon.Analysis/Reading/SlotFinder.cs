using Canon.Algebra.Expressions;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Reading;

internal enum SymbolUse : byte
{
    /// <summary>It has no letter and no digit in a script.</summary>
    Bare,
    Applied,

    /// <summary>A derivative with an index acts on it.</summary>
    Differentiated,
}

/// <summary>Walks the expressions of a formula, and notes each script letter and each other use of a letter.</summary>
internal sealed class SlotFinder(ExpressionReader reader)
{
    private bool _isUnderIntegral;

    public List<ScriptSlot> Slots { get; } = [];

    /// <summary>By the end of their extent.</summary>
    public Dictionary<int, Carrier> Carriers { get; } = [];

    /// <summary>The letters that are summed explicitly, or take part in arithmetic in a subscript.</summary>
    public List<string> Counters { get; } = [];

    /// <summary>The letters that something is differentiated or integrated by.</summary>
    public List<string> Variables { get; } = [];

    /// <summary>The letters of conditions such as <c>i \neq j</c>, which have values and are not summed.</summary>
    public List<string> Constrained { get; } = [];

    /// <summary>The letters that count steps in a superscript, as in <c>u_i^{k+1}</c>.</summary>
    public List<string> Stepped { get; } = [];

    /// <summary>The letters that shift a point on a lattice, as in <c>x + \hat\mu</c>.</summary>
    public List<string> Directions { get; } = [];

    /// <summary>How the symbols are used.</summary>
    public List<(string Name, SymbolUse Use)> Symbols { get; } = [];

    private Unreadable? Obstacle { get; set; }

    /// <returns>The first thing in the statement that could not be read.</returns>
    public Unreadable? Search(Equation statement)
    {
        Obstacle = null;
        Visit(statement, Placement.None);
        return Obstacle;
    }

    /// <summary>Heights do not turn over within a function, a power or a denominator below a bar.</summary>
    private static Placement Closed(Placement around) => around & Placement.Conjugated;

    private static bool IsConjugated(ScriptContent scripts) =>
        Array.Exists(scripts.Labels, label =>
            label.Height == Core.Height.Upper && Conventions.IsConjugation(label.Text));

    private void Visit(Expression expression, Placement around)
    {
        switch (expression)
        {
            case Quantity quantity:
                ReadScripts(quantity, around);
                if (quantity.Scripts.Marks is [] && !quantity.IsWord)
                    Symbols.Add((quantity.Name, SymbolUse.Bare));
                VisitAll(quantity.Scripts.Formulas, Placement.None);
                break;
            case Summand term:
                VisitAll(term.Factors, around);
                break;
            case Addition sum:
                NoteShifts(sum);
                VisitAll(sum.Terms, around);
                break;
            case Equation equation:
                NoteConditions(equation);
                VisitAll(equation.Members, around);
                break;
            case ScriptedExpression scripted:
                VisitScripted(scripted, around);
                break;
            case Exponentiation power:
                VisitPower(power, around);
                break;
            case Unreadable unreadable:
                Obstacle ??= unreadable;
                break;
            case not Numeral:
                VisitOperation(expression, around);
                break;
        }
    }

    private void VisitOperation(Expression expression, Placement around)
    {
        NoteSymbol(expression);
        switch (expression)
        {
            case DerivativeBy derivative:
                VisitDerivative(derivative, around);
                break;
            case Differential differential:
                NoteVariable(_isUnderIntegral ? differential.Operand : null);
                Visit(differential.Operator, around);
                Visit(differential.Operand, differential.IsVolume ? around | Placement.Measure : around);
                break;
            case Bracketed { Enclosure: Enclosure.Square, Content.OnlyFactor: Differential measure }
                when _isUnderIntegral:
                Visit(measure, around | Placement.Measure);
                break;
            case BigOperation operation:
                VisitBody(operation, around);
                break;
            case Quotient quotient:
                Visit(quotient.Numerator, around);
                Visit(quotient.Denominator, Closed(around));
                break;
            case Accented { Accent: @"\overline" or @"\bar" } barred:
                Visit(barred.Body, around | Placement.Conjugated);
                break;
            default:
                var isClosed = expression is Radical or Listing or FunctionCall;
                foreach (var part in expression.Parts)
                    Visit(part, isClosed ? Closed(around) : around);

                break;
        }
    }

    private void VisitAll(ReadOnlySpan<Expression> parts, Placement around)
    {
        foreach (var part in parts)
            Visit(part, around);
    }

    private void VisitScripted(ScriptedExpression scripted, Placement around)
    {
        var isBasisVector = scripted is
        {
            Base: Bracketed { Content.OnlyFactor: Differentiation { Operand: null } },
            Scripts.Marks: [{ Height: Core.Height.Upper, IsDigit: false }],
        };
        var inside = around | (isBasisVector ? Placement.Named : Placement.None);
        var before = Slots.Count;
        Visit(scripted.Base, IsConjugated(scripted.Scripts) ? inside | Placement.Conjugated : inside);
        ReadScripts(scripted, around | scripted.Base switch
        {
            Bracketed { Content.OnlyFactor: DerivativeBy } => Placement.HeldConstant,
            Bracketed { Enclosure: Enclosure.Angle } when Slots.Count > before => Placement.Named,
            _ => Placement.None,
        });
        VisitAll(scripted.Scripts.Formulas, Placement.None);
    }

    private void VisitPower(Exponentiation power, Placement around)
    {
        Visit(power.Base, power.Base is Quantity ? around : Closed(around));
        if (power.Base is not Quantity)
            ReadScripts(power, around);

        // An exponent without indices is of no concern here, even if it could not be read.
        if (power.Exponent is not Numeral && reader.Formula.LettersInScripts(power.Exponent.Extent.ToTokens()).Any())
            Visit(power.Exponent, Placement.None);
    }

    private void VisitDerivative(DerivativeBy derivative, Placement around)
    {
        if (derivative.Sign is { } sign)
            Visit(sign, around);

        var isOperandAbove = derivative.Operand?.Extent.Start < derivative.Variables[0].Variable.Extent.Start;
        if (isOperandAbove)
            Visit(derivative.Operand!, around);

        foreach (var (variable, _) in derivative.Variables)
        {
            NoteVariable(variable);
            Visit(variable, around ^ Placement.BelowBar);
        }

        if (!isOperandAbove && derivative.Operand is { } operand)
            Visit(operand, around);
    }

    private void VisitBody(BigOperation operation, Placement around)
    {
        var wasUnderIntegral = _isUnderIntegral;
        _isUnderIntegral |= operation is Integral;
        Counters.AddRange((operation as Summation)?.Letters ?? []);
        VisitAll(operation.Body.Factors, around);
        _isUnderIntegral = wasUnderIntegral;
    }

    private void ReadScripts(Expression factor, Placement around)
    {
        if (!reader.ScriptedFactors.Remove(factor.Extent.End, out var node))
            return;

        for (var i = 0; i < node.Scripts.Count; i++)
        {
            var script = node.Scripts[i];
            if (ScriptKinds.StepCounterOf(script) is { } counter)
                Stepped.Add(counter);

            if (
                !script.IsUpper
                && script.Items.Length > 1
                && ScriptKinds.Classify(script, node) == ScriptKind.Expression)
                Counters.AddRange(
                    script.Items.Where(item => item.Kind == ScriptItemKind.Letter).Select(item => item.Text));
        }

        if (CarrierReader.Read(node, around, Slots) is { } carrier)
            Carriers[factor.Extent.End] = carrier;
    }

    private void NoteSymbol(Expression operation)
    {
        if (operation is Application { Head: Quantity function })
            Symbols.Add((function.Name, SymbolUse.Applied));
        if (operation is Differentiation { Operator.Scripts.Marks: [{ IsDigit: false }], Operand: var operand }
            && Application.SymbolOf(operand) is { } differentiated)
        {
            Symbols.Add((differentiated.Name, SymbolUse.Differentiated));
        }
    }

    private void NoteShifts(Addition sum)
    {
        if (sum.Terms is not [{ Factors: [Quantity { Name: "x" or "y" or "n" }] }, _, ..])
            return;

        foreach (var term in sum.Terms)
        {
            if (term.Factors is [.., Quantity { IsBare: true, Name: @"\hat{\mu}" or @"\hat{\nu}" } step])
                Directions.Add(Carrier.HeadOf(step.Name));
        }
    }

    private void NoteVariable(Expression? variable)
    {
        if (variable is Quantity { IsBare: true, IsWord: false } symbol)
            Variables.Add(symbol.Name);
    }

    private void NoteConditions(Equation equation)
    {
        for (var i = 0; i < equation.Links.Length; i++)
        {
            if (equation.Links[i].Kind is LinkKind.Equal or LinkKind.Inequality
                && equation.Members[i].Terms is [{ Factors: [Quantity { IsBare: true } left] }]
                && equation.Members[i + 1].Terms is [{ Factors: [Quantity { IsBare: true } right] }])
            {
                Constrained.Add(left.Name);
                Constrained.Add(right.Name);
            }
        }
    }
}
