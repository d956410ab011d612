import * as vscode from "vscode";
import { isServed } from "./languages";

/** The parameters of the server's `canon/formulas` notification. */
export interface FormulaCounts {
  uri: string;
  found: number;
  indexed: number;
  checked: number;
  /** Absent until the steps have been judged. */
  steps?: StepCounts | null;
}

type StepCounts = Record<"holds" | "slip" | "states" | "open" | "unread" | "total", number>;

/** Counts the active file's checked formulas and the steps that hold, so that silence means something. */
export class Status implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem("canon.status", vscode.StatusBarAlignment.Right);
  private readonly counts = new Map<string, FormulaCounts>();
  private readonly subscriptions = vscode.Disposable.from(
    this.item,
    vscode.window.onDidChangeActiveTextEditor(() => {
      this.render();
    }),
    vscode.workspace.onDidCloseTextDocument((document) => this.counts.delete(document.uri.toString())),
  );
  private failed = false;

  constructor() {
    this.item.name = "Canon";
  }

  reset(state: "starting" | "failed"): void {
    this.failed = state === "failed";
    this.counts.clear();
    this.render();
  }

  update(counts: FormulaCounts): void {
    this.counts.set(vscode.Uri.parse(counts.uri).toString(), counts);
    this.render();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private render(): void {
    const document = vscode.window.activeTextEditor?.document;
    const served = document !== undefined && isServed(document);
    void vscode.commands.executeCommand("setContext", "canon.servesEditor", served);

    const counts = document && this.counts.get(document.uri.toString());
    if (!served || counts?.found === 0) {
      this.item.hide();
    } else if (this.failed) {
      this.show("$(error) Canon", "Canon is not running. Click to restart it.", "canon.restart");
    } else if (counts) {
      this.show(summarize(counts), explain(counts), "workbench.actions.view.problems");
    } else {
      this.show("$(sync~spin) Canon", "Canon is reading this file.", "canon.showLog");
    }
  }

  private show(text: string, tooltip: string, command: string): void {
    Object.assign(this.item, { text, tooltip, command });
    this.item.show();
  }
}

function summarize({ indexed, checked, steps }: FormulaCounts): string {
  const formulas = `Canon: ${String(checked)}/${String(indexed)}`;
  if (!steps?.total) {
    return formulas;
  }

  const slips = steps.slip > 0 ? ` $(warning) ${String(steps.slip)}` : "";
  return `${formulas} · steps $(check) ${String(steps.holds)}/${String(steps.total)}${slips}`;
}

function explain({ found, indexed, checked, steps }: FormulaCounts): string {
  const lines = [
    `Formulas in this file: ${String(found)}. With indices: ${String(indexed)}. Checked: ${String(checked)}.`,
  ];
  if (checked < indexed) {
    lines.push("Hover on a formula to see why it was not checked.");
  }

  if (steps?.total) {
    const verdicts = (["holds", "slip", "states", "open", "unread"] as const).map(
      (name) => `${name} ${String(steps[name])}`,
    );
    lines.push(`Steps: ${verdicts.join(", ")}.`, "Hover on an = to see its verdict.");
  }

  return lines.join("\n");
}
