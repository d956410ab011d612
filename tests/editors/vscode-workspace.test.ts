import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import { before } from "node:test";
import { CodeServer } from "./code-server";
import { Steps } from "./steps";
import type { Workbench } from "./workbench";

// A chapter is open. Its book lies below a file of declarations, in one of two workspace folders, which alone uses gr.
const server = new CodeServer();
const steps = new Steps(server);
const inScratch = (name: string): string => path.join(server.scratch, name);
const typed = String.raw`K = R_{\nu\mu\rho\sigma} R^{\mu\nu\rho\sigma}`;
const files = {
  "both.code-workspace": JSON.stringify({ folders: [{ path: "paper" }, { path: "gravity" }] }),
  "gravity/.vscode/settings.json": JSON.stringify({ "canon.use": ["gr"] }),
  "gravity/group.tens": "tensor L_{ab}: symmetric\ntensr N_{ab}\n",
  "gravity/book/main.tex": String.raw`\documentclass{book} \begin{document} $Q_{ab} = -Q_{ba}$
    \input{parts/one} \end{document}`,
  "gravity/book/parts/one.tex": String.raw`Recall that $F_{\mu\nu} = -F_{\nu\mu}$ and $L_{ab} = L_{ba}$.
\[ Z = x + F_{\mu\nu} T^{\mu\nu} \]
\[ ${typed} \]
\[ J = 3 R_{\mu\nu\sigma\rho} R^{\mu\nu\rho\sigma} \]
`,
};
const onlyTheWarning = /^Warnings: 1/;
let editor: Workbench;

async function typeAboveTheText(text: string): Promise<void> {
  await editor.line("Recall").click();
  await editor.page.keyboard.press("Control+Home");
  await editor.page.keyboard.insertText(`${text}\n`);
}

async function expectRefusal(): Promise<void> {
  await editor.notification("The file changed meanwhile, so Canon edited nothing.").waitFor();
  await editor.line(typed).waitFor();
  await editor.screenshot("stale");
  await editor.command("Notifications: Clear All Notifications");
}

async function preview(): Promise<void> {
  await editor.command("Canon: Rewrite Every Term in This File");
  await editor.page.locator(".quick-input-title", { hasText: "Rewrite 2 formulas in one.tex?" }).waitFor();
  await editor.page.locator(".monaco-diff-editor .view-line", { hasText: "K = -R" }).first().waitFor();
}

async function apply(): Promise<void> {
  await editor.page.locator(".quick-input-list .monaco-list-row", { hasText: "Apply" }).click();
}

before(async () => {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(inScratch(name)), { recursive: true });
    writeFileSync(inScratch(name), text);
  }

  await server.start();
  editor = await steps.open(server.urlOf(inScratch("gravity/book/parts/one.tex"), inScratch("both.code-workspace")));
});

steps.add("follows the settings of a folder, and shows the error in a closed file", async () => {
  await editor.page.getByLabel("Errors: 1, Warnings: 1").first().waitFor();
  await editor.command("Canon: Rewrite Every Term in This File");
  await editor.notification("error in group.tens").waitFor();
  await editor.command("Notifications: Clear All Notifications");

  writeFileSync(inScratch("gravity/group.tens"), "tensor L_{ab}: symmetric\n");
  await editor.page.getByLabel(onlyTheWarning).first().waitFor();
});

steps.add("edits nothing if a key is pressed while a command is pending", async () => {
  await editor.click(typed, 6);
  await server.whilePaused(async () => {
    await editor.command("Canon: Rewrite to Canonical Form");
    await editor.notification("Canon is rewriting").waitFor();
    await editor.screenshot("progress");
    await typeAboveTheText("First.");
  });
  await expectRefusal();
});

steps.add("edits nothing once a command is cancelled", async () => {
  await editor.click(typed, 6);
  await server.whilePaused(async () => {
    await editor.command("Canon: Rewrite to Canonical Form");
    await editor.notification("Canon is rewriting").getByRole("button", { name: "Cancel" }).click();
  });
  await editor.hover(typed, 6, /summed/);
  await editor.line(typed).waitFor();
});

steps.add("previews the rewrite of a file, and applies it only to the text that it showed", async () => {
  await preview();
  await editor.screenshot("preview");
  await editor.page
    .locator(".tab", { hasText: "one.tex", hasNotText: "preview" })
    .click({ position: { x: 20, y: 20 } });
  await editor.page.locator(".monaco-diff-editor").waitFor({ state: "hidden" });
  await editor.page.locator(".part.editor .view-lines").click({ position: { x: 100, y: 300 } });
  await editor.page.keyboard.press("Control+Home");
  await editor.page.keyboard.insertText("Second.\n");
  await apply();
  await expectRefusal();

  await preview();
  await apply();
  await editor.page.locator(".monaco-diff-editor").waitFor({ state: "hidden" });
  await editor.line(String.raw`K = -R_{\mu\nu\rho\sigma}`).waitFor();
  await editor.line(String.raw`J = -3 R_{\mu\nu\rho\sigma}`).waitFor();
});

steps.add("proposes for the whole book what neither the setting nor the file above declares", async () => {
  await typeAboveTheText("Unsaved: $M_{ab} = M_{ba}$.");
  await editor.command("Canon: Propose Declarations for This Paper");
  await editor.notification("canon.tens with 2 declarations").waitFor();
  await editor.line("tensor M_{ab}: symmetric").waitFor();
  await editor.screenshot("proposal");

  const statements = readFileSync(inScratch("gravity/book/canon.tens"), "utf8").match(/^\w[^%]*?(?= +%)/gm);
  assert.deepEqual(statements, ["tensor Q_{ab}: antisymmetric", "tensor M_{ab}: symmetric"]);
  assert.ok(!existsSync(inScratch("gravity/book/parts/canon.tens")));
  await editor.page.getByLabel(onlyTheWarning).first().waitFor();
});
