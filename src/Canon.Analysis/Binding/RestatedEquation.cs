using System.Collections.Immutable;
using Canon.Algebra.Simplifying;
using Canon.Analysis.Declarations;
using Canon.Syntax.Formulas;
using Canon.Syntax.Macros;

namespace Canon.Analysis.Binding;

/// <summary>
/// Reads an identity or a definition under later declarations, in which its sets may have other letters.
/// </summary>
internal sealed class RestatedEquation
{
    private readonly Formula _formula;
    private readonly DeclarationSet _now;
    private readonly BoundSum[] _stated;
    private readonly Dictionary<string, Letter> _letters = [];

    private RestatedEquation(Formula formula, DeclarationSet then, DeclarationSet now)
    {
        (_formula, _now) = (formula, now);
        _stated = Sides(formula, then);
    }

    private IEnumerable<BoundFactor> Stated =>
        _stated.SelectMany(side => side.Terms).SelectMany(term => term.Descendants);

    /// <summary>
    /// The sum that vanishes. Null once one of its tensors has been withdrawn, or declared to be something else.
    /// </summary>
    public static BoundSum? Of(Identity identity, DeclarationSet now)
    {
        var restatement = new RestatedEquation(identity.Statement.Formula, identity.Context, now);
        return
            restatement.Read((earlier, later) => later.SaysTheSameAs(earlier) || later.Has(Traits.Metric))
                is [var left, var right]
            ? left.Minus(right)
            : null;
    }

    /// <summary>
    /// The indices of the defined tensor, and its expansion. Null once one of its tensors has been withdrawn.
    /// </summary>
    public static (ImmutableArray<BoundSlot> Slots, BoundSum Expansion)? Of(
        TensorDefinition definition,
        DeclarationSet now) =>
        new RestatedEquation(definition.Statement.Formula, definition.Context, now).Read((_, _) => true)
            is [var left, var right]
        && left.Terms[0].Factors[0] is TensorFactor defined
        && defined.Unstacked() is { Readings: [] } tensor
            ? (tensor.Slots, right)
            : null;

    /// <exception cref="BindingException">A side cannot be read for sure.</exception>
    public static BoundSum[] Sides(Formula equation, DeclarationSet declarations)
    {
        var (binder, chain) = (new Binder(equation, declarations, isPaper: false), equation.Chains[0]);
        return [.. chain.Members.Select(side => binder.Bind(side, chain))];
    }

    private BoundSum[]? Read(Func<TensorDeclaration, TensorDeclaration, bool> stands)
    {
        var tensors = Stated.OfType<TensorFactor>().Select(tensor => tensor.Declaration).OfType<TensorDeclaration>();
        if (!tensors.All(Stands) || !ChooseLetters())
            return null;

        try
        {
            return Sides(_letters.Count == 0 ? _formula : Relettered(), _now);
        }
        catch (BindingException)
        {
            return null;
        }

        bool Stands(TensorDeclaration earlier) =>
            earlier.Has(Traits.Constant)
            || _now.TensorsNamed(earlier.Head)
                .Any(later => _now.Tables.AreOneTensor(earlier, later) && stands(earlier, later));
    }

    /// <summary>Finds another letter of its set for each that has left it. False if a set is gone.</summary>
    private bool ChooseLetters()
    {
        var (fresh, taken) = (new FreshLetters(_now, LetterRules.None), Factors.Letters(Stated));
        var letters = Stated
            .SelectMany(factor => factor.OwnSlots)
            .Select(slot => slot.Letter)
            .DistinctBy(letter => letter.Name);
        foreach (var letter in letters.Where(letter => letter is { CanPair: true, Set.IsImplicit: false }))
        {
            var set = _now.SetNamed(letter.Set.Name);
            if (set.Letters.Count == 0)
                return false;

            if (!Invariants.IsIndexOf(_now.LetterOf(letter.Name), set))
                _letters[letter.Name] = fresh.Take(_now.LetterOf(set.Letters[0]), taken);
        }

        return true;
    }

    private Formula Relettered()
    {
        var sides = _stated.Select(side => new BoundSum([.. side.Terms.Select(term => term.MapSlots(Reletter))]));
        return FormulaParser.Parse(Expander.Expand(string.Join(" = ", sides), MacroTable.Standard).Tokens);

        BoundSlot Reletter(BoundSlot slot) =>
            slot with { Letter = _letters.GetValueOrDefault(slot.Letter.Name, slot.Letter) };
    }
}
