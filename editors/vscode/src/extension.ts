import * as vscode from "vscode";
import { applyAction, proposeDeclarations } from "./commands";
import { Preview } from "./edits";
import { followLink, followLinkCommand } from "./links";
import { Server } from "./server";
import { Status } from "./status";

let running: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel("Canon", { log: true });
  const status = new Status();
  const preview = new Preview();
  const server = (running = new Server(context, log, status, preview));
  const action = (kind: string, activity: string, otherwise: string) => () =>
    server.use((client) => applyAction(client, kind, activity, otherwise));
  const commands = {
    "canon.rewrite": action("refactor.rewrite.canonical", "rewriting", "Canon has nothing to rewrite here."),
    "canon.rewriteFile": action("source.canonical", "rewriting the file", "Canon has nothing to rewrite in this file."),
    "canon.simplify": action("refactor.rewrite.simplify", "simplifying", "Canon has nothing to simplify here."),
    "canon.init": () => server.use(proposeDeclarations),
    [followLinkCommand]: followLink,
    "canon.restart": () => server.restart(),
    "canon.manual": () =>
      vscode.commands.executeCommand(
        "markdown.showPreview",
        vscode.Uri.joinPath(context.extensionUri, "manual/docs/in-the-editor.md"),
      ),
    "canon.showLog": () => {
      log.show();
    },
  };

  context.subscriptions.push(
    log,
    status,
    preview,
    ...Object.entries(commands).map(([name, command]) => vscode.commands.registerCommand(name, command)),
    // Granting trust raises this too, if it uncovers a workspace's server path.
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("canon.serverPath")) {
        await server.restart();
      }
    }),
  );
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
