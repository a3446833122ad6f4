// Joins the two modules that need packages with those packages, and collects their licences: node bundle.js SITE
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const site = process.argv[2];

const { metafile } = await build({
  entryPoints: ["Site/editor.js", "Site/languages/javascript.js"],
  outdir: site,
  bundle: true,
  format: "esm",
  minify: true,
  metafile: true,
});

/** @param {string} folder of a package */
function licenceOf(folder) {
  const file = readdirSync(folder).find((name) => name.startsWith("LICENSE"));
  if (!file) throw new Error(`${folder} has no licence`);
  return `${folder.split("node_modules/")[1]}\n\n${readFileSync(join(folder, file), "utf8")}`;
}

const folders = Object.keys(metafile.inputs).flatMap((path) => path.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
mkdirSync(join(site, "licences"), { recursive: true });
writeFileSync(join(site, "licences", "packages.txt"), [...new Set(folders)].sort().map(licenceOf).join("\n\n"));
