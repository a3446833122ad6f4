// The student's program: in the editor, in the browser's storage, and under test.
import { byId } from "./dom.js";
import { download } from "./download.js";
import { Editor } from "./editor.js";
import { call } from "./engine.js";
import { showJudgement } from "./judgement.js";
import { language } from "./language.js";
import { recallProgram, rememberProgram } from "./storage.js";
import { say } from "./words.js";
import { showResult, showStatus, work } from "./work.js";
/** @import { Judgement, Program, SourceFile } from "./types.js" */

const NAMES = { Python: "Python", CSharp: "C#", JavaScript: "JavaScript" };
const STACK_OVERFLOW_IN_JAVASCRIPT = "RangeError: Maximum call stack size exceeded";

const picker = /** @type {HTMLSelectElement} */ (byId("source-file"));
const editor = new Editor(byId("code"), change, testAgain);

/** @type {Program|undefined} */
let program;

/** @param {Program} opened */
export function openProgram(opened) {
  show(opened);
  keep(opened);
  showResult(() => []);
  return test(opened);
}

/** Makes room for something else. The program stays one click away. */
export function putProgramAside() {
  byId("main").classList.remove("with-program");
  byId("editor").hidden = true;
  byId("my-program").hidden = !program;
}

/** A program from an earlier visit is shown, but it runs only when its author asks. */
export function showKeptProgram() {
  const kept = recallProgram();
  if (kept) show(kept);
}

/** @param {Program} shown */
function show(shown) {
  program = shown;
  byId("main").classList.add("with-program", "used");
  byId("editor").hidden = false;
  byId("my-program").hidden = true;
  picker.replaceChildren(...shown.files.map((file) => new Option(file.name)));
  picker.disabled = shown.files.length === 1;
  showPickedFile();
}

function showPickedFile() {
  if (program) editor.show(program.files[picker.selectedIndex].text, program.language);
}

/** @param {string} text */
function change(text) {
  if (!program) return;
  program.files[picker.selectedIndex].text = text;
  keep(program);
}

/** @param {Program} kept */
function keep(kept) {
  byId("not-kept").hidden = rememberProgram(kept);
}

/** @param {Program} tested */
async function test(tested) {
  editor.markLine(undefined);
  showStatus(() => say.loadingLanguage(NAMES[tested.language]));
  await call("load", tested.language);
  showStatus(() => say.starting());
  /** @type {Record<string, Judgement>} */
  const judged = JSON.parse(await call("stress", tested));
  const errors = judged[language].errors ?? "";
  const notes = () => (errors.includes(STACK_OVERFLOW_IN_JAVASCRIPT) ? [say.smallStack()] : []);
  showJudgement(judged, () => say.fixProgram(), notes);
  markError(errors, tested.files);
}

function testAgain() {
  work(async () => {
    if (program) await test(program);
  });
}

/**
 * @param {string} errors
 * @param {SourceFile[]} files
 */
function markError(errors, files) {
  const places = errors.split("\n").flatMap((line) => placesIn(line, files));
  // Python names the innermost call last, and the others name it first.
  const place = errors.includes("Traceback") ? places.at(-1) : places.at(0);
  if (!place) return;
  if (picker.selectedIndex !== place.file) {
    picker.selectedIndex = place.file;
    showPickedFile();
  }
  editor.markLine(place.line);
}

/**
 * As in: File "a.py", line 3; a.cs(3,1); a.cs:line 3; a.js:3:1.
 * @param {string} text
 * @param {SourceFile[]} files
 */
function placesIn(text, files) {
  const place = text.match(/^(.*?)(?:", line |\((?=\d+,)|:line |:)(\d+)/);
  const names = files.map((file) => file.name).filter((name) => place?.[1].endsWith(name));
  const longest = names.sort((a, b) => b.length - a.length)[0];
  return place && longest ? [{ file: files.findIndex((file) => file.name === longest), line: Number(place[2]) }] : [];
}

picker.onchange = showPickedFile;
byId("again").onclick = testAgain;
byId("save").onclick = () => {
  const file = program?.files[picker.selectedIndex];
  if (file) download(file.name, file.text);
};
byId("my-program").onclick = () => {
  showResult(() => []);
  if (program) show(program);
};
