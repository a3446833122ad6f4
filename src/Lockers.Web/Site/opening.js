// Puts files in their place. That goes by their extension or by where they are dropped, and otherwise we ask.
import { check, fill, useRules } from "./boxes.js";
import { byId } from "./dom.js";
import { inputById } from "./parts.js";
import { openProgram, withFiles } from "./program.js";
import { droppedFiles, readText, Refusal, sourcesInFolder, sourcesInZip } from "./reading.js";
import { isACSharpProject, isAProjectFile, isInAnotherLanguage, languageOf, languageOfMost } from "./sources.js";
import { likelyMainFiles, loadKindsOfFiles, PROGRAM_LANGUAGES, programOf } from "./sources.js";
import { drawFrom, state, update } from "./state.js";
import { test } from "./testing.js";
import { say } from "./words.js";
/** @import { Given } from "./reading.js" */
/** @import { Place, TextFile } from "./types.js" */

const question = /** @type {HTMLDialogElement} */ (byId("question"));

/** @type {(given: Given) => boolean} */
const isAZip = ({ path }) => /\.zip$/i.test(path);

/**
 * @param {string} name
 * @returns {Place|undefined}
 */
function placeByExtension(name) {
  if (languageOf(name) || isInAnotherLanguage(name) || isACSharpProject(name)) return "program";
  if (/\.(in|invoer)$/i.test(name)) return "input";
  return /\.(out|uitvoer|ans)$/i.test(name) ? "output" : undefined;
}

/** @param {() => Promise<unknown>} job */
async function opening(job) {
  byId("main").setAttribute("aria-busy", "true");
  update({ notice: undefined });
  try {
    await loadKindsOfFiles();
    await job();
  } catch (error) {
    update({ notice: error instanceof Refusal ? error.notice : { about: "cannotOpen" } });
  }
  byId("main").removeAttribute("aria-busy");
}

/**
 * @param {Given[]} files
 * @param {Place} [droppedOn]
 */
async function open(files, droppedOn) {
  const folder = files.find(({ path }) => path.includes("/"))?.path.split("/")[0];
  const zip = files.find(isAZip);
  if (folder) return openProject(await sourcesInFolder(files, folder), folder);
  if (zip) return openProject(await sourcesInZip(zip), zip.path);
  if (files.every(({ path }) => isAProjectFile(path))) throw new Refusal("onlyAProject", files[0].path);

  const texts = await Promise.all(
    files.filter(({ path }) => !isAProjectFile(path) || isACSharpProject(path)).map(readText),
  );
  // One place cannot tell what each of several files is, and a project has many files that are not its program.
  const byPlace = texts.length === 1 && droppedOn !== "program" ? droppedOn : undefined;
  /** @type {(file: TextFile) => Place|undefined} */
  const placeOf = (file) => placeByExtension(file.name) ?? byPlace;
  update({ unplaced: texts.filter((file) => !placeOf(file)) });
  return put(texts, placeOf);
}

/**
 * @param {TextFile[]} files
 * @param {(file: TextFile) => Place|undefined} placeOf
 */
async function put(files, placeOf) {
  /** @type {(place: Place) => TextFile[]} */
  const filesFor = (place) => files.filter((file) => placeOf(file) === place);
  const [input, secondInput] = filesFor("input");
  const [output, secondOutput] = filesFor("output");
  if (secondInput || secondOutput) throw new Refusal("several", (secondInput ?? secondOutput).name);

  if (input) fill("input", input);
  if (output) fill("output", output);
  if (output && !input) await findInputOf(output);
  if (input || output) {
    await check();
    byId("boxes").scrollIntoView({ block: "start" });
  }
  if (filesFor("program").length > 0) await openSources(filesFor("program"));
}

/**
 * Truncated output cannot be matched by content, so fall back to the file name.
 * @param {TextFile} output
 */
async function findInputOf({ name, text }) {
  const isFound = text !== "" && (await useRules(text));
  if (!isFound && /^rules\b/i.test(name)) await useRules("");
}

/**
 * @param {TextFile[]} sources
 * @param {string} name
 */
