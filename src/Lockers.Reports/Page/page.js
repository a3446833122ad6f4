// The place in the film, and the controls, keys and address that move it.
import { clock, data } from "./data.js";
import { drawDetail } from "./detail.js";
import { byId, clamp } from "./dom.js";
import { filmOf } from "./frames.js";
import { language, LANGUAGES, setLanguage, writeLabels } from "./language.js";
import { drawRoom } from "./room.js";
import { drawStory } from "./story.js";
import { buildTimeline, drawTimeline } from "./timeline.js";
import { say } from "./words.js";
/** @import { Traveller } from "./data.js" */
/** @import { Film, Moment } from "./frames.js" */

const FRAME_MILLISECONDS = 2200;
const REPEATS_BEFORE_HURRYING = 3;

const slider = /** @type {HTMLInputElement} */ (byId("time"));
const picker = /** @type {HTMLSelectElement} */ (byId("case"));
const languagePicker = /** @type {HTMLSelectElement} */ (byId("language"));
const speed = /** @type {HTMLSelectElement} */ (byId("speed"));

/** @type {Moment} */
let moment;
/** @type {Traveller|undefined} */
let picked;
/** @type {number|undefined} */
let timer;

/** @param {number} number */
function openCase(number) {
  const film = filmOf(data.cases.find((each) => each.case === number) ?? data.cases[0]);
  const { frames } = film;
  describeCase(film);
  picker.value = `${film.case}`;
  Object.assign(slider, {
    min: frames[0].at,
    max: frames[frames.length - 1].at,
  });
  moment = { film, index: 0, minute: frames[0].at };
  picked = undefined;
}

/** @param {Film} film */
function describeCase(film) {
  const caught = film.travellers.filter((traveller) => traveller.catchesTrain).length;
  const summary = say.summary(film.lockers.length, film.travellers.length, caught);
  byId("summary").textContent = picker.length > 1 ? summary : say.caseSummary(film.case, summary);
  buildTimeline(film, pick);
}

/** @param {Traveller|undefined} who */
function pick(who) {
  picked = who;
  const entering = moment.film.frames.findIndex((frame) => frame.who === who);
  if (who) show(entering);
  else show(moment.index, moment.minute);
}

/**
 * @param {number} wanted the index of a frame
 * @param {number} [minute]
 */
function show(wanted, minute) {
  const { film } = moment;
  const index = clamp(wanted, 0, film.frames.length - 1);
  const frame = film.frames[index];
  moment = { film, index, minute: minute ?? frame.at };
  slider.value = `${moment.minute}`;
  slider.setAttribute("aria-valuetext", clock(moment.minute).replace("\u00a0", " "));
  byId("follow").hidden = !picked;
  drawDetail(moment);
  drawRoom(moment);
  drawStory(moment, picked ?? frame.who);
  drawTimeline(moment, picked ?? frame.who, picked);
  writeAddress();
}

/** @type {(minute: number) => number} Several frames may begin in one minute; this is the last. */
const frameAt = (minute) => moment.film.frames.findLastIndex((frame) => frame.at <= minute);

function writeAddress() {
  const place = new URLSearchParams({
    case: `${moment.film.case}`,
    minute: `${moment.minute}`,
  });
  const back = frameAt(moment.minute) - moment.index;
  if (back) place.set("back", `${back}`);
  if (picked) place.set("traveller", `${picked.traveller}`);
  try {
    history.replaceState(null, "", `#${place}`);
  } catch {
    // Some browsers refuse a flood of changes; the address catches up on pausing.
  }
}

function readAddress() {
  const place = new URLSearchParams(location.hash.slice(1));
  /** @type {(name: string) => number} */
  const number = (name) => parseInt(place.get(name) ?? "", 10);
  openCase(number("case"));
  const who = moment.film.travellers.find((t) => t.traveller === (location.hash ? number("traveller") : data.chosen));
  if (Number.isNaN(number("minute"))) return pick(who);
  const minute = clamp(number("minute"), Number(slider.min), Number(slider.max));
  const sameMinute = moment.film.frames.filter((frame) => frame.at === minute).length;
  picked = who;
  show(frameAt(minute) - clamp(number("back") || 0, 0, Math.max(0, sameMinute - 1)), minute);
}

