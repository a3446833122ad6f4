// The main picture: the queue at the door, the lockers, and the traveller with the bags in hand.
import { drawLocker } from "./boxes.js";
import { clock, sizesOf } from "./data.js";
import { byId, clamp, element, icon, shape } from "./dom.js";
import { isIdle, visitSoFar } from "./frames.js";
import { say } from "./words.js";
/** @import { Moment } from "./frames.js" */

const QUEUE_DRAWN = 3;

/** @type {(id: string, rems: number) => number} How many things of a width fit in an element. */
const roomFor = (id, rems) =>
  Math.max(
    1,
    Math.floor(byId(id).clientWidth / rems / parseFloat(getComputedStyle(document.documentElement).fontSize)),
  );

/** @param {Moment} moment */
export function drawRoom(moment) {
  const { film, index } = moment;
  const frame = film.frames[index];
  const idle = isIdle(moment);
  const reached = visitSoFar(moment).findLast((earlier) => earlier.to > 0)?.to ?? 1;
  const width = Math.min(film.lockers.length, Math.max(3, roomFor("lockers", 7.2)));
  const first = clamp(reached - Math.floor(width / 2), 1, film.lockers.length - width + 1);
  drawLockers(moment, first, width);
  drawStrip(moment, first, width);
  drawQueue(moment);
  drawHand(moment);

  const visitor = byId("visitor");
  visitor.hidden = idle;
  visitor.style.left = frame.to ? `${((frame.to - first + 0.5) / width) * 100}%` : "var(--door)";
  visitor.classList.toggle("at-door", !frame.to);
  byId("who").textContent = `#${frame.who.traveller}`;
}

/**
 * @param {Moment} moment
 * @param {number} first
 * @param {number} width
 */
function drawLockers({ film, index }, first, width) {
  const { from, to } = film.frames[index];
  const sizes = film.lockers.map(sizesOf);
  const largest = [0, 1, 2].map((side) => Math.max(...sizes.map((locker) => locker[side])));
  const tiles = sizes.slice(first - 1, first - 1 + width).map((locker, i) => {
    const number = first + i;
    const content = film.contents.get(number);
    const held = content && content.frame <= index ? content : undefined;
    return element(
      "li",
      `${held ? "taken" : "free"} ${from <= number && number <= to ? "here" : ""}`,
      element("span", "", element("b", "", `${number}`), " ", held ? say.taken() : say.free()),
      drawLocker(largest, locker, held && [held.tried[1], held.tried[2], held.tried[3]]),
      element("span", "", held ? say.owner(held.who.traveller, held.tried[0]) : film.lockers[number - 1]),
    );
  });
  byId("lockers").replaceChildren(...tiles);
}

/**
 * The whole row in small, when the lockers do not all fit.
 * @param {Moment} moment
 * @param {number} first
 * @param {number} width
 */
function drawStrip({ film, index }, first, width) {
  const all = film.lockers.length;
  const taken = [...film.contents].filter(([, content]) => content.frame <= index).map(([number]) => number);
  const inView = {
    class: "in-view",
    x: first - 1,
    y: -0.15,
    width,
    height: 1.3,
  };
  byId("strip").hidden = width === all;
  byId("strip").replaceChildren(
    shape(
      "svg",
      {
        viewBox: `0 0 ${all} 1`,
        preserveAspectRatio: "none",
        "aria-hidden": "true",
      },
      shape("path", {
        d: taken.map((number) => `M${number - 1} 0h1v1h-1z`).join(""),
      }),
      shape("rect", inView),
    ),
    element("span", "", say.takenOf(taken.length, all)),
  );
}

/** @param {Moment} moment */
function drawQueue({ film, index, minute }) {
  const behind = film.travellers.slice(film.travellers.indexOf(film.frames[index].who) + 1);
  const waiting = behind.filter((traveller) => traveller.arrival <= minute);
  const figures = waiting.slice(0, QUEUE_DRAWN).map((t) => element("li", "", icon("person"), `#${t.traveller}`));
  byId("queue").replaceChildren(...figures);
  byId("waiting").textContent = waiting.length ? say.waiting(waiting.length) : say.noQueue();
  byId("next").textContent = !waiting.length && behind.length ? say.nextAt(clock(behind[0].arrival)) : "";
}

/** @param {Moment} moment */
function drawHand(moment) {
  const frames = visitSoFar(moment);
  const { who, to, tried } = moment.film.frames[moment.index];
  const stored = new Set(frames.filter((frame) => frame.doing === "Storing").map((frame) => frame.tried?.[0]));
  const failed = new Set(frames.filter((f) => f.doing === "Failing" && f.to === to).map((f) => f.tried?.[0]));
  const hand = isIdle(moment) ? [] : who.bags.map((_, i) => i + 1).filter((bag) => !stored.has(bag));
  const width = Math.max(2, roomFor("hand", 9.5) - 1);
  const first = clamp(hand.indexOf(tried?.[0] ?? 0) - width + 1, 0, hand.length);
  const bags = hand.slice(first, first + width).map((bag) => {
    let label = who.bags[bag - 1];
    if (failed.has(bag)) label += " ✗";
    else if (bag === tried?.[0]) label += " ✓";
    return element("li", bag === tried?.[0] ? "here" : "", icon("bag"), element("b", "", `${bag}`), label);
  });
  const more = hand.length > bags.length ? [element("li", "plain", `+${hand.length - bags.length}`)] : [];
  const title = isIdle(moment) ? say.nobodyInside() : say.inHand(hand.length);
  byId("hand").replaceChildren(element("li", bags.length ? "plain title" : "plain", title), ...bags, ...more);
  byId("carried").replaceChildren(...hand.slice(0, 3).map(() => icon("bag")));
}
