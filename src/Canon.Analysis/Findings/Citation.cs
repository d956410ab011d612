namespace Canon.Analysis.Findings;

/// <summary>
/// A tensor whose stated symmetry a finding rests on. The place is looked up when the finding is shown, since typing
/// moves it.
/// </summary>
internal sealed record Citation(string Head, string Alphabet, int Rank);
