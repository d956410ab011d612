using Canon.LanguageServer.Cli;
using Canon.LanguageServer.Files;
using Canon.LanguageServer.Lsp;

// The protocol's libraries take long to load, and a lambda puts that off until `canon lsp` runs it.
return CommandLine.Run(args, Terminal.OfProcess(), (use, client) =>
    LanguageServerHost.RunAsync(new Disk(), use, client));
