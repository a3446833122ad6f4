// Makes the static site of the two runtimes, the sources in Site and their packages: node bundle.js SITE CSHARP NOTICES
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { marked } from "marked";

const [site, csharp, dotnetNotices] = process.argv.slice(2);
const ROOT = "../..";
const MODULES = `${ROOT}/node_modules`;
const PAGE = "../Lockers.Reports/Page";

const files = join(site, "new");

/** @type {(path: string) => string} */
const read = (path) => readFileSync(path, "utf8");

/** Each of these is a module that the page imports from "./texts.js". */
function texts() {
  const [en, nl] = ["en", "nl"].map((code) => read(`../Lockers.Cli/Packaging/Files/problem.${code}.md`));
  return {
    statement: { en: marked.parse(en), nl: marked.parse(nl) },
    exampleInput: en.split("```")[1].trimStart(),
    exampleProgram: { en: read(`${ROOT}/examples/student.py`), nl: read(`${ROOT}/examples/student_nl.py`) },
  };
}

/** @type {import("esbuild").Plugin} */
const modulesFromElsewhere = {
  name: "elsewhere",
  setup(builder) {
    builder.onResolve({ filter: /^\.\/(dom|language)\.js$/ }, ({ path, importer }) =>
      importer.includes("node_modules") ? undefined : { path: join(process.cwd(), PAGE, path) },
    );
    builder.onResolve({ filter: /^\.\/texts\.js$/ }, () => ({ path: "texts", namespace: "texts" }));
    builder.onLoad({ filter: /./, namespace: "texts" }, () => ({ contents: JSON.stringify(texts()), loader: "json" }));
  },
};

/** Returns the paths of all that went in. */
async function bundleScripts() {
  const options = { outdir: files, bundle: true, minify: true, metafile: true, plugins: [modulesFromElsewhere] };
  const results = [
    await build({ ...options, entryPoints: ["Site/site.js", "Site/worker.js"], format: "esm", splitting: true }),
    await build({ ...options, entryPoints: ["Site/languages/node.js"], format: "iife" }),
  ];
  return results.flatMap((result) => Object.keys(result.metafile?.inputs ?? {}));
}

function copyTheRest() {
  const quickJs = `${MODULES}/@jitl/quickjs-ng-wasmfile-release-sync/dist`;
  const copies = {
    csharp,
    dotnet: join(site, "wwwroot", "_framework"),
    "emscripten-module.wasm": `${quickJs}/emscripten-module.wasm`,
    "runner.py": "Site/languages/runner.py",
    "tracer.py": "Site/languages/tracer.py",
    // Many hosts have no type for .mjs, and a browser then refuses it.
    "pyodide/pyodide.js": `${MODULES}/pyodide/pyodide.mjs`,
    "pyodide/pyodide.asm.js": `${MODULES}/pyodide/pyodide.asm.mjs`,
    "pyodide/pyodide.asm.wasm": `${MODULES}/pyodide/pyodide.asm.wasm`,
    "pyodide/python_stdlib.zip": `${MODULES}/pyodide/python_stdlib.zip`,
    "pyodide/pyodide-lock.json": `${MODULES}/pyodide/pyodide-lock.json`,
  };
  for (const [name, source] of Object.entries(copies)) cpSync(source, join(files, name), { recursive: true });
  writeFileSync(join(files, "site.css"), [`${PAGE}/theme.css`, "Site/site.css", "Site/follow.css"].map(read).join(""));
}

/** @param {string} folder of a package */
function licenceOf(folder) {
  const file = readdirSync(folder).find((name) => name.startsWith("LICENSE"));
  if (!file) throw new Error(`${folder} has no licence`);
  return `${folder.split("node_modules/")[1]}\n\n${read(join(folder, file))}`;
}

/** @param {string[]} bundled */
function writeLicences(bundled) {
  const folder = join(site, "licences");
  const packages = bundled.flatMap((path) => path.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  cpSync("Licences", folder, { recursive: true });
  cpSync(`${ROOT}/LICENSE`, join(folder, "lockers.txt"));
  cpSync(join(dotnetNotices, "LICENSE.TXT"), join(folder, "dotnet.txt"));
  cpSync(join(dotnetNotices, "THIRD-PARTY-NOTICES.TXT"), join(folder, "dotnet-notices.txt"));
  writeFileSync(join(folder, "packages.txt"), [...new Set(packages)].sort().map(licenceOf).join("\n\n"));
}

/** A folder that is named after its content lets no cache mix the files of two versions. */
function nameTheFolder() {
  const hash = createHash("sha256");
  const entries = readdirSync(files, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  for (const path of entries.map((entry) => join(entry.parentPath, entry.name)).sort()) hash.update(readFileSync(path));

  const name = `files-${hash.digest("hex").slice(0, 10)}`;
  for (const earlier of readdirSync(site).filter((each) => /^files-[0-9a-f]{10}$/.test(each)))
    rmSync(join(site, earlier), { recursive: true });
  renameSync(files, join(site, name));
  writeFileSync(join(site, "index.html"), read("Site/index.html").replaceAll('"files/', `"${name}/`));
}

rmSync(files, { recursive: true, force: true });
mkdirSync(files);
writeLicences(await bundleScripts());
copyTheRest();
nameTheFolder();
