using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Checking;
using Canon.Analysis.Indices;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;
using Canon.Syntax.Text;

namespace Canon.Analysis.Steps.Formulas;

/// <summary>A formula as its steps read it: which script letters are indices, and how each doubt is settled.</summary>
internal sealed class StepFormula
{
    private readonly FormulaReading _reading;
    private readonly HashSet<string> _indexLetters;
    private readonly HashSet<(string Name, int Rank)> _tensors = [];
    private readonly StepChooser _chooser;

    // The digit that each coordinate stands for in a script; null outside a chart.
    private readonly Func<string, string?>? _digitOf;

    private StepFormula(
        Formula tree,
        FormulaReading reading,
        DeclarationSet declarations,
        HashSet<string> indexLetters,
        Func<string, string?>? digitOf = null)
    {
        (Tree, Declarations) = (tree, declarations);
        (_reading, _indexLetters, _digitOf) = (reading, indexLetters, digitOf);
        var nodes = reading.Equations.SelectMany(equation => equation.AndDescendants()).ToList();
        foreach (var quantity in nodes.OfType<Quantity>())
        {
            var marks = quantity.Scripts.Marks;
            if (marks.Length > 0 && Array.TrueForAll(marks, mark => IsIndex(mark.Text)))
                _tensors.Add(
                    (quantity.Name, marks.TakeWhile(mark => !mark.Before.AsSpan().ContainsAny(',', ';')).Count()));
        }

        _chooser = new StepChooser(nodes, declarations, IsIndex);
        var reaches = new List<Ambiguity>();
        Steps = Read(ambiguity =>
        {
            var choice = Choose(ambiguity);
            if (ambiguity.Kind == AmbiguityKind.Reach)
                reaches.Add(ambiguity with { Likeliest = choice });

            return choice;
        });
        Reaches = reaches;
    }

    public Formula Tree { get; }

    public DeclarationSet Declarations { get; }

    /// <summary>Null for the equation of a declaration.</summary>
    public FormulaContext? Context { get; private init; }

    public IReadOnlyList<Step> Steps { get; }

    /// <summary>The operators and slashes that may reach further, or less far, than they are read.</summary>
    public IReadOnlyList<Ambiguity> Reaches { get; }

    public static bool HasSteps(Formula tree)
    {
        foreach (var chain in tree.Chains)
        {
            if (chain.Relations.Any(relation => relation.Kind is RelationKind.Equal or RelationKind.Defined)
                || chain.Members is [{ Terms: [{ Factors: [Fenced { OnlySum: null }] }] }])
            {
                return true;
            }
        }

        return false;
    }

    public static StepFormula Of(FormulaContext context) =>
        new(context.Tree, context.Formula.Reading, context.Declarations, IndexLettersOf(context)) { Context = context };

    /// <summary>The equation of a declaration, in which every letter that may be an index is one.</summary>
    public static StepFormula OfStatement(Formula tree, DeclarationSet declarations)
    {
        var reading = new FormulaReading(tree);
        var letters = reading.Slots.Select(slot => slot.Letter).Where(letter => declarations.LetterOf(letter).CanPair);
        return new StepFormula(tree, reading, declarations, [.. letters]);
    }

    /// <summary>True for the metric, the connection or a curvature with enough marks to be its indices.</summary>
    public static bool MayBeGeometric(Quantity quantity) =>
        IsGeometric(quantity.Name) && quantity.Scripts is { Marks.Length: >= 2, Labels: [] };

    /// <summary>The same formula where coordinates in a script are components, and no indices.</summary>
    /// <param name="digitOf">The digit that a coordinate stands for; null for any other letter.</param>
    public StepFormula InCoordinates(Func<string, string?> digitOf)
    {
        var onGeometry = Steps.SelectMany(step => step.Nodes).OfType<Quantity>().Where(MayBeGeometric)
            .SelectMany(quantity => quantity.Scripts.Marks)
            .Where(mark => !mark.IsDigit).Select(mark => mark.Text);
        HashSet<string> letters = [.. _indexLetters.Concat(onGeometry).Where(letter => digitOf(letter) is null)];
        return new(Tree, _reading, Declarations, letters, digitOf) { Context = Context };
    }

