using System.CommandLine;
using System.CommandLine.Parsing;
using Canon.Analysis.Calculating;
using Canon.LanguageServer.Cli.Output;
using Canon.LanguageServer.Files;

namespace Canon.LanguageServer.Cli;

/// <summary>Runs the language server, and gives its exit status.</summary>
/// <param name="use">The presets and files of <c>--use</c>.</param>
/// <param name="clientProcessId">The process with which it ends.</param>
internal delegate Task<int> Serve(IReadOnlyList<string> use, int? clientProcessId);

/// <summary>
/// The commands and options of <c>canon</c>. Users script against them, so they may grow but never change.
/// </summary>
internal sealed class CommandLine
{
    private const string PathsToRead = "Files, folders and archives; the current folder by default.";

    private readonly Terminal _terminal;
    private readonly Option<string[]> _use = new("--use")
    {
        Description = "Add the declarations of a preset or a .tens file. May be repeated.",
        HelpName = "preset-or-file",
        Recursive = true,
        Arity = ArgumentArity.OneOrMore,
    };

    private CommandLine(Terminal terminal)
    {
        _terminal = terminal;
        _use.Validators.Add(RefuseEmpty);
    }

    /// <param name="arguments">The program's arguments.</param>
    /// <param name="terminal">Where it reads and writes.</param>
    /// <param name="serve">Runs the language server.</param>
    public static int Run(string[] arguments, Terminal terminal, Serve serve)
    {
        try
        {
            var status = new CommandLine(terminal).Invoke(arguments, serve);
            terminal.Output.Flush();
            return status;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            terminal.Complain(exception.Message);
            return ExitStatus.WrongCall;
        }
    }

