import assert from "node:assert/strict";
import { after, test } from "node:test";
import { type Browser, chromium } from "playwright-core";
import type { CodeServer } from "./code-server";
import { onPath } from "./support";
import { Workbench } from "./workbench";

/** Tests that share one window of VS Code, in order. The first failure leaves a screenshot and fails the rest. */
export class Steps {
  private browser: Browser | undefined;
  private editor: Workbench | undefined;
  private hasFailed = false;

  constructor(server: CodeServer) {
    after(async () => {
      await this.browser?.close();
      await server.stop();
    });
  }

  /** Opens the window, and waits until Canon has checked its file. */
  async open(url: string): Promise<Workbench> {
    this.browser = await chromium.launch({
      executablePath: onPath("chromium"),
      args: ["--disable-gpu", "--disable-quic"],
    });
    const page = await this.browser.newPage({
      viewport: { width: 1000, height: 680 },
      deviceScaleFactor: 1.5,
      colorScheme: "light",
    });
    const editor = (this.editor = new Workbench(page));
    await page.goto(url);
    await editor
      .status(/Canon: \d+\/\d+/)
      .waitFor()
      .catch(async (error: unknown) => {
        await editor.screenshot("failed to open");
        throw error;
      });
    await editor.command("View: Toggle Primary Side Bar Visibility");
    return editor;
  }

  add(name: string, run: () => Promise<void>): void {
    void test(name, async () => {
      assert.ok(!this.hasFailed, "An earlier step failed.");
      try {
        await run();
      } catch (error) {
        this.hasFailed = true;
        await this.editor?.screenshot(`failed ${name}`);
        throw error;
      }
    });
  }
}