    /// <summary>The same formula where each small Latin letter on some heads is an index.</summary>
    public StepFormula WithIndicesOn(params string[] heads)
    {
        var letters = _reading.Slots
            .Where(slot => heads.Contains(slot.Carrier.Head) && slot.Letter is [>= 'a' and <= 'n'])
            .Select(slot => slot.Letter)
            .ToHashSet();
        return letters.IsSubsetOf(_indexLetters)
            ? this
            : new(Tree, _reading, Declarations, [.. _indexLetters, .. letters]) { Context = Context };
    }

    /// <summary>The digit of a mark that is a coordinate; any other mark as it is.</summary>
    public ScriptMark Counted(ScriptMark mark) =>
        _digitOf?.Invoke(mark.Text) is { } digit ? mark with { Text = digit } : mark;

    public bool IsIndex(string letter) => _indexLetters.Contains(letter);

    /// <summary>The same steps with the reach of some operators chosen otherwise.</summary>
    public IReadOnlyList<Step> StepsWith(Func<Ambiguity, Choice?> reach) => Read(ambiguity =>
        (ambiguity.Kind == AmbiguityKind.Reach ? reach(ambiguity) : null) ?? Choose(ambiguity));

    public StepSymbol SymbolOf(Quantity quantity)
    {
        if (_digitOf is not null && HasCoordinates(quantity))
        {
            var counted = quantity.Scripts with { Marks = Array.ConvertAll(quantity.Scripts.Marks, Counted) };
            return StepSymbol.Of(quantity with { Scripts = counted }, mark => mark.IsDigit || IsIndex(mark.Text));
        }

        var marks = quantity.Scripts.Marks;
        var hasComponents = Array.Exists(marks, mark => mark.IsDigit) && HasComponents(quantity);
        return StepSymbol.Of(quantity, mark => mark.IsDigit ? hasComponents : IsIndex(mark.Text));
    }

    public TextSpan SpanOf(Extent extent) => Tree.SpanOf(extent.ToTokens());

    public string Spell(Extent extent) => Tree.Spell(extent.ToTokens());

    private static HashSet<string> IndexLettersOf(FormulaContext context)
    {
        if (context.Formula.Reading.Slots.Length == 0)
            return [];

        var slots = context.Formula.Reading.Slots;
        var onStandardTensors = slots
            .Where(slot => slot.Carrier.Head is @"\epsilon" or @"\varepsilon" or @"\partial" or @"\gamma")
            .Where(slot => slot.Doubt == Doubt.None)
            .Select(slot => slot.Letter);

        // What an explicit sum runs over is an index only where a standard tensor shows it.
        var accounted = IndexAccount.Of(context).Occurrences
            .Where(index => index.Role != IndexRole.Unknown)
            .Where(index => index.Role != IndexRole.Bound || onStandardTensors.Contains(index.Letter))
            .Select(index => index.Letter);

        // One unclear member leaves the free indices of a whole chain open, though a standard tensor shows them.
        var sure = accounted.ToHashSet();
        var shown = slots
            .Where(slot => (slot.Doubt == Doubt.None && IsOnAStandardTensor(slot, slots, sure)) || IsInATrace(slot))
            .Select(slot => slot.Letter);

        // The account leaves open the letters of "minus the same with a and b exchanged".
        var exchanged = context.Formula.Reading.Equations
            .SelectMany(equation => HasExchange(context.Tree) ? equation.AndDescendants() : [])
            .OfType<Equation>()
            .Where(equation => equation.Links is [{ Kind: LinkKind.Exchange }])
            .SelectMany(equation => equation.Members.Select(member => (member.OnlyFactor as Quantity)?.Name))
            .OfType<string>()
            .Where(letter => Array.Exists(slots, slot => slot.Letter == letter
                && (slot.Carrier.IsDerivative || slot.SharesScript || Alphabet.IsGreek(letter))));
        return [.. sure, .. shown, .. exchanged];
    }

    private static bool IsGeometric(string? name) => name is "g" or @"\Gamma" or "R" or "G" or "C" or @"\delta";

    private bool HasCoordinates(Quantity quantity) =>
        MayBeGeometric(quantity)
        || _tensors.Contains((quantity.Name, quantity.Scripts.Marks.Length))
        || (quantity.Scripts.Marks is [var first, ..] && first.Before.AsSpan().ContainsAny(',', ';'));

