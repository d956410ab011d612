import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { isAuthorsFile } from "./languages";

/** Reads for the server the files that are on no disk: the chapters and macros beside a paper on Overleaf, say. */
export function serveFiles(client: LanguageClient): void {
  answer("canon/readFile", async (uri) => ({
    base64: Buffer.from(await vscode.workspace.fs.readFile(uri)).toString("base64"),
  }));

  answer("canon/readFolder", async (uri) => {
    const entries = await vscode.workspace.fs.readDirectory(uri);
    const named = (isWanted: (type: vscode.FileType) => boolean): string[] =>
      entries.filter(([, type]) => isWanted(type)).map(([name]) => name);
    // A link to a folder may lead in a circle.
    return {
      files: named((type) => (type & vscode.FileType.File) !== 0),
      folders: named((type) => type === vscode.FileType.Directory),
    };
  });

  /** The answer is null for what cannot be read. */
  function answer(method: string, read: (uri: vscode.Uri) => Promise<object>): void {
    client.onRequest(method, async (parameters: { uri: string }) => {
      const uri = vscode.Uri.parse(parameters.uri);
      return isBesideOpenFile(uri) ? await read(uri).catch(() => null) : null;
    });
  }
}

/** A paper may name any path, but must not make the editor reach a file system or a host that is not in use. */
function isBesideOpenFile(uri: vscode.Uri): boolean {
  const { workspaceFolders = [], textDocuments, notebookDocuments } = vscode.workspace;
  return (
    isAuthorsFile(uri) &&
    [...workspaceFolders, ...textDocuments, ...notebookDocuments].some(
      (open) => open.uri.scheme === uri.scheme && open.uri.authority.toLowerCase() === uri.authority.toLowerCase(),
    )
  );
}