    private int Invoke(string[] arguments, Serve serve)
    {
        var root = new RootCommand("Checks the steps and indices of math in LaTeX and Markdown, and simplifies it.")
        {
            _use,
            Check(),
            Steps(),
            Expression(
                "canonicalize",
                "Print the canonical form of an expression, or 0 if it vanishes.",
                _ => Calculator.Canonicalize),
            Simplify(),
            Rewrite(),
            Init(),
            Explain(),
            Lsp(serve),
        };

        // An expression may well begin with "-h" or "@", so neither bundled options nor response files are read.
        var call = root.Parse(
            arguments,
            new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
        if (call.Errors.Count > 0)
        {
            _terminal.Complain(Cause(call));
            _terminal.Error.WriteLine("Run \"canon --help\" to see the commands and their options.");
            return ExitStatus.WrongCall;
        }

        return call.Invoke(new InvocationConfiguration
        {
            Output = _terminal.Output,
            Error = _terminal.Error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        });
    }

    private static string Cause(ParseResult call) => call.UnmatchedTokens switch
    {
        [] => call.Errors[0].Message,
        [var word, ..] when call.CommandResult.Command is RootCommand => $"unknown command or option \"{word}\"",
        [var word, ..] => $"unexpected \"{word}\"; an argument with spaces in it needs quotes",
    };

    private Command Check()
    {
        var paths = PathsArgument(PathsToRead, ArgumentArity.ZeroOrMore);
        var format = new Option<string>("--format")
        {
            Description = "How to print the findings.",
            DefaultValueFactory = _ => "text",
        };
        format.AcceptOnlyFromAmong("text", "json", "github", "sarif", "html");
        var strict = new Option<bool>("--strict") { Description = "Fail on warnings too.", Arity = ArgumentArity.Zero };
        return Define("check", "Report mistakes in documents.", [paths, format, strict], (session, call) =>
        {
            var named = call.GetValue(paths) is [_, ..] given ? given : ["."];
            var write = Format(call.GetValue(format), session, named);
            return CheckCommand.Run(session, named, write, call.GetValue(strict));
        });
    }

    private Command Steps()
    {
        var paths = PathsArgument(PathsToRead, ArgumentArity.ZeroOrMore);
        var format = new Option<string>("--format")
        {
            Description = "How to print the steps.",
            DefaultValueFactory = _ => "text",
        };
        format.AcceptOnlyFromAmong("text", "json");
        return Define("steps", "List every = of some documents with its verdict.", [paths, format], (session, call) =>
            StepsCommand.Run(
                session,
                call.GetValue(paths) is [_, ..] given ? given : ["."],
                asJson: call.GetValue(format) == "json"));
    }

    private static Action<CheckResult, Terminal> Format(string? name, Session session, string[] paths) => name switch
    {
        "json" => JsonFormat.Write,
        "github" => GithubFormat.Write,
        "sarif" => SarifFormat.Write,
        "html" => new HtmlFormat(session, paths).Write,
        _ => TextFormat.Write,
    };

    private Command Simplify()
    {
        var isShort = new Option<bool>("--short")
        {
            Description = "Print what an author would write, in place of the normal form.",
            Arity = ArgumentArity.Zero,
        };
        return Expression(
            "simplify",
            "Expand, contract and reduce an expression by the declared identities.",
            call => call.GetValue(isShort) ? Calculator.Shorten : Calculator.Simplify,
            isShort);
    }

    private Command Expression(
        string name, string description, Func<ParseResult, Transformation> transformation, params Option[] options)
    {
        var expression = new Argument<string?>("expression")
        {
            Description = "LaTeX math. Without it, each line of standard input is one.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        expression.Validators.Add(RefuseOptions);
        return Define(name, description, [expression, .. options], (session, call) =>
            ExpressionCommand.Run(session, call.GetValue(expression), transformation(call)));
    }

    private Command Rewrite()
    {
        var paths = PathsArgument("Files and folders.", ArgumentArity.OneOrMore);
        var diff = new Option<bool>("--diff")
        {
            Description = "Show the change and write nothing.",
            Arity = ArgumentArity.Zero,
        };
        return Define("rewrite", "Put each term into canonical form, in place.", [paths, diff], (session, call) =>
            RewriteCommand.Run(session, call.GetRequiredValue(paths), call.GetValue(diff), AtomicFile.Default));
    }

    private Command Init()
    {
        var path = new Argument<string>("path")
        {
            Description = "The paper's folder, or one of its files.",
            DefaultValueFactory = _ => ".",
        };
        path.Validators.Add(RefuseOptions);
        path.Validators.Add(RefuseEmpty);
        return Define("init", "Propose a canon.tens from what a paper says.", [path], (session, call) =>
            InitCommand.Run(session, call.GetRequiredValue(path), AtomicFile.Default));
    }

    private Command Explain()
    {
        var code = new Argument<string>("code") { Description = "A finding's code, such as vanishing-term." };
        return Define("explain", "Explain a finding, with an example.", [code], (_, call) =>
            ExplainCommand.Run(_terminal, call.GetRequiredValue(code)));
    }

    private Command Lsp(Serve serve)
    {
        var stdio = new Option<bool>("--stdio")
        {
            Description = "Speak over standard input and output, as it does anyway.",
        };
        var client = new Option<int?>("--clientProcessId")
        {
            Description = "The editor's process. The server ends when that does.",
            HelpName = "id",
        };
#pragma warning disable VSTHRD002 // The main thread is idle, and has no synchronization context to deadlock on.
        return Define("lsp", "Run the language server.", [stdio, client], (session, call) =>
            serve(session.Use, call.GetValue(client)).GetAwaiter().GetResult());
#pragma warning restore VSTHRD002
    }

    private Command Define(string name, string description, Symbol[] symbols, Func<Session, ParseResult, int> run)
    {
        var command = new Command(name, description);
        foreach (var argument in symbols.OfType<Argument>())
            command.Add(argument);
        foreach (var option in symbols.OfType<Option>())
            command.Add(option);
        command.SetAction(call =>
            Session.Start(_terminal, call.GetValue(_use) ?? []) is { } session
                ? run(session, call)
                : ExitStatus.WrongCall);
        return command;
    }

    private static Argument<string[]> PathsArgument(string description, ArgumentArity arity)
    {
        var paths = new Argument<string[]>("path") { Description = description, Arity = arity };
        paths.Validators.Add(RefuseOptions);
        paths.Validators.Add(RefuseEmpty);
        return paths;
    }

    // The parser hands a mistyped option to the next argument.
    private static void RefuseOptions(SymbolResult result)
    {
        if (
            result.Tokens.FirstOrDefault(token =>
                token.Value is ['-', '-', >= 'a' and <= 'z', >= 'a' and <= 'z', ..]
            ) is
            { } option)
            result.AddError($"unknown option \"{option.Value}\"");
    }

    // Most likely a variable that a script forgot to set, which must not come to mean the current folder.
    private static void RefuseEmpty(SymbolResult result)
    {
        if (result.Tokens.Any(token => token.Value.Length == 0))
            result.AddError("a path is empty");
    }
}
