// The words above the room, and the two panels below it: a closer look, and the minutes adding up.
import { drawLocker } from "./boxes.js";
import { clock, sizesOf, verdict } from "./data.js";
import { byId, element } from "./dom.js";
import { isIdle, visitSoFar } from "./frames.js";
import { say } from "./words.js";
/** @import { Traveller } from "./data.js" */
/** @import { Frame, Moment } from "./frames.js" */

const MOST_TERMS = 7;

/** @param {Moment} moment */
export function drawDetail(moment) {
  const frame = moment.film.frames[moment.index];
  const idle = isIdle(moment);
  const [time, day] = clock(moment.minute).split("\u00a0");
  const isPenalised = frame.doing === "Leaving" && frame.who.bagsLeft > 0;
  const rule = isPenalised ? say.penaltyRule() : say.rules[frame.doing]();
  byId("clock").replaceChildren(time, day ? element("small", "", `\u00a0${day}`) : "");
  byId("caption").textContent = idle ? say.roomIsEmpty() : frame.caption();
  byId("rule").textContent = idle ? say.goStraightIn() : rule;
  byId("closer").replaceChildren(...closerLook(moment, frame));
  drawSum(visitSoFar(moment));
}

/**
 * The oldest terms are taken together until the newest fits.
 * @param {Frame[]} frames
 */
function drawSum(frames) {
  for (let most = MOST_TERMS; most > 1; most--) {
    const [title, terms, total] = sum(frames, most);
    byId("minutes").replaceChildren(title, terms, total);
    if (terms.scrollWidth <= terms.clientWidth) return;
  }
}

/**
 * @param {Moment} moment
 * @param {Frame} frame
 */
function closerLook({ film }, { doing, who, to, tried }) {
  if (doing === "Leaving") return leaving(who);
  if (!tried) {
    return [element("h2", "", say.goalOf(who.traveller)), element("p", "goal", say.goal(clock(who.deadline)))];
  }
  const [bag, height, width, depth, tooLong] = tried;
  const turned = [height, width, depth];
  const locker = sizesOf(film.lockers[to - 1]);
  const sides = say.sides().map((side, i) => {
    const fails = tooLong.includes("hwd"[i]);
    const cells = [side, `${turned[i]}`, fails ? ">" : "≤", `${locker[i]}`, fails ? `✗ ${say.tooLong()}` : "✓"];
    return element("li", fails ? "no" : "", ...cells.map((cell) => element("span", "", `${cell} `)));
  });
  const frame = turned.map((size, i) => Math.max(size, locker[i]));
  const sizes = turned.join("x");
  const title = sizes === who.bags[bag - 1] ? say.bagAsItIs(bag, to) : say.bagTurned(bag, sizes, to);
  return [
    element("h2", "", title),
    element("div", "fit", drawLocker(frame, locker, turned, tooLong), element("ul", "", ...sides)),
  ];
}

/** @param {Traveller} who */
function leaving(who) {
  const rows = [
    [say.leavesAt(), clock(who.left)],
    [say.penaltyFor(who.bagsLeft), `+${say.minutes(who.penalty)}`],
    [say.countsAs(), clock(who.left + who.penalty)],
    [say.deadline(), clock(who.deadline)],
  ];
  const figures = rows.flatMap(([name, value]) => [element("dt", "", name), element("dd", "", value)]);
  const word = element(
    "p",
    who.catchesTrain ? "yes" : "no",
    element("b", "", verdict(who)),
    " ",
    say.margin(who.margin),
  );
  return [
    element("h2", "", who.catchesTrain ? say.catches(who.traveller) : say.misses(who.traveller)),
    element("div", "outcome", element("dl", "", ...figures), word),
  ];
}

/**
 * @param {Frame[]} frames
 * @param {number} most terms
 */
function sum(frames, most) {
  const { who } = frames[0];
  const last = frames[frames.length - 1];
  const timed = frames.filter((frame) => frame.minutes > 0);
  const shown = timed.slice(timed.length > most ? 1 - most : 0);
  /** @type {(minutes: number, name: string, className: string) => HTMLElement} */
  const term = (minutes, name, className) => element("li", className, element("b", "", `+${minutes}`), " ", name);
  const terms = shown.map((frame) => term(frame.minutes, say.terms[frame.doing](), frame === last ? "here" : ""));
  if (shown.length < timed.length) terms.unshift(term(shown[0].at - who.entered, say.before(), ""));
  const end = last.at + last.minutes;
  return [
    element("h2", "", say.minutesSince(clock(who.entered))),
    element("ol", "terms", ...terms),
    element("div", "total", element("b", "", say.minutes(end - who.entered)), " ", say.makes(clock(end))),
  ];
}
