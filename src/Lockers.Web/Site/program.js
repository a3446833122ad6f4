// The place of the program: its editor, its files and its buttons.
import { byId } from "./dom.js";
import { areAlike, change, replace } from "./drafts.js";
import { Editor } from "./editor.js";
import { language } from "./language.js";
import { button, download, selectById } from "./parts.js";
import {
  emptyProgram,
  fileNameOf,
  isACSharpProject,
  LANGUAGE_NAMES,
  placeOfError,
  PROGRAM_LANGUAGES,
  startingIn,
} from "./sources.js";
import { drawFrom, state, update } from "./state.js";
import { exampleProgram } from "./texts.js";
import { say } from "./words.js";
/** @import { Notice } from "./state.js" */
/** @import { LanguageName, Mark, Program, TextFile } from "./types.js" */

const editor = new Editor(byId("code"), "source", changeText);

const shownFile = () => state.program.files.find((file) => file.name === state.tab) ?? state.program.files[0];

/**
 * @param {Program} program
 * @param {Partial<Notice>} [more] to say than that the earlier one is kept
 */
export function openProgram(program, more) {
  const draft = replace("program", program);
  const notice = draft
    ? { about: "replaced", undo: { place: /** @type {const} */ ("program"), draft }, ...more }
    : undefined;
  update({ tab: program.files[0].name, notice, test: undefined, following: undefined });
}

export const openExample = () =>
  openProgram({ language: "Python", files: [{ name: "student.py", text: exampleProgram[language] }] });

/**
 * Files with a name that it has take the place of those.
 * @param {Program} program
 * @param {TextFile[]} files
 * @returns {Program}
 */
export function withFiles(program, files) {
  /** @type {(own: TextFile, other: TextFile) => boolean} */
  const isTheSame = (own, other) => fileNameOf(own.name) === other.name || own.name === other.name;
  const kept = program.files.map((own) => ({ ...own, text: (files.find((file) => isTheSame(own, file)) ?? own).text }));
  const added = files.filter((file) => !program.files.some((own) => isTheSame(own, file)));
  return { ...program, files: [...kept, ...added] };
}

/** Where the last test crashed, if the program is still what was tested. */
export function currentError() {
  const errors = state.test?.judged?.[language].errors;
  if (!errors || !areAlike(state.test?.program, state.program)) return undefined;
  return placeOfError(errors, state.program.files);
}

/** @param {Mark & {file: string}} place */
export function goTo(place) {
  update({ tab: place.file });
  editor.moveCursorTo(place);
}

/**
 * @param {string} text
 * @param {boolean} removesMuch
 */
function changeText(text, removesMuch) {
  const files = state.program.files.map((file) => (file === shownFile() ? { ...file, text } : file));
  change("program", { ...state.program, files }, removesMuch, { notice: undefined });
}

/** @param {LanguageName} chosen */
function changeLanguage(chosen) {
  const [only, second] = state.program.files;
  if (second) openProgram(emptyProgram(chosen));
  else change("program", { language: chosen, files: [{ ...only, name: PROGRAM_LANGUAGES[chosen].file }] }, false);
}

function addFile() {
  const withoutExtension = prompt(say.nameOfFile())?.trim().split(".")[0];
  const typed = withoutExtension?.replace(/[^\p{L}\d_-]+/gu, "_");
  if (!typed) return;

  const name = PROGRAM_LANGUAGES[state.program.language].file.replace(/^\w+/, typed);
  const exists = state.program.files.some((file) => file.name === name);
  const files = exists ? state.program.files : [...state.program.files, { name, text: "" }];
  change("program", { ...state.program, files }, false, { tab: name });
  editor.moveCursorTo({ line: 1, column: 1 });
}

function removeFile() {
  openProgram({ ...state.program, files: state.program.files.filter((file) => file !== shownFile()) });
}

async function downloadAll() {
  const { files } = state.program;
  if (files.length === 1) {
    download(fileNameOf(files[0].name), files[0].text);
    return;
  }

  try {
    const { strToU8, zipSync } = await import("fflate");
    const zip = zipSync(Object.fromEntries(files.map((file) => [file.name, strToU8(file.text)])));
    download("lockers.zip", /** @type {Uint8Array<ArrayBuffer>} */ (zip));
  } catch {
    // Without a connection the work must still be saved.
    for (const file of files) download(fileNameOf(file.name), file.text);
  }
}

function drawFiles() {
  const { files, language: chosen } = state.program;
  const names = files.map((file) => file.name).sort();
  const hadFocus = byId("tabs").contains(document.activeElement);
  const tabs = names.map((name) => button("", name, () => update({ tab: name })));
  const current = tabs[names.indexOf(shownFile().name)];
  for (const tab of tabs) tab.setAttribute("aria-pressed", `${tab === current}`);
  byId("tabs").replaceChildren(...tabs);
  if (hadFocus) current.focus();

  selectById("program-language").value = chosen;
  const sources = names.filter((name) => !isACSharpProject(name));
  selectById("main-file").replaceChildren(...sources.map((name) => new Option(name, name)));
  selectById("main-file").value = files[0].name;
  byId("main-picker").hidden = sources.length === 1;
  byId("remove-file").hidden = files.length === 1;
  editor.show(shownFile().name, shownFile().text, chosen);
}

function drawMark() {
  const place = currentError();
  editor.mark(place?.file === shownFile().name ? place : undefined);
}

for (const name of LANGUAGE_NAMES) selectById("program-language").add(new Option(PROGRAM_LANGUAGES[name].name, name));
byId("program-language").onchange = () =>
  changeLanguage(/** @type {LanguageName} */ (selectById("program-language").value));
byId("main-file").onchange = () => {
  const files = startingIn(state.program.files, selectById("main-file").value);
  change("program", { ...state.program, files }, false, { tab: files[0].name });
};
byId("new").onclick = () => openProgram(emptyProgram(state.program.language));
byId("add-file").onclick = addFile;
byId("remove-file").onclick = removeFile;
byId("save").onclick = downloadAll;

drawFrom(["program", "tab"], drawFiles);
drawFrom(["test", "tab"], drawMark);
drawFrom([], () => editor.showHint(say.programHint()));
