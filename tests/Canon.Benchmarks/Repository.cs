namespace Canon.Benchmarks;

/// <summary>Places in the source tree that the benchmarks were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>Where inputs, compiled drivers and results go. Git ignores it.</summary>
    public static string Artifacts { get; } =
        Directory.CreateDirectory(Path.Combine(Root, "artifacts", "benchmarks")).FullName;

    /// <summary>The program in <c>CANON_PROGRAM</c>, or else this tree's, published on first use.</summary>
    public static string PublishedProgram =>
        field ??= Environment.GetEnvironmentVariable("CANON_PROGRAM") ?? Publish();

    public static string Driver(string name) =>
        Path.Combine(Root, "tests", "Canon.Benchmarks", "Peers", "drivers", name);

    /// <summary>Saves a file among the artifacts and returns its path.</summary>
    public static string Save(string name, string text)
    {
        var path = Path.Combine(Artifacts, name);
        File.WriteAllText(path, text);
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "Canon.Lsp.sln")))
            folder = folder.Parent;
        return folder?.FullName ?? throw new BenchmarkException("The benchmarks must run from inside the repository.");
    }

    private static string Publish()
    {
        var folder = Path.Combine(Artifacts, "canon");
        var project = Path.Combine(Root, "src", "Canon.LanguageServer");
        ChildProcess
            .Run(
                "dotnet",
                [
                    "publish",
                    project,
                    "-c",
                    "Release",
                    "--use-current-runtime",
                    "-p:PublishReadyToRun=true",
                    "-o",
                    folder,
                ])
            .RequireSuccess("Publishing canon");
        return Path.Combine(folder, "canon");
    }
}
