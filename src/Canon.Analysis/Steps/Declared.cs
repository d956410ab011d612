using System.Runtime.CompilerServices;
using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Symbols;
using Canon.Analysis.Declarations;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Translating;

namespace Canon.Analysis.Steps;

/// <summary>What the <c>define</c>, <c>identity</c> and <c>convention</c> statements in force tell the steps.</summary>
internal sealed class Declared
{
    private static readonly ConditionalWeakTable<DeclarationSet, Declared> Known = [];

    private readonly Dictionary<string, Premise> _definitions = [];
    private readonly List<Premise> _identities = [];

    private Declared(DeclarationSet declarations)
    {
        var tables = declarations.Tables;
        foreach (var convention in ConventionSet.Each)
        {
            if (tables.Conventions.TryGetValue(ConventionSet.NameOf(convention), out var sign))
                Conventions &= ConventionSet.Where(convention, sign < 0 ? convention : Convention.None);
        }

        // The signature of a preset only means that spacetime is Lorentzian.
        foreach (
            var set in tables
                .Sets.Values.Where(set => !set.Origin.IsPreset)
                .OrderBy(set => set.Name, StringComparer.Ordinal))
        {
            if (set.Signature is ['-', '+', '+', ..] or ['+', '-', '-', ..])
                Conventions = Conventions.Narrowed(
                    ConventionSet.Where(Convention.Signature, set.Signature[0] == '+' ? Convention.Signature : 0));
        }

        foreach (var definition in tables.Definitions.Values.OrderBy(one => one.Tensor.Key, StringComparer.Ordinal))
        {
            if (
                StepFormula.OfStatement(definition.Statement.Formula, declarations).Steps is [var step]
                && !IsBuiltIn(step, definition))
                _definitions[StepSymbol.KeyOf(definition.Tensor.Head, definition.Tensor.Rank)] = step.Premise;
        }

        foreach (var identity in tables.Identities.Where(identity => !identity.Origin.IsPreset))
            _identities.AddRange(
                StepFormula.OfStatement(identity.Statement.Formula, declarations).Steps.Select(step => step.Premise));
    }

    public ConventionSet Conventions { get; private set; } = ConventionSet.All;

    public static Declared Of(DeclarationSet declarations) =>
        Known.GetValue(declarations, static set => new Declared(set));

    public Premise? DefinitionOf(string key) =>
        _definitions.GetValueOrDefault(key) is { Defined: not null } premise ? premise : null;

    public IEnumerable<Premise> IdentitiesOf(string key) =>
        _identities.Where(premise => premise.Step.Sketch.Symbols.ContainsKey(key));

    /// <summary>The definition of a standard object says no more than which convention it follows.</summary>
    private bool IsBuiltIn(Step step, TensorDefinition definition)
    {
        if (
            !definition.Tensor.Has(
                Traits.Curvature | Traits.Einstein | Traits.Weyl | Traits.Connection | Traits.Chirality))
            return false;

        if (definition.Origin.IsPreset)
            return true;

        var examiner = new Examiner(
            step,
            Inquiry.Alone(),
            ConventionSet.All,
            new Interpretation(Departures.NoLore),
            CancellationToken.None);
        var holdsUnder = examiner.Try([]).HoldsUnder;
        Conventions = Conventions.Narrowed(holdsUnder);
        return !holdsUnder.IsEmpty;
    }
}
