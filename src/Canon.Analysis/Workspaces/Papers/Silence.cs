using Canon.Analysis.Findings;
using Canon.Syntax.Tens;

namespace Canon.Analysis.Workspaces.Papers;

/// <summary>The findings that <c>canon: ignore</c> and <c>canon: off</c> hide.</summary>
internal sealed record Silence(bool IsTotal, IReadOnlySet<string> Codes)
{
    public static Silence None { get; } = new(false, new HashSet<string>());

    public static Silence Total { get; } = None with { IsTotal = true };

    public bool Covers(FindingCode code) => IsTotal || Codes.Contains(code.Name);

    public Silence With(IgnoreStatement ignore) =>
        IsTotal || ignore.Codes.Count == 0
            ? Total
            : new Silence(
                false,
                Codes
                    .Concat(ignore.Codes.Select(code => code.Text).Where(code => FindingCode.Named(code) is not null))
                    .ToHashSet());
}
