// Reads what someone drops or chooses: files, folders and zips.
import { library } from "./engine.js";
import { isACSharpProject, isInAnotherLanguage, languageOf } from "./sources.js";
/** @import { TextFile } from "./types.js" */

/** @typedef {{path: string, file: File}} Given A file in a folder has that in its path. */

const MOST_BYTES = 5_000_000;
const MOST_BYTES_OF_A_ZIP = 200_000_000;
const MOST_SOURCES = 50;
const MOST_ENTRIES = 5_000;

/** A file that cannot be used, with the name of the notice that says why. */
export class Refusal extends Error {
  /**
   * @param {string} about
   * @param {string} fileName
   */
  constructor(about, fileName) {
    super(about);
    this.notice = { about, name: fileName };
  }
}

/** @type {(path: string) => boolean} */
const isSource = (path) => languageOf(path) !== undefined || isInAnotherLanguage(path) || isACSharpProject(path);

/**
 * The sources among the paths in a folder or a zip, without what tools have left there.
 * @param {string[]} paths
 * @param {string} name of the folder or the zip
 */
async function sourcePaths(paths, name) {
  const sources = (await library.call("ownFilesAmong", paths)).filter(isSource);
  if (sources.length > MOST_SOURCES) throw new Refusal("tooMany", name);
  return sources;
}

/**
 * @param {string} name
 * @param {Uint8Array} bytes
 * @returns {Promise<TextFile>}
 */
async function textFile(name, bytes) {
  const text = (await library.call("decode", bytes)).replace(/\r\n?/g, "\n");
  if (text.includes("\0")) throw new Refusal("notText", name);
  if (!/\.ipynb$/i.test(name)) return { name, text };

  const code = await library.call("codeOfNotebook", text);
  if (code === null) throw new Refusal("notANotebook", name);
  return { name: name.replace(/\w+$/, "py"), text: code };
}

/**
 * @param {Given} given
 * @param {number} most
 * @param {string} ifLarger the name of a notice
 */
async function bytesOf({ path, file }, most, ifLarger) {
  if (file.size > most) throw new Refusal(ifLarger, path);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new Refusal("unreadable", path);
  }
}

/** @type {(given: Given) => Promise<TextFile>} */
export const readText = async (given) => textFile(given.path, await bytesOf(given, MOST_BYTES, "tooLarge"));

/**
 * @param {Given[]} files of a folder
 * @param {string} name
 */
export async function sourcesInFolder(files, name) {
  const paths = await sourcePaths(
    files.map(({ path }) => path),
    name,
  );
  return Promise.all(files.filter(({ path }) => paths.includes(path)).map(readText));
}

/** @param {Given} zip */
export async function sourcesInZip(zip) {
  const bytes = await bytesOf(zip, MOST_BYTES_OF_A_ZIP, "tooMany");
  const { unzipSync } = await import("fflate");
  try {
    /** @type {Map<string, number>} */
    const sizes = new Map();
    // A filter that takes nothing only lists the zip.
    unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        sizes.set(name, originalSize);
        return false;
      },
    });
    const paths = await sourcePaths([...sizes.keys()], zip.path);
    const size = paths.reduce((sum, path) => sum + (sizes.get(path) ?? 0), 0);
    if (size > 4 * MOST_BYTES) throw new Refusal("tooMany", zip.path);

    const files = Object.entries(unzipSync(bytes, { filter: ({ name }) => paths.includes(name) }));
    return await Promise.all(files.map(([name, content]) => textFile(name.replaceAll("\\", "/"), content)));
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal("notAZip", zip.path);
  }
}

/**
 * Lists the dropped files. The browser gives them only during the event itself.
 * @param {DataTransfer} data
 * @returns {Promise<Given[]>}
 */
export async function droppedFiles(data) {
  const entries = [...data.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return [...data.files].map((file) => ({ path: file.name, file }));

  /** @type {Given[]} */
  const files = [];
  for (const entry of entries) {
    if (entries.length > MOST_ENTRIES) throw new Refusal("tooMany", entries[0].name);
    if (entry.isDirectory && (await library.call("hasAToolsName", entry.name))) continue;
    if (entry.isDirectory) entries.push(...(await entriesIn(/** @type {FileSystemDirectoryEntry} */ (entry))));
    else files.push({ path: entry.fullPath.slice(1), file: await fileOf(/** @type {FileSystemFileEntry} */ (entry)) });
  }
  if (files.length === 0) throw new Refusal("noSources", entries[0].name);
  return files;
}

/** @type {(entry: FileSystemFileEntry) => Promise<File>} */
const fileOf = (entry) => new Promise((resolve, reject) => entry.file(resolve, reject));

/** @param {FileSystemDirectoryEntry} folder */
async function entriesIn(folder) {
  const reader = folder.createReader();
  const all = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (some.length === 0) return all;
    all.push(...some);
  }
}
