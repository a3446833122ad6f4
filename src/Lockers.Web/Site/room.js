// The animated room: the page that "lockers explain --html" writes, in a frame.
import { byId, clamp, element } from "./dom.js";
import { library } from "./engine.js";
import { language } from "./language.js";
import { inputById } from "./parts.js";
import { drawWords, exampleOf } from "./results.js";
import { drawFrom, state, update } from "./state.js";
import { say } from "./words.js";
/** @import { Room } from "./state.js" */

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
export async function showInput(number = 1, traveller = 0, startsAtOnce = false) {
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
  await showInput(number, traveller, true);
  reveal();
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
  const name = room?.input?.name;
  const plays = name ? say.playsFile(name) : say.playsTyped();
  byId("room-plays").textContent = room ? plays : say.playsNothing();
  byId("case-picker").hidden = !room || room.cases === 1;
  byId("too-big").hidden = room?.page !== "";
  picker.max = `${room?.cases ?? 1}`;
  picker.value = `${room?.case ?? 1}`;
  frame.title = say.texts["room-title"]();
  frame.hidden = !room?.page;
  if (room === inFrame) frame.contentWindow?.postMessage({ language }, "*");
  else frame.srcdoc = room?.page ?? "";
  inFrame = room;
}

frame.onload = () => frame.contentWindow?.postMessage({ play: state.room?.startsAtOnce }, "*");
picker.onchange = () => showInput(Math.round(picker.valueAsNumber) || 1);
byId("back").onclick = () => {
  const result = byId(state.room?.finding?.of === "check" ? "checked" : "result");
  stopPlaying();
  result.focus();
};

// In this order, since a page that loads in a hidden frame has no size to draw in.
drawFrom(["room"], drawFinding);
drawFrom(["room"], drawRoom);
