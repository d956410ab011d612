using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Syntax.Tens;

namespace Canon.Analysis.Statements;

/// <summary>Carries out one statement.</summary>
internal static class Declarer
{
    private static readonly string[] SeverityNames = [.. Enum.GetValues<Severity>().Select(Severities.Name)];

    /// <summary>Applies one statement. One with a fault declares nothing.</summary>
    /// <returns>The findings have spans within the statement's text.</returns>
    public static (DeclarationSet Declarations, IReadOnlyList<Finding> Findings) Apply(
        this DeclarationSet declarations, Statement statement, Origin origin)
    {
        try
        {
            var tables = TablesAfter(declarations, statement, origin);
            var after = ReferenceEquals(tables, declarations.Tables) ? declarations : new DeclarationSet(tables);
            var idle = origin.IsPreset ? null : IdleStatements.Check(statement, after, origin);
            return (after, idle is null ? [] : [idle]);
        }
        catch (DeclarationException fault)
        {
            return (declarations, [fault.Finding]);
        }
    }

    private static DeclarationTables TablesAfter(DeclarationSet declarations, Statement statement, Origin origin)
    {
        var tables = declarations.Tables;
        return statement switch
        {
            BadStatement bad => throw new DeclarationException(bad.Span, bad.Message, bad.IsLimit),
            IndicesStatement indices => tables.With(SetDeclarer.Read(declarations, indices, origin)),
            ComponentsStatement components => WithLetters(tables, components.Letters, LetterRole.Component),
            LabelsStatement labels => WithLetters(tables, labels.Letters, LetterRole.Label),
            ScalarsStatement scalars => WithScalars(declarations, scalars, origin),
            TensorStatement tensor => tables.With(TensorDeclarer.Read(declarations, tensor, origin)),
            DerivativeStatement derivative => WithDerivative(declarations, derivative, origin),
            IdentityStatement identity => tables with
            {
                Identities = tables.Identities.Add(
                    EquationCheck.Of(new StatedIdentity(identity, declarations, origin))),
            },
            DefineStatement define => WithDefinition(declarations, define, origin),
            ForgetStatement forget => Forgetting.Apply(declarations, forget),
            ConventionStatement convention => tables with
            {
                Conventions = tables.Conventions.SetItem(ConventionNamed(convention.Name), convention.Sign),
            },
            RuleStatement rule => declarations.WithRule(Code(rule.Code), SeverityNamed(rule.Severity)).Tables,
            IgnoreStatement ignore => ignore.Codes.Select(Code).Aggregate(tables, (same, _) => same),
            _ => tables,
        };
    }

    private static FindingCode Code(Named name) => FindingCode.Named(name.Text) ?? throw new DeclarationException(
        name.Span, Suggestion.Unknown("a finding's code", name.Text, [.. FindingCode.All.Select(code => code.Name)]));

    private static string ConventionNamed(Named name) => DeclarationTables.ConventionNames.Contains(name.Text)
        ? name.Text
        : throw new DeclarationException(
            name.Span, Suggestion.Unknown("a convention", name.Text, DeclarationTables.ConventionNames));

    private static Severity SeverityNamed(Named name) => SeverityNames.Contains(name.Text)
        ? Enum.Parse<Severity>(name.Text, ignoreCase: true)
        : throw new DeclarationException(name.Span, Suggestion.Unknown("a severity", name.Text, SeverityNames));

    private static DeclarationTables WithLetters(
        DeclarationTables tables,
        IReadOnlyList<LetterRange> ranges,
        LetterRole role)
    {
        var names = SetDeclarer.Letters(ranges).ToLookup(name => name.Length > 1 && name.All(char.IsAsciiLetter));
        return tables with
        {
            Letters = tables.Letters.SetItems(
                names[false].Select(name => KeyValuePair.Create(name, new LetterMeaning(role)))),
            WordLabels = tables.WordLabels.Union(names[true]),
        };
    }

    private static DeclarationTables WithScalars(DeclarationSet declarations, ScalarsStatement statement, Origin origin)
    {
        var tables = declarations.Tables;
        foreach (var name in statement.Names)
        {
            var head = Spelling.Read(name, declarations, NameScripts.Everything)?.Head
                ?? throw new DeclarationException(
                    statement.Formula.SpanOf(name.Tokens),
                    "Expected a symbol such as m or g_s.");
            tables = tables.With(
                new TensorDeclaration(head, [], origin)
                {
                    Traits = statement.AreConstants ? Traits.Constant : Traits.None,
                });
        }

        return tables;
    }

    private static DeclarationTables WithDerivative(
        DeclarationSet declarations,
        DerivativeStatement statement,
        Origin origin)
    {
        var span = statement.Formula.SpanOf(statement.Head.Tokens);
        if (Spelling.Read(statement.Head, declarations, NameScripts.Digits)
            is not { Slots.Length: <= 1, Head: var head })
            throw new DeclarationException(span, "A derivative is a symbol with at most one index.");

        var derivative = new DerivativeDeclaration(head, KindOf(statement.Traits), origin)
        {
            IsVariation = statement.Traits is [{ Name.Text: "variation" }],
        };
        return declarations.Tables with { Derivatives = declarations.Tables.Derivatives.SetItem(head, derivative) };
    }

    private static DerivativeKind KindOf(IReadOnlyList<Trait> traits) =>
        traits switch
        {
            [] => DerivativeKind.Plain,
            [_, var second, ..] => throw new DeclarationException(second.Name.Span, "A derivative has only one kind."),
            [{ Slots: not null, Name: var name }] => throw new DeclarationException(
                name.Span,
                "The kind of a derivative names no slots."),
            [{ Name.Text: "variation" }] => DerivativeKind.Plain,
            [{ Name.Text: "partial" }] => DerivativeKind.Partial,
            [{ Name.Text: "covariant" }] => DerivativeKind.Covariant,
            [{ Name: var name }] => throw new DeclarationException(
                name.Span,
                Suggestion.Unknown("a kind of derivative", name.Text, ["partial", "covariant", "variation"])),
        };

    private static DeclarationTables WithDefinition(
        DeclarationSet declarations,
        DefineStatement statement,
        Origin origin)
    {
        var bare = TensorDeclarer.ReadBare(declarations, statement.Formula, statement.Tensor, origin);
        var tables = declarations.Tables;
        if (!declarations.TensorsNamed(bare.Head).Any(tensor => tables.AreOneTensor(tensor, bare)))
            tables = tables.With(bare with { Commutation = EquationCheck.CommutationOf(statement, declarations) });

        var tensor = tables.Tensors[bare.Head].First(tensor => tables.AreOneTensor(tensor, bare));
        var definition = new StatedDefinition(tensor, statement, new DeclarationSet(tables), origin);
        tables = tables with { Definitions = tables.Definitions.SetItem(tensor, definition) };
        EquationCheck.Of(definition, new DeclarationSet(tables));
        return tables;
    }
}
