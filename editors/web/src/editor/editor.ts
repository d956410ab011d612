import { isolateHistory } from "@codemirror/commands";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { Decoration, EditorView, hoverTooltip, keymap, type Tooltip, type ViewUpdate } from "@codemirror/view";
import type { Description, FileResult, Fix, Span } from "../engine/protocol";
import { cursorMenu, descriptionBox, openMenu } from "./cursor-menu";
import { FileText } from "./file-text";
import { setTicks, setup, tick } from "./setup";

export interface EditorEvents {
  edited(file: string, text: string): void;
  describe(file: string, offset: number): Promise<Description | null>;
  explain(): void;
  /** Asks to apply a fix that came with a result. */
  fix(fix: Fix, result: FileResult): void;
}

/** CodeMirror on one file at a time. Spans count as Canon does, in the file's own text. */
export class Editor {
  private readonly view: EditorView;
  /** Files shown earlier, each with its cursor and its history. */
  private readonly others = new Map<string, { state: EditorState; text: FileText }>();
  private text = new FileText("");
  private shown: string | undefined;

  constructor(
    parent: HTMLElement,
    private readonly events: EditorEvents,
  ) {
    this.view = new EditorView({ parent, extensions: EditorView.editable.of(false) });
  }

  get file(): string | undefined {
    return this.shown;
  }

  get selection(): Span {
    const { from, to } = this.view.state.selection.main;
    return { start: this.text.offsetOf(from), end: this.text.offsetOf(to) };
  }

  /** The text counts only for a file that has not been shown before. */
  show(file: string, text: string, isEditable: boolean): void {
    if (this.shown !== undefined) {
      this.others.set(this.shown, { state: this.view.state, text: this.text });
    }
    const next = this.others.get(file) ?? { state: this.stateOf(text, isEditable), text: new FileText(text) };
    [this.shown, this.text] = [file, next.text];
    this.view.setState(next.state);
    this.view.dispatch({ scrollIntoView: true });
  }

  closeAll(): void {
    this.others.clear();
    this.shown = undefined;
    this.view.setState(EditorState.create({ extensions: EditorView.editable.of(false) }));
  }

  mark(result: FileResult): void {
    const diagnostics = result.findings.map((finding): Diagnostic => ({
      ...this.rangeOf(finding.span),
      severity: finding.severity,
      message: finding.message,
      actions: finding.fixes.map((fix) => ({
        name: fix.title,
        apply: () => {
          this.events.fix(fix, result);
        },
      })),
    }));
    const holding = result.steps.filter((step) => step.verdict === "holds").map((step) => this.rangeOf(step.span));
    const ticks = holding.filter(({ from, to }) => from < to).map(({ from, to }) => tick.range(from, to));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics), {
      effects: setTicks.of(Decoration.set(ticks, true)),
    });
  }

  select(span: Span): void {
    const { from, to } = this.rangeOf(span);
    this.view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
  }

  focus(): void {
    this.view.focus();
  }

  apply(fix: Fix): void {
    const changes = fix.edits.map((edit) => ({ ...this.rangeOf(edit.span), insert: edit.text }));
    this.view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }

  openMenu(fixes: Fix[], description: Description | null, apply: (fix: Fix) => void): void {
    openMenu(this.view, fixes, description, apply);
  }

  private stateOf(doc: string, isEditable: boolean): EditorState {
    const explain = (): boolean => {
      this.events.explain();
      return true;
    };
    return EditorState.create({
      doc,
      extensions: [
        setup,
        cursorMenu,
        keymap.of([{ key: "Mod-.", run: explain }]),
        hoverTooltip((_, position) => this.hover(position), { hideOnChange: true }),
        EditorState.readOnly.of(!isEditable),
        EditorView.updateListener.of(this.update.bind(this)),
      ],
    });
  }

  private update(update: ViewUpdate): void {
    if (update.docChanged && this.shown !== undefined) {
      this.text = this.text.after(update.changes, update.state.doc);
      this.events.edited(this.shown, this.text.text);
    }
  }

  private async hover(position: number): Promise<Tooltip | null> {
    const text = this.text;
    const description =
      this.shown === undefined ? null : await this.events.describe(this.shown, text.offsetOf(position));
    if (description === null || text !== this.text) {
      return null;
    }

    const { from, to } = this.rangeOf(description.span);
    return { pos: from, end: to, create: () => ({ dom: descriptionBox(description) }) };
  }

  private rangeOf(span: Span): { from: number; to: number } {
    const within = (offset: number) => Math.min(this.text.positionOf(offset), this.view.state.doc.length);
    return { from: within(span.start), to: within(span.end) };
  }
}
