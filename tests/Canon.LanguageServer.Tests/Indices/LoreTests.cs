using Canon.Analysis.Checking;
using Canon.Analysis.Notation;

namespace Canon.LanguageServer.Tests.Indices;

/// <summary>Runs the example of each entry of the lore, and shows that a paper's own use comes first.</summary>
public class LoreTests
{
    public static TheoryData<string> Examples => [.. Lore.Table.Select(entry => entry.Example)];

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_relies_on_its_entry_and_is_right(string example)
    {
        var entry = Lore.Table.Single(one => one.Example == example);
        var account = Entries.AccountAt($@"\[ ‸{example} \]").Account;

        Assert.True(Applies(entry, account), entry.Reason);
        Fixture.Silent($@"\[ {example} \]");
    }

    [Fact]
    public void A_paper_that_sums_a_coordinate_s_letter_makes_it_an_index()
    {
        const string Formula = @"\[ f_{pq} = h_{pq} + v_{p‸rqs} D^{rs} \]";
        const string Sums = @"\[ E = h_{qr} D^{qr} \] \[ N = S_{pr} D^{pr} \] \[ J = v_{pqrs} G^{pqrs} \]";

        Assert.Equal(Meaning.Coordinate, Entries.At(Formula).Meaning);
        Assert.Equal(Meaning.Index, Entries.At(Sums + Formula).Meaning);
    }

    [Fact]
    public void A_particle_s_name_does_not_excuse_a_scalar_among_vectors()
    {
        Fixture.Silent($@"{Slips.Habits}\[ E = E_\mu + T_\nu \]");
        Slips.Check($@"{Slips.Habits}\[ u_\mu = w_\mu + T_«\nu→\mu» \]");
    }

    private static bool Applies(LoreEntry entry, IndexAccount account) =>
        entry.Pattern.Letters.Count == 0
            ? account.Reading.Symbols.Any(symbol => Lore.OfSymbol(symbol.Name) == entry)
            : account.Reading.Slots.Any(slot => entry.Meaning == Meaning.Index
                ? Lore.For(slot) == entry && account.Premises.StandingOf(slot) == Standing.Index
                : account.Premises.VerdictOn(slot).Lore == entry);
}
