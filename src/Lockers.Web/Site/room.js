// The animated room: the page that "lockers explain --html" writes, in a frame.
import { byId, clamp } from "./dom.js";
import { call } from "./engine.js";
import { language } from "./language.js";
import { drawPlaying } from "./results.js";
/** @import { Example } from "./types.js" */

const frame = /** @type {HTMLIFrameElement} */ (byId("room"));
const picker = /** @type {HTMLInputElement} */ (byId("case"));

/** @type {{input: Uint8Array, cases: number}|undefined} */
let shown;

/** @type {(() => [sentence: string, example: Example])|undefined} A function, so that it follows the language. */
let playing;

/**
 * @param {Uint8Array} input a good input
 * @param {number} cases how many it has
 */
export async function showInRoom(input, cases, number = 1, traveller = 0) {
  const page = await call("animate", input, number, traveller, language);
  shown = { input, cases };
  picker.max = `${cases}`;
  picker.value = `${number}`;
  byId("case-picker").hidden = cases === 1;
  byId("too-big").hidden = page !== "";
  frame.hidden = page === "";
  frame.srcdoc = page;
}

export async function showPickedCase() {
  if (shown) await showInRoom(shown.input, shown.cases, clamp(Math.round(picker.valueAsNumber) || 1, 1, shown.cases));
}

/**
 * Plays the input of a finding, under its sentence.
 * @param {() => [sentence: string, example: Example]} finding
 */
export async function play(finding) {
  const [, example] = finding();
  // First, since a page that loads in a hidden frame has no size to draw in.
  playing = finding;
  drawSentence();
  await showInRoom(
    new TextEncoder().encode(example.input),
    parseInt(example.input, 10),
    example.case,
    example.traveller,
  );
  frame.addEventListener("load", () => frame.contentWindow?.postMessage({ play: true }, "*"), { once: true });
  byId("animation").scrollIntoView({ block: "nearest" });
  frame.focus({ preventScroll: true });
}

export function stopPlaying() {
  playing = undefined;
  drawSentence();
}

function drawSentence() {
  byId("main").classList.toggle("playing", playing !== undefined);
  byId("playing").hidden = !playing;
  byId("playing-text").replaceChildren(...(playing ? drawPlaying(...playing()) : []));
}

export function passLanguageToRoom() {
  frame.contentWindow?.postMessage({ language }, "*");
  drawSentence();
}
