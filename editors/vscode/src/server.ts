import * as vscode from "vscode";
import { LanguageClient, State, type WorkspaceEdit } from "vscode-languageclient/node";
import { applyAndSave, applyEditCommand, type Preview } from "./edits";
import { serveFiles } from "./files";
import { documentSelector, isAuthorsFile } from "./languages";
import { followLinkCommand } from "./links";
import { findProgram, run } from "./program";
import type { FormulaCounts, Status } from "./status";

/** Keeps one language server running, and says so when it cannot. */
export class Server {
  private client: LanguageClient | undefined;
  private lastChange = Promise.resolve();

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly log: vscode.LogOutputChannel,
    private readonly status: Status,
    private readonly preview: Preview,
  ) {}

  /** Runs a command once the server has started, or says that it is not running. */
  async use(command: (client: LanguageClient) => Promise<void>): Promise<void> {
    await this.lastChange;
    if (this.client?.isRunning()) {
      await command(this.client);
    } else {
      void vscode.window.showWarningMessage("Canon is not running. Run “Canon: Restart the Server”.");
    }
  }

  restart(): Promise<void> {
    return (this.lastChange = this.stop().then(() => this.start()));
  }

  stop(): Promise<void> {
    return (this.lastChange = this.lastChange.then(async () => {
      const client = this.client;
      this.client = undefined;
      // A server that has crashed, or never started, cannot be asked to stop.
      await client?.dispose().catch(() => undefined);
    }));
  }

  private async start(): Promise<void> {
    this.status.reset("starting");
    try {
      const program = await findProgram(this.context);
      // The client would retry a program that cannot run five times, and then report only a closed connection.
      this.log.info(`Starting ${program}, version ${(await run(program, "--version")).trim()}`);
      this.client = this.connect(program);
      await this.client.start();
    } catch (error) {
      this.status.reset("failed");
      void this.reportFailure(error instanceof Error ? error.message : String(error));
    }
  }

  private connect(program: string): LanguageClient {
    const client = new LanguageClient(
      "canon",
      "Canon",
      { command: program, args: ["lsp"] },
      {
        documentSelector,
        outputChannel: this.log,
        initializationOptions: {
          formulaCounts: true,
          pictures: true,
          editsAsCommands: true,
          richHovers: true,
          readsFiles: true,
        },
        markdown: { supportHtml: true, isTrusted: { enabledCommands: [followLinkCommand] } },
        middleware: {
          // The cells of a notebook reach the server with their notebook.
          didOpen: (document, next) => (isAuthorsFile(document.uri) ? next(document) : Promise.resolve()),
          executeCommand: async (command, args, next): Promise<unknown> => {
            if (command !== applyEditCommand) {
              return next(command, args);
            }

            const edit = await this.preview.confirm(args[0] as WorkspaceEdit);
            return edit && applyAndSave(edit, () => next(command, [edit]));
          },
        },
      },
    );
    serveFiles(client);
    client.onNotification("canon/formulas", (counts: FormulaCounts) => {
      this.status.update(counts);
    });
    client.onDidChangeState(({ newState }) => {
      if (client === this.client && newState !== State.Running) {
        this.status.reset(newState === State.Starting ? "starting" : "failed");
      }
    });
    return client;
  }

  private async reportFailure(cause: string): Promise<void> {
    this.log.error(cause);
    const advice = vscode.workspace.getConfiguration("canon").get("serverPath")
      ? "Correct or clear the setting canon.serverPath."
      : `Install the extension's package for ${process.platform}-${process.arch}, or set canon.serverPath.`;
    const choice = await vscode.window.showErrorMessage(
      `Canon cannot start: ${cause} ${advice}`,
      "Open Settings",
      "Show the Log",
    );
    if (choice === "Open Settings") {
      await vscode.commands.executeCommand("workbench.action.openSettings", "canon.serverPath");
    } else if (choice) {
      this.log.show();
    }
  }
}
