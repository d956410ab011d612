namespace Canon.LanguageServer.Tests.Numeric;

/// <summary>
/// Writes well-formed sums over the tensors of <see cref="World"/>, from few factors so that terms often agree or
/// vanish.
/// </summary>
internal sealed class RandomExpressions(Random random, string theme)
{
    /// <summary>
    /// The factors of each theme. A factor is its head, a colon and the kinds of its slots; "(" is a bracket.
    /// </summary>
    public static IReadOnlyDictionary<string, string> Themes { get; } =
        new Dictionary<string, string>
        {
            ["symmetries"] = @"v:a w:a F:aa S:aa T:aa \phi: \kappa: (:a (:aa ^: /:",
            ["metric"] = @"g:aa g:aa \delta:aa H:aa \tilde{H}:aa K:aa F:aa v:a (:aa",
            ["subranges"] = @"g:aa \delta:aa H:aa K:aa F:aa S:aa v:a \partial:a (:a",
            ["covariant subranges"] = @"\nabla:a \nabla:a \nabla:a g:aa F:aa S:aa v:a \phi: (:a (: ^:",
            ["identities"] = @"R:aaaa R:aaaa Y:aaa F:aa S:aa V:aa v:a \epsilon:aaaa",
            ["derivatives"] =
                @"\partial:a \partial:a \nabla:a \nabla:a Z:a \Delta: g:aa G:aa F:aa H:aa K:aa v:a \phi: \kappa: "
                    + @"(:a (: ^: /:",
            ["identities under derivatives"] = @"\partial:a \nabla:a Y:aaa V:aa \epsilon:aaaa \delta:aa g:aa v:a F:aa",
            ["constraints"] = @"U:a U:a U:a B:aa B:aa G:aa F:aa g:aa \partial:a \nabla:a \Delta: (:a",
            ["fermions"] = @"\theta:a \gamma:a \chi:A \psi:A \xi:A M:AA F:aa S:aa \partial:a \phi: (:a (:A (:",
            ["undeclared factors"] =
                @"X:a X: Q:a L: W: v:a F:aa S:aa g:aa H:aa \theta:a \phi: \kappa: \partial:a (:a (:",
            ["euclidean"] = @"u:m P:mm \Sigma:mm \varepsilon:mmm \varepsilon:mmm \partial:m X:m L: (:m (:mm ^:",
        };

    private readonly string[] _pool = Themes[theme].Split(' ');

    public (string Latex, Index[] Free) Next()
    {
        var kinds = string.Concat(_pool.Select(Kinds));
        var letters = new List<string>();
        Index[] free =
        [
            .. Enumerable
                .Range(0, random.Next(3))
                .Select(_ => new Index(Fresh(kinds[random.Next(kinds.Length)], letters), random.Next(2) == 0)),
        ];
        return (Sum(free, derivatives: 2, depth: 0), free);
    }

    private static string Head(string factor) => factor[..factor.IndexOf(':')];

    private static string Kinds(string factor) => factor[(factor.IndexOf(':') + 1)..];

    private static bool IsDerivative(string factor) => Head(factor) is @"\partial" or @"\nabla" or "Z" or @"\Delta";

    private static bool IsOperator(string factor) => Head(factor) is "L" or "W";

    private static int Order(string factor) =>
        IsDerivative(factor) || IsOperator(factor) || Head(factor) is "G" or "B" ? 1 : 0;

    private static bool IsNested(string factor) => Head(factor) is "(" or "^" or "/";

    private string Fresh(char kind, List<string> used)
    {
        var letters = kind switch
        {
            'm' => "mnopq",
            'A' => "ABCDE",
            _ => theme.EndsWith("subranges", StringComparison.Ordinal) && random.Next(2) == 0 ? "ijkl" : "abcdefgh",
        };
        var unused = letters.Select(letter => letter.ToString()).Except(used).ToArray();
        used.Add(unused.Length > 0 ? random.GetItems(unused, 1)[0] : Fresh('a', used));
        return used[^1];
    }

    private string Sum(Index[] free, int derivatives, int depth)
    {
        var (text, factors) = ("", Factors(free, derivatives, depth));
        for (var count = random.Next(1, depth == 0 ? 4 : 3); count > 0; count--)
        {
            var coefficient = random.GetItems(["", "", "", "2 ", @"\frac{1}{3} "], 1)[0];
            text +=
                $"{(random.Next(2) == 0 ? " - " : text.Length == 0 ? "" : " + ")}{coefficient}"
                + Term(factors, free, derivatives, depth);
            factors =
                random.Next(3) == 0 ? Factors(free, derivatives, depth)
                : random.Next(2) == 0 ? factors
                : Shuffled(factors);
        }

        return text.Trim();
    }

