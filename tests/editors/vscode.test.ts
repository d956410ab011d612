import assert from "node:assert/strict";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import { before } from "node:test";
import { CodeServer } from "./code-server";
import { Steps } from "./steps";
import type { Workbench } from "./workbench";

// The folder is untrusted until a step trusts it.
const server = new CodeServer();
const vanishingTerm = "\\beta F_{ab} S^{ab}";
const trace = path.join(server.folder, "was-started");
const steps = new Steps(server);
let editor: Workbench;

function useServerPath(serverPath: string): void {
  mkdirSync(path.join(server.folder, ".vscode"), { recursive: true });
  writeFileSync(path.join(server.folder, ".vscode/settings.json"), JSON.stringify({ "canon.serverPath": serverPath }));
}

before(async () => {
  writeFileSync(path.join(server.folder, "stand-in"), `#!/bin/sh\n: > ${trace}\necho Not a server. >&2\nexit 1\n`, {
    mode: 0o755,
  });
  useServerPath("./stand-in");
  await server.start();
  editor = await steps.open(server.urlOf("paper.tex"));
});

steps.add("runs its own server and runtime, whatever an untrusted workspace says", async () => {
  await editor.status("Restricted Mode").waitFor();
  assert.ok(!existsSync(trace));
  assert.deepEqual(
    server.runtimesInUse().map((runtime) => runtime.startsWith(path.join(server.scratch, "extensions"))),
    [true],
  );
});

steps.add("says why the server cannot start, and recovers", async () => {
  await editor.command("Workspaces: Manage Workspace Trust");
  await editor.page
    .getByRole("button", { name: /^Trust/ })
    .first()
    .click();
  await editor.notification("Canon cannot start: Not a server.").waitFor();
  assert.ok(existsSync(trace));
  await editor.page.getByRole("button", { name: /^Close Modal Editor/ }).click();
  await editor.screenshot("failure");

  useServerPath("");
  await editor.status(/Canon: \d+\/\d+/).waitFor();
  await editor.command("Notifications: Clear All Notifications");
});

steps.add("underlines a vanishing term and says why", async () => {
  const squiggle = await editor.page.locator(".squiggly-warning").first().boundingBox();
  const start = await editor.pointOf(vanishingTerm);
  assert.ok(
    squiggle && Math.abs(squiggle.x - start.x) < 10 && Math.abs(squiggle.y + squiggle.height / 2 - start.y) < 5,
  );
  await editor.hover(vanishingTerm, 9, /F is antisymmetric in a, b.*summed: a, b/s);
  await editor.screenshot("editor");
});

steps.add("shows the symmetry group of a tensor", async () => {
  await editor.hover("R_{bacd}", 0, /order 8/i);
  await editor.screenshot("tensor");
});

steps.add("draws a term in light and dark themes", async () => {
  for (const colorScheme of ["dark", "light"] as const) {
    await editor.page.emulateMedia({ colorScheme });
    await editor.page.locator(colorScheme === "dark" ? ".monaco-workbench.vs-dark" : ".monaco-workbench.vs").waitFor();
    const hover = await editor.hover("R_{bacd}", 4, "-R_{abcd} R^{abcd}");
    assert.ok(
      await hover
        .locator("img")
        .evaluate((image: HTMLImageElement) => image.decode().then(() => image.naturalWidth > 0)),
    );
    await editor.screenshot(`diagram-${colorScheme}`);
  }
});

steps.add("rewrites a term to canonical form", async () => {
  await editor.click("R_{bacd}", 4);
  await editor.quickFix("Rewrite to canonical form");
  await editor.line("-R_{abcd} R^{abcd}").waitFor();
});

steps.add("removes the vanishing term with its quick fix, and undoes that", async () => {
  await editor.click(vanishingTerm, 9);
  await editor.quickFix("Remove the term");
  await editor.page.locator(".squiggly-warning").first().waitFor({ state: "detached" });
  await editor.line("F_{ab} F^{ab} .").waitFor();
  await editor.page.keyboard.press("Control+z");
  await editor.page.locator(".squiggly-warning").first().waitFor();
});

steps.add("renames a dummy index, and refuses to capture another", async () => {
  await editor.click("F_{ac} F_b{}^c", 4);
  await editor.rename("a");
  await editor.page.getByText("a is already a free index").first().waitFor();
  await editor.screenshot("refusal");

  await editor.click("F_{ac} F_b{}^c", 4);
  await editor.rename("e");
  await editor.line("F_{ae} F_b{}^e").waitFor();
});

steps.add("declares a tensor from the light bulb, and completes it", async () => {
  await editor.click("T_{ab}");
  await editor.quickFix("Declare tensor T_{ab}: symmetric (in canon.tens)");
  await editor.hover("T_{ab}", 0, "10 independent components");

  await editor.click("K = -R");
  await editor.page.keyboard.type("T");
  await editor.menu("Control+Space", ".suggest-widget", "T_{ab}");
  await editor.page.keyboard.press("Enter");
  await editor.line("T_{ab}K").waitFor();
  await editor.page.keyboard.type("c");
  await editor.line("T_{cb}K").waitFor();
  await editor.command("File: Save All Files");
  await editor.page.locator(".tab.dirty").first().waitFor({ state: "detached" });
});

steps.add("proposes declarations and colours them", async () => {
  rmSync(path.join(server.folder, "canon.tens"));
  await editor.hover("R_{abcd}", 0, "not declared");

  await editor.command("Canon: Propose Declarations for This Paper");
  await editor.status("Tensor declarations").waitFor();
  await editor.line("tensor").locator("span span:not(.mtk1)").first().waitFor();
  await editor.line("tensor F_{ab}: antisymmetric").waitFor();
  await editor.screenshot("declarations");

  await editor.command("Canon: Propose Declarations for This Paper");
  await editor.page.locator(".tab.active", { hasText: "Untitled" }).waitFor();
  await editor.line("tensor F_{ab}: antisymmetric").waitFor();
});
