import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import { test } from "node:test";
import { artifacts, onPath, root, scratchFolder } from "./support";

void test("Neovim, set up as the manual says, shows findings and ticks and applies fixes", (context) => {
  const scratch = scratchFolder();
  context.after(() => {
    rmSync(scratch, { recursive: true });
  });
  const [init, paper] = [path.join(scratch, "init.lua"), path.join(scratch, "paper/paper.tex")];
  writeFileSync(
    init,
    /```lua\n(.*?)```/s.exec(readFileSync(path.join(root, "docs/editor-setup.md"), "utf8"))?.[1] ?? "",
  );
  const original = readFileSync(paper, "utf8");
  const [derivation, copy] = [
    path.join(import.meta.dirname, "derivation/maxwell.tex"),
    path.join(scratch, "maxwell.tex"),
  ];
  copyFileSync(derivation, copy);

  execFileSync(
    onPath("nvim"),
    ["--clean", "-n", "-u", init, "-l", path.join(import.meta.dirname, "neovim.lua"), paper, copy],
    {
      env: {
        ...process.env,
        PATH: `${path.join(artifacts, "tool")}${path.delimiter}${process.env.PATH ?? ""}`,
        XDG_STATE_HOME: scratch,
      },
      timeout: 120_000,
    },
  );

  assert.equal(readFileSync(paper, "utf8"), original.replace(" + \\beta F_{ab} S^{ab}", ""));
  assert.equal(readFileSync(copy, "utf8"), readFileSync(derivation, "utf8"));
});
