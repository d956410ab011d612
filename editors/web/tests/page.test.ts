// One visit to the built site. Each test goes on from the one before it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, before, test } from "node:test";
import { gzipSync, strToU8, unzipSync, zipSync } from "fflate";
import { artifacts, root } from "../../../tests/editors/support";
import { recordResults, resultsOfCommand, resultsOfPage } from "./results";
import { Site, type Visit } from "./site";

const mistake = String.raw`\[ A_\mu = B_\mu + C_\nu \]`;
const scratch = mkdtempSync(path.join(tmpdir(), "canon-"));
let site: Site;
let visit: Visit;

/** Latin-1, with line breaks of two kinds: all that a careless round trip would change. */
const chapterWith = (index: string) =>
  Buffer.from(`% Größe\r\nA field,\nand its sum:\r\n\\[ \\field{\\mu} = B_\\mu + C_${index} \\]\r\n`, "latin1");

const paper = {
  "main.tex": strToU8(
    String.raw`\documentclass{article} \usepackage{own} \begin{document} \input{parts/one} \end{document}`,
  ),
  "own.sty": strToU8(String.raw`\newcommand\field[1]{A_{#1}}`),
  "parts/one.tex": chapterWith("\\nu"),
  "figure.png": Uint8Array.from({ length: 20_000 }, (_, position) => position % 251),
};

before(async () => {
  site = await Site.start();
  visit = await site.visit({}, recordResults);
});

after(async () => {
  try {
    await visit.close();
  } finally {
    await site.stop();
    rmSync(scratch, { recursive: true });
  }
});

async function screenshot(name: string): Promise<void> {
  // CodeMirror notices a new width only after a moment.
  await visit.page.waitForTimeout(300);
  await visit.page.evaluate("document.fonts.ready");
  await visit.page.screenshot({ path: path.join(artifacts, "screenshots", `${name}.png`), fullPage: true });
}

async function pasteAnywhere(text: string): Promise<void> {
  await visit.page.focus("#show-findings");
  await visit.checked(() => visit.paste(text));
}

function unzip(bytes: Buffer): Record<string, Uint8Array> {
  return { ...unzipSync(new Uint8Array(bytes)) };
}

function writePaper(): string {
  const folder = path.join(scratch, "thesis");
  for (const [name, bytes] of Object.entries(paper)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), bytes);
  }
  return folder;
}

void test("opens on one wrong sign, marked in the source and in the typeset formula", async () => {
  const { page } = visit;
  assert.deepEqual(await visit.findings(), ["wrong-step example.tex:10"]);
  assert.equal(await page.textContent(".card math .mark"), "−");
  assert.equal(await page.textContent(".cm-lintRange"), "-");
  await screenshot("web");
  await page.emulateMedia({ colorScheme: "dark" });
  await screenshot("web-dark");
  await page.emulateMedia({ colorScheme: "light" });
});

void test("fits a phone", async () => {
  await visit.page.setViewportSize({ width: 360, height: 740 });
  await screenshot("web-phone");
  assert.equal(await visit.page.evaluate("document.documentElement.scrollWidth"), 360);
  await visit.page.setViewportSize({ width: 1280, height: 720 });
});

void test("shows a diagram on hover", async () => {
  await visit.page.locator(".cm-line .command", { hasText: "\\sigma" }).nth(1).hover();
  await visit.page.locator(".description img").waitFor();
  await visit.page.mouse.move(0, 0);
});

void test("fixes the sign, after which the step holds", async () => {
  await visit.checked(() => visit.page.click(".card .primary"));
  assert.deepEqual(await visit.findings(), []);
  assert.match(await visit.source(), /\+ \\pd_\\nu g/);
  await visit.page.click("#show-steps");
  await visit.page.locator(".card.holds", { hasText: "example.tex:8" }).waitFor();
});