/** How long a frame stays: shorter once the visit has shown the like of it a few times. */
function milliseconds() {
  const { frames } = moment.film;
  const { doing, who } = frames[moment.index];
  const recent = frames.slice(Math.max(0, moment.index - 40), moment.index);
  const repeats = recent.filter((frame) => frame.doing === doing && frame.who === who).length;
  const usual = FRAME_MILLISECONDS / Number(speed.value);
  if (doing === "Leaving") return 2 * usual;
  return repeats < REPEATS_BEFORE_HURRYING ? usual : usual / repeats;
}

/** @param {boolean} playing */
function play(playing) {
  clearTimeout(timer);
  const isAtEnd = moment.index === moment.film.frames.length - 1;
  timer = playing && !isAtEnd ? setTimeout(() => step(1, true), milliseconds()) : undefined;
  byId("play").textContent = timer === undefined ? say.play() : say.pause();
  if (timer === undefined) writeAddress();
}

/**
 * @param {number} by
 * @param {boolean} [playOn]
 */
function step(by, playOn = false) {
  const isMidway = moment.minute > moment.film.frames[moment.index].at;
  show(moment.index + (by < 0 && isMidway ? 0 : by));
  play(playOn);
}

function togglePlay() {
  if (moment.index === moment.film.frames.length - 1) show(0);
  play(timer === undefined);
}

/** @param {string} wanted */
function showLanguage(wanted) {
  setLanguage([wanted]);
  writeLabels({ ...say.texts, play: say.play }, say.names);
  for (const [id, key] of Object.entries(say.keys)) byId(id).title = key();
}

function changeLanguage() {
  showLanguage(languagePicker.value);
  describeCase(moment.film);
  show(moment.index, moment.minute);
  play(timer !== undefined);
}

/** @type {Record<string, (() => void)|undefined>} */
const keys = {
  " ": togglePlay,
  ArrowLeft: () => step(-1),
  ArrowRight: () => step(1),
  PageUp: () => step(-1),
  PageDown: () => step(1),
};

/** @param {KeyboardEvent} event */
function onKey(event) {
  const action = keys[event.key];
  // A list keeps the arrows up and down.
  const needsKey = event.key === " " ? "button, select, [type=checkbox]" : "[type=range]";
  const isTaken = event.target instanceof Element && event.target.matches(needsKey) && !event.key.startsWith("Page");
  if (!action || isTaken || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  action();
}

showLanguage(data.language ?? navigator.language);
for (const [code, name] of Object.entries(LANGUAGES)) languagePicker.add(new Option(name, code));
languagePicker.value = language;
languagePicker.onchange = changeLanguage;
document.title = `Lockers: ${data.name}`;
byId("name").textContent = data.name;
byId("picker").hidden = data.cases.length === 1;
for (const each of data.cases) picker.add(new Option(`${each.case}`));
picker.onchange = () => {
  openCase(Number(picker.value));
  step(0);
};
slider.oninput = () => {
  show(frameAt(slider.valueAsNumber), slider.valueAsNumber);
  play(false);
};
speed.onchange = () => play(timer !== undefined);
byId("play").onclick = togglePlay;
byId("back").onclick = () => step(-1);
byId("forward").onclick = () => step(1);
byId("follow").onclick = () => {
  byId("steps").focus();
  pick(undefined);
};
byId("zoom").onchange = () => show(moment.index, moment.minute);
window.onresize = () => show(moment.index, moment.minute);
window.onhashchange = readAddress;
document.onkeydown = onKey;

// The site shows this page in a frame, under a title and a switch of its own.
if (window.parent !== window && data.name === "") {
  document.body.classList.add("in-a-frame");
  document.ondragover = (event) => event.preventDefault();
  document.ondrop = (event) => {
    event.preventDefault();
    window.parent.postMessage({ dropped: [...(event.dataTransfer?.files ?? [])] }, "*");
  };
}
window.onmessage = ({ source, data: asked }) => {
  if (source !== window.parent) return;
  if (asked.play) play(true);
  keys[asked.key]?.();
  if (!asked.language) return;
  languagePicker.value = asked.language;
  changeLanguage();
};
readAddress();
