using System.Text.RegularExpressions;

namespace Canon.Core.Tests;

/// <summary>Holds the example of docs/library.md to the code compiled here, and to what it prints.</summary>
public class LibraryPageTests
{
    [Fact]
    public void The_page_shows_the_compiled_example()
    {
        var example = Regex.Match(
            Resource("LibraryPageTests.cs"), @"#region Example\n(.*)\n +#endregion", RegexOptions.Singleline);
        var unindented = Regex.Replace(example.Groups[1].Value, "^ {8}", "", RegexOptions.Multiline);
        Assert.Contains($"```csharp\nusing Canon.Core;\n\n{unindented}\n```", Resource("library.md"));
    }

    [Fact]
    public void The_page_shows_what_the_example_prints()
    {
        using var output = new StringWriter { NewLine = "\n" };
        RunExample(output);
        Assert.Contains($"```text\n{output}```", Resource("library.md"));
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(LibraryPageTests).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    // The parameter hides System.Console.
    private static void RunExample(TextWriter Console)
    {
        #region Example
        var spacetime = new IndexSet("spacetime");
        TensorIndex[] Lower(string names) => [.. names.Select(name => spacetime.Lower($"{name}"))];
        TensorIndex[] Upper(string names) => [.. names.Select(name => spacetime.Upper($"{name}"))];

        var r = new Tensor("R", SlotSymmetry.Riemann);
        var f = new Tensor("F", SlotSymmetry.Antisymmetric(2));
        var s = new Tensor("S", SlotSymmetry.Generate(2, new SignedPermutation([1, 0])));

        Term[] terms =
        [
            new(3, new Factor(r, Lower("bacd")), new Factor(r, Upper("abcd"))),
            new(new Rational(1, 2), new Factor(r, Upper("pqrs")), new Factor(r, Lower("rspq"))),
            new(1, new Factor(s, Upper("ab")), new Factor(f, Lower("ab"))),
        ];

        var sum = new MonomialSum();
        foreach (var term in terms)
        {
            switch (Canonicalizer.Canonicalize(term))
            {
                case CanonicalResult.Canonical result:
                    sum.Add(result.Coefficient, result.Monomial);
                    break;
                case CanonicalResult.Zero zero:
                    Console.WriteLine($"{term} vanishes: {zero.Reason}");
                    break;
                case CanonicalResult.LimitExceeded limit:
                    Console.WriteLine(limit.Message);
                    break;
            }
        }

        // A result numbers its dummies. Choosing their letters is up to you.
        string Print(TensorIndex index) =>
            (index.Height == Height.Upper ? "^" : "_") + (index.Name ?? $"{(char)('a' + index.Number)}");
        foreach (var (coefficient, monomial) in sum.ToSortedTerms())
        {
            var factors = monomial.Factors.Select(factor =>
                factor.Tensor.Name + string.Concat(factor.Indices.Select(Print)));
            Console.WriteLine($"{coefficient} {string.Join(' ', factors)}");
        }
        #endregion
    }
}
