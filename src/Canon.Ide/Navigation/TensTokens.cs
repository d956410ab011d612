using Canon.Analysis.Declarations;
using Canon.Analysis.Workspaces;
using Canon.Syntax.Documents;
using Canon.Syntax.Formulas;
using Canon.Syntax.Macros;
using Canon.Syntax.Tens;
using Canon.Syntax.Text;

namespace Canon.Ide.Navigation;

internal enum TokenRole
{
    Keyword,
    Trait,
    IndexSet,
    Tensor,
    Constant,
    Derivative,
    Index,
    Component,
    Label,
    Preset,
    Code,
}

internal readonly record struct TensToken(TextSpan Span, TokenRole Role);

/// <summary>
/// Tells what each word and letter of a <c>.tens</c> file is. An undeclared head gets no role, so that it stands out.
/// </summary>
internal static class TensTokens
{
    /// <returns>Tokens in reading order, none of which overlaps another or holds a line break.</returns>
    public static IReadOnlyList<TensToken> In(Workspace workspace, string path, CancellationToken cancellation)
    {
        var file = workspace.FileAt(path);
        if (file.Language != DocumentLanguage.Tens)
            return [];

        var all = new TextSpan(0, file.Text.Length);
        var found = workspace
            .StatementsIn(path, all, cancellation)
            .SelectMany(located => Shifted(Of(located), located.Span))
            .Concat(
                MathPassage
                    .In(workspace, path, all, cancellation)
                    .SelectMany(passage =>
                        Shifted(Of(passage.Context.Tree, passage.Context.Declarations), passage.Span)))
            .Concat(Uses(workspace, path, cancellation));
        var tokens = new List<TensToken>();
        foreach (var token in found.OrderBy(token => token.Span.Start).ThenBy(token => token.Span.Length))
        {
            var isApart = tokens.Count == 0 || tokens[^1].Span.End <= token.Span.Start;
            if (
                isApart
                && token.Span.Length > 0
                && !file.Text.AsSpan(token.Span.Start, token.Span.Length).ContainsAny('\r', '\n'))
                tokens.Add(token);
        }

        return tokens;
    }

    private static IEnumerable<TensToken> Shifted(IEnumerable<TensToken> tokens, TextSpan start) =>
        tokens.Select(token => token with { Span = token.Span.Shift(start.Start) });

    private static IEnumerable<TensToken> Uses(Workspace workspace, string path, CancellationToken cancellation)
    {
        var reading = workspace.PapersOf(path, cancellation)[0].VisitsOf(path).First().Reading;
        foreach (var use in reading.Document.Items.OfType<IncludeItem>().Where(item => item.Kind == IncludeKind.Use))
        {
            var keyword = reading.File.Text.AsSpan(0, use.Span.Start).LastIndexOf("use", StringComparison.Ordinal);
            if (keyword >= 0)
                yield return new TensToken(new TextSpan(keyword, keyword + "use".Length), TokenRole.Keyword);

            yield return new TensToken(use.Span, TokenRole.Preset);
        }
    }

    private static IEnumerable<TensToken> Of(LocatedStatement located)
    {
        var (statement, declarations) = (located.Statement, Mentions.DeclarationsOf(located));
        IEnumerable<TensToken> words = statement switch
        {
            IndicesStatement set =>
            [
                new(set.Name.Span, TokenRole.IndexSet),
                .. Of(set.Letters, TokenRole.Index),
                .. set.Options.SelectMany(Of),
            ],
            ComponentsStatement components => Of(components.Letters, TokenRole.Component),
            LabelsStatement labels => Of(labels.Letters, TokenRole.Label),
            TensorStatement tensor => tensor.Traits.SelectMany(Of),
            DerivativeStatement derivative => derivative.Traits.SelectMany(Of),
            ConventionStatement convention => [new(convention.Name.Span, TokenRole.Trait)],
            RuleStatement rule => [new(rule.Code.Span, TokenRole.Code), new(rule.Severity.Span, TokenRole.Trait)],
            IgnoreStatement ignore => ignore.Codes.Select(code => new TensToken(code.Span, TokenRole.Code)),
            ForgetStatement forget when declarations.Tables.Sets.ContainsKey(forget.Target.Text) =>
            [
                new(forget.Target.Span, TokenRole.IndexSet),
            ],
            _ => [],
        };
        var math = Mentions.HeadsOf(statement) is { } formula ? Of(formula, declarations) : [];
        return statement is BadStatement bad && bad.Span == bad.Keyword
            ? []
            : [new(statement.Keyword, TokenRole.Keyword), .. words, .. math];
    }

    private static IEnumerable<TensToken> Of(IEnumerable<LetterRange> ranges, TokenRole role) =>
        ranges
            .SelectMany(range => new[] { range.First, range.Last ?? range.First })
            .Select(letter => new TensToken(letter.Span, role));

    private static IEnumerable<TensToken> Of(Trait trait) =>
        [
            new(trait.Name.Span, TokenRole.Trait),
            .. (trait.Slots ?? []).Select(slot => new TensToken(slot.Span, TokenRole.Index)),
        ];

    private static IEnumerable<TensToken> Of(SetOption option) =>
        option.Name.Text switch
        {
            "within" => [new(option.Name.Span, TokenRole.Trait), new(option.Value.Span, TokenRole.IndexSet)],
            "dimension" or "signature" =>
            [
                new(option.Name.Span, TokenRole.Trait),
                new(option.Value.Span, TokenRole.Constant),
            ],
            _ => [new(option.Name.Span, TokenRole.Trait), new(option.Value.Span, TokenRole.Trait)],
        };

    private static IEnumerable<TensToken> Of(Formula formula, DeclarationSet declarations)
    {
        foreach (
            var use in HeadUse
                .NodesOf(formula)
                .Select(node => HeadUse.Of(formula, declarations, node))
                .OfType<HeadUse>())
        {
            if (use.IsDeclared)
                yield return new TensToken(formula.SpanOf(use.Symbol), RoleOf(Referent.Of(use)!.Role));

            // The scripts of a scalar are its name or a power.
            var items = use is { Node: Scripted scripted, Factor.Slots.Length: > 0 }
                ? scripted.Scripts.SelectMany(script => script.Items)
                : [];
            foreach (var item in items.Where(item => item.Kind is ScriptItemKind.Letter or ScriptItemKind.Digit))
                yield return new TensToken(formula.SpanOf(item.Tokens), RoleOf(declarations.LetterOf(item.Text).Role));
        }
    }

    private static TokenRole RoleOf(SymbolRole role) => role switch
    {
        SymbolRole.Derivative => TokenRole.Derivative,
        SymbolRole.Constant => TokenRole.Constant,
        _ => TokenRole.Tensor,
    };

    private static TokenRole RoleOf(LetterRole role) => role switch
    {
        LetterRole.Component => TokenRole.Component,
        LetterRole.Label => TokenRole.Label,
        _ => TokenRole.Index,
    };
}
