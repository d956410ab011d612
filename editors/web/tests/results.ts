// The findings and verdicts of a folder, from the page and from the command line, in one form.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import * as path from "node:path";
import type { Page } from "playwright-core";
import { artifacts } from "../../../tests/editors/support";
import type { FileResult } from "../src/engine/protocol";
import type { Visit } from "./site";

export interface Results {
  findings: string[];
  steps: string[];
}

interface Listed {
  file: string;
  line: number;
  code: string;
  message: string;
  verdict: string;
}

/** Keeps each result that a worker sends, for the page draws only the first cards. */
export function recordResults(page: Page): Promise<unknown> {
  return page.addInitScript(`
    window.recorded = [];
    window.Worker = class extends Worker {
      constructor(...parameters) {
        super(...parameters);
        this.addEventListener("message", ({ data: { value } }) => {
          if (value?.files) recorded = [];
          if (value?.result?.hasSteps) recorded.push(value.result);
        });
      }
    };`);
}

export async function resultsOfPage(visit: Visit, folder: string): Promise<Results> {
  await visit.checked(() => visit.page.setInputFiles("#folder", folder));
  const results = await visit.page.evaluate<FileResult[]>("recorded");
  const lists = results
    .filter((result) => !isNotebook(result))
    .map(({ file, findings, steps }) => {
      const text = new TextDecoder().decode(readFileSync(path.join(folder, file)));
      const place = (offset: number) => `${file}:${String(text.slice(0, offset).split(/\r\n?|\n/).length)}`;
      return {
        findings: findings.map(
          ({ span, code, message }) => `${place(span.start)} ${code} ${message.replace(/[\t\r\n]/g, " ")}`,
        ),
        steps: steps.map(({ span, verdict }) => `${place(span.start)} ${verdict}`),
      };
    });
  return { findings: lists.flatMap((list) => list.findings).sort(), steps: lists.flatMap((list) => list.steps).sort() };
}

/** Runs the program named by CANON, or else the one that `.ci/run` installs. */
export function resultsOfCommand(folder: string): Results {
  function run(command: string, list: "findings" | "steps"): Listed[] {
    const program = process.env.CANON ?? path.join(artifacts, "tool", "canon");
    const { stdout, error } = spawnSync(program, [command, "--format", "json"], {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 2 ** 30,
    });
    if (error) {
      throw error;
    }
    return (JSON.parse(stdout) as Record<typeof list, Listed[]>)[list].filter((listed) => !isNotebook(listed));
  }

  return {
    findings: run("check", "findings")
      .map(({ file, line, code, message }) => `${file}:${String(line)} ${code} ${message}`)
      .sort(),
    steps: run("steps", "steps")
      .map(({ file, line, verdict }) => `${file}:${String(line)} ${verdict}`)
      .sort(),
  };
}

// The page places these in their Markdown, and the command line in their JSON.
function isNotebook({ file }: { file: string }): boolean {
  return file.endsWith(".ipynb");
}
