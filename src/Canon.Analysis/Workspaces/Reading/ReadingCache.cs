using System.Runtime.CompilerServices;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax;
using Canon.Syntax.Documents;
using Canon.Syntax.Macros;

namespace Canon.Analysis.Workspaces.Reading;

/// <summary>Remembers the last few readings of each version of a file, for as long as that version lives.</summary>
internal sealed class ReadingCache
{
    private const int ReadingsPerFile = 6;

    private readonly ConditionalWeakTable<SourceFile, List<Entry>> _entries = [];

    /// <summary>
    /// Reads the file, unless it was read with these macros before and each include gives what it gave then.
    /// </summary>
    public FileReading Read(
        SourceFile file, DocumentLanguage language, MacroTable macros, Func<IncludeItem, MacroTable, Inclusion> include)
    {
        var entries = _entries.GetOrCreateValue(file);
        var inclusions = new List<Inclusion>();
        foreach (var entry in Candidates(entries, language, macros))
        {
            if (Replays(entry, inclusions, include))
                return new FileReading(file, entry.Document, inclusions);
        }

        var answers = new List<Answer>();
        var document = DocumentReader.Read(file.Text, language, macros, (item, before) =>
        {
            if (answers.Count == inclusions.Count)
                inclusions.Add(include(item, before));
            answers.Add(new Answer(item, before, inclusions[answers.Count].MacrosAfter(before)));
            return answers[^1].After;
        });
        Remember(entries, new Entry(language, macros, answers, document));
        return new FileReading(file, document, inclusions);
    }

    // Readings that got equal answers so far ask the same next question, so no include is ever resolved twice.
    private static bool Replays(
        Entry entry,
        List<Inclusion> inclusions,
        Func<IncludeItem, MacroTable, Inclusion> include)
    {
        foreach (var (position, answer) in entry.Answers.Index())
        {
            if (position == inclusions.Count)
                inclusions.Add(include(answer.Item, answer.Before));
            if (!inclusions[position].MacrosAfter(answer.Before).Equals(answer.After))
                return false;
        }

        return true;
    }

    private static List<Entry> Candidates(List<Entry> entries, DocumentLanguage language, MacroTable macros)
    {
        lock (entries)
            return entries.FindAll(entry => entry.Language == language && entry.Macros.Equals(macros));
    }

    private static void Remember(List<Entry> entries, Entry entry)
    {
        lock (entries)
        {
            entries.Insert(0, entry);
            if (entries.Count > ReadingsPerFile)
                entries.RemoveAt(ReadingsPerFile);
        }
    }

    private sealed record Answer(IncludeItem Item, MacroTable Before, MacroTable After);

    private sealed record Entry(DocumentLanguage Language, MacroTable Macros, List<Answer> Answers, Document Document);
}
