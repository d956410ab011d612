using System.Globalization;
using Canon.Core;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tens;

namespace Canon.Analysis.Declarations;

/// <summary>Checks an <c>indices</c> statement and makes its set.</summary>
internal static class SetDeclarer
{
    private const int MaxSuggestedSets = 12;

    public static IReadOnlyList<string> Options { get; } =
    ["dimension", "signature", "metric", "within", "upper first", "lower first"];

    public static IReadOnlyList<string> Metrics { get; } =
    [.. Enum.GetNames<Metric>().Select(name => name.ToLowerInvariant())];

    public static SetDeclaration Read(DeclarationSet declarations, IndicesStatement statement, Origin origin)
    {
        var isSubrange = statement.Options.Any(option => option.Name.Text == "within");
        var set = new SetDeclaration(statement.Name.Text, [.. Letters(statement.Letters).Distinct()], origin)
        {
            Metric = isSubrange ? Metric.None : Metric.Symmetric,
        };
        var given = new Dictionary<string, SetOption>();
        foreach (var option in statement.Options)
        {
            set = With(declarations, set, option);
            var subject = option.Name.Text is "upper" or "lower" ? "order of heights" : option.Name.Text;
            if (!given.TryAdd(subject, option))
                throw Fault(
                    option,
                    subject == "within" ? "A set lies within only one other." : $"The {subject} is given twice.");
        }

        if (set.Signature is { } signature)
            set = CheckSignature(set, signature, given["signature"]);

        return
            set.Parent is { } parent
            && declarations.Tables.Sets[parent].Dimension?.Number is { } room
            && set.Dimension?.Number > room
            ? throw Fault(
                given["within"],
                $"A set of dimension {set.Dimension.Number} cannot lie within one of dimension {room}.")
            : set;
    }

    public static IEnumerable<string> Letters(IEnumerable<LetterRange> ranges) =>
        ranges.SelectMany(range =>
            range.Last is not { } last
                ? [range.First.Text]
                : Alphabet.Range(range.First.Text, last.Text)
                    ?? throw new DeclarationException(
                        range.First.Span.Union(last.Span),
                        "This is no range: its ends must be letters of one alphabet, in order, and marked alike."));

    public static DeclarationException UnknownSet(DeclarationTables tables, Named name)
    {
        string[] known =
            tables.Sets.Count > MaxSuggestedSets ? [] : [.. tables.Sets.Keys.Order(StringComparer.Ordinal)];
        return new DeclarationException(name.Span, Suggestion.Unknown("a declared index set", name.Text, known));
    }

    private static SetDeclaration With(DeclarationSet declarations, SetDeclaration set, SetOption option)
    {
        var (name, value) = (option.Name.Text, option.Value.Text);
        return name switch
        {
            "dimension" => set with { Dimension = ReadDimension(option.Value) },
            "signature" => set with { Signature = string.Concat(value.Replace('−', '-').Where(IsPartOfSignature)) },
            "metric" when Metrics.Contains(value) => set with { Metric = Enum.Parse<Metric>(value, ignoreCase: true) },
            "metric" => throw Fault(option, Suggestion.Unknown("a kind of metric", value, Metrics)),
            "within" => set with { Parent = CheckParent(declarations, set, option) },
            "upper" or "lower" when value == "first" => set with { UpperFirst = name == "upper" },
            "upper" or "lower" => throw Fault(option, $"Expected \"{name} first\"."),
            _ when Metrics.Contains(name) => throw Fault(
                option,
                $"\"{name}\" is a kind of metric. Write \"metric {name}\"."),
            _ => throw Fault(option, Suggestion.Unknown("an option of a set", name, Options)),
        };

        static bool IsPartOfSignature(char character) =>
            !char.IsWhiteSpace(character) && character is not ('(' or ')' or ',');
    }

    private static string CheckParent(DeclarationSet declarations, SetDeclaration set, SetOption option)
    {
        var parent = option.Value.Text;
        if (parent != set.Name && !declarations.Tables.Sets.ContainsKey(parent))
            throw UnknownSet(declarations.Tables, parent.Length > 0 ? option.Value : option.Name with { Text = "" });

        var depth = 0;
        for (var outer = parent; outer is not null; outer = declarations.Tables.Sets.GetValueOrDefault(outer)?.Parent)
        {
            if (outer == set.Name)
                throw Fault(option, $"{set.Name} cannot lie within itself.");

            if (++depth > FormulaParser.MaxNesting)
                throw new DeclarationException(
                    option.Value.Span,
                    $"Sets nest deeper than the limit of {FormulaParser.MaxNesting}.",
                    isLimit: true);
        }

        return parent;
    }

    private static Dimension ReadDimension(Named value)
    {
        if (value.Text.Any(char.IsLetter))
            return new Dimension(value.Text, null);

        try
        {
            if (value.Text.All(char.IsAsciiDigit) && ExactNumbers.Read(value.Text) != 0)
                return new Dimension(
                    value.Text,
                    int.TryParse(value.Text, CultureInfo.InvariantCulture, out var number) ? number : null);
        }
        catch (LimitException limit)
        {
            throw new DeclarationException(value.Span, limit.Message, isLimit: true);
        }

        throw new DeclarationException(value.Span, "A dimension is a positive whole number or a symbol.");
    }

    /// <summary>A signature gives the dimension too, unless that is stated.</summary>
    private static SetDeclaration CheckSignature(SetDeclaration set, string signature, SetOption option)
    {
        var length = signature.Length;
        var fault =
            length == 0 || signature.Any(sign => sign is not ('+' or '-'))
                ? "A signature is a row of signs, such as -+++."
            : set.Dimension?.Number is { } number && number != length
                ? $"The signature has {length} signs, but the dimension is {number}."
            : set.Metric is Metric.None or Metric.Antisymmetric
                ? "Only a set with \"metric symmetric\" has a signature."
            : set.Metric == Metric.Euclidean && signature.Contains('-')
                ? "A euclidean metric has no minus in its signature."
            : null;
        return fault is null
            ? set with
            {
                Dimension = set.Dimension ?? new Dimension(length.ToString(CultureInfo.InvariantCulture), length),
            }
            : throw Fault(option, fault);
    }

    private static DeclarationException Fault(SetOption option, string message) =>
        new(option.Value.Text.Length == 0 ? option.Name.Span : option.Name.Span.Union(option.Value.Span), message);
}
