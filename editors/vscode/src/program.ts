import { execFile } from "node:child_process";
import { chmod } from "node:fs/promises";
import { homedir } from "node:os";
import * as path from "node:path";
import { promisify } from "node:util";
import * as vscode from "vscode";

/** The `canon` program to run: the one that the settings name, or else the one that the extension carries. */
export async function findProgram(context: vscode.ExtensionContext): Promise<string> {
  // VS Code hides a workspace's value until the workspace is trusted: see restrictedConfigurations in package.json.
  const configured = vscode.workspace.getConfiguration("canon").get("serverPath", "").trim();
  if (configured) {
    return resolve(configured);
  }

  const bundled = context.asAbsolutePath(path.join("server", process.platform === "win32" ? "canon.exe" : "canon"));
  // A package made on Windows has lost the permission. Where this fails, starting the program reports the cause.
  await chmod(bundled, 0o755).catch(() => undefined);
  return bundled;
}

/** Runs one command of the program. A failure is thrown with the program's own words. */
export async function run(program: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(program, args)).stdout;
  } catch (error) {
    const { code, stderr, message } = error as NodeJS.ErrnoException & { stderr?: string };
    throw new Error(code === "ENOENT" ? `${program} does not exist.` : stderr?.trim() || message, { cause: error });
  }
}

/** A bare name is left for the PATH. An untrusted folder must not supply the file that a relative path names. */
function resolve(configured: string): string {
  if (/^~[\\/]/.test(configured)) {
    return path.join(homedir(), configured.slice(2));
  }

  const first = vscode.workspace.workspaceFolders?.[0]?.uri;
  const folder = vscode.workspace.isTrusted && first?.scheme === "file" ? first.fsPath : undefined;
  return path.basename(configured) === configured ? configured : path.resolve(folder ?? homedir(), configured);
}
