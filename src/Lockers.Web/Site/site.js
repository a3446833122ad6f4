// Takes what someone drops, chooses or pastes, and does what suits it. Nothing here reads the address.
import { byId } from "./dom.js";
import { call } from "./engine.js";
import { language, LANGUAGES, setLanguage, writeLabels } from "./language.js";
import { drawAnswers, drawJudgement, drawNotice } from "./results.js";
import { passLanguageToRoom, playWhenLoaded, showInRoom, showPickedCase } from "./room.js";
import { recall, remember } from "./storage.js";
import { say } from "./words.js";
import { redraw, showResult, showStatus, work } from "./work.js";
/** @import { Answers, Example, Judgement, Upload } from "./types.js" */

const MOST_MEGABYTES = 5;
const PASTED_PROGRAM = "lockers.py";

const chooser = /** @type {HTMLInputElement} */ (byId("file"));
const pasteBox = /** @type {HTMLTextAreaElement} */ (byId("paste"));
const editor = /** @type {HTMLTextAreaElement} */ (byId("source"));
const languagePicker = /** @type {HTMLSelectElement} */ (byId("language"));
const steps = /** @type {HTMLDetailsElement} */ (byId("steps"));
const statement = /** @type {HTMLDetailsElement} */ (byId("statement"));

let programName = recall("name") ?? PASTED_PROGRAM;

/** @type {(text: string) => Uint8Array} */
const encode = (text) => new TextEncoder().encode(text);

/**
 * @param {Blob} content
 * @param {string} name empty if it was pasted
 */
function open(content, name) {
  work(async () => {
    showResult(() => []);
    if (content.size > MOST_MEGABYTES * 1_000_000) {
      showResult(() => drawNotice(say.tooLarge(MOST_MEGABYTES), say.useCommandLine()));
      return;
    }
    const bytes = new Uint8Array(await content.arrayBuffer());
    /** @type {Upload} */
    const upload = JSON.parse(await call("identify", bytes, name));
    byId("given").textContent = name;
    steps.open = upload.kind === "OtherSource";
    byId("editor").toggleAttribute("open", upload.kind === "Python");
    if (upload.kind === "Python") await openProgram(upload.text, name || PASTED_PROGRAM);
    if (upload.kind === "OtherSource") showResult(() => drawNotice(say.onlyPython(), say.followSteps()));
    if (upload.kind === "Output") await check(bytes, name || say.pasted());
    if (upload.kind === "Input") await solve(bytes, name || say.pasted());
    byId("result").focus();
  });
}

/**
 * @param {string} source
 * @param {string} name
 */
function openProgram(source, name) {
  programName = name;
  editor.value = source;
  keepProgram();
  return test();
}

function keepProgram() {
  byId("editor").hidden = false;
  byId("not-kept").hidden = remember("program", editor.value) && remember("name", programName);
}

async function test() {
  showResult(() => []);
  showStatus(() => say.loadingPython());
  await call("loadPython");
  /** @type {Record<string, Judgement>} */
  const judged = JSON.parse(await call("stress", editor.value, programName));
  showResult(() => drawJudgement(judged[language], say.fixProgram(), play));
}

/**
 * @param {Uint8Array} output
 * @param {string} name
 */
async function check(output, name) {
  /** @type {Record<string, Judgement>} */
  const judged = JSON.parse(await call("check", output, name));
  showResult(() => {
    const judgement = judged[language];
    return drawJudgement({ ...judgement, notes: [say.checkedForRules(), ...judgement.notes] }, say.fixOutput(), play);
  });
  // It may be the output for some other input.
  steps.open = !judged[language].isRight && judged[language].findings.length === 0;
}

/**
 * @param {Uint8Array} input
 * @param {string} name
 */
async function solve(input, name) {
  /** @type {Record<string, Answers>} */
  const solved = JSON.parse(await call("solve", input, name));
  showResult(() => drawAnswers(solved[language]));
  if (solved[language].cases > 0) await showInRoom(input, solved[language].cases);
}

/** @param {Example} example */
function play(example) {
  work(async () => {
    await showInRoom(encode(example.input), parseInt(example.input, 10), example.case, example.traveller);
    playWhenLoaded();
  });
}

async function downloadRules() {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([await call("rulesInput")], { type: "application/octet-stream" }));
  link.download = "rules.in";
  link.click();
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
  if (data?.files.length) open(data.files[0], data.files[0].name);
  else if (text?.trim()) open(new Blob([text]), "");
}

function openPasteBox() {
  if (pasteBox.value.trim() === "") return;
  open(new Blob([pasteBox.value]), "");
  pasteBox.value = "";
}

chooser.onchange = () => {
  if (chooser.files?.length) open(chooser.files[0], chooser.files[0].name);
  // So that the same file can be chosen again after a fix.
  chooser.value = "";
};
document.onpaste = (event) => {
  if (event.target === editor || event.target === byId("case")) return;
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
document.ondrop = (event) => {
  byId("chooser").classList.remove("over");
  if (event.target === editor && !event.dataTransfer?.files.length) return;
  event.preventDefault();
  openTransfer(event.dataTransfer);
};
editor.oninput = keepProgram;
byId("again").onclick = () =>
  work(async () => {
    byId("working").scrollIntoView();
    await test();
    byId("result").focus();
  });
byId("download").onclick = () =>
  downloadRules().catch(() => showResult(() => drawNotice(say.stopped(), say.stoppedAdvice())));
byId("case").onchange = () => work(showPickedCase);
statement.ontoggle = showStatement;
languagePicker.onchange = changeLanguage;

showLanguage([recall("language") ?? "", ...navigator.languages]);
for (const [code, name] of Object.entries(LANGUAGES)) languagePicker.add(new Option(name, code));
languagePicker.value = language;

// A program from an earlier visit is shown, but it runs only when its author asks.
editor.value = recall("program") ?? "";
byId("editor").hidden = editor.value === "";

work(async () => {
  const example = await fetch("statement.in");
  await showInRoom(new Uint8Array(await example.arrayBuffer()), 1);
}, true);
