namespace Canon.LanguageServer.Tests.Numeric;

internal readonly record struct Index(string Letter, bool IsUpper)
{
    public char Kind => Letter[0] switch { >= 'a' and <= 'l' => 'a', >= 'm' => 'm', _ => 'A' };

    public int[] Values =>
        Letter[0] switch
        {
            >= 'a' and <= 'h' => [0, 1, 2, 3],
            >= 'i' and <= 'l' => [1, 2],
            >= 'm' => [0, 1, 2],
            _ => [0, 1],
        };
}

/// <summary>A formula as the numeric check reads it, sharing no code with the product.</summary>
internal abstract record Expression
{
    /// <summary>The indices that it shows to the product around it.</summary>
    public abstract IEnumerable<Index> Open { get; }

    public sealed record Number(long Value) : Expression
    {
        public override IEnumerable<Index> Open => [];
    }

    public sealed record Tensor(string Head, Index[] Indices) : Expression
    {
        public override IEnumerable<Index> Open => Indices;
    }

    public sealed record Derivative(string Name, Index? Along, Expression Operand) : Expression
    {
        public override IEnumerable<Index> Open => Along is { } index ? Operand.Open.Prepend(index) : Operand.Open;
    }

    public sealed record Power(Expression Base, int Exponent) : Expression
    {
        public override IEnumerable<Index> Open => [];
    }

    public sealed record Product(Expression[] Factors) : Expression
    {
        public Index[] Dummies { get; } =
        [.. Letters(Factors).Where(same => same.Count() > 1).Select(same => same.First())];

        public override IEnumerable<Index> Open { get; } =
        [.. Letters(Factors).Where(same => same.Count() == 1).Select(same => same.First())];

        private static IEnumerable<IGrouping<string, Index>> Letters(Expression[] factors) =>
            factors
                .SelectMany(factor => factor.Open)
                .GroupBy(index => index.Letter)
                .Select(same =>
                    same.Count() == 1
                    || (same.Count() == 2 && (same.First().Kind == 'm' || same.Distinct().Count() == 2))
                        ? same
                        : throw new FormatException($"{same.Key} is no proper pair."));
    }

    public sealed record Sum(Product[] Terms) : Expression
    {
        public override IEnumerable<Index> Open { get; } =
        [.. Terms.SelectMany(term => term.Open).DistinctBy(index => index.Letter)];
    }
}
