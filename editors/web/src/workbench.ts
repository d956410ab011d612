import { Editor } from "./editor/editor";
import { Stopped } from "./engine/engine";
import type { FileResult, Fix, Listing, Span } from "./engine/protocol";
import { CardList } from "./page/card-list";
import { byId } from "./page/dom";
import { attempt, messageOf, showNotice } from "./page/status";
import { Checker } from "./project/checker";
import { isRepositoryMark } from "./project/intake";
import type { Project } from "./project/project";
import { save } from "./project/storage";

/** Joins the editor, the list and the checker over one project. */
export class Workbench {
  readonly checker = new Checker(this.showResult.bind(this));
  readonly editor = new Editor(byId("editor", HTMLElement), {
    edited: this.edited.bind(this),
    describe: (file, offset) => this.checker.engine.ask("describe", file, offset).catch(() => null),
    explain: () => {
      attempt(this.explain());
    },
    fix: this.fix.bind(this),
  });
  private readonly cards = new CardList({
    typeset: (keys) => this.checker.engine.ask("cards", keys).catch(() => []),
    goTo: (result, span) => {
      attempt(this.goTo(result.file, span));
    },
    fix: this.fix.bind(this),
  });
  private readonly fileChoice = byId("file", HTMLSelectElement);
  private readonly presetChoice = byId("preset", HTMLSelectElement);
  private editCount = 0;

  /** Shows the project's text at once if it is known, since Canon takes a moment to load. */
  constructor(private project: Project) {
    const { shownFile, edits } = project.work;
    const text = edits.get(shownFile ?? "");
    if (shownFile !== undefined && text !== undefined) {
      this.editor.show(shownFile, text, true);
      this.listFile(shownFile);
    }
  }

  /** Asks first if edits would be lost. */
  mayClose(): boolean {
    const { original, work } = this.project;
    const isWorthKeeping = work.hasUndownloadedEdits && !original.isExample;
    return !isWorthKeeping || confirm(`Your edits to ${original.name} have not been downloaded. Discard them?`);
  }

  async open(project = this.project): Promise<void> {
    let listing: Listing;
    try {
      listing = await this.checker.open(project);
    } catch (error) {
      if (error instanceof Stopped) {
        throw error;
      }
      this.checker.check();
      throw new Error(`${project.original.name} cannot be read: ${messageOf(error).replace(/\.$/, "")}.`, {
        cause: error,
      });
    }

    if (project !== this.project) {
      this.editor.closeAll();
      this.project = project;
    }
    showNotice(listing.skipped.slice(0, 3).join(" ") + (listing.skipped.length > 3 ? " And more." : ""));
    byId("invitation", HTMLElement).hidden = !project.original.isExample;
    this.fileChoice.replaceChildren(...listing.files.map((file) => new Option(file, file)));
    this.presetChoice.replaceChildren(new Option("No preset", ""), ...listing.presets.map((name) => new Option(name)));
    this.presetChoice.value = project.work.preset;
    this.cards.choose(false);
    await this.show(project.work.shownFile ?? listing.main);
    this.checker.check();
  }

  async show(file: string): Promise<void> {
    if (file !== this.editor.file) {
      const project = this.project;
      const { text, isEditable } = await this.checker.engine.ask("read", file);
      if (project !== this.project) {
        return;
      }
      this.editor.show(file, text, isEditable);
      this.mark(this.checker.results.get(file));
    }
    this.listFile(file);
    this.project.work.shownFile = file;
    this.save();
  }

  usePreset(preset: string): void {
    this.project.work.preset = preset;
    this.save();
    this.checker.check();
  }

  /** Opens the menu at the cursor. */
  async explain(): Promise<void> {
    const { file, selection } = this.editor;
    if (file === undefined) {
      return;
    }

    const [engine, editCount] = [this.checker.engine, this.editCount];
    const [fixes, description] = await Promise.all([
      engine.ask("actions", file, selection),
      engine.ask("describe", file, selection.start),
    ]);
    const isCurrent = () => editCount === this.editCount;
    if (isCurrent() && file === this.editor.file) {
      this.editor.openMenu(fixes, description, (fix) => {
        attempt(this.apply(fix, isCurrent));
      });
    }
  }

  async download(): Promise<void> {
    const [{ original, work }, editCount] = [this.project, this.editCount];
    const uploads = original.uploads.filter((upload) => !isRepositoryMark(upload));
    const { name, content } = await this.checker.engine.ask("download", uploads);
    const link = document.createElement("a");
    link.href = URL.createObjectURL(content);
    link.download = name?.split("/").at(-1) ?? `${original.name.replace(/(\.zip|\.tar|\.t?gz)+$/i, "")}.zip`;
    link.click();
    setTimeout(URL.revokeObjectURL.bind(URL, link.href), 60_000);
    work.hasUndownloadedEdits &&= editCount !== this.editCount;
    this.save();
  }

  private edited(file: string, text: string): void {
    this.editCount++;
    this.project.work.edits.set(file, text);
    this.project.work.hasUndownloadedEdits = true;
    this.checker.edited(file);
    this.save();
  }

  private showResult(result: FileResult | undefined, isComplete: boolean): void {
    this.cards.show(this.checker.results.values(), isComplete);
    this.mark(result);
  }

  private mark(result: FileResult | undefined): void {
    if (result && result.file === this.editor.file && this.checker.isCurrent(result)) {
      this.editor.mark(result);
    }
  }

  private async goTo(file: string, span: Span): Promise<void> {
    await this.show(file);
    this.editor.select(span);
    this.editor.focus();
  }

  private fix(fix: Fix, result: FileResult): void {
    attempt(this.apply(fix, () => this.checker.isCurrent(result)));
  }

  private async apply(fix: Fix, isCurrent: () => boolean): Promise<void> {
    await this.show(fix.file);
    if (!isCurrent() || this.editor.file !== fix.file) {
      throw new Error("The text has changed since that fix was made. Try again once the check is done.");
    }
    this.editor.select(fix.edits.at(-1)?.span ?? this.editor.selection);
    this.editor.apply(fix);
  }

  /** A file that a paper includes under an unusual name is listed once it is shown. */
  private listFile(file: string): void {
    if (!Array.from(this.fileChoice.options).some((option) => option.value === file)) {
      this.fileChoice.add(new Option(file, file));
    }
    this.fileChoice.value = file;
  }

  // An untouched example is not kept, so that a later version of the page can bring a new one.
  private save(): void {
    if (!this.project.original.isExample || this.project.work.hasUndownloadedEdits) {
      save(this.project).catch((error: unknown) => {
        showNotice(`This browser does not keep your work (${messageOf(error)}). Download it before you leave.`);
      });
    }
  }
}