void test("checks a bare formula that is pasted, and is used by keyboard alone", async () => {
  const { page } = visit;
  await pasteAnywhere(String.raw`A_\mu = B_\mu + C_\nu`);
  assert.deepEqual(await visit.findings(), ["free-index-mismatch pasted.tex:2"]);

  for (let presses = 0; !(await page.evaluate("document.activeElement.matches('.place')")); presses++) {
    assert.ok(presses < 10, "Tab does not reach the card.");
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("Enter");
  await page.locator(".cm-focused").waitFor();
  await page.keyboard.press("ControlOrMeta+.");
  await page.locator(".menu button:focus").waitFor();
  await visit.checked(() => page.keyboard.press("Enter"));
  assert.match(await visit.source(), /C_\\mu/);

  await visit.checked(() => page.keyboard.press("ControlOrMeta+z"));
  assert.equal((await visit.findings()).length, 1);
  const { name, bytes } = await visit.download();
  assert.deepEqual([name, bytes.toString()], ["pasted.tex", "\\[\nA_\\mu = B_\\mu + C_\\nu\n\\]\n"]);
});

void test("fixes a chapter of a zip, survives a reload, and downloads every other byte unchanged", async () => {
  await visit.checked(() => visit.drop({ "thesis.zip": zipSync(paper) }));
  assert.equal(await visit.page.inputValue("#file"), "main.tex");
  assert.deepEqual(await visit.findings(), ["free-index-mismatch parts/one.tex:4"]);
  assert.equal(await visit.page.textContent(".card .formula"), "Aμ=Bμ+Cν");

  await visit.checked(() => visit.page.click(".card .primary"));
  await visit.page.reload();
  await visit.settled();
  assert.deepEqual(await visit.findings(), []);
  assert.match(await visit.source(), /Größe[^]*C_\\mu/);

  const { name, bytes } = await visit.download();
  assert.equal(name, "thesis.zip");
  assert.deepEqual(unzip(bytes), {
    ...paper,
    "parts/one.tex": new Uint8Array(chapterWith("\\mu")),
  });
});

void test("reads a folder, and arXiv's two kinds of archive", async () => {
  const folder = writePaper();
  await visit.checked(() => visit.dropFromDisk(folder));
  assert.deepEqual(await visit.findings(), ["free-index-mismatch parts/one.tex:4"]);
  assert.deepEqual(unzip((await visit.download()).bytes)["figure.png"], paper["figure.png"]);

  await visit.checked(() => visit.drop({ "2401.00001v1": gzipSync(strToU8(mistake)) }));
  assert.deepEqual(await visit.findings(), ["free-index-mismatch 2401.00001v1.tex:1"]);

  await visit.checked(() => visit.drop({ "source.tar.gz": execFileSync("tar", ["-cz", "-C", folder, "."]) }));
  assert.deepEqual(await visit.findings(), ["free-index-mismatch parts/one.tex:4"]);
});

void test("refuses a broken or unsafe archive, and keeps the paper that was open", async () => {
  const refusals: [Uint8Array, RegExp][] = [
    [zipSync(paper).slice(0, 300), /^bad\.zip cannot be read: End of Central Directory/],
    [zipSync({ "../out.tex": strToU8(mistake) }), /"\.\.\/out\.tex" leads out/],
    [zipSync({ "paper.pdf": strToU8("%PDF-1.5") }), /no LaTeX or Markdown/],
  ];
  for (const [archive, message] of refusals) {
    await visit.checked(() => visit.drop({ "bad.zip": archive }));
    assert.match(await visit.page.innerText("#notice-text"), message);
    assert.deepEqual(await visit.findings(), ["free-index-mismatch parts/one.tex:4"]);
  }
});

void test("keeps markup in names, prose and formulas as text", async () => {
  const markup = `<img src=x onerror="document.title='run'">`;
  const text = `${markup}\n% canon: ${markup}\n\\[ A_\\mu = B_\\mu + C_\\nu \\quad \\text{</math>${markup}} \\]`;
  await visit.checked(() => visit.drop({ [`${markup}.tex`]: text }));
  assert.deepEqual(await visit.findings(), [`bad-declaration ${markup}.tex:2`, `free-index-mismatch ${markup}.tex:3`]);
  assert.match((await visit.page.textContent("div.formula")) ?? "", /<\/math><img/);
  assert.equal(await visit.page.locator("img[src=x]").count(), 0);
});

void test("reads deep nesting on the browser's stack, and the formula after it", async () => {
  const kinds = [
    ["{", "}"],
    ["(", ")"],
    ["\\left(1+", "\\right)"],
    ["\\frac{1}{", "}"],
    ["\\sqrt{", "}"],
    ["e^{", "}"],
    ["\\partial_a(", ")"],
  ];
  const nested = [95, 190, 10_000].flatMap((depth) =>
    kinds.map(([opening = "", closing = ""]) => `\\[ y_b = ${opening.repeat(depth)} x_b ${closing.repeat(depth)} \\]`),
  );
  const file = path.join(scratch, "deep", "deep.tex");
  mkdirSync(path.dirname(file));
  writeFileSync(file, [...nested, mistake].join("\n"));
  const results = await resultsOfPage(visit, path.dirname(file));
  assert.deepEqual(results, resultsOfCommand(path.dirname(file)));
  assert.ok(
    results.findings.some((line) => line.startsWith(`deep.tex:${String(nested.length + 1)} free-index-mismatch`)),
  );
});

void test("gives the findings and verdicts of the command line", async () => {
  const folder = path.join(root, "examples");
  const expected = resultsOfCommand(folder);
  assert.ok(expected.findings.length > 0 && expected.steps.length > 0);
  assert.deepEqual(await resultsOfPage(visit, folder), expected);
});

void test("shows findings as they come, and can be cancelled", async () => {
  const { page } = visit;
  const long = Array.from({ length: 40_000 }, (_, n) => `$x_a = ${String(n)} T_{ab} (v^b + w^b)$`).join("\n");
  await visit.drop({ "main.tex": `\\begin{document} ${mistake} \\end{document}`, "notes.md": long });
  await page.locator("body[data-state=busy] .card", { hasText: "main.tex:1" }).waitFor();
  await page.click("#cancel");
  assert.match(await page.innerText("#status"), /Cancelled/);
  assert.deepEqual(await visit.findings(), ["free-index-mismatch main.tex:1"]);

  await page.click("#show-steps");
  await page.locator(".card.warning").waitFor({ state: "detached" });
  assert.ok("notes.md" in unzip((await visit.download()).bytes));
  await visit.checked(() => page.click("#example"));
  assert.match(await visit.source(), /Christoffel/);
});
