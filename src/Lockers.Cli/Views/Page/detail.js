// The words above the room, and the two panels below it: a closer look, and the minutes adding up.
import { drawLocker } from "./boxes.js";
import { clock, count, sizesOf, verdict } from "./data.js";
import { byId, element } from "./dom.js";
import { isIdle, visitSoFar } from "./frames.js";
/** @import { Traveller } from "./data.js" */
/** @import { Frame, Moment } from "./frames.js" */

const TERMS_SHOWN = 7;

/** @type {Record<Frame["doing"], [term: string, rule: string]>} */
const LESSONS = {
  Waiting: ["", ""],
  Entering: ["", "One traveller is inside at a time, in order of arrival, and starts at locker 1."],
  PassingTaken: ["look", "A locker holds one bag for good. Looking at it still takes time."],
  Looking: ["look", "At a free locker, the bags in hand are tried in order."],
  Failing: ["try", "A bag may be turned any way, but no side may be longer than the locker's."],
  Fitting: ["try", "A bag may be turned any way. The first one that fits goes in."],
  Storing: ["store", "Then on to the next locker, until no bags or no lockers are left."],
  PassingMany: ["walk", "Every locker is looked at, and at each free one every bag is tried."],
  Leaving: ["", "Whoever is out by the deadline catches the train."],
};

const PENALTY_LESSON = "No lockers are left. Each bag in hand costs a penalty, for its owner only.";

/** @param {Moment} moment */
export function drawDetail(moment) {
  const frame = moment.film.frames[moment.index];
  const idle = isIdle(moment);
  const [time, day] = clock(moment.minute).split("\u00a0");
  const isPenalised = frame.doing === "Leaving" && frame.who.bagsLeft > 0;
  const rule = isPenalised ? PENALTY_LESSON : LESSONS[frame.doing][1];
  byId("clock").replaceChildren(time, day ? element("small", "", `\u00a0${day}`) : "");
  byId("caption").textContent = idle ? "The room is empty" : frame.text;
  byId("rule").textContent = idle ? "The next traveller can go straight in." : rule;
  byId("closer").replaceChildren(...closerLook(moment, frame));
  byId("minutes").replaceChildren(...sum(visitSoFar(moment)));
}

/**
 * @param {Moment} moment
 * @param {Frame} frame
 */
function closerLook({ film }, { doing, who, to, tried }) {
  if (doing === "Leaving") return leaving(who);
  if (!tried) {
    const goal = `Store the bags and be out by ${clock(who.deadline)}, the deadline for the train.`;
    return [element("h2", "", `Traveller ${who.traveller}'s goal`), element("p", "goal", goal)];
  }
  const [bag, height, width, depth, tooLong] = tried;
  const [turned, locker] = [[height, width, depth], sizesOf(film.lockers[to - 1])];
  const sides = ["height", "width", "depth"].map((side, i) => {
    const fails = tooLong.includes(side[0]);
    const cells = [side, `${turned[i]}`, fails ? ">" : "≤", `${locker[i]}`, fails ? "✗ too long" : "✓"];
    return element("li", fails ? "no" : "", ...cells.map((cell) => element("span", "", `${cell} `)));
  });
  const frame = turned.map((size, i) => Math.max(size, locker[i]));
  const position = turned.join("x") === who.bags[bag - 1] ? "as it is" : `turned to ${turned.join("x")}`;
  return [
    element("h2", "", `Bag ${bag}, ${position}, in locker ${to}`),
    element("div", "fit", drawLocker(frame, locker, turned, tooLong), element("ul", "", ...sides)),
  ];
}

/** @param {Traveller} who */
function leaving(who) {
  const margin = Math.abs(who.margin).toLocaleString("en");
  const outcome = who.catchesTrain ? (who.margin ? `${margin} min to spare` : "exactly on time") : `${margin} min late`;
  const rows = [
    ["Leaves at", clock(who.left)],
    [`Penalty for ${count(who.bagsLeft, "bag")}`, `+${who.penalty} min`],
    ["Counts as", clock(who.left + who.penalty)],
    ["Deadline", clock(who.deadline)],
  ];
  const figures = rows.flatMap(([name, value]) => [element("dt", "", name), element("dd", "", value)]);
  const word = element("p", who.catchesTrain ? "yes" : "no", element("b", "", verdict(who)), " ", outcome);
  return [
    element("h2", "", `Traveller ${who.traveller} ${who.catchesTrain ? "catches" : "misses"} the train`),
    element("div", "outcome", element("dl", "", ...figures), word),
  ];
}

/** @param {Frame[]} frames */
function sum(frames) {
  const [{ who }, last] = [frames[0], frames[frames.length - 1]];
  const timed = frames.filter((frame) => frame.minutes > 0);
  const most = last.at - who.entered < 100 ? TERMS_SHOWN : TERMS_SHOWN - 2;
  const shown = timed.slice(timed.length > most ? 1 - most : 0);
  /** @type {(minutes: number, name: string, className: string) => HTMLElement} */
  const term = (minutes, name, className) => element("li", className, element("b", "", `+${minutes}`), " ", name);
  const terms = shown.map((frame) => term(frame.minutes, LESSONS[frame.doing][0], frame === last ? "here" : ""));
  if (shown.length < timed.length) terms.unshift(term(shown[0].at - who.entered, "before", ""));
  const end = last.at + last.minutes;
  return [
    element("h2", "", `Minutes in the room, since ${clock(who.entered)}`),
    element("ol", "terms", ...terms),
    element("div", "total", element("b", "", `${end - who.entered} min`), ` makes ${clock(end)}`),
  ];
}
