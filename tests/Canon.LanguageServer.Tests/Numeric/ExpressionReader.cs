using System.Globalization;
using System.Text.RegularExpressions;
using static Canon.LanguageServer.Tests.Numeric.Expression;

namespace Canon.LanguageServer.Tests.Numeric;

/// <summary>Reads the LaTeX of <see cref="RandomExpressions"/> and whatever Canon makes of it.</summary>
/// <param name="latex">The text.</param>
/// <param name="lowerFirst">How to read stacked scripts. A result must be right under both readings.</param>
internal sealed partial class ExpressionReader(string latex, bool lowerFirst)
{
    private readonly string[] _tokens = [.. Token().Matches(latex).Select(match => match.Value), "end"];
    private int _position;

    // For each height, the symmetrization bracket of the current term: its opening mark and where its letters stand.
    private Dictionary<bool, (string Mark, List<int> Letters, bool IsOpen)> _brackets = [];
    private bool _isExcluding;

    private string Next => _tokens[_position];

    public Sum Read() => ReadSum("end");

    [GeneratedRegex(@"\\tilde\{H\}|\\[a-zA-Z]+|\{\}|\d+|\S")]
    private static partial Regex Token();

    private static IEnumerable<int[]> Permutations(int count) =>
        count == 0
            ? [[]]
            : from rest in Permutations(count - 1)
              from place in Enumerable.Range(0, count)
              select (int[])[.. rest[..place], count - 1, .. rest[place..]];

    private bool Take(string token) => Next == token && _position++ >= 0;

    private Sum ReadSum(string end)
    {
        var (terms, outer, wasExcluding) = (new List<Product>(), _brackets, _isExcluding);
        do
        {
            var sign =
                Take("-") ? -1
                : Take("+") || terms.Count == 0 ? 1
                : throw new FormatException($"Unexpected {Next} in {latex}");
            terms.AddRange(ReadSymmetrized(sign));
        } while (!Take(end));

        (_brackets, _isExcluding) = (outer, wasExcluding);
        return new Sum([.. terms]);
    }

    /// <summary>Reads a term again for each order of the letters in its bracket.</summary>
    private List<Product> ReadSymmetrized(int sign)
    {
        var start = _position;
        var plain = ReadFactors(new Number(sign));
        if (_brackets.Count == 0)
            return [plain];

        var (mark, places, _) = _brackets.Values.Single();
        var (letters, orders, terms) = (
            places.ConvertAll(place => _tokens[place]),
            Permutations(places.Count).ToList(),
            new List<Product>());
        foreach (var order in orders.Append([.. Enumerable.Range(0, places.Count)]))
        {
            for (var i = 0; i < places.Count; i++)
                _tokens[places[i]] = letters[order[i]];

            _position = start;
            terms.Add(
                ReadFactors(
                    new Number(sign * (mark == "[" ? World.Sign(order) : 1)),
                    new Power(new Number(orders.Count), -1)));
        }

        return terms[..^1];
    }

    private Product ReadFactors(params Expression[] numbers)
    {
        var factors = numbers.ToList();
        (_brackets, _isExcluding) = ([], false);
        while (Next is not ("+" or "-" or ")" or "}" or "end"))
        {
            if (!Take(@"\cdot"))
                factors.Add(ReadFactor());
        }

        return new Product([.. factors]);
    }

    private Expression ReadFactor()
    {
        var head = _tokens[_position++];
        if (char.IsDigit(head[0]))
            return new Number(long.Parse(head, CultureInfo.InvariantCulture));

        if (head == @"\frac")
            return new Sum([new Product([ReadGroup(), new Power(ReadGroup(), -1)])]);

        if (head is @"\partial" or @"\nabla" or "Z" or @"\Delta")
            return new Derivative(head, ReadIndices() is [var only] ? only.Index : null, ReadFactor());

        var basis = head == "(" ? (Expression)ReadSum(")") : new Tensor(head, []);
        if (head is "(" or @"\phi" or @"\kappa" && Next == "^" && char.IsDigit(_tokens[_position + 1][0]))
            return new Power(basis, int.Parse(_tokens[(_position += 2) - 1], CultureInfo.InvariantCulture));

        var indices = ReadIndices();
        var own = indices.TakeWhile(index => index.Derivative is null).Select(index => index.Index).ToArray();
        return indices.Skip(own.Length)
            .Aggregate(own.Length == 0 ? basis : new Tensor(head, own), (operand, index) =>
                new Derivative(index.Derivative!, index.Index, operand));
    }

    private Sum ReadGroup() => Take("{") ? ReadSum("}") : throw new FormatException($"Unexpected {Next} in {latex}");

    private List<(Index Index, string? Derivative)> ReadIndices()
    {
        var (indices, column, derivative) = (
            new List<(int Order, Index Index, string? Derivative)>(),
            0,
            (string?)null);
        while (Next is "^" or "_" or "{}")
        {
            var sign = _tokens[_position++];
            if (sign == "{}")
            {
                column += 2;
                continue;
            }

            var (isUpper, isGroup) = (sign == "^", Take("{"));
            do
            {
                if (Next is "," or ";")
                    derivative = _tokens[_position++] == "," ? @"\partial" : @"\nabla";
                else if (ReadLetter(isUpper, isGroup) is { } letter)
                    indices.Add((column + (isUpper == lowerFirst ? 1 : 0), new Index(letter, isUpper), derivative));
            }
            while (isGroup && !Take("}"));
        }

        return [.. indices.OrderBy(index => index.Order).Select(index => (index.Index, index.Derivative))];
    }

    /// <returns>Null for a bracket or a bar.</returns>
    private string? ReadLetter(bool isUpper, bool mayBeNumbered)
    {
        var token = _tokens[_position++];
        if (token is "(" or "[")
            _brackets.Add(isUpper, (token, [], true));
        else if (token is ")" or "]")
            _brackets[isUpper] = _brackets[isUpper] with { IsOpen = false };
        else if (token == "|")
            _isExcluding = !_isExcluding;
        else if (_brackets.GetValueOrDefault(isUpper) is { IsOpen: true } bracket && !_isExcluding)
            bracket.Letters.Add(_position - 1);

        return !char.IsLetter(token[0]) ? null : mayBeNumbered && Take("_") ? token + _tokens[_position++] : token;
    }
}
