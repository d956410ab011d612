import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import * as path from "node:path";
import { test } from "node:test";
import { artifacts, scratchFolder } from "./support";

void test("The tool, installed from its package, checks a paper outside the checkout", (context) => {
  const scratch = scratchFolder();
  context.after(() => {
    rmSync(scratch, { recursive: true });
  });

  const run = spawnSync(path.join(artifacts, "tool/canon"), ["check", "--strict"], {
    cwd: path.join(scratch, "paper"),
    encoding: "utf8",
  });

  assert.match(run.stdout, /^paper\.tex:9:\d+: warning: .*\[vanishing-term]/);
  assert.equal(run.status, 1);
});
