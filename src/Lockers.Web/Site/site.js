// Takes what someone drops, chooses or pastes, and does what suits it. Nothing here reads the address.
import { byId } from "./dom.js";
import { download } from "./download.js";
import { call } from "./engine.js";
import { openInput, openOutput } from "./files.js";
import { language, LANGUAGES, setLanguage, writeLabels } from "./language.js";
import { openProgram, putProgramAside, showKeptProgram } from "./program.js";
import { drawNotice } from "./results.js";
import { passLanguageToRoom, showInRoom, showPickedCase, stopPlaying } from "./room.js";
import { recall, remember } from "./storage.js";
import { say } from "./words.js";
import { redraw, showResult, work } from "./work.js";
/** @import { Dropped, LanguageName } from "./types.js" */

const MOST_MEGABYTES = 5;

/** The languages that run here, and what a pasted program is called in each. */
const PASTED_NAMES = { Python: "lockers.py", CSharp: "Program.cs", JavaScript: "lockers.js" };

const chooser = /** @type {HTMLInputElement} */ (byId("file"));
const pasteBox = /** @type {HTMLTextAreaElement} */ (byId("paste"));
const languagePicker = /** @type {HTMLSelectElement} */ (byId("language"));
const steps = /** @type {HTMLDetailsElement} */ (byId("steps"));
const statement = /** @type {HTMLDetailsElement} */ (byId("statement"));

/** @param {File[]} files a pasted text has an empty name */
function open(files) {
  work(async () => {
    byId("main").classList.add("used");
    showResult(() => []);
    if (files.some((file) => file.size > MOST_MEGABYTES * 1_000_000)) {
      showResult(() => drawNotice(say.tooLarge(MOST_MEGABYTES), say.useCommandLine()));
      return;
    }
    byId("given").textContent = files.map((file) => file.name).join(", ");
    steps.open = false;
    await openIdentified(await Promise.all(files.map(identify)));
    byId("result").focus({ preventScroll: true });
  });
}

/**
 * @param {File} file
 * @returns {Promise<Dropped>}
 */
async function identify(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return { ...JSON.parse(await call("identify", bytes, file.name)), name: file.name, bytes };
}

/** @param {Dropped[]} files */
async function openIdentified(files) {
  /** @param {Dropped["kind"][]} kinds */
  const ofKind = (...kinds) => files.filter((file) => kinds.includes(file.kind));
  const sources = files.filter((file) => file.kind in PASTED_NAMES);
  const [input, secondInput] = ofKind("Input");
  const [output, secondOutput] = ofKind("Output");
  const [otherSource] = ofKind("Java", "C", "OtherSource");
  if (sources.length === 1 || (sources.length > 1 && sources.every((file) => file.kind === "CSharp"))) {
    await openSources(sources);
    return;
  }

  putProgramAside();
  if (otherSource) showSteps(otherSource.kind);
  else if (sources.length > 1 || secondInput || secondOutput)
    showResult(() => drawNotice(say.several(), say.dropOne()));
  else if (input) await openInput(input, output);
  else if (output) await openOutput(output);
  else showResult(() => drawNotice(say.notASource(), say.dropTheSources()));
}

/** @param {Dropped[]} sources of one language that runs here */
function openSources(sources) {
  const kind = /** @type {LanguageName} */ (sources[0].kind);
  const files = sources.map(({ name, text }) => ({
    name: name.replace(/\.ipynb$/i, ".py") || PASTED_NAMES[kind],
    text,
  }));
  return openProgram({ language: kind, files });
}

/** @param {Dropped["kind"]} kind */
function showSteps(kind) {
  byId("for-java").hidden = kind !== "Java";
  byId("for-c").hidden = kind !== "C";
  byId("step-run").hidden = kind === "OtherSource";
  byId("step-run-other").hidden = kind !== "OtherSource";
  steps.open = true;
  showResult(() => drawNotice(say.doesNotRunHere(), say.followSteps()));
}

async function openExample() {
  const response = await fetch("student.py");
  open([new File([await response.blob()], "student.py")]);
}

async function downloadRules() {
  download("rules.in", await call("rulesInput"));
}

async function showStatement() {
  if (!statement.open) return;
  const { marked } = await import("./marked.esm.js");
  const response = await fetch(`problem.${language}.md`);
  // Our own text, and the only one that is ever read as markup.
  byId("statement-text").innerHTML = await marked.parse(await response.text());
}

/** @param {readonly string[]} wanted */
function showLanguage(wanted) {
  setLanguage(wanted);
  writeLabels(say.texts, say.names);
  byId("room").title = say.texts["room-title"]();
}

function changeLanguage() {
  showLanguage([languagePicker.value]);
  remember("language", language);
  redraw();
  passLanguageToRoom();
  showStatement();
}

/** @param {DataTransfer|null} data */
function openTransfer(data) {
  const text = data?.getData("text/plain");
  if (data?.files.length) open([...data.files]);
  else if (text?.trim()) open([new File([text], "")]);
}

/** @type {(event: Event) => boolean} The editor may have replaced the target by now, but not the path to it. */
const isInTheEditor = (event) => event.composedPath().includes(byId("code"));

/** @param {DragEvent} event */
function openDropped(event) {
  byId("chooser").classList.remove("over");
  if (isInTheEditor(event) && !event.dataTransfer?.files.length) return;
  event.preventDefault();
  event.stopPropagation();
  openTransfer(event.dataTransfer);
}

function openPasteBox() {
  if (pasteBox.value.trim() === "") return;
  open([new File([pasteBox.value], "")]);
  pasteBox.value = "";
}

chooser.onchange = () => {
  if (chooser.files?.length) open([...chooser.files]);
  // So that the same file can be chosen again after a fix.
  chooser.value = "";
};
document.onpaste = (event) => {
  if (isInTheEditor(event) || event.target === byId("case")) return;
  event.preventDefault();
  openTransfer(event.clipboardData);
};
// The keyboard of a phone may insert a text without pasting it, and then a line at a time.
pasteBox.oninput = (/** @type {Event} */ event) => {
  const isTyped = event instanceof InputEvent && (event.data?.length ?? 0) <= 1;
  if (!isTyped) setTimeout(openPasteBox, 100);
};
byId("start").onclick = () => (pasteBox.value.trim() ? openPasteBox() : pasteBox.focus());
document.ondragover = (event) => {
  event.preventDefault();
  byId("chooser").classList.add("over");
};
document.ondragleave = () => byId("chooser").classList.remove("over");
// Before the editor, which would put the text of a dropped file into the program.
document.addEventListener("drop", openDropped, { capture: true });
byId("try-example").onclick = () =>
  openExample().catch(() => showResult(() => drawNotice(say.broken(), say.brokenAdvice())));
byId("back").onclick = () => {
  stopPlaying();
  byId("result").focus();
};
byId("download").onclick = () =>
  downloadRules().catch(() => showResult(() => drawNotice(say.stopped(), say.stoppedAdvice())));
byId("case").onchange = () => work(showPickedCase);
statement.ontoggle = showStatement;
languagePicker.onchange = changeLanguage;

showLanguage([recall("language") ?? "", ...navigator.languages]);
for (const [code, name] of Object.entries(LANGUAGES)) languagePicker.add(new Option(name, code));
languagePicker.value = language;

showKeptProgram();

work(async () => {
  const example = await fetch("statement.in");
  await showInRoom(new Uint8Array(await example.arrayBuffer()), 1);
}, true);
