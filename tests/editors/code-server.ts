import assert from "node:assert/strict";
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import { createInterface } from "node:readline";
import { artifacts, onPath, scratchFolder } from "./support";

const quietSettings = {
  "chat.disableAIFeatures": true,
  "editor.cursorBlinking": "solid",
  "editor.fontSize": 15,
  "editor.minimap.enabled": false,
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "security.workspace.trust.banner": "never",
  "security.workspace.trust.startupPrompt": "never",
  "telemetry.telemetryLevel": "off",
  "window.autoDetectColorScheme": true,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
};

/** Real VS Code on a loopback port, with the packaged extension installed and no .NET in reach. */
export class CodeServer {
  readonly scratch = scratchFolder();
  readonly folder = path.join(this.scratch, "paper");
  private process: ChildProcess | undefined;
  private address = "";

  /** Installs one more extension from its folder, before the start. */
  addExtension(source: string): void {
    const manifest = JSON.parse(readFileSync(path.join(source, "package.json"), "utf8")) as Record<
      "publisher" | "name" | "version",
      string
    >;
    const id = `${manifest.publisher}.${manifest.name}`;
    const folder = path.join(this.scratch, "extensions", id);
    cpSync(source, folder, { recursive: true });
    const entry = {
      identifier: { id },
      version: manifest.version,
      location: { scheme: "file", path: folder },
      relativeLocation: id,
    };
    writeFileSync(path.join(folder, "../extensions.json"), JSON.stringify([entry]));
  }

  async start(): Promise<void> {
    const [program, env] = [onPath("code-server"), this.environment()];
    const data = path.join(this.scratch, "data");
    const options = ["--user-data-dir", data, "--extensions-dir", path.join(this.scratch, "extensions")];
    options.push("--disable-telemetry", "--disable-update-check", "--disable-proxy");
    mkdirSync(path.join(data, "User"), { recursive: true });
    writeFileSync(path.join(data, "User/settings.json"), JSON.stringify(quietSettings));

    // The launcher does not quote its arguments, and the checkout's path may hold a space.
    const vsix = path.join(this.scratch, "canon.vsix");
    symlinkSync(path.join(artifacts, `canon-${process.platform}-${process.arch}.vsix`), vsix);
    execFileSync(program, [...options, "--install-extension", vsix], { env });

    options.push("--bind-addr", "127.0.0.1:0", "--auth", "none");
    const server = (this.process = spawn(program, options, {
      env,
      detached: true,
      stdio: ["ignore", "pipe", "inherit"],
    }));
    for await (const line of createInterface(server.stdout)) {
      this.address = /listening on http:\/\/([\d.:]+)/.exec(line)?.[1] ?? "";
      if (this.address) {
        server.stdout.resume();
        return;
      }
    }

    throw new Error("code-server ended before it listened.");
  }

  /** The address of a window on a file, in the sample paper's folder or in a `.code-workspace`. */
  urlOf(file: string, workspace?: string): string {
    const payload = JSON.stringify([["openFile", `vscode-remote://${this.address}${path.resolve(this.folder, file)}`]]);
    const place: Record<string, string> = workspace === undefined ? { folder: this.folder } : { workspace };
    return `http://${this.address}/?${new URLSearchParams({ ...place, payload }).toString()}`;
  }

  /** The .NET runtimes that the processes started from this extension have loaded. */
  runtimesInUse(): string[] {
    return this.servers().map(({ runtime }) => runtime);
  }

  /** Keeps Canon's server from running meanwhile, so that a request stays pending however fast the machine is. */
  async whilePaused(run: () => Promise<void>): Promise<void> {
    const servers = this.servers();
    assert.equal(servers.length, 1);
    servers.forEach(({ id }) => process.kill(id, "SIGSTOP"));
    try {
      await run();
    } finally {
      servers.forEach(({ id }) => process.kill(id, "SIGCONT"));
    }
  }

  async stop(): Promise<void> {
    if (this.process?.pid !== undefined && this.process.exitCode === null) {
      process.kill(-this.process.pid, "SIGKILL");
      await once(this.process, "exit");
    }

    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 5 });
  }

  private servers(): { id: number; runtime: string }[] {
    const ids = readdirSync("/proc").filter((id) => /^\d+$/.test(id));
    return ids.flatMap((id) => {
      const maps = readOrEmpty(`/proc/${id}/maps`);
      const runtime = maps.includes(this.scratch) ? /\/\S*libcoreclr\.so/.exec(maps)?.[0] : undefined;
      return runtime === undefined ? [] : [{ id: Number(id), runtime }];
    });
  }

  /** The PATH holds only what code-server's launcher needs. */
  private environment(): NodeJS.ProcessEnv {
    const bin = path.join(this.scratch, "bin");
    mkdirSync(bin);
    for (const program of ["node", "sh", "dirname", "readlink", "uname"]) {
      symlinkSync(onPath(program), path.join(bin, program));
    }

    return { PATH: bin, HOME: this.scratch, EXTENSIONS_GALLERY: "{}" };
  }
}

function readOrEmpty(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return "";
  }
}
