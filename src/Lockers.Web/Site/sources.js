// The languages that run here, and which files make up a program.
import { library } from "./engine.js";

/** @import { LanguageName, Mark, Program, TextFile } from "./types.js" */

/** @type {Record<LanguageName, {id: string, name: string, file: string, canBeFollowed: boolean}>} */
export const PROGRAM_LANGUAGES = {
  Python: { id: "python", name: "Python", file: "lockers.py", canBeFollowed: true },
  CSharp: { id: "csharp", name: "C#", file: "Program.cs", canBeFollowed: true },
  JavaScript: { id: "javascript", name: "JavaScript", file: "lockers.js", canBeFollowed: false },
};

export const LANGUAGE_NAMES = /** @type {LanguageName[]} */ (Object.keys(PROGRAM_LANGUAGES));

/** @type {Record<string, string>} The id of a language, "project" or "other", by extension. */
let kindsOfFiles = {};

/** The library knows the extensions. Wait for this before asking what kind a file is. */
export async function loadKindsOfFiles() {
  kindsOfFiles = await library.call("kindsOfFiles");
}

/** @type {(name: string) => string|undefined} */
const kindOf = (name) => kindsOfFiles[name.match(/\.[^./]+$/)?.[0].toLowerCase() ?? ""];

/** @type {(name: string) => LanguageName|undefined} */
export const languageOf = (name) => LANGUAGE_NAMES.find((language) => PROGRAM_LANGUAGES[language].id === kindOf(name));

/** @type {(name: string) => boolean} */
export const isAProjectFile = (name) => kindOf(name) === "project";

/** @type {(name: string) => boolean} */
export const isInAnotherLanguage = (name) => Boolean(kindOf(name)) && !languageOf(name) && !isAProjectFile(name);

/**
 * Such a file is kept with a program, since it says which of the sources are built.
 * @type {(name: string) => boolean}
 */
export const isACSharpProject = (name) => /\.csproj$/i.test(name);

/** @type {(language: LanguageName) => Program} */
export const emptyProgram = (language) => ({ language, files: [{ name: PROGRAM_LANGUAGES[language].file, text: "" }] });

/** @type {(file: TextFile) => boolean} */
const hasOurWord = (file) => file.text.includes("NEEN");

/**
 * The language of most of the files that could print a verdict, or else of most. Nothing if that does not run here.
 * @param {TextFile[]} sources
 */
export function languageOfMost(sources) {
  const code = sources.filter((file) => !isAProjectFile(file.name));
  const telling = code.some(hasOurWord) ? code.filter(hasOurWord) : code;
  /** @type {(language: LanguageName|undefined) => number} */
  const countOf = (language) => telling.filter((file) => languageOf(file.name) === language).length;
  return [...LANGUAGE_NAMES, undefined]
    .map((language) => ({ language }))
    .sort((a, b) => countOf(b.language) - countOf(a.language))[0].language;
}

/**
 * The files in that language. The page shows in which file it starts, and lets one choose another.
 * @param {TextFile[]} sources
 * @returns {Program}
 */
export function programOf(sources) {
  const language = languageOfMost(sources) ?? "Python";
  /** @type {(file: TextFile) => boolean} */
  const isOwn = ({ name }) => languageOf(name) === language || (language === "CSharp" && isACSharpProject(name));
  const files = withoutCommonFolder(sources.filter(isOwn)).sort((a, b) => a.name.localeCompare(b.name));
  return { language, files: startingIn(files, likelyMainFiles({ language, files })[0].name) };
}

/**
 * The files in which a program most likely starts. There are several if we cannot tell.
 * @param {Program} program
 */
export function likelyMainFiles({ language, files }) {
  /** @type {((file: TextFile) => boolean)[]} The most telling first. */
  const signsOfAStart = [
    (file) => language !== "CSharp" || /\bMain\s*\(/.test(file.text) || fileNameOf(file.name) === "Program.cs",
    (file) => language === "CSharp" || !files.some((other) => other !== file && imports(other, file)),
    (file) => files.some((other) => other.name.startsWith(file.name.replace(/[^/]*$/, "")) && hasOurWord(other)),
    (file) => /input\(|stdin|readFileSync|ReadLine/.test(file.text),
    hasOurWord,
  ];
  let starts = files.filter((file) => !isACSharpProject(file.name));
  for (const sign of signsOfAStart) starts = starts.some(sign) ? starts.filter(sign) : starts;
  return starts.some(hasOurWord) || starts.every((file) => file.text === starts[0].text) ? starts : starts.slice(0, 1);
}

/** @type {(files: TextFile[], name: string) => TextFile[]} */
export const startingIn = (files, name) => [
  ...files.filter((file) => file.name === name),
  ...files.filter((file) => file.name !== name),
];

/** @type {(path: string) => string} */
export const fileNameOf = (path) => path.slice(path.lastIndexOf("/") + 1);

/**
 * @param {TextFile} user
 * @param {TextFile} used
 */
function imports(user, used) {
  const stem = fileNameOf(used.name).replace(/\.\w+$/, "");
  const lines = user.text.match(/\b(from|import|require)\b.*/g) ?? [];
  return lines.some((line) => line.split(/\W+/).includes(stem));
}

/**
 * @param {TextFile[]} files
 * @returns {TextFile[]}
 */
function withoutCommonFolder(files) {
  const folder = files[0].name.match(/^[^/]*\//)?.[0];
  if (!folder || !files.every((file) => file.name.startsWith(folder))) return files;
  return withoutCommonFolder(files.map((file) => ({ ...file, name: file.name.slice(folder.length) })));
}

/**
 * The innermost place in the program that an error names.
 * @param {string} errors
 * @param {TextFile[]} files
 */
export function placeOfError(errors, files) {
  const places = errors.split("\n").flatMap((line) => placesIn(line, files));
  // Python names the innermost call last, and the others name it first.
  return errors.includes("Traceback") ? places.at(-1) : places.at(0);
}

/**
 * As in: File "a.py", line 3; a.cs(3,1); at F in a.cs:line 3; at f (a.js:3:1).
 * @param {string} text
 * @param {TextFile[]} files
 * @returns {(Mark & {file: string})[]}
 */
function placesIn(text, files) {
  return files.flatMap(({ name }) => {
    const escaped = name.replace(/[^\w\s]/g, "\\$&");
    const line = text.match(new RegExp(`(?:^|[ "(])${escaped}(?:", line |\\((?=\\d+,)|:line |:)(\\d+)`))?.[1];
    return line ? [{ file: name, line: Number(line) }] : [];
  });
}
