import * as vscode from "vscode";
import type { WorkspaceEdit } from "vscode-languageclient/node";
import { applyEditCommand } from "./edits";

/** The only command that a link in a hover may run. */
export const followLinkCommand = "canon.followLink";

type Link = { edit: WorkspaceEdit } | { uri: string; line: number };

/** Adds the declaration that a hover offers, or goes to a place that is in no file on disk. */
export async function followLink(encoded: string): Promise<void> {
  const link = JSON.parse(Buffer.from(encoded, "base64url").toString()) as Link;
  if ("edit" in link) {
    await vscode.commands.executeCommand(applyEditCommand, link.edit);
  } else {
    const selection = new vscode.Range(link.line, 0, link.line, 0);
    await vscode.commands.executeCommand("vscode.open", vscode.Uri.parse(link.uri), { selection });
  }
}
