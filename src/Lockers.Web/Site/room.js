// The animated room: the page that "lockers explain --html" writes, in a frame.
import { byId, clamp, element } from "./dom.js";
import { library } from "./engine.js";
import { language } from "./language.js";
import { inputById } from "./parts.js";
import { drawWords, exampleOf } from "./results.js";
import { drawFrom, state, update } from "./state.js";
import { exampleInput } from "./texts.js";
import { say } from "./words.js";
/** @import { Room } from "./state.js" */

export const EXAMPLE = { name: "example.in", text: exampleInput };

const KEYS = [" ", "ArrowLeft", "ArrowRight", "PageUp", "PageDown"];

const frame = /** @type {HTMLIFrameElement} */ (byId("room"));
const picker = inputById("case");

/** @type {Room|undefined} */
let inFrame;

/**
 * @param {string} input a good one
 * @param {number} traveller 0 for whoever comes first
 * @param {Omit<Room, "page">} room
 */
async function open(input, traveller, room) {
  const page = await library.call("animate", input, room.case, traveller, language).catch(() => undefined);
  update({ room: page === undefined ? undefined : { ...room, page } });
  if (room.startsAtOnce) update({ notice: undefined });
}

/** Shows the input of the box, as far as it can be read. */
export async function showInput(number = state.case, traveller = 0, startsAtOnce = false) {
  const input = state.check?.input;
  const cases = state.check?.solved?.[language].cases;
  if (input && cases) await open(input.text, traveller, { input, case: clamp(number, 1, cases), cases, startsAtOnce });
  else update({ room: undefined });
}

/**
 * @param {number} number of a case
 * @param {number} traveller
 */
export async function playInput(number, traveller) {
  update({ case: number });
  await showInput(number, traveller, true);
  reveal();
}

/** The boxes stay as they are, since their output is for their own input. */
async function playExample() {
  await open(EXAMPLE.text, 0, { input: EXAMPLE, case: 1, cases: 1, startsAtOnce: true });
  reveal();
}

function pickCase() {
  update({ case: clamp(Math.round(picker.valueAsNumber) || 1, 1, state.room?.cases ?? 1) });
  showInput();
}

/**
 * The keys of the room also work from the bar above it.
 * @param {KeyboardEvent} event
 */
function passOn(event) {
  const isTyping = event.target === picker && picker.valueAsNumber !== state.room?.case;
  const pressesAButton = event.key === " " && event.target instanceof HTMLButtonElement;
  if (!KEYS.includes(event.key) || isTyping || pressesAButton || event.altKey) return;
  event.preventDefault();
  frame.contentWindow?.postMessage({ key: event.key }, "*");
}

/** @param {NonNullable<Room["finding"]>} finding */
export async function playFinding(finding) {
  const { example } = exampleOf(finding.judged[language], finding.index);
  await open(example.input, example.traveller, { finding, case: example.case, cases: 1, startsAtOnce: true });
  reveal();
}

export function stopPlaying() {
  if (!state.room?.finding) return;
  update({ room: undefined });
  showInput();
}

function reveal() {
  byId("animation").scrollIntoView({ block: "nearest" });
  frame.focus({ preventScroll: true });
}

function drawFinding() {
  const finding = state.room?.finding;
  byId("main").classList.toggle("playing", Boolean(finding));
  byId("main").classList.toggle("playing-test", finding?.of === "test");
  byId("playing").hidden = !finding;
  if (!finding) return;

  const { sentence, example } = exampleOf(finding.judged[language], finding.index);
  byId("playing-text").replaceChildren(element("p", "", sentence), ...drawWords(example));
}

function drawRoom() {
  const { room } = state;
  const plays = room?.input === EXAMPLE ? say.playsExample() : say.playsTheBox();
  byId("room-plays").textContent = room ? plays : say.playsNothing();
  byId("case-picker").hidden = !room || room.cases === 1;
  byId("too-big").hidden = room?.page !== "";
  picker.max = `${room?.cases ?? 1}`;
  picker.value = `${room?.case ?? 1}`;
  frame.title = say.texts["room-title"]();
  // Not hidden: Chromium may leave a frame blank that is shown and filled at once.
  frame.inert = !room?.page;
  if (room === inFrame) frame.contentWindow?.postMessage({ language }, "*");
  else if (room?.page) frame.srcdoc = room.page;
  inFrame = room;
}

frame.onload = () => frame.contentWindow?.postMessage({ play: state.room?.startsAtOnce }, "*");
picker.onchange = pickCase;
byId("animation").onkeydown = passOn;
byId("play-example").onclick = playExample;
byId("play-statement").onclick = playExample;
byId("to-room").onclick = (event) => {
  event.preventDefault();
  reveal();
};
byId("back").onclick = () => {
  const result = byId(state.room?.finding?.of === "check" ? "checked" : "result");
  stopPlaying();
  result.focus();
};

drawFrom(["room"], drawFinding);
drawFrom(["room"], drawRoom);
