// Starts the page, and draws what belongs to no one place. Nothing here reads the address.
import { check, EXAMPLE } from "./boxes.js";
import { byId, element } from "./dom.js";
import { lastDraft, migrate, replace, valueOf } from "./drafts.js";
import "./following.js";
import { language, LANGUAGES, setLanguage, writeLabels } from "./language.js";
import "./opening.js";
import { announce, button, drawEarlier, selectById } from "./parts.js";
import { openProgram, withFiles } from "./program.js";
import { emptyProgram } from "./sources.js";
import { drawFrom, state, update } from "./state.js";
import { allKeys, forget, recall, remember } from "./storage.js";
import { test } from "./testing.js";
import { statement } from "./texts.js";
import { say } from "./words.js";
/** @import { Place, Program, TextFile } from "./types.js" */

/** @type {Place[]} */
const PLACES = ["program", "input", "output"];

const otherTabs = new BroadcastChannel("lockers-cleared");

/**
 * @param {Place} place
 * @param {string} draft
 */
function bringBack(place, draft) {
  const value = valueOf(draft);
  if (value) replace(place, value);
  update({ notice: undefined });
  if (place !== "program") check();
}

/** @param {string} draft of the program that the files belong to */
function join(draft) {
  openProgram(withFiles(/** @type {Program} */ (valueOf(draft)), state.program.files));
  update({ notice: undefined });
  test();
}

function clearAll() {
  if (!confirm(say.sureToClear())) return;
  allKeys().forEach(forget);
  otherTabs.postMessage("");
  location.reload();
}

function drawNotice() {
  const { notice } = state;
  byId("notice").hidden = !notice;
  if (!notice) return;

  const { about, name, undo, canJoin } = notice;
  const text = say.notices[about](name ?? "");
  byId("notice").replaceChildren(
    element("span", "", text),
    ...(undo ? [button("small undo", say.undo(), () => bringBack(undo.place, undo.draft))] : []),
    ...(undo && canJoin ? [button("small join", say.join(), () => join(undo.draft))] : []),
    button("small", say.close(), () => update({ notice: undefined })),
  );
  announce(text);
}

function drawWords() {
  writeLabels(say.texts, say.names);
  for (const id of ["add-file", "remove-file"]) byId(id).title = byId(id).ariaLabel ?? "";
  selectById("language").value = language;
  // Our own text, and the only one that is ever read as markup.
  byId("statement-text").innerHTML = statement[language].replace(/<(\/?)h2/g, "<$1h3");
}

function start() {
  migrate();
  const [program, input, output] = PLACES.map(lastDraft);
  setLanguage([recall("language") ?? "", ...navigator.languages]);
  update({
    language,
    program: /** @type {Program} */ (program?.value ?? emptyProgram("Python")),
    input: /** @type {TextFile} */ (input?.value ?? EXAMPLE),
    output: /** @type {TextFile} */ (output?.value ?? state.output),
    drafts: { program: program?.key ?? "", input: input?.key ?? "", output: output?.key ?? "" },
  });
  check();
}

for (const [code, name] of Object.entries(LANGUAGES)) selectById("language").add(new Option(name, code));
byId("language").onchange = () => {
  setLanguage([selectById("language").value]);
  remember("language", language);
  update({ language });
};
for (const place of PLACES) {
  const list = selectById(`earlier-${place}`);
  list.onchange = () => bringBack(place, list.value);
}
byId("clear").onclick = clearAll;
otherTabs.onmessage = () => location.reload();
window.onstorage = () => PLACES.forEach(drawEarlier);

drawFrom([], drawWords);
drawFrom(["notice"], drawNotice);
drawFrom(["drafts"], () => PLACES.forEach(drawEarlier));
drawFrom(["isKept"], () => (byId("not-kept").hidden = state.isKept));
start();
