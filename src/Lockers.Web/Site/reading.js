// Reads what someone drops or chooses: files, folders and zips.
import { library } from "./engine.js";
import { isInAnotherLanguage, isMadeByATool, languageOf } from "./sources.js";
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
const isSource = (path) => (languageOf(path) !== undefined || isInAnotherLanguage(path)) && !isMadeByATool(path);

/** @param {Uint8Array} bytes */
function decode(bytes) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Older editors on Windows save accents as one byte.
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/**
 * @param {string} name
 * @param {Uint8Array} bytes
 * @returns {Promise<TextFile>}
 */
async function textFile(name, bytes) {
  const text = decode(bytes).replace(/\r\n?/g, "\n");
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
export function sourcesInFolder(files, name) {
  const environments = files.flatMap(({ path }) => path.match(/^(.*\/.*\/)pyvenv\.cfg$/)?.[1] ?? []);
  const sources = files.filter(({ path }) => isSource(path) && !environments.some((each) => path.startsWith(each)));
  if (sources.length > MOST_SOURCES) throw new Refusal("tooMany", name);
  return Promise.all(sources.map(readText));
}

/** @param {Given} zip */
export async function sourcesInZip(zip) {
  const bytes = await bytesOf(zip, MOST_BYTES_OF_A_ZIP, "tooMany");
  const { unzipSync } = await import("fflate");
  let room = 4 * MOST_BYTES;
  /** @param {import("fflate").UnzipFileInfo} entry */
  function filter({ name, originalSize }) {
    const path = name.replaceAll("\\", "/");
    const isWanted = isSource(path) || path.endsWith("/pyvenv.cfg");
    room -= isWanted ? originalSize : 0;
    if (room < 0) throw new Refusal("tooMany", zip.path);
    return isWanted;
  }

  try {
    const files = Object.entries(unzipSync(bytes, { filter })).map(([name, content]) => ({
      path: `zip/${name.replaceAll("\\", "/")}`,
      file: new File([/** @type {Uint8Array<ArrayBuffer>} */ (content)], name),
    }));
    return sourcesInFolder(files, zip.path);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal("notAZip", zip.path);
  }
}

/**
 * All that was dropped. The browser gives it only during the event itself.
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
    if (isMadeByATool(entry.name)) continue;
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
