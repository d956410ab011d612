using System.IO.Pipelines;
using Canon.Analysis.Workspaces;
using Canon.LanguageServer.Lsp.Connection;
using Canon.LanguageServer.Lsp.Handlers;
using Canon.LanguageServer.Lsp.Publishing;
using Canon.LanguageServer.Lsp.State;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Server;
using ILanguageServer = OmniSharp.Extensions.LanguageServer.Protocol.Server.ILanguageServer;

namespace Canon.LanguageServer.Lsp;

/// <summary>Puts the language server together and runs it until the client has gone.</summary>
internal static class LanguageServerHost
{
    /// <summary>
    /// Serves standard input and output, and returns the exit status. <paramref name="use"/> is <c>--use</c>.
    /// </summary>
    public static Task<int> RunAsync(IFileSource files, IReadOnlyList<string> use, int? clientProcessId)
    {
        if (Environment.ProcessorCount > 1)
            _ = Task.Run(() => WarmUp.RunAsync(files));

        return RunAsync(
            files,
            use,
            Console.OpenStandardInput(),
            Console.OpenStandardOutput(),
            logging => logging.AddSimpleConsole()
                .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace),
            clientProcessId);
    }

    public static async Task<int> RunAsync(
        IFileSource files,
        IReadOnlyList<string> use,
        Stream input,
        Stream output,
        Action<ILoggingBuilder> addLog,
        int? clientProcessId = null)
    {
        // Reading the input and checking each hold a thread, and the pool would make a hover wait for one more.
        ThreadPool.SetMinThreads(Environment.ProcessorCount + 8, 1);

        // The default builder would log into the protocol stream, and read and watch the working directory.
        var builder = Host.CreateEmptyApplicationBuilder(new HostApplicationBuilderSettings());
        addLog(builder.Logging.SetMinimumLevel(LogLevel.Warning));
        var outbox = new Outbox(output);
        builder.Services
            .AddSingleton(outbox)
            .AddSingleton<LifeCycle>()
            .AddSingleton(services => new EditorSession(
                new EditorFiles(files, services.GetRequiredService<ILanguageServer>),
                use,
                services.GetRequiredService<ILogger<EditorSession>>()))
            .AddSingleton<CancellableWork>()
            .AddSingleton<Dispatcher>()
            .AddSingleton<MessageLoop>()
            .AddHostedService<DiagnosticsPublisher>()
            .AddHostedService<DiskPoller>()
            .AddLanguageServer(options => Configure(options, outbox));

        using var host = builder.Build();
        if (clientProcessId is { } client and > 0)
            _ = host.Services.GetRequiredService<LifeCycle>().EndWithProcessAsync(client);

        return await ServeAsync(host, input);
    }

    // The input is empty because MessageLoop does the reading.
    private static void Configure(LanguageServerOptions options, Outbox outbox) => options
        .WithInput(PipeReader.Create(Stream.Null))
        .WithOutput(outbox)
        .WithServices(services => services.AddSingleton<IOutputFilter>(outbox))
        .WithServerInfo(new() { Name = "canon", Version = typeof(Outbox).Assembly.GetName().Version?.ToString(3) })
        .WithHandler<DocumentSyncHandler>()
        .WithHandler<WatchedFilesHandler>()
        .WithHandler<SettingsHandler>()
        .WithHandler<HoverHandler>()
        .WithHandler<CompletionHandler>()
        .WithHandler<NavigationHandler>()
        .WithHandler<SymbolsHandler>()
        .WithHandler<RenameHandler>()
        .WithHandler<SemanticTokensHandler>()
        .WithHandler<InlayHintsHandler>()
        .WithHandler<CodeActionHandler>()
        .WithHandler<ProposalHandler>()
        .WithHandler<ApplyEditHandler>();

    private static async Task<int> ServeAsync(IHost host, Stream input)
    {
        var lifeCycle = host.Services.GetRequiredService<LifeCycle>();
        var stopping = host.Services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        await using var onSignal = stopping.Register(lifeCycle.End);
        await host.StartAsync(CancellationToken.None);

        // Not awaited: it may be waiting for input when a signal comes or the parent dies.
        var messages = host.Services.GetRequiredService<MessageLoop>();
        _ = Task.Run(() => messages.RunAsync(input));
        var status = await lifeCycle.WaitForEndAsync();
        host.Services.GetRequiredService<Outbox>().Drain();
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(1));
        await host.StopAsync(patience.Token);
        return status;
    }
}