    private Choice Choose(Ambiguity ambiguity) => ambiguity switch
    {
        // In a chart, the 2 of \Gamma^2_{12} and the r of g^{rr} are no exponents.
        { Kind: AmbiguityKind.Superscript, Head: Scripted head } when _digitOf is not null
            && IsGeometric(Signs.NameOf(head)) && head.Scripts.Sum(script => script.Items.Length) > 1 => Choice.Script,

        // One bracket is not applied to another that holds an index.
        { Kind: AmbiguityKind.Bracket } when Signs.BaseOf(ambiguity.Head) is Fenced
            && Tree.LettersInScripts(ambiguity.Tokens).Any(IsIndex) => Choice.Factor,
        _ => _chooser.Choose(ambiguity),
    };

    /// <summary>True for the i of <c>\delta_{ij} a_j</c>, and for that of <c>\gamma^0 \gamma^i</c>.</summary>
    private static bool IsOnAStandardTensor(ScriptSlot slot, ScriptSlot[] slots, HashSet<string> indices) =>
        (slot.Carrier.Head, slot.Rank) switch
        {
            (@"\delta", 2) or (@"\epsilon" or @"\varepsilon", 3 or 4) =>
                Array.Exists(slot.Carrier.Slots, other => indices.Contains(other.Letter))
                || Array.Exists(slots, IsInATrace),
            (@"\gamma", 1) => slot is { IsRaised: true, Letter: "i" or "j" or "k" }
                && Array.Exists(slots, other => other != slot && other.Carrier.Head == @"\gamma"),
            _ => false,
        };

    /// <summary>True for the k of <c>\sigma_{kk}</c>. With i or j that is as often one entry of the diagonal.</summary>
    private static bool IsInATrace(ScriptSlot slot) =>
        slot.Carrier is { Head: @"\sigma" or @"\tau" or @"\epsilon" or @"\varepsilon" or "e" or "u" or "E" or "S" }
            and { Slots: [{ Letter: "k" or "l" } first, var second] }
        && first.Letter == second.Letter;

    private static bool HasExchange(Formula tree)
    {
        foreach (ref readonly var token in tree.Tokens)
        {
            if (token.Text is @"\leftrightarrow" or @"\longleftrightarrow")
                return true;
        }

        return false;
    }

    /// <summary>True for the digit of <c>F^{0i}</c>, but not for those of <c>p_1^\mu</c> and <c>\gamma_5</c>.</summary>
    private bool HasComponents(Quantity quantity)
    {
        var marks = quantity.Scripts.Marks;
        var rank = marks.TakeWhile(mark => !mark.Before.AsSpan().ContainsAny(',', ';')).Count();
        if (!Array.TrueForAll(marks, mark => mark.IsDigit ? mark.Text[0] <= '4' : IsIndex(mark.Text)))
            return false;

        // Below, the digit of \gamma_1 more often numbers a Lorentz factor.
        return _tensors.Contains((quantity.Name, rank))
            || (StepLore.HasComponents(quantity.Name, rank) && marks is not [{ Height: Core.Height.Lower }])
            || Declarations.TensorsNamed(new Head(quantity.Name)).Any(tensor => tensor.Rank == rank);
    }

    private List<Step> Read(Chooser chooser)
    {
        var (reader, steps) = (new ExpressionReader(Tree, chooser), new List<Step>());
        foreach (var chain in Tree.Chains)
            AddSteps(reader.Read(chain), steps);

        return steps;
    }

    private void AddSteps(Equation equation, List<Step> steps)
    {
        if (equation.Members is [{ OnlyFactor: Listing system }])
        {
            foreach (var item in system.Items)
                AddSteps(item, steps);
        }

        for (var position = 0; position < equation.Links.Length; position++)
        {
            if (equation.Links[position].Kind is not (LinkKind.Equal or LinkKind.Defined))
                continue;

            // A row that opens with a relation goes on from the last one, past any remark between them.
            var step = new Step(this, steps.Count, equation, position);
            steps.Add(
                position == 0
                && step.Left.Terms is []
                && (steps.FindLast(other => other.Continues) ?? steps.LastOrDefault())
                    is { IsWhole: true, IsLast: true } last
                    ? new Step(this, steps.Count, equation, position)
                    {
                        Left = last.Right,
                        Continues = true,
                        Opening = last.Opening,
                    }
                    : step);
        }
    }
}
