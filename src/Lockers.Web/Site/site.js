// Starts the page, and draws what belongs to no one place. Nothing here reads the address.
import { check } from "./boxes.js";
import { byId, element } from "./dom.js";
import { bringBack, filesOf, lastDraft, migrate } from "./drafts.js";
import "./following.js";
import { language, LANGUAGES, setLanguage, writeLabels } from "./language.js";
import "./opening.js";
import { announce, button, drawEarlier, selectById } from "./parts.js";
import { openProgram } from "./program.js";
import { EXAMPLE } from "./room.js";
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
function goBack(place, draft) {
  bringBack(place, draft);
  if (place !== "program") check();
}

/** @param {Program} program */
function testInstead(program) {
  openProgram(program);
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

  const { about, name, undo, instead } = notice;
  const text = say.notices[about](name ?? "");
  byId("notice").replaceChildren(
    element("span", "", text),
    ...(undo ? [button("small undo", say.undo(), () => goBack(undo.place, undo.draft))] : []),
    ...(instead ? [button(`small ${instead.label}`, say[instead.label](), () => testInstead(instead.program))] : []),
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
  const lost = [program, input, output].flatMap((draft) => (draft?.wasTooLarge ? filesOf(draft.value) : []));
  setLanguage([recall("language") ?? "", ...navigator.languages]);
  update({
    language,
    program: /** @type {Program} */ (program?.value ?? emptyProgram("Python")),
    input: /** @type {TextFile} */ (input?.value ?? EXAMPLE),
    output: /** @type {TextFile} */ (output?.value ?? state.output),
    drafts: { program: program?.key ?? "", input: input?.key ?? "", output: output?.key ?? "" },
    notice: lost.length > 0 ? { about: "notKept", name: lost.map((file) => file.name).join(", ") } : undefined,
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
  list.onchange = () => goBack(place, list.value);
}
byId("clear").onclick = clearAll;
otherTabs.onmessage = () => location.reload();
window.onstorage = () => PLACES.forEach(drawEarlier);

drawFrom([], drawWords);
drawFrom(["notice"], drawNotice);
drawFrom(["drafts"], () => PLACES.forEach(drawEarlier));
drawFrom(["isKept"], () => (byId("not-kept").hidden = state.isKept));
start();
