// Builds artifacts/canon-TARGET.vsix for each target on the command line, or for all six.
import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import process from "node:process";
import { createVSIX } from "@vscode/vsce";

/** The .NET runtime of each VS Code target. */
const runtimes = new Map([
  ["linux-x64", "linux-x64"],
  ["linux-arm64", "linux-arm64"],
  ["win32-x64", "win-x64"],
  ["win32-arm64", "win-arm64"],
  ["darwin-x64", "osx-x64"],
  ["darwin-arm64", "osx-arm64"],
]);

/** @param {string} target */
async function pack(target) {
  const runtime = runtimes.get(target);
  if (runtime === undefined) {
    throw new Error(`Unknown target ${target}. Choose from ${[...runtimes.keys()].join(", ")}.`);
  }

  rmSync("server", { recursive: true, force: true });
  const options = ["-c", "Release", "-r", runtime, "--self-contained", "-p:DebugType=none", "-o", "server"];
  execFileSync("dotnet", ["publish", "../../src/Canon.LanguageServer", ...options], { stdio: "inherit" });
  await createVSIX({
    target,
    packagePath: `../../artifacts/canon-${target}.vsix`,
    readmePath: "manual/page.md",
    dependencies: false,
    allowMissingRepository: true,
  });
}

/**
 * The manual travels with the extension. Its page can show only what is on the web, so its pictures and links
 * point into the repository in which a workflow builds it, and are left out of any other build.
 */
function addManual() {
  rmSync("manual", { recursive: true, force: true });
  cpSync("../../docs", "manual/docs", { recursive: true });
  copyFileSync("../../README.md", "manual/README.md");

  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_SHA: commit } = process.env;
  const page = readFileSync("README.md", "utf8").replace(
    /(!?)\[(.*?)]\(\.\.\/\.\.\/(.*?)\)/g,
    (_, picture, text, file) => {
      if (server && repository && commit) {
        const address = [server, repository, picture ? "raw" : "blob", commit, file].join("/");
        return `${String(picture)}[${String(text)}](${address})`;
      }

      return picture ? "" : String(text);
    },
  );
  writeFileSync("manual/page.md", page);
}

addManual();
mkdirSync("../../artifacts", { recursive: true });
copyFileSync("../../LICENSE", "LICENSE");
for (const target of process.argv.length > 2 ? process.argv.slice(2) : runtimes.keys()) {
  await pack(target);
}
