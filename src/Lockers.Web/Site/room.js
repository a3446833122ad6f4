// The animated room: the page that "lockers explain --html" writes, in a frame.
import { byId, clamp } from "./dom.js";
import { call } from "./engine.js";
import { language } from "./language.js";

const frame = /** @type {HTMLIFrameElement} */ (byId("room"));
const picker = /** @type {HTMLInputElement} */ (byId("case"));

/** @type {{input: Uint8Array, cases: number}|undefined} */
let shown;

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

/** Takes the reader to the room, and starts it once it has loaded. */
export function playWhenLoaded() {
  frame.addEventListener("load", () => frame.contentWindow?.postMessage({ play: true }, "*"), { once: true });
  byId("room-title").scrollIntoView();
  frame.focus({ preventScroll: true });
}

export function passLanguageToRoom() {
  frame.contentWindow?.postMessage({ language }, "*");
}
