import * as vscode from "vscode";
import {
  CodeActionRequest,
  CodeActionTriggerKind,
  type CodeAction,
  type LanguageClient,
  RequestType,
} from "vscode-languageclient/node";
import { applyEditCommand, reportStaleEdit } from "./edits";
import { isServed } from "./languages";
import { whileWaiting } from "./waiting";

/** The server's answer to `canon/proposal`. */
interface Proposal {
  uri: string;
  text: string;
  outcome: "create" | "show" | "none";
  message: string;
}

const proposalRequest = new RequestType<{ uri: string }, Proposal, void>("canon/proposal");

/** Applies the server's first code action of a kind at the selection, or says that there is none. */
export async function applyAction(
  client: LanguageClient,
  kind: string,
  activity: string,
  otherwise: string,
): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) {
    return;
  }

  const { document, selection } = editor;
  const version = document.version;
  const parameters = {
    textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
    range: client.code2ProtocolConverter.asRange(selection),
    context: { diagnostics: [], only: [kind], triggerKind: CodeActionTriggerKind.Invoked },
  };
  const actions = await whileWaiting(activity, (token) =>
    client.sendRequest(CodeActionRequest.type, parameters, token),
  );
  if (actions === undefined) {
    return;
  }

  const action = actions?.[0] as CodeAction | undefined;
  if (document.version !== version) {
    reportStaleEdit();
  } else if (action?.disabled) {
    void vscode.window.showWarningMessage(asText(action.disabled.reason));
  } else if (action) {
    await vscode.commands.executeCommand(applyEditCommand, action.command?.arguments?.[0] ?? action.edit);
  } else {
    void vscode.window.showInformationMessage(otherwise);
  }
}

/** Has the server propose declarations for the active paper, writes them unless their file exists, and opens them. */
export async function proposeDeclarations(client: LanguageClient): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  const paper = document && isServed(document) && !document.isUntitled ? document.uri : await pickFolder();
  if (paper === undefined) {
    return;
  }

  const parameters = { uri: client.code2ProtocolConverter.asUri(paper) };
  const proposal = await whileWaiting("reading the paper", (token) =>
    client.sendRequest(proposalRequest, parameters, token),
  );
  if (proposal === undefined) {
    return;
  }

  if (proposal.outcome === "create") {
    const [file, creation] = [client.protocol2CodeConverter.asUri(proposal.uri), new vscode.WorkspaceEdit()];
    creation.createFile(file, { overwrite: false, contents: Buffer.from(proposal.text) });
    if (!(await vscode.workspace.applyEdit(creation))) {
      void vscode.window.showWarningMessage(`Canon could not create ${file.fsPath}, so nothing was written.`);
      return;
    }

    await vscode.window.showTextDocument(file, { preview: false });
  } else if (proposal.outcome === "show") {
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ language: "tens", content: proposal.text }),
    );
  }

  void vscode.window.showInformationMessage(asText(proposal.message));
}

/** A notification turns `[text](target)` into a link, and a file may have such a name. */
function asText(message: string): string {
  return message.replaceAll("](", "] (");
}

async function pickFolder(): Promise<vscode.Uri | undefined> {
  const folders = vscode.workspace.workspaceFolders ?? [];
  if (folders.length === 0) {
    void vscode.window.showInformationMessage("Open a saved paper, or its folder, first.");
  }

  return (folders.length > 1 ? await vscode.window.showWorkspaceFolderPick() : folders[0])?.uri;
}
