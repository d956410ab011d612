import * as path from "node:path";
import type { Locator, Page } from "playwright-core";
import { artifacts } from "./support";

const patience = 90_000;

/** Works VS Code's window with mouse and keyboard, as an author would. */
export class Workbench {
  constructor(readonly page: Page) {
    page.setDefaultTimeout(patience);
  }

  line(text: string): Locator {
    return this.page.locator(".part.editor .view-line", { hasText: text }).first();
  }

  status(text: string | RegExp): Locator {
    return this.page.locator(".statusbar-item", { hasText: text });
  }

  notification(text: string): Locator {
    return this.page.locator(".notification-list-item", { hasText: text });
  }

  /** The middle of the first character of a text, or of one further on. */
  async pointOf(text: string, offset = 0): Promise<{ x: number; y: number }> {
    return this.line(text).evaluate(
      (line, wanted) => {
        let rest = line.textContent.replaceAll("\u00a0", " ").indexOf(wanted.text) + wanted.offset;
        const nodes = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
        while (nodes.nextNode() && rest >= (nodes.currentNode as Text).length) {
          rest -= (nodes.currentNode as Text).length;
        }

        const range = document.createRange();
        range.setStart(nodes.currentNode, rest);
        range.setEnd(nodes.currentNode, rest + 1);
        const box = range.getBoundingClientRect();
        return { x: box.x + box.width / 3, y: box.y + box.height / 2 };
      },
      { text, offset },
    );
  }

  async click(text: string, offset = 0): Promise<void> {
    await this.dismissHover();
    const { x, y } = await this.pointOf(text, offset);
    await this.page.mouse.click(x, y);
    await this.page.mouse.move(0, 0);
  }

  /** Returns the hover once it shows what is expected. */
  async hover(text: string, offset: number, expected: string | RegExp): Promise<Locator> {
    return this.summon(this.page.locator(".monaco-hover:visible", { hasText: expected }), async () => {
      await this.dismissHover();
      const { x, y } = await this.pointOf(text, offset);
      await this.page.mouse.move(x, y, { steps: 2 });
    });
  }

  /** Returns the first row of a menu with this text, once a key has opened the menu. */
  async menu(key: string, widget: string, text: string): Promise<Locator> {
    return this.summon(this.page.locator(`${widget} .monaco-list-row:visible`, { hasText: text }).first(), async () => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press(key);
    });
  }

  /** Opens the next problem below its line, and the menu of its fixes beside it. */
  async problemWithFixes(code: string): Promise<void> {
    await this.summon(this.page.locator(".action-widget .monaco-list-row:visible", { hasText: code }), async () => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("F8");
      await this.page.locator(".marker-widget", { hasText: code }).waitFor();
      await this.page.keyboard.press("Control+.");
    });
  }

  async quickFix(title: string): Promise<void> {
    const action = await this.menu("Control+.", ".action-widget", title);
    const box = await action.boundingBox();
    // The menu ignores the mouse until it has moved.
    await this.page.mouse.move((box?.x ?? 0) + 40, (box?.y ?? 0) + 8, { steps: 3 });
    await action.click();
  }

  async rename(name: string): Promise<void> {
    await this.page.keyboard.press("F2");
    await this.page.locator(".rename-input:focus").fill(name);
    await this.page.keyboard.press("Enter");
  }

  async command(title: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(`>${title}`);
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: title }).first().click();
  }

  /** Opens a file of a workspace folder from the explorer, in a tab that stays. */
  async openFile(folder: string, name: string): Promise<void> {
    await this.command("File: Focus on Files Explorer");
    const row = (text: string): Locator =>
      this.page.locator(".explorer-folders-view .monaco-list-row", { hasText: text }).first();
    if ((await row(folder).getAttribute("aria-expanded")) === "false") {
      await row(folder).click();
    }

    await row(name).dblclick();
    await this.page.locator(".tab.active", { hasText: name }).waitFor();
  }

  /** With a height, only the top of the window. */
  async screenshot(name: string, height?: number): Promise<void> {
    const file = path.join(artifacts, "screenshots", `${name}.png`);
    const clip = height === undefined ? undefined : { x: 0, y: 0, width: this.page.viewportSize()?.width ?? 0, height };
    await this.page.screenshot({ path: file, animations: "disabled", clip });
  }

  /** VS Code drops a request that another overtakes, such as its own for the light bulb. So this asks again. */
  private async summon(widget: Locator, ask: () => Promise<void>): Promise<Locator> {
    for (let timeout = 3_000; ; timeout *= 2) {
      await ask();
      try {
        await widget.waitFor({ timeout });
        return widget;
      } catch (error) {
        if (timeout > patience / 2) {
          throw error;
        }
      }
    }
  }

  private async dismissHover(): Promise<void> {
    await this.page.mouse.move(0, 0);
    await this.page.keyboard.press("Escape");
    await this.page.locator(".monaco-hover:visible").waitFor({ state: "hidden" });
  }
}
