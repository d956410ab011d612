// npm run compare -- FOLDER...: times the page on each folder, and lists where it differs from the command line.
import * as path from "node:path";
import { recordResults, resultsOfCommand, resultsOfPage } from "./results";
import { Site } from "./site";

const site = await Site.start();
for (const folder of process.argv.slice(2).map((name) => path.resolve(process.env.INIT_CWD ?? ".", name))) {
  const visit = await site.visit({}, recordResults);
  visit.page.setDefaultTimeout(0);
  const elapsed = await site.stopwatch();
  const first = visit.page
    .locator(".card", { hasNotText: "example.tex" })
    .first()
    .waitFor()
    .then(elapsed, () => "");
  const ofPage = await resultsOfPage(visit, folder);
  console.log(`${folder}: ${String(ofPage.findings.length)} findings and ${String(ofPage.steps.length)} steps`);
  console.log(`  done after ${await elapsed()}`);
  if ((await visit.page.locator(".card").count()) > 0) {
    console.log(`  first finding after ${await first}`);
  }

  const ofCommand = resultsOfCommand(folder);
  for (const list of ["findings", "steps"] as const) {
    const balance = new Map<string, number>();
    ofPage[list].forEach((line) => balance.set(line, (balance.get(line) ?? 0) + 1));
    ofCommand[list].forEach((line) => balance.set(line, (balance.get(line) ?? 0) - 1));
    for (const [line, surplus] of [...balance].filter((entry) => entry[1] !== 0)) {
      console.log(`  only ${surplus > 0 ? "on the page" : "on the command line"}: ${line}`);
      process.exitCode = 1;
    }
  }
  await visit.close();
}
await site.stop();
