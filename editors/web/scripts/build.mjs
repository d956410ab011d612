// Builds the site in artifacts/site. With --page-only, keeps the WebAssembly of the last build.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import process from "node:process";
import { build } from "esbuild";

const [host, site] = ["../../artifacts/web-host", "../../artifacts/site"];

if (!process.argv.includes("--page-only")) {
  rmSync(host, { recursive: true, force: true });
  execFileSync("dotnet", ["publish", "../../src/Canon.Web", "-c", "Release", "-o", host], { stdio: "inherit" });
}

rmSync(site, { recursive: true, force: true });
// Some hosts hide a folder whose name starts with an underscore.
cpSync(`${host}/wwwroot/_framework`, `${site}/runtime`, { recursive: true });
cpSync("index.html", `${site}/index.html`);
cpSync("../vscode/media/icon.png", `${site}/icon.png`);
const { metafile } = await build({
  entryPoints: { page: "src/main.ts", worker: "src/engine/worker.ts", style: "src/style.css" },
  outdir: site,
  bundle: true,
  minify: true,
  metafile: true,
  format: "esm",
  target: "es2022",
  loader: { ".tex": "text", ".woff2": "file" },
});

const bundled = Object.keys(metafile.inputs).flatMap((input) => /^node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
const notices = ["../..", ...new Set(bundled)].map((folder) => {
  const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name)) ?? "LICENSE";
  const name = folder.startsWith("node_modules") ? folder.replace("node_modules/", "") : "Canon";
  return `== ${name}\n\n${readFileSync(`${folder}/${licence}`, "utf8")}`;
});
notices.push("== The .NET runtime and Pidgin\n\nThese are under the MIT licence too.\n");
writeFileSync(`${site}/licences.txt`, notices.join("\n\n"));
