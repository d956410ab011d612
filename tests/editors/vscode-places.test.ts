import assert from "node:assert/strict";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import { before } from "node:test";
import { CodeServer } from "./code-server";
import { Steps } from "./steps";
import type { Workbench } from "./workbench";

// One workspace folder is on disk, with a derivation and a notebook. The other is a book in a virtual file system.
const server = new CodeServer();
const steps = new Steps(server);
const inScratch = (name: string): string => path.join(server.scratch, name);
const cell = (source: string): object => ({ cell_type: "markdown", metadata: {}, source });
const files = {
  "both.code-workspace": JSON.stringify({ folders: [{ path: "derivation" }, { uri: "shared://host/book" }] }),
  "derivation/notes.ipynb": JSON.stringify({
    cells: [cell("Fields <!-- canon: tensor B_{ab}: antisymmetric -->"), cell("Its trace is $x + B^a{}_a$.")],
    metadata: {},
    nbformat: 4,
    nbformat_minor: 4,
  }),
  "host/book/canon.tens": "tensor S_{ab}: symmetric\n",
  "host/book/main.tex": String.raw`\documentclass{book}
\begin{document}
A tensor $K_{ab} w^b$.
\input{parts/one}
\end{document}`,
  "host/book/parts/one.tex": "The coupling is $x + K_{ab} S^{ab}$.\n",
};
let editor: Workbench;

async function expectProblems(label: RegExp): Promise<void> {
  await editor.page.locator(".statusbar").getByLabel(label).first().waitFor();
}

before(async () => {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(inScratch(name)), { recursive: true });
    writeFileSync(inScratch(name), text);
  }

  cpSync(path.join(import.meta.dirname, "derivation"), inScratch("derivation"), { recursive: true });
  server.addExtension(path.join(import.meta.dirname, "virtual-files"));
  await server.start();
  editor = await steps.open(server.urlOf(inScratch("derivation/maxwell.tex"), inScratch("both.code-workspace")));
});

steps.add("ticks the steps that hold, counts them and says what they use", async () => {
  await editor.page.locator(".view-line", { hasText: "✓" }).nth(2).waitFor();
  await editor.status(/steps\s+3\/4/).waitFor();
  await editor.hover(String.raw`&=`, 1, /holds.*maxwell\.tex:4/s);
  await editor.screenshot("verdict");
});

steps.add("catches a slipped sign and corrects it", async () => {
  await editor.click(String.raw`- \partial^\nu`);
  await editor.page.keyboard.press("Delete");
  await editor.page.keyboard.insertText("+");
  await expectProblems(/Warnings: 1/);
  await editor.page.locator(".view-line", { hasText: "✓" }).nth(2).waitFor({ state: "detached" });

  await editor.page.keyboard.press("ArrowLeft");
  await editor.problemWithFixes("wrong-step");
  await editor.screenshot("wrong-sign", 460);

  await editor.page.keyboard.press("Enter");
  await editor.line(String.raw`A^\nu - \partial^\nu`).waitFor();
  await expectProblems(/^No Problems/);
});

steps.add("reads a book in a virtual file system, and saves a declaration from a hover there", async () => {
  await editor.openFile("book", "main.tex");
  const hover = await editor.hover("K_{ab}", 0, "not declared");
  await editor.screenshot("reading");
  await hover.getByText("antisymmetric").click();

  // The warning is in a chapter that was never opened.
  await expectProblems(/^Warnings: 1/);
  const isSaved = (): boolean =>
    readFileSync(inScratch("host/book/canon.tens"), "utf8").includes("tensor K_{ab}: antisymmetric");
  for (let tries = 0; !isSaved(); tries++) {
    assert.ok(tries < 300, "The declaration was not saved.");
    await editor.page.waitForTimeout(100);
  }
});

steps.add("checks a notebook's cell with what the cell before it declares", async () => {
  await editor.openFile("derivation", "notes.ipynb");
  await expectProblems(/^Warnings: 2/);
  await editor.command("Problems: Focus on Problems View");
  await editor.page.locator(".markers-panel .monaco-list-row", { hasText: "B is antisymmetric" }).waitFor();
  await editor.screenshot("notebook");
});
