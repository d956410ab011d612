import * as path from "node:path";
import * as vscode from "vscode";
import { TextDocumentEdit, TextEdit, type WorkspaceEdit } from "vscode-languageclient/node";
import { cellScheme } from "./languages";

/**
 * The server's command that applies an edit if its document still has the version that it was made for.
 * Every code action goes through it, since the language client drops the version from an action's own edit.
 */
export const applyEditCommand = "canon.applyEdit";

const scheme = "canon-preview";

export function reportStaleEdit(): void {
  void vscode.window.showWarningMessage("The file changed meanwhile, so Canon edited nothing.");
}

/**
 * Applies an edit, and saves its file if that is not the one in view, as when a declaration joins the others. A file
 * with unsaved changes of the author's is left for the author to save.
 */
export async function applyAndSave(edit: WorkspaceEdit, apply: () => unknown): Promise<void> {
  const change = edit.documentChanges?.[0];
  const uri = TextDocumentEdit.is(change) ? vscode.Uri.parse(change.textDocument.uri) : undefined;
  const target = (): vscode.TextDocument | undefined =>
    vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri?.toString());
  const before = target();
  const isLeft = before !== undefined && (before.isDirty || before === vscode.window.activeTextEditor?.document);

  await apply();

  const after = target();
  if (!isLeft && after?.isDirty && !after.isUntitled && after.uri.scheme !== cellScheme) {
    await after.save();
  }
}

/**
 * Shows an edit that the server wants confirmed as a diff. VS Code's own preview would let the user tick
 * a part of it, such as an exchange of indices without its sign.
 */
export class Preview implements vscode.Disposable {
  private readonly texts = new Map<string, string>();
  private readonly provider = vscode.workspace.registerTextDocumentContentProvider(scheme, {
    provideTextDocumentContent: (uri) => this.texts.get(uri.toString()),
  });
  private shown = 0;

  /** The edit to apply, which asks no more questions, or undefined if the user does not want it. */
  async confirm(edit: WorkspaceEdit): Promise<WorkspaceEdit | undefined> {
    const { changeAnnotations, ...confirmed } = edit;
    const question = Object.values(changeAnnotations ?? {}).find((annotation) => annotation.needsConfirmation)?.label;
    const change = edit.documentChanges?.[0];
    if (question === undefined || !TextDocumentEdit.is(change)) {
      return edit;
    }

    const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(change.textDocument.uri));
    if (document.version !== change.textDocument.version) {
      reportStaleEdit();
      return undefined;
    }

    const edits = change.edits.filter((part) => TextEdit.is(part));
    return (await this.ask(question, document, edited(document, edits))) ? confirmed : undefined;
  }

  dispose(): void {
    this.provider.dispose();
  }

  private async ask(question: string, document: vscode.TextDocument, text: string): Promise<boolean> {
    const name = path.posix.basename(document.uri.path);
    const [before, after] = [this.offer(name, document.getText()), this.offer(name, text)];
    try {
      await vscode.commands.executeCommand("vscode.diff", before, after, `${name}: preview`, { preview: false });
      const options = { title: `${question} in ${name}?`, ignoreFocusOut: true };
      return (await vscode.window.showQuickPick(["Apply", "Cancel"], options)) === "Apply";
    } finally {
      const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
      await vscode.window.tabGroups.close(
        tabs.filter(
          ({ input }) => input instanceof vscode.TabInputTextDiff && input.modified.toString() === after.toString(),
        ),
      );
      this.texts.delete(before.toString());
      this.texts.delete(after.toString());
    }
  }

  /** A read-only document with this text. Its name gives it the colours of the file's language. */
  private offer(name: string, text: string): vscode.Uri {
    const uri = vscode.Uri.from({ scheme, path: `/${name}`, query: String(++this.shown) });
    this.texts.set(uri.toString(), text);
    return uri;
  }
}

function edited(document: vscode.TextDocument, edits: TextEdit[]): string {
  const offsetOf = ({ line, character }: { line: number; character: number }): number =>
    document.offsetAt(new vscode.Position(line, character));
  const text = document.getText();
  let [result, position] = ["", 0];
  for (const { range, newText } of [...edits].sort(
    (left, right) => offsetOf(left.range.start) - offsetOf(right.range.start),
  )) {
    result += text.slice(position, offsetOf(range.start)) + newText;
    position = offsetOf(range.end);
  }

  return result + text.slice(position);
}
