// Prints the table of docs/performance.md about the site: node bench/site.js SITE LOCKERS
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import sirv from "sirv";

const [site, lockers] = process.argv.slice(2);
const STUDENT = fileURLToPath(new URL("../examples/student.py", import.meta.url));
const SOLUTION = new URL("../examples/solution.cs", import.meta.url);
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
  // Both workers ask for the library, and the browser's cache answers the second.
  const files = [...new Set(paths)].map((path) => readFileSync(join(site, path === "/" ? "index.html" : path)));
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
await page.locator("#room").scrollIntoViewIfNeeded();
await page.frameLocator("#room").locator("#play").waitFor();
const atFirst = requested.splice(0);

const folder = mkdtempSync(join(tmpdir(), "lockers-"));
const inCSharp = join(folder, "Student.cs");
writeFileSync(inCSharp, readFileSync(SOLUTION, "utf8").replace("* 60 +", "* 100 +"));

/** @param {string} file */
async function findInPage(file) {
  await page.setInputFiles("#file", file);
  // The page looks after every frame, where a locator would look less and less often.
  await page.waitForFunction(() => document.querySelector("#main:not([aria-busy]) #result .finding") !== null);
}

/** @param {string[]} program */
function findOnCommandLine(...program) {
  const run = spawnSync(lockers, ["stress", "--seed", "1", ...program], { encoding: "utf8" });
  if (!run.stdout.includes("Rule:")) throw new Error(`no finding: ${run.stdout}${run.stderr}`);
}

/** @param {string} file */
async function measureInPage(file) {
  await findInPage(file);
  const megabytes = compressedMegabytes(requested.splice(0).filter((path) => !atFirst.includes(path)));
  return { megabytes, seconds: await medianSeconds(() => findInPage(file)) };
}

const python = await measureInPage(STUDENT);
const csharp = await measureInPage(inCSharp);
await browser.close();
server.close();

// Not a version manager's shim, whose slow start would flatter the page.
const pythonRatio = python.seconds / (await medianSeconds(() => findOnCommandLine("--", "/usr/bin/python3", STUDENT)));
const csharpRatio = csharp.seconds / (await medianSeconds(() => findOnCommandLine(inCSharp)));
rmSync(folder, { recursive: true });

console.log("| The site | Measured | At most |");
console.log("| --- | --- | --- |");
console.log(`| Loaded before the page is usable, with gzip | ${compressedMegabytes(atFirst)} MB | 3 MB |`);
console.log(`| Loaded for the first Python program, with gzip | ${python.megabytes} MB | |`);
console.log(`| Loaded for the first C# program, with gzip | ${csharp.megabytes} MB | 12 MB |`);
console.log(`| A finding in Python, against the command line's | ${pythonRatio.toFixed(1)} x | 3 x |`);
console.log(`| A finding in C#, against the command line's | ${csharpRatio.toFixed(1)} x | 1 x |`);
