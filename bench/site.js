// Prints the table of docs/performance.md about the site: node bench/site.js SITE LOCKERS
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import sirv from "sirv";

const [site, lockers] = process.argv.slice(2);
const STUDENT = fileURLToPath(new URL("../examples/student.py", import.meta.url));
const ROUNDS = 5;

/** @param {() => unknown} job */
async function medianSeconds(job) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    const start = performance.now();
    await job();
    times.push((performance.now() - start) / 1000);
  }
  return times.sort((a, b) => a - b)[Math.floor(ROUNDS / 2)];
}

/** @param {string[]} paths */
function compressedMegabytes(paths) {
  const files = paths.map((path) => readFileSync(join(site, path === "/" ? "index.html" : path)));
  return (files.reduce((sum, file) => sum + gzipSync(file).length, 0) / 1e6).toFixed(1);
}

/** @type {string[]} */
const requested = [];
const serve = sirv(site);
const server = createServer((request, response) => {
  requested.push(request.url ?? "/");
  serve(request, response);
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(undefined)));
const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());

const executablePath = execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
const page = await browser.newPage();
await page.goto(`http://127.0.0.1:${port}/`);
await page.frameLocator("#room").locator("#play").waitFor();
const atFirst = requested.splice(0);

async function findInPage() {
  await page.setInputFiles("#file", STUDENT);
  // The page looks after every frame, where a locator would look less and less often.
  await page.waitForFunction(() => document.querySelector("#working:not(.busy) ~ #result .finding") !== null);
}

function findOnCommandLine() {
  // Not a version manager's shim, whose slow start would flatter the page.
  const run = spawnSync(lockers, ["stress", "--seed", "1", "--", "/usr/bin/python3", STUDENT], { encoding: "utf8" });
  if (!run.stdout.includes("taken-lockers-free")) throw new Error(`no finding: ${run.stdout}${run.stderr}`);
}

await findInPage();
const inPage = await medianSeconds(findInPage);
await browser.close();
server.close();
const ratio = inPage / (await medianSeconds(findOnCommandLine));

console.log("| The site | Measured | At most |");
console.log("| --- | --- | --- |");
console.log(`| Loaded before the page is usable, with gzip | ${compressedMegabytes(atFirst)} MB | 3 MB |`);
console.log(`| Loaded for the first Python program, with gzip | ${compressedMegabytes(requested)} MB | |`);
console.log(`| A first finding (${inPage.toFixed(1)} s), against the command line's | ${ratio.toFixed(1)} x | 3 x |`);
