import { Engine, Stopped } from "../engine/engine";
import type { FileResult, Listing, Progress } from "../engine/protocol";
import { count } from "../page/dom";
import { attempt, messageOf, showNotice, showStatus } from "../page/status";
import type { Project } from "./project";

const typingPause = 200;

/** How long an edited file's new findings wait for its steps, so that the marks of steps do not blink. */
const waitForSteps = 500;

/** Keeps a worker in step with the project, and holds the latest result of each file. */
export class Checker {
  readonly results = new Map<string, FileResult>();
  private worker: Engine | undefined;
  private project: Project | undefined;
  /** Numbers the checks. Progress of any but the latest is about an older text. */
  private latestCheck = 0;
  private readonly unsent = new Set<string>();
  private readonly outdated = new WeakSet<FileResult>();
  /** The files that the latest check has come to. */
  private readonly reached = new Set<string>();
  private isBusy = false;
  private opening = 0;
  private typingTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly changed: (result: FileResult | undefined, isComplete: boolean) => void) {}

  /** A worker that knows of every edit. After a stop, a new one is started. */
  get engine(): Engine {
    if (!this.worker) {
      this.worker = new Engine(this.crash.bind(this));
      if (this.project) {
        attempt(this.worker.ask("open", this.project.original.uploads));
        this.sendWork(this.worker, this.project);
      }
    }
    // While a project is being opened, an edit to the old one would land in the new one.
    for (const file of this.opening > 0 ? [] : this.unsent) {
      attempt(this.worker.ask("edit", file, this.project?.work.edits.get(file) ?? ""));
      this.unsent.delete(file);
    }
    return this.worker;
  }

  /** Reads a project, which then replaces the present one. If it fails, the present one stays. */
  async open(project: Project): Promise<Listing> {
    // The worker may be in the middle of a long part of a check.
    if (this.isBusy) {
      this.stop();
    }
    const engine = this.engine;
    this.abandonCheck();
    showStatus("busy", this.project ? `Opening ${project.original.name}…` : "Loading Canon…");
    this.opening++;
    const listing = await engine.ask("open", project.original.uploads).finally(() => this.opening--);
    this.abandonCheck();
    this.project = project;
    this.unsent.clear();
    this.results.clear();
    this.changed(undefined, false);
    this.sendWork(engine, project);
    return listing;
  }

  check(): void {
    this.abandonCheck();
    if (this.project && this.opening === 0) {
      const { preset, shownFile } = this.project.work;
      this.isBusy = true;
      showStatus("busy", "Checking…");
      attempt(this.engine.ask("use", preset ? [preset] : []));
      attempt(this.run(this.latestCheck, shownFile ?? ""));
    } else if (this.opening === 0) {
      showStatus("stopped", "No paper is open.");
    }
  }

  /** The project's work holds the new text. */
  edited(file: string): void {
    if (!this.project) {
      return;
    }
    this.abandonCheck();
    this.unsent.add(file);
    const result = this.results.get(file);
    if (result) {
      this.outdated.add(result);
    }
    showStatus("busy", "Checking…");
    this.typingTimer = setTimeout(this.check.bind(this), typingPause);
  }

  /** False if the file has been edited since, so that the result's offsets no longer hold. */
  isCurrent(result: FileResult): boolean {
    return this.results.get(result.file) === result && !this.outdated.has(result);
  }

  cancel(): void {
    this.stop();
    showStatus("stopped", "Cancelled. The list is not complete.");
  }

  private stop(): void {
    this.abandonCheck();
    this.worker?.stop();
    this.worker = undefined;
    this.isBusy = false;
  }

  private abandonCheck(): void {
    clearTimeout(this.typingTimer);
    this.reached.clear();
    this.latestCheck++;
  }

  private sendWork(engine: Engine, { work }: Project): void {
    work.edits.forEach((_, file) => this.unsent.add(file));
    attempt(engine.ask("use", work.preset ? [work.preset] : []));
  }

  /** Asks for one part at a time, so that the cards of each part, and any hover, get their turn before the next. */
  private async run(check: number, firstFile: string): Promise<void> {
    const engine = this.engine;
    attempt(engine.ask("beginCheck", check, firstFile));
    try {
      while (this.isBusy && check === this.latestCheck) {
        const progress = await engine.ask("advance");
        if (progress === null || check !== this.latestCheck) {
          return;
        }
        this.showProgress(progress);
      }
    } catch (error) {
      if (!(error instanceof Stopped)) {
        this.crash(messageOf(error));
      }
    }
  }

  private showProgress({ done, total, result }: Progress): void {
    const earlier = this.results.get(result.file);
    if (result.hasSteps || !earlier?.hasSteps) {
      this.accept(result, done === total);
    } else if (this.outdated.has(earlier)) {
      const check = this.latestCheck;
      setTimeout(() => {
        if (check === this.latestCheck && this.results.get(result.file) === earlier) {
          this.accept(result, false);
        }
      }, waitForSteps);
    }

    if (done === total) {
      this.isBusy = false;
      showStatus("done", this.summary());
    } else {
      const doing = 2 * done < total ? `Checked ${result.file}…` : "Checking the steps…";
      showStatus("busy", doing, done / total);
    }
  }

  private accept(result: FileResult, isLast: boolean): void {
    this.results.set(result.file, result);
    this.reached.add(result.file);
    if (isLast) {
      // An edit may have removed the only \input of a file.
      [...this.results.keys()].filter((file) => !this.reached.has(file)).forEach((file) => this.results.delete(file));
    }
    this.changed(result, isLast);
  }

  private crash(message: string): void {
    this.stop();
    showStatus("stopped", "Stopped. The list is not complete.");
    showNotice(`Canon stopped: ${message}. Your text is unharmed.`);
  }

  private summary(): string {
    const sum = (part: (result: FileResult) => number) =>
      [...this.results.values()].reduce((all, one) => all + part(one), 0);
    const [checked, indexed, found] = [sum((r) => r.checked), sum((r) => r.indexed), sum((r) => r.formulas)];
    const whole = `${count(found, "formula")} in ${count(this.results.size, "file")}`;
    return `Checked ${checked.toLocaleString("en")} of ${count(indexed, "formula")} with indices (${whole}).`;
  }
}