    private string[] Factors(Index[] free, int derivatives, int depth)
    {
        while (true)
        {
            var factors = random.GetItems(_pool, random.Next(1, depth == 0 ? 6 : 4));
            var slots = string.Concat(factors.Select(Kinds));
            var dummies = "amA".Select(kind => slots.Count(kind) - free.Count(index => index.Kind == kind)).ToList();
            if (dummies.TrueForAll(count => count >= 0 && count % 2 == 0)
                && dummies.Sum()
                    <= (
                        depth > 0 ? 2
                        : theme == "identities" ? 8
                        : 6)
                && factors.Sum(Order) <= derivatives
                && factors.Count(IsNested) <= (depth < 2 ? 1 : 0)
                && slots.Length > 0
                && HasOperands(factors))
            {
                return factors;
            }
        }
    }

    private static bool HasOperands(string[] factors) =>
        factors.Index()
            .All(factor =>
                !(IsDerivative(factor.Item) || IsOperator(factor.Item))
                || (factor.Index + 1 < factors.Length
                    && factors[factor.Index + 1] is var next
                    && !IsOperator(next)
                    && Head(next) != @"\kappa"));

    private string[] Shuffled(string[] factors)
    {
        var shuffled = factors.ToArray();
        random.Shuffle(shuffled);
        return HasOperands(shuffled) ? shuffled : factors;
    }

    private string Term(string[] factors, Index[] free, int derivatives, int depth)
    {
        var (kinds, used) = (string.Concat(factors.Select(Kinds)), free.Select(index => index.Letter).ToList());
        var indices = new Index[kinds.Length];
        foreach (var kind in kinds.Distinct())
        {
            var places = Enumerable
                .Range(0, kinds.Length)
                .Where(place => kinds[place] == kind)
                .OrderBy(_ => random.Next())
                .ToList();
            var own = free.Where(index => index.Kind == kind).ToList();
            while (own.Count < places.Count && Fresh(kind, used) is var letter)
                own.AddRange(new Index(letter, false), new Index(letter, kind != 'm' || random.Next(2) == 0));

            places.ForEach(place => indices[place] = own[places.IndexOf(place)]);
        }

        var spelled = Array.ConvertAll(indices, index => index.Letter);
        var isSymmetrized = depth == 0 && !factors.Any(IsNested) && random.Next(4) == 0 && Symmetrize(indices, spelled);
        var (parts, start) = (new List<string>(), 0);
        foreach (var factor in factors)
        {
            var range = start..(start += Kinds(factor).Length);
            var left = derivatives - factors.Sum(Order);
            parts.Add(Head(factor) switch
            {
                "(" => $"({Sum(indices[range], left, depth + 1)})",
                "^" => $"({Sum([], left, depth + 1).Replace("X", "u").Replace("L ", "")})^2",
                "/" => $"\\frac{{\\phi}}{{1 + 2 ({Sum([], 0, 2)})}}",
                var head => head + Scripts(indices[range], spelled[range], mayStack: !isSymmetrized),
            });
        }

        return string.Join(' ', parts);
    }

    /// <summary>Puts a bracket around the first indices that are alike.</summary>
    private bool Symmetrize(Index[] indices, string[] spelled)
    {
        var places = Enumerable.Range(0, indices.Length)
            .Where(place => indices[place].IsUpper == indices[0].IsUpper)
            .Take(random.Next(2, 4))
            .ToList();
        if (places.Count < 2
            || places.DistinctBy(place => indices[place].Values.Length).Count() > 1
            || places.DistinctBy(place => indices[place].Kind).Count() > 1)
            return false;

        var marks = random.Next(2) == 0 ? "()" : "[]";
        (spelled[places[0]], spelled[places[^1]]) = (marks[0] + spelled[places[0]], spelled[places[^1]] + marks[1]);
        return true;
    }

    private string Scripts(Index[] indices, string[] spelled, bool mayStack)
    {
        var separator =
            mayStack && indices is [var first, var second] && first.IsUpper != second.IsUpper && random.Next(5) == 0
                ? ""
                : "{}";
        return string.Concat(
                indices.Select(
                    (index, i) =>
                        (
                            i > 0 && indices[i - 1].IsUpper == index.IsUpper
                                ? ""
                                : (i > 0 ? "}" + separator : "") + (index.IsUpper ? "^{" : "_{")
                        ) + spelled[i])
            ) + (indices.Length > 0 ? "}" : "");
    }
}