async function openProject(sources, name) {
  if (sources.every((file) => isAProjectFile(file.name))) throw new Refusal("noSources", name);
  if (!languageOfMost(sources)) return showSteps(sources);

  const program = programOf(sources);
  openProgram(program);

  // An old copy must not get the verdict that is meant for the program.
  const mainFiles = likelyMainFiles(program).map((file) => file.name);
  if (mainFiles.length === 1) return showAndTest();
  return update({ notice: { about: "severalPrograms", name: mainFiles.join(", ") } });
}

/** @param {TextFile[]} files */
async function openSources(files) {
  if (files.some((file) => isInAnotherLanguage(file.name)) && !languageOfMost(files)) return showSteps(files);

  const current = state.program;
  const named = files.filter((file) => languageOf(file.name) || isACSharpProject(file.name));
  const program = programOf(
    named.some((file) => languageOf(file.name))
      ? named
      : [{ ...files[0], name: PROGRAM_LANGUAGES[current.language].file }],
  );
  const joined = withFiles(current, program.files);
  const areItsOwn = joined.files.length === current.files.length;
  const othersStay = areItsOwn && program.files.length < current.files.length;
  const canJoin = !areItsOwn && program.language === current.language;
  if (othersStay) openProgram(joined, { about: "othersStay", instead: { label: "alone", program } });
  else if (canJoin) openProgram(program, { instead: { label: "join", program: joined } });
  else openProgram(areItsOwn ? joined : program);
  return showAndTest();
}

function showAndTest() {
  byId("top").scrollIntoView();
  return test();
}

/** @param {TextFile[]} sources */
function showSteps(sources) {
  const name = sources.find((file) => isInAnotherLanguage(file.name))?.name;
  /** @type {HTMLDetailsElement} */ (byId("steps")).open = true;
  byId("steps").scrollIntoView({ block: "center" });
  update({ notice: { about: "otherLanguage", name } });
}

/** @param {EventTarget|null} target */
function placeAround(target) {
  return target instanceof Element ? /** @type {HTMLElement|null} */ (target.closest("[data-place]")) : null;
}

/** @param {HTMLElement|null} place */
function lightUp(place) {
  for (const each of document.querySelectorAll("[data-place]")) each.classList.toggle("over", each === place);
}

/** @param {DragEvent} event */
function onDrag(event) {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  lightUp(placeAround(event.target));
}

/** @param {DragEvent} event */
function onDrop(event) {
  lightUp(null);
  const data = event.dataTransfer;
  if (!data?.types.includes("Files")) return;

  event.preventDefault();
  event.stopPropagation();
  const files = droppedFiles(data);
  const place = /** @type {Place|undefined} */ (placeAround(event.target)?.dataset.place);
  opening(async () => open(await files, place));
}

/** @param {Iterable<File>} files */
const asGiven = (files) => [...files].map((file) => ({ path: file.webkitRelativePath || file.name, file }));

for (const chooser of [inputById("file"), inputById("folder")]) {
  chooser.onchange = () => {
    const files = asGiven(chooser.files ?? []);
    // Clear the chooser, so that the same file can be chosen again after a fix.
    chooser.value = "";
    if (files.length > 0) opening(() => open(files));
  };
}

document.ondragover = onDrag;
document.ondragleave = () => lightUp(null);
// Before an editor, which would put the text of the file where it is dropped.
document.addEventListener("drop", onDrop, { capture: true });
window.onmessage = ({ source, data }) => {
  const isFromTheRoom = source === /** @type {HTMLIFrameElement} */ (byId("room")).contentWindow;
  if (isFromTheRoom && data.dropped?.length > 0) opening(() => open(asGiven(data.dropped), "input"));
};

question.onclose = () => {
  const [file, ...rest] = state.unplaced;
  const place = /** @type {Place|""} */ (question.returnValue);
  update({ unplaced: rest });
  if (place) opening(() => put([file], () => place));
};

drawFrom(["unplaced"], () => {
  if (state.unplaced.length === 0) return;
  byId("question-text").textContent = say.whatIsIt(state.unplaced[0].name);
  question.returnValue = "";
  if (!question.open) question.showModal();
});
