// Serves the built site, and drives it in Chromium as a user would.
import assert from "node:assert/strict";
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import * as path from "node:path";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { onPath } from "../../../tests/editors/support";

export class Site {
  private constructor(
    private readonly server: ChildProcess,
    private readonly browser: Browser,
    readonly address: string,
  ) {}

  static async start(): Promise<Site> {
    const cwd = path.join(import.meta.dirname, "..");
    const server = spawn(process.execPath, ["scripts/serve.mjs", "0"], { cwd, stdio: ["ignore", "pipe", "inherit"] });
    process.on("exit", () => server.kill());
    const [line] = (await once(server.stdout, "data")) as [Buffer];
    const args = [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ];
    const browser = await chromium.launch({ executablePath: onPath("chromium"), args });
    return new Site(server, browser, /http\S+/.exec(line.toString())?.[0] ?? "");
  }

  /** A first visit, with the example checked. */
  async visit(options: BrowserContextOptions = {}, prepare?: (page: Page) => Promise<unknown>): Promise<Visit> {
    const context = await this.browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
    context.setDefaultTimeout(120_000);
    const visit = new Visit(await context.newPage());
    context.on("request", (request) => {
      if (new URL(request.url()).origin !== new URL(this.address).origin || request.method() !== "GET") {
        visit.problems.push(`${request.method()} ${request.url()}`);
      }
    });
    await prepare?.(visit.page);
    await visit.page.goto(this.address);
    await visit.settled();
    return visit;
  }

  /** Tells the time since now, on the clock and as CPU time of all the browser's processes. */
  async stopwatch(): Promise<() => Promise<string>> {
    const devTools = await this.browser.newBrowserCDPSession();
    const cpuTime = async () =>
      (await devTools.send("SystemInfo.getProcessInfo")).processInfo.reduce((sum, one) => sum + one.cpuTime, 0);
    const [cpu, clock] = [await cpuTime(), performance.now()];
    return async () =>
      `${((performance.now() - clock) / 1000).toFixed(1)} s (${((await cpuTime()) - cpu).toFixed(1)} s of CPU time)`;
  }

  async stop(): Promise<void> {
    await this.browser.close();
    this.server.kill();
  }
}

export class Visit {
  /** Uncaught errors, faults of Canon, and requests that could carry text away. */
  readonly problems: string[] = [];

  constructor(readonly page: Page) {
    page.on("pageerror", (error) => this.problems.push(error.message));
    page.on("console", (message) => message.type() === "error" && this.problems.push(message.text()));
    page.on("dialog", (dialog) => void dialog.accept());
  }

  /** Waits until the check is done and its cards are drawn. */
  async settled(): Promise<void> {
    await this.page.locator("body[data-state=done] #cards[aria-busy=false]").waitFor({ state: "attached" });
  }

  /** Does something that starts a check, and waits for its end. */
  async checked(act: () => Promise<unknown>): Promise<void> {
    await this.page.locator("body").evaluate((body) => (body.dataset.state = "waiting"));
    await act();
    await this.settled();
  }

  async drop(files: Record<string, Uint8Array | string>): Promise<void> {
    const encoded = Object.entries(files).map(
      ([name, content]) => [name, Buffer.from(content).toString("base64")] as const,
    );
    const dataTransfer = await this.page.evaluateHandle((entries) => {
      const transfer = new DataTransfer();
      for (const [name, content] of entries) {
        transfer.items.add(new File([Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0))], name));
      }
      return transfer;
    }, encoded);
    await this.page.dispatchEvent("#editor", "drop", { dataTransfer });
  }

  async dropFromDisk(file: string): Promise<void> {
    const devTools = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files: [file], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"] as const) {
      await devTools.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data });
    }
  }

  async paste(text: string): Promise<void> {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press("ControlOrMeta+v");
  }

  async download(): Promise<{ name: string; bytes: Buffer }> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.page.click("#download")]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  /** The code and the place of each finding on show. */
  async findings(): Promise<string[]> {
    const headers = await this.page.locator(".card header :is(code, .place)").allTextContents();
    return headers.flatMap((text, position) => (position % 2 === 0 ? `${text} ${headers[position + 1] ?? ""}` : []));
  }

  source(): Promise<string> {
    return this.page.innerText(".cm-content");
  }

  async close(): Promise<void> {
    await this.page.context().close();
    assert.deepEqual(this.problems, []);
  }
}
